// The code that V8 is running, and a call's place in it. No source map has touched either, so neither can be wrong.
import { createRequire } from 'node:module'
import { COMPILED } from './calls.js'
import { parseSource, type SourceFile } from './file.js'
import { splitStack } from './split-stack.js'
import { type CallSite, callSiteOf } from './stack.js'

export interface Trace {
  readonly stack: string
  /** The innermost frame in the user's code, as the runner prints it. */
  readonly site: CallSite | undefined
  /** The same frame as V8 has it: the hash of its script, and an offset into that script's text. */
  readonly compiled: { readonly script: string; readonly offset: number } | undefined
}

const traces = new WeakMap<Error, Trace>()

/** V8 shows its own frames only once, when `stack` is first read. So this must be the first to read it. */
export function traceOf(error: Error): Trace {
  const known = traces.get(error)
  if (known) return known
  const { stack, frames } = readStack(error)
  const sites = splitStack(stack).frames.split('\n').map(callSiteOf)
  const index = sites.findIndex(Boolean)
  const frame = sites.length === frames.length ? frames[index] : undefined
  const compiled = frame?.getScriptHash && { script: frame.getScriptHash(), offset: frame.getPosition() }
  const trace = { stack, site: sites[index], compiled }
  traces.set(error, trace)
  return trace
}

/** Listens in on the function with which the runner applies source maps. Node takes that of the error's realm first. */
function readStack(error: Error): { stack: string; frames: readonly NodeJS.CallSite[] } {
  const ofRealm = baseClassOf(error)
  const owner = ofRealm.prepareStackTrace ? ofRealm : Error
  const format = owner.prepareStackTrace
  let frames: readonly NodeJS.CallSite[] = []
  Reflect.set(owner, 'prepareStackTrace', (thrown: Error, given: NodeJS.CallSite[]) => {
    frames = given
    return format ? format(thrown, given) : [thrown, ...given].join('\n    at ')
  })
  try {
    const stack = String(error.stack)
    return { stack, frames }
  } finally {
    Reflect.set(owner, 'prepareStackTrace', format)
  }
}

/** The `Error` of the realm that made the error, such as Jest's sandbox. */
function baseClassOf(error: object): Partial<ErrorConstructor> {
  const prototype = Object.getPrototypeOf(error)
  return Object.getPrototypeOf(prototype) ? baseClassOf(prototype) : (error.constructor as ErrorConstructor)
}

/** The running script that has this hash, or nothing if Node has no inspector or forbids its use. */
export function parseScript(hash: string): SourceFile | undefined {
  try {
    const text = textOfScript(hash)
    return text === undefined ? undefined : parseSource(COMPILED, text)
  } catch {
    return undefined
  }
}

/** A session with its own thread answers at once. Enabling the debugger lists every script, and pauses nothing. */
function textOfScript(hash: string): string | undefined {
  const { Session }: typeof import('node:inspector') = createRequire(__filename)('node:inspector')
  const session = new Session()
  let scriptId = ''
  let text: string | undefined
  session.on('Debugger.scriptParsed', ({ params }) => {
    if (params.hash === hash) scriptId = params.scriptId
  })
  session.connect()
  try {
    session.post('Debugger.enable')
    session.post('Debugger.getScriptSource', { scriptId }, (_, answer) => {
      text = answer?.scriptSource
    })
    return text
  } finally {
    session.disconnect()
  }
}
