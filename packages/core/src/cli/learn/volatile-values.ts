// When and where a call ran. A value can be the same in every run, and yet differ tomorrow or on another machine.
import { realpathSync } from 'node:fs'
import { homedir, hostname, tmpdir } from 'node:os'
import type { SourceFile } from '../../source/source.entry.js'
import type { Step } from '../../values/paths.js'
import { isValidDate } from '../../values/predicates.js'
import { classesIn } from '../edit/binding.js'
import { DAY, isTimeOfDayIn, timesIn } from './times.js'

/** Wide enough for "due in 30 days" and "last month". */
const NEAR = 35 * DAY

const SECRET = /key|token|secret|passw/i

export const A_TIME = 'a time near now'

export class VolatileValues {
  private readonly folders: RegExp
  private readonly host = hostname()
  private readonly secrets = Object.entries(process.env).flatMap(([name, value = '']) =>
    SECRET.test(name) && value.length >= 8 ? value : [],
  )

  /** The runs went from `startedAt` until `endedAt`. */
  constructor(
    project: string,
    private readonly startedAt: number,
    private readonly endedAt: number,
    private readonly file: SourceFile,
  ) {
    const paths = [project, tmpdir(), realpathSync(tmpdir()), homedir()].filter((path) => path.length > 3)
    const spellings = paths.flatMap((path) => [path, encodeURI(path.replaceAll('\\', '/'))])
    const any = spellings.map((path) => path.replace(/[^\w/]/g, '\\$&')).join('|')
    this.folders = new RegExp(`(?<![\\w.-])(?:${any})(?![\\w-])`)
  }

  canName(className: string): boolean {
    return classesIn(this.file).includes(className)
  }

  /** What the value is, if it is bound to differ. */
  whyUnsteady(value: unknown, key?: Step): string | undefined {
    if (this.isNow(value, key)) return this.isWrittenOut(value) ? undefined : A_TIME
    const text = value instanceof URL ? value.href : value
    if (typeof text !== 'string') return undefined
    if (key === 'content-length') return 'the length of a body'
    if (this.secrets.some((secret) => text.includes(secret))) return 'a secret from the environment'
    if (this.folders.test(text)) return this.isWrittenOut(text) ? undefined : 'a path on this machine'
    return text === this.host && !this.isWrittenOut(text) ? "this machine's name" : undefined
  }

  private isNow(value: unknown, key: Step | undefined): boolean {
    const { startedAt, endedAt } = this
    if (typeof key === 'string' && /year/i.test(key) && `${value}` === `${new Date(endedAt).getFullYear()}`) return true
    const times = timesIn(value instanceof URL ? value.href : value)
    return times.some((time) => Math.abs(time - endedAt) < NEAR) || isTimeOfDayIn(value, startedAt, endedAt)
  }

  /** What the test's file spells out is a fixture, wherever and whenever it runs. */
  private isWrittenOut(value: unknown): boolean {
    const text = isValidDate(value) ? value.toISOString() : String(value)
    const texts = isValidDate(value) ? [text, text.replace('.000Z', 'Z'), text.replace('T00:00:00.000Z', '')] : [text]
    return texts.some((each) => [...'\'"`'].some((quote) => this.file.text.includes(quote + each + quote)))
  }
}
