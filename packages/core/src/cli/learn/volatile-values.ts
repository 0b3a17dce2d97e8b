// Values that can be the same in every run, and yet differ tomorrow or on another machine.

import { realpathSync } from 'node:fs'
import { homedir, hostname, tmpdir } from 'node:os'
import type { SourceFile } from '../../source/source.entry.js'
import { isIsoDateTime } from '../../values/inspect/formats.js'
import { isValidDate } from '../../values/inspect/predicates.js'
import type { Step } from '../../values/print/paths.js'
import { escapeRegExp } from '../../values/text/text.js'
import type { Span } from './texts.js'
import { DAY, isTimeOfDayIn, TIME_PHRASES, timesIn } from './times.js'

/** Wide enough for "due in 30 days" and "last month". */
const NEAR = 35 * DAY
const MINUTE = 60_000

export const A_TIME = 'a time near now'
export const FROM_THE_BODY = 'a header that changes with every byte of the body'

/** Either slash. Each layer of JSON adds backslashes before it, and a query string encodes it. */
const SEPARATOR = '(?:\\\\*/|\\\\+|%2F|%5C)'

/** From a stack's first frame on, in a text or an HTML page. Its lines move with every edit and version of Node. */
const STACK_FRAMES = /(?:\n {2,8}|(?: ?&nbsp;){1,4})at [\s\S]*/g

/** The source of an expression for the folder, however its path is written. */
function spellingsOf(folder: string): string {
  const spellings = (name: string): string =>
    [...new Set([name, encodeURI(name), encodeURIComponent(name)])].map(escapeRegExp).join('|')
  return folder
    .split(/[\\/]/)
    .map((name) => `(?:${spellings(name)})`)
    .join(SEPARATOR)
}

export class VolatileValues {
  /** A path in one of this machine's folders, up to its last name. */
  private readonly paths: RegExp
  private readonly host = hostname()

  /** The runs went from `startedAt` until `endedAt`. */
  constructor(
    project: string,
    private readonly startedAt: number,
    private readonly endedAt: number,
    private readonly file: SourceFile,
  ) {
    const folders = [project, tmpdir(), realpathSync(tmpdir()), homedir()].filter((path) => path.length > 3)
    const any = folders.map(spellingsOf).join('|')
    // On Windows a path has no case, and tools differ in that of the drive letter.
    const flags = /^[a-z]:|^\\\\/i.test(project) ? 'gi' : 'g'
    // `\n` before a path is a line break in JSON, and not the end of a name.
    this.paths = new RegExp(`(?<![\\w.-](?<!\\\\[nrt]))(?:${any})(?![\\w-])(?:[^\\s"']*${SEPARATOR})?`, flags)
  }

  /** Why the value is bound to differ, such as "a time near now", or nothing if it is not. */
  whyVolatile(value: unknown, key?: Step): string | undefined {
    if (this.isNow(value, key)) return this.isWrittenOut(value) ? undefined : A_TIME
    const text = value instanceof URL ? value.href : value
    if (typeof text !== 'string') return undefined
    if (key === 'content-length' || key === 'etag') return FROM_THE_BODY
    if (text.search(this.paths) >= 0) return this.isWrittenOut(text) ? undefined : 'a path on this machine'
    return text === this.host && !this.isWrittenOut(text) ? "this machine's name" : undefined
  }

  /** Whether the whole value is a time near now. `ada-1936780200000@example.com` only holds one. */
  isTimeNearNow(value: unknown, key?: Step): boolean {
    const isAllTime = typeof value !== 'string' || !/\p{L}/u.test(value.replace(TIME_PHRASES, ''))
    return isAllTime && this.whyVolatile(value, key) === A_TIME
  }

  /** Whether the whole value is a time. A number or an ordinary text counts only if it is near now. */
  isTime(value: unknown, key?: Step): boolean {
    const isStamp = isValidDate(value) || (typeof value === 'string' && isIsoDateTime(value))
    return isStamp ? !this.isWrittenOut(value) : this.isTimeNearNow(value, key)
  }

  /** Whether the moment is over a minute from the runs, so that the clock did not show it. */
  isFarFromRuns(instant: number): boolean {
    return instant < this.startedAt - MINUTE || instant > this.endedAt + MINUTE
  }

  /** The times, paths and stack frames in a text that are bound to differ. */
  spansIn(text: string): Span[] {
    const times = [...text.matchAll(TIME_PHRASES)].filter(([phrase]) => this.isNow(phrase))
    const spans = [...times, ...text.matchAll(this.paths), ...text.matchAll(STACK_FRAMES)]
    return spans.map(({ 0: found, index }) => [index, index + found.length])
  }

  /** What the test's file spells out is a fixture, wherever and whenever it runs. */
  isWrittenOut(value: unknown): boolean {
    const text = isValidDate(value) ? value.toISOString() : String(value)
    const texts = isValidDate(value) ? [text, text.replace('.000Z', 'Z'), text.replace('T00:00:00.000Z', '')] : [text]
    return texts.some((each) => [...'\'"`'].some((quote) => this.file.text.includes(quote + each + quote)))
  }

  private isNow(value: unknown, key?: Step): boolean {
    const { startedAt, endedAt } = this
    const isYear = typeof key === 'string' && /year/i.test(key)
    if (isYear && String(value) === String(new Date(endedAt).getFullYear())) return true
    const times = timesIn(value instanceof URL ? value.href : value)
    return times.some((time) => Math.abs(time - endedAt) < NEAR) || isTimeOfDayIn(value, startedAt, endedAt)
  }
}
