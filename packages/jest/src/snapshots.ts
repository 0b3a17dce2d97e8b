import { type MatcherResult, ShapeAssertion } from '@patma/core/internal'
import { type SnapshotContext, SnapshotSlot } from './private-state.js'

function matchShape(
  context: SnapshotContext,
  value: unknown,
  args: readonly unknown[],
  isInline: boolean,
): MatcherResult {
  const assertion = new ShapeAssertion(context, value, args, isInline)
  const slot = new SnapshotSlot(context)
  // As Jest's own snapshot matchers do, let the test go on, so that its later snapshots are checked too.
  if (!slot.isMeantToFail) context.dontThrow?.()

  const { update, test } = slot
  const { error: origin } = context
  // Jest 29 starts a concurrent test before it counts the attempt.
  const attempt = test?.invocations || 1
  const isRetried = (): boolean => (test?.invocations ?? 0) > attempt
  const verdict = isInline
    ? assertion.judgeInline({ update, shapes: slot.inlineShapes, origin, isRetried })
    : assertion.judgeFile(slot.key, slot.storedText, update)
  slot.settle(verdict, isInline)
  // Once read, the stack of Jest's error keeps the empty message that it had then, and Jest prints the stack.
  if (origin && verdict.result.unwritten)
    origin.stack = origin.stack?.replace(/.*/, () => `Error: ${verdict.result.message()}`)
  return verdict.result
}

export function toMatchShapeSnapshot(this: unknown, value: unknown, ...args: unknown[]): MatcherResult {
  return matchShape(this as SnapshotContext, value, args, false)
}

export function toMatchInlineShapeSnapshot(this: unknown, value: unknown, ...args: unknown[]): MatcherResult {
  return matchShape(this as SnapshotContext, value, args, true)
}
