import { preview } from '../values/describe.js'
import { isArray, isObject } from '../values/kinds.js'
import { clip, clipMiddle, formatNumber } from '../values/text.js'
import { type Finding, levelsOf } from './findings.js'
import { hintsOf, nearKeyOf } from './hints.js'
import { type Line, note } from './lines.js'
import { detailsOf, isMissing, isUnexpected, safely, shortPath, sidesOf } from './mismatch.js'
import { stringDiff } from './string-diff.js'
import type { Group } from './tree.js'

/** What surrounds a sub-pattern on its lines. */
export interface Setting {
  readonly depth: number
  /** Its key, if the received value belongs under the same one. */
  readonly label: string
  /** The forms that hug it, with its key. */
  readonly before: string
  readonly after: string
  readonly notes: readonly string[]
}

const EXAMPLES = 3
const MAX_NOTES = 10
const NOTE_WIDTH = 240

/** The sub-pattern that failed, and the first few values that failed it. */
export function groupLines({ findings, count }: Group, setting: Setting): Line[] {
  const { depth, before, after, notes } = setting
  const examples = findings.slice(0, count === EXAMPLES + 1 ? count : EXAMPLES)
  const lines: Line[] = []
  const said = new Set<string>()
  const isNews = (text: string): boolean => !said.has(text) && !!said.add(text)
  const hints: string[] = []
  for (const finding of examples) {
    const { problem } = finding
    const [pattern, value] = sidesOf(problem)
    const isWritten = !isUnexpected(problem) || problem.pattern !== undefined
    if (isWritten && isNews(`-${pattern}`))
      lines.push({ sign: '-', depth, code: before + pattern + after, comment: notes.join('; ') })
    lines.push(receivedLine(finding, value, setting))
    const choices = problem.kind === 'union' || problem.kind === 'missing-item' ? choicesOf(finding, pattern) : []
    for (const text of [...choices, ...detailsOf(finding)])
      if (isNews(text)) lines.push(note(clip(text, NOTE_WIDTH), depth))
    hints.push(...(safely(problem.notes) ?? []), ...(safely(() => hintsOf(finding)) ?? []))
    if (finding === examples[0] && problem.target) {
      for (const line of stringDiff(problem.target.value, problem.value))
        lines.push({ ...line, depth: depth + line.depth })
    }
  }
  if (count > examples.length)
    lines.push({ sign: '+', depth, code: '…', comment: `${formatNumber(count - examples.length)} more like this` })
  return [
    ...lines,
    ...hints
      .filter(isNews)
      .slice(0, MAX_NOTES)
      .map((text) => note(clip(text, NOTE_WIDTH), depth)),
  ]
}

/** In a sequence, more could have come next than the one sub-pattern that is marked. */
function choicesOf({ problem, level }: Finding, pattern: string): string[] {
  const expected =
    level?.outline.frame.isPartial && typeof level.entry.step === 'number' ? safely(problem.expected) : undefined
  return expected && expected !== pattern && expected.includes(' or ') ? [`next could come ${expected}`] : []
}

function receivedLine(finding: Finding, value: string, { depth, label, after }: Setting): Line {
  const { problem, level } = finding
  const path = clipMiddle(shortPath(finding), 120)
  if (isMissing(problem)) {
    const nearKey = safely(() => nearKeyOf(problem))
    const holder = problem.kind === 'missing-key' ? ` from ${preview(level?.subject, 60)}` : ''
    const absence = level?.entry.step === undefined ? `${path} has no item for it` : `${path} is missing`
    return { sign: '+', depth, code: '', comment: nearKey ? `${absence}; did you mean ${nearKey}?` : absence + holder }
  }
  const comma = after.endsWith(',') ? ',' : ''
  const item = enclosingItem(finding)
  const where = `${path}${isUnexpected(problem) ? ' is unexpected' : ''}${item ? `, in ${preview(item, 50)}` : ''}`
  return { sign: '+', depth, code: label + value + comma, comment: path === '$' ? undefined : where }
}

/** The record in a list that holds the value: an index alone does not say which one it is. */
function enclosingItem(finding: Finding): unknown {
  const steps = levelsOf(finding).filter(({ entry }) => entry.step !== undefined)
  const item = steps.slice(0, -1).findLast(({ entry }) => typeof entry.step === 'number')?.entry.value
  return safely(() => (isObject(item) && !isArray(item) ? item : undefined))
}
