// The pattern as written, cut down to the way to each failure.

import type { Entry } from '../engine/failure.js'
import { previewOf } from '../values/print/describe.js'
import { below } from '../values/print/paths.js'
import { counted } from '../values/print/text.js'
import { isMissingKey, isMostlyMissing } from './findings.js'
import { groupLines, missingKeysLines } from './group-lines.js'
import { type Line, note } from './lines.js'
import { aroundField, aroundItem, entryCode, labelOf, matchedEntries, TAG_WIDTH, tagsOf } from './matched-entries.js'
import { type Placement, placementAt } from './placement.js'
import type { Branch, Child, Group } from './tree.js'

const CHAIN_WIDTH = 80

export function branchLines(branch: Branch, placement: Placement): Line[] {
  const { open, close, style, note: remark, hint, isPartial } = branch.frame
  const children = [...branch.children.values()]
  const [only] = children
  const notes = remark ? [...placement.notes, remark] : placement.notes
  noteLiterals(branch, children, placement)
  const hugged: Placement = { ...placement, before: placement.before + open, after: close + placement.after, notes }

  if (!open && !close)
    return children.flatMap((child) =>
      childLines(child, child.entry.step === undefined ? hugged : { ...hugged, label: '' }),
    )
  if (style === 'wrapper') return children.flatMap((child) => childLines(child, hugged))
  if (only && children.length === 1 && opensBlock(only)) {
    if (style === 'view') return childLines(only, { ...hugged, label: '' })
    // A sequence is not folded, since the neighbours of its failing item say how far the match got.
    if (!hint && !isPartial) return chainLines(branch, only, hugged)
  }

  const { depth, closingDepth } = placement
  // The `…` for the middle of a very deep path closes no bracket, so no comma comes before what follows it.
  const closing = hugged.after.replace(/^, ?/, '')
  return [
    { sign: ' ', depth, code: hugged.before, comment: notes.join('; ') },
    ...(style === 'items' ? itemLines : fieldLines)(branch, children, placement),
    ...(hint ? [note(hint, depth + 1)] : []),
    ...(closing ? [{ sign: ' ', depth: closingDepth, code: closing } as const] : []),
  ]
}

/** The diff keeps a matching literal such as `ok: true`. The reader then knows that field, so the context can skip it. */
function noteLiterals(branch: Branch, children: readonly Child[], { shown }: Placement): void {
  if (branch.frame.style !== 'fields') return
  for (const [, entry] of tagsOf(branch, [...matchedEntries(branch, children)]))
    if (entry.slot.label && !previewOf(entry.pattern, TAG_WIDTH).isCut)
      shown.whole.add(below(branch.place, entry.step), entry.pattern)
}

/** A level with only one failing entry shares its lines with the next: `{ type: "a", body: {` and `}, … }`. */
function chainLines(branch: Branch, child: Child, placement: Placement): Line[] {
  const { open, style } = branch.frame
  const { depth, notes } = placement
  const [lead, trail] = style === 'items' ? aroundItem(branch, child) : aroundField(branch, child)
  const padding = open.endsWith('{') ? ' ' : ''
  const opening = placement.before + padding + lead.map((code) => `${code} `).join('')
  const label = labelOf(child.entry)
  const next: Placement = { ...placement, label, after: trail + padding + placement.after, notes: [] }
  if (notes.length === 0 && 2 * depth + opening.length + label.length <= CHAIN_WIDTH)
    return childLines(child, { ...next, before: opening + label })
  return [
    { sign: ' ', depth, code: opening.trimEnd(), comment: notes.join('; ') },
    ...childLines(child, { ...next, depth: depth + 1, before: label }),
  ]
}

/** Whether the child is printed with brackets of its own, and not as a `-` and a `+` line. */
function opensBlock({ below }: Child): boolean {
  if (!('children' in below)) return false
  const { style, open } = below.frame
  const inner = [...below.children.values()]
  return style === 'wrapper' || !open ? inner.length === 1 && inner.every(opensBlock) : true
}

function childLines({ below }: Child, placement: Placement): Line[] {
  return 'children' in below ? branchLines(below, placement) : groupLines(below, placement)
}

function entryLines(child: Child, { depth, shown }: Placement): Line[] {
  const label = labelOf(child.entry)
  return childLines(child, { ...placementAt(depth + 1, shown), label, before: label, after: ',' })
}

function matchedLine(entry: Entry, { depth }: Placement): Line {
  return { sign: ' ', depth: depth + 1, code: entryCode(entry) }
}

function foldLine({ frame, outline }: Branch, count: number, { depth }: Placement): Line {
  const noun = outline.entries[0]?.slot.label ? 'key' : frame.open === '[' && !frame.isPartial ? 'item' : 'pattern'
  const verb = frame.isPartial ? '' : count === 1 ? ' matches' : ' match'
  return { sign: ' ', depth: depth + 1, code: '…', comment: counted(count, `other ${noun}`) + verb }
}

/** The failing fields in written order, and a literal or two that identify the object. The rest become `…`. */
function fieldLines(branch: Branch, children: readonly Child[], placement: Placement): Line[] {
  const matched = [...matchedEntries(branch, children)]
  const kept = tagsOf(branch, matched)
  const missing = isMostlyMissing(branch.outline) ? children.filter(({ entry }) => isMissingKey(entry)) : []
  const groups = missing.flatMap(({ below }) => ('findings' in below ? below : []))
  const apart = groups.length > 1 ? children.filter(({ below }) => !groups.includes(below as Group)) : children
  const together = (): Line[] => missingKeysLines(groups, placementAt(placement.depth + 1, placement.shown))
  const rows = [
    ...kept.map(([position, entry]) => ({ position, lines: [matchedLine(entry, placement)] })),
    ...(groups.length > 1 ? [{ position: (missing[0] as Child).position, lines: together() }] : []),
    ...apart.map((child) => ({ position: child.position, lines: entryLines(child, placement) })),
  ]
  const lines = (
    branch.frame.style === 'fields' ? rows.sort((left, right) => left.position - right.position) : rows
  ).flatMap((row) => row.lines)
  return matched.length > kept.length ? [...lines, foldLine(branch, matched.length - kept.length, placement)] : lines
}

/** Failures among their neighbours, with longer runs of other items folded in place. */
function itemLines(branch: Branch, children: readonly Child[], placement: Placement): Line[] {
  const matched = [...matchedEntries(branch, children)]
  const lines: Line[] = []
  let next = 0
  const addMatched = (end: number, keepsFirst: boolean, keepsLast: boolean): void => {
    const start = next
    while (next < matched.length && (matched[next] as [number, Entry])[0] < end) next++
    const entries = matched.slice(start, next).map(([, entry]) => entry)
    const [head, tail] = [entries.slice(0, keepsFirst ? 1 : 0), keepsLast ? entries.slice(-1) : []]
    const folded = entries.length - head.length - tail.length
    const show = (entry: Entry): Line => matchedLine(entry, placement)
    lines.push(
      ...(folded > 1 ? [...head.map(show), foldLine(branch, folded, placement), ...tail.map(show)] : entries.map(show)),
    )
  }
  for (const child of children.toSorted((left, right) => left.position - right.position)) {
    addMatched(child.position, lines.length > 0, true)
    lines.push(...entryLines(child, placement))
  }
  addMatched(Number.POSITIVE_INFINITY, true, false)
  return lines
}
