import { asStored, type MatcherContext, type MatcherResult, ShapeAssertion } from '@patma/core/internal'
// A namespace import, because Vitest 3 has no `Snapshots` to import by name.
import * as vitest from 'vitest'
import { type SnapshotState, snapshotNameOf, type Task, watchFile } from './private-state.js'

interface SnapshotContext extends MatcherContext {
  readonly assertion: object
  readonly poll?: boolean
  readonly task?: Task
  readonly snapshotState?: SnapshotState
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
  const { task, snapshotState: state } = context
  const matchDomain = (Reflect.get(vitest, 'Snapshots') as Snapshots | undefined)?.toMatchDomainSnapshot
  if (!matchDomain || !state?.probeExpectedSnapshot) {
    throw new Error(
      'Shape snapshots need Vitest 4.1.4 or later. Upgrade Vitest, or use toMatchPattern, which works without them.',
    )
  }
  if (!task)
    throw new Error('Shape snapshots work only inside a test. In a concurrent test, use the expect from its context.')
  if (context.poll)
    throw new Error('Shape snapshots cannot be used with expect.poll. Wait for the value first, with vi.waitFor.')

  const shapes = watchFile(state, task.file)
  const probe = state.probeExpectedSnapshot({ testName: snapshotNameOf(task), testId: task.id, isInline })
  const update = task.fails ? 'none' : state.snapshotUpdateState
  const attempt = task.result?.retryCount
  const isRetried = (): boolean => task.result?.retryCount !== attempt
  let isHandedOver = false
  try {
    const { outcome, result, text } = isInline
      ? assertion.judgeInline({ update, shapes, origin: vitest.chai.util.flag(context.assertion, 'error'), isRetried })
      : assertion.judgeFile(probe.key, probe.data, update)
    isHandedOver = outcome === 'pending' && !isInline
    if (isHandedOver) matchDomain.call(context, adapterFor(asStored(text)), value)
    else if (outcome !== 'pending' && !task.fails) state[outcome].increment(task.id)
    return result
  } finally {
    // Left unclaimed, the snapshot would count as obsolete, and the test's next snapshot would take its key.
    if (!isHandedOver) probe.markAsChecked()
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
