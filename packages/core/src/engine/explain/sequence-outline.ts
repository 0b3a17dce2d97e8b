// Builds the outline of an array pattern with repeats, with each failing item under the sub-pattern that it fails.
import { type Entry, type Failure, outline, TRANSPARENT } from '../failure.js'
import type { Element, Item } from '../sequence/elements.js'
import type { FailedMembers } from './members.js'

/** Where the search got stuck. */
export interface StuckItem {
  /** The sub-pattern to blame. There is none for a surplus item. */
  readonly item: Item | undefined
  /** The sub-pattern above which a surplus item is shown. Without one, it is shown last. */
  readonly before?: Item | undefined
  readonly index: number
  readonly failure: Failure
  readonly remark?: string | undefined
}

/** The elements from `element` down to the item, or none if it is not inside. */
export function pathTo(element: Element, item: Item): Element[] {
  if (element === item) return [item]
  for (const child of element.children) {
    const path = pathTo(child, item)
    if (path.length > 0) return [element, ...path]
  }
  return []
}

export function sequenceOutline(
  root: Element,
  { item, before, index, failure, remark }: StuckItem,
  value: unknown,
  rejected: ReadonlyMap<Item, FailedMembers>,
  noteWith: (noun: string) => string | undefined,
): Failure | undefined {
  const blamed = { step: index, value, failure, remark }
  const entriesOf = (element: Element): readonly Entry[] => {
    const written = { slot: element.slot, pattern: element.pattern }
    if (element.kind !== 'item') {
      const inside = outline({ ...element.frame(), isPartial: true }, element.children.flatMap(entriesOf))
      return [{ ...written, failure: inside }]
    }
    const entries = [
      ...(element === item ? [{ ...written, ...blamed }] : []),
      ...(rejected.get(element)?.entries ?? []),
    ]
    return entries.length > 0 ? entries : [written]
  }
  const rows = root.children.map(entriesOf)
  const position = before ? root.children.indexOf(pathTo(root, before)[1] as Element) : rows.length
  if (!item) rows.splice(position, 0, [{ slot: TRANSPARENT, pattern: undefined, ...blamed }])
  const unlisted = [...rejected.values()].reduce((sum, members) => sum + members.unlisted, 0)
  return outline({ ...root.frame(), isPartial: true, note: noteWith('item'), noteWith }, rows.flat(), unlisted)
}
