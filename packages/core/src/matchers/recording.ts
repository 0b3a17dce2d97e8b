// Under `patma write` the matchers record what reaches them. Any other run only looks at one variable.
import { loadEntry } from '../source/load.js'
import { deepError } from './deep-error.js'

export type Runner = 'jest' | 'vitest'

/** The environment variable by which the command turns recording on. It holds a `RecordingOrder` as JSON. */
export const RECORDING_VARIABLE = 'PATMA_WRITE'

export interface RecordingOrder {
  readonly folder: string
  readonly isFixing: boolean
}

/** What the recorder needs of an adapter. `context` is the `this` of a matcher. */
export interface RecordingSupport {
  readonly runner: Runner
  /** Keeps the running test file from saving snapshots, and calls back at its end if one of its tests has failed. */
  startFile(onFailedTest: () => void): void
  /** Fails the test file, but none of its tests, so that they all go on, even under `--bail`. */
  failFile(message: string): void
  /** After `.resolves` and `.rejects`: an error that the runner made at the call, which the stack no longer shows. */
  originOf(context: object): Error | undefined
  /** For a runner that does not put the source map into the compiled code, as Vitest 5 does not. */
  sourceMapOf?(path: string): object | undefined
  isMeantToFail(context: object): boolean
  /** Whether the runner would try the test again after a failure. */
  hasAttemptsLeft(context: object): boolean
}

export interface Recorder {
  /**
   * The recorder runs outside the test's realm. Only an error made inside, by `newError`, follows source maps.
   * And Jest gives the realm a copy of the `environment`, which is the one that dotenv adds to. `realm` is its global object.
   */
  recording<Matchers extends object>(
    matchers: Matchers,
    order: string,
    support: RecordingSupport,
    newError: () => Error,
    environment: () => object,
    realm: object,
  ): Matchers
}

/** The matchers as a runner should register them. */
export function withRecording<Matchers extends object>(matchers: Matchers, support: RecordingSupport): Matchers {
  const order = globalThis.process?.env?.[RECORDING_VARIABLE]
  if (!order) return matchers
  const recorder = loadEntry<Recorder>('recorder')
  return recorder?.recording(matchers, order, support, deepError, () => process.env, globalThis) ?? matchers
}
