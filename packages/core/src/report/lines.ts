import { clipMiddle } from '../values/print/text.js'

/** A line of a report's body. `-` is the pattern's side, and `+` the value's. */
export interface Line {
  readonly sign: ' ' | '-' | '+'
  readonly depth: number
  readonly code: string
  readonly comment?: string | undefined
}

export function note(comment: string, depth = 0): Line {
  return { sign: ' ', depth, code: '', comment }
}

type Paint = (text: string) => string

export type Palette = Readonly<Record<Line['sign'] | 'comment', Paint>>

const plain: Paint = (text) => text

const NO_COLOR: Palette = { ' ': plain, '-': plain, '+': plain, comment: plain }

// Four fixed codes are not worth chalk, whose import would add a third to the loading of each test file under Vitest.
const between =
  (open: number, close: number): Paint =>
  (text) =>
    text && `\u001b[${open}m${text}\u001b[${close}m`
const [green, red, reset, dim] = [between(32, 39), between(31, 39), between(0, 0), between(2, 22)]

// Vitest paints a whole message red, so the lines that did not fail have to reset that.
const COLOR: Palette = { ' ': reset, '-': green, '+': red, comment: (text) => reset(dim(text)) }

export function paletteOf(color: boolean): Palette {
  return color ? COLOR : NO_COLOR
}

/** No line of a report's body is longer. */
export const LINE_WIDTH = 120
/** A preview can pass its width by this much, to say how long a string is. */
export const OVERRUN = 22
/** Comments line up, except after code that is longer than this. */
const MAX_COMMENT_COLUMN = 44
const MAX_INDENT = 20
const COMMENT_GAP = '  // '.length

function marginOf({ sign, depth }: Pick<Line, 'sign' | 'depth'>): string {
  return `${sign} ${'  '.repeat(Math.min(depth, MAX_INDENT))}`
}

/** How much code fits on a line at this depth. */
export function roomAt(depth: number): number {
  return LINE_WIDTH - marginOf({ sign: ' ', depth }).length
}

/** The line, with a comment that does not fit beside its code moved below it and wrapped. */
export function fitted(line: Line): Line[] {
  const { sign, depth, comment } = line
  const room = roomAt(depth)
  const code = clipMiddle(line.code, room)
  if (!comment || (code && code.length + COMMENT_GAP + comment.length <= room)) return [{ ...line, code }]
  const pieces = wrapped(comment, room - '// '.length)
  const below = pieces.map((piece): Line => ({ ...note(piece.trimEnd(), depth), sign: code ? ' ' : sign }))
  return code ? [{ sign, depth, code }, ...below] : below
}

/** Breaks at a space if there is one, and never inside a surrogate pair. */
export function wrapped(text: string, width: number): string[] {
  if (text.length <= width) return [text]
  return text.match(new RegExp(`.{1,${width}}(?: |$)|.{1,${width}}(?![\\udc00-\\udfff])`, 'g')) ?? []
}

/** Turns lines that have been `fitted` into text, with their comments lined up. */
export function writeLines(lines: readonly Line[], palette: Palette): string[] {
  const starts = lines.map((line) => marginOf(line) + line.code)
  const widths = starts.filter((_, index) => lines[index]?.code && lines[index].comment).map((start) => start.length)
  const column = Math.max(0, ...widths.filter((width) => width <= MAX_COMMENT_COLUMN))
  return lines.map(({ sign, code, comment }, index) => {
    const start = starts[index] as string
    if (!comment) return palette[sign](start)
    if (!code) return sign === ' ' ? start + palette.comment(`// ${comment}`) : palette[sign](`${start}// ${comment}`)
    const padding = Math.max(0, Math.min(column, LINE_WIDTH - COMMENT_GAP - comment.length) - start.length)
    return `${palette[sign](start)}${' '.repeat(padding + 2)}${palette.comment(`// ${comment}`)}`
  })
}
