import {
  InlineShapes,
  type MatcherContext,
  type MatcherResult,
  ShapeAssertion,
  type ShapeVerdict,
} from '@patma/core/internal'
import { SnapshotSlot, type TestContext } from './private-state.js'

interface SnapshotContext extends MatcherContext, TestContext {
  readonly testPath: string
  readonly error?: Error
  dontThrow?(): void
}

function matchShape(
  context: SnapshotContext,
  value: unknown,
  args: readonly unknown[],
  isInline: boolean,
): MatcherResult {
  const assertion = new ShapeAssertion(context, value, args, isInline)
  const slot = new SnapshotSlot(context)
  const { test } = slot
  // As Jest's own snapshot matchers do, let the test go on, so that its later snapshots are checked too.
  if (!test.isMeantToFail) context.dontThrow?.()

  const update = test.isMeantToFail ? 'none' : slot.update
  const { error: origin } = context
  const { attempt } = test
  const verdict = isInline
    ? assertion.judgeInline({
        update,
        shapes: slot.inlineShapes(() => new InlineShapes(context.testPath)),
        origin,
        isRetried: () => test.attempt > attempt,
        selection: () => test.selection,
      })
    : assertion.judgeFile(slot.key, slot.storedText, update)
  tellJest(slot, verdict, isInline)
  // Jest prints the stack, whose first line is fixed when it is first read. That was before the error had a message.
  if (origin && verdict.result.unwritten)
    origin.stack = origin.stack?.replace(/.*/, () => `Error: ${verdict.result.message()}`)
  return verdict.result
}

/** Has Jest count the snapshot, and store it if it belongs in the snapshot file. */
function tellJest(slot: SnapshotSlot, { outcome, text }: ShapeVerdict, isInline: boolean): void {
  if (slot.test.isMeantToFail) {
    // Such a test ends early, and Jest 29 would take its later snapshots for obsolete.
    slot.keepAll()
    slot.skip()
  } else if (outcome === 'matched') slot.pass(text, isInline)
  else if (outcome === 'unmatched') slot.fail()
  else if (isInline) slot.skip()
  else slot.store(text)
}

export function toMatchShapeSnapshot(this: unknown, value: unknown, ...args: unknown[]): MatcherResult {
  return matchShape(this as SnapshotContext, value, args, false)
}

export function toMatchInlineShapeSnapshot(this: unknown, value: unknown, ...args: unknown[]): MatcherResult {
  return matchShape(this as SnapshotContext, value, args, true)
}
