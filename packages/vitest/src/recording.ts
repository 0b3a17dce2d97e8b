import type { RecordingSupport } from '@patma/core/internal'
import { afterAll } from 'vitest'
import {
  failFile,
  hasStartedTests,
  originOf,
  runningFile,
  sourceMapOf,
  stopSavingSnapshots,
  type Task,
  testOf,
} from './private-state.js'

/** There is none where the matcher is used as an asymmetric one. */
const assertionOf = (context: object): object | undefined => Reflect.get(context, 'assertion')

const hasFailedTest = ({ tasks, result }: Task): boolean => tasks?.some(hasFailedTest) ?? result?.state === 'fail'

export const recordingSupport: RecordingSupport = {
  runner: 'vitest',
  startFile(onFailedTest) {
    stopSavingSnapshots()
    // By then it is too late for a hook.
    if (hasStartedTests()) return
    afterAll(() => {
      if (hasFailedTest(runningFile())) onFailedTest()
    })
  },
  failFile(message) {
    // While the tests are being collected, only an unhandled error fails the run and still lets them start.
    if (hasStartedTests()) failFile(runningFile(), message)
    else Promise.reject(new Error(message))
  },
  originOf: (context) => originOf(assertionOf(context)),
  sourceMapOf,
  isMeantToFail: (context) => Boolean(testOf(assertionOf(context))?.fails),
  hasAttemptsLeft(context) {
    const { retry, result } = testOf(assertionOf(context)) ?? {}
    return (result?.retryCount ?? 0) < ((typeof retry === 'object' ? retry.count : retry) ?? 0)
  },
}
