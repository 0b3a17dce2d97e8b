// What a report shows of the sub-patterns that did not fail.
import type { Entry } from '../engine/failure.js'
import { preview } from '../values/describe.js'
import { isPrimitive } from '../values/predicates.js'
import { clipMiddle } from '../values/text.js'
import type { Branch, Twig } from './tree.js'

const [CONTEXT_WIDTH, TAG_WIDTH] = [60, 24]
const MAX_TAGS = 2

export function labelOf({ slot }: Entry): string {
  return clipMiddle(slot.label, CONTEXT_WIDTH)
}

export function contextCode(entry: Entry, width = CONTEXT_WIDTH): string {
  return `${labelOf(entry)}${preview(entry.pattern, width)},`
}

/** The entries that failed for no value shown, with their positions. */
export function contextOf({ outline }: Branch, twigs: readonly Twig[]): Map<number, Entry> {
  const failing = new Set(twigs.map(({ entry }) => entry.slot.path))
  const context = new Map<number, Entry>()
  for (const [position, entry] of outline.entries.entries()) {
    if (!entry.failure && !failing.has(entry.slot.path)) {
      context.set(position, entry)
      failing.add(entry.slot.path)
    }
  }
  return context
}

/** A literal or two stay, since they say which object this is. */
export function tagsOf(context: readonly [number, Entry][]): [number, Entry][] {
  const literals = context.filter(([, { pattern }]) => isPrimitive(pattern) && pattern !== null)
  return context.length <= 4 * MAX_TAGS && literals.length <= MAX_TAGS ? literals : []
}

/** What stands before and after the one failing entry, when its level is folded onto one line. */
type Around = [lead: string[], trail: string]

export function aroundField(branch: Branch, twig: Twig): Around {
  const tags = tagsOf([...contextOf(branch, [twig])]).map(([, entry]) => contextCode(entry, TAG_WIDTH))
  return [tags, branch.outline.entries.length - 1 > tags.length ? ', …' : '']
}

export function aroundItem(branch: Branch, twig: Twig): Around {
  const position = Math.max(0, twig.position)
  const tags = tagsOf([...contextOf(branch, [twig])].filter(([index]) => index < position))
  const lead = tags.length === position ? tags.map(([, entry]) => contextCode(entry, TAG_WIDTH)) : ['…,']
  return [lead, branch.outline.entries.length - 1 > position ? ', …' : '']
}
