// What a failure adds to the secrets of its value, and what it may show of them.

import type { Outline, Problem } from '../engine/failure.js'
import { isObject } from '../values/inspect/predicates.js'
import type { ValueAt } from '../values/print/paths.js'
import type { Secrets } from '../values/secrets/secrets.js'
import { levelsOf, type RawMismatch, type RawMismatches, trailOf } from './raw-mismatches.js'

const MAX_SIBLINGS = 100

export const MASKED_MISMATCH = 'A secret in the failing value is masked. Run with PATMA_SECRETS=show to see it.'

/** The pattern may have reached parts that are behind a getter, inside a text, or far down a huge value. */
export function seeMismatches(secrets: Secrets, value: unknown, mismatches: readonly RawMismatch[]): void {
  const outlines = new Set<Outline>()
  for (const mismatch of mismatches) {
    const { problem } = mismatch
    const trail = trailOf(mismatch, value)
    let [at, captured]: (ValueAt | undefined)[] = [undefined, problem.captured]
    for (const [index, { value: stop, level }] of trail.entries()) {
      at = { parent: at, step: trail[index - 1]?.level?.entry.step, value: stop }
      captured ??= level?.entry.captured
      if (!level || outlines.has(level.outline)) continue
      outlines.add(level.outline)
      for (const { step, value } of level.outline.entries.slice(0, MAX_SIBLINGS))
        secrets.seeAt({ parent: at, step, value })
    }
    secrets.seeAt(at as ValueAt)
    if (!captured) continue
    secrets.seeAt(captured)
    // What a password should have been is a password too.
    secrets.seeAt({ ...at, value: problem.target ? problem.target.value : problem.pattern })
  }
  for (const mismatch of mismatches) {
    if (isReference(mismatch)) continue
    const { value: found, pattern, target } = mismatch.problem
    for (const each of [pattern, target?.value]) secrets.seePattern(each)
    if (target?.value && isAimedLiteral(mismatch)) secrets.showCompared(target.value, found)
  }
}

/** Below a `P.ref`, what stands for the pattern is a part of the value. */
function isReference(mismatch: RawMismatch): boolean {
  return !!mismatch.problem.captured || levelsOf(mismatch).some(({ entry }) => entry.captured)
}

/** `{ token: 'abc' }` asks about the token. `P.anywhere('abc')` only came across it. */
function isAimedLiteral(mismatch: RawMismatch): boolean {
  return levelsOf(mismatch).findLast(({ entry }) => entry.step !== undefined)?.outline.frame.style !== 'view'
}

/** A diff of two texts, or of bytes, cuts them up by itself, so it is given them masked. */
export function withTextsMasked({ first, total }: RawMismatches, secrets: Secrets | undefined): RawMismatches {
  return { total, first: first.map((mismatch) => ({ ...mismatch, problem: maskedProblem(mismatch.problem, secrets) })) }
}

export function maskedProblem(original: Problem, secrets: Secrets | undefined): Problem {
  if (!secrets) return original
  const problem = withClue(original, secrets)
  const { pattern, value, target } = problem
  if (!target || !(secrets.holds(value) || secrets.holds(target.value))) return problem
  const detail = (): string => ['they differ in a secret', secrets.clueTo(value) ?? []].flat().join('; ')
  if (isObject(value) && isObject(target.value)) return { ...problem, target: undefined, detail }
  const [found, wanted] = [value, target.value].map((side) => (typeof side === 'string' ? secrets.mask(side) : side))
  const sides = { pattern: pattern === target.value ? wanted : pattern, value: found, target: { value: wanted } }
  return { ...problem, ...sides, ...(found === wanted && { detail }) }
}

/** A leak check, or a key that must not be there, has failed whatever the secret is. */
function withClue(problem: Problem, secrets: Secrets): Problem {
  const isLeak = problem.kind === 'negation' || problem.kind.startsWith('unexpected')
  const clue = isLeak ? undefined : secrets.clueTo(problem.value)
  return clue ? { ...problem, detail: () => [problem.detail?.() ?? [], clue].flat().join('; ') } : problem
}
