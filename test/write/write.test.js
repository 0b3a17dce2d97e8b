// `patma write` under the real runners.
import { execFileSync } from 'node:child_process'
import { randomUUID } from 'node:crypto'
import { existsSync, mkdtempSync, readdirSync, rmSync } from 'node:fs'
import { createServer } from 'node:http'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { Project, root } from '../support/project.js'
import { RunnerProject } from '../support/runners.js'
import { compile } from '../support/typescript.js'
import { leftIn, write } from '../support/write.js'

const YEAR = 365 * 86_400_000

/** Each path has its own counter. `?ahead` moves the clock, and `?changed` a field that is otherwise stable. */
async function orderServer() {
  const counts = new Map()
  const server = createServer((request, response) => {
    const [path, mode] = request.url.split('?')
    const number = (counts.get(path) ?? 100) + 1
    counts.set(path, number)
    const [id, now] = [randomUUID(), new Date(Date.now() + (mode === 'ahead' ? YEAR : 0))]
    const lines = Array.from({ length: 1 + (number % 3) }, () => ({ id: randomUUID(), orderId: id, sku: 'nut' }))
    const status = mode === 'changed' ? 'refunded' : 'paid'
    const times = { createdAt: now, day: now.toISOString().slice(0, 10), opened: '2020-02-02' }
    response.end(JSON.stringify({ id, number, status, ...times, lines }))
  })
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve))
  onTestFinished(() => void server.close())
  return `http://127.0.0.1:${server.address().port}`
}

describe('from the tarballs', () => {
  const packs = mkdtempSync(join(tmpdir(), 'patma-packs-'))
  beforeAll(() => void execFileSync(process.execPath, [join(root, 'scripts/pack.js'), packs]), 120_000)
  afterAll(() => rmSync(packs, { recursive: true }))

  const source = (imports, path, type, pattern) => `${imports}
test.each((process.env.MODES ?? 'now').split(','))('%s', async (mode) => {
  const response = await fetch(\`\${process.env.SERVER}/${path}?\${mode}\`)
  const order${type} = await response.json()
  expect(order).toMatchPattern(${pattern})
})
`
  const PATTERN = `P.exact({
    id: P.capture('id', P.uuid),
    number: Number,
    status: 'paid',
    createdAt: P.isoDateTime,
    day: P.isoDate,
    opened: '2020-02-02',
    lines: P.each({ id: P.uuid, orderId: P.ref('id'), sku: 'nut' }, { min: 1 }),
  })`
  const VITEST = "import { expect, test } from 'vitest'\n"
  const JEST_CONFIG = {
    cacheDirectory: 'node_modules/.cache',
    setupFilesAfterEnv: ['@patma/jest'],
    transform: {
      '\\.ts$': [
        'ts-jest',
        { tsconfig: { strict: true, skipLibCheck: true, types: ['jest', 'node'], lib: ['es2022'] } },
      ],
    },
  }

  test.each([
    {
      runner: 'jest30',
      script: 'node node_modules/jest/bin/jest.js -i',
      report: ['--json'],
      files: { 'jest.config.json': JSON.stringify(JEST_CONFIG) },
      js: ['// @ts-nocheck\n', "// @ts-nocheck\nconst { P } = require('@patma/jest')\n"],
      ts: ["import '@patma/jest'\n", "import { P } from '@patma/jest'\n"],
    },
    {
      runner: 'vitest4',
      script: 'node node_modules/vitest/vitest.mjs',
      report: ['--reporter=json'],
      files: { 'vitest.config.mjs': "export default { test: { setupFiles: ['@patma/vitest'] } }" },
      js: [VITEST, `${VITEST}import { P } from '@patma/vitest'\n`],
      ts: [VITEST, `${VITEST}import { P } from '@patma/vitest'\n`],
    },
  ])('$runner: a response is filled in, and its pattern lasts', async ({ runner, script, report, files, js, ts }) => {
    const project = new Project({
      ...files,
      'package.json': JSON.stringify({ private: true, scripts: { test: script } }),
      'a.test.js': source(js[0], 'a', '', ''),
      'b.test.ts': source(ts[0], 'b', ': unknown', ''),
    })
    const tarballs = readdirSync(packs).filter(
      (file) => file.includes('core') || file.includes(runner.replace(/\d+/, '')),
    )
    const flags = ['-D', '--prefer-offline', '--legacy-peer-deps', '--no-audit']
    const installed = await project.exec('npm', ['install', ...flags, ...tarballs.map((file) => join(packs, file))])
    expect(installed.code, installed.output).toBe(0)
    project.link(`test/runners/${runner}`)

    const env = { SERVER: await orderServer(), NO_COLOR: '1' }
    const { code, output } = await project.exec(
      project.path('node_modules/.bin/patma'),
      ['write', '--yes', '--', 'npm', 'test', '--'],
      env,
    )
    expect(code, output).toBe(0)
    expect(output).toMatch(/\n2 calls filled in\. The tests pass\.\n/)
    expect(project.read('a.test.js')).toBe(source(js[1], 'a', '', PATTERN))
    expect(project.read('b.test.ts')).toBe(source(ts[1], 'b', ': unknown', PATTERN))

    const modes = [...Array(10).fill('now'), 'ahead', 'changed']
    await project.exec('npm', ['test', '--', ...report, '--outputFile=results.json'], { ...env, MODES: modes.join() })
    const results = JSON.parse(project.read('results.json')).testResults.map((file) => file.assertionResults)
    const statuses = [...Array(11).fill('passed'), 'failed']
    expect(results.map((tests) => tests.map(({ status }) => status))).toEqual([statuses, statuses])
    for (const tests of results)
      expect(tests.at(-1).failureMessages[0]).toContain('$.status: expected "paid", received "refunded"')
  })
})

