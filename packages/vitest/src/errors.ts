// Gives a failure's error the frame of its sub-pattern, and the two texts for an editor's diff. Vitest makes that error
// after the matcher has returned, so this takes two wrappers: one around the matcher, which gathers those details, and
// one around chai's method, which calls the matcher and gets the error.
import { type AnyMatcher, deferStack, type Located, locate, withFrames } from '@patma/core/internal'
import { chai } from 'vitest'
import { isPolled, originOf, testOf } from './private-state.js'

/** What the two wrappers share during one call. */
interface Call {
  readonly assertion: object
  readonly origin: Error | undefined
  frames?: Located['frames']
  sides?: { readonly actual: string; readonly expected: string }
}

type Method = (this: object, ...args: unknown[]) => unknown

/** Set by the method for the matcher to take. A matcher that is used as an asymmetric one finds none. */
let pendingCall: Call | undefined

export function wrapMatcher(matcher: AnyMatcher, name: string): AnyMatcher {
  return function (value, ...args) {
    const call = pendingCall
    pendingCall = undefined
    if (!call) return matcher.call(this, value, ...args)
    // Vitest 3 leaves `assertion` out of the context.
    const context = Object.assign(this as object, {
      assertion: call.assertion,
      hidesRunnersDiff: true,
      hasAdapter: true,
    })
    const judged = matcher.call(context, value, ...args)
    if (!judged.mismatches) return judged
    // Vitest reads the stack of a test that is meant to fail, only to throw it away.
    const isShown = !testOf(call.assertion)?.fails
    const located: Located = isShown ? locate(name, args, judged, call.origin ?? new Error()) : { result: judged }
    // Left in the result, they would get a second diff under `expect.soft`, before the error can be told not to show one.
    const { actual, expected, ...result } = located.result
    call.frames = located.frames
    if (actual !== undefined && expected !== undefined) call.sides = { actual, expected }
    return result
  }
}

/** For a matcher that `expect.extend` has just added. */
export function wrapMethod(name: string): void {
  const methods = chai.Assertion.prototype as unknown as Record<string, Method>
  const method = methods[name] as Method
  methods[name] = function patmaAssertion(...args) {
    const call: Call = { assertion: this, origin: originOf(this) }
    // `expect.soft` does not throw its failure, but adds it to these.
    const failures = (): readonly unknown[] => testOf(this)?.result?.errors ?? []
    const { length } = failures()
    pendingCall = call
    try {
      const outcome = method.apply(this, args)
      if (failures().length > length) completeSoft(failures().at(-1) as Error, call)
      return outcome
    } catch (error) {
      completeThrown(error, call, new Error())
      throw error
    } finally {
      pendingCall = undefined
    }
  }
}

/** The method's own line in a stack, as V8 prints it and as other engines do. */
const OWN_FRAME = /^( +at \S*patmaAssertion |patmaAssertion@).*\n/m

/** Vitest takes its code frame and its annotation from the top frame. */
function moved(stack: string, call: Call): string {
  const frames = call.frames?.()
  return frames ? withFrames(stack, frames) : stack.replace(OWN_FRAME, '')
}

function addSides(error: Error, { sides }: Call): void {
  if (sides) Object.assign(error, sides, { showDiff: false })
}

/** Vitest has already made plain data of this error. */
function completeSoft(error: Error, call: Call): void {
  addSides(error, call)
  if (error.stack) error.stack = moved(error.stack, call)
}

/** The error's own stack cannot be kept without reading it, so that of `here`, which the method made, stands in. */
function completeThrown(thrown: unknown, call: Call, here: Error): void {
  const error = thrown as Error | undefined
  if (typeof error?.message !== 'string') return
  addSides(error, call)
  const stack = (): string => {
    const [head, frames] = [`${error.name}: ${error.message}`, call.frames?.()]
    return frames ? `${head}\n${frames}` : moved(String(here.stack), call).replace(/^Error.*/, () => head)
  }
  // After `.resolves`, `.rejects` and `poll`, Vitest is about to give the error the stack of the call.
  const isLater = call.origin || isPolled(call.assertion)
  deferStack(error, stack, isLater ? (given) => moved(given, call) : undefined)
}
