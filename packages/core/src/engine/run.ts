import type { Doubt } from '../values/kinds/kind.js'
import { EMPTY, type Env } from './env.js'
import { Undecided } from './errors.js'
import { BACKTRACKING_BUDGET, FREE_BACKTRACKING } from './limits.js'

/** A runner's custom equality tester. `undefined` means that it has no opinion. */
export type Tester = (this: never, left: unknown, right: unknown, testers: never) => unknown

const NO_TESTERS: readonly Tester[] = []

const OUT_OF_BUDGET = 'the backtracking budget ran out'

export function isOutOfBudget(error: unknown): boolean {
  return error instanceof Undecided && error.reason === OUT_OF_BUDGET
}

/** The state of one match, and of its explanation. */
export class Run {
  /** All work so far. Counting it, and not time, makes verdicts the same on every machine. */
  work = 0
  /** How many times a `P.ref` or guard has looked at a capture. */
  reads = 0
  /** The captures that `test` sees. Keeping them here spares every other pattern an argument. */
  env: Env = EMPTY
  /** How many `P.not` enclose what is being matched. */
  negations = 0
  /** What "cannot tell" counts as. Under a negation it is yes, so that no pass rests on it. */
  unknownMatches = false
  /** How many times the answer was "cannot tell". A verdict that met one holds only for one `unknownMatches`. */
  doubts = 0
  /** The first doubt that, taken as a no, would have let something pass. */
  refusal: Undecided | undefined = undefined
  /** Whether to throw a refusal where it arises, which finds its path. */
  isLocatingRefusal = false
  /** An explanation reads more than the verdict did, and must leave no trace of it. */
  isExplaining = false
  private wasted = 0
  private budget = BACKTRACKING_BUDGET
  private lastReads: Map<string, number> | undefined = undefined
  private stores: Map<symbol, unknown> | undefined = undefined

  constructor(
    readonly testers: readonly Tester[] = NO_TESTERS,
    /** Whether the caller may pass on a no, as `.not` does. */
    private readonly isNegated = false,
  ) {}

  /** The verdict where the answer is "cannot tell". `isAboutAbsence` is for a pattern that passes by finding nothing. */
  doubt({ reason, cure }: Doubt, isAboutAbsence = false): boolean {
    this.doubts++
    if (isAboutAbsence || this.isNegated || this.negations > 0) {
      if (this.isLocatingRefusal) throw new Undecided(reason, cure)
      this.refusal ??= new Undecided(reason, cure)
    }
    return this.unknownMatches
  }

  /** State that one kind of pattern keeps for as long as the run lasts. */
  store<Store>(key: symbol, create: () => Store): Store {
    this.stores ??= new Map()
    if (!this.stores.has(key)) this.stores.set(key, create())
    return this.stores.get(key) as Store
  }

  noteRead(names: readonly string[]): void {
    this.reads++
    this.lastReads ??= new Map()
    for (const name of names) this.lastReads.set(name, this.reads)
  }

  /** If none of these captures was looked at, binding them another way cannot change what followed. */
  hasRead(names: readonly string[], since: number): boolean {
    if (this.reads === since) return false
    for (const name of names) if ((this.lastReads?.get(name) ?? 0) > since) return true
    return false
  }

  /** A point to `discard` back to: the work so far that was not thrown away. */
  mark(): number {
    return this.work - this.wasted
  }

  /** Charges all work since the mark to the backtracking budget, once however the marks nest. */
  discard(mark: number): void {
    this.wasted = Math.max(this.wasted, this.work - mark)
    if (this.wasted <= this.budget) return
    throw new Undecided(
      OUT_OF_BUDGET,
      'Narrow the choices before each P.ref, guard or large repeat count, or capture in one assertion and compare in the next.',
    )
  }

  /** Grants the free backtracking of one item of a collection. */
  allowItem(): void {
    this.wasted = Math.max(0, Math.min(this.wasted, this.budget) - FREE_BACKTRACKING)
  }

  renewBudget(): void {
    this.wasted = 0
    this.budget = BACKTRACKING_BUDGET
  }

  /** An explanation repeats the searches of the verdict, and may spend a little more. */
  startExplaining(): void {
    this.isExplaining = true
    this.budget = Math.min(BACKTRACKING_BUDGET, 3 * this.wasted + BACKTRACKING_BUDGET / 10)
    this.wasted = 0
  }
}

/** Charges a choice point for every try but its first, which is straight work. */
export class Retries {
  private mark: number | undefined = undefined

  constructor(private readonly run: Run) {}

  note(): void {
    if (this.mark === undefined) this.mark = this.run.mark()
    else this.run.discard(this.mark)
  }
}
