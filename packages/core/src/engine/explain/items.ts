// Explains an array against a pattern of single items: which are wrong, inserted, dropped or out of order.

import { storedField } from '../../values/inspect/keys.js'
import { isSame } from '../../values/inspect/predicates.js'
import { preview } from '../../values/print/describe.js'
import { below, type Place } from '../../values/print/paths.js'
import { Failed } from '../compound.js'
import { bindUnknown, type Env } from '../env.js'
import {
  type Entry,
  type Failure,
  involvesLinked,
  type Literal,
  NumberedSlot,
  type Problem,
  TRANSPARENT,
} from '../failure.js'
import { LITERAL_DEPTH } from '../literals.js'
import { type Explaining, type Node, type Part, usesOf } from '../node.js'
import type { Run } from '../run.js'
import { Verdicts } from '../verdicts.js'
import { align, type Column, type Gap, pairWithin, type Segment } from './alignment.js'
import { closenessOf } from './closeness.js'
import { examine, explainParts, fits } from './explain.js'
import { isInstance } from './linked.js'

/** The most pairs to compare closely in one gap, and to try when looking for items that moved. */
const MAX_CLOSE_PAIRS = 100
const MAX_MOVE_PAIRS = 2500
/** The most pairs of one gap to compare by their literals alone. */
const MAX_LITERAL_PAIRS = 20_000

/** Aligning tries this many pairs for each item. Beyond that, all the lists of a report share one reserve. */
const [TRIES_PER_ITEM, MAX_SPARE_TRIES] = [5, 200_000]
const SPARE_TRIES = Symbol('the reserve of pairs to try')

export class ItemsExplanation {
  private readonly verdicts = new Verdicts()
  /** The captures, with those that the items make bound as unknown: which item makes which is not settled yet. */
  private readonly looseEnv: Env
  /** Each pair is explained once, which keeps nested arrays polynomial. */
  private readonly examined = new Map<number, Failure>()

  constructor(
    private readonly nodes: readonly Node[],
    private readonly items: readonly unknown[],
    private readonly env: Env,
    private readonly run: Run,
    private readonly at: Place,
  ) {
    this.looseEnv = bindUnknown(env, usesOf(nodes).binds)
  }

  *explain(): Explaining<Entry[]> {
    const { nodes, items } = this
    const spare = this.run.store(SPARE_TRIES, () => ({ left: MAX_SPARE_TRIES }))
    let ownTries = TRIES_PER_ITEM * (nodes.length + items.length)
    const segments = align(
      nodes.length,
      items.length,
      (pattern, item) => (ownTries-- > 0 || spare.left-- > 0) && this.fits(pattern, item),
    )
    const moves = this.findMoves(segments)
    const parts: Part[] = []
    for (const segment of segments) {
      if (!('start' in segment)) parts.push(this.pair(segment.pattern, segment.item))
      else if (moves.size > 0) parts.push(...this.outOfOrder(segment, moves))
      else {
        let index = segment.start
        for (const column of yield* this.pairUp(segment)) {
          index = column.item ?? index
          parts.push(this.partOf(column, index++))
        }
      }
    }
    return yield* explainParts(parts, this.env, this.run, this.at)
  }

  private fits(pattern: number, item: number): boolean {
    const question = pattern * this.items.length + item
    const known = this.verdicts.get(question)
    return (
      known ?? this.verdicts.set(question, fits(this.nodes[pattern] as Node, this.items[item], this.looseEnv, this.run))
    )
  }

  /** Finds items that are only out of order: for each unmatched pattern, the unmatched item that it fits. */
  private findMoves(segments: readonly Segment[]): Map<number, number> {
    const gaps = segments.filter((segment) => 'start' in segment)
    const patterns = gaps.flatMap((gap) => gap.patterns)
    const free = new Set(gaps.flatMap((gap) => gap.items))
    const moves = new Map<number, number>()
    // Only if every item is accounted for. Otherwise a broad pattern such as `String` would claim any stray item.
    if (patterns.length !== free.size || patterns.length * free.size > MAX_MOVE_PAIRS) return moves
    for (const pattern of patterns) {
      const item = [...free].find((index) => index !== pattern && this.fits(pattern, index))
      if (item === undefined) return new Map()
      free.delete(item)
      moves.set(pattern, item)
    }
    return moves
  }

