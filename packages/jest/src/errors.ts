// Gives a failure's error the frame of its sub-pattern. Jest takes its code frame and its annotation from the top frame.
import { expect } from '@jest/globals'
import { type AnyMatcher, blameCaller, locate, type MatcherResult, splitStack, withFrames } from '@patma/core/internal'

interface Failure extends Error {
  matcherResult?: Omit<MatcherResult, 'message'> & { readonly message: string }
}

interface Context {
  /** Missing when the matcher is used as an asymmetric one, whose failures nobody reads. */
  readonly promise?: string
  /** After `.resolves` and `.rejects`: the error that Jest will throw, and the only one that shows the call. */
  readonly error?: Error
  readonly suppressedErrors: readonly Failure[]
  dontThrow(): void
}

export function withPatternFrame(matcher: AnyMatcher, name: string): AnyMatcher {
  return function withFrame(value, ...args) {
    const context = Object.assign(this as Context, { hasAdapter: true })
    const { error: origin, dontThrow } = context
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

    const { result, frames } = locate(name, args, judged, origin ?? new Error())
    if (origin) {
      // Jest prints the stack, whose first line is fixed when it is first read. That was before the error had a message.
      const message = result.message()
      origin.stack = `Error: ${message}\n${frames ?? splitStack(origin.stack).frames}`
      return { ...result, message: () => message }
    }
    if (frames && throws) throw failureOf(result, frames)
    if (frames) Promise.resolve().then(() => moveSuppressed(context, result, frames))
    return result
  }
}

/**
 * Jest makes its error after the matcher has returned, too late to change the stack. So this provokes one of Jest's
 * own, which has the right class and counts for `expect.assertions`, and rewrites it.
 */
function failureOf(result: MatcherResult, frames: string): Failure {
  const message = result.message()
  let failure: Failure = new Error()
  try {
    expect(false).toBe(true)
  } catch (error) {
    failure = error as Failure
  }
  return Object.assign(failure, {
    message,
    stack: `Error: ${message}\n${frames}`,
    matcherResult: { ...result, message },
  })
}

/** Jest does not throw a snapshot's failure but keeps it for the end of the test, so its stack can be changed there. */
function moveSuppressed({ suppressedErrors }: Context, { mismatches }: MatcherResult, frames: string): void {
  const failure = suppressedErrors.find(({ matcherResult }) => matcherResult?.mismatches === mismatches)
  if (failure) failure.stack = withFrames(failure.stack, frames)
}
