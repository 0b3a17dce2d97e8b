import { describe, preview } from '../values/print/describe.js'
import { formatPlace } from '../values/print/paths.js'
import { wholeInline } from '../values/print/source.js'
import { clip, clipMiddle, formatNumber } from '../values/print/text.js'
import type { Finding } from './findings.js'
import { isFullReport } from './full.js'
import { hintsOf, meantKeyOf } from './hints.js'
import { type Line, note, roomAt } from './lines.js'
import { detailsOf, isMissing, isUnexpected, previewsOf, remarkedEntries, safely } from './mismatch.js'
import type { Placement } from './placement.js'
import { laterDifferences, lineDiff } from './string-diff.js'
import type { Group } from './tree.js'
import { briefPath, enclosingItem, isShownByKeys, keyLabel } from './value-location.js'

const EXAMPLES = 3
const MAX_NOTES = 10
const [NOTE_WIDTH, PATH_WIDTH] = [240, 70]
const [NARROWEST, WIDEST] = [30, 80]
/** A preview can pass its width by this much, to say how long a string is. */
const OVERRUN = 22

/** The sub-pattern that failed, and the first few values that failed it. */
export function groupLines(group: Group, placement: Placement): Line[] {
  const { findings, count } = group
  const { depth, before, after, notes, written, shown } = placement
  const examples = findings.slice(0, count === EXAMPLES + 1 || isFullReport() ? count : EXAMPLES)
  const width = Math.max(NARROWEST, Math.min(WIDEST, roomAt(depth) - before.length - after.length - OVERRUN))
  const asNotes = (texts: readonly string[]): Line[] =>
    texts.filter((text) => shown.isNew(group, text)).map((text) => note(clip(text, NOTE_WIDTH), depth))
  const indented = (line: Line): Line => ({ ...line, depth: depth + line.depth })
  const lines: Line[] = []
  const hints: string[] = []
  for (const finding of examples) {
    const { problem } = finding
    const sides = previewsOf(problem, width)
    const [pattern, value] = sides
    const target = finding === examples[0] ? problem.target?.value : undefined
    const diff = lineDiff(target, problem.value)
    // A diff of the lines shows both strings, so they need no `-` and `+` line of their own.
    const isDiffEnough = diff && count === 1 && problem.pattern === target && before === placement.label
    const code = before + pattern + after
    const hasPattern = problem.pattern !== undefined || !(isUnexpected(problem) || problem.only === 'value')
    if (!isDiffEnough) {
      if (hasPattern && !written.has(code)) lines.push({ sign: '-', depth, code, comment: notes.join('; ') })
      written.add(code)
      const received = receivedLine(finding, value, group, placement)
      // A schema can have several issues with one value.
      if (problem.only !== 'pattern' && shown.isNew(group, `${formatPlace(finding.place)} ${received.code} ${code}`))
        lines.push(received)
    }
    if (diff) {
      const comment = `diff of ${briefPath(finding)} ${diff.from}`
      lines.push({ sign: ' ', depth, code: isDiffEnough ? before.trimEnd() : '', comment }, ...diff.lines.map(indented))
    }
    // A note such as "this is a promise" is about the object, so it is made once for all the keys that it lacks.
    const holder = problem.kind === 'missing-key' ? finding.level?.outline : undefined
    const isNew = (text: string): boolean => shown.isNew(holder ?? finding, text)
    const remarks = remarkedEntries(finding).flatMap((entry) =>
      entry.remark && shown.isNew(entry, entry.remark) ? entry.remark : [],
    )
    const details = [...choicesOf(finding, pattern), ...detailsOf(problem, sides).filter(isNew), ...remarks]
    // Two lines that look the same need the reason right below them, even if the first line gave it.
    lines.push(...asNotes(details.filter((text) => pattern === value || !shown.isInHeadline(text))))
    if (!diff) lines.push(...laterDifferences(target, problem.value, width).map(indented))
    const all = [...(safely(problem.notes) ?? []), ...(safely(() => hintsOf(finding)) ?? [])]
    hints.push(...all.filter(isNew))
  }
  if (count > examples.length) lines.push({ sign: '+', depth, code: '…', comment: restOf(group, examples.length) })
  return [...lines, ...asNotes(hints).slice(0, MAX_NOTES)]
}

