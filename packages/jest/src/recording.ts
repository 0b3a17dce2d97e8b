import type { RecordingSupport } from '@patma/core/internal'
import { failFile, hasFailedTest, RunningTest, replaceSaving } from './private-state.js'

export const recordingSupport: RecordingSupport = {
  runner: 'jest',
  startFile(onFailedTest) {
    replaceSaving(() => {
      if (hasFailedTest()) onFailedTest()
    })
  },
  failFile,
  originOf: (context) => (context as { readonly error?: Error }).error,
  isMeantToFail: (context) => new RunningTest(context, 'patma write').isMeantToFail,
  hasAttemptsLeft: (context) => new RunningTest(context, 'patma write').hasAttemptsLeft,
}
