// Mocks, retries and settings of a runner that must not cost a report or a write.
import { expect, test } from 'vitest'
import { JESTS, messageOf, NO_BABEL, RunnerProject } from '../support/runners.js'

test.each(JESTS)('%s reports and writes with fs and diff mocked, in CommonJS and ESM', async (runner) => {
  const body = (text = '') => `jest.useFakeTimers({ now: 0 })
    test('fails', () => expect(['a b']).toMatchPattern(['a c', 1]))
    test('writes', () => expect(1).toMatchInlineShapeSnapshot(${text}))`
  // The docblock is in two parts, or Vitest would apply it to this file.
  const heads = {
    'a.test.js': `/** @jest-${'environment'} jsdom */
      jest.mock('fs'); jest.mock('diff', () => ({})); jest.mock('diff/lib/diff/array.js', () => ({})); require('@patma/jest');`,
    'b.test.mjs': `import { jest } from '@jest/globals'
      jest.mock('fs'); await import('@patma/jest');`,
  }
  const files = (text) => Object.entries(heads).map(([file, head]) => [file, head + body(text)])
  const project = new RunnerProject(runner, { ...NO_BABEL, ...Object.fromEntries(files()) })
  const { json } = await project.results(['--runInBand', '--testMatch=**/*.test.*js'], {
    FORCE_COLOR: '1',
    NODE_OPTIONS: '--experimental-vm-modules',
  })
  const headlines = json.testResults.map(({ assertionResults: [fails] }) => messageOf(fails).split('\n')[0])
  expect(headlines).toEqual(new Array(2).fill('Error: $[0]: expected "a c", received "a b" (and 1 more)'))
  expect(Object.keys(heads).map((file) => [file, project.read(file)])).toEqual(files('`Number`'))
})

test.each(JESTS)('%s under automock names the setting that makes it work', async (runner) => {
  const project = new RunnerProject(runner, NO_BABEL).writeTest(
    'a.test.js',
    "test('fails', () => expect([1]).toMatchPattern(P.each(String)))\ntest('writes', () => expect(1).toMatchInlineShapeSnapshot())",
  )
  expect((await project.run(['--automock'])).output).toContain(
    "Jest's automock has replaced patma with a mock. Add unmockedModulePathPatterns: ['/@?patma/'] to your Jest configuration.",
  )
  const { tests, counts } = await project.snapshotRun(undefined, [
    '--automock',
    '--unmockedModulePathPatterns=/@?patma/',
  ])
  expect([messageOf(tests.fails).split('\n')[0], counts]).toEqual([
    'Error: $[0]: expected String, received 1',
    { added: 1 },
  ])
})

test.each([
  ['vitest4', 'vmThreads'],
  ['vitest5', 'threads'],
])('%s in %s writes under fake timers, and a retry that passes leaves no mismatches', async (runner, pool) => {
  const project = new RunnerProject(runner).writeTest(
    'a.test.js',
    `import { vi } from 'vitest'
    vi.mock('node:fs'); vi.useFakeTimers({ now: 0 })
    let attempts = 0
    test('passes', { retry: 1 }, () => { if (!attempts++) expect(1).toMatchPattern(2) })
    test('fails', { retry: 1 }, () => expect(1).toMatchPattern(2))
    test('writes', () => expect(1).toMatchInlineShapeSnapshot())`,
  )
  const { tests } = await project.snapshotRun(undefined, [`--pool=${pool}`])
  expect([tests.passes.status, tests.passes.meta, tests.fails.meta.mismatches.length]).toEqual(['passed', {}, 1])
  expect(project.read('a.test.js')).toContain('toMatchInlineShapeSnapshot(`Number`))')
})

test('a passing test loads no parser, even under -u', async () => {
  const project = new RunnerProject('jest30', NO_BABEL).writeTest(
    'a.test.js',
    `const isLoaded = () => Object.keys(require('node:module')._cache).some((file) => file.endsWith('source.cjs'))
    test('loads', () => {
      expect(1).toMatchInlineShapeSnapshot('Number')
      expect(isLoaded()).toBe(false)
      expect(1).toMatchInlineShapeSnapshot()
      expect(isLoaded()).toBe(true)
    })`,
  )
  const { code, output } = await project.snapshotRun('update')
  expect(code, output).toBe(0)
})

test('the first report can come with readFileSync stubbed, or after another concurrent test has ended', async () => {
  const fails = "expect(['a b']).toMatchPattern(['a c', 1])"
  const project = new RunnerProject('jest30', NO_BABEL).writeTest(
    'a.test.js',
    `test('stubbed', () => { jest.spyOn(require('fs'), 'readFileSync').mockReturnValue('{}'); ${fails} })
    afterEach(() => jest.restoreAllMocks())`,
  )
  project.writeTest(
    'b.test.js',
    `test.concurrent('late', async () => { await new Promise((resolve) => setTimeout(resolve, 50)); ${fails} })
    test.concurrent('early', async () => {})`,
  )
  const { tests } = await project.snapshotRun()
  expect([tests.stubbed, tests.late].map((test) => messageOf(test).split('\n')[0])).toEqual(
    new Array(2).fill('Error: $[0]: expected "a c", received "a b" (and 1 more)'),
  )
})
