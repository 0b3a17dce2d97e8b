import type { Origin } from '../values/slips/slip.js'
import { originTestOf } from '../values/slips/table.js'
import { Budget } from './budget.js'
import { CaptureReads } from './capture-reads.js'
import { Doubts } from './doubts.js'
import { EMPTY, type Env } from './env.js'

/** A runner's custom equality tester. `undefined` means that it has no opinion. */
export type Tester = (this: never, left: unknown, right: unknown, testers: never) => unknown

const NO_TESTERS: readonly Tester[] = []

/** The state of one match, and of its explanation. */
export class Run {
  readonly budget = new Budget()
  readonly reads = new CaptureReads()
  readonly doubts: Doubts
  /** The captures that `test` sees. Keeping them here spares every other pattern an argument. */
  env: Env = EMPTY
  /** An explanation reads more fields than the verdict did, and must not leave them behind on an automatic mock. */
  isExplaining = false
  private origins: Map<unknown, Origin> | undefined = undefined
  private stores: Map<symbol, unknown> | undefined = undefined

  constructor(
    readonly testers: readonly Tester[] = NO_TESTERS,
    /** Whether the caller may pass on a no, as `.not` does. */
    callerMayNegate = false,
  ) {
    this.doubts = new Doubts(callerMayNegate)
  }

  /** State that one kind of pattern keeps for as long as the run lasts. */
  store<Store>(key: symbol, create: () => Store): Store {
    this.stores ??= new Map()
    if (!this.stores.has(key)) this.stores.set(key, create())
    return this.stores.get(key) as Store
  }

  /**
   * Remembers where a value was read from, for the few slips that depend on it, such as a method that was not called.
   */
  noteOrigin(value: unknown, holder: object, key: unknown): void {
    if (typeof value !== 'function' && !originTestOf(key)?.(value, holder)) return
    this.origins ??= new Map()
    this.origins.set(value, { holder, key })
  }

  originOf(value: unknown): Origin | undefined {
    return this.origins?.get(value)
  }

  startExplaining(): void {
    this.isExplaining = true
    this.budget.resetForExplanation()
  }
}
