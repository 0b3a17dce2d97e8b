// Tells where an array pattern with repeats got stuck.

import { preview } from '../../values/print/describe.js'
import { below, type Place } from '../../values/print/paths.js'
import { counted, formatNumber, listed } from '../../values/print/text.js'
import { isOutOfBudget } from '../budget.js'
import type { Env } from '../env.js'
import type { Failure, Problem } from '../failure.js'
import { isOutline, ownProblem, unwrapped } from '../failure.js'
import { EXPLANATION_EFFORT } from '../limits.js'
import type { Explaining } from '../node.js'
import type { Run } from '../run.js'
import type { Element, Item } from '../sequence/elements.js'
import type { Program } from '../sequence/program.js'
import { SequenceSearch } from '../sequence/search.js'
import { type Closeness, closenessOf, closest, isNearMiss } from './closeness.js'
import { examine, fits } from './explain.js'
import { failingNote } from './members.js'
import { type Expectation, Progress } from './progress.js'
import { explainRejectedItems, itemsIn } from './rejected-items.js'
import { pathTo, type StuckItem, sequenceOutline } from './sequence-outline.js'

type RankedItem = StuckItem & { readonly closeness: Closeness }

const END = 'the end of the array'

export class SequenceExplanation {
  private readonly progress = new Progress()

  constructor(
    private readonly program: Program,
    private readonly items: readonly unknown[],
    private readonly run: Run,
    private readonly at: Place,
    /** Whether the element takes any items at all, as `P.rest` does. */
    private readonly isWildcard: (element: Element) => boolean,
  ) {}

  *explain(env: Env): Explaining {
    const { program, items, progress } = this
    try {
      if (new SequenceSearch(program, items, env, this.run, this.at, progress).next()) return undefined
    } catch (error) {
      // How far the search got is still worth reporting, unless it ran out of budget while trying repeat counts.
      if (progress.wanted.length === 0) throw error
      if (program.highestCount > 1 && program.root.uses.reads.length === 0 && isOutOfBudget(error)) {
        const detail = (): string => `its ${counted(items.length, 'item')} cannot be split to meet the counts`
        return { kind: 'count', pattern: program.root.pattern, value: items, detail }
      }
    }
    const stuck = progress.farthest < items.length ? yield* this.wrongItem(env) : yield* this.ranOut(env)
    if (!stuck) return undefined
    const reached = ownProblem(stuck.failure)?.kind === 'order' ? 0 : Math.min(stuck.index, progress.farthest)
    const share = reached < items.length ? `the first ${formatNumber(reached)} of ` : reached > 1 ? 'all ' : 'the '
    const { run, at } = this
    const rejected = yield* explainRejectedItems(program.root, items, progress.farthest + 1, this.isWildcard, {
      env,
      run,
      at,
    })
    const others = [...rejected.values()].reduce((sum, { failing }) => sum + failing, 0)
    const summary = (noun: string): string | undefined => {
      if (others > 0) return failingNote(others + 1, items.length, noun)
      return reached === 0 ? undefined : `got past ${share}${counted(items.length, noun)}`
    }
    return sequenceOutline(program.root, stuck, items[stuck.index], rejected, summary)
  }

  private wantedAt(index: number): Expectation[] {
    return this.progress.wanted.filter((want) => want.misses.has(index))
  }

  private *ranked({ item, misses }: Expectation, index: number): Explaining<RankedItem | undefined> {
    const env = misses.get(index)
    if (!item || !env) return undefined
    const failure = yield* examine(item.node, this.items[index], env, this.run, below(this.at, index))
    return failure && { item, index, failure, closeness: closenessOf(item.node, this.items[index], failure, this.run) }
  }

