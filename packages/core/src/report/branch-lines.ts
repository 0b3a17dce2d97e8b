// The pattern as written, cut down to the way to each failure.
import type { Entry } from '../engine/failure.js'
import { counted } from '../values/text.js'
import { groupLines } from './group-lines.js'
import { type Line, note } from './lines.js'
import { aroundField, aroundItem, contextCode, contextOf, labelOf, tagsOf } from './matched-entries.js'
import { type Setting, settingAt } from './placement.js'
import type { Branch, Twig } from './tree.js'

const CHAIN_WIDTH = 80

export function branchLines(branch: Branch, setting: Setting): Line[] {
  const { open, close, style, note: remark, hint, isPartial } = branch.frame
  const twigs = [...branch.twigs.values()]
  const [only] = twigs
  const notes = remark ? [...setting.notes, remark] : setting.notes
  const hugged: Setting = { ...setting, before: setting.before + open, after: close + setting.after, notes }

  if (!open && !close)
    return twigs.flatMap((twig) => twigLines(twig, twig.entry.step === undefined ? hugged : { ...hugged, label: '' }))
  if (style === 'wrapper') return twigs.flatMap((twig) => twigLines(twig, hugged))
  if (only && twigs.length === 1 && opensBlock(only)) {
    if (style === 'view') return twigLines(only, { ...hugged, label: '' })
    // In a sequence, the neighbours say how far the match got.
    if (!hint && !isPartial) return chainLines(branch, only, hugged)
  }

  const { depth, closingDepth } = setting
  // The stand-in for levels left out has no bracket of its own to close.
  const closing = hugged.after.replace(/^, ?/, '')
  return [
    { sign: ' ', depth, code: hugged.before, comment: notes.join('; ') },
    ...(style === 'items' ? itemLines : fieldLines)(branch, twigs, setting),
    ...(hint ? [note(hint, depth + 1)] : []),
    ...(closing ? [{ sign: ' ', depth: closingDepth, code: closing } as const] : []),
  ]
}

/** A level with one way through it shares its lines with the next: `{ type: "a", body: {` and `}, … }`. */
function chainLines(branch: Branch, twig: Twig, setting: Setting): Line[] {
  const { open, style } = branch.frame
  const { depth, notes } = setting
  const [lead, trail] = style === 'items' ? aroundItem(branch, twig) : aroundField(branch, twig)
  const padding = open.endsWith('{') ? ' ' : ''
  const opening = setting.before + padding + lead.map((code) => `${code} `).join('')
  const label = labelOf(twig.entry)
  const next: Setting = { ...setting, label, after: trail + padding + setting.after, notes: [] }
  if (notes.length === 0 && 2 * depth + opening.length + label.length <= CHAIN_WIDTH)
    return twigLines(twig, { ...next, before: opening + label })
  return [
    { sign: ' ', depth, code: opening.trimEnd(), comment: notes.join('; ') },
    ...twigLines(twig, { ...next, depth: depth + 1, before: label }),
  ]
}

function opensBlock({ below }: Twig): boolean {
  if (!('twigs' in below)) return false
  const { style, open } = below.frame
  const inner = [...below.twigs.values()]
  return style === 'wrapper' || !open ? inner.length === 1 && inner.every(opensBlock) : true
}

function twigLines({ below }: Twig, setting: Setting): Line[] {
  return 'twigs' in below ? branchLines(below, setting) : groupLines(below, setting)
}

function entryLines(twig: Twig, { depth, said }: Setting): Line[] {
  const label = labelOf(twig.entry)
  return twigLines(twig, { ...settingAt(depth + 1, said), label, before: label, after: ',' })
}

function contextLine(entry: Entry, { depth }: Setting): Line {
  return { sign: ' ', depth: depth + 1, code: contextCode(entry) }
}

function foldLine({ frame, outline }: Branch, count: number, { depth }: Setting): Line {
  const noun = outline.entries[0]?.slot.label ? 'key' : frame.open === '[' && !frame.isPartial ? 'item' : 'pattern'
  const verb = frame.isPartial ? '' : count === 1 ? ' matches' : ' match'
  return { sign: ' ', depth: depth + 1, code: '…', comment: counted(count, `other ${noun}`) + verb }
}

/** Failures in written order, with the tags. The rest fold. */
function fieldLines(branch: Branch, twigs: readonly Twig[], setting: Setting): Line[] {
  const context = [...contextOf(branch, twigs)]
  const kept = tagsOf(context)
  const rows = [
    ...kept.map(([position, entry]) => ({ position, lines: [contextLine(entry, setting)] })),
    ...twigs.map((twig) => ({ position: twig.position, lines: entryLines(twig, setting) })),
  ]
  const lines = (
    branch.frame.style === 'fields' ? rows.sort((left, right) => left.position - right.position) : rows
  ).flatMap((row) => row.lines)
  return context.length > kept.length ? [...lines, foldLine(branch, context.length - kept.length, setting)] : lines
}

/** Failures among their neighbours, with longer runs of other items folded in place. */
function itemLines(branch: Branch, twigs: readonly Twig[], setting: Setting): Line[] {
  const context = [...contextOf(branch, twigs)]
  const lines: Line[] = []
  let next = 0
  const addContext = (end: number, keepsFirst: boolean, keepsLast: boolean): void => {
    const start = next
    while (next < context.length && (context[next] as [number, Entry])[0] < end) next++
    const entries = context.slice(start, next).map(([, entry]) => entry)
    const [head, tail] = [entries.slice(0, keepsFirst ? 1 : 0), keepsLast ? entries.slice(-1) : []]
    const folded = entries.length - head.length - tail.length
    const show = (entry: Entry): Line => contextLine(entry, setting)
    lines.push(
      ...(folded > 1 ? [...head.map(show), foldLine(branch, folded, setting), ...tail.map(show)] : entries.map(show)),
    )
  }
  for (const twig of twigs.toSorted((left, right) => left.position - right.position)) {
    addContext(twig.position, lines.length > 0, true)
    lines.push(...entryLines(twig, setting))
  }
  addContext(Number.POSITIVE_INFINITY, true, false)
  return lines
}
