// What the command says about a whole run, as opposed to one call.

import { maskSecrets } from '../values/secrets/secrets.js'
import { counted } from '../values/text/text.js'
import type { Change } from './plan.js'
import type { RecordedRun } from './test-runs.js'

/** What Vitest and Jest say of a matcher that they do not have. */
const NOT_REGISTERED =
  /Invalid Chai property: to\w+(Pattern|ShapeSnapshot)|\.to\w+(Pattern|ShapeSnapshot) is not a function/

export function missingMatcherAdvice({ output }: RecordedRun): string | undefined {
  if (!NOT_REGISTERED.test(output)) return undefined
  return [
    "patma's matchers are not registered in some test file. TypeScript drops `import { P } from …` while P is not used.",
    "Add the adapter to the runner's set-up files, or import it bare: import 'patma/vitest' or import 'patma/jest'.",
  ].join('\n')
}

/** A call that is recorded does not throw this. */
const UNRECORDED_CALL = /\bto\w+Pattern was given no pattern/

const WHAT_RECORDING_NEEDS = [
  'patma write records tests that run in Node, under Jest with patma/jest or Vitest with patma/vitest.',
  "The variable PATMA_WRITE must reach them. Under Bun, Rstest, Cloudflare's Workers pool or a browser, write patterns by hand.",
].join('\n')

export function nothingReached(run: RecordedRun, isFixing: boolean): string {
  const output = run.status === 0 ? [] : ['', maskSecrets(run.output.trimEnd()), '']
  return [...output, ...verdictOn(run, isFixing)].join('\n')
}

function verdictOn(run: RecordedRun, isFixing: boolean): string[] {
  const missingMatcher = missingMatcherAdvice(run)
  if (!missingMatcher && (!run.hasRecorder || UNRECORDED_CALL.test(run.output)))
    return ['Nothing was recorded.', WHAT_RECORDING_NEEDS]
  const wanted = isFixing ? "any of patma's matchers" : 'a call that has no pattern'
  if (run.status === 0) return [`Nothing to write: the tests passed, and did not reach ${wanted}.`]
  const advice = missingMatcher ?? (isFixing ? undefined : 'To fix patterns that fail, add --fix.')
  return [`The tests failed without reaching ${wanted}.`, ...(advice ? [advice] : [])]
}

/** A line for each way in which the changes check less than they might. */
export function lossesOf(changes: readonly Change[]): string {
  const sum = (count: (change: Change) => number | undefined): number =>
    changes.reduce((total, change) => total + (count(change) ?? 0), 0)
  const typeChecks = sum((change) => change.typeChecks)
  const removedChecks = sum((change) => change.removedChecks)
  const lines = [
    typeChecks > 0 && `${counted(typeChecks, 'place is', 'places are')} checked only by type.\n`,
    removedChecks > 0 && `${counted(removedChecks, 'check is', 'checks are')} taken away.\n`,
  ]
  return lines.filter(Boolean).join('')
}

export function summaryOf(written: readonly Change[], skipped: number, left: number): string {
  const fixed = written.filter(({ isFix }) => isFix).length
  const counts = Object.entries({ 'filled in': written.length - fixed, fixed, skipped, 'left for you': left })
  const parts = counts
    .filter(([, count]) => count > 0)
    .map(([what, count], index) => `${index > 0 ? count : counted(count, 'call')} ${what}`)
  return `${lossesOf(written)}${parts.join(', ') || 'Nothing to write'}.`
}
