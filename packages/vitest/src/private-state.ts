// The only file that uses Vitest's private state. test/runners/private-state.test.js checks this list on each version.
//
// The snapshot state, for what the API for custom snapshots lacks (from Vitest 4.1.4):
//   snapshotUpdateState, matched, unmatched, _snapshotData, _uncheckedKeys, probeExpectedSnapshot(), pack()
// The global __vitest_worker__:
//   current, the test, suite or file that is running
//   config.experimental.viteModuleRunner (from Vitest 4.1)
//   config.snapshotOptions.snapshotEnvironment, through which every kind of snapshot is saved
//   evaluatedModules, for a file's source map, and so its text as Vitest loaded it (from Vitest 4)
// The global __vitest_index__, which holds the running Vitest's exports (in import-vitest.js and require-vitest.cjs).
// The flags of a chai assertion: 'vitest-test', 'poll', and 'error' after .resolves and .rejects.
// A file's `result`, in which a failure that is set while the file runs is kept.
// The global Symbol.for('asymmetric-matchers-object'), from which the `expect` of each test's context is filled.
// An asymmetric matcher's getMatcherContext(), the only way to the custom equality testers from outside a matcher.
import { InlineShapes, type TestSelection, type Update } from '@patma/core/internal'
import { chai, expect } from 'vitest'

function unsupported(feature: string, missing: string): Error {
  return new Error(
    `${feature} cannot read this Vitest's ${missing}: its private fields are not those of Vitest 3.2 to 5. Use one of those, or upgrade @patma/vitest. toMatchPattern is not affected.`,
  )
}

/** A test, a suite or a file. */
export interface Task {
  readonly id: string
  readonly name: string
  readonly mode?: string
  readonly fails?: boolean
  readonly retry?: number | { readonly count?: number }
  readonly suite?: Task
  readonly tasks?: readonly Task[]
  readonly file: Task & { readonly filepath: string }
  readonly result?: { state: string; errors?: object[]; readonly retryCount?: number }
}

interface Worker {
  readonly current?: Task
  readonly config?: {
    readonly experimental?: { readonly viteModuleRunner?: boolean }
    readonly snapshotOptions?: { readonly snapshotEnvironment?: object }
  }
  readonly evaluatedModules?: {
    getModulesByFile(path: string): Iterable<{ readonly id: string }> | undefined
    getModuleSourceMapById(id: string): { readonly map: { readonly sourcesContent?: readonly string[] } } | null
  }
}

const worker = (): Worker => Reflect.get(globalThis, '__vitest_worker__') ?? {}

/** The test that a chai assertion is in. Vitest 3 does not tell a matcher. */
export function testOf(assertion: object | undefined): Task | undefined {
  const { current } = worker()
  return (assertion && chai.util.flag(assertion, 'vitest-test')) ?? (current?.tasks ? undefined : current)
}

/** After `.resolves`, `.rejects` and, from Vitest 4.1, `poll`: an error made at the call, which the stack no longer shows. */
export function originOf(assertion: object | undefined): Error | undefined {
  return assertion && chai.util.flag(assertion, 'error')
}

export function isPolled(assertion: object): boolean {
  return Boolean(chai.util.flag(assertion, 'poll'))
}

const titlesOf = ({ name, suite }: Task): string[] => [...(suite ? titlesOf(suite) : []), name]
const testsIn = (task: Task): Task[] => task.tasks?.flatMap(testsIn) ?? [task]

/** However a test is left out, by a flag, by `.only` or by itself, Vitest marks it as skipped. */
export function selectionOf(test: Task): TestSelection {
  const unselected = testsIn(test.file).filter((other) => other !== test && other.mode === 'skip')
  return { running: titlesOf(test), unselected: unselected.map(titlesOf) }
}

export function runningFile(): Task {
  const file = worker().current?.file
  if (!file) throw unsupported('patma write', 'running file')
  return file
}

/** A file has a result once its tests have started. Without Vite's module runner, no file is running before then. */
export function hasStartedTests(): boolean {
  const { current, config } = worker()
  if (!current && config?.experimental?.viteModuleRunner === false) return false
  return runningFile().result !== undefined
}

/** Fails the file, but none of its tests. They must have started. */
export function failFile({ result }: Task, message: string): void {
  if (!result) return
  result.state = 'fail'
  result.errors ??= []
  if (!result.errors.some((error) => Reflect.get(error, 'message') === message))
    result.errors.push({ name: 'Error', message })
}

export function stopSavingSnapshots(): void {
  const environment = worker().config?.snapshotOptions?.snapshotEnvironment
  if (!environment || !('saveSnapshotFile' in environment)) throw unsupported('patma write', 'snapshot environment')
  Object.assign(environment, { async saveSnapshotFile() {}, async removeSnapshotFile() {} })
}

/** A test file that resets its modules may load this file again, so its inline shapes are kept on Vitest's state. */
const INLINE_SHAPES = Symbol.for('patma.inlineShapes')

interface Counter {
  increment(testId: string): void
}

interface Probe {
  readonly key: string
  readonly data?: string
  markAsChecked(): void
}

