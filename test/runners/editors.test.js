// An editor shows a side-by-side diff of a failure's `actual` and `expected`. The terminal must not show it too.
import { expect, test } from 'vitest'
import { JESTS, NO_BABEL, RunnerProject, VITESTS } from '../support/runners.js'

/** Vitest's JSON reporter leaves out the errors' fields. An editor gets them as a reporter does. */
const REPORTER = `import { writeFileSync } from 'node:fs'
export default class {
  errors = {}
  onTestCaseResult(test) { this.errors[test.name] = test.result().errors ?? [] }
  onTestRunEnd() { writeFileSync('errors.json', JSON.stringify(this.errors)) }
}`

const SET_UP = `
const order = { id: 7, status: 'open', total: 10n, lines: [{ sku: 'nut', count: 0 }, { sku: 'bolt', count: 2 }] }
const pattern = { status: 'paid', lines: P.each({ count: P.gt(0) }) }
const called = () => { const mock = mocks.fn(); mock(order); return mock }`

const FAILURES = {
  plain: 'expect(order).toMatchPattern(pattern)',
  resolves: 'expect(Promise.resolve(order)).resolves.toMatchPattern(pattern)',
  rejects: 'expect(Promise.reject(order)).rejects.toThrowPattern(pattern)',
  thrown: 'expect(() => { throw order }).toThrowPattern(pattern)',
  called: 'expect(called()).toHaveBeenCalledWithPattern(pattern)',
  last: 'expect(called()).toHaveBeenLastCalledWithPattern(pattern)',
  nth: 'expect(called()).toHaveBeenNthCalledWithPattern(1, pattern)',
}
const SHAPE_FAILURES = {
  pins: 'expect(order).toMatchShapeSnapshot(pattern)',
  shape: `expect(order).toMatchInlineShapeSnapshot("{ status: 'paid', lines: P.each({ count: P.gt(0) }) }")`,
}
const VITEST_FAILURES = {
  soft: 'expect.soft(order).toMatchPattern(pattern)',
  'soft resolves': 'expect.soft(Promise.resolve(order)).resolves.toMatchPattern(pattern)',
  poll: 'expect.poll(() => order, { timeout: 20, interval: 5 }).toMatchPattern(pattern)',
}

/** Only the texts for an editor read a key that the pattern does not name. */
const COSTS = `test('nothing is made where nobody will read it', () => {
  let reads = 0
  const value = { status: 'open', other: new Proxy({}, { ownKeys: () => (reads++, []) }) }
  const fail = () => { throw value }
  expect(value).not.toMatchPattern({ status: 'paid' })
  expect(value).not.toEqual(expect.toMatchPattern({ status: 'paid' }))
  expect(fail).not.toThrowPattern({ status: 'paid' })
  const log = mocks.fn()
  log(value)
  expect(log).not.toEqual(expect.toHaveBeenCalledWithPattern({ status: 'paid' }))
  expect(reads).toBe(0)
  expect(() => expect(value).toMatchPattern({ status: 'paid' })).toThrow()
  expect(reads).toBeGreaterThan(0)
})`

function differingLines({ actual, expected }) {
  const [left, right] = [actual, expected].map((text) => text.split('\n').map((line) => line.trim()))
  expect(left).toHaveLength(right.length)
  expect(left).toEqual(expect.arrayContaining(['id: 7,', 'total: 10n,']))
  return left.flatMap((line, at) => (line === right[at] ? [] : [[line, right[at]]]))
}

async function runInJest(project) {
  project.writeTest('b.test.js', "test('in a worker', () => expect(process.send).toMatchPattern(Function))")
  const { tests, output } = await project.results(['--maxWorkers=2', '--workerIdleMemoryLimit=1GB'], { NO_COLOR: '1' })
  const errors = Object.entries(tests).map(([title, test]) => [title, test.failureDetails[0]?.matcherResult])
  return { output, errors: Object.fromEntries(errors) }
}

async function runInVitest(project) {
  project.write({ 'reporter.mjs': REPORTER })
  const { output } = await project.run(['--reporter=default', '--reporter=./reporter.mjs'], { NO_COLOR: '1' })
  const errors = Object.entries(JSON.parse(project.read('errors.json'))).map(([title, [error]]) => [
    title,
    // Vitest 3 throws an error of its own when `poll` gives up.
    project.runner === 'vitest3' && title === 'poll' ? error.cause : error,
  ])
  return { output, errors: Object.fromEntries(errors) }
}

test.each([...JESTS, ...VITESTS])(
  '%s: the two differ only at the mismatches, and one diff is printed',
  async (runner) => {
    const project = new RunnerProject(runner, NO_BABEL)
    const { isJest } = project
    const failures = { ...FAILURES, ...(runner !== 'vitest3' && SHAPE_FAILURES), ...(!isJest && VITEST_FAILURES) }
    const tests = Object.entries(failures).map(([title, code]) => `test('${title}', async () => {\n await ${code}\n})`)
    const mocks = isJest ? 'const mocks = jest' : "import { vi as mocks } from 'vitest'"
    project.writeTest('a.test.js', [mocks, SET_UP, ...tests, COSTS].join('\n'))
    const { output, errors } = await (isJest ? runInJest : runInVitest)(project)

    const titles = Object.keys(failures)
    expect(
      Object.keys(errors).filter((title) => errors[title]),
      output,
    ).toEqual(titles)
    expect(output).toMatch(new RegExp(`Tests:? +${titles.length} failed[, |]+${isJest ? 2 : 1} passed`))
    for (const title of titles) {
      expect(differingLines(errors[title]), title).toEqual([
        ['status: "open",', 'status: "paid",'],
        ['count: 0,', 'count: P.gt(0),'],
      ])
      if (!isJest) expect([errors[title].showDiff, errors[title].diff], title).toEqual([false, undefined])
    }
    // Each diff has one such heading, whoever prints it. Vitest 3 also puts every message in its list of tests.
    const details = output.split('Failed Tests').at(-1)
    expect(details.match(/^ *[-+] (Pattern|Expected|Received)\b/gm).map((line) => line.trim())).toEqual(
      titles.flatMap(() => ['- Pattern', '+ Received']),
    )
  },
)