  /** The search stopped at an item that nothing could take. */
  private *wrongItem(env: Env): Explaining<StuckItem | undefined> {
    const index = this.progress.farthest
    const wants = this.wantedAt(index)
    const rankedItems: RankedItem[] = []
    for (const want of wants) {
      const ranked = yield* this.ranked(want, index)
      if (ranked) rankedItems.push(ranked)
    }
    const best = closest(rankedItems)
    if (best && wants.length === 1) return { ...best, remark: this.countRemark(best.item, index) }
    if (best?.closeness.isDeep && (best.closeness.tags >= 0 || rankedItems.length === 1)) {
      const others = wants.filter((want) => want.item !== best.item)
      const alternatives = others.some((want) => want.item) ? `${choicesOf(others)} could also come here` : undefined
      return { ...best, remark: this.countRemark(best.item, index) ?? alternatives }
    }
    if (!best && wants.length === 1 && !wants[0]?.item) return this.surplus(index)
    if (rankedItems.length > 1 && this.matchesWithout(index, env))
      return { ...this.surplus(index), before: rankedItems.at(-1)?.item, remark: `next could come ${choicesOf(wants)}` }
    const item = rankedItems.at(-1)?.item
    const value = this.items[index]
    const failure: Failure = { kind: 'union', pattern: item?.pattern, value, ...expecting(wants) }
    return item && { item, index, failure, remark: this.countRemark(item, index) }
  }

  private matchesWithout(index: number, env: Env): boolean {
    try {
      return new SequenceSearch(this.program, this.items.toSpliced(index, 1), env, this.run).next() !== undefined
    } catch {
      return false
    }
  }

  private surplus(index: number): StuckItem {
    const failure: Failure = { kind: 'unexpected-item', pattern: undefined, value: this.items[index] }
    return { item: undefined, index, failure, remark: this.countRemark(undefined, index) }
  }

  /**
   * The search used up the items and wanted more. In `[P.rest, { id: 7 }]`, `P.rest` can take every item,
   * so the item that was nearly `{ id: 7 }` is looked for among those.
   */
  private *ranOut(env: Env): Explaining<StuckItem | undefined> {
    const { length } = this.items
    const { wanted, repeats } = this.progress
    const isAfterWildcard = [...repeats].some(([repeat, { index }]) => index === length && this.isWildcard(repeat))
    const wants = this.wantedAt(length).filter(({ item }) => !isAfterWildcard || !item || !this.isWildcard(item))
    // `P.rest` always reaches the end of the array, so after one, progress is measured in the pattern.
    const target = (isAfterWildcard ? wanted : wants).findLast((want) => want.item)
    if (!target?.item) return undefined

    const places = this.placesFor(target)
    const isAnchored = target.move.op === 'item' && target.move.least === target.move.most
    const overrun = wanted.find((want) => !want.item)
    const [firstOverrun] = overrun?.misses.keys() ?? []
    if (firstOverrun !== undefined && isAfterWildcard && !(places.length > 0 && target.move.least === 1))
      return this.surplus(firstOverrun)
    const nearest = yield* this.nearest(target, places)
    if (nearest && isAnchored && (isAfterWildcard || this.isMeantAsLast(nearest, wants))) return nearest
    const early = isAfterWildcard ? this.tooEarly(target.item, target, env) : undefined
    if (early) return early
    if (nearest && isNearMiss(nearest.closeness)) {
      return {
        ...nearest,
        remark:
          places.length > 1 ? `no item matches here; this is the nearest of ${formatNumber(places.length)}` : undefined,
      }
    }

    const { item } = target
    const expected = isAfterWildcard ? {} : expecting(wants)
    const tried = isAfterWildcard && places.length > 0 ? `none from index ${places[0]} on matches` : undefined
    const failure: Failure = { kind: 'missing-item', pattern: item.pattern, value: undefined, ...expected }
    return { item, index: length, failure, remark: this.countRemark(item, length) ?? tried }
  }

