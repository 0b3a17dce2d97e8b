import { type Located, Undecided } from './errors.js'

/** A recursive pattern's verdict on one object. */
export interface Visit {
  /** `assumed` while the object is being matched, and afterwards while its verdict depends on one that still is. */
  state: 'assumed' | 'matches' | 'fails'
  readonly order: number
  readonly negations: number
  readonly workBefore: number
  /** `Recursion.lowest` from before this visit began, to restore when it ends. */
  readonly lowestBefore: number
  readonly table: Map<object, Visit>
  readonly value: object
}

/** A verdict that took less work than this is not worth remembering, so long flat lists take no memory. */
const CHEAP = 200

/**
 * Remembers the verdicts of recursive patterns, so that cyclic values end. If `a.next` is `b` and `b.next` is `a`, then
 * `a` is assumed to match when it is met again. `b`'s verdict rests on that, so it is final only once `a`'s is. This is
 * Tarjan's search for strongly connected components.
 */
export class Recursion {
  private readonly unsettled: Visit[] = []
  /** The earliest unfinished visit that the current verdict depends on: Tarjan's lowlink. */
  private lowest = Number.POSITIVE_INFINITY

  /** The verdict of an earlier or current visit. */
  recall(visit: Visit, negations: number, site: Located): boolean {
    if (visit.state !== 'assumed') return visit.state === 'matches'
    if (visit.negations !== negations) {
      const reason = 'a cycle in the value leads through P.not back to the same P.lazy, so neither verdict follows'
      throw new Undecided(reason, 'Put P.not outside the recursion.', site)
    }
    this.lowest = Math.min(this.lowest, visit.order)
    return true
  }

  begin(table: Map<object, Visit>, value: object, negations: number, workBefore: number): Visit {
    const { unsettled, lowest: lowestBefore } = this
    const visit: Visit = {
      state: 'assumed',
      order: unsettled.length,
      negations,
      workBefore,
      lowestBefore,
      table,
      value,
    }
    table.set(value, visit)
    unsettled.push(visit)
    this.lowest = Number.POSITIVE_INFINITY
    return visit
  }

  /** Ends a visit with its verdict, or with none if it threw. */
  end(visit: Visit, verdict: boolean | undefined, work: number): void {
    if (verdict && this.lowest < visit.order) {
      this.lowest = Math.min(this.lowest, visit.lowestBefore)
      return
    }
    this.lowest = visit.lowestBefore
    const dependants = this.unsettled.splice(visit.order)
    const isWorthKeeping = work - visit.workBefore > CHEAP
    for (const dependant of dependants) {
      dependant.state = verdict ? 'matches' : 'fails'
      // If this visit failed, that is final, since assuming a match can only have helped it. The visits that matched by
      // assuming it would match are forgotten.
      const isKnown = verdict || (verdict === false && dependant === visit)
      if (!isKnown || !isWorthKeeping) dependant.table.delete(dependant.value)
    }
  }
}
