// A run that writes nothing opens no inspector session. A failure whose stack and location nobody reads has read no
// file and loaded no parser. Yet when a wait gives up, its last failure has the whole report and its frame.
import { expect, test } from 'vitest'
import { framesOf, mismatchesOf, placeOf, testsOf, unmarked } from '../support/frames.js'
import { JESTS, messageOf, NO_BABEL, RunnerProject, VITESTS } from '../support/runners.js'

const WITH_REACT = ['jest30', 'vitest4']

/** Node's loader reads with `readFileSync` too, so `readsOf` also sees a parser being loaded. */
const head = ({ isJest }) => `${
  isJest
    ? 'const vi = jest'
    : "import { createRequire } from 'node:module'; import { vi } from 'vitest'; const require = createRequire(import.meta.url)"
}
const [fs, { Session }] = [require('node:fs'), require('node:inspector')]
const [{ readFileSync }, { connect }] = [fs, Session.prototype]
let [reads, sessions] = [[], 0]
fs.readFileSync = (path, ...rest) => (reads.push(String(path)), readFileSync(path, ...rest))
Session.prototype.connect = function () { sessions++; return connect.call(this) }
const readsOf = async (action) => { reads = []; await action(); return reads }
const caught = (action) => { try { action() } catch (error) { return error } throw new Error('It passed.') }
const counter = () => { let count = 0; return () => ({ count: ++count }) }
const isParserLoaded = () => Object.keys(require('node:module')._cache).some((file) => /(source|locate)\\.cjs$/.test(file))`

const REACT = `const { createElement, useEffect, useState } = require('react')
const { render, waitFor } = require('@testing-library/react')
function Status() {
  const [text, setText] = useState('loading')
  useEffect(() => { setTimeout(() => setText('ready'), 5) }, [])
  return createElement('p', null, text)
}
const status = () => { const { container } = render(createElement(Status)); return () => ({ text: container.textContent }) }`

/** Each is run with the runner's own matcher for `M` first, so that what the runner reads for it has been read. */
const waysToCatch = ({ runner, isJest }) => ({
  'try and catch': 'caught(() => expect({ a: 1 }).M({ a: 2 })).message',
  '.not': 'caught(() => expect({ a: 1 }).not.M({ a: 1 })).message',
  '.resolves': 'await expect(Promise.resolve({ a: 1 })).resolves.M({ a: 2 }).catch(({ message }) => message)',
  ...(isJest
    ? { 'the mismatches': 'caught(() => expect({ a: 1 }).M({ a: 2 })).matcherResult.mismatches?.[0].path' }
    : {
        'vi.waitFor': 'const next = counter(); await vi.waitFor(() => expect(next()).M({ count: 3 }), { interval: 1 })',
        'expect.poll': 'await expect.poll(counter(), { interval: 1 }).M({ count: 3 })',
      }),
  ...(WITH_REACT.includes(runner) && {
    "Testing Library's waitFor": "const read = status(); await waitFor(() => expect(read()).M({ text: 'ready' }))",
  }),
})

const quietly = (code) => `await (async () => { ${code.replace('.M(', '.toMatchObject(')} })()
expect(await readsOf(async () => { ${code.replace('.M(', '.toMatchPattern(')} })).toEqual([])`

const caughtQuietly = (project) =>
  Object.fromEntries(Object.entries(waysToCatch(project)).map(([title, code]) => [title, quietly(code)]))

const AFTERWARDS = {
  'no parser is loaded': 'expect(isParserLoaded()).toBe(false)',
  'the message is made at once': `const value = { a: 1 }, error = caught(() => expect(value).toMatchPattern({ a: 2 }))
    value.a = 3
    for (const text of [error.message, error.stack]) expect(text).toContain('$.a: expected 2, received 1\\n')
    expect([error.stack.includes('at pattern'), isParserLoaded()]).toEqual([true, true])`,
  'a file is read once': `const { p } = require('./p.cjs')
    const stacks = () => [1, 2].map(() => caught(() => expect({ a: 1 }).toMatchPattern(p)).stack)
    expect((await readsOf(stacks)).filter((path) => path.endsWith('p.cjs'))).toHaveLength(1)`,
  'a stack can be assigned': `const error = caught(() => expect(1).toMatchPattern(2))
    error.stack = 'Error: mine\\n    at mine (/mine.js:1:1)'
    expect(error.stack).toBe('Error: mine\\n    at mine (/mine.js:1:1)')`,
}

/** The first poll gets 1, and all later ones 10: a headline that begins with the earlier one. */
const GROWING = 'let polls = 0; const next = () => ({ count: polls++ ? 10 : 1 })'
const BRIEFLY = '{ timeout: 400, interval: 5 }'

