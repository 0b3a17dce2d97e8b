import { type Bracketed, onOneLine, type Source } from './source.js'
import { quote } from './text.js'

const LINE_WIDTH = 80
/** Text cannot share a subtree, so a small value can stand for more than fits in memory. */
const MAX_PARTS = 2_000_000
const NO_COMMENTS: readonly string[] = []

/** A source read to the end, with the width it would have on one line. */
interface Measured {
  readonly open: string
  readonly close: string
  readonly items: readonly Measured[]
  readonly width: number
  readonly above: readonly string[]
  readonly beside: readonly string[]
}

/** The whole of a source, broken over lines as a formatter would. */
export function layOut(source: Source): string {
  const measured = measure(source, '', { left: MAX_PARTS })
  return withComments(measured, write(measured, ''), '')
}

function measure(source: Source, label: string, parts: { left: number }): Measured {
  if (parts.left-- === 0) throw new RangeError('the text would have too many parts')
  if (typeof source === 'string' || 'quoted' in source) {
    const open = label + (typeof source === 'string' ? source : quote(source.quoted))
    return { open, close: '', items: [], width: open.length, above: NO_COMMENTS, beside: NO_COMMENTS }
  }
  if ('label' in source) {
    const { above = NO_COMMENTS, beside = NO_COMMENTS } = source
    return { ...measure(source.source, label + source.label, parts), above, beside }
  }
  const items: Measured[] = []
  for (const item of source.items()) items.push(measure(item, '', parts))
  return enclose(source, label, items)
}

function hasComments({ above, beside }: Measured): boolean {
  return above.length + beside.length > 0
}

function enclose({ open, close }: Bracketed, label: string, items: readonly Measured[]): Measured {
  const [only] = items
  // A call hugs its only argument: `P.each({` … `})`.
  if (only && items.length === 1 && open.endsWith('(') && !hasComments(only)) {
    const width = label.length + open.length + only.width + close.length
    return { ...only, open: label + open + only.open, close: only.close + close, width }
  }
  const bare = label.length + open.length + close.length + (open.endsWith('{') ? 0 : -2)
  const width = items.reduce((sum, item) => sum + (hasComments(item) ? Number.POSITIVE_INFINITY : item.width + 2), bare)
  return { open: label + open, close, items, width, above: NO_COMMENTS, beside: NO_COMMENTS }
}

function write(measured: Measured, indent: string): string {
  const fits = measured.items.length === 0 || indent.length + measured.width <= LINE_WIDTH
  const inner = fits ? '' : `${indent}  `
  const items: string[] = []
  for (const item of measured.items)
    items.push(fits ? write(item, '') : withComments(item, `${write(item, inner)},`, inner))
  return fits ? onOneLine(measured, items) : `${measured.open}\n${items.join('\n')}\n${indent}${measured.close}`
}

function withComments({ above, beside }: Measured, text: string, indent: string): string {
  const [first, ...below] = beside
  return [...above, first === undefined ? text : `${text} ${first}`, ...below].map((line) => indent + line).join('\n')
}
