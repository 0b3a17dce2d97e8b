// Explains `P.includes` and `P.unordered`. A pattern that finds no item is compared with the nearest free one.
import { preview } from '../../values/print/describe.js'
import { below, type Place } from '../../values/print/paths.js'
import { counted } from '../../values/text/text.js'
import { bindUnknown, type Env } from '../env.js'
import { type Entry, type Failure, type Slot, TRANSPARENT } from '../failure.js'
import { EXPLANATION_EFFORT } from '../limits.js'
import { LITERAL_DEPTH } from '../literals.js'
import type { Explaining, Node } from '../node.js'
import { Assignment, UNPAIRED } from '../pairing/assignment.js'
import { Pairs } from '../pairing/pairs.js'
import type { Run } from '../run.js'
import { type Closeness, closenessOf, closest, compareCloseness } from './closeness.js'
import { attempt, examine, fits, isMatched } from './explain.js'

/** How many pairs of an unpaired pattern and a free item to compare closely, in all. */
const MAX_COMPARISONS = 20_000
const MAX_SWAP_PAIRS = 1000

interface Comparison {
  readonly pattern: number
  readonly item: number
  readonly failure: Failure
  readonly closeness: Closeness
}

export class PairingExplanation {
  private readonly pairs: Pairs
  private readonly assignment: Assignment
  /** The captures that each pattern is judged with. */
  private readonly envs: Env[]
  /** Each pair is explained once, which keeps nested pairings polynomial. */
  private readonly compared = new Map<number, Comparison | undefined>()

  constructor(
    private readonly nodes: readonly Node[],
    private readonly items: readonly unknown[],
    private readonly env: Env,
    private readonly run: Run,
    private readonly at: Place,
  ) {
    const pairs = new Pairs(nodes, items, env, run)
    this.pairs = pairs
    this.envs = new Array<Env>(nodes.length).fill(env)
    this.assignment = new Assignment(
      {
        patterns: nodes.length,
        items: items.length,
        candidates: (pattern) => pairs.candidates(pattern),
        fits: (pattern, item) => fits(nodes[pattern] as Node, items[item], this.envs[pattern] as Env, run),
      },
      run,
    )
  }

  /** An entry for each pattern, then one for each item left over unless `allowsOthers`. */
  *explain(slotOf: (pattern: number) => Slot, allowsOthers: boolean): Explaining<Entry[]> {
    const { nodes, items } = this
    const unpaired = this.pairMost()
    if (unpaired.size * items.length <= MAX_SWAP_PAIRS) for (const pattern of unpaired) yield* this.freeNearest(pattern)
    const free = new Set([...items.keys()].filter((item) => this.assignment.patternOf(item) === UNPAIRED))
    const freeCount = free.size
    const nearest = yield* this.assignNearest(unpaired, free)
    const entries = nodes.map((node, pattern): Entry => {
      const written = { slot: slotOf(pattern), pattern: node.pattern }
      const comparison = nearest.get(pattern)
      if (comparison === undefined && !unpaired.has(pattern)) return written
      const conflict = unpaired.size <= 100 ? this.conflictOf(pattern) : undefined
      if (!comparison) {
        const failure: Failure = { kind: 'missing-item', pattern: node.pattern, value: undefined }
        return {
          ...written,
          failure,
          remark: conflict ?? (items.length > 0 ? 'no item is left for it' : undefined),
        }
      }
      const { item, failure } = comparison
      const remark =
        conflict ??
        (freeCount > 1 ? `no item matches; this is the nearest of ${counted(freeCount, 'remaining item')}` : undefined)
      return { ...written, step: item, value: items[item], failure, remark }
    })
    for (const item of allowsOthers ? [] : free) {
      const failure: Failure = { kind: 'unexpected-item', pattern: undefined, value: items[item] }
      entries.push({ slot: TRANSPARENT, pattern: undefined, step: item, failure })
    }
    return entries
  }

  /** Pairs as many as it can, and returns the patterns left without a partner. */
  private pairMost(): Set<number> {
    const { nodes, items, assignment, pairs, run } = this
    const end = run.budget.steps + 10 * EXPLANATION_EFFORT + 500 * (nodes.length + items.length)
    const unpaired = new Set<number>()
    const pair = (pattern: number): void => {
      // When little matches and no literal helps, trying every pair would take too long.
      const isAffordable = run.budget.steps < end || pairs.candidates(pattern).length <= 1
      if (!(isAffordable && assignment.add(pattern))) unpaired.add(pattern)
    }
    for (const [pattern, node] of nodes.entries()) if (!pairs.isDependent(node)) pair(pattern)
    if (!nodes.some((node) => pairs.isDependent(node))) return unpaired

    // In `P.includes({ id: P.capture('a') }, { parent: P.ref('a') })`, the second pattern is judged with what the
    // first captured. So the first is pinned to its item, and no later pairing can change the capture.
    let { env } = this
    for (const [pattern, node] of nodes.entries()) {
      this.envs[pattern] = env
      if (pairs.isDependent(node)) pair(pattern)
      if (node.uses.binds.length === 0) continue
      const item = assignment.itemOf[pattern] as number
      const isPinned = !unpaired.has(pattern) && assignment.pin(pattern, item)
      const way = isPinned ? attempt(node, items[item], env, run, below(this.at, item)) : undefined
      env = isMatched(way) ? way : bindUnknown(env, node.uses.binds)
    }
    return unpaired
  }

