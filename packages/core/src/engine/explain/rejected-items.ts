// The items of an array that no part of its pattern accepts. They are at fault however the array is split.
import { below, type Place } from '../../values/print/paths.js'
import type { Env } from '../env.js'
import type { Explaining } from '../node.js'
import type { Run } from '../run.js'
import type { Element, Item } from '../sequence/elements.js'
import { type Closeness, closenessOf, closest } from './closeness.js'
import { examine, fits } from './explain.js'
import { explainMembers, type FailedMembers } from './members.js'

/** An item of the pattern, with the indexes that it could stand at. */
interface Candidate {
  readonly item: Item
  readonly first: number
  readonly last: number
  /** It is inside a repeat or a choice, so an item outside `first` and `last` may still be meant for it. */
  readonly isLoose: boolean
}

export function itemsIn(element: Element): Item[] {
  return element.kind === 'item' ? [element] : element.children.flatMap(itemsIn)
}

function candidatesOf({ children, least }: Element, length: number): Candidate[] {
  const mostAfter = children.map(() => 0)
  for (let at = children.length - 1; at > 0; at--)
    mostAfter[at - 1] = (mostAfter[at] as number) + (children[at] as Element).most
  let [leastBefore, mostBefore] = [0, 0]
  return children.flatMap((child, position) => {
    const first = Math.max(leastBefore, length - child.most - (mostAfter[position] as number))
    leastBefore += child.least
    mostBefore += child.most
    const last = Math.min(mostBefore, length - (least - leastBefore)) - 1
    return itemsIn(child).map((item) => ({ item, first, last, isLoose: child !== item }))
  })
}

/** Beyond this many items in a pattern, trying each on every item of the array would take too long. */
const MAX_CANDIDATES = 50

/** The rejected items from `start` on, grouped by the sub-pattern that each is closest to. */
export function* explainRejectedItems(
  root: Element,
  items: readonly unknown[],
  start: number,
  isWildcard: (element: Element) => boolean,
  { env, run, at }: { readonly env: Env; readonly run: Run; readonly at: Place },
): Explaining<Map<Item, FailedMembers>> {
  const candidates = candidatesOf(root, items.length)
  const indexes = new Map<Item, number[]>()
  // A pattern with `P.ref` depends on the items before it, so it cannot be tried on one item alone.
  const end = candidates.length > MAX_CANDIDATES || root.uses.reads.length > 0 ? 0 : items.length
  for (let index = start; index < end; index++) {
    const value = items[index]
    const isNear = ({ first, last }: Candidate): boolean => index >= first && index <= last
    if (
      candidates.some((candidate) =>
        isWildcard(candidate.item) ? isNear(candidate) : fits(candidate.item.node, value, env, run),
      )
    )
      continue
    const meant = [
      ...candidates.filter(isNear),
      ...candidates.filter((candidate) => candidate.isLoose && !isNear(candidate) && !isWildcard(candidate.item)),
    ]
    // Ties go to the first candidate, so put first the one that follows the previous item's pattern.
    const next =
      meant.length > 1 &&
      candidates[candidates.findIndex(({ item }) => fits(item.node, items[index - 1], env, run)) + 1]
    meant.sort((left, right) => Number(right === next) - Number(left === next))
    const ranked: { readonly item: Item; readonly closeness: Closeness }[] = []
    for (const { item } of meant.length > 1 ? meant : []) {
      const failure = yield* examine(item.node, value, env, run, below(at, index))
      if (failure) ranked.push({ item, closeness: closenessOf(item.node, value, failure, run) })
    }
    const item = (closest(ranked) ?? meant[0])?.item
    if (item) indexes.get(item)?.push(index) ?? indexes.set(item, [index])
  }

  const rejected = new Map<Item, FailedMembers>()
  for (const [item, steps] of indexes) {
    const partAt = (position: number) => ({
      slot: item.slot,
      node: item.node,
      value: items[steps[position] as number],
      step: steps[position],
    })
    rejected.set(item, yield* explainMembers({ length: steps.length, at: partAt }, env, run, at))
  }
  return rejected
}