interface SnapshotState {
  readonly snapshotUpdateState: Update
  readonly matched: Counter
  readonly unmatched: Counter
  readonly _snapshotData: Record<string, string | undefined>
  readonly _uncheckedKeys: Set<string>
  [INLINE_SHAPES]?: InlineShapes
  probeExpectedSnapshot(options: object): Probe
  pack(): Promise<{ added: number; updated: number }>
}

function snapshotStateIn(context: object): SnapshotState {
  const state = (context as { readonly snapshotState?: Partial<SnapshotState> }).snapshotState
  const isKnown =
    typeof state?.snapshotUpdateState === 'string' &&
    typeof state._snapshotData === 'object' &&
    [
      state.matched?.increment,
      state.unmatched?.increment,
      state._uncheckedKeys?.delete,
      state.probeExpectedSnapshot,
      state.pack,
    ].every((method) => typeof method === 'function')
  if (!isKnown) throw unsupported('Shape snapshots', 'snapshot state')
  return state as SnapshotState
}

/** The next snapshot of a test. Unless Vitest is asked to store it, call `claim` to move on to the one after. */
export class SnapshotSlot {
  readonly key: string
  readonly storedText: string | undefined
  readonly update: Update
  readonly inlineShapes: InlineShapes
  private readonly state: SnapshotState
  private readonly probe: Probe

  constructor(
    context: object,
    private readonly test: Task,
    isInline: boolean,
  ) {
    this.state = snapshotStateIn(context)
    this.inlineShapes = this.state[INLINE_SHAPES] ?? extendSaving(this.state, test.file)
    this.probe = this.state.probeExpectedSnapshot({ testName: snapshotNameOf(test), testId: test.id, isInline })
    this.key = this.probe.key
    this.storedText = this.probe.data
    this.update = this.state.snapshotUpdateState
  }

  count(outcome: 'matched' | 'unmatched'): void {
    this.state[outcome].increment(this.test.id)
  }

  /** Without -u, Vitest writes only a snapshot that is missing. To it, one of white space alone is not. */
  dropIfBlank(): void {
    if (!this.storedText?.trim()) delete this.state._snapshotData[this.key]
  }

  /** Left unclaimed, the snapshot would count as obsolete, and the test's next snapshot would take its key. */
  claim(): void {
    this.probe.markAsChecked()
  }
}

/** The name in the keys of a test's snapshots. Unlike its full name, it leaves out suites that have no name. */
function snapshotNameOf({ name, suite }: Task): string {
  const names = [name]
  for (let outer = suite; outer; outer = outer.suite) if (outer.name) names.unshift(outer.name)
  return names.join(' > ')
}

/** Gives the test file's inline shapes, which will be written right after Vitest has saved its own snapshots. */
function extendSaving(state: SnapshotState, file: Task['file']): InlineShapes {
  const shapes = new InlineShapes(file.filepath, loadedTexts())
  const { pack } = state
  state.pack = async () => {
    keepUnreached(state, file)
    const summary = await pack.call(state)
    const { added, updated, problem } = shapes.save()
    if (problem) failFile(file, problem)
    return { ...summary, added: summary.added + added, updated: summary.updated + updated }
  }
  state[INLINE_SHAPES] = shapes
  return shapes
}

/** A failure ends a test, and Vitest would take the snapshots after it for obsolete. */
function keepUnreached(state: SnapshotState, task: Task): void {
  for (const inner of task.tasks ?? []) keepUnreached(state, inner)
  if (task.tasks || (task.result?.state === 'pass' && !task.fails)) return
  const name = snapshotNameOf(task)
  for (const key of state._uncheckedKeys) if (key.replace(/ \d+$/, '') === name) state._uncheckedKeys.delete(key)
}

/** Vitest transforms a file once in a run, so it may be running a text that another worker has since written to. */
function loadedTexts(): ((path: string) => string | undefined) | undefined {
  // In a browser no file is written.
  if (!globalThis.process?.versions?.node) return undefined
  const modules = worker().evaluatedModules
  if (!modules?.getModulesByFile || !modules.getModuleSourceMapById) throw unsupported('Shape snapshots', 'modules')
  return (path) => {
    const texts = sourceMapOf(path)?.sourcesContent
    return texts?.length === 1 ? texts[0] : undefined
  }
}

export function sourceMapOf(path: string): { readonly sourcesContent?: readonly string[] } | undefined {
  const modules = worker().evaluatedModules
  const [module] = modules?.getModulesByFile?.(path.replaceAll('\\', '/')) ?? []
  return module && modules?.getModuleSourceMapById?.(module.id)?.map
}

export function customTesters(): readonly unknown[] {
  const matcher: { getMatcherContext?(): { readonly customTesters?: readonly unknown[] } } = expect.anything()
  const testers = matcher.getMatcherContext?.().customTesters
  if (!testers) throw unsupported("A pattern inside one of Vitest's own matchers", 'equality testers')
  return testers
}

/** Gives the `expect` of each test's context the global `expect.toMatchPattern`. Their `expect.not` is shared already. */
export function shareAsymmetric(): void {
  const shared: object | undefined = Reflect.get(globalThis, Symbol.for('asymmetric-matchers-object'))
  if (shared) Object.assign(shared, { toMatchPattern: expect.toMatchPattern })
  // Vitest's own version of the matcher remains, which prints less well. That is no reason to stop every test.
  else console.warn(unsupported("expect.toMatchPattern in a test's context", 'asymmetric matchers').message)
}
