// A call's place in the code that V8 is running. No source map has touched it, so it cannot be wrong.
import type { Position } from './file.js'
import { splitStack } from './split-stack.js'
import { type CallSite, callSiteOf } from './stack.js'

/** A frame in the user's code. */
export interface Frame {
  /** As the runner prints it. */
  readonly site: CallSite
  readonly compiled: CompiledFrame | undefined
}

export interface CompiledFrame {
  /** The hash of the script, and an offset into its text. */
  readonly script: string
  readonly offset: number
  /** What the runner would print for a frame at another place in that script. */
  siteFor(position: Position): CallSite | undefined
}

type Format = (error: Error, frames: NodeJS.CallSite[]) => string

const traces = new WeakMap<Error, readonly Frame[]>()

/** Innermost first. V8 shows its own frames only when `stack` is first read, so nothing else must have read it. */
export function traceOf(error: Error): readonly Frame[] {
  const known = traces.get(error)
  if (known) return known
  const { stack, frames, format } = readStack(error)
  const lines = splitStack(stack).frames.split('\n')
  const trace = lines.flatMap((line, index) => {
    const site = callSiteOf(line)
    const frame = lines.length === frames.length ? frames[index] : undefined
    return site ? { site, compiled: frame && compiledFrame(frame, (moved) => format(error, [moved])) } : []
  })
  traces.set(error, trace)
  return trace
}

function compiledFrame(frame: NodeJS.CallSite, print: (frame: NodeJS.CallSite) => string): CompiledFrame {
  return {
    script: frame.getScriptHash(),
    offset: frame.getPosition(),
    siteFor({ line, column }) {
      const place = { __proto__: null, getLineNumber: () => line, getColumnNumber: () => column }
      const get = (_: NodeJS.CallSite, key: PropertyKey): unknown =>
        Reflect.get(place, key) ?? Reflect.get(frame, key)?.bind(frame)
      return callSiteOf(print(new Proxy(frame, { get })))
    },
  }
}

const AS_V8_DOES: Format = (error, frames) => [error, ...frames].join('\n    at ')

/** Listens in on the function with which the runner applies source maps. Node takes that of the error's realm first. */
function readStack(error: Error): { stack: string; frames: readonly NodeJS.CallSite[]; format: Format } {
  const ofRealm = baseClassOf(error)
  const owner = ofRealm.prepareStackTrace ? ofRealm : Error
  const original = owner.prepareStackTrace
  const format = original ?? AS_V8_DOES
  let frames: readonly NodeJS.CallSite[] = []
  Reflect.set(owner, 'prepareStackTrace', (thrown: Error, given: NodeJS.CallSite[]) => {
    frames = given
    return format(thrown, given)
  })
  try {
    const stack = String(error.stack)
    return { stack, frames, format }
  } finally {
    Reflect.set(owner, 'prepareStackTrace', original)
  }
}

/** The `Error` of the realm that made the error, such as Jest's sandbox. */
function baseClassOf(error: object): Partial<ErrorConstructor> {
  const prototype = Object.getPrototypeOf(error)
  return Object.getPrototypeOf(prototype) ? baseClassOf(prototype) : (error.constructor as ErrorConstructor)
}
