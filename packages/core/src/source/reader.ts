import { isUtf8 } from 'node:buffer'
import { readFileSync, statSync } from 'node:fs'
import { runInNewContext } from 'node:vm'
import { type MatcherCall, matcherCallAt } from './calls.js'
import { parseSource, type SourceFile } from './file.js'
import { callSiteOf } from './stack.js'

export const MAX_FILE_MEGABYTES = 2

/** Why there is no answer, as a clause that can follow "because". */
export interface Unknown {
  readonly reason: string
}

/** Fake timers do not reach a new context. */
const now = (): number => runInNewContext('Date.now()')

/** Reads and parses each file at most once, and never throws. */
export class SourceReader {
  private readonly files = new Map<string, SourceFile | Unknown>()

  /** A file that was changed after `startedAt`, in milliseconds, may not be the code that is running. */
  constructor(private readonly startedAt = Number.POSITIVE_INFINITY) {}

  read(path: string): SourceFile | Unknown {
    const file = this.files.get(path) ?? this.load(path)
    this.files.set(path, file)
    return file
  }

  /** The user's call of the matcher, from a stack that was captured during it. */
  findCall(stack: string | undefined, matcher: string): MatcherCall | Unknown {
    const site = callSiteOf(stack ?? '')
    if (!site) return { reason: 'the stack trace does not show the call' }
    const file = this.read(site.path)
    if ('reason' in file) return file
    return matcherCallAt(file, site, matcher) ?? { reason: `the stack trace does not lead to a call of ${matcher}` }
  }

  private load(path: string): SourceFile | Unknown {
    try {
      const { size, mtimeMs } = statSync(path)
      if (size > MAX_FILE_MEGABYTES * 2 ** 20) return { reason: `its file is larger than ${MAX_FILE_MEGABYTES} MB` }
      // A time in the future comes from another machine's clock, and says nothing.
      if (mtimeMs > this.startedAt && mtimeMs <= now() + 1) return { reason: 'its file changed during the run' }
      const bytes = readFileSync(path)
      if (!isUtf8(bytes)) return { reason: 'its file is not in UTF-8' }
      return parseSource(path, bytes.toString()) ?? { reason: 'its file cannot be parsed' }
    } catch {
      return { reason: 'its file cannot be read' }
    }
  }
}

/** A reader for a run that began at this `process.uptime()`. */
export function readerSince(uptime = 0): SourceReader {
  return new SourceReader(now() - (process.uptime() - uptime) * 1000)
}
