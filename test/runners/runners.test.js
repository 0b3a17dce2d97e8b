import { readFileSync } from 'node:fs'
import { transformSync } from 'esbuild'
import { describe, expect, test } from 'vitest'
import { JESTS, messageOf, NO_BABEL, RunnerProject, VITESTS } from '../support/runners.js'

const suite = readFileSync(new URL('suite.js', import.meta.url), 'utf8')
const SUITE_SIZE = 17
const toCommonJs = (source) => transformSync(source, { format: 'cjs' }).code

function expectAllPassed({ json, output }, count) {
  expect({ passed: json.numPassedTests, failed: json.numFailedTests }, output).toEqual({ passed: count, failed: 0 })
}

// Each environment or pool is a project, so that one process runs the suite twice.
describe('the shared suite', () => {
  test.each(JESTS.flatMap((runner) => ['commonjs', 'module'].map((type) => [runner, type])))(
    '%s, %s, in node and jsdom',
    async (runner, type) => {
      const convert = type === 'module' ? (source) => source : toCommonJs
      const projects = ['node', 'jsdom'].map((environment) => ({
        displayName: environment,
        testEnvironment: environment,
        globals: { ENVIRONMENT: environment },
        injectGlobals: false,
        transform: {},
      }))
      const project = new RunnerProject(runner, {
        'package.json': JSON.stringify({ type, jest: { projects } }),
        'runner.js': convert(`export * from '@patma/jest'
        export { expect, test, jest as mocks } from '@jest/globals'
        export const environment = ENVIRONMENT`),
        'suite.test.js': convert(suite),
      })
      const env = type === 'module' ? { NODE_OPTIONS: '--experimental-vm-modules' } : {}
      expectAllPassed(await project.results(['--runInBand'], env), 2 * SUITE_SIZE)
    },
  )

  test.each(VITESTS)('%s, in forks and vmThreads', async (runner) => {
    const projects = ['forks', 'vmThreads'].map((pool) => ({ test: { name: pool, pool } }))
    const project = new RunnerProject(runner, {
      'vitest.config.mjs': `export default ${JSON.stringify({ test: { projects } })}`,
      'runner.js': `export * from '@patma/vitest'
        export { expect, test, vi as mocks } from 'vitest'
        export const environment = 'node'`,
      'suite.test.js': suite,
    })
    expectAllPassed(await project.results(), 2 * (SUITE_SIZE + 2))
  })
})

describe('a setup file is the whole set-up, with globals', () => {
  const usesGlobals =
    "test('works', () => { expect({ a: 1 }).toMatchPattern({ a: Number }); expect(1).not.toMatchPattern(2) })"

  test.each(JESTS)('%s', async (runner) => {
    const project = new RunnerProject(runner, {
      'jest.config.js': "module.exports = { setupFilesAfterEnv: ['@patma/jest'] }",
      'a.test.js': usesGlobals,
    })
    expectAllPassed(await project.results(), 1)
  })

  test.each(VITESTS)('%s, for two files in one worker', async (runner) => {
    const project = new RunnerProject(runner, {
      'vitest.config.mjs':
        "export default { test: { globals: true, setupFiles: ['./setup.js'], isolate: false, fileParallelism: false } }",
      'setup.js': "import '@patma/vitest'",
      'a.test.js': usesGlobals,
      'b.test.js': usesGlobals,
    })
    expectAllPassed(await project.results(), 2)
  })
})

