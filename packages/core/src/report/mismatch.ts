import type { Entry, MismatchKind, Problem } from '../engine/failure.js'
import { preview } from '../values/print/describe.js'
import { maskedRepeats, withoutMasking } from '../values/print/masking.js'
import { formatPath, formatPlace, stepsTo } from '../values/print/paths.js'
import { safely } from '../values/print/safely.js'
import { clip, clipMiddle } from '../values/print/text.js'
import type { Secrets } from '../values/secrets/secrets.js'
import { binaryDifference } from './binary-difference.js'
import { type Finding, levelsOf } from './findings.js'
import { invisibleDifference } from './invisible-difference.js'
import { withSteps } from './mismatch-steps.js'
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

export type Previews = readonly [pattern: string, value: string]

/** The pattern and the value on a line each. Long strings are cut to show where they differ. */
export function previewsOf(problem: Problem, width?: number): Previews {
  const { pattern, value, target } = problem
  const excerpts = target && stringExcerpts(target.value, value)
  if (excerpts) return [pattern === target.value ? excerpts[0] : preview(pattern, width), excerpts[1]]
  const isUnreadable = problem.kind === 'error' && value === undefined
  return [preview(pattern, width), isUnreadable ? '[unreadable]' : preview(value, width)]
}

/** What the message says of the problem itself, after what was expected and received. */
export function detailsOf(problem: Problem, sides: Previews): string[] {
  const { detail, target, value } = problem
  const difference =
    target && safely(() => stringDifference(target.value, value) ?? binaryDifference(target.value, value))
  const details = [safely(detail), difference].filter((text) => text !== undefined)
  if (details.length > 0 || isMissing(problem) || isUnexpected(problem)) return details
  const [wanted, found] = sides.map((side) => side.replace(/ \([\d,]+ characters\)/g, ''))
  const looksAlike = wanted === found || (target && preview(target.value) === preview(value))
  return looksAlike && !safely(problem.notes)?.length ? [invisibleDifference(problem)] : []
}

/** The nearest levels that have something to add about every mismatch below them, innermost first. */
export function remarkedEntries(finding: Finding): Entry[] {
  const entries = levelsOf(finding).map(({ entry }) => entry)
  return entries
    .filter(({ remark }) => remark !== undefined)
    .slice(-2)
    .reverse()
}

/** `path` and `received` are for programs, so they alone keep their secrets. */
export function toMismatch(finding: Finding, secrets: Secrets | undefined, origin?: string): Mismatch {
  const problem = maskedProblem(finding.problem, secrets)
  const { kind } = problem
  const noun = kind.endsWith('key') ? 'key' : 'item'
  const sides = previewsOf(problem)
  const expected = isUnexpected(problem) ? `no such ${noun}` : (safely(problem.expected) ?? sides[0])
  const received = isMissing(problem) ? `no such ${noun}` : sides[1]
  const isInEmptyList = levelsOf(finding).some(({ outline }) => outline.emptyList)
  const claim = isMissing(problem)
    ? `${isInEmptyList ? 'the list is empty, and lacks' : `missing ${noun}, expected`} ${expected}`
    : isUnexpected(problem)
      ? `unexpected ${noun}, received ${received}`
      : `expected ${expected}, received ${received}`
  const remarks = remarkedEntries(finding).map(({ remark }) => remark)
  const clauses = [claim, ...detailsOf(problem, sides), ...remarks]
  const message = clip(`${shortPath(finding)}: ${clauses.join('; ')}`, MESSAGE_WIDTH)
  const inPattern = levelsOf(finding).flatMap(({ entry }) => entry.slot.step ?? [])
  const mismatch: Mismatch = {
    kind,
    path: withoutMasking(() => formatPlace(finding.place)),
    patternPath: formatPath(inPattern),
    expected: maskedRepeats(expected),
    received: isMissing(problem) ? received : withoutMasking(() => previewsOf(finding.problem)[1]),
    message: maskedRepeats(origin ? `${message}; ${origin}` : message),
  }
  return withSteps(mismatch, { inValue: stepsTo(finding.place), inPattern })
}
