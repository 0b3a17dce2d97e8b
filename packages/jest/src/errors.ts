// Jest takes its code frame and its annotation from the top frame of an error's stack.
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
  return function framing(value, ...args) {
    const context = this as Context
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
      throw blameCaller(error, framing)
    }
    if (!judged.mismatches || context.promise === undefined) return judged

    const { result, frames } = locate(name, args, judged, origin ?? new Error())
    if (origin) {
      // Once read, its stack keeps the empty message that it had then, and Jest prints the stack.
      const message = result.message()
      origin.stack = `Error: ${message}\n${frames ?? splitStack(origin.stack).frames}`
      return { ...result, message: () => message }
    }
    if (frames && throws) throw failureOf(result, frames)
    if (frames) Promise.resolve().then(() => moveSuppressed(context, result, frames))
    return result
  }
}

/** Jest would make its error after the matcher has returned. A failure of its own has its class, and is counted. */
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

/** Jest keeps the failure of a snapshot for the end of the test. */
function moveSuppressed({ suppressedErrors }: Context, { mismatches }: MatcherResult, frames: string): void {
  const failure = suppressedErrors.find(({ matcherResult }) => matcherResult?.mismatches === mismatches)
  if (failure) failure.stack = withFrames(failure.stack, frames)
}