  /** The parts of a gap whose items all belong elsewhere. A swap or a move has two ends, and is one mismatch. */
  private outOfOrder({ patterns, items, start }: Gap, moves: ReadonlyMap<number, number>): Part[] {
    const wanted = patterns.map((index) => {
      const item = moves.get(index) as number
      const isOtherEnd = moves.get(item) === index && item < index
      return this.failed(index, index, {
        kind: 'order',
        pattern: (this.nodes[index] as Node).pattern,
        value: this.items[index],
        detail: isOtherEnd ? undefined : () => this.describeMove(index, moves),
        isOtherEnd,
        only: items.includes(index) ? undefined : 'pattern',
        belongsBefore: index < start ? start : start + items.length,
      })
    })
    const arrived = items
      .filter((index) => !patterns.includes(index))
      .map((index) =>
        this.failed(undefined, index, {
          kind: 'order',
          pattern: undefined,
          value: this.items[index],
          isOtherEnd: true,
          only: 'value',
        }),
      )
    return [...wanted, ...arrived].sort((left, right) => Number(left.step) - Number(right.step))
  }

  private describeMove(index: number, moves: ReadonlyMap<number, number>): string {
    const item = moves.get(index) as number
    const last = this.items.length - 1
    if (last > 2 && moves.size >= last && [...moves].every(([from, to]) => from + to === last))
      return 'the items are in reverse order'
    if (moves.get(item) === index) return `items ${index} and ${item} are swapped`
    return `${preview(this.items[item], 40)} is at index ${item}, out of order`
  }

  /** Decides which patterns and items of a gap are meant for each other, by how closely they match. */
  private *pairUp(gap: Gap): Explaining<Column[]> {
    const pairs = gap.patterns.length * gap.items.length
    if (pairs === 0 || gap.patterns.length === gap.items.length) return pairWithin(gap)
    if (pairs > MAX_CLOSE_PAIRS) return this.pairByLiterals(gap)
    const costs = new Map<number, number>()
    for (const pattern of gap.patterns) {
      for (const item of gap.items) {
        const [node, value] = [this.nodes[pattern] as Node, this.items[item]]
        const failure = yield* examine(node, value, this.looseEnv, this.run, below(this.at, item))
        if (!failure) continue
        if (involvesLinked(failure)) return this.pairByLiterals(gap)
        const question = pattern * this.items.length + item
        if (node.uses.binds.length + node.uses.reads.length === 0) this.examined.set(question, failure)
        const { isDeep, literals, mismatches, resemblance } = closenessOf(node, value, failure, this.run)
        costs.set(question, (isDeep ? 0 : 1000) + mismatches - 2 * literals - resemblance / 2)
      }
    }
    return pairWithin(gap, (pattern, item) => costs.get(pattern * this.items.length + item) ?? Number.MIN_SAFE_INTEGER)
  }

  /**
   * A cheaper way, which is also not misled by linked instances. An inserted node shifts the positions of all after it,
   * so the literals inside an item's instances do not count.
   */
  private pairByLiterals(gap: Gap): Column[] {
    const lengths = [gap.patterns.length, gap.items.length]
    const [short, long] = [Math.min(...lengths), Math.max(...lengths)]
    if (short * (long - short + 1) > MAX_LITERAL_PAIRS) return pairWithin(gap)
    const literals = new Map(gap.patterns.map((index) => [index, this.nodes[index]?.literals(this.run, LITERAL_DEPTH)]))
    return pairWithin(gap, (pattern, item) => {
      const agrees = ({ path, value }: Literal): boolean => {
        let found = this.items[item]
        for (const [depth, key] of path.entries()) {
          if (depth > 0 && isInstance(found)) return false
          found = storedField(found, key)
        }
        return isSame(found, value)
      }
      return -(literals.get(pattern)?.filter(agrees).length ?? 0)
    })
  }

  private partOf({ pattern, item }: Column, index: number): Part {
    if (pattern === undefined)
      return this.failed(undefined, index, { kind: 'unexpected-item', pattern: undefined, value: this.items[index] })
    if (item !== undefined) return this.pair(pattern, item)
    return this.failed(pattern, index, {
      kind: 'missing-item',
      pattern: (this.nodes[pattern] as Node).pattern,
      value: undefined,
    })
  }

  private pair(pattern: number, item: number): Part {
    const node = this.nodes[pattern] as Node
    const known = this.examined.get(pattern * this.items.length + item)
    return {
      slot: new NumberedSlot(undefined, pattern),
      node: known ? new Failed(known, node) : node,
      value: this.items[item],
      step: item,
    }
  }

  private failed(pattern: number | undefined, index: number, problem: Problem): Part {
    const slot = pattern === undefined ? TRANSPARENT : new NumberedSlot(undefined, pattern)
    return {
      slot,
      node: new Failed(problem, pattern === undefined ? undefined : this.nodes[pattern]),
      value: problem.value,
      step: index,
    }
  }
}
