// The only file that uses Jest's private state. test/runners/private-state.test.js checks this list on each version.
//
// The snapshot state, since Jest has no public way to read or store a snapshot's text:
//   _snapshotData, _counters, _updateSnapshot, snapshotFormat, added, updated
//   match(), fail(), markSnapshotsAsCheckedForTest(), save(), and from Jest 30 _bumpCounter()
// jest-circus, since Jest does not tell a matcher about retries, and Jest 29 not about `test.failing`:
//   the global whose symbol is described as JEST_STATE_SYMBOL: currentlyRunningTest, rootDescribeBlock,
//   testNamePattern, hasFocusedTests, and from Jest 30 describeRetryOptions
//   each test in it: name, parent, mode, failing, invocations, errors
//   the global Symbol.for('RETRY_TIMES')
// An asymmetric matcher's getMatcherContext(), the only way to the custom equality testers from outside a matcher.
import { expect } from '@jest/globals'
import { asStored, type InlineShapes, type TestSelection, type Update } from '@patma/core/internal'

function unsupported(feature: string, missing: string): Error {
  return new Error(
    `${feature} cannot read this Jest's ${missing}: its private fields are not those of Jest 29 and 30. Use one of those, or upgrade @patma/jest. toMatchPattern is not affected.`,
  )
}

// A test file that resets its modules loads this file again, so what must last is kept on Jest's snapshot state.
const INLINE_SHAPES = Symbol.for('patma.inlineShapes')
const FILE_FAILURE = Symbol.for('patma.fileFailure')

interface SnapshotState {
  readonly _snapshotData: Record<string, string | undefined>
  readonly _counters: Map<string, number>
  readonly _updateSnapshot: Update
  /** Jest 30 undoes this on a retry. */
  _bumpCounter?(testName: string, test: unknown): number
  snapshotFormat: object
  added: number
  updated: number
  [INLINE_SHAPES]?: InlineShapes
  [FILE_FAILURE]?: string
  match(options: object): unknown
  fail(testName: string, received: unknown, key: undefined, test: unknown): unknown
  markSnapshotsAsCheckedForTest(testName: string): void
  save(): unknown
}

function snapshotStateIn(context: object, feature: string): SnapshotState {
  const state = (context as { readonly snapshotState?: Partial<SnapshotState> }).snapshotState
  const isKnown =
    typeof state?._snapshotData === 'object' &&
    typeof state._counters?.get === 'function' &&
    typeof state._updateSnapshot === 'string' &&
    'snapshotFormat' in state &&
    [state.added, state.updated].every((count) => typeof count === 'number') &&
    [state.match, state.fail, state.markSnapshotsAsCheckedForTest, state.save].every((fn) => typeof fn === 'function')
  if (!isKnown) throw unsupported(feature, 'snapshot state')
  return state as SnapshotState
}

/** The next snapshot of the running test. Call one of `skip`, `fail`, `pass` and `store`, to move on to the one after. */
export class SnapshotSlot {
  readonly key: string
  readonly test: RunningTest
  private readonly state: SnapshotState
  private readonly testName: string
  private readonly number: number

  constructor(context: TestContext) {
    this.state = snapshotStateIn(context, 'Shape snapshots')
    this.test = new RunningTest(context, 'Shape snapshots')
    this.testName = context.currentConcurrentTestName?.() ?? context.currentTestName ?? ''
    this.number = (this.state._counters.get(this.testName) ?? 0) + 1
    const key = `${this.testName} ${this.number}`
    // Jest 30 escapes line breaks in keys, and Jest 29 does not.
    this.key = key in this.state._snapshotData ? key : key.replaceAll('\r', '\\r').replaceAll('\n', '\\n')
  }

  get update(): Update {
    return this.state._updateSnapshot
  }

  get storedText(): string | undefined {
    return this.state._snapshotData[this.key]
  }

  /** The test file's inline shapes, which are written right after Jest has saved its own snapshots. */
  inlineShapes(create: () => InlineShapes): InlineShapes {
    const { state } = this
    if (state[INLINE_SHAPES]) return state[INLINE_SHAPES]
    const shapes = create()
    const { save } = state
    state.save = () => {
      const status = save.call(state)
      const { added, updated, problem } = shapes.save()
      if (problem) throw new Error(problem)
      state.added += added
      state.updated += updated
      return status
    }
    state[INLINE_SHAPES] = shapes
    return shapes
  }

  /** Keeps the test's snapshots from counting as obsolete, even those that it does not reach. */
  keepAll(): void {
    this.state.markSnapshotsAsCheckedForTest(this.testName)
  }

  /** Leaves it out of Jest's summary. */
  skip(): void {
    if (this.state._bumpCounter) this.state._bumpCounter(this.testName, this.test.entry)
    else this.state._counters.set(this.testName, this.number)
  }

  fail(): void {
    this.state.fail(this.testName, undefined, undefined, this.test.entry)
  }

  pass(text: string, isInline: boolean): void {
    // Jest compares strings, and a hand-edited snapshot may differ from its own text in white space.
    if (!isInline) this.state._snapshotData[this.key] = asStored(text)
    this.match(text, isInline)
  }

  /** Writes the text to the snapshot file. */
  store(text: string): void {
    // Without -u, Jest writes only a snapshot that is missing. To it, one whose text is empty is not.
    if (!this.storedText?.trim()) delete this.state._snapshotData[this.key]
    this.match(text, false)
  }

