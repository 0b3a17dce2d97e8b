import type { Doubt } from '../values/inspect/doubt.js'
import { Undecided } from './errors.js'

/**
 * Handles the places where a match cannot tell, such as inside a promise. Nodes answer only yes or no, so each such
 * place gets the answer that makes the assertion fail. `refuseIfDecisive` then turns that failure into an error.
 */
export class Doubts {
  private total = 0
  private depth = 0
  private last: Doubt | undefined = undefined
  /** Set while `refuseIfDecisive` matches with every doubt going the other way. */
  private isReversed = false
  /** The first doubt that arose where finding nothing is a pass. */
  private refusal: Undecided | undefined = undefined
  private throwsAtOnce = false

  /** `callerMayNegate` says that the caller may pass on a no, as `.not` does. */
  constructor(private readonly callerMayNegate: boolean) {}

  /** How many doubts there have been. A verdict that met one must not be cached, since it depends on the negations. */
  get count(): number {
    return this.total
  }

  /** How many `P.not` enclose what is being matched. */
  get negations(): number {
    return this.depth
  }

  /** Whether a doubt can change the outcome here. Elsewhere it is a plain no, and not worth looking for. */
  get isWatching(): boolean {
    return this.callerMayNegate || this.depth > 0 || this.isReversed
  }

  /** Whether an unknown result counts as a match. True inside a negation, so that the negation fails. */
  get unknown(): boolean {
    return (this.depth % 2 === 1) !== this.isReversed
  }

  /** The doubt that was raised last. */
  get latest(): Doubt | undefined {
    return this.last
  }

  enterNegation(): void {
    this.depth++
  }

  leaveNegation(): void {
    this.depth--
  }

  /** Gives the verdict to use for "cannot tell". `passesIfMissing` is for patterns like `P.absent` and `P.optional`. */
  raise(doubt: Doubt, passesIfMissing = false): boolean {
    const { reason, cure } = doubt
    this.total++
    this.last = doubt
    if (passesIfMissing || this.callerMayNegate || this.depth > 0) {
      if (this.throwsAtOnce) throw new Undecided(reason, cure)
      this.refusal ??= new Undecided(reason, cure)
    }
    return this.unknown
  }

  /**
   * Called after a match has failed. It matches again with every doubt going the other way. If the value still fails,
   * the doubts did not matter. Otherwise it throws, from a third match, so that the error picks up its path.
   */
  refuseIfDecisive(match: () => boolean): void {
    const { refusal } = this
    if (!refusal) return
    this.isReversed = true
    const mayMatch = match()
    this.isReversed = false
    this.refusal = undefined
    if (!mayMatch) return
    this.throwsAtOnce = true
    match()
    throw refusal
  }
}
