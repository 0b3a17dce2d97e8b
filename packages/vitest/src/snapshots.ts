import { asStored, type MatcherContext, type MatcherResult, ShapeAssertion } from '@patma/core/internal'
// A namespace import, because Vitest 3 has no `Snapshots` to import by name.
import * as vitest from 'vitest'
import { originOf, SnapshotSlot, selectionOf, type Task } from './private-state.js'

interface SnapshotContext extends MatcherContext {
  readonly assertion: object
  readonly poll?: boolean
  readonly task?: Task
}

interface Snapshots {
  toMatchDomainSnapshot?(this: unknown, adapter: object, value: unknown): unknown
}

function matchShape(
  context: SnapshotContext,
  value: unknown,
  args: readonly unknown[],
  isInline: boolean,
): MatcherResult {
  const assertion = new ShapeAssertion(context, value, args, isInline)
  const { task } = context
  const matchDomain = (Reflect.get(vitest, 'Snapshots') as Snapshots | undefined)?.toMatchDomainSnapshot
  if (!matchDomain) {
    throw new Error(
      'Shape snapshots need Vitest 4.1.4 or later. Upgrade Vitest, or use toMatchPattern, which works without them.',
    )
  }
  if (!task)
    throw new Error('Shape snapshots work only inside a test. In a concurrent test, use the expect from its context.')
  if (context.poll)
    throw new Error('Shape snapshots cannot be used with expect.poll. Wait for the value first, with vi.waitFor.')

  const slot = new SnapshotSlot(context, task, isInline)
  const update = task.fails ? 'none' : slot.update
  const attempt = task.result?.retryCount
  const isRetried = (): boolean => task.result?.retryCount !== attempt
  let isStoredByVitest = false
  try {
    const { outcome, result, text } = isInline
      ? assertion.judgeInline({
          update,
          shapes: slot.inlineShapes,
          origin: originOf(context.assertion),
          isRetried,
          selection: () => selectionOf(task),
        })
      : assertion.judgeFile(slot.key, slot.storedText, update)
    isStoredByVitest = outcome === 'pending' && !isInline
    if (isStoredByVitest) {
      slot.dropIfBlank()
      matchDomain.call(context, adapterFor(asStored(text)), value)
    } else if (outcome !== 'pending' && !task.fails) slot.count(outcome)
    return result
  } finally {
    if (!isStoredByVitest) slot.claim()
  }
}

/** The verdict is already known, so Vitest only has to count the snapshot and store the text. */
function adapterFor(text: string): object {
  return {
    name: 'shape',
    capture: () => text,
    render: () => text,
    parseExpected: () => text,
    match: () => ({ pass: false }),
  }
}

export function toMatchShapeSnapshot(this: unknown, value: unknown, ...args: unknown[]): MatcherResult {
  return matchShape(this as SnapshotContext, value, args, false)
}

export function toMatchInlineShapeSnapshot(this: unknown, value: unknown, ...args: unknown[]): MatcherResult {
  return matchShape(this as SnapshotContext, value, args, true)
}
