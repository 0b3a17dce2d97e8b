import { isUtf8 } from 'node:buffer'
import { readFileSync, statSync } from 'node:fs'
import { runInNewContext } from 'node:vm'
import { type MatcherCall, matcherCallAt } from './calls.js'
import { type Position, parseSource, type SourceFile } from './file.js'
import { callSiteOf } from './stack.js'

const MAX_FILE_MEGABYTES = 2

/** Why a file cannot be read or a call cannot be written, as a clause that can follow "because". */
export interface Refusal {
  readonly reason: string
}

export const FILE_CHANGED: Refusal = { reason: 'its file changed during the run' }

/** The real time, also under fake timers, which do not reach a new VM context. */
const now = (): number => runInNewContext('Date.now()')

/** Reads and parses each file at most once, and never throws. */
export class SourceReader {
  private readonly files = new Map<string, SourceFile | Refusal>()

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

  /** The matcher's call in the user's source, from a stack trace that was captured while it ran. */
  findCall(stack: string | undefined, matcher: string): MatcherCall | Refusal {
    const site = callSiteOf(stack ?? '')
    if (!site) return { reason: 'the stack trace does not show the call' }
    const file = this.read(site.path)
    if ('reason' in file) return file
    const position = reliablePosition(file, site, matcher)
    const call = position && matcherCallAt(file, position, matcher)
    return call ?? { reason: `the stack trace does not lead to a call of ${matcher}` }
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

/**
 * Vitest gives a wrong column on a line that also has an import, and Jest 29 on the first line of a file.
 * On such a line the matcher is found by its name, provided that it is called there only once.
 */
function reliablePosition(file: SourceFile, { line, column }: Position, matcher: string): Position | undefined {
  const hasImport = file.program.body.some(({ type, loc }) => type === 'ImportDeclaration' && loc?.end.line === line)
  if (!hasImport && line > 1) return { line, column }
  const text = file.text.slice(file.offsetAt({ line, column: 1 }), file.offsetAt({ line: line + 1, column: 1 }))
  const [before = '', ...after] = text.split(`.${matcher}`)
  return after.length === 1 ? { line, column: before.length + 2 } : undefined
}

/** Turns a value of `process.uptime()` into milliseconds since 1970. */
export function timeAt(uptime = 0): number {
  return now() - (process.uptime() - uptime) * 1000
}
