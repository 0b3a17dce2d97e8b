// Test files that say the same with patma and with `toMatchObject`, and a real runner to run them.
import { spawnSync } from 'node:child_process'

export const TESTS_PER_FILE = 20

const RUNNERS = {
  Jest: {
    command: ['node_modules/jest/bin/jest.js', '--cacheDirectory=node_modules/.cache'],
    heads: { patma: "const { P } = require('@patma/jest')", toMatchObject: '' },
  },
  Vitest: {
    command: ['node_modules/vitest/vitest.mjs', 'run'],
    heads: {
      patma: "import { P } from '@patma/vitest'\nimport { expect, test } from 'vitest'",
      toMatchObject: "import { expect, test } from 'vitest'",
    },
  },
}

/** The same check in each library's words. */
export const ASSERTIONS = {
  patma: `toMatchPattern({
    status: 'done',
    order: { id: Number, email: P.email, lines: [{ sku: String, count: 2 }] },
  })`,
  toMatchObject: `toMatchObject({
    status: 'done',
    order: { id: expect.any(Number), email: expect.stringMatching(/@/), lines: [{ sku: expect.any(String), count: 2 }] },
  })`,
}

/** A job that failed has an error that the pattern does not name, which patma's report shows as context. */
const OUTCOMES = { passed: { status: 'done' }, failed: { status: 'failed', error: 'The card was declined' } }

/** The code of a value on which the check has that outcome. */
export function jobWith(outcome, id = 0) {
  const order = { id, email: 'ada@example.com', lines: [{ sku: 'tea', count: 2 }] }
  return JSON.stringify({ ...OUTCOMES[outcome], order })
}

/** Every test in the file has the `outcome`. `first` can take the place of the first test's body. */
export function testFile(runner, library, outcome, first) {
  const tests = Array.from({ length: TESTS_PER_FILE }, (_, id) => {
    const body = (id === 0 && first) || `const job = ${jobWith(outcome, id)}\n  expect(job).${ASSERTIONS[library]}`
    return `test('job ${id}', () => {\n  ${body}\n})`
  })
  return [RUNNERS[runner].heads[library], ...tests].join('\n\n')
}

/** The milliseconds of a run and its output. The run's summary of tests must start with `summary`. */
export function runTests(runner, cwd, args, summary) {
  const env = { ...process.env, NO_COLOR: '1', FORCE_COLOR: undefined }
  const options = { cwd, env, encoding: 'utf8', maxBuffer: 1e8 }
  const start = performance.now()
  const { stdout, stderr } = spawnSync(process.execPath, [...RUNNERS[runner].command, ...args], options)
  const milliseconds = performance.now() - start
  const output = stdout + stderr
  if (!new RegExp(`Tests:? +${summary}`).test(output)) throw new Error(`The run did not end in ${summary}:\n${output}`)
  return { milliseconds, output }
}
