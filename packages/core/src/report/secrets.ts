// What a failure adds to the secrets of its value, and what it may show of them.

import type { Outline, Problem } from '../engine/failure.js'
import { formOf } from '../patterns/protocol.js'
import { isObject } from '../values/inspect/predicates.js'
import type { ValueAt } from '../values/print/paths.js'
import { Secrets } from '../values/secrets/secrets.js'
import { type Finding, type Findings, levelsOf, trailOf } from './findings.js'

const MAX_SIBLINGS = 100

/** The pattern may have reached parts that are behind a getter, inside a text, or far down a huge value. */
export function secretsOf(value: unknown, findings: readonly Finding[]): Secrets {
  const secrets = new Secrets().see(value)
  const outlines = new Set<Outline>()
  for (const finding of findings) {
    const trail = trailOf(finding, value)
    let at: ValueAt | undefined
    for (const [index, { value: stop, level }] of trail.entries()) {
      at = { parent: at, step: trail[index - 1]?.level?.entry.step, value: stop }
      if (!level || outlines.has(level.outline)) continue
      outlines.add(level.outline)
      for (const { step, value } of level.outline.entries.slice(0, MAX_SIBLINGS))
        secrets.seeAt({ parent: at, step, value })
    }
    secrets.seeAt(at as ValueAt)
  }
  for (const finding of findings) {
    const { value: text, target } = finding.problem
    if (typeof text === 'string' && typeof target?.value === 'string' && target.value && isAimedLiteral(finding))
      secrets.showCompared(target.value, text)
  }
  return secrets
}

/** `{ token: 'abc' }` asks about the token. `P.anywhere('abc')` only came across it, and `P.ref` has no literal. */
function isAimedLiteral(finding: Finding): boolean {
  const levels = levelsOf(finding)
  const holder = levels.findLast(({ entry }) => entry.step !== undefined)
  const patterns = [finding.problem.pattern, ...levels.map(({ entry }) => entry.pattern)]
  return holder?.outline.frame.style !== 'view' && !patterns.some((pattern) => formOf(pattern)?.name === 'ref')
}

/** A diff of two texts, or of bytes, cuts them up by itself, so it is given them masked. */
export function withTextsMasked({ first, total }: Findings, secrets: Secrets): Findings {
  return { total, first: first.map((finding) => ({ ...finding, problem: maskedProblem(finding.problem, secrets) })) }
}

export function maskedProblem(problem: Problem, secrets: Secrets): Problem {
  const { pattern, value, target } = problem
  if (!target || !(secrets.holds(value) || secrets.holds(target.value))) return problem
  const detail = (): string => 'they differ in a secret'
  if (isObject(value) && isObject(target.value)) return { ...problem, target: undefined, detail }
  const [found, wanted] = [value, target.value].map((side) => (typeof side === 'string' ? secrets.mask(side) : side))
  const sides = { pattern: pattern === target.value ? wanted : pattern, value: found, target: { value: wanted } }
  return { ...problem, ...sides, ...(found === wanted && { detail }) }
}