const givingUp = ({ runner, isJest }) => ({
  ...(!isJest && {
    'vi.waitFor gives up': `${GROWING}; await vi.waitFor(() => expect(next()).toMatchPattern({ count: ‸0 }), ${BRIEFLY})`,
  }),
  // Vitest 3 throws an error of its own.
  ...(!isJest &&
    runner !== 'vitest3' && {
      'expect.poll gives up': `${GROWING}; await expect.poll(next, ${BRIEFLY}).toMatchPattern({ count: ‸0 })`,
    }),
  ...(WITH_REACT.includes(runner) && {
    "Testing Library's waitFor gives up": `${GROWING}; const { container } = render(createElement('p', null, 'the page'))
      await waitFor(() => expect(next()).toMatchPattern({ count: ‸0 }), { container, ...${BRIEFLY} })`,
  }),
  plain: 'expect({ count: 10 }).toMatchPattern({ count: ‸0 })',
})

const HEADLINE = '$.count: expected 0, received 10'
const REPORT = `Error: ${HEADLINE}\n\n- Pattern\n+ Received\n\n  {\n-   count: 0,\n+   count: 10,  // $.count\n  }`
const PAGE = '\n\nIgnored nodes: comments, script, style\n<div>\n  <p>\n    the page\n  </p>\n</div>'

test.each([...JESTS, ...VITESTS])('%s pays for a frame only when it is read', async (runner) => {
  const project = new RunnerProject(runner, { ...NO_BABEL, 'p.cjs': 'exports.p = { a: 2 }' })
  const hasReact = WITH_REACT.includes(runner)
  const { files, places } = unmarked({
    'a.test.js': `\n${head(project)}\n${hasReact ? REACT : ''}
    ${testsOf(caughtQuietly(project))}
    test.${project.isJest ? 'failing' : 'fails'}('meant to fail', () => expect(1).toMatchPattern(2))
    ${testsOf({ ...AFTERWARDS, ...givingUp(project), 'no session is opened': 'expect(sessions).toBe(0)' })}`,
  })
  const { tests, output } = await project
    .writeTest('a.test.js', files['a.test.js'].slice(1))
    .results(hasReact ? [project.isJest ? '--env=jsdom' : '--environment=jsdom'] : [], {
      NO_COLOR: '1',
      COLORS: 'false',
    })

  const titles = ['meant to fail', ...Object.keys({ ...waysToCatch(project), ...AFTERWARDS }), 'no session is opened']
  expect(
    Object.fromEntries(Object.entries(tests).map(([title, each]) => [title, placeOf(project, each)])),
    output,
  ).toEqual({
    ...Object.fromEntries(titles.map((title) => [title, 'passed'])),
    ...places,
  })
  for (const [title, place] of Object.entries(places)) {
    expect(messageOf(tests[title]), title).toBe(REPORT + (title.includes('Testing Library') ? PAGE : ''))
    if (runner !== 'vitest3')
      expect(mismatchesOf(tests[title]), title).toMatchObject([{ message: HEADLINE, location: project.path(place) }])
  }
})

test.each(['jest30', 'vitest4'])(
  '%s keeps the frame on the call under PATMA_FRAME=call, and still gives a location',
  async (runner) => {
    const project = new RunnerProject(runner, NO_BABEL)
    const body = `${head(project)}
    test('fails', () => expect({ count: 10 }).toMatchPattern({ count: 0 }))
    test('afterwards', () => expect(sessions).toBe(0))`
    const { tests, output } = await project
      .writeTest('a.test.js', body)
      .results([], { PATMA_FRAME: 'call', NO_COLOR: '1' })
    expect(tests.afterwards.status, output).toBe('passed')
    expect(messageOf(tests.fails)).toBe(REPORT)
    const { place } = framesOf(project, tests.fails).find(({ place }) => !/vitest|chai/.test(place))
    expect(place).toMatch(`a.test.js:${body.split('\n').length}:`)
    expect(mismatchesOf(tests.fails).map(({ location }) => location)).toEqual([
      project.path(`a.test.js:${body.split('\n').length}:71`),
    ])
  },
)

test('--detectLeaks reports no file', async () => {
  const project = new RunnerProject('jest30', NO_BABEL)
  // Jest runs the largest file first.
  const bodies = [
    "test('read', () => { try { expect(1).toMatchPattern(2) } catch ({ stack }) { expect(stack).toContain('at pattern') } })",
    "test('fails', () => expect({ a: [1], b: 1 }).toMatchPattern({ a: P.each(String), b: 2 }))",
    "test.failing('not read', () => expect([1]).toMatchPattern(P.each(String)))",
    "test('passes', () => expect(1).toMatchPattern(1))",
  ]
  for (const [at, body] of bodies.entries()) project.writeTest(`${at}.test.js`, body)
  const { json, output } = await project.results(['--detectLeaks', '--runInBand'])
  expect([json.numRuntimeErrorTestSuites, json.numPassedTests, json.numFailedTests], output).toEqual([0, 3, 1])
})
