// A bounded diff of long strings. Every line of it is quoted, so the text stays text.
import { type Change, diffLines, diffWordsWithSpace } from 'diff'
import { commonPrefixLength, commonSuffixLength } from '../values/similarity.js'
import { inline } from '../values/source.js'
import { clip, clipMiddle, counted, escapeString, formatNumber } from '../values/text.js'
import { type Line, note } from './lines.js'
import { LONG_STRING, stringExcerpts } from './string-difference.js'

const MAX_INPUT = 20_000
const MAX_EDITS = 200
const MAX_LINES = 14
const MAX_CHANGES_SHOWN = 4
const CONTEXT = 24
const WIDTH = 100

export function stringDiff(expected: unknown, actual: unknown): Line[] {
  if (typeof expected !== 'string' || typeof actual !== 'string') return []
  const isMultiline = (text: string): boolean => text.slice(0, -1).includes('\n')
  const longest = Math.max(expected.length, actual.length)
  if (isMultiline(expected) && isMultiline(actual) && longest > CONTEXT) return lineDiff(expected, actual)
  return longest > LONG_STRING ? wordDiff(expected, actual) : []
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

function lineDiff(expected: string, actual: string): Line[] {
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
      const excerpt = text.length > WIDTH ? stringExcerpts(text, other)?.[0] : undefined
      return { sign, depth: 1, code: excerpt ?? inline({ quoted: text }, WIDTH) }
    }
    const skipped = (count: number, what: string): Line[] =>
      count > 0 ? [{ sign, depth: 1, code: '…', comment: counted(count, what) }] : []
    if (sign !== ' ') return [...texts.slice(0, 4).map(line), ...skipped(texts.length - 4, 'more line')]
    if (index === changes.length - 1 || texts.length <= 3)
      return texts.slice(0, index === changes.length - 1 ? 1 : 3).map(line)
    return [line(texts[0] as string, 0), ...skipped(texts.length - 2, 'equal line'), line(texts.at(-1) as string, 0)]
  })
  const number = expected.slice(0, start).split('\n').length
  const more = lines.length > MAX_LINES || isCut ? [note('later differences are left out', 1)] : []
  return [note(`diff from line ${formatNumber(number)}:`), ...lines.slice(0, MAX_LINES), ...more]
}

function wordDiff(expected: string, actual: string): Line[] {
  const start = Math.max(0, commonPrefixLength(expected, actual) - 2 * CONTEXT)
  const [wanted, found, isCut] = differingParts(expected, actual, start, 2 * CONTEXT)
  const changes = diffWordsWithSpace(wanted, found, { maxEditLength: MAX_EDITS })
  const isShared = (change: Change): boolean => !change.added && !change.removed
  if (!changes?.some((change) => isShared(change) && change.value.trim())) return []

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
  return [note(`[-pattern-]{+received+}: "${text.replaceAll('##[', '#\\u0023[')}"${more}`)]
}
