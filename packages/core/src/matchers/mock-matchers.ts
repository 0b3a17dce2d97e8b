import { blameCaller } from '../engine/errors.js'
import { type Failure, isOutline, NO_FRAME, outline, type Problem, TRANSPARENT } from '../engine/failure.js'
import { otherCallLines } from '../report/calls.js'
import { type Finding, levelsOf } from '../report/findings.js'
import { explanationOf, type MatcherExplanation, negatedReport } from '../report/report.js'
import { preview } from '../values/print/describe.js'
import { below, ROOT } from '../values/print/paths.js'
import { counted, formatNumber } from '../values/print/text.js'
import { contextOf, type MatcherResult, unmatched, wantsColor } from './matcher-context.js'
import { CallSearch, type MockMatcherName } from './mock-calls.js'

/**
 * The matcher for the arguments of any call to a mock.
 * @example
 * const save = vi.fn()
 * save({ id: 7 })
 * expect(save).toHaveBeenCalledWithPattern({ id: Number })
 */
export function toHaveBeenCalledWithPattern(this: unknown, mock: unknown, ...patterns: unknown[]): MatcherResult {
  return judgeCalls('toHaveBeenCalledWithPattern', toHaveBeenCalledWithPattern, this, mock, patterns)
}

/**
 * The matcher for the arguments of a mock's last call.
 * @example
 * const save = vi.fn()
 * save({ id: 7 })
 * expect(save).toHaveBeenLastCalledWithPattern({ id: Number })
 */
export function toHaveBeenLastCalledWithPattern(this: unknown, mock: unknown, ...patterns: unknown[]): MatcherResult {
  return judgeCalls('toHaveBeenLastCalledWithPattern', toHaveBeenLastCalledWithPattern, this, mock, patterns)
}

/**
 * The matcher for the arguments of one call to a mock, counted from 1.
 * @example
 * const save = vi.fn()
 * save({ id: 7 })
 * expect(save).toHaveBeenNthCalledWithPattern(1, { id: Number })
 */
export function toHaveBeenNthCalledWithPattern(
  this: unknown,
  mock: unknown,
  ...args: [nth: number, ...patterns: unknown[]]
): MatcherResult {
  return judgeCalls('toHaveBeenNthCalledWithPattern', toHaveBeenNthCalledWithPattern, this, mock, args)
}

function judgeCalls(
  name: MockMatcherName,
  matcher: (...args: never[]) => unknown,
  self: unknown,
  mock: unknown,
  args: readonly unknown[],
): MatcherResult {
  const context = contextOf(self)
  try {
    const search = new CallSearch(name, context, mock, args)
    const index = search.matching()
    if (index === undefined) return unmatched(() => explainCalls(name, search, args), context)
    const { node, calls, run } = search
    const origin = { at: below(ROOT, index), words: `this is ${callName(index, calls.length, 'one')}` }
    return { pass: true, message: () => negatedReport(node, calls[index], run, wantsColor(context), origin) }
  } catch (error) {
    throw blameCaller(error, matcher)
  }
}

const WHICH = {
  toHaveBeenCalledWithPattern: 'the nearest',
  toHaveBeenLastCalledWithPattern: 'the last',
  toHaveBeenNthCalledWithPattern: 'one',
}

function callName(index: number, count: number, which: string): string {
  return `call ${formatNumber(index + 1)}, ${count === 1 ? 'the only call' : `${which} of ${counted(count, 'call')}`}`
}

function explainCalls(name: MockMatcherName, search: CallSearch, [nth]: readonly unknown[]): MatcherExplanation {
  const { calls, patterns } = search
  const nearest = search.nearest()
  if (!nearest) {
    const call = name === 'toHaveBeenNthCalledWithPattern' ? `call ${formatNumber(nth as number)}` : 'a call'
    const problem: Problem = {
      kind: 'count',
      pattern: patterns,
      value: calls,
      expected: () => `${call} with the arguments ${preview(patterns)}`,
      detail: () => `the mock ${calls.length > 0 ? `has only ${counted(calls.length, 'call')}` : 'was never called'}`,
    }
    return explanationOf(problem, calls)
  }
  const { index, failure } = nearest
  const entry = {
    slot: TRANSPARENT,
    pattern: patterns,
    value: calls[index],
    step: index,
    failure: asArguments(failure),
  }
  const originOf = (finding: Finding): string => {
    const [, position] = levelsOf(finding).flatMap(({ entry }) => entry.step ?? [])
    const argument = typeof position === 'number' ? `argument ${formatNumber(position + 1)} of ` : ''
    return `in ${argument}${callName(index, calls.length, WHICH[name])}`
  }
  return explanationOf(outline({ ...NO_FRAME, style: 'view' }, [entry]) as Failure, calls, {
    originOf,
    appendix: () => otherCallLines(calls, patterns, index),
  })
}

/** The user wrote arguments, and no brackets. The hint for an array, to write `P.each`, would be wrong here. */
function asArguments(failure: Failure): Failure {
  if (!isOutline(failure) || failure.frame.open !== '[') return failure
  const note = failure.frame.noteWith?.('argument')
  return { ...failure, emptyList: undefined, frame: { ...failure.frame, open: '(', close: ')', note, hint: undefined } }
}
