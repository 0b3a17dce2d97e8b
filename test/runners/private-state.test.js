// What each adapter's private-state.ts relies on is there in every supported version, and its absence is reported.
import { readdirSync } from 'node:fs'
import { expect, test } from 'vitest'
import { JESTS, NO_BABEL, RunnerProject, VITESTS } from '../support/runners.js'

/** Runs an action while a field is gone, and gives the message of what it throws. */
const WITHOUT = `
function without(object, key, action) {
  const descriptor = Object.getOwnPropertyDescriptor(object, key)
  Object.defineProperty(object, key, { value: undefined, configurable: true, writable: true })
  try {
    action()
    return 'nothing was thrown'
  } catch (error) {
    return error.message
  } finally {
    if (descriptor) Object.defineProperty(object, key, descriptor)
    else delete object[key]
  }
}
const typesOf = (object, types) => Object.fromEntries(Object.keys(types).map((key) => [key, typeof object[key]]))
const asymmetricBase = () => Object.getPrototypeOf(Object.getPrototypeOf(expect.anything()))
const tester = () => undefined
expect.addEqualityTesters([tester])
`

const messageFor = (runner, versions) => (feature, missing) =>
  `${feature} cannot read this ${runner}'s ${missing}: its private fields are not those of ${runner} ${versions}. Use one of those, or upgrade @patma/${runner.toLowerCase()}. toMatchPattern is not affected.`

/** Loads the adapter as `patma write` would, but only after `damage`. */
const recordingAfter = (damage, load) => `${damage}
process.env.PATMA_WRITE = JSON.stringify({ folder: process.cwd(), isFixing: true })
try { ${load} } finally { delete process.env.PATMA_WRITE }
test('never runs', () => expect(1).toMatchSnapshot())`

async function expectResults(project, args, passed, refusals) {
  const { json, output } = await project.results(args, { NO_COLOR: '1' })
  expect([json.numPassedTests, json.numFailedTests], output).toEqual([passed, 0])
  for (const [file, message] of Object.entries(refusals))
    expect(json.testResults.find(({ name }) => name.endsWith(file)).message).toContain(message)
  expect(readdirSync(project.directory)).not.toContain('__snapshots__')
  return output
}

test.each(JESTS)('%s', async (runner) => {
  const message = messageFor('Jest', '29 and 30')
  const project = new RunnerProject(runner, {
    ...NO_BABEL,
    'recording.test.js': recordingAfter('expect.setState({ snapshotState: {} })', "require('@patma/jest')"),
  }).writeTest(
    'a.test.js',
    `${WITHOUT}
    const is30 = ${runner === 'jest30'}
    const STATE = {
      _snapshotData: 'object', _counters: 'object', _updateSnapshot: 'string', added: 'number', updated: 'number',
      match: 'function', fail: 'function', markSnapshotsAsCheckedForTest: 'function', save: 'function',
    }
    const CIRCUS = Object.getOwnPropertySymbols(globalThis).find(({ description }) => description === 'JEST_STATE_SYMBOL')
    const { snapshotState } = expect.getState()
    const shape = () => expect(1).toMatchShapeSnapshot()
    jest.retryTimes(1)

    test('the snapshot state', () => {
      const types = { ...STATE, snapshotFormat: 'object', _bumpCounter: is30 ? 'function' : 'undefined' }
      expect(typesOf(snapshotState, types)).toEqual(types)
      for (const key in STATE)
        expect([key, without(snapshotState, key, shape)]).toEqual([key, ${JSON.stringify(message('Shape snapshots', 'snapshot state'))}])
    })

    describe('jest-circus', () => {
      test('knows the running test', () => {
        const { currentlyRunningTest, rootDescribeBlock, describeRetryOptions } = globalThis[CIRCUS]
        const block = rootDescribeBlock.children.find(({ name }) => name === 'jest-circus')
        expect(block.children[0]).toBe(currentlyRunningTest)
        expect(currentlyRunningTest.parent).toBe(block)
        expect(block.children.map(({ name, failing, invocations, errors }) => [name, Boolean(failing), invocations, errors])).toEqual([
          ['knows the running test', false, 1, []],
          ['is meant to fail', true, 0, []],
        ])
        expect(typeof describeRetryOptions?.get).toBe(is30 ? 'function' : 'undefined')
        expect(globalThis[CIRCUS].testNamePattern).toBe(null)
        expect([globalThis[CIRCUS].hasFocusedTests, 'mode' in currentlyRunningTest]).toEqual([false, true])
        expect(globalThis[Symbol.for('RETRY_TIMES')]).toBe(1)
        expect(without(globalThis[CIRCUS], 'rootDescribeBlock', shape)).toBe(${JSON.stringify(message('Shape snapshots', 'list of tests'))})
      })
      test.failing('is meant to fail', () => expect(1).toBe(2))
    })

    test('the equality testers', () => {
      expect(expect.anything().getMatcherContext().customTesters).toContain(tester)
      expect(without(asymmetricBase(), 'getMatcherContext', () => expect(1).toEqual(P.any))).toBe(
        ${JSON.stringify(message("A pattern inside one of Jest's own matchers", 'equality testers'))},
      )
    })`,
  )
  await expectResults(project, ['--runInBand'], 4, { 'recording.test.js': message('patma write', 'snapshot state') })
})

