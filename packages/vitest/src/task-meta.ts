import type { Mismatch } from '@patma/core'
import { type AnyMatcher, blameCaller } from '@patma/core/internal'

interface Task {
  readonly meta: { mismatches?: readonly Mismatch[] }
  readonly fails?: boolean
  readonly result?: { readonly state: string; readonly errors?: readonly { readonly message?: string }[] }
  readonly context: { onTestFailed(handler: () => void): void }
}

/** Puts the mismatches that fail a test in its `meta`, which the JSON reporter prints. */
export function withTaskMeta(matcher: AnyMatcher): AnyMatcher {
  return function withMeta(value, ...args) {
    try {
      const result = matcher.call(this, value, ...args)
      const { task } = this as { readonly task?: Task }
      if (task && result.mismatches) addOnFailure(task, result.mismatches)
      return result
    } catch (error) {
      throw blameCaller(error, withMeta)
    }
  }
}

/** What follows the first mismatch in a report. Without it, `received 1` would be found in `received 10`. */
const HEADLINE_ENDS = ['\n', ' (']

function addOnFailure(task: Task, mismatches: readonly Mismatch[]): void {
  const headline = mismatches[0]?.message ?? ''
  const add = (): void => {
    // A failure that was caught, or that `expect.poll` got past, is not why the test failed.
    const isCause = task.result?.errors?.some(({ message }) =>
      HEADLINE_ENDS.some((end) => message?.includes(headline + end)),
    )
    const known = task.meta.mismatches ?? []
    if (isCause && !known.some((mismatch) => mismatch.message === headline)) publish(task, [...mismatches, ...known])
  }
  try {
    task.context.onTestFailed(add)
  } catch {
    // Vitest refuses new hooks inside its closing hooks. The assertion itself must still report.
  }
}

/** No hook outlives an attempt, so it is a getter that drops the mismatches when a retry passes. */
function publish(task: Task, mismatches: readonly Mismatch[]): void {
  Object.defineProperty(task.meta, 'mismatches', {
    configurable: true,
    enumerable: true,
    get: () => (task.result?.state === 'pass' && !task.fails ? undefined : mismatches),
    set: (value) => publish(task, value),
  })
}
