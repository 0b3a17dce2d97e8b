// What shape snapshots need of Vitest's snapshot state, beyond its API for custom snapshots.
import { InlineShapes, type Update } from '@patma/core/internal'

export interface Task {
  readonly id: string
  readonly name: string
  readonly fails?: boolean
  readonly suite?: Task
  readonly tasks?: readonly Task[]
  readonly file: Task & { readonly filepath: string }
  readonly result?: { state: string; errors?: object[]; readonly retryCount?: number }
}

interface Counter {
  increment(testId: string): void
}

/** A test file that resets its modules may load this file again, and must find the same shapes. */
const SHAPES = Symbol.for('patma.inlineShapes')

export interface SnapshotState {
  readonly snapshotUpdateState: Update
  readonly matched: Counter
  readonly unmatched: Counter
  readonly _uncheckedKeys?: Set<string>
  [SHAPES]?: InlineShapes
  probeExpectedSnapshot?(options: object): { readonly key: string; readonly data?: string; markAsChecked(): void }
  pack(): Promise<{ added: number; updated: number }>
}

/** The name in the keys of a test's snapshots. Unlike its full name, it leaves out suites that have no name. */
export function snapshotNameOf({ name, suite }: Task): string {
  const names = [name]
  for (let outer = suite; outer; outer = outer.suite) if (outer.name) names.unshift(outer.name)
  return names.join(' > ')
}

/** The test file's inline shapes, which are written right after Vitest has saved its own snapshots. */
export function watchFile(state: SnapshotState, file: Task['file']): InlineShapes {
  if (state[SHAPES]) return state[SHAPES]
  const shapes = new InlineShapes(file.filepath, runningText)
  const { pack } = state
  state.pack = async () => {
    keepUnreached(state, file)
    const summary = await pack.call(state)
    const { added, updated, problem } = shapes.save()
    if (problem && file.result) {
      file.result.state = 'fail'
      file.result.errors = [...(file.result.errors ?? []), { name: 'Error', message: problem }]
    }
    return { ...summary, added: summary.added + added, updated: summary.updated + updated }
  }
  state[SHAPES] = shapes
  return shapes
}

/** A failure ends a test, and Vitest would take the snapshots after it for obsolete. */
function keepUnreached(state: SnapshotState, task: Task): void {
  for (const inner of task.tasks ?? []) keepUnreached(state, inner)
  if (task.tasks || (task.result?.state === 'pass' && !task.fails)) return
  const name = snapshotNameOf(task)
  for (const key of state._uncheckedKeys ?? []) if (key.replace(/ \d+$/, '') === name) state._uncheckedKeys?.delete(key)
}

interface Modules {
  getModulesByFile(path: string): Iterable<{ readonly id: string }> | undefined
  getModuleSourceMapById(id: string): { readonly map: { readonly sourcesContent?: readonly string[] } } | null
}

/** Vitest transforms a file once in a run, so it may be running a text that another worker has since written to. */
function runningText(path: string): string | undefined {
  const modules: Modules | undefined = Reflect.get(globalThis, '__vitest_worker__')?.evaluatedModules
  const [module] = modules?.getModulesByFile(path.replaceAll('\\', '/')) ?? []
  const texts = module && modules?.getModuleSourceMapById(module.id)?.map.sourcesContent
  return texts?.length === 1 ? texts[0] : undefined
}
