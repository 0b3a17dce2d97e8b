// How long a user waits for a whole run of a suite, with patma and with `toMatchObject` and no plugin.
import { spawnSync } from 'node:child_process'
import { medians, takeTurns } from './measure.js'
import { inProject } from './project.js'

const ROUNDS = 3
const FILES = 30
const TESTS_PER_FILE = 20

const RUNNERS = {
  jest: {
    command: ['node_modules/jest/bin/jest.js', '--cacheDirectory=node_modules/.cache'],
    heads: { patma: "const { P } = require('@patma/jest')", toMatchObject: '' },
  },
  vitest: {
    command: ['node_modules/vitest/vitest.mjs', 'run'],
    heads: {
      patma: "import { P } from '@patma/vitest'\nimport { expect, test } from 'vitest'",
      toMatchObject: "import { expect, test } from 'vitest'",
    },
  },
}

/** The same check in each library's words. */
const ASSERTIONS = {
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

function testFile(head, assertion, outcome) {
  const tests = Array.from({ length: TESTS_PER_FILE }, (_, id) => {
    const job = { ...OUTCOMES[outcome], order: { id, email: 'ada@example.com', lines: [{ sku: 'tea', count: 2 }] } }
    return `test('job ${id}', () => {\n  const job = ${JSON.stringify(job)}\n  expect(job).${assertion}\n})`
  })
  return [head, ...tests].join('\n\n')
}

/** The milliseconds of a run in which every test has the `outcome`, which is 'passed' or 'failed'. */
export function wholeRun(runner, outcome, packages) {
  const { command, heads } = RUNNERS[runner]
  const names = Object.keys(ASSERTIONS)
  const files = {}
  for (const name of names) {
    for (let file = 0; file < FILES; file++) {
      files[`${file}.${name}.test.js`] = testFile(heads[name], ASSERTIONS[name], outcome)
    }
  }

  function run(cwd, name) {
    const env = { ...process.env, NO_COLOR: '1', FORCE_COLOR: undefined }
    const options = { cwd, env, encoding: 'utf8', maxBuffer: 1e8 }
    const start = performance.now()
    const { stdout, stderr } = spawnSync(process.execPath, [...command, `.${name}.test.js`], options)
    const milliseconds = performance.now() - start
    const summary = new RegExp(`Tests:? +${FILES * TESTS_PER_FILE} ${outcome}`)
    if (!summary.test(stdout + stderr)) throw new Error(`Not every test ${outcome} with ${name}:\n${stdout}${stderr}`)
    return milliseconds
  }

  function measure(project) {
    // The first runs fill the runner's cache, and are not counted.
    for (const name of names) run(project, name)
    return medians(takeTurns(names, ROUNDS, (name) => run(project, name)))
  }

  return inProject(files, measure, packages)
}
