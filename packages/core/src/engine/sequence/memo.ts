import type { Run } from '../run.js'
import type { Program } from './program.js'
import { type Counts, emptyRounds, type Thread, type Trail } from './thread.js'

/**
 * Remembers each move and index that a sequence search has tried, so that `[P.rest, 1, P.rest, 2, P.rest]` takes linear
 * time: what failed from there once will fail again. That does not hold once a capture changes which a `P.ref` or guard
 * has read, so the memo is then cleared.
 */
export class Memo {
  /** Whether the memo has been cleared. The search is then no longer linear, and counts against the budget. */
  hasForgotten = false
  private tables: (Map<number, number> | undefined)[] = []
  private reads: number

  constructor(
    private readonly program: Program,
    private readonly length: number,
    private trail: Trail,
    private readonly run: Run,
  ) {
    this.reads = run.reads.count
  }

  /** Call it before each move. It clears the memo if captures that have been read are now different. */
  follow(trail: Trail): void {
    if (trail === this.trail) return
    this.trail = trail
    if (!this.run.reads.includeAny(this.program.root.uses.binds, this.reads)) return
    this.reads = this.run.reads.count
    this.hasForgotten = true
    if (this.tables.length > 0) this.tables = []
  }

  /** Records the visit, and says whether it is the first. */
  isFirstVisit(at: Thread): boolean {
    const table = this.table(2 * at.move.id)
    const key = this.key(at, at.counts)
    return !table.has(key) && !!table.set(key, 0)
  }

  /**
   * Records the start of a loop's round, and says whether it is worth trying. Take `{ min: 1, max: 5 }`: reaching an
   * index after 2 rounds leaves every choice that reaching it after 4 does. So past the minimum, only a lower count
   * than before is worth trying.
   */
  isBestVisit(at: Thread, hasMinimum: boolean): boolean {
    const table = this.table(2 * at.move.id + 1)
    const key = hasMinimum ? this.key(at, at.counts.outer as Counts) : this.key(at, at.counts)
    const lowest = table.get(key)
    return (lowest === undefined || at.counts.count < lowest) && !!table.set(key, at.counts.count)
  }

  /**
   * The next index at which to leave a stretch: the highest untried one of `highest`, `highest - stride` and so on,
   * down to `lowest`. A tried index points at a lower one, so a run of tried indexes is skipped in one jump.
   */
  claimExit(entry: Thread, highest: number, lowest: number, stride: number): number | undefined {
    const table = this.table(2 * entry.move.id + 1)
    const base = this.base(entry.counts, 0)
    let exit = highest
    while (exit >= lowest && table.has(base + exit)) exit = table.get(base + exit) as number
    for (let passed = highest; passed > exit;) {
      const next = table.get(base + passed) as number
      table.set(base + passed, exit)
      passed = next
    }
    if (exit < lowest) return undefined
    table.set(base + exit, exit - stride)
    return exit
  }

  private table(id: number): Map<number, number> {
    let table = this.tables[id]
    if (!table) {
      table = new Map()
      this.tables[id] = table
    }
    return table
  }

  private key(at: Thread, counts: Counts): number {
    return this.base(counts, emptyRounds(at)) + at.index
  }

  private base(counts: Counts, empty: number): number {
    return (counts.id * (this.program.nesting + 1) + empty) * (this.length + 1)
  }
}
