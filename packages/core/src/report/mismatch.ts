import type { Entry, MismatchKind, Problem } from '../engine/failure.js'
import { commonPrefixLength } from '../values/inspect/similarity.js'
import { describeItem, previewOf, VALUE_WIDTH } from '../values/print/describe.js'
import { maskedRepeats, withoutMasking } from '../values/print/masking.js'
import { formatPath, formatPlace, stepsTo } from '../values/print/paths.js'
import { safely } from '../values/print/safely.js'
import { cutToFit, type Preview } from '../values/print/source.js'
import { clip, clipMiddle } from '../values/print/text.js'
import type { Secrets } from '../values/secrets/secrets.js'
import { binaryDifference } from './binary-difference.js'
import { type Finding, levelsOf } from './findings.js'
import { invisibleDifference } from './invisible-difference.js'
import { OVERRUN } from './lines.js'
import { withSteps } from './mismatch-steps.js'
import { keysNamedBeside } from './named-keys.js'
import { maskedProblem } from './secrets.js'
import { stringDifference, stringExcerpts } from './string-difference.js'

/**
 * One way in which a value fails a pattern. It is plain strings, so it survives JSON and worker boundaries.
 * @example
 * const result = check({ id: '7' }, { id: Number })
 * const paths = result.ok ? [] : result.mismatches.map((mismatch) => mismatch.path) // ['$.id']
 */
export interface Mismatch {
  readonly kind: MismatchKind
  /** Where in the value, as in `$.users[3].id`. */
  readonly path: string
  /** Where in the pattern, as in `$.users.each().id`. */
  readonly patternPath: string
  readonly expected: string
  readonly received: string
  /** One line that stands alone, and begins with the path. */
  readonly message: string
  /** Where the sub-pattern is written, as `file:line:column`. Only the Jest and Vitest adapters' matchers give it. */
  readonly location?: string
}

const [PATH_WIDTH, MESSAGE_WIDTH] = [240, 900]

export function isMissing({ kind }: Problem): boolean {
  return kind === 'missing-key' || kind === 'missing-item'
}

export function isUnexpected({ kind }: Problem): boolean {
  return kind === 'unexpected-key' || kind === 'unexpected-item'
}

function shortPath({ place }: Finding): string {
  return clipMiddle(formatPlace(place), PATH_WIDTH)
}

export type Previews = readonly [pattern: Preview, value: Preview]

/** The pattern and the value on a line each. Long strings are cut to show where they differ. */
export function previewsOf(finding: Finding, width = VALUE_WIDTH): Previews {
  const { kind, pattern, value, target } = finding.problem
  const [wanted, found] = (target && stringExcerpts(target.value, value))?.map((text) => ({ text, isCut: true })) ?? []
  if (wanted && found) return [pattern === target?.value ? wanted : previewOf(pattern, width), found]
  if (kind === 'error' && value === undefined)
    return [previewOf(pattern, width), { text: '[unreadable]', isCut: false }]
  const named = keysNamedBeside(finding)
  const side = (each: unknown): Preview => (named ? cutToFit(describeItem(each, named), width) : previewOf(each, width))
  return [side(pattern), side(value)]
}

/** What the message says of the problem itself, after what was expected and received. */
export function detailsOf(problem: Problem, sides: Previews, hasDiff = false): string[] {
  const { detail, target, value } = problem
  const difference =
    target && safely(() => stringDifference(target.value, value) ?? binaryDifference(target.value, value))
  const details = [safely(detail), difference].filter((text) => text !== undefined)
  if (details.length > 0 || hasDiff || isMissing(problem) || isUnexpected(problem)) return details
  const isHidden = lookAlike(sides) || (target && lookAlike([previewOf(target.value), previewOf(value)]))
  return isHidden && !safely(problem.notes)?.length ? [invisibleDifference(problem)] : []
}

/** Two previews that are cut may still differ at their ends, where each gives the length of its text. */
function lookAlike([wanted, found]: Previews): boolean {
  const shared = commonPrefixLength(wanted.text, found.text)
  return wanted.text === found.text || (wanted.isCut && found.isCut && shared >= wanted.text.length - OVERRUN)
}

/** The nearest levels that have something to add about every mismatch below them, innermost first. */
export function remarkedEntries(finding: Finding): Entry[] {
  const entries = levelsOf(finding).map(({ entry }) => entry)
  return entries
    .filter(({ remark }) => remark !== undefined)
    .slice(-2)
    .reverse()
}

/** What a mismatch's message says after its path. */
export interface Wording {
  readonly expected: string
  readonly received: string
  readonly claim: string
  /** What follows the claim. */
  readonly clauses: readonly string[]
}

export function wordingOf(finding: Finding, secrets: Secrets | undefined): Wording {
  const problem = maskedProblem(finding.problem, secrets)
  const noun = problem.kind.endsWith('key') ? 'key' : 'item'
  const sides = previewsOf({ ...finding, problem })
  const expected = isUnexpected(problem) ? `no such ${noun}` : (safely(problem.expected) ?? sides[0].text)
  const received = isMissing(problem) ? `no such ${noun}` : sides[1].text
  const isInEmptyList = levelsOf(finding).some(({ outline }) => outline.emptyList)
  const claim = isMissing(problem)
    ? `${isInEmptyList ? 'the list is empty, and lacks' : `missing ${noun}, expected`} ${expected}`
    : isUnexpected(problem)
      ? `unexpected ${noun}, received ${received}`
      : `expected ${expected}, received ${received}`
  const remarks = remarkedEntries(finding).flatMap(({ remark }) => remark ?? [])
  return { expected, received, claim, clauses: [...detailsOf(problem, sides), ...remarks] }
}

function sentenceOf(finding: Finding, { claim, clauses }: Wording): string {
  return `${shortPath(finding)}: ${[claim, ...clauses].join('; ')}`
}

/** None, if the message is so long that it is cut. */
export function clausesInMessage(finding: Finding, wording: Wording): readonly string[] {
  return sentenceOf(finding, wording).length <= MESSAGE_WIDTH ? wording.clauses : []
}

/** `path` and `received` are for programs, so they alone keep their secrets. */
export function toMismatch(finding: Finding, wording: Wording, origin?: string): Mismatch {
  const { problem, place } = finding
  const message = clip(sentenceOf(finding, wording), MESSAGE_WIDTH)
  const inPattern = levelsOf(finding).flatMap(({ entry }) => entry.slot.step ?? [])
  const mismatch: Mismatch = {
    kind: problem.kind,
    path: withoutMasking(() => formatPlace(place)),
    patternPath: formatPath(inPattern),
    expected: maskedRepeats(wording.expected),
    received: isMissing(problem) ? wording.received : withoutMasking(() => previewsOf(finding)[1].text),
    message: maskedRepeats(origin ? `${message}; ${origin}` : message),
  }
  return withSteps(mismatch, { inValue: stepsTo(place), inPattern })
}
