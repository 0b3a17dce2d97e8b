// What the tests' processes tell the command: one line for each time that a call was reached.

import { createHash, randomUUID } from 'node:crypto'
import { appendFileSync, existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Runner } from '../../matchers/recording.js'
import type { Mismatch } from '../../report/mismatch.js'
import { stepsOf } from '../../report/mismatch-steps.js'
import {
  type CallSite,
  type MatcherCall,
  type Refusal,
  type SourceFile,
  siteOf,
  traceOf,
} from '../../source/source.entry.js'
import { formatStep } from '../../values/print/paths.js'
import type { Named } from '../link/variables.js'
import type { Copy } from './copy.js'

export interface RecordedMismatch extends Mismatch {
  /** The steps of `path`, each printed so that JSON can carry it: `['.users', '[3]']`. */
  readonly steps: readonly string[]
}

export function recordedMismatch(mismatch: Mismatch): RecordedMismatch {
  return { ...mismatch, steps: stepsOf(mismatch).inValue.map(formatStep) }
}

export interface Facts {
  readonly matcher: string
  readonly runner: Runner
  /** Where the matcher's name is written. With no `digest`, it is only what the stack trace says. */
  readonly site: CallSite | undefined
  /** The hash of the file's text, if the call was found in it. */
  readonly digest?: string | undefined
  /** A call is `empty` if it has no pattern, or no text for its shape. */
  readonly outcome: 'empty' | 'passed' | 'failed'
  readonly mismatches?: readonly RecordedMismatch[] | undefined
  readonly omitted?: number | undefined
  /** The test's variables that a pattern may name, or `null` if they could not be read. */
  readonly variables?: readonly Named[] | null
  /** Why no pattern can be written from this visit. */
  readonly obstacle?: string | undefined
  /** The obstacle is dropped if a retry of the test has reached the call without one. */
  readonly isProvisional?: boolean
}

export interface Visit extends Facts {
  readonly run: number
  /** What was judged. For a mock, that is the list of arguments. */
  copy(): Copy
}

const digests = new WeakMap<SourceFile, string>()

export function digestOf(file: SourceFile): string {
  const digest = digests.get(file) ?? createHash('sha256').update(file.text).digest('base64')
  digests.set(file, digest)
  return digest
}

export function whereabouts(call: MatcherCall | Refusal, origin: Error): Pick<Facts, 'site' | 'digest'> {
  return 'reason' in call ? { site: traceOf(origin)[0]?.site } : { site: siteOf(call), digest: digestOf(call.file) }
}

// Taken at load time, before a test can mock `node:fs` or `node:crypto`.
const [append, ownFile] = [appendFileSync, `${randomUUID()}.visits`]

/** Each worker has a file of its own. JSON holds no tab, so the copy need not be parsed until it is wanted. */
export function writeVisit(folder: string, facts: Facts, copy?: Copy): void {
  append(join(folder, ownFile), `${JSON.stringify(facts)}\t${JSON.stringify(copy ?? null)}\n`)
}

/** Something that has happened at least once in a run. It is told by an empty file of that name. */
type Mark = 'recorder-started' | 'let-through' | 'failed-test'

export function mark(folder: string, name: Mark): void {
  append(join(folder, name), '')
}

export const hasMark = (folder: string, name: Mark): boolean => existsSync(join(folder, name))

/** The exit status of a run, or 0 if all that is known to have failed is the files in which a failure was let through. */
export function statusOfTests(folder: string, status: number): number {
  return hasMark(folder, 'let-through') && !hasMark(folder, 'failed-test') ? 0 : status
}

export function readVisits(folder: string, run: number): Visit[] {
  const visits: Visit[] = []
  for (const file of readdirSync(folder).filter((name) => name.endsWith('.visits'))) {
    let rest = readFileSync(join(folder, file))
    for (let end = rest.indexOf('\n'); end >= 0; end = rest.indexOf('\n')) {
      const tab = rest.indexOf('\t')
      const copy = rest.subarray(tab + 1, end)
      const facts: Facts = JSON.parse(rest.toString('utf8', 0, tab))
      visits.push({ ...facts, run, copy: () => JSON.parse(copy.toString()) })
      rest = rest.subarray(end + 1)
    }
  }
  return visits
}
