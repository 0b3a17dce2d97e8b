// A thread is one position in a sequence search: a move, an index in the array, and the captures so far. Threads are
// immutable, so the search backtracks by resuming an earlier thread, with nothing to undo.
import type { Env, Rounds } from '../env.js'
import type { Move } from './program.js'

/**
 * How many rounds each enclosing loop has begun, innermost first. Equal counts are the same object, so the memo can use
 * `id` as a key.
 */
export class Counts {
  private inner: Map<number, Counts> | undefined = undefined
  readonly id: number

  constructor(
    readonly count = 0,
    readonly outer?: Counts,
    private readonly ids = { next: 0 },
  ) {
    this.id = ids.next++
  }

  /** These counts, and one more loop inside them. */
  with(count: number): Counts {
    this.inner ??= new Map()
    let counts = this.inner.get(count)
    if (!counts) {
      counts = new Counts(count, this, this.ids)
      this.inner.set(count, counts)
    }
    return counts
  }
}

/**
 * A part of the pattern that the search is still inside: a capture of items, as in `P.capture('middle', P.rest)`, or a
 * loop whose rounds are tracked.
 */
export interface Span {
  readonly outer: Span | undefined
  /** The index at which the run, or the current round, began. */
  readonly start: number
  /**
   * In `P.repeat(p, { min: 2 })` two rounds are required, and later ones are extra. An extra round must take an item,
   * or the loop would never end.
   */
  readonly role: 'capture' | 'between rounds' | 'required round' | 'extra round'
  /** The captures from before the span began. */
  readonly base: Env
  readonly rounds: Rounds | undefined
}

/** All that a thread has captured or is capturing. */
export interface Trail {
  readonly env: Env
  readonly span: Span | undefined
}

export function opened({ env, span }: Trail, role: Span['role'], start: number): Trail {
  return { env, span: { outer: span, start, role, base: env, rounds: undefined } }
}

/** The same loop at its next stage. */
export function nextSpan({ outer, base }: Span, role: Span['role'], start: number, rounds: Rounds | undefined): Span {
  return { outer, start, role, base, rounds }
}

export interface Thread {
  readonly move: Move
  readonly index: number
  readonly counts: Counts
  readonly trail: Trail
}

export function thread(move: Move, index: number, counts: Counts, trail: Trail): Thread {
  return { move, index, counts, trail }
}

/** How many of the rounds under way have taken no item yet. */
export function emptyRounds({ trail, index }: Thread): number {
  let count = 0
  for (let span = trail.span; span; span = span.outer) {
    if (span.start === index && (span.role === 'required round' || span.role === 'extra round')) count++
  }
  return count
}