/** Faults from elsewhere in the pattern are named, since the lines above do not say where they are. */
function restOf({ findings, count, hasGuests }: Group, shown: number): string {
  const rest = findings.slice(shown)
  const named = rest.length > EXAMPLES ? [rest[0], undefined, rest.at(-1)] : rest
  const paths = named.map((finding) => (finding ? clipMiddle(formatPlace(finding.place), PATH_WIDTH) : '…'))
  return `${formatNumber(count - shown)} more like this${hasGuests && paths.length > 0 ? `: ${paths.join(', ')}` : ''}`
}

/** In a sequence, more could have come next than the one sub-pattern that is marked. */
function choicesOf({ problem, level }: Finding, pattern: string): string[] {
  const isInSequence = level?.outline.frame.isPartial && typeof level.entry.step === 'number'
  const hasChoices = isInSequence && (problem.kind === 'union' || problem.kind === 'missing-item')
  const expected = hasChoices ? safely(problem.expected) : undefined
  return expected && expected !== pattern && expected.includes(' or ') ? [`next could come ${expected}`] : []
}

/** One pair of lines for all the keys that an object lacks, when that is most of them. */
export function missingKeysLines(groups: readonly Group[], { depth, shown }: Placement): Line[] {
  const findings = groups.map(({ findings: [first] }) => first as Finding)
  const [{ problem, place, level }] = findings as [Finding]
  const keys = findings.map((finding) => `${finding.level?.entry.slot.label}${preview(finding.problem.pattern, 24)},`)
  const names = findings.map((finding) => `${finding.level?.entry.slot.label}…,`)
  const code = (keys.join(' ').length <= roomAt(depth) ? keys : names).join(' ')
  const objects = Math.max(...groups.map(({ count }) => count))
  const others = objects > 1 ? `, as do ${formatNumber(objects - 1)} more` : ''
  const holder = clipMiddle(formatPlace(place.parent ?? place), PATH_WIDTH)
  const notes = [safely(problem.detail) ?? [], safely(problem.notes) ?? []].flat()
  return [
    { sign: '-', depth, code: clip(code, roomAt(depth)) },
    { sign: '+', depth, code: '', comment: `${holder} lacks these ${formatNumber(keys.length)} keys${others}` },
    ...notes.filter((text) => shown.isNew(level?.outline ?? problem, text)).map((text) => note(text, depth)),
  ]
}

function receivedLine(finding: Finding, value: string, { hasGuests }: Group, placement: Placement): Line {
  const { depth, label, after, shown } = placement
  const path = hasGuests ? clipMiddle(formatPlace(finding.place), PATH_WIDTH) : briefPath(finding)
  if (isMissing(finding.problem) || finding.problem.isAbsent)
    return { sign: '+', depth, code: '', comment: absenceOf(finding, path, placement) }
  const code = (label || keyLabel(finding)) + value + (after.endsWith(',') ? ',' : '')
  const isSurplus = isUnexpected(finding.problem)
  if (path === '$' || (!isSurplus && !hasGuests && isShownByKeys(finding))) return { sign: '+', depth, code }
  const where = path + (isSurplus ? ' is unexpected' : finding.problem.only === 'value' ? ' is out of order' : '')
  const item = safely(() => enclosingItem(finding))
  const isNamed = item && finding.level && shown.isNew(finding.level.outline, item)
  return { sign: '+', depth, code, comment: isNamed ? `${where}, in ${item}` : where }
}

function absenceOf(finding: Finding, path: string, { shown }: Placement): string {
  const { problem, level } = finding
  if (level?.entry.step === undefined) return `${path} has no item for it`
  const meant = safely(() => meantKeyOf(finding))
  if (meant) return `${path} is missing; did you mean ${meant}?`
  // A larger object is left to the context below the diff.
  const whole = problem.kind === 'missing-key' && wholeInline(describe(level.subject, false), 60)
  const holder = whole ? ` from ${whole}` : ''
  return `${path} is missing${shown.isNew(level.outline, holder) ? holder : ''}`
}
