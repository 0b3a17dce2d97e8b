// Has V8's debugger stop at chosen places in the user's scripts, and hands over the scopes that are in force there.
import type { Debugger } from 'node:inspector'
import { SourceMap, type SourceMapPayload } from 'node:module'
import { isAbsolute, normalize } from 'node:path'
import { fileURLToPath } from 'node:url'
import { isUsersFile, type SourceFile } from '../../source/source.entry.js'
import { ask, session } from './session.js'

/** The variables of a block, a function or a module, by the names that they have in the compiled code. */
export type Scope = object

/** A place in the compiled code at which the debugger can stop. `offset` is that of its source. */
export interface Stop {
  readonly location: Debugger.BreakLocation
  readonly offset: number
}

export interface Script {
  readonly path: string
  readonly code: string
  /** In the order of the compiled code. There are none if it cannot be traced back to the file. */
  stopsFor(file: SourceFile): Stop[]
}

/** What the runner has for the test file that is running. */
export interface Host {
  /** Its global object. */
  readonly realm: object
  readonly sourceMapOf: ((path: string) => object | undefined) | undefined
}

/** The debugger hands objects over only within a realm, so for a moment the test's global object has this key. */
const HAND_OVER = 'patma.scope'

export class Scripts {
  private readonly handlers = new Map<string, (scopes: readonly Scope[]) => boolean>()

  /** Calls back for each script of the user's, before it runs unless it has been loaded already. */
  constructor(
    public host: Host,
    onScript: (script: Script, scripts: Scripts) => void,
  ) {
    session().on('Debugger.scriptParsed', ({ params }) => {
      try {
        const script = this.scriptOf(params)
        if (script) onScript(script, this)
      } catch {
        // As with a source map that is not JSON. The file's variables then count as unread.
      }
    })
    session().on('Debugger.paused', ({ params }) => this.onPause(params))
    ask('Debugger.enable', { maxScriptsCacheSize: 0 })
  }

  /** `onStop` gets the scopes from the innermost out, and says whether to stop there again. */
  stopAt({ location }: Stop, onStop: (scopes: readonly Scope[]) => boolean): boolean {
    const set = ask<Debugger.SetBreakpointReturnType>('Debugger.setBreakpoint', { location })
    if (set) this.handlers.set(set.breakpointId, onStop)
    return !!set
  }

  private onPause({ hitBreakpoints = [], callFrames }: Debugger.PausedEventDataType): void {
    const start = process.uptime()
    const breakpointId = hitBreakpoints.find((id) => this.handlers.has(id))
    const onStop = this.handlers.get(breakpointId ?? '')
    if (onStop && !onStop(this.scopesOf(callFrames[0] as Debugger.CallFrame)))
      ask('Debugger.removeBreakpoint', { breakpointId })
    // A time that a variable holds here must not equal, by chance, one that the code reads from the clock next.
    while (process.uptime() - start < 0.001);
    // A `debugger` statement stops too, and the session of a person who is debugging decides when that ends.
    if (onStop) ask('Debugger.resume')
  }

  private scopesOf({ scopeChain }: Debugger.CallFrame): Scope[] {
    const scopes: Scope[] = []
    const key = Symbol.for(HAND_OVER)
    const [first, ...others] = scopeChain.filter(({ type }) => type !== 'global').map(({ object }) => object.objectId)
    Reflect.set(this.host.realm, key, scopes)
    ask('Runtime.callFunctionOn', {
      objectId: first,
      arguments: others.map((objectId) => ({ objectId })),
      functionDeclaration: `function (...outer) { globalThis[Symbol.for('${HAND_OVER}')].push(this, ...outer) }`,
      silent: true,
    })
    Reflect.deleteProperty(this.host.realm, key)
    return scopes
  }

  private scriptOf({ scriptId, url, sourceMapURL }: Debugger.ScriptParsedEventDataType): Script | undefined {
    if (url.includes('node_modules')) return undefined
    const path = pathOf(url)
    if (!path || !isUsersFile(path)) return undefined
    const code = ask<Debugger.GetScriptSourceReturnType>('Debugger.getScriptSource', { scriptId })?.scriptSource ?? ''
    const stopsFor = (file: SourceFile): Stop[] => {
      const offsetOf =
        untransformed(code, file) ?? bySourceMap(inlineMap(sourceMapURL) ?? this.host.sourceMapOf?.(path), file)
      return (offsetOf ? this.locationsIn(scriptId) : []).flatMap((location) => {
        const offset = offsetOf?.(location.lineNumber, location.columnNumber ?? 0)
        return offset === undefined ? [] : { location, offset }
      })
    }
    return { path, code, stopsFor }
  }

  /** V8 gives a thousand at a time. */
  private locationsIn(scriptId: string, lineNumber = 0, columnNumber = 0): Debugger.BreakLocation[] {
    const start = { scriptId, lineNumber, columnNumber }
    const { locations = [] } =
      ask<Debugger.GetPossibleBreakpointsReturnType>('Debugger.getPossibleBreakpoints', { start }) ?? {}
    const last = locations.length < 1000 ? undefined : locations.at(-1)
    return last
      ? [...locations, ...this.locationsIn(scriptId, last.lineNumber, (last.columnNumber ?? 0) + 1)]
      : locations
  }
}

function pathOf(url: string): string | undefined {
  try {
    const path = url.startsWith('file:') ? fileURLToPath(url) : url
    return isAbsolute(path) ? normalize(path) : undefined
  } catch {
    return undefined
  }
}

/** From a line and a column of the compiled code, both counted from 0, to an offset in the file. */
type OffsetOf = (line: number, column: number) => number | undefined

/** For code that the runner has only wrapped in a function. */
function untransformed(code: string, { text }: SourceFile): OffsetOf | undefined {
  const body = text.replace(/^\uFEFF/, '')
  const start = code.indexOf(body)
  if (start < 0) return undefined
  const lineStarts = [0, ...[...code.matchAll(/\r\n|[\n\r\u2028\u2029]/g)].map((end) => end.index + end[0].length)]
  return (line, column) => (lineStarts[line] as number) + column - start + text.length - body.length
}

function inlineMap(url = ''): object | undefined {
  const encoded = /^data:[^,]*base64,(.*)/.exec(url)?.[1]
  return encoded ? JSON.parse(Buffer.from(encoded, 'base64').toString()) : undefined
}

function bySourceMap(found: object | undefined, file: SourceFile): OffsetOf | undefined {
  if (!found) return undefined
  const payload = found as SourceMapPayload
  // With a compiler before Babel, the map can lead to that compiler's output.
  const source = payload.sourcesContent?.[0]
  if (source && source.trim() !== file.text.trim()) return undefined
  const map = new SourceMap(payload)
  return (line, column) => {
    const entry = map.findEntry(line, column)
    if (!('originalLine' in entry)) return undefined
    return file.offsetAt({ line: entry.originalLine + 1, column: entry.originalColumn + 1 })
  }
}
