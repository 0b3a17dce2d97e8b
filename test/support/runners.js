import { Project } from './project.js'

export const JESTS = ['jest29', 'jest30']
export const VITESTS = ['vitest3', 'vitest4', 'vitest5']
export const SNAPSHOT_RUNNERS = [...JESTS, 'vitest4', 'vitest5']

/** Files for a project that needs no transform. Babel takes half of Jest's time. */
export const NO_BABEL = { 'package.json': '{ "jest": { "transform": {} } }' }

/** A project that has one of the runners in `test/runners`. */
export class RunnerProject extends Project {
  constructor(runner, files) {
    super(files)
    this.runner = runner
    this.isJest = runner.startsWith('jest')
    this.addPatma().link(`test/runners/${runner}`)
  }

  /** Every Node process reads the extra certificates as it starts, which is half of that time. These need none. */
  exec(command, args, env) {
    return super.exec(command, args, { NODE_EXTRA_CA_CERTS: undefined, ...env })
  }

  /** Writes a test file, with the imports that it needs on its first line. */
  writeTest(file, body) {
    const imports = this.isJest
      ? "const { P } = require('@patma/jest')"
      : "import { P } from '@patma/vitest'; import { describe, expect, test } from 'vitest'"
    return this.write({ [file]: `${imports}\n${body}\n` })
  }

  run(args = [], env = {}) {
    if (this.isJest)
      return this.node(
        ['node_modules/jest/bin/jest.js', `--cacheDirectory=${this.path('node_modules/.cache')}`, ...args],
        env,
      )
    return this.node(['node_modules/vitest/vitest.mjs', 'run', ...args], env)
  }

  /** Runs with the JSON reporter. `tests` has each test's result by its title. */
  async results(args = [], env = {}) {
    const reporter = this.isJest ? ['--json'] : ['--reporter=default', '--reporter=json']
    const run = await this.run([...reporter, '--outputFile=results.json', ...args], env)
    const json = JSON.parse(this.read('results.json'))
    const tests = json.testResults.flatMap((file) => file.assertionResults)
    return { ...run, json, tests: Object.fromEntries(tests.map((test) => [test.title, test])) }
  }

  /** Runs as `update` or `ci`, or else plainly. `counts` has the summary's snapshot counts that are not zero. */
  async snapshotRun(mode, args = [], env = {}) {
    const flags = mode === 'update' ? ['-u'] : mode === 'ci' && this.isJest ? ['--ci'] : []
    const result = await this.results([...args, ...(this.isJest ? ['--runInBand'] : []), ...flags], {
      NO_COLOR: '1',
      ...(mode === 'ci' && { CI: 'true' }),
      ...env,
    })
    const { added, matched, unmatched, updated, unchecked } = result.json.snapshot
    const counts = Object.entries({ added, matched, unmatched, updated, unchecked }).filter(([, count]) => count)
    return { ...result, counts: Object.fromEntries(counts) }
  }
}

/** A failure as the runner recorded it, without its stack. */
export function messageOf(test, index = 0) {
  return test.failureMessages[index].replace(/\n {4}at [\s\S]*$/, '')
}
