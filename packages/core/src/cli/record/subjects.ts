// The value that each matcher checks, and its pattern: for `toThrowPattern` what was thrown, and for a mock one call.
import type { MatcherContext } from '../../matchers/matcher-context.js'
import { CallSearch, FIRST_PATTERN, type MockMatcherName } from '../../matchers/mock-calls.js'
import { outcomeOf, replayOf } from '../../matchers/to-throw-pattern.js'
import { dedent, INLINE_MATCHER } from '../../source/shape-literal.js'
import { isError } from '../../values/inspect/classes.js'

export interface Subject {
  readonly value?: unknown
  readonly pattern?: unknown
  /** Why there is no value. */
  readonly obstacle?: string
  /** What to pass if the ordinary matcher runs next. A function under test is replaced, so that it is called only once. */
  readonly received: unknown
}

export const isMockMatcher = (name: string): name is MockMatcherName => name in FIRST_PATTERN

/** A mock matcher with no patterns is not empty: it asks for a call with no arguments. */
export function isEmpty(name: string, args: readonly unknown[]): boolean {
  if (name === INLINE_MATCHER) return dedent(String(args.findLast((arg) => typeof arg === 'string') ?? '')) === ''
  return args.length === 0 && !isMockMatcher(name)
}

export function subjectOf(name: string, context: MatcherContext, received: unknown, args: unknown[]): Subject {
  if (isMockMatcher(name)) {
    const search = new CallSearch(name, context, received, args)
    const index = search.matching() ?? search.nearest()?.index
    if (index === undefined) return { received, obstacle: 'the mock did not get that call. Check the code.' }
    return { received, value: search.calls[index], pattern: search.patterns }
  }
  if (name === INLINE_MATCHER && typeof args[0] === 'string') return { received, value: received }
  if (name !== 'toThrowPattern') return { received, value: received, pattern: args[0] }
  const outcome = outcomeOf(received, context)
  // A nested assertion with no pattern throws a `PatternError`. A pattern written from that error would expect the mistake.
  const ownError =
    isError(outcome.value) && outcome.value.name === 'PatternError'
      ? 'the function threw a PatternError. Fix the pattern inside it first.'
      : undefined
  const obstacle = outcome.isThrown ? ownError : 'the function did not throw. Check the code.'
  return { received: replayOf(outcome, context), value: outcome.value, pattern: args[0], obstacle }
}
