// A bounded diff of long strings. Every line of it is quoted, so the text stays text.
import type { Change } from 'diff'
// Importing the package's index would make every test file under Vitest load some twenty modules.
import { diffLines } from 'diff/lib/diff/line.js'
import { diffWordsWithSpace } from 'diff/lib/diff/word.js'
import { isDomNode } from '../values/inspect/predicates.js'
import { commonPrefixLength, commonSuffixLength } from '../values/inspect/similarity.js'
import { markupLines } from '../values/kinds/scalars.js'
import { masked } from '../values/print/masking.js'
import { inline } from '../values/print/source.js'
import { clip, clipMiddle, counted, escapeString, formatNumber } from '../values/print/text.js'
import { type Line, note } from './lines.js'
import { LONG_STRING, printedEnd, stringExcerpts } from './string-difference.js'

/** The most lines of a diff, and of each change in it. */
export interface DiffSize {
  readonly lines: number
  readonly changedLines: number
}

export const LONG_DIFF: DiffSize = { lines: 36, changedLines: 12 }
export const SHORT_DIFF: DiffSize = { lines: 14, changedLines: 4 }

const MAX_INPUT = 20_000
const MAX_EDITS = 200
const MAX_CHANGES_SHOWN = 4
const CONTEXT = 24
const [WIDTH, MARKUP_WIDTH] = [80, 100]

function isMultiline(text: string): boolean {
  return text.slice(0, -1).includes('\n')
}

/** A diff that stands in for both sides, and the line at which it starts. */
interface LineDiff {
  readonly from: string
  readonly lines: Line[]
}

/** For two texts of several lines, or two DOM nodes whose markup differs. */
export function lineDiff(expected: unknown, actual: unknown, size: DiffSize): LineDiff | undefined {
  if (typeof expected === 'string' && typeof actual === 'string' && isMultiline(expected) && isMultiline(actual))
    return Math.max(expected.length, actual.length) > CONTEXT ? diffOf(expected, actual, textLine, size) : undefined
  if (!isDomNode(expected) || !isDomNode(actual)) return undefined
  const [wanted = '', found = ''] = [expected, actual].map((node) => masked(`${markupLines(node).join('\n')}\n`))
  const isNeeded = isMultiline(wanted) || isMultiline(found) || Math.max(wanted.length, found.length) > WIDTH
  return isNeeded && wanted !== found ? diffOf(wanted, found, markupLine, size) : undefined
}

/** `other` is the line that stands in its place on the other side. A long line is cut to where the two differ. */
type LinePrinter = (text: string, other: string | undefined) => string

const textLine: LinePrinter = (text, other) =>
  (text.length > WIDTH ? stringExcerpts(text, other)?.[0] : undefined) ?? inline({ quoted: text }, WIDTH)

const markupLine: LinePrinter = (text, other = '') => {
  const offset = text.length > MARKUP_WIDTH ? commonPrefixLength(text, other) : 0
  const shown =
    offset > 2 * CONTEXT
      ? `${clip(text, CONTEXT)}${text.slice(offset - CONTEXT).replace(/^[\udc00-\udfff]/, '')}`
      : text
  return clip(shown.trimEnd(), MARKUP_WIDTH)
}

