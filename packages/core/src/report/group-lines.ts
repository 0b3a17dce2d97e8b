import type { Problem } from '../engine/failure.js'
import { preview } from '../values/print/describe.js'
import { formatPlace } from '../values/print/paths.js'
import { nearestLine } from '../values/text/excerpt.js'
import { safely } from '../values/text/safely.js'
import { clip, formatNumber } from '../values/text/text.js'
import { isFullReport } from './full.js'
import { hintsOf, meantKeyOf } from './hints.js'
import { type Line, note, OVERRUN, roomAt } from './lines.js'
import { detailsOf, isUnexpected, type Previews, previewsOf, remarkedEntries } from './mismatch.js'
import type { Placement } from './placement.js'
import type { RawMismatch } from './raw-mismatches.js'
import { receivedLine } from './received-line.js'
import { laterDifferences, lineDiff } from './string-diff.js'
import type { Group } from './tree.js'
import { briefPath, pathOf } from './value-location.js'

const EXAMPLES = 3
const MAX_NOTES = 10
const NOTE_WIDTH = 240
const LONG_TEXT = 500
const [NARROWEST, WIDEST] = [30, 80]

/** The sub-pattern that failed, and the first few values that failed it. */
export function groupLines(group: Group, placement: Placement): Line[] {
  const { mismatches, count } = group
  const { depth, before, after, notes, written, shown } = placement
  const examples = mismatches.slice(0, count === EXAMPLES + 1 || isFullReport() ? count : EXAMPLES)
  const width = Math.max(NARROWEST, Math.min(WIDEST, roomAt(depth) - before.length - after.length - OVERRUN))
  const asNotes = (texts: readonly string[]): Line[] =>
    texts.filter((text) => shown.isNew(group, text)).map((text) => note(clip(text, NOTE_WIDTH), depth))
  const indented = (line: Line): Line => ({ ...line, depth: depth + line.depth })
  const lines: Line[] = []
  const hints: string[] = []
  for (const mismatch of examples) {
    const { problem } = mismatch
    const sides = previewsOf(mismatch, width)
    const [{ text: pattern }, { text: value }] = sides
    const target = mismatch === examples[0] ? problem.target?.value : undefined
    const diff = safely(() => lineDiff(target, problem.value, shown.diffSize))
    // A diff of the lines shows both strings, so they need no `-` and `+` line of their own.
    const isDiffEnough = diff && count === 1 && problem.pattern === target && before === placement.label
    const code = before + pattern + after
    const hasPattern = problem.pattern !== undefined || !(isUnexpected(problem) || problem.only === 'value')
    if (!isDiffEnough) {
      if (hasPattern && !written.has(code)) lines.push({ sign: '-', depth, code, comment: notes.join('; ') })
      written.add(code)
      const received = receivedLine(mismatch, sides, group, placement)
      // A schema can have several issues with one value.
      if (problem.only !== 'pattern' && shown.isNew(group, `${formatPlace(mismatch.place)} ${received.code} ${code}`))
        lines.push(received)
    }
    if (diff) {
      const comment = `diff of ${briefPath(mismatch)} ${diff.from}`
      lines.push({ sign: ' ', depth, code: isDiffEnough ? before.trimEnd() : '', comment }, ...diff.lines.map(indented))
    }
    // A note such as "this is a promise" is about the object, so it is made once for all the keys that it lacks.
    const holder = problem.kind === 'missing-key' ? mismatch.level?.outline : undefined
    const isNew = (text: string): boolean => shown.isNew(holder ?? mismatch, text)
    const remarks = remarkedEntries(mismatch).flatMap((entry) =>
      entry.remark && shown.isNew(entry, entry.remark) ? entry.remark : [],
    )
    const details = [...choicesOf(mismatch), ...detailsOf(problem, sides, !!diff).filter(isNew), ...remarks]
    // Two lines that look the same need the reason right below them, even if the first line gave it.
    lines.push(...asNotes(details.filter((text) => pattern === value || !shown.inHeadline.includes(text))))
    if (!diff) lines.push(...laterDifferences(target, problem.value, width).map(indented))
    const all = [
      ...wholePatternNote(mismatch, sides),
      ...nearestLineNote(mismatch),
      ...(safely(problem.notes) ?? []),
      ...(safely(() => hintsOf(mismatch)) ?? []),
    ]
    hints.push(...all.filter(isNew))
  }
  if (count > examples.length) lines.push({ sign: '+', depth, code: '…', comment: restOf(group, examples.length) })
  return [...lines, ...asNotes(hints).slice(0, MAX_NOTES)]
}

