// Under `patma write` the matchers record what reaches them. Any other run only looks at one variable.
import { loadEntry } from '../source/load.js'
import { deepError } from './deep-error.js'

export type Runner = 'jest' | 'vitest'

/** Holds a `RecordingOrder` as JSON. */
export const RECORDING_VARIABLE = 'PATMA_WRITE'

export interface RecordingOrder {
  readonly folder: string
  readonly isFixing: boolean
}

/** What the recorder needs from inside the runner's sandbox. */
export interface Realm {
  readonly globals: object
  stack(): string
  /** Whether the runner would try the matcher's test again after a failure. */
  hasAttemptsLeft(context: object): boolean
}

export interface Recorder {
  recording<Matchers extends object>(matchers: Matchers, runner: Runner, order: string, realm: Realm): Matchers
}

/** Made here, since only an error of the test's own realm gets positions from the source maps. */
function stack(): string {
  return deepError().stack ?? ''
}

/** The matchers as a runner should register them. */
export function withRecording<Matchers extends object>(
  matchers: Matchers,
  runner: Runner,
  hasAttemptsLeft: Realm['hasAttemptsLeft'],
): Matchers {
  const order = globalThis.process?.env?.[RECORDING_VARIABLE]
  if (!order) return matchers
  const realm = { globals: globalThis, stack, hasAttemptsLeft }
  return loadEntry<Recorder>('recorder')?.recording(matchers, runner, order, realm) ?? matchers
}
