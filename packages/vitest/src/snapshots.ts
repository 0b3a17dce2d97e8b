// A namespace import, because Vitest 3 has no `Snapshots` to import by name.

import {
  asStored,
  type MatcherContext,
  type MatcherResult,
  PASSED,
  ShapeAssertion,
  type Stored,
} from '@patma/core/internal'
import * as vitest from 'vitest'
import { requireWritablePins } from './inline-pins.js'

interface Probe {
  readonly key: string
  readonly data?: string
  markAsChecked(): void
}

interface SnapshotContext extends MatcherContext {
  readonly currentTestName: string
  readonly poll?: boolean
  readonly task?: { readonly id: string; readonly file: { readonly filepath: string } }
  readonly snapshotState?: {
    readonly snapshotUpdateState: Stored['update']
    probeExpectedSnapshot?(options: object): Probe
  }
}

type DomainMatcher = (this: unknown, adapter: object, value: unknown, inlineText?: string) => { readonly pass: boolean }

interface Snapshots {
  readonly toMatchDomainSnapshot?: DomainMatcher
  readonly toMatchDomainInlineSnapshot?: DomainMatcher
}

function matchShape(
  context: SnapshotContext,
  value: unknown,
  args: readonly unknown[],
  isInline: boolean,
): MatcherResult {
  const assertion = new ShapeAssertion(context, value, args, isInline)
  const { task, snapshotState: state } = context
  const snapshots = Reflect.get(vitest, 'Snapshots') as Snapshots | undefined
  const matchDomain = isInline ? snapshots?.toMatchDomainInlineSnapshot : snapshots?.toMatchDomainSnapshot
  if (!matchDomain || !state?.probeExpectedSnapshot) {
    throw new Error(
      'Shape snapshots need Vitest 4.1.4 or later. Upgrade Vitest, or use toMatchPattern, which works without them.',
    )
  }
  if (!task)
    throw new Error('Shape snapshots work only inside a test. In a concurrent test, use the expect from its context.')
  if (context.poll)
    throw new Error('Shape snapshots cannot be used with expect.poll. Wait for the value first, with vi.waitFor.')

  const probe = state.probeExpectedSnapshot({
    testName: context.currentTestName,
    testId: task.id,
    isInline,
    inlineSnapshot: assertion.inlineText,
  })
  const update = state.snapshotUpdateState
  let isHandedOver = false
  try {
    const pinsFailure = assertion.pinsFailure()
    if (pinsFailure) return pinsFailure
    const { text, isMatch, failure } = assertion.judge({ key: probe.key, text: probe.data, update })
    const willWrite = !isMatch && (update === 'all' || (update === 'new' && !probe.data))
    const hasPins = args.length > 0 && typeof args[0] !== 'string'
    if (isInline && willWrite && hasPins) requireWritablePins(task.file.filepath, text)
    isHandedOver = true
    return matchDomain.call(context, adapterFor(text, isMatch), value, assertion.inlineText).pass ? PASSED : failure
  } finally {
    // Left unclaimed, the snapshot would count as obsolete, and the test's next snapshot would take its key.
    if (!isHandedOver) probe.markAsChecked()
  }
}

/** The verdict is already known, so Vitest only has to count it and write the text. */
function adapterFor(text: string, isMatch: boolean): object {
  const stored = asStored(text)
  return {
    name: 'shape',
    capture: () => stored,
    render: () => stored,
    parseExpected: () => stored,
    match: () => ({ pass: isMatch }),
  }
}

/** Vitest finds the call of an inline snapshot in a stack trace, which by default is too short to reach it. */
function withDeepStacks<Result>(action: () => Result): Result {
  const errors = Error as { stackTraceLimit?: number }
  const limit = errors.stackTraceLimit
  errors.stackTraceLimit = Math.max(limit ?? 0, 100)
  try {
    return action()
  } finally {
    errors.stackTraceLimit = limit
  }
}

export function toMatchShapeSnapshot(this: unknown, value: unknown, ...args: unknown[]): MatcherResult {
  return matchShape(this as SnapshotContext, value, args, false)
}

export function toMatchInlineShapeSnapshot(this: unknown, value: unknown, ...args: unknown[]): MatcherResult {
  return withDeepStacks(() => matchShape(this as SnapshotContext, value, args, true))
}
