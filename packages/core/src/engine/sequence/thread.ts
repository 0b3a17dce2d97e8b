// One position in a sequence search. All of it is immutable, so going back to a choice restores it for free.
import type { Env, Rounds } from '../env.js'
import type { Move } from './program.js'

/** The rounds begun by each enclosing loop. Equal counts are the same object, with an id to remember them by. */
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

/** A capture of a run of items, or a loop that gathers captures, that has begun and not ended. */
export interface Span {
  readonly outer: Span | undefined
  /** The index at which the run, or the current round, began. */
  readonly start: number
  /** `extra` is a round beyond the loop's minimum, which may not be empty. */
  readonly role: 'capture' | 'between rounds' | 'required round' | 'extra round'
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