  /**
   * In `[P.repeat({ next: String }), { next: null }]`, the last item has the keys of the last pattern, and so was meant
   * for it. That is not so if a literal, such as `type: "row"`, says that it belongs to the repeat.
   */
  private isMeantAsLast({ item, failure, closeness }: RankedItem, wants: readonly Expectation[]): boolean {
    const inner = unwrapped(failure)
    const lacksKey =
      isOutline(inner) &&
      inner.entries.some((entry) => entry.failure && ownProblem(entry.failure)?.kind === 'missing-key')
    const isClaimed = wants.some((want) => want.item !== item && want.item?.node.literals(this.run, 1).length)
    return closeness.isDeep && isOutline(inner) && !lacksKey && !isClaimed
  }

  /** Finds the `"b"` of `["b", "a"]` for the pattern `[P.rest, "a", P.rest, "b", P.rest]`: it is there, but too early. */
  private tooEarly(item: Item, { misses }: Expectation, env: Env): StuckItem | undefined {
    const { items, run } = this
    const all = itemsIn(this.program.root)
    const earlier = all.slice(0, all.indexOf(item)).filter((other) => !this.isWildcard(other))
    const last = [...misses.keys()].reduce((lowest, index) => Math.min(lowest, index)) - 1
    const accepts = ({ node }: Item, index: number): boolean =>
      fits(node, items[index], misses.get(last + 1) ?? env, run)
    const previous = earlier.findLast((other) => accepts(other, last))
    let index = last - 1
    // An item that an earlier sub-pattern also accepts may belong to that one, so it is passed over.
    while (previous && index >= 0 && (!accepts(item, index) || earlier.some((other) => accepts(other, index)))) index--
    if (!previous || index < 0) return undefined
    const [wanted, follows] = [item, previous].map(({ pattern }) => preview(pattern, 40))
    const failure: Failure = {
      kind: 'order',
      pattern: item.pattern,
      value: items[index],
      expected: () => `${wanted} after ${follows}`,
      detail: () => `it comes before ${follows}, which is at index ${last}`,
    }
    return { item, index, failure }
  }

  /** The indexes at which the item was expected, and which leave room for the rest of the pattern. */
  private placesFor({ move, misses }: Expectation): number[] {
    const { length } = this.items
    const hasRoom = (left: number): boolean =>
      left > 0 && (move.op !== 'item' || (left >= move.least && left <= move.most))
    return [...misses.keys()].filter((index) => hasRoom(length - index)).sort((left, right) => left - right)
  }

  private *nearest(want: Expectation, places: readonly number[]): Explaining<RankedItem | undefined> {
    const end = this.run.budget.steps + 10 * EXPLANATION_EFFORT
    let best: RankedItem | undefined
    for (const index of places) {
      if (this.run.budget.steps > end) break
      const ranked = yield* this.ranked(want, index)
      if (ranked) best = best ? closest([best, ranked]) : ranked
    }
    return best
  }

  /** Names the count that stopped the search at this index: a `min` that is not met yet, or a `max` that is used up. */
  private countRemark(item: Item | undefined, index: number): string | undefined {
    const around = item ? pathTo(this.program.root, item) : []
    for (const [repeat, reached] of this.progress.repeats) {
      const { min, max, body } = repeat
      const unit = body.least === 1 && body.most === 1 ? 'item' : 'round'
      if (around.includes(repeat) && reached.rounds < min && body.least > 0) {
        return `the repeat needs ${min === max ? '' : 'at least '}${counted(min, unit)}, and found ${formatNumber(reached.rounds)}`
      }
      if (index < this.items.length && reached.index === index && reached.rounds === max) {
        return `the repeat before it takes ${min === max ? 'only' : 'at most'} ${counted(max, unit)}`
      }
    }
    return undefined
  }
}

function choicesOf(wants: readonly Expectation[]): string {
  return listed([...new Set(wants.map(({ item }) => (item ? preview(item.pattern, 50) : END)))], 'or')
}

function expecting(wants: readonly Expectation[]): Pick<Problem, 'expected' | 'hasChoices'> {
  return { expected: () => choicesOf(wants), hasChoices: new Set(wants.map(({ item }) => item?.pattern)).size > 1 }
}