function diffOf(expected: string, actual: string, print: LinePrinter, size: DiffSize): LineDiff {
  const lineStart = (offset: number): number => (offset > 0 ? expected.lastIndexOf('\n', offset - 1) + 1 : 0)
  const differing = lineStart(commonPrefixLength(expected, actual))
  const start = lineStart(differing - 1)
  const [wanted, found, isCut] = differingParts(expected, actual, start, 10 * WIDTH)
  const changes: readonly Pick<Change, 'value' | 'added' | 'removed'>[] = diffLines(wanted, found, {
    maxEditLength: MAX_EDITS,
  }) ?? [
    { value: wanted.slice(differing - start), removed: true, added: false },
    { value: found.slice(differing - start), removed: false, added: true },
  ]
  const lines = changes.flatMap(({ value, added, removed }, index): Line[] => {
    const texts = value.split(/(?<=\n)/)
    const sign = added ? '+' : removed ? '-' : ' '
    const line = (text: string, offset: number): Line => {
      const other =
        sign === ' ' ? undefined : changes[index + (removed ? 1 : -1)]?.value.split(/(?<=\n)/, offset + 1)[offset]
      return { sign, depth: 1, code: print(text, other) }
    }
    const skipped = (count: number, what: string): Line[] =>
      count > 0 ? [{ sign, depth: 1, code: '…', comment: counted(count, what) }] : []
    if (sign !== ' ')
      return [...texts.slice(0, size.changedLines).map(line), ...skipped(texts.length - size.changedLines, 'more line')]
    if (index === changes.length - 1 || texts.length <= 3)
      return texts.slice(0, index === changes.length - 1 ? 1 : 3).map(line)
    return [line(texts[0] as string, 0), ...skipped(texts.length - 2, 'equal line'), line(texts.at(-1) as string, 0)]
  })
  const number = expected.slice(0, start).split('\n').length
  const more = lines.length > size.lines || isCut ? [note('later differences are left out', 1)] : []
  return { from: `from line ${formatNumber(number)}`, lines: [...lines.slice(0, size.lines), ...more] }
}

/** The parts of both strings from `start` to a little after their last difference, as far as is worth diffing. */
function differingParts(
  expected: string,
  actual: string,
  start: number,
  after: number,
): [string, string, isCut: boolean] {
  const suffix = Math.max(0, commonSuffixLength(expected, actual, commonPrefixLength(expected, actual)) - after)
  const part = (text: string): string => text.slice(start, Math.min(text.length - suffix, start + MAX_INPUT))
  return [part(expected), part(actual), Math.max(expected.length, actual.length) - suffix > start + MAX_INPUT]
}

/** For two long strings: the words that differ after the part of them that a report prints. */
export function laterDifferences(expected: unknown, actual: unknown, width: number): Line[] {
  if (typeof expected !== 'string' || typeof actual !== 'string') return []
  if (Math.max(expected.length, actual.length) <= LONG_STRING) return []
  const first = commonPrefixLength(expected, actual)
  const start = Math.max(0, first - 2 * CONTEXT)
  const [wanted, found, isCut] = differingParts(expected, actual, start, 2 * CONTEXT)
  const changes = diffWordsWithSpace(wanted, found, { maxEditLength: MAX_EDITS })
  if (!changes?.some((change) => isShared(change) && change.value.trim())) return []

  const unseen = printedEnd(first, width) - start
  let [inWanted, inFound, resumeAt] = [0, 0, 0]
  for (const [index, change] of changes.entries()) {
    if (isShared(change)) resumeAt = index
    if (!change.added) inWanted += change.value.length
    if (!change.removed) inFound += change.value.length
    if (!isShared(change) && Math.max(inWanted, inFound) > unseen) return [wordsNote(changes.slice(resumeAt), isCut)]
  }
  return []
}

function isShared(change: Change): boolean {
  return !change.added && !change.removed
}

function wordsNote(changes: readonly Change[], isCut: boolean): Line {
  let edits = 0
  let text = ''
  for (const [index, change] of changes.entries()) {
    if (!isShared(change) && ++edits > 2 * MAX_CHANGES_SHOWN) break
    const words = escapeString(change.value)
    if (!isShared(change))
      text += change.added ? `{+${clipMiddle(words, 2 * CONTEXT)}+}` : `[-${clipMiddle(words, 2 * CONTEXT)}-]`
    else if (index === 0)
      text += words.length > CONTEXT ? `…${words.slice(-CONTEXT).replace(/^[\udc00-\udfff]/, '')}` : words
    else text += index === changes.length - 1 ? clip(words, CONTEXT) : clipMiddle(words, 2 * CONTEXT)
  }
  const more = edits > 2 * MAX_CHANGES_SHOWN || isCut ? ', and more' : ''
  return note(`further on, [-pattern-]{+received+}: "${text.replaceAll('##[', '#\\u0023[')}"${more}`)
}
