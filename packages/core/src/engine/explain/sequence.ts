// Tells where an array pattern with repeats got stuck.
import { preview } from '../../values/describe.js'
import { below, type Place } from '../../values/paths.js'
import { counted, formatNumber, listed } from '../../values/text.js'
import type { Env } from '../env.js'
import { type Entry, type Failure, type Frame, outline, TRANSPARENT } from '../failure.js'
import { EXPLANATION_EFFORT } from '../limits.js'
import type { Explaining } from '../node.js'
import { isOutOfBudget, type Run } from '../run.js'
import type { Element, Item } from '../sequence/elements.js'
import type { Program } from '../sequence/program.js'
import { SequenceSearch } from '../sequence/search.js'
import { type Closeness, closenessOf, closest, isNearMiss } from './closeness.js'
import { examine } from './explain.js'
import { Progress, type Want } from './progress.js'

/** The one place to blame. With no item, it is a surplus one, before another item or at the end of the pattern. */
interface Culprit {
  readonly item: Item | undefined
  readonly before?: Item | undefined
  readonly index: number
  readonly failure: Failure
  readonly remark?: string | undefined
}

type Suspect = Culprit & { readonly closeness: Closeness }

const END = 'the end of the array'

export class SequenceExplanation {
  private readonly progress = new Progress()

  constructor(
    private readonly program: Program,
    private readonly items: readonly unknown[],
    private readonly run: Run,
    private readonly at: Place,
    /** Tells a repeat that takes any items at all. */
    private readonly isWildcard: (element: Element) => boolean,
  ) {}

  *explain(env: Env): Explaining {
    const { program, items, progress } = this
    try {
      if (new SequenceSearch(program, items, env, this.run, this.at, progress).next()) return undefined
    } catch (error) {
      // What the search saw before it had to stop is still worth telling, unless it stopped amid the counts.
      if (progress.wanted.length === 0) throw error
      if (program.highestCount > 1 && program.root.uses.reads.length === 0 && isOutOfBudget(error)) {
        const detail = (): string => `its ${counted(items.length, 'item')} cannot be split to meet the counts`
        return { kind: 'count', pattern: program.root.pattern, value: items, detail }
      }
    }
    const culprit = progress.farthest < items.length ? yield* this.wrongItem(env) : yield* this.ranOut()
    if (!culprit) return undefined
    const reached = Math.min(culprit.index, progress.farthest)
    const share = reached < items.length ? `the first ${formatNumber(reached)} of ` : reached > 1 ? 'all ' : 'the '
    const note = reached === 0 ? undefined : `got past ${share}${counted(items.length, 'item')}`
    return frameCulprit(program.root, culprit, items[culprit.index], note)
  }

  private wantedAt(index: number): Want[] {
    return this.progress.wanted.filter((want) => want.misses.has(index))
  }

  private *suspect({ item, misses }: Want, index: number): Explaining<Suspect | undefined> {
    const env = misses.get(index)
    if (!item || !env) return undefined
    const failure = yield* examine(item.node, this.items[index], env, this.run, below(this.at, index))
    return failure && { item, index, failure, closeness: closenessOf(item.node, this.items[index], failure, this.run) }
  }

  /** The search stopped at an item that nothing could take. */
  private *wrongItem(env: Env): Explaining<Culprit | undefined> {
    const index = this.progress.farthest
    const wants = this.wantedAt(index)
    const suspects: Suspect[] = []
    for (const want of wants) {
      const suspect = yield* this.suspect(want, index)
      if (suspect) suspects.push(suspect)
    }
    const best = closest(suspects)
    if (best && wants.length === 1) return { ...best, remark: this.countRemark(best.item, index) }
    if (best?.closeness.isDeep && (best.closeness.tags >= 0 || suspects.length === 1)) {
      const others = wants.filter((want) => want.item !== best.item)
      const alternatives = others.some((want) => want.item) ? `${choicesOf(others)} could also come here` : undefined
      return { ...best, remark: this.countRemark(best.item, index) ?? alternatives }
    }
    if (!best && wants.length === 1 && !wants[0]?.item) return this.surplus(index)
    if (suspects.length > 1 && this.matchesWithout(index, env))
      return { ...this.surplus(index), before: suspects.at(-1)?.item, remark: `next could come ${choicesOf(wants)}` }
    const item = suspects.at(-1)?.item
    const value = this.items[index]
    const failure: Failure = { kind: 'union', pattern: item?.pattern, value, expected: () => choicesOf(wants) }
    return item && { item, index, failure, remark: this.countRemark(item, index) }
  }

