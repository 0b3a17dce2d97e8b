import { within } from '../errors.js'
import type { Run } from '../run.js'
import type { Item } from './elements.js'

const [UNKNOWN, FAILS] = [0, -1]

/**
 * Finds how far a row of items repeats: in `[a, b, a, b, c]`, the row `a, b` reaches from index 0 to index 4. Each
 * round is tested once, however many starting points are tried.
 */
export class Stretch {
  /** By index: `UNKNOWN`, `FAILS`, or a later index up to which the rounds from here are known to match. */
  private readonly reach: Int32Array

  constructor(
    private readonly row: readonly Item[],
    private readonly items: readonly unknown[],
    private readonly run: Run,
    private readonly onMiss?: (offset: number, index: number) => void,
  ) {
    this.reach = new Int32Array(items.length + 1)
  }

  /** Where the rounds that begin at `start` stop, looking no further than `limit`. */
  end(start: number, limit: number): number {
    const { reach } = this
    let end = start
    while (end < limit) {
      if (reach[end] === UNKNOWN) reach[end] = this.matchesAt(end) ? end + this.row.length : FAILS
      if (reach[end] === FAILS) break
      end = reach[end] as number
    }
    for (let passed = start; passed < end;) {
      const next = reach[passed] as number
      reach[passed] = end
      passed = next
    }
    return Math.min(end, limit)
  }

  private matchesAt(start: number): boolean {
    const { row, items, run } = this
    let index = start
    run.budget.spend(row.length)
    try {
      while (
        index - start < row.length &&
        index < items.length &&
        (row[index - start] as Item).node.test(items[index], run)
      )
        index++
    } catch (error) {
      throw within(error, index)
    }
    if (index - start === row.length) return true
    this.onMiss?.(index - start, index)
    return false
  }
}
