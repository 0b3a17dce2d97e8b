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

/** What starts a new line at a depth: the line ending, and then the indentation. */
export type LineBreak = (depth: number) => string

/** The whole of a source, broken over lines as a formatter would. `column` is where its first line starts. */
export function layOut(
  source: Source,
  lineBreak: LineBreak = (depth) => `\n${'  '.repeat(depth)}`,
  column = 0,
): string {
  const measured = measure(source, '', { left: MAX_PARTS })
  const text = write({ ...measured, width: column + measured.width }, 0, lineBreak)
  return withComments(measured, text).join(lineBreak(0))
}

function measure(source: Source, label: string, parts: { left: number }): Measured {
  if (parts.left-- === 0) throw new RangeError('the text would have too many parts')
  if (typeof source === 'string' || 'quoted' in source) {
    const open = label + (typeof source === 'string' ? source : quote(source.quoted))
    return { open, close: '', items: [], width: open.length, above: NO_COMMENTS, beside: NO_COMMENTS }
  }
  if ('label' in source) {
    const { above = NO_COMMENTS, beside = NO_COMMENTS, uncounted = 0 } = source
    const inner = measure(source.source, label + source.label, parts)
    return { ...inner, width: inner.width - uncounted, above, beside }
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

function write(measured: Measured, depth: number, lineBreak: LineBreak): string {
  const fits = measured.items.length === 0 || 2 * depth + measured.width <= LINE_WIDTH
  const lines: string[] = []
  for (const item of measured.items) {
    if (fits) lines.push(write(item, 0, lineBreak))
    else lines.push(...withComments(item, `${write(item, depth + 1, lineBreak)},`))
  }
  if (fits) return onOneLine(measured, lines)
  return [measured.open, ...lines].join(lineBreak(depth + 1)) + lineBreak(depth) + measured.close
}

function withComments({ above, beside }: Measured, text: string): string[] {
  const [first, ...below] = beside
  return [...above, first === undefined ? text : `${text} ${first}`, ...below]
}