  private matchesWithout(index: number, env: Env): boolean {
    try {
      return new SequenceSearch(this.program, this.items.toSpliced(index, 1), env, this.run).next() !== undefined
    } catch {
      return false
    }
  }

  private surplus(index: number): Culprit {
    const failure: Failure = { kind: 'unexpected-item', pattern: undefined, value: this.items[index] }
    return { item: undefined, index, failure, remark: this.countRemark(undefined, index) }
  }

  /** The search used up the items and wanted more. An item that a repeat took may have been the one meant. */
  private *ranOut(): Explaining<Culprit | undefined> {
    const { length } = this.items
    const { wanted, repeats } = this.progress
    const isAfterWildcard = [...repeats].some(([repeat, { index }]) => index === length && this.isWildcard(repeat))
    const wants = this.wantedAt(length).filter(({ item }) => !isAfterWildcard || !item || !this.isWildcard(item))
    // A wildcard can always go on, so what counts after one is how far the pattern got, not the array.
    const target = (isAfterWildcard ? wanted : wants).findLast((want) => want.item)
    if (!target?.item) return undefined

    const places = this.placesFor(target)
    const isAnchored = isAfterWildcard && target.move.op === 'item' && target.move.least === target.move.most
    const overrun = wanted.find((want) => !want.item)
    const [firstOverrun] = overrun?.misses.keys() ?? []
    if (firstOverrun !== undefined && isAfterWildcard && !(places.length > 0 && target.move.least === 1))
      return this.surplus(firstOverrun)
    const nearest = yield* this.nearest(target, places)
    if (nearest && isAnchored) return nearest
    if (nearest && isNearMiss(nearest.closeness)) {
      return {
        ...nearest,
        remark:
          places.length > 1 ? `no item matches here; this is the nearest of ${formatNumber(places.length)}` : undefined,
      }
    }

    const { item } = target
    const expected = (): string => (isAfterWildcard ? preview(item.pattern) : choicesOf(wants))
    const tried = isAfterWildcard && places.length > 0 ? `none from index ${places[0]} on matches` : undefined
    const failure: Failure = { kind: 'missing-item', pattern: item.pattern, value: undefined, expected }
    return { item, index: length, failure, remark: this.countRemark(item, length) ?? tried }
  }

  /** The indexes at which it was missed, and would have left room for the rest of the pattern. */
  private placesFor({ move, misses }: Want): number[] {
    const { length } = this.items
    const hasRoom = (left: number): boolean =>
      left > 0 && (move.op !== 'item' || (left >= move.least && left <= move.most))
    return [...misses.keys()].filter((index) => hasRoom(length - index)).sort((left, right) => left - right)
  }

  private *nearest(want: Want, places: readonly number[]): Explaining<Suspect | undefined> {
    const end = this.run.work + 10 * EXPLANATION_EFFORT
    let best: Suspect | undefined
    for (const index of places) {
      if (this.run.work > end) break
      const suspect = yield* this.suspect(want, index)
      if (suspect) best = best ? closest([best, suspect]) : suspect
    }
    return best
  }

  /** The count that stands in the way at this index: too few rounds around the item, or a repeat that is full. */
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

function choicesOf(wants: readonly Want[]): string {
  return listed([...new Set(wants.map(({ item }) => (item ? preview(item.pattern, 50) : END)))], 'or')
}

/** The elements from `element` down to the item, or none if it is not inside. */
function pathTo(element: Element, item: Item): Element[] {
  if (element === item) return [item]
  for (const child of element.children) {
    const path = pathTo(child, item)
    if (path.length > 0) return [element, ...path]
  }
  return []
}

function frameCulprit(
  root: Element,
  { item, before, index, failure, remark }: Culprit,
  value: unknown,
  note: string | undefined,
): Failure | undefined {
  const frameOf = (element: Element): Frame => ({
    ...element.frame(),
    isPartial: true,
    note: element === root ? note : undefined,
  })
  const context = ({ slot, pattern }: Element): Entry => ({ slot, pattern })
  const blamed = { step: index, value, failure, remark }
  if (!item) {
    const position = before ? root.children.indexOf(pathTo(root, before)[1] as Element) : root.children.length
    return outline(
      frameOf(root),
      root.children.map(context).toSpliced(position, 0, { slot: TRANSPARENT, pattern: undefined, ...blamed }),
    )
  }

  const path = pathTo(root, item)
  let inner: Partial<Entry> = blamed
  for (let depth = path.length - 2; depth >= 0; depth--) {
    const element = path[depth] as Element
    const entries = element.children.map((child) =>
      child === path[depth + 1] ? { ...context(child), ...inner } : context(child),
    )
    inner = { failure: outline(frameOf(element), entries) }
  }
  return inner.failure
}
