// What the command prints. Text from the user's files and values is escaped, so that it commands no terminal.
import { relative } from 'node:path'
import { styleText } from 'node:util'
import { structuredPatch } from 'diff'
import { applyEdits, type CallSite, type Edit, type SourceFile } from '../source/source.entry.js'
import { counted, escapeText, listed } from '../values/print/text.js'
import type { Change, Leftover } from './plan.js'

const styled = (style: Parameters<typeof styleText>[0]) => (text: string) =>
  process.env.NO_COLOR ? text : styleText(style, text)

export const paint = {
  bold: styled('bold'),
  dim: styled('dim'),
  green: styled('green'),
  red: styled('red'),
  yellow: styled('yellow'),
}

const MAX_REASONS = 5

const safe = (line: string): string => line.trimEnd().split('\t').map(escapeText).join('\t')

function headingOf(place: CallSite | undefined, matcher: string): string {
  return `${paint.bold(place ? `${escapeText(relative('.', place.path))}:${place.line}` : 'An unknown place')} ${matcher}`
}

/** Only the lines around the edits are compared, which keeps a long file quick. */
function diffOf({ text }: SourceFile, edits: readonly Edit[]): string[] {
  const lineStart = (offset: number): number => (offset > 0 ? text.lastIndexOf('\n', offset - 1) + 1 : 0)
  const lineEnd = (offset: number): number => text.indexOf('\n', offset) + 1 || text.length
  const start = lineStart(lineStart(Math.min(...edits.map((edit) => edit.start))) - 1)
  const end = lineEnd(lineEnd(Math.max(...edits.map((edit) => edit.end))))
  const after = applyEdits(text.slice(0, end), edits).slice(start)
  return structuredPatch('', '', text.slice(start, end), after, '', '', { context: 1 }).hunks.map(({ lines }) =>
    lines
      .filter((line) => !line.startsWith('\\'))
      .map(painted)
      .join('\n'),
  )
}

function painted(line: string): string {
  const color = line[0] === '+' ? paint.green : line[0] === '-' ? paint.red : paint.dim
  return color(`${line[0]} ${safe(line.slice(1).replace(/^\uFEFF/, ''))}`.trimEnd())
}

export function describeChange(change: Change, runs: number): string {
  const { file, place, matcher, edits, importEdit, notes = [] } = change
  const diff = [...(importEdit ? diffOf(file, [importEdit]) : []), ...diffOf(file, edits)].join(paint.dim('\n  …\n'))
  const remarks = [...new Set(notes.map(({ why }) => why))].map((why) => {
    const paths = new Set(notes.filter((note) => note.why === why).map(({ path }) => path))
    return `${listed([...paths], 'and', 12)}: ${why}`
  })
  if (change.runs < runs) remarks.push(`Only ${change.runs} of the ${runs} runs reached this call`)
  return ['', headingOf(place, matcher), diff, ...remarks.map((remark) => paint.yellow(`  note: ${remark}`))].join('\n')
}

export function describeLeftovers(leftovers: readonly Leftover[]): string {
  const entries = leftovers.flatMap(({ place, matcher, reasons }) => [
    `  ${headingOf(place, matcher)}`,
    ...reasons.slice(0, MAX_REASONS).map((reason) => `    ${safe(reason)}`),
    ...(reasons.length > MAX_REASONS ? [`    and ${counted(reasons.length - MAX_REASONS, 'other')}`] : []),
  ])
  return ['', paint.yellow('Left for you:'), ...entries].join('\n')
}