describe('what the runners print', () => {
  const failing = `test('awkward', () => {
  const order = { total: 10n }
  order.self = order
  expect(order).toMatchPattern({ total: Number, self: null })
})
test('malformed', () => expect(1).toMatchPattern(P.or()))`

  const report = `$.total: expected Number, received 10n (and 1 more)

- Pattern
+ Received

  {
-   total: Number,
+   total: 10n,                              // $.total
-   self: null,
+   self: { total: 10n, self: [Circular] },  // $.self
  }`

  test.each(JESTS)('%s, from a worker, with a cycle and a BigInt', async (runner) => {
    const project = new RunnerProject(runner, NO_BABEL).writeTest('a.test.js', failing)
    project.writeTest('b.test.js', "test('in a worker', () => expect(process.send).toMatchPattern(Function))")
    const { output, tests } = await project.results(['--maxWorkers=2', '--workerIdleMemoryLimit=1GB'])
    expect(tests['in a worker'].status).toBe('passed')
    expect(output).toContain(`● awkward\n\n${report.replace(/^(?=.)/gm, '    ')}\n\n      3 |`)
    expect(output).toContain('> 5 |   expect(order).toMatchPattern(')
    expect(output).toContain("> 7 | test('malformed'")
    expect(tests.awkward.failureDetails[0].matcherResult.mismatches.map(({ path }) => path)).toEqual([
      '$.total',
      '$.self',
    ])
  })

  const softAndPoll = `test('soft', () => { expect.soft(1).toMatchPattern(String); expect.soft(2).toMatchPattern(String) })
test('poll', () => expect.poll(() => 3, { timeout: 50, interval: 5 }).toMatchPattern(String))`

  test.each(VITESTS)('%s, also with expect.soft and a failing expect.poll', async (runner) => {
    const { output, tests } = await new RunnerProject(runner)
      .writeTest('a.test.js', `${failing}\n${softAndPoll}`)
      .results([], { NO_COLOR: '1' })
    expect(output).toContain(`Error: ${report}\n ❯ pattern a.test.js:5:41\n`)
    expect(output).toContain(
      'PatternError: Bad pattern at $: P.or was given 0 arguments. Write P.or(a, b, …).\n ❯ a.test.js:7:35\n',
    )
    // Vitest 3 does not tell a matcher which test it is in.
    expect(tests.awkward.meta.mismatches?.map(({ path }) => path)).toEqual(
      runner === 'vitest3' ? undefined : ['$.total', '$.self'],
    )

    const reportOn = (value) =>
      `Error: $: expected String, received ${value}\n\n- Pattern\n+ Received\n\n- String\n+ ${value}`
    expect([messageOf(tests.soft, 0), messageOf(tests.soft, 1)]).toEqual([reportOn(1), reportOn(2)])
    expect(tests.poll.status).toBe('failed')
    expect(output).toContain(reportOn(3))
  })
})

test("jest-extended's matchers work as patterns, and both builds can be loaded at once", async () => {
  const project = new RunnerProject('jest30', {
    'a.test.mjs': `import { createRequire } from 'node:module'
      import * as esm from '@patma/jest'
      const require = createRequire(import.meta.url)
      const cjs = require('@patma/jest')
      require('jest-extended/all')
      test('jest-extended', () => {
        expect({ a: 2 }).toMatchPattern({ a: expect.toBeEven() })
        expect(esm.check(3, expect.toBeEven()).mismatches[0].message).toBe('$: expected toBeEven<>, received 3')
      })
      test('two builds', () => {
        expect(cjs.P).not.toBe(esm.P)
        const mixed = [esm.P.capture('x'), cjs.P.repeat(esm.P.ref('x')), cjs.P.exact({ a: esm.P.absent, b: esm.P.lazy(() => cjs.P.ref('x')) })]
        expect([1, 1, { b: 1 }]).toMatchPattern(mixed)
        expect(esm.check([1, 1, { b: 2 }], mixed).mismatches[0].path).toBe('$[2].b')
        expect(() => cjs.matches(1, esm.P.or())).toThrow(esm.PatternError)
        expect(() => cjs.matches([1], [esm.P.when((n) => n.a.b)])).toThrow('Cannot match $[0] (pattern at $[0])')
      })`,
  })
  expectAllPassed(await project.results(['--transform={}'], { NODE_OPTIONS: '--experimental-vm-modules' }), 2)
})