test("every webhook payload's pattern type-checks and matches, and 10,000 records are left", async () => {
  const payloads = createRequire(import.meta.url)('@octokit/webhooks-examples').flatMap((event) => event.examples)
  const project = new RunnerProject('vitest4', {
    'payloads.json': JSON.stringify(payloads),
    'a.test.mts': `import { readFileSync } from 'node:fs'
import { randomUUID } from 'node:crypto'
import '@patma/vitest'
import { expect, test } from 'vitest'

const payloads: unknown[] = JSON.parse(readFileSync('payloads.json', 'utf8'))
test('payloads', () => {
${payloads.map((_, index) => `  expect(payloads[${index}]).toMatchPattern()\n`).join('')}})
test('others', () => {
  const map = new Map<string, unknown>([['a', 1], ['b', 'c']])
  expect([map, new Set([1, 'a']), new RangeError('a'), 1n, new Date(0), Buffer.from('a'), {}]).toMatchPattern()
})
test('many', () => {
  const rows = Array.from({ length: 10_000 }, (_, n) => ({ id: randomUUID(), n, kind: 'row' }))
  expect(rows).toMatchPattern()
})
`,
  })
  const { code, output } = await write(project, ['--yes', '--runs=1'], ['--testTimeout=200000'])
  expect(output).toContain(`\n${payloads.length + 1} calls filled in, 1 left for you. The tests fail.\n`)
  expect([code, leftIn(output)[1]]).toEqual([
    1,
    '    its pattern would have more than 5,000 parts. Match a smaller part of the value, or use toMatchShapeSnapshot.',
  ])
  expect(output).toMatch(/Tests +1 failed \| 2 passed/)
  const text = project.read('a.test.mts')
  expect(text.match(/^ {4}action: '\w+',$/gm).length).toBe(
    payloads.filter(({ action }) => /^\w+$/.test(action ?? '')).length,
  )
  project.write({ 'a.test.mts': text.replace('toMatchPattern()', 'toMatchPattern(Array)') })
  expect(await compile(project, 7, { types: ['node'], noEmit: true, skipLibCheck: true })).toBe('')
})

/** In `«before|after»`, the text that the command finds, and the text that it leaves. */
const side = (text, index) => text.replace(/«(.*?)\|(.*?)»/gs, (_, ...sides) => sides[index])

