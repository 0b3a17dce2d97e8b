import { decide, solve } from '../engine/decide.js'
import { capturesOf } from '../engine/env.js'
import { blameCaller, brandClass, PatternError } from '../engine/errors.js'
import { Run } from '../engine/run.js'
import { compile } from '../patterns/compile.js'
import type { Mismatch } from '../report/mismatch.js'
import { type Explanation, explain } from '../report/report.js'
import type { Captures } from '../types/captures.js'
import type { Guarded, IfNarrowable } from '../types/narrow.js'

/**
 * What `check` returns: the captures, or the mismatches and their report.
 * @example
 * const result: CheckResult = check(1, Number)
 */
export type CheckResult<Captured = Record<string, unknown>> =
  { readonly ok: true; readonly captures: Captured } | ({ readonly ok: false } & Explanation)

/**
 * The value does not match. The message is the report.
 * @example
 * expect(() => assertPattern(1, String)).toThrow(PatternMismatchError)
 */
export class PatternMismatchError extends Error {
  constructor(
    report: string,
    /** The first 100. */
    readonly mismatches: readonly Mismatch[] = [],
    /** How many more there are. */
    readonly omitted = 0,
  ) {
    super(report)
  }
}
brandClass(PatternMismatchError, 'PatternMismatchError')

/** The one pattern among the arguments. They are counted, since `undefined` is a valid pattern. */
export function onlyPattern(given: readonly unknown[], usage: string, adviceIfEmpty?: () => string): unknown {
  if (given.length === 1) return given[0]
  const fault = given.length === 0 ? 'no pattern' : `${given.length} patterns`
  const cure =
    given.length > 0
      ? 'To combine several, use P.and or P.or.'
      : `${adviceIfEmpty ? `${adviceIfEmpty()} ` : ''}To match undefined, pass it as the pattern.`
  throw new PatternError(`Bad pattern at $: ${usage} was given ${fault}. It takes one. ${cure}`)
}

function checkPattern(value: unknown, pattern: unknown): CheckResult {
  const node = compile(pattern)
  const run = new Run()
  const env = solve(node, value, run)
  if (env) return { ok: true, captures: capturesOf(env, run) }
  const { mismatches, omitted, report } = explain(node, value, run)
  return { ok: false, mismatches, omitted, report }
}

/**
 * Matches a value, and returns the captures or the mismatches.
 * @example
 * const result = check({ id: '7' }, { id: Number })
 * const text = result.ok ? 'fine' : result.report()
 */
export function check<const P>(value: unknown, ...pattern: [pattern: P]): CheckResult<Captures<P>> {
  try {
    return checkPattern(value, onlyPattern(pattern, 'check')) as CheckResult<Captures<P>>
  } catch (error) {
    throw blameCaller(error, check)
  }
}

/**
 * Whether a value matches. It narrows the value's type when true, and never when false.
 * @example
 * const body: unknown = JSON.parse('{"id":7}')
 * const id = matches(body, { id: Number }) ? body.id : 0
 */
export function matches<Value, const P>(
  value: Value,
  pattern: P & NoInfer<IfNarrowable<Value, P>>,
): value is Value & Guarded<Value, P>
export function matches(value: unknown, pattern: unknown): boolean
export function matches(value: unknown, ...pattern: unknown[]): boolean {
  try {
    return decide(compile(onlyPattern(pattern, 'matches')), value, new Run())
  } catch (error) {
    throw blameCaller(error, matches)
  }
}

/**
 * Returns the captures, or throws `PatternMismatchError` with the report.
 * @example
 * const { id } = assertPattern({ id: 7 }, { id: P.capture('id', Number) })
 */
export function assertPattern<const P>(value: unknown, ...pattern: [pattern: P]): Captures<P> {
  try {
    const result = checkPattern(value, onlyPattern(pattern, 'assertPattern'))
    if (result.ok) return result.captures as Captures<P>
    throw new PatternMismatchError(result.report(), result.mismatches, result.omitted)
  } catch (error) {
    throw blameCaller(error, assertPattern)
  }
}
