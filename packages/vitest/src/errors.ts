// Vitest takes its code frame and its annotation from the top frame of an error's stack. It makes the error after
// the matcher has returned, so the matcher finds the place, and a wrapper around chai's method moves the frame.
import { type AnyMatcher, locate, withFrames } from '@patma/core/internal'
import { chai } from 'vitest'
import { originOf, testOf } from './private-state.js'

interface Attempt {
  readonly assertion: object
  /** After `.resolves`, `.rejects` and `poll`: the only error that shows the call. */
  readonly origin: Error | undefined
  frames?: string | undefined
}

type Method = (this: object, ...args: unknown[]) => unknown

/** Handed from the method to the matcher. A matcher that is used as an asymmetric one gets none. */
let starting: Attempt | undefined

export function withLocations(matcher: AnyMatcher, name: string): AnyMatcher {
  return function (value, ...args) {
    const attempt = starting
    starting = undefined
    // Vitest 3 leaves it out.
    if (attempt) Object.assign(this as object, { assertion: attempt.assertion })
    const judged = matcher.call(this, value, ...args)
    if (!attempt || !judged.mismatches) return judged
    const { result, frames } = locate(name, args, judged, attempt.origin ?? new Error())
    attempt.frames = frames
    return result
  }
}

/** For a matcher that `expect.extend` has just added. */
export function moveFramesOf(name: string): void {
  const methods = chai.Assertion.prototype as unknown as Record<string, Method>
  const method = methods[name] as Method
  methods[name] = function patmaAssertion(...args) {
    const attempt: Attempt = { assertion: this, origin: originOf(this) }
    // `expect.soft` does not throw its failure, but adds it to these.
    const failures = (): readonly unknown[] => testOf(this)?.result?.errors ?? []
    const { length } = failures()
    starting = attempt
    try {
      const outcome = method.apply(this, args)
      if (failures().length > length) move(failures().at(-1), attempt)
      return outcome
    } catch (error) {
      move(error, attempt)
      throw error
    } finally {
      starting = undefined
    }
  }
}

/** As V8 prints it, and as other browsers do. */
const OWN_FRAME = /\n( +at \S*patmaAssertion |patmaAssertion@).*/

function move(thrown: unknown, { origin, frames }: Attempt): void {
  const error = thrown as Error | undefined
  if (typeof error?.stack !== 'string') return
  Reflect.set(error, 'stack', frames ? withFrames(error.stack, frames) : error.stack.replace(OWN_FRAME, ''))
  if (!origin || !frames) return
  // Vitest is about to give the error the stack of its origin.
  let { stack } = error
  Object.defineProperty(error, 'stack', {
    configurable: true,
    get: () => stack,
    set(given: string) {
      stack = withFrames(given, frames)
    },
  })
}
