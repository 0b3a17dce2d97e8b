// Runs the examples under Jest and Vitest, then shows the report and the code frame of one that is meant to fail.
import { spawnSync } from 'node:child_process'
import { stripVTControlCharacters } from 'node:util'

const JEST = ['node_modules/jest/bin/jest.js']
const VITEST = ['node_modules/vitest/vitest.mjs', 'run']

function run(title, args) {
  console.log(`\n=== ${title} ===\n`)
  // The deliberate failure must not leave an annotation on a GitHub Actions run.
  const env = {
    ...process.env,
    GITHUB_ACTIONS: undefined,
    PATMA_FRAME: undefined,
    ...(process.stdout.hasColors?.() && { FORCE_COLOR: '1' }),
  }
  const { status, stdout, stderr } = spawnSync(process.execPath, args, {
    cwd: import.meta.dirname,
    env,
    encoding: 'utf8',
  })
  console.log(stdout + stderr)
  return { status, output: stdout + stderr }
}

const passing = [run('Jest', JEST), run('Vitest', [...VITEST, 'vitest/webhooks'])]
const failing = run('A deliberate failure', [...VITEST, 'vitest/deliberate-failure'])

const isAsMeant =
  passing.every(({ status }) => status === 0) &&
  failing.status === 1 &&
  failing.output.includes('$[17].issue.user.id: expected Number') &&
  stripVTControlCharacters(failing.output).includes('❯ pattern vitest/deliberate-failure.test.js:6:7')
console.log(
  isAsMeant ? 'The examples passed, and the deliberate failure failed.' : 'The examples did not behave as they should.',
)
process.exitCode = isAsMeant ? 0 : 1
