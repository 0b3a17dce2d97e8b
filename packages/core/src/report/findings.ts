import {
  countOf,
  type Entry,
  type Failure,
  isOutline,
  type Outline,
  ownProblem,
  type Problem,
  unwrapped,
} from '../engine/failure.js'
import { storedField } from '../values/inspect/keys.js'
import { isPrimitive } from '../values/inspect/predicates.js'
import { below, type Place, ROOT } from '../values/print/paths.js'

/** One level on the way from the root to a problem. */
export interface Level {
  readonly outer: Level | undefined
  readonly outline: Outline
  readonly entry: Entry
  /** The value that the outline is about. */
  readonly subject: unknown
}

/** A problem, with where it is. */
export interface Finding {
  readonly problem: Problem
  readonly level: Level | undefined
  readonly place: Place
  /** How many failed in just this way, itself included. */
  readonly times: number
  /** It is inside a linked instance, such as a parser's token, and a missing or surplus item is likely to be its cause. */
  readonly isSideEffect?: boolean
}

export interface Findings {
  readonly first: readonly Finding[]
  readonly total: number
}

const MAX_KEPT = 1000
const MAX_VISITS = 5_000_000

interface Pending extends Omit<Finding, 'problem'> {
  readonly failure: Failure
  readonly subject: unknown
}

/** The mismatches in written order, but those in linked instances last. An object that is reached by several paths is reported at the first. */
export function findingsOf(root: Failure, value: unknown): Findings {
  return collect(root, value, (failure) => (countOf(failure) > 0 ? failure : undefined))
}

/** What the diff shows: the mismatches, but an empty list as one fault, and a swap by both of its ends. */
export function faultsOf(root: Failure, value: unknown): Findings {
  return collect(root, value, (failure) => (isOutline(failure) && failure.emptyList) || failure)
}

function collect(root: Failure, value: unknown, view: (failure: Failure) => Failure | undefined): Findings {
  const first: Finding[] = []
  const reported = new Set<object>()
  const pending: Pending[] = [
    { failure: root, level: undefined, place: ROOT, times: 1, subject: value, isSideEffect: false },
  ]
  let total = 0
  const linked: Pending[] = []
  let [nextLinked, hasStrayItem] = [0, false]
  for (let visits = 0; visits < MAX_VISITS; visits++) {
    const next = pending.pop() ?? (nextLinked < linked.length ? linked[nextLinked++] : undefined)
    if (!next) break
    const { failure: found, level, place, times, subject } = next
    const isSideEffect = next.isSideEffect ?? hasStrayItem
    const failure = view(found)
    if (!failure) continue
    if (level?.entry.step !== undefined && !isPrimitive(subject)) {
      const inner = unwrapped(found)
      const identity = isOutline(inner) ? inner.entries : inner
      if (reported.has(identity)) continue
      reported.add(identity)
    }
    if (!isOutline(failure)) {
      total += times * countOf(failure)
      if (first.length < MAX_KEPT) first.push({ problem: failure, level, place, times, isSideEffect })
      hasStrayItem ||= failure.kind === 'missing-item' || failure.kind === 'unexpected-item'
      continue
    }
    total += times * failure.unlisted
    const inside: Pending[] = []
    for (const entry of failure.entries) {
      if (!entry.failure) continue
      const each = {
        failure: entry.failure,
        level: { outer: level, outline: failure, entry, subject },
        place: below(place, entry.step),
        times: times * (1 + (entry.alike ?? 0)),
        subject: 'value' in entry ? entry.value : subject,
      }
      if (isOutline(entry.failure) && entry.failure.frame.isLinked) linked.push(each)
      else inside.push({ ...each, isSideEffect })
    }
    while (inside.length > 0) pending.push(inside.pop() as Pending)
  }
  // What is plainly wrong comes before what could not be told.
  return {
    first: first.sort((left, right) => Number(!!left.problem.isUnknown) - Number(!!right.problem.isUnknown)),
    total,
  }
}

/** Outermost first. */
export function levelsOf(finding: Finding): Level[] {
  const levels: Level[] = []
  for (let { level } = finding; level; level = level.outer) levels.push(level)
  return levels.reverse()
}

/** A value on the way to a problem, and the level of the pattern that looked at it. The failing value has no level. */
export interface Stop {
  readonly value: unknown
  readonly place: Place
  readonly level?: Level
}

/** From the root to the failing value. */
export function trailOf(finding: Finding, root: unknown): Stop[] {
  const trail: Stop[] = []
  let [value, place] = [root, ROOT]
  for (const level of levelsOf(finding)) {
    trail.push({ value, place, level })
    const { entry } = level
    if ('value' in entry) value = entry.value
    else if (entry.step !== undefined)
      value = typeof entry.step === 'object' ? undefined : storedField(value, entry.step)
    place = below(place, entry.step)
  }
  return [...trail, { value: finding.problem.value, place }]
}

export function isMissingKey({ failure }: Entry): boolean {
  return !!failure && ownProblem(failure)?.kind === 'missing-key'
}

/** An object that lacks most of the pattern's keys is likely to be another thing altogether, such as an error body. */
export function isMostlyMissing({ entries }: Outline): boolean {
  const missing = entries.filter(isMissingKey).length
  return missing > 1 && 2 * missing > entries.filter(({ slot }) => slot.path).length
}