test.each(VITESTS)('%s', async (runner) => {
  const message = messageFor('Vitest', '3.2 to 5')
  const hasShapes = runner !== 'vitest3'
  const recordingWithout = (field) =>
    recordingAfter(
      `import { expect, test } from 'vitest'\ndelete __vitest_worker__.${field}`,
      "await import('@patma/vitest')",
    )
  const project = new RunnerProject(runner, {
    'saving.test.js': recordingWithout('config.snapshotOptions.snapshotEnvironment'),
    'current.test.js': recordingWithout('current'),
    'required.test.cjs': `const { P } = require('@patma/vitest')
      const { expect, test } = globalThis.__vitest_index__
      test('the CommonJS build', () => expect([1]).toMatchPattern(P.each(Number)))`,
    'asymmetric.test.js': `import { expect, test } from 'vitest'
      const KEY = Symbol.for('asymmetric-matchers-object')
      const { extend } = expect
      expect.extend = (matchers) => {
        extend(matchers)
        const { get } = Reflect
        Reflect.get = (object, key, ...rest) => key === KEY ? void (Reflect.get = get) : get(object, key, ...rest)
      }
      await import('@patma/vitest')
      test('still matches', ({ expect }) => expect([1]).toEqual([expect.toMatchPattern(Number)]))`,
  }).writeTest(
    'a.test.js',
    `import { chai } from 'vitest'
    ${WITHOUT}
    const worker = globalThis.__vitest_worker__
    const collecting = [worker.current.filepath, worker.current.file === worker.current, worker.current.result]
    const shape = () => expect(1).toMatchShapeSnapshot()

    test.runIf(${hasShapes})('the snapshot state, and the loaded text', () => {
      const { snapshotState } = expect.getState()
      const types = {
        snapshotUpdateState: 'string', matched: 'object', unmatched: 'object', _snapshotData: 'object',
        _uncheckedKeys: 'object', probeExpectedSnapshot: 'function', pack: 'function',
      }
      expect(typesOf(snapshotState, types)).toEqual(types)
      for (const key in types)
        expect([key, without(snapshotState, key, shape)]).toEqual([key, ${JSON.stringify(message('Shape snapshots', 'snapshot state'))}])

      const [{ id }] = worker.evaluatedModules.getModulesByFile(worker.current.file.filepath)
      expect(worker.evaluatedModules.getModuleSourceMapById(id).map.sourcesContent).toEqual([expect.stringContaining('this very text')])
      expect(without(worker, 'evaluatedModules', shape)).toBe(${JSON.stringify(message('Shape snapshots', 'modules'))})
    })

    test('the worker', ({ task }) => {
      expect(collecting).toEqual([task.file.filepath, true, undefined])
      expect(worker.current).toBe(task)
      expect(task.file.result.state).toBe('run')
      const types = { saveSnapshotFile: 'function', removeSnapshotFile: 'function' }
      expect(typesOf(worker.config.snapshotOptions.snapshotEnvironment, types)).toEqual(types)
    })

    test('the flags', async ({ task }) => {
      const assertion = expect(Promise.resolve(1))
      await assertion.resolves.toBe(1)
      expect(chai.util.flag(assertion, 'vitest-test')).toBe(task)
      await expect.poll(function () { return chai.util.flag(this, 'poll') }).toBe(true)
      expect(chai.util.flag(assertion, 'error').stack).toContain('a.test.js')
    })

    test('the asymmetric matchers', (context) => {
      expect(globalThis[Symbol.for('asymmetric-matchers-object')].toMatchPattern).toBe(context.expect.toMatchPattern)
      expect(expect.anything().getMatcherContext().customTesters).toContain(tester)
      expect(without(asymmetricBase(), 'getMatcherContext', () => expect(1).toEqual(P.any))).toBe(
        ${JSON.stringify(message("A pattern inside one of Vitest's own matchers", 'equality testers'))},
      )
    })`,
  )
  const output = await expectResults(project, ['--pool=threads'], hasShapes ? 6 : 5, {
    'saving.test.js': message('patma write', 'snapshot environment'),
    'current.test.js': message('patma write', 'running file'),
  })
  expect(output).toContain(message("expect.toMatchPattern in a test's context", 'asymmetric matchers'))
})