  private match(text: string, isInline: boolean): void {
    const { state, testName, test } = this
    const format = state.snapshotFormat
    // This takes the place of the user's serializers, which must not rewrite the text.
    state.snapshotFormat = { plugins: [{ test: () => true, serialize: () => text }] }
    try {
      state.match({ testName, testIdentity: test.entry, received: text, isInline, inlineSnapshot: asStored(text) })
    } finally {
      state.snapshotFormat = format
    }
  }
}

/** Calls `atEnd` when the test file has run, in place of saving its snapshots. */
export function replaceSaving(atEnd: () => void): void {
  const state = snapshotStateIn(expect.getState(), 'patma write')
  state.save = () => {
    atEnd()
    if (state[FILE_FAILURE]) throw new Error(state[FILE_FAILURE])
    return { deleted: false, saved: false }
  }
}

/** After `replaceSaving`: fails the test file at its end. */
export function failFile(message: string): void {
  snapshotStateIn(expect.getState(), 'patma write')[FILE_FAILURE] = message
}

/** A test, or a `describe` block. */
interface CircusEntry {
  readonly name: string
  readonly parent?: CircusEntry
  readonly children?: readonly CircusEntry[]
  readonly mode?: 'only' | 'skip' | 'todo'
  readonly failing?: boolean
  readonly invocations?: number
  readonly errors?: readonly unknown[]
}

interface CircusState {
  readonly currentlyRunningTest: CircusEntry | null
  readonly rootDescribeBlock: CircusEntry
  readonly testNamePattern?: RegExp | null
  readonly hasFocusedTests?: boolean
  readonly describeRetryOptions?: WeakMap<CircusEntry, { readonly numRetries: number }>
}

export interface TestContext {
  readonly currentTestName?: string
  readonly currentConcurrentTestName?: () => string | undefined
  /** From Jest 30. */
  readonly currentTestIdentity?: () => CircusEntry | undefined
}

/** There is none under jest-jasmine2, which has neither retries nor `test.failing`. */
function circusState(feature: string): CircusState | undefined {
  const key = Object.getOwnPropertySymbols(globalThis).find(({ description }) => description === 'JEST_STATE_SYMBOL')
  const state: CircusState | undefined = key && Reflect.get(globalThis, key)
  if (state?.rootDescribeBlock?.children && 'currentlyRunningTest' in state) return state
  if ('jasmine' in globalThis) return undefined
  throw unsupported(feature, 'list of tests')
}

/** Each test below the block, with its full name. */
function testsIn(block: CircusEntry | undefined, names: readonly string[] = []): [string, CircusEntry][] {
  return (block?.children ?? []).flatMap((child) =>
    child.children ? testsIn(child, [...names, child.name]) : [[[...names, child.name].join(' '), child]],
  )
}

/** The outermost block is the file, and has no title. */
function titlesOf(entry: CircusEntry | undefined): string[] {
  return entry?.parent ? [...titlesOf(entry.parent), entry.name] : []
}

const isSkipped = (entry: CircusEntry | undefined): boolean =>
  entry !== undefined && (entry.mode === 'skip' || isSkipped(entry.parent))

export function hasFailedTest(): boolean {
  return testsIn(circusState('patma write')?.rootDescribeBlock).some(([, test]) => test.errors?.length)
}

/** The test that has called a matcher. Outside any test, it is neither meant to fail nor retried. */
export class RunningTest {
  readonly entry: CircusEntry | undefined
  private readonly circus: CircusState | undefined

  constructor(context: TestContext, feature: string) {
    this.circus = circusState(feature)
    this.entry = context.currentTestIdentity?.() ?? this.find(context.currentConcurrentTestName?.())
    if (this.entry && !('failing' in this.entry && 'invocations' in this.entry))
      throw unsupported(feature, 'list of tests')
  }

  get isMeantToFail(): boolean {
    return Boolean(this.entry?.failing)
  }

  /** Counted from 1. Jest 29 starts a concurrent test before it counts the attempt. */
  get attempt(): number {
    return this.entry?.invocations || 1
  }

  get hasAttemptsLeft(): boolean {
    let retries = Reflect.get(globalThis, Symbol.for('RETRY_TIMES'))
    for (let block = this.entry?.parent; block; block = block.parent)
      retries = this.circus?.describeRetryOptions?.get(block)?.numRetries ?? retries
    return this.entry !== undefined && this.attempt <= Number(retries)
  }

  get selection(): TestSelection {
    const { circus } = this
    if (circus && [circus.testNamePattern, circus.hasFocusedTests].includes(undefined))
      throw unsupported('Shape snapshots', 'list of tests')
    const isLeftOut = ([name, test]: [string, CircusEntry]): boolean =>
      isSkipped(test) || (circus?.hasFocusedTests && !test.mode) || circus?.testNamePattern?.test(name) === false
    const unselected = testsIn(circus?.rootDescribeBlock).filter((each) => each[1].mode !== 'todo' && isLeftOut(each))
    return { running: titlesOf(this.entry), unselected: unselected.map(([, test]) => titlesOf(test)) }
  }

  /** A concurrent test is not the one that Jest calls current, and is found by its full name. */
  private find(concurrentName: string | undefined): CircusEntry | undefined {
    if (concurrentName === undefined) return this.circus?.currentlyRunningTest ?? undefined
    return testsIn(this.circus?.rootDescribeBlock).find(([name]) => name === concurrentName)?.[1]
  }
}

export function customTesters(): readonly unknown[] {
  const matcher: { getMatcherContext?(): { readonly customTesters?: readonly unknown[] } } = expect.anything() as object
  const testers = matcher.getMatcherContext?.().customTesters
  if (!testers) throw unsupported("A pattern inside one of Jest's own matchers", 'equality testers')
  return testers
}
