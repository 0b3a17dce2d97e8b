import { decide } from '../engine/decide.js'
import { blameCaller } from '../engine/errors.js'
import { Run } from '../engine/run.js'
import { compile } from '../patterns/compile.js'
import { explain, negatedReport } from '../report/report.js'
import { onlyPattern } from './check.js'
import { contextOf, failed, type MatcherResult, testersOf, wantsColor } from './matcher-context.js'

/**
 * The matcher, for any `expect.extend`.
 * @example
 * expect.extend({ toMatchPattern })
 */
export function toMatchPattern(this: unknown, received: unknown, ...pattern: [pattern: unknown]): MatcherResult {
  const context = contextOf(this)
  try {
    const node = compile(onlyPattern(pattern, 'toMatchPattern'))
    const run = new Run(testersOf(context))
    if (decide(node, received, run))
      return { pass: true, message: () => negatedReport(node, received, run, wantsColor(context)) }
    // Under `.not` this is a pass, and nobody will read why.
    if (context.isNot) return { pass: false, message: () => explain(node, received, run).report() }
    return failed(explain(node, received, run), context)
  } catch (error) {
    throw blameCaller(error, toMatchPattern)
  }
}
