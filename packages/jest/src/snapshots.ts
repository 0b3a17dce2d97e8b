import { type MatcherResult, PASSED, ShapeAssertion } from '@patma/core/internal'
import { type SnapshotContext, SnapshotSlot } from './snapshot-state.js'

function matchShape(
  context: SnapshotContext,
  value: unknown,
  args: readonly unknown[],
  isInline: boolean,
): MatcherResult {
  const assertion = new ShapeAssertion(context, value, args, isInline)
  const slot = new SnapshotSlot(context, isInline, assertion.inlineText)
  // As Jest's own snapshot matchers do, let the test go on, so that its later snapshots are checked too.
  if (!context.testFailing) context.dontThrow?.()

  const pinsFailure = assertion.pinsFailure()
  if (pinsFailure) {
    slot.fail()
    return pinsFailure
  }
  const { text, isMatch, failure } = assertion.judge(slot.stored)
  return slot.settle(text, isMatch) ? PASSED : failure
}

export function toMatchShapeSnapshot(this: unknown, value: unknown, ...args: unknown[]): MatcherResult {
  return matchShape(this as SnapshotContext, value, args, false)
}

export function toMatchInlineShapeSnapshot(this: unknown, value: unknown, ...args: unknown[]): MatcherResult {
  return matchShape(this as SnapshotContext, value, args, true)
}
