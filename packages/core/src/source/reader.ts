import { isUtf8 } from 'node:buffer'
import { readFileSync, statSync } from 'node:fs'
import { runInNewContext } from 'node:vm'
import type { Node } from '@babel/types'
import { CallPairing } from './call-pairing.js'
import { type MatcherCall, nodesAt } from './calls.js'
import { parseSource, type SourceFile } from './file.js'
import { FILE_CHANGED, type Refusal } from './refusal.js'
import { type Frame, traceOf } from './running-code.js'
import { parseScript } from './running-scripts.js'

const MAX_FILE_MEGABYTES = 2

/** The real time, also under fake timers, which do not reach a new VM context. */
const now = (): number => runInNewContext('Date.now()')

/** Reads and parses each file at most once, and never throws. */
export class SourceReader {
  private readonly files = new Map<string, SourceFile | Refusal>()
  private readonly scripts = new Map<string, SourceFile | undefined>()
  private readonly pairings = new Map<string, CallPairing>()

  /**
   * A file that was changed after `startedAt`, in milliseconds, may not be the code that is running.
   * That does not matter where `runningText` can give the file as the runner loaded it.
   */
  constructor(
    private readonly startedAt = Number.POSITIVE_INFINITY,
    private readonly runningText?: (path: string) => string | undefined,
  ) {}

  read(path: string): SourceFile | Refusal {
    const file = this.files.get(path) ?? this.load(path)
    this.files.set(path, file)
    return file
  }

  /** The matcher's call in the user's source. `origin` was made during that call, and only `traceOf` has read its stack. */
  findCall(origin: Error, matcher: string): MatcherCall | Refusal {
    const [frame] = traceOf(origin)
    if (!frame) return { reason: 'the stack trace does not show the call' }
    const { site, compiled } = frame
    const file = this.read(site.path)
    if ('reason' in file) return file
    const script = compiled && this.script(compiled.script)
    if (!script) return { reason: 'the code that is running cannot be read through node:inspector' }
    const key = `${compiled.script} ${matcher} ${file.path}`
    const pairing = this.pairings.get(key) ?? new CallPairing(file, script, matcher)
    this.pairings.set(key, pairing)
    return pairing.callThatRan(compiled, site)
  }

  /** The nodes around a frame. There are none for a function that the compiler added, which has no place in the source. */
  nodesAround({ site, compiled }: Frame): Node[] {
    const file = this.read(site.path)
    const offset = 'reason' in file ? undefined : file.offsetAt(site)
    if ('reason' in file || offset === undefined) return []
    const script = compiled && this.script(compiled.script)
    // Where no map covers a frame, it keeps its compiled place. That is right only if the source has the same word there.
    const isUnmapped = script && script.offsetAt(site) === compiled.offset
    return isUnmapped && wordAt(script, compiled.offset) !== wordAt(file, offset) ? [] : nodesAt(file, offset)
  }

  private script(hash: string): SourceFile | undefined {
    if (!this.scripts.has(hash)) this.scripts.set(hash, parseScript(hash))
    return this.scripts.get(hash)
  }

  private load(path: string): SourceFile | Refusal {
    try {
      const { size, mtimeMs } = statSync(path)
      if (size > MAX_FILE_MEGABYTES * 2 ** 20) return { reason: `its file is larger than ${MAX_FILE_MEGABYTES} MB` }
      const running = this.runningText?.(path)
      // A time in the future comes from another machine's clock, and says nothing.
      if (running === undefined && mtimeMs > this.startedAt && mtimeMs <= now() + 1) return FILE_CHANGED
      const bytes = readFileSync(path)
      if (!isUtf8(bytes)) return { reason: 'its file is not in UTF-8' }
      return parseSource(path, running ?? bytes.toString()) ?? { reason: 'its file cannot be parsed' }
    } catch {
      return { reason: 'its file cannot be read' }
    }
  }
}

const wordAt = ({ text }: SourceFile, offset: number): string | undefined => /\w+|./s.exec(text.slice(offset))?.[0]

/** Turns a value of `process.uptime()` into milliseconds since 1970. */
export function timeAt(uptime = 0): number {
  return now() - (process.uptime() - uptime) * 1000
}
