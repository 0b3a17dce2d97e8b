// What a matcher takes from the runner that calls it, and gives back.

import type { Node } from '../engine/node.js'
import { Run, type Tester } from '../engine/run.js'
import { compile } from '../patterns/compile.js'
import type { Mismatch } from '../report/mismatch.js'
import type { MatcherExplanation } from '../report/report.js'
import { once } from '../values/text/once.js'

/** The little that is read from a runner's `this`. Every part may be missing. */
export interface MatcherContext {
  readonly isNot?: boolean | null | undefined
  /** `'resolves'` or `'rejects'`, after those. */
  readonly promise?: string | undefined
  /** Only Vitest has this key. It prints a second diff from `actual` and `expected`, so a result there has neither… */
  readonly soft?: boolean | undefined
  /** …unless its adapter sets this, and turns that diff off. */
  readonly hidesRunnersDiff?: boolean
  /** Set by `patma/jest` and `patma/vitest`, which alone can record for `patma write`. */
  readonly hasAdapter?: boolean
  readonly customTesters?: readonly unknown[] | undefined
  readonly utils?: { readonly EXPECTED_COLOR?: (text: string) => string } | undefined
}

export interface MatcherResult {
  readonly pass: boolean
  message(): string
  readonly mismatches?: readonly Mismatch[]
  readonly omitted?: number
  /** For an editor's diff. They are text, since Jest cannot send every value between workers, and made when first read. */
  readonly actual?: string | undefined
  readonly expected?: string | undefined
}

/** For a matcher that refuses `.not`, and so never has to say why it passed. */
export const PASSED: MatcherResult = { pass: true, message: () => '' }

export function contextOf(self: unknown): MatcherContext {
  return (self ?? {}) as MatcherContext
}

export function testersOf(context: MatcherContext): readonly Tester[] | undefined {
  return context.customTesters as readonly Tester[] | undefined
}

export interface Prepared {
  readonly node: Node
  readonly run: Run
}

/** Checks the pattern, and sets up its match as the runner's context asks. */
export function prepare(pattern: unknown, context: MatcherContext): Prepared {
  const isNegated = Boolean(context.isNot)
  return { node: compile(pattern, isNegated), run: new Run(testersOf(context), isNegated) }
}

export function wantsColor({ utils }: MatcherContext): boolean {
  const env = (globalThis as { process?: { env?: Record<string, string | undefined> } }).process?.env
  // A browser cannot see NO_COLOR, so it must not colour.
  if (!env) return false
  const { NO_COLOR, FORCE_COLOR, FORCE_TTY, CI } = env
  // Runners set FORCE_COLOR for their workers, so the user's NO_COLOR has to come first.
  if (NO_COLOR) return false
  if (FORCE_COLOR !== undefined) return FORCE_COLOR !== '0' && FORCE_COLOR !== 'false'
  // Vitest's workers colour even when its output is piped, which it tells them by an empty FORCE_TTY.
  if (FORCE_TTY === '' && CI === undefined) return false
  return typeof utils?.EXPECTED_COLOR === 'function' && utils.EXPECTED_COLOR('x') !== 'x'
}

export function failed(explanation: MatcherExplanation, context: MatcherContext, footer = ''): MatcherResult {
  const result = {
    pass: false,
    message: () => explanation.report({ color: wantsColor(context) }) + footer,
    get mismatches() {
      return explanation.mismatches
    },
    omitted: explanation.omitted,
  }
  if ('soft' in context && !context.hidesRunnersDiff) return result
  const sides = once(explanation.sides)
  return Object.defineProperties(result, {
    actual: { enumerable: true, configurable: true, get: () => sides()?.actual },
    expected: { enumerable: true, configurable: true, get: () => sides()?.expected },
  })
}

/** The result when nothing matches. Under `.not` that is a pass, and nobody will read why. */
export function unmatched(explain: () => MatcherExplanation, context: MatcherContext): MatcherResult {
  return context.isNot ? { pass: false, message: () => explain().report() } : failed(explain(), context)
}
