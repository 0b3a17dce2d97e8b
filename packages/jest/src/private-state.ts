// The only file that touches Jest's private snapshot fields. Jest has no public way to read stored text.
import { asStored, InlineShapes, type MatcherContext, type ShapeVerdict, type Update } from '@patma/core/internal'
import { runningTest, type TestContext, type TestEntry } from './snapshot-test.js'

/** A test file that resets its modules loads this file again, and must find the same shapes. */
const SHAPES = Symbol.for('patma.inlineShapes')

interface SnapshotState {
  readonly _snapshotData: Record<string, string | undefined>
  readonly _counters: Map<string, number>
  readonly _updateSnapshot: Update
  /** From Jest 30, which undoes it on a retry. */
  _bumpCounter?(testName: string, test: unknown): number
  snapshotFormat: object
  added: number
  updated: number
  [SHAPES]?: InlineShapes
  match(options: object): unknown
  fail(testName: string, received: unknown, key: undefined, test: unknown): unknown
  markSnapshotsAsCheckedForTest(testName: string): void
  save(): unknown
}

export interface SnapshotContext extends MatcherContext, TestContext {
  readonly snapshotState?: Partial<SnapshotState>
  readonly currentTestName?: string
  readonly testPath: string
  readonly error?: Error
  readonly testFailing?: boolean
  dontThrow?(): void
}

function stateOf({ snapshotState: state }: SnapshotContext): SnapshotState {
  const isKnown =
    typeof state?._snapshotData === 'object' &&
    typeof state._counters?.get === 'function' &&
    typeof state._updateSnapshot === 'string' &&
    'snapshotFormat' in state &&
    [state.match, state.fail, state.save].every((method) => typeof method === 'function')
  if (isKnown) return state as SnapshotState
  throw new Error(
    "Shape snapshots cannot read this Jest's snapshot state: its private fields are not those of Jest 29 and 30. Use one of those, or upgrade @patma/jest. toMatchPattern is not affected.",
  )
}

/** The next snapshot of the current test. */
export class SnapshotSlot {
  readonly key: string
  readonly update: Update
  readonly test: TestEntry | undefined
  readonly isMeantToFail: boolean
  private readonly state: SnapshotState
  private readonly testName: string
  private readonly number: number

  constructor(private readonly context: SnapshotContext) {
    const state = stateOf(context)
    this.state = state
    this.testName = context.currentConcurrentTestName?.() ?? context.currentTestName ?? ''
    this.number = (state._counters.get(this.testName) ?? 0) + 1
    const plainKey = `${this.testName} ${this.number}`
    // Jest 30 escapes line breaks in keys, and Jest 29 does not.
    this.key = plainKey in state._snapshotData ? plainKey : plainKey.replaceAll('\r', '\\r').replaceAll('\n', '\\n')
    this.test = runningTest(context)
    this.isMeantToFail = Boolean(this.test ? this.test.failing : context.testFailing)
    this.update = this.isMeantToFail ? 'none' : state._updateSnapshot
  }

  get storedText(): string | undefined {
    return this.state._snapshotData[this.key]
  }

  /** The test file's inline shapes, which are written right after Jest has saved its own snapshots. */
  get inlineShapes(): InlineShapes {
    const { state } = this
    if (state[SHAPES]) return state[SHAPES]
    const shapes = new InlineShapes(this.context.testPath)
    const { save } = state
    state.save = () => {
      const status = save.call(state)
      const { added, updated, problem } = shapes.save()
      if (problem) throw new Error(problem)
      state.added += added
      state.updated += updated
      return status
    }
    state[SHAPES] = shapes
    return shapes
  }

  /** Has Jest count the snapshot, and store it if it belongs in the snapshot file. */
  settle({ outcome, text }: ShapeVerdict, isInline: boolean): void {
    const { state, testName, test } = this
    // A test that is meant to fail ends early, and Jest 29 would take its later snapshots for obsolete.
    if (this.isMeantToFail) state.markSnapshotsAsCheckedForTest(testName)
    if (this.isMeantToFail || (isInline && outcome === 'pending')) {
      if (state._bumpCounter) state._bumpCounter(testName, test)
      else state._counters.set(testName, this.number)
    } else if (outcome === 'unmatched') state.fail(testName, undefined, undefined, test)
    else this.match(text, outcome === 'matched', isInline)
  }

  private match(text: string, isMatch: boolean, isInline: boolean): void {
    const { state, testName, test } = this
    // Jest compares strings, and a hand-edited snapshot may differ from its own text in white space.
    if (isMatch && !isInline) state._snapshotData[this.key] = asStored(text)
    const format = state.snapshotFormat
    // This takes the place of the user's serializers, which must not rewrite the text.
    state.snapshotFormat = { plugins: [{ test: () => true, serialize: () => text }] }
    try {
      state.match({ testName, testIdentity: test, received: text, isInline, inlineSnapshot: asStored(text) })
    } finally {
      state.snapshotFormat = format
    }
  }
}
