// The pattern as written, cut down to the way to each failure.
import type { Entry } from '../engine/failure.js'
import { preview } from '../values/describe.js'
import { isPrimitive } from '../values/kinds.js'
import { clip, clipMiddle, formatNumber } from '../values/text.js'
import { groupLines, type Setting } from './group-lines.js'
import { type Line, note } from './lines.js'
import type { Branch, Twig } from './tree.js'

const CONTEXT_WIDTH = 60
const MAX_TAGS = 2

export function branchLines(branch: Branch, setting: Setting): Line[] {
  const { open, close, style, note: remark, hint } = branch.frame
  const twigs = [...branch.twigs.values()]
  const [only] = twigs
  const notes = remark ? [...setting.notes, remark] : setting.notes
  const hugged: Setting = { ...setting, before: setting.before + open, after: close + setting.after, notes }

  if (!open && !close) {
    const lines = twigs.flatMap((twig) =>
      twigLines(twig, twig.entry.step === undefined ? hugged : { ...hugged, label: '' }),
    )
    // A schema is one sub-pattern, however many issues it has.
    return lines.filter(
      (line, index) =>
        line.sign !== '-' || lines.findIndex((other) => other.sign === '-' && other.code === line.code) === index,
    )
  }
  if (style === 'wrapper') return twigs.flatMap((twig) => twigLines(twig, hugged))
  if (style === 'view' && only && twigs.length === 1 && opensBlock(only))
    return twigLines(only, { ...hugged, label: '' })

  const { depth } = setting
  const inside = style === 'items' ? itemLines(branch, twigs, depth + 1) : fieldLines(branch, twigs, depth + 1)
  // A level that only leads to a failure folds its matches into its first line, to keep deep reports short.
  const isOnTheWay = style === 'fields' && twigs.every(opensBlock) && inside.at(-1)?.code === '…' && notes.length === 0
  const comment = isOnTheWay ? inside.pop()?.comment : notes.join('; ')
  return [
    { sign: ' ', depth, code: clip(hugged.before, 200), comment },
    ...inside,
    ...(hint ? [note(hint, depth + 1)] : []),
    ...(close ? [{ sign: ' ', depth, code: clip(hugged.after, 160) } as const] : []),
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

function entryLines(twig: Twig, depth: number): Line[] {
  const label = clipMiddle(twig.entry.slot.label, CONTEXT_WIDTH)
  return twigLines(twig, { depth, label, before: label, after: ',', notes: [] })
}

function contextLine({ slot, pattern }: Entry, depth: number): Line {
  return { sign: ' ', depth, code: `${clipMiddle(slot.label, CONTEXT_WIDTH)}${preview(pattern, CONTEXT_WIDTH)},` }
}

function foldLine({ frame }: Branch, count: number, depth: number): Line {
  const verb = frame.isPartial ? '' : count === 1 ? ' matches' : ' match'
  return { sign: ' ', depth, code: '…', comment: `${formatNumber(count)} more${verb}` }
}

/** The entries that failed for no value shown, with their positions. */
function contextOf({ outline }: Branch, twigs: readonly Twig[]): Map<number, Entry> {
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

/** Failures in written order. A literal or two stay, since they say which object this is, and the rest fold. */
function fieldLines(branch: Branch, twigs: readonly Twig[], depth: number): Line[] {
  const context = [...contextOf(branch, twigs)]
  const literals = context.filter(([, { pattern }]) => isPrimitive(pattern) && pattern !== null)
  const kept = context.length <= 4 * MAX_TAGS && literals.length <= MAX_TAGS ? literals : []
  const rows = [
    ...kept.map(([position, entry]) => ({ position, lines: [contextLine(entry, depth)] })),
    ...twigs.map((twig) => ({ position: twig.position, lines: entryLines(twig, depth) })),
  ]
  const lines = (
    branch.frame.style === 'fields' ? rows.sort((left, right) => left.position - right.position) : rows
  ).flatMap((row) => row.lines)
  return context.length > kept.length ? [...lines, foldLine(branch, context.length - kept.length, depth)] : lines
}

/** Failures among their neighbours, with longer runs of other items folded in place. */
function itemLines(branch: Branch, twigs: readonly Twig[], depth: number): Line[] {
  const context = [...contextOf(branch, twigs)]
  const lines: Line[] = []
  let next = 0
  const addContext = (end: number, keepsFirst: boolean, keepsLast: boolean): void => {
    const start = next
    while (next < context.length && (context[next] as [number, Entry])[0] < end) next++
    const entries = context.slice(start, next).map(([, entry]) => entry)
    const [head, tail] = [entries.slice(0, keepsFirst ? 1 : 0), keepsLast ? entries.slice(-1) : []]
    const folded = entries.length - head.length - tail.length
    const show = (entry: Entry): Line => contextLine(entry, depth)
    lines.push(
      ...(folded > 1 ? [...head.map(show), foldLine(branch, folded, depth), ...tail.map(show)] : entries.map(show)),
    )
  }
  for (const twig of twigs.toSorted((left, right) => left.position - right.position)) {
    addContext(twig.position, lines.length > 0, true)
    lines.push(...entryLines(twig, depth))
  }
  addContext(Number.POSITIVE_INFINITY, true, false)
  return lines
}
