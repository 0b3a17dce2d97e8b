import { onlyPattern } from '../api/check.js'
import { decide } from '../engine/decide.js'
import { blameCaller } from '../engine/errors.js'
import { explain, negatedReport } from '../report/report.js'
import {
  contextOf,
  type MatcherContext,
  type MatcherResult,
  type Prepared,
  prepare,
  unmatched,
  wantsColor,
} from './matcher-context.js'
import { writeAdvice } from './write-advice.js'

/**
 * The matcher, for any `expect.extend`.
 * @example
 * expect.extend({ toMatchPattern })
 */
export function toMatchPattern(this: unknown, received: unknown, ...pattern: [pattern: unknown]): MatcherResult {
  const context = contextOf(this)
  try {
    const only = onlyPattern(pattern, 'toMatchPattern', () => writeAdvice(context))
    return judge(prepare(only, context), received, context)
  } catch (error) {
    throw blameCaller(error, toMatchPattern)
  }
}

export function judge({ node, run }: Prepared, value: unknown, context: MatcherContext): MatcherResult {
  if (!decide(node, value, run)) return unmatched(() => explain(node, value, run), context)
  return { pass: true, message: () => negatedReport(node, value, run, wantsColor(context)) }
}
