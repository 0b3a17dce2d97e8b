// What a report shows of the sub-patterns that did not fail.
import type { Entry } from '../engine/failure.js'
import { isPrimitive } from '../values/inspect/predicates.js'
import { preview } from '../values/print/describe.js'
import { clipMiddle } from '../values/print/text.js'
import type { Branch, Child } from './tree.js'

const ENTRY_WIDTH = 60
export const TAG_WIDTH = 24
const MAX_TAGS = 2

export function labelOf({ slot }: Entry): string {
  return clipMiddle(slot.label, ENTRY_WIDTH)
}

export function entryCode(entry: Entry, width = ENTRY_WIDTH): string {
  return `${labelOf(entry)}${preview(entry.pattern, width)},`
}

/** The sub-patterns that matched, by their positions. */
export function matchedEntries({ outline }: Branch, children: readonly Child[]): Map<number, Entry> {
  const failing = new Set(children.map(({ entry }) => entry.slot.path))
  const matched = new Map<number, Entry>()
  for (const [position, entry] of outline.entries.entries()) {
    if (!entry.failure && !failing.has(entry.slot.path)) {
      matched.set(position, entry)
      failing.add(entry.slot.path)
    }
  }
  return matched
}

/** The one or two matching literals, such as `type: "paid"`, that are kept to say which object this is. */
export function tagsOf({ hasOtherPlaces }: Branch, matched: readonly [number, Entry][]): [number, Entry][] {
  if (hasOtherPlaces) return []
  const literals = matched.filter(([, { pattern }]) => isPrimitive(pattern) && pattern !== null)
  return matched.length <= 4 * MAX_TAGS && literals.length <= MAX_TAGS ? literals : []
}

/** What stands before and after the one failing entry, when its level is folded onto one line. */
type Around = [lead: string[], trail: string]

export function aroundField(branch: Branch, child: Child): Around {
  const tags = tagsOf(branch, [...matchedEntries(branch, [child])]).map(([, entry]) => entryCode(entry, TAG_WIDTH))
  return [tags, branch.outline.entries.length - 1 > tags.length ? ', …' : '']
}

export function aroundItem(branch: Branch, child: Child): Around {
  const position = Math.max(0, child.position)
  const tags = tagsOf(
    branch,
    [...matchedEntries(branch, [child])].filter(([index]) => index < position),
  )
  const lead = tags.length === position ? tags.map(([, entry]) => entryCode(entry, TAG_WIDTH)) : ['…,']
  return [lead, branch.outline.entries.length - 1 > position ? ', …' : '']
}