test.each([
  ['jest29', ['-i']],
  ['jest30', ['--maxWorkers=2', '--transform={}']],
  ['vitest3', ['--pool=threads']],
  ['vitest4', ['--pool=vmThreads']],
  ['vitest5', ['--no-isolate']],
])('%s %j: --fix changes what fails, and no other byte', async (runner, args) => {
  const project = new RunnerProject(runner)
  const { isJest } = project
  const hasShapes = runner !== 'vitest3'
  const imports = isJest
    ? "const { P } = require('@patma/jest')\nconst { check, shape } = require('./helper.js')\nconst vi = jest"
    : "import { P } from '@patma/vitest'\nimport { expect, test, vi } from 'vitest'\nimport { check, shape } from './helper.js'"
  const files = {
    'helper.js': `${isJest ? "const { P } = require('@patma/jest')\n" : "import { P } from '@patma/vitest'\nimport { expect } from 'vitest'\nexport "}const check = (value) => expect(value).toMatchPattern(«|P.exact({
  k: 1,
  from: P.uuid,
})»)
${isJest ? '' : 'export '}const shape = (value) => expect(value).toMatchInlineShapeSnapshot(${hasShapes ? '`{ a: «Number|P.nullable(Number)» }`' : ''})
${isJest ? 'module.exports = { check, shape }' : ''}`,
    'b.test.js': `${imports}
test('helpers', () => {
  check({ k: 1, from: crypto.randomUUID() })
  ${hasShapes ? 'shape({ a: 1 })' : ''}
})`,
    'c.test.js': `${imports}
const URL = 'a'
let attempts = 0
${isJest ? 'jest.retryTimes(2)' : ''}
test('flaky', ${isJest ? '' : '{ retry: 2 }, '}() => expect({ ok: ++attempts > 2 }).toMatchPattern({ ok: true }))
test('always wrong', ${isJest ? '' : '{ retry: 2 }, '}() => expect(2).toMatchPattern(«1|2»))
test('left 5', () => expect({ url: 'b' }).toMatchPattern({ url: URL }))
test('left 6', () => expect(() => expect(1).toMatchPattern()).toThrowPattern())`,
    'a.test.js': `${imports}
const Id = P.integer
const waitFor = async (action) => { try { action() } catch { await null; return waitFor(action) } }

test('helpers', () => {
  check({ k: 1, from: crypto.randomUUID() })
  ${hasShapes ? 'shape({ a: null })' : ''}
})
test('odd spacing', () => {
  expect( { id: 1, status: 'sent', tags: ['a'] } ) . toMatchPattern( { // why\r
\t\tid :Id,   /* 'paid' */ "status"  :   «"paid"|"sent"» ,

    tags: P.each( /a'/.source[0] ) , } )  ;
})
test.each([1, 2])('rows', (n) => expect({ n, k: 2 }).toMatchPattern({ n: Number, k: «1|2» }))
test('later changes', () => {
  const value = { step: 1 }
  expect(value).toMatchPattern(«|P.exact({ step: 1 })»)
  value.step++
  expect(value).toMatchPattern({ step: «1|2» })
})
test('promises', async () => {
  await expect(Promise.resolve(1n)).resolves.toMatchPattern(«|1n»)
  return expect(Promise.reject('no')).rejects.toThrowPattern(«|'no'»)
})
test('mocks', () => {
  const save = vi.fn()
  save('log', 0)
  save({ id: 1, kind: 'b' })
  expect(save).toHaveBeenCalledWithPattern({ id: Id, kind: «'a'|'b'» })
  expect(save).toHaveBeenNthCalledWithPattern(1, 'log'«|, 0»)
  expect(save).toHaveBeenLastCalledWithPattern({ id: «2|1» })
})
test('throws', () => {
  const fail = vi.fn(() => { throw new TypeError('b') })
  expect(fail).toThrowPattern(«|P.instance(TypeError, { message: 'b' })»)
  expect(fail).toThrowPattern({ message: «'a'|'b'» })
  expect(fail).toHaveBeenCalledTimes(2)
})
test('kinds', () => {
  vi.useFakeTimers({ now: 0 })
  expect(new Date()).toMatchPattern(«|new Date('1970-01-01T00:00:00.000Z')»)
  vi.useRealTimers()
  expect(new Map([[NaN, undefined]])).toMatchPattern(«|P.exact(new Map([
    [NaN, undefined],
  ]))»)
  ${hasShapes ? 'expect([1]).toMatchInlineShapeSnapshot(«|`P.each(Number)`»)' : ''}
})
test('failures that are wanted', async () => {
  let count = 0
  await waitFor(() => expect(++count).toMatchPattern(3))${isJest ? '' : '; await expect.poll(() => ++count).toMatchPattern(5)'}
  expect(() => expect(1).toMatchPattern(2)).toThrow()
  const tryAgain = () => Promise.resolve().then(() => expect(++count % 4).toMatchPattern(0)).catch(tryAgain)
  await tryAgain()
})
test.${isJest ? 'failing' : 'fails'}('meant to fail', () => expect(1).toMatchPattern(2))
test('left 1', () => expect({ id: 'x', n: 2 }).toMatchPattern({ id: Id, n: «1|2» }))
test('left 2', () => expect(1).not.toMatchPattern(1))
test('left 3', () => expect(() => {}).toThrowPattern())
test('left 4', () => expect(vi.fn()).toHaveBeenCalledWithPattern(1))
`,
  }
  project.write(Object.fromEntries(Object.entries(files).map(([name, text]) => [name, side(text, 0)])))
  const { code, output } = await write(project, ['--fix', '--yes', '--runs=1'], args)
  for (const [name, text] of Object.entries(files)) expect(project.read(name), output).toBe(side(text, 1))
  expect(leftIn(output)).toEqual([
    '  a.test.js:59 toMatchPattern',
    '    only the test itself can evaluate Id, so fix it by hand: $.id',
    '  a.test.js:60 toMatchPattern',
    '    it is under .not, where no value shows what to rule out. Write it by hand.',
    '  a.test.js:61 toThrowPattern',
    '    the function did not throw. Check the code.',
    '  a.test.js:62 toHaveBeenCalledWithPattern',
    '    the mock did not get that call. Check the code.',
    '  c.test.js:9 toMatchPattern',
    '    only the test itself can evaluate URL, so fix it by hand: $.url',
    '  c.test.js:10 toMatchPattern',
    '    it is meant to fail, so its value is not the right one. Write it by hand.',
    '  c.test.js:10 toThrowPattern',
    '    the function threw a PatternError. Fix the pattern inside it first.',
  ])
  expect(output).toMatch(/Tests:? +6 failed[, |]+1[34] passed/)
  expect(output).toContain(
    `\n${hasShapes ? '8 calls filled in, 10' : '7 calls filled in, 9'} fixed, 7 left for you. The tests fail.\n`,
  )
  expect(code).toBe(1)
})

