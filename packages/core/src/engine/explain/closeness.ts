// Ranks failures, to pick the closest branch of a union or the nearest item of a list.
import { isSame } from '../../values/inspect/predicates.js'
import { similarity } from '../../values/inspect/similarity.js'
import {
  countOf,
  type Entry,
  type Failure,
  isOutline,
  isShallow,
  type Literal,
  ownProblem,
  unwrapped,
} from '../failure.js'
import { LITERAL_DEPTH, readPath } from '../literals.js'
import type { Node } from '../node.js'
import type { Run } from '../run.js'
import { isInstance } from './linked.js'

export interface Closeness {
  /** The value is of the right kind, and fails somewhere inside. */
  readonly isDeep: boolean
  /** For top-level literals such as `type: "box"`: 2 if all agree, 1 if some do, -1 if none does, 0 if there are none. */
  readonly tags: number
  /** Parts that are instances of another class than their patterns are for. */
  readonly wrongClasses: number
  /** Literals that agree, at any depth. */
  readonly literals: number
  readonly mismatches: number
  readonly matchedParts: number
  /** How nearly the literals that disagree are spelt alike. It breaks ties. */
  readonly resemblance: number
}

export function closenessOf(node: Node, value: unknown, failure: Failure, run: Run): Closeness {
  let literals = 0
  let resemblance = 0
  let [tagHits, tagMisses] = [0, 0]
  for (const literal of literalsOf(node, failure, run)) {
    const found = readPath(value, literal.path)
    const agrees = isSame(found, literal.value)
    if (agrees) literals++
    else resemblance += similarity(found, literal.value)
    if (literal.path.length === 1) agrees ? tagHits++ : tagMisses++
  }
  const inner = unwrapped(failure)
  return {
    isDeep: !isShallow(failure),
    tags: tagHits > 0 ? (tagMisses > 0 ? 1 : 2) : tagMisses > 0 ? -1 : 0,
    wrongClasses: isOutline(inner) ? inner.entries.filter(hasWrongClass).length : 0,
    literals,
    mismatches: countOf(failure),
    matchedParts: isOutline(inner) ? inner.entries.filter((entry) => !entry.failure).length : 0,
    resemblance: resemblance - (ownProblem(failure)?.kind === 'type' ? 1 : 0),
  }
}

function hasWrongClass({ failure }: Entry): boolean {
  const problem = failure && ownProblem(failure)
  return problem?.kind === 'type' && isInstance(problem.value)
}

/** The literals of the node, or of its closest branch if it is a union. */
export function literalsOf(node: Node, failure: Failure, run: Run): readonly Literal[] {
  for (let inner: Failure | undefined = failure; inner && isOutline(inner); inner = inner.entries[0]?.failure) {
    if (inner.frame.literals) return inner.frame.literals
    if (inner.frame.style !== 'wrapper') break
  }
  return node.literals(run, LITERAL_DEPTH)
}

/** Negative if `left` is the closer. */
export function compareCloseness(left: Closeness, right: Closeness): number {
  return (
    Number(right.isDeep) - Number(left.isDeep) ||
    right.tags - left.tags ||
    left.wrongClasses - right.wrongClasses ||
    right.literals - left.literals ||
    Math.sign(right.matchedParts) - Math.sign(left.matchedParts) ||
    left.mismatches - right.mismatches ||
    right.matchedParts - left.matchedParts ||
    right.resemblance - left.resemblance
  )
}

/** Whether the value is close enough to be the one that the test meant, and not merely the closest. */
export function isNearMiss({ isDeep, tags, matchedParts }: Closeness): boolean {
  return isDeep && (tags > 0 || (tags === 0 && matchedParts > 0))
}

/** The first of the closest. */
export function closest<Candidate extends { readonly closeness: Closeness }>(
  candidates: readonly Candidate[],
): Candidate | undefined {
  let best = candidates[0]
  for (const candidate of candidates) {
    if (best && compareCloseness(candidate.closeness, best.closeness) < 0) best = candidate
  }
  return best
}
