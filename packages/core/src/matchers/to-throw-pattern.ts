import { onlyPattern } from '../api/check.js'
import { blameCaller, errorAbout, PatternError } from '../engine/errors.js'
import type { Problem } from '../engine/failure.js'
import { substring } from '../patterns/forms/strings.js'
import { explanationOf } from '../report/report.js'
import { isError, sourceTextOf } from '../values/inspect/classes.js'
import { type AnyFunction, isPromise, isThenable, tagOf } from '../values/inspect/predicates.js'
import { preview } from '../values/print/describe.js'
import { contextOf, type MatcherContext, type MatcherResult, prepare, unmatched } from './matcher-context.js'
import { judge } from './to-match-pattern.js'
import { writeAdvice } from './write-advice.js'

/** What a function threw, or else returned. */
export interface Outcome {
  readonly isThrown: boolean
  readonly value: unknown
}

/**
 * The matcher for what a function throws, or for the reason after `.rejects`.
 * @example
 * expect(() => JSON.parse('{')).toThrowPattern(SyntaxError)
 */
export function toThrowPattern(this: unknown, received: unknown, ...given: [pattern: unknown]): MatcherResult {
  const context = contextOf(this)
  try {
    const pattern = onlyPattern(given, 'toThrowPattern', () => writeAdvice(context))
    const match = prepare(pattern, context)
    const { isThrown, value } = outcomeOf(received, context)
    if (!isThrown) return unmatched(() => explanationOf(nothingThrown(pattern, value), value), context)
    // The runners' `toThrow` looks for a string anywhere in the message, so a user may expect that here too.
    if (context.isNot && typeof pattern === 'string' && isError(value))
      judge(prepare(substring(pattern), context), value, context)
    return judge(match, value, context)
  } catch (error) {
    throw blameCaller(error, toThrowPattern)
  }
}

/** Calls the function, once. After `.rejects`, the runner has already handed over the reason. */
export function outcomeOf(received: unknown, context: MatcherContext): Outcome {
  if (context.promise === 'rejects') return { isThrown: true, value: received }
  const action = callable(received)
  let value: unknown
  try {
    value = action()
  } catch (thrown) {
    return { isThrown: true, value: thrown }
  }
  if (!isThenable(value)) return { isThrown: false, value }
  // Nobody will wait for it, and its rejection must not bring the test process down.
  if (tagOf(value) === 'Promise') value.then(undefined, () => {})
  return refuse('was given a function that returns a promise', 'Write await expect(fn()).rejects.toThrowPattern(…).')
}

/** What to hand `toThrowPattern` in place of a function that `outcomeOf` has already called. */
export function replayOf({ isThrown, value }: Outcome, context: MatcherContext): unknown {
  if (context.promise === 'rejects') return value
  return () => {
    if (isThrown) throw value
    return value
  }
}

function refuse(reason: string, cure: string): never {
  throw new PatternError(`toThrowPattern ${reason}. ${cure}`)
}

/** Calling a class always throws, and calling a generator runs none of its code. */
function callable(received: unknown): () => unknown {
  if (isPromise(received)) refuse('was given a promise', 'Put .rejects before the matcher, and await it.')
  if (typeof received !== 'function')
    throw errorAbout(
      received,
      () =>
        `toThrowPattern needs a function to call, not ${preview(received, 60)}. Write expect(() => …).toThrowPattern(…).`,
    )
  if (/^class[\s{]/.test(sourceTextOf(received as AnyFunction)))
    refuse('was given a class, which cannot be called', 'Write expect(() => new …).toThrowPattern(…).')
  if (tagOf(received).endsWith('GeneratorFunction'))
    refuse('was given a generator, which a call does not run', 'Pass a function that reads its items.')
  return received as () => unknown
}

function nothingThrown(pattern: unknown, value: unknown): Problem {
  return {
    kind: 'count',
    pattern,
    value,
    expected: () => `${preview(pattern)} to be thrown`,
    detail: () => 'the function returned this, and did not throw',
  }
}