test.each([
  ['jest30', { 'jest.config.json': '{ "projects": [{ "displayName": "a" }, { "displayName": "b" }] }' }],
  [
    'vitest3',
    {
      'vitest.config.mjs': "export default { test: { projects: [{ test: { name: 'a' } }, { test: { name: 'b' } }] } }",
    },
  ],
])('%s: a dry run in two projects writes no snapshot, and leaves no file', async (runner, files) => {
  const project = new RunnerProject(runner, { ...files, 'temp/keep': '' }).writeTest(
    'a.test.js',
    `test('a', () => {
  expect(1).toMatchPattern()
  expect(2).toMatchSnapshot()
  expect(3).toMatchInlineSnapshot()
  expect(4).toMatchPattern()
})`,
  )
  project.writeTest(
    'b.test.js',
    "test('b', () => {\n  expect(1).toMatchSnapshot()\n  expect(2).toMatchInlineSnapshot()\n})",
  )
  const sources = () => ['a.test.js', 'b.test.js'].map((name) => project.read(name))
  const before = sources()
  const env = { UPDATE_SNAPSHOT: 'none', TMPDIR: project.path('temp') }
  const { code, output } = await write(project, ['--dry-run', '--runs=1'], [], env)
  expect(output.split('\n').slice(1).join('\n')).toBe(`
a.test.js:3 toMatchPattern
  test('a', () => {
-   expect(1).toMatchPattern()
+   expect(1).toMatchPattern(1)
    expect(2).toMatchSnapshot()

a.test.js:6 toMatchPattern
    expect(3).toMatchInlineSnapshot()
-   expect(4).toMatchPattern()
+   expect(4).toMatchPattern(4)
  })

2 changes not written: this is a dry run.
`)
  expect([code, sources(), existsSync(project.path('__snapshots__'))]).toEqual([0, before, false])
  expect(readdirSync(project.path('temp')).filter((name) => name.startsWith('patma'))).toEqual([])
})