  /** A broad pattern may have taken the item that this unpaired one is nearest to. If it can take another, it does. */
  private *freeNearest(pattern: number): Explaining<void> {
    const { assignment, nodes } = this
    const all = this.pairs.index.all
    const free = all.filter((item) => assignment.patternOf(item) === UNPAIRED)
    const comparisons: Comparison[] = []
    const elsewhere = new Map<number, number>()
    for (const item of free.length > 0 ? new Set([...free, ...all]) : []) {
      const owner = assignment.patternOf(item)
      const isMovable = owner !== UNPAIRED && nodes[owner]?.uses.binds.length === 0
      const other = isMovable ? free.find((spare) => assignment.fits(owner, spare)) : undefined
      if (other !== undefined) elsewhere.set(item, other)
      const comparison = owner === UNPAIRED || other !== undefined ? yield* this.compare(pattern, item) : undefined
      if (comparison) comparisons.push(comparison)
    }
    const item = closest(comparisons)?.item ?? UNPAIRED
    const other = elsewhere.get(item)
    if (other !== undefined) assignment.pin(assignment.patternOf(item), other)
  }

  /** Gives each unpaired pattern a free item, closest pairs first. It removes the items that it gives from `free`. */
  private *assignNearest(unpaired: Set<number>, free: Set<number>): Explaining<Map<number, Comparison>> {
    const share = Math.floor(MAX_COMPARISONS / Math.max(1, unpaired.size))
    const spare = [...free]
    const comparisons: Comparison[] = []
    for (const pattern of unpaired) {
      for (const item of this.itemsToCompare(pattern, free, spare, share)) {
        const comparison = yield* this.compare(pattern, item)
        if (comparison) comparisons.push(comparison)
      }
    }
    const nearest = new Map<number, Comparison>()
    for (const comparison of comparisons.sort((left, right) => compareCloseness(left.closeness, right.closeness))) {
      if (!nearest.has(comparison.pattern) && free.delete(comparison.item)) nearest.set(comparison.pattern, comparison)
    }
    const leftovers = free.values()
    for (const pattern of unpaired) {
      const item = nearest.has(pattern) ? undefined : leftovers.next().value
      if (item === undefined) continue
      free.delete(item)
      const comparison = yield* this.compare(pattern, item)
      if (comparison) nearest.set(pattern, comparison)
      else unpaired.delete(pattern)
    }
    return nearest
  }

  /** All the free items if there are few. Otherwise those that share a rare literal with the pattern, then any. */
  private itemsToCompare(
    pattern: number,
    free: ReadonlySet<number>,
    spare: readonly number[],
    share: number,
  ): Iterable<number> {
    if (spare.length <= share) return spare
    const literals = (this.nodes[pattern] as Node).literals(this.run, LITERAL_DEPTH)
    const lists = literals
      .map((literal) => this.pairs.index.having(literal))
      .sort((left, right) => left.length - right.length)
    const chosen = new Set<number>()
    for (const list of share > 0 ? [...lists, spare] : lists) {
      for (const item of list.slice(0, 4 * share + 4)) if (chosen.size <= share && free.has(item)) chosen.add(item)
    }
    return chosen
  }

  private *compare(pattern: number, item: number): Explaining<Comparison | undefined> {
    const pair = pattern * this.items.length + item
    if (this.compared.has(pair)) return this.compared.get(pair)
    const [node, value] = [this.nodes[pattern] as Node, this.items[item]]
    const failure = yield* examine(node, value, this.envs[pattern] as Env, this.run, below(this.at, item))
    this.compared.set(
      pair,
      failure && { pattern, item, failure, closeness: closenessOf(node, value, failure, this.run) },
    )
    return this.compared.get(pair)
  }

  /** A remark for a pattern that does match an item, when another pattern needs that item too. */
  private conflictOf(pattern: number): string | undefined {
    const { assignment } = this
    const item = this.pairs
      .candidates(pattern)
      .find((index) => assignment.patternOf(index) !== UNPAIRED && assignment.fits(pattern, index))
    if (item === undefined) return undefined
    const owner = this.nodes[assignment.patternOf(item)] as Node
    return `it matches item ${item}, but the other pattern ${preview(owner.pattern, 40)} needs that item too`
  }
}
