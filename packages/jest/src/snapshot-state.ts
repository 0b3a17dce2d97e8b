// The only file that touches Jest's private snapshot fields. Jest has no public way to read stored text.
import { asStored, type MatcherContext, type Stored } from '@patma/core/internal'

interface SnapshotState {
  readonly _snapshotData: Record<string, string | undefined>
  readonly _counters: ReadonlyMap<string, number>
  readonly _updateSnapshot: Stored['update']
  match(options: object): { readonly pass: boolean }
  fail(testName: string, received: unknown, key: undefined, testIdentity: unknown): unknown
}

export interface SnapshotContext extends MatcherContext {
  readonly snapshotState?: Partial<SnapshotState>
  readonly currentTestName?: string
  readonly currentConcurrentTestName?: () => string | undefined
  readonly currentTestIdentity?: () => unknown
  readonly error?: Error
  readonly testFailing?: boolean
  dontThrow?(): void
}

function stateOf({ snapshotState: state }: SnapshotContext): SnapshotState {
  const isKnown =
    typeof state?._snapshotData === 'object' &&
    typeof state._counters?.get === 'function' &&
    typeof state._updateSnapshot === 'string' &&
    typeof state.match === 'function' &&
    typeof state.fail === 'function'
  if (isKnown) return state as SnapshotState
  throw new Error(
    "Shape snapshots cannot read this Jest's snapshot state: its private fields are not those of Jest 29 and 30. Use one of those, or upgrade @patma/jest. toMatchPattern is not affected.",
  )
}

/** The next snapshot of the current test. */
export class SnapshotSlot {
  readonly stored: Stored
  private readonly state: SnapshotState
  private readonly testName: string

  constructor(
    private readonly context: SnapshotContext,
    private readonly isInline: boolean,
    inlineText: string | undefined,
  ) {
    const state = stateOf(context)
    const testName = context.currentConcurrentTestName?.() ?? context.currentTestName ?? ''
    const plainKey = `${testName} ${(state._counters.get(testName) ?? 0) + 1}`
    // Jest 30 escapes line breaks in keys, and Jest 29 does not.
    const key = plainKey in state._snapshotData ? plainKey : plainKey.replaceAll('\r', '\\r').replaceAll('\n', '\\n')
    this.state = state
    this.testName = testName
    this.stored = { key, text: isInline ? inlineText : state._snapshotData[key], update: state._updateSnapshot }
  }

  /** Counts the snapshot as failed, and neither writes it nor makes it obsolete. */
  fail(): void {
    this.state.fail(this.testName, undefined, undefined, this.context.currentTestIdentity?.())
  }

  /** Has Jest count the snapshot, and write the text if it would write a snapshot now. Says whether the assertion passes. */
  settle(text: string, isMatch: boolean): boolean {
    const { state, context, isInline, stored } = this
    if (!isMatch && stored.text !== undefined && stored.update !== 'all' && !context.testFailing) {
      this.fail()
      return false
    }
    // Jest compares strings, and a hand-edited snapshot may differ from its own text in white space.
    const expected = isMatch ? asStored(text) : stored.text
    if (isMatch && !isInline) state._snapshotData[stored.key] = expected
    const { pass } = state.match({
      testName: this.testName,
      testIdentity: context.currentTestIdentity?.(),
      testFailing: context.testFailing,
      // Jest's serialiser prints an asymmetric matcher's own text as it is.
      received: { $$typeof: Symbol.for('jest.asymmetricMatcher'), toAsymmetricMatcher: () => text },
      isInline,
      inlineSnapshot: isInline ? expected : undefined,
      error: context.error,
    })
    // Under `test.failing` Jest neither counts nor writes, and only compares the text.
    return context.testFailing ? isMatch : pass
  }
}
