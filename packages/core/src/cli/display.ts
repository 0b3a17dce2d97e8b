// What the command prints. Text from the user's files and values is escaped, so that it commands no terminal.
import { relative } from 'node:path'
import chalk from 'chalk'
import { structuredPatch } from 'diff'
import type { CallSite } from '../source/stack.js'
import { counted, escapeText, listed } from '../values/text.js'
import type { Change, Leftover } from './plan.js'
import { textWith } from './save.js'

export const paint = new chalk.Instance({ level: process.env.NO_COLOR ? 0 : chalk.level })

const MAX_REASONS = 5

const safe = (line: string): string =>
  line
    .replace(/^(.)\uFEFF|\r$/g, '$1')
    .split('\t')
    .map(escapeText)
    .join('\t')

function headingOf(place: CallSite | undefined, matcher: string): string {
  return `${paint.bold(place ? `${escapeText(relative('.', place.path))}:${place.line}` : 'An unknown place')} ${matcher}`
}

export function describeChange(change: Change, runs: number): string {
  const { file, place, matcher, notes = [] } = change
  const { hunks } = structuredPatch('', '', file.text, textWith(file, [change]), '', '', { context: 1 })
  const lines = hunks.flatMap((hunk, index) => [
    ...(index > 0 ? [paint.dim('  …')] : []),
    ...hunk.lines
      .filter((line) => !line.startsWith('\\'))
      .map((line) =>
        (line[0] === '+' ? paint.green : line[0] === '-' ? paint.red : paint.dim)(
          `${line[0]} ${safe(line).slice(1)}`.trimEnd(),
        ),
      ),
  ])
  const remarks = [...new Set(notes.map(({ why }) => why))].map((why) => {
    const paths = new Set(notes.filter((note) => note.why === why).map(({ path }) => path))
    return `${listed([...paths], 'and', 12)}: ${why}`
  })
  if (change.runs < runs) remarks.push(`Only ${change.runs} of the ${runs} runs reached this call`)
  return ['', headingOf(place, matcher), ...lines, ...remarks.map((remark) => paint.yellow(`  note: ${remark}`))].join(
    '\n',
  )
}

export function describeLeftovers(leftovers: readonly Leftover[]): string {
  const entries = leftovers.flatMap(({ place, matcher, reasons }) => [
    `  ${headingOf(place, matcher)}`,
    ...reasons.slice(0, MAX_REASONS).map((reason) => `    ${safe(reason)}`),
    ...(reasons.length > MAX_REASONS ? [`    and ${counted(reasons.length - MAX_REASONS, 'other')}`] : []),
  ])
  return ['', paint.yellow('Left for you:'), ...entries].join('\n')
}