/** Mismatches from elsewhere in the pattern are named, since the lines above do not say where they are. */
function restOf({ mismatches, count, hasOtherPlaces }: Group, shown: number): string {
  const rest = mismatches.slice(shown)
  const named = rest.length > 2 ? [rest[0], undefined, rest.at(-1)] : rest
  const paths = named.map((mismatch) => (mismatch ? pathOf(mismatch.place) : '…'))
  return `${formatNumber(count - shown)} more like this${hasOtherPlaces && paths.length > 0 ? `: ${paths.join(', ')}` : ''}`
}

/** In a sequence, more could have come next than the one sub-pattern that is marked. */
function choicesOf({ problem }: RawMismatch): string[] {
  const expected = problem.hasChoices && safely(problem.expected)
  return expected ? [`next could come ${expected}`] : []
}

/** A text often has the start of what is looked for, so the end of that must not be cut off. */
function wholePatternNote({ problem }: RawMismatch, [wanted]: Previews): string[] {
  return problem.soughtText && wanted.isCut
    ? [`the pattern is ${preview(problem.pattern, NOTE_WIDTH - 2 * OVERRUN)}`]
    : []
}

/** A diff is laid out several times, and searching a long text once is enough. */
const nearestLines = new WeakMap<Problem, string | undefined>()

/** A shorter text is printed whole below the diff, where its reader can find the line. */
function nearestLineNote({ problem, place }: RawMismatch): string[] {
  const { value, soughtText } = problem
  if (!soughtText || typeof value !== 'string' || value.length <= LONG_TEXT) return []
  if (!nearestLines.has(problem)) nearestLines.set(problem, nearestLine(value, soughtText))
  const line = nearestLines.get(problem)
  return line ? [`${pathOf(place)} ${soughtText.isAtEnd ? 'ends' : 'comes nearest'} at ${line}`] : []
}

/** One pair of lines for all the keys that an object lacks, when that is most of them. */
export function missingKeysLines(groups: readonly Group[], { depth, shown }: Placement): Line[] {
  const mismatches = groups.map(({ mismatches: [first] }) => first as RawMismatch)
  const [{ problem, place, level }] = mismatches as [RawMismatch]
  const keys = mismatches.map(
    (mismatch) => `${mismatch.level?.entry.slot.label}${preview(mismatch.problem.pattern, 24)},`,
  )
  const names = mismatches.map((mismatch) => `${mismatch.level?.entry.slot.label}…,`)
  const code = (keys.join(' ').length <= roomAt(depth) ? keys : names).join(' ')
  const objects = Math.max(...groups.map(({ count }) => count))
  const others = objects > 1 ? `, as do ${formatNumber(objects - 1)} more` : ''
  const holder = pathOf(place.parent ?? place)
  const guesses = mismatches.slice(0, EXAMPLES).flatMap((mismatch) => {
    const meant = safely(() => meantKeyOf(mismatch))
    return meant ? `For ${preview(mismatch.problem.key?.wanted, 40)}, did you mean ${meant}?` : []
  })
  const notes = [safely(problem.detail) ?? [], safely(problem.notes) ?? [], guesses.slice(0, 1)].flat()
  return [
    { sign: '-', depth, code: clip(code, roomAt(depth)) },
    { sign: '+', depth, code: '', comment: `${holder} lacks these ${formatNumber(keys.length)} keys${others}` },
    ...notes.filter((text) => shown.isNew(level?.outline ?? problem, text)).map((text) => note(text, depth)),
  ]
}
