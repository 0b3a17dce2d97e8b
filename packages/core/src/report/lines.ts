import chalk from 'chalk'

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

export function paletteOf(color: boolean): Palette {
  if (!color) return { ' ': plain, '-': plain, '+': plain, comment: plain }
  const { green, red, reset } = new chalk.Instance({ level: 1 })
  // Vitest paints a whole message red, so the lines that did not fail have to reset that.
  return { ' ': reset, '-': green, '+': red, comment: reset.dim }
}

/** Comments line up, except after code that is longer than this. */
const MAX_COMMENT_COLUMN = 44

export function writeLines(lines: readonly Line[], palette: Palette): string[] {
  const starts = lines.map(({ sign, depth, code }) => `${sign} ${'  '.repeat(depth)}${code}`)
  const widths = starts.filter((_, index) => lines[index]?.code && lines[index].comment).map((start) => start.length)
  const column = Math.max(0, ...widths.filter((width) => width <= MAX_COMMENT_COLUMN))
  return lines.map(({ sign, code, comment }, index) => {
    const start = starts[index] as string
    if (!comment) return palette[sign](start)
    if (!code) return sign === ' ' ? start + palette.comment(`// ${comment}`) : palette[sign](`${start}// ${comment}`)
    return `${palette[sign](start)}${' '.repeat(Math.max(0, column - start.length) + 2)}${palette.comment(`// ${comment}`)}`
  })
}
