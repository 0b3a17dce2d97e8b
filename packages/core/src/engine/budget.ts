import { Undecided } from './errors.js'
import { BACKTRACKING_BUDGET, FREE_BACKTRACKING } from './limits.js'

const OUT_OF_BUDGET = 'the backtracking budget ran out'

export function isOutOfBudget(error: unknown): boolean {
  return error instanceof Undecided && error.reason === OUT_OF_BUDGET
}

/**
 * Stops a match that backtracks too much. Only steps that were thrown away count against the limit, so a large value
 * is no reason to stop. Counting steps, and not time, makes verdicts the same on every machine.
 */
export class Budget {
  private total = 0
  private wasted = 0
  private limit = BACKTRACKING_BUDGET

  /** All steps so far, useful or wasted. */
  get steps(): number {
    return this.total
  }

  spend(steps: number): void {
    this.total += steps
  }

  /** The useful steps so far. Pass it to `discard` to count all later steps as wasted. */
  mark(): number {
    return this.total - this.wasted
  }

  /** Counts the steps since the mark as wasted, each only once however the marks nest. Throws beyond the limit. */
  discard(mark: number): void {
    this.wasted = Math.max(this.wasted, this.total - mark)
    if (this.wasted <= this.limit) return
    throw new Undecided(
      OUT_OF_BUDGET,
      'Narrow the choices before each P.ref, guard or large repeat count, or capture in one assertion and compare in the next.',
    )
  }

  /** Forgives a little backtracking for one item of a collection, so that a long list does not add up to the limit. */
  allowItem(): void {
    this.wasted = Math.max(0, Math.min(this.wasted, this.limit) - FREE_BACKTRACKING)
  }

  reset(): void {
    this.wasted = 0
    this.limit = BACKTRACKING_BUDGET
  }

  /** An explanation repeats the searches of the verdict, and may spend a little more. */
  resetForExplanation(): void {
    this.limit = Math.min(BACKTRACKING_BUDGET, 3 * this.wasted + BACKTRACKING_BUDGET / 10)
    this.wasted = 0
  }
}

/** Counts the work on one choice as wasted, from its second try on. Call `note` after each try. */
export class Retries {
  private mark: number | undefined = undefined

  constructor(private readonly budget: Budget) {}

  note(): void {
    if (this.mark === undefined) this.mark = this.budget.mark()
    else this.budget.discard(this.mark)
  }
}
