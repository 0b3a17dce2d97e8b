// Gives a failure's error the frame of its sub-pattern. Jest takes its code frame and its annotation from the top frame.
import { expect } from '@jest/globals'
import { type AnyMatcher, blameCaller, deferStack, locate, type MatcherResult, splitStack } from '@patma/core/internal'

interface Failure extends Error {
  matcherResult?: Omit<MatcherResult, 'message'> & { readonly message: string }
}

interface Context {
  /** Missing when the matcher is used as an asymmetric one, whose failures nobody reads. */
  readonly promise?: string
  /** After `.resolves` and `.rejects`: an error that Jest made at the call, which the stack no longer shows. */
  readonly error?: Error
  readonly suppressedErrors: readonly Failure[]
  dontThrow(): void
}

export function withPatternFrame(matcher: AnyMatcher, name: string): AnyMatcher {
  return function withFrame(value, ...args) {
    const context = Object.assign(this as Context, { hasAdapter: true })
    const { dontThrow } = context
    let throws = true
    context.dontThrow = () => {
      throws = false
      dontThrow()
    }
    let judged: MatcherResult
    try {
      judged = matcher.call(context, value, ...args)
    } catch (error) {
      throw blameCaller(error, withFrame)
    }
    if (context.promise === undefined || !judged.mismatches) return judged

    const origin = context.error ?? new Error()
    const { result, frames } = locate(name, args, judged, origin)
    // As in Jest's own errors, the message is that of the moment of reading. `waitFor` adds the DOM to it.
    const stackOf = ({ message }: Error): string =>
      `Error: ${message}\n${frames?.() ?? splitStack(origin.stack).frames.replace(FRAMES_OF_EXPECT, '')}`
    if (throws) throw failureOf(result, stackOf)
    Promise.resolve().then(() => moveSuppressed(context, result, stackOf))
    return result
  }
}

/** The frames above the user's call, which Jest leaves out of its own errors. */
const FRAMES_OF_EXPECT = /^(.*\n){2} +at \S*throwingMatcher .*\n/

/**
 * Jest makes its error after the matcher has returned, too late to change the stack. So this provokes one of Jest's
 * own, which has the right class and counts for `expect.assertions`, and rewrites it.
 */
function failureOf(result: MatcherResult, stackOf: (failure: Error) => string): Failure {
  const message = result.message()
  let failure: Failure = new Error()
  try {
    expect(false).toBeTruthy()
  } catch (error) {
    failure = error as Failure
  }
  deferStack(failure, () => stackOf(failure))
  return Object.assign(failure, { message, matcherResult: { ...result, message } })
}

/** Jest does not throw a snapshot's failure but keeps it for the end of the test, so its stack can be changed there. */
function moveSuppressed(context: Context, { mismatches }: MatcherResult, stackOf: (failure: Error) => string): void {
  const failure = context.suppressedErrors.find(({ matcherResult }) => matcherResult?.mismatches === mismatches)
  if (failure) failure.stack = stackOf(failure)
}
