import { within } from '../errors.js'
import type { Run } from '../run.js'
import type { Item } from './elements.js'

const [UNKNOWN, FAILS] = [0, -1]

/** How far a row of items repeats from each index. Every round is tested once, from wherever it is asked. */
export class Stretch {
  /** For each index at which a round matches, an index up to which the rounds go on. */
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
    for (let passed = start; passed < end; ) {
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
