// Where the search for a sub-pattern ends. It is the same in every runner, so many cases share one process.
import { createRequire } from 'node:module'
import { P, printPattern } from '@patma/core'
import { expect, test } from 'vitest'
import { mismatchesOf, placeOf, testsOf, unmarked } from '../support/frames.js'
import { RunnerProject } from '../support/runners.js'

const IMPORTS = "import { P } from '@patma/vitest'; import { expect, test, vi } from 'vitest'\n"

/** Each failure must be at its mark, or else on the call. */
async function expectMarks(runner, marked, prepare = () => {}) {
  const { files, places } = unmarked(marked)
  const project = new RunnerProject(runner, files)
  prepare(project)
  const { tests, json, output } = await project.results(project.isJest ? ['--runInBand'] : ['--no-isolate'])
  const titles = Object.keys(tests)
  expect(
    json.testResults.filter((file) => file.assertionResults.length === 0),
    output,
  ).toEqual([])
  expect(titles).toEqual(expect.arrayContaining(Object.keys(places)))
  expect(titles.filter((title) => !mismatchesOf(tests[title])).map((title) => tests[title].failureMessages)).toEqual([])
  const found = (place) => Object.fromEntries(titles.map((title) => [title, place(title)]))
  expect(found((title) => placeOf(project, tests[title]))).toEqual(found((title) => places[title] ?? 'call'))
  expect(found((title) => mismatchesOf(tests[title])[0].location)).toEqual(
    found((title) => places[title] && project.path(places[title])),
  )
}

const matching = (rows) =>
  Object.fromEntries(
    rows.map(([value, pattern, before = '']) => [
      `${before} ${value} with ${pattern}`.replace('‸', '').trim(),
      `${before}\nexpect(${value}).toMatchPattern(${pattern})`,
    ]),
  )

const POINT = "class Point { static [P.matchArgs] = ['x', 'y']; x = 1; y = 2; z = 3 }"

const FORMS = [
  ['{ a: 1, b: 1 }', '{ a: 1, b: ‸2 }'],
  ['{ "a.b": { 0: { "\\"]": 1 } } }', '{ a: P.absent, "a.b": { 0: { [`"]`]: ‸2 } } }'],
  ['{ each: [{ each: 1 }] }', '{ each: P.each({ each: ‸2 }, { min: 1 }) }'],
  ['[1, 2, 3]', '[1, 2, ‸String]'],
  ['[1, 3]', '[1, ‸2, 3]'],
  ['{ a: [1, 2, 3] }', '{ a: ‸[1, 3] }'],
  ['{ a: {} }', '{ a: { b: ‸P.each(Number) } }'],
  ['{ a: { b: 1, c: 2 } }', '{ a: P.exact(‸{ b: 1 }) }'],
  ['{ a: 1 }', '{ a: ‸P.absent }'],
  ['Object.assign([1], { total: 1 })', 'Object.assign([1], { total: ‸2 })'],
  ['Object.assign([1], { total: 1 })', 'Object.assign([‸2], { total: 1 })'],
  ['new Map([["a", 1], ["b", { c: 1 }]])', 'new Map([["a", 1], ["b", { c: ‸2 }]])'],
  ['new Map([[{ k: 1 }, 1]])', 'new Map([[{ k: 1 }, ‸2]])'],
  ['new Map([["a", 1]])', 'P.lazy(() => new Map([["a", ‸2]]))'],
  ['new Set([1, { a: 1 }])', 'new Set([1, { a: ‸String }])'],
  ['{ a: 1 }', 'P.and(Object, { a: ‸2 })'],
  ['{ a: 1 }', 'P.capture("x", { a: ‸2 })'],
  ['{ a: [] }', '{ a: ‸P.each(1, { min: 1 }) }'],
  ['{ a: [1, 2] }', 'P.equal({ a: [1, ‸3] })'],
  ['{ a: { b: 1, c: undefined } }', 'P.exact({ a: { b: ‸2 } }, { ignoreUndefined: true })'],
  ['{ a: { b: 1 } }', 'P.exact({ a: P.partial({ b: ‸2 }) })'],
  ['[1, { a: 1 }]', 'P.includes(1, { a: ‸String })'],
  ['new Point()', 'P.instance(Point, { y: ‸1 })', POINT],
  ['new Point()', 'P.instance(Point, [1, ‸1])', POINT],
  ['new Point()', 'P.instance(Point, [1], { z: ‸1 })', POINT],
  ['new Error("a")', 'P.instance(Error, [‸"b"])'],
  ['[1].values()', 'P.iterable([‸2])'],
  ['\'{"a":1}\'', 'P.json({ a: ‸2 })'],
  ['{ next: { n: "1" }, n: 1 }', 'List', 'const List = P.lazy(() => ({ n: ‸Number, next: P.optional(List) }))'],
  ['{ a: 1 }', 'P.lazy(make)', 'function make() { const a = { a: ‸2 }; return a }'],
  ['{ a: 1 }', 'P.named("A", { a: ‸2 })'],
  ['{ a: 1 }', '{ a: ‸P.not(1) }'],
  ['{ a: 1 }', 'P.nullable({ a: ‸2 })'],
  ['[{ a: 1 }]', '[P.optional({ a: ‸String })]'],
  ['{ type: "b", n: 1 }', 'P.or({ type: "a", n: Number }, { type: "b", n: ‸String })'],
  ['{ e: { type: "c" } }', '{ e: ‸P.or({ type: "a" }, { type: "b" }) }'],
  ['{ a: 1 }', 'P.record(‸/b/, Number)'],
  ['{ a: 1 }', 'P.record(String, ‸String)'],
  ['"a1"', 'P.regex(/(?<n>\\d)/, { n: ‸"2" })'],
  ['[0, { a: 1 }, 1]', '[0, P.repeat(P.group({ a: ‸String }, 1), { min: 1 })]'],
  ['[1, 2, { a: 1 }]', '[P.rest, { a: ‸String }]'],
  ['{ toJSON: () => ({ a: 1 }) }', 'P.serialized({ a: ‸2 })'],
  ['[1]', 'P.size(‸2)'],
  ['{ a: [{ b: { c: 1 } }] }', 'P.anywhere({ b: { c: ‸2 } })'],
  ['[{ a: 1 }, 1]', 'P.unordered([1, { a: ‸String }])'],
  ['1', 'P.via((a) => ({ a }), { a: ‸2 }, "boxed")'],
  ['{ a: 1 }', 'P.where({ a: ‸2 }, () => true)'],
  ['{ a: 1 }', '‸P.where({ a: 1 }, () => false)'],
  ['{ a: 1, b: 1 }', 'P.withRest({ a: ‸2 }, { b: 1 })'],
  ['{ a: 1, b: 1 }', 'P.withRest({ a: 1 }, { b: ‸2 })'],
  ['{ a: 1 }', 'expect.toMatchPattern({ a: ‸2 })'],
  ['{ a: { b: [1] } }', 'expect.objectContaining({ a: { b: [‸2] } })'],
  ['[1, { a: 1, b: 1 }]', 'expect.arrayContaining([1, expect.objectContaining({ a: 1, b: ‸2 })])'],
  ['{ a: { b: 1 } }', '{ a: ‸P.like({ b: "" }) }'],
  ['[{ a: 1 }, { a: 2 }]', '[P.capture("x", { a: 1 }), ‸P.ref("x")]'],
  ['[new Point()]', '[‸Object.assign(new Point(), { x: 2 })]', POINT],
  ['[{ a: 1 }]', '[‸z.object({ a: z.string() })]', 'const { z } = await import("zod")'],
]

const A = '{ a: 1 }'

const NAMES = [
  [A, 'p', 'const p = { a: ‸2 }'],
  [A, 'p', 'let q = Object.freeze({ a: ‸2 }); var p = q'],
  [A, '{ a: ‸two }', 'const two = 2'],
  [A, '{ ‸a }', 'const a = 2'],
  [A, 'P.exact(p)', 'const p = P.named("p", ‸{})'],
  [A, 'all.list[1]', 'const all = { list: [0, { a: ‸2 }] }'],
  [A, 'p', 'const { b: { p } } = { b: { p: { a: ‸2 } } }'],
  [A, 'p', 'const p = { a: ‸2 }; { let p = { a: 3 }; p = 4 }'],
  [A, '{ a: 3, a: ‸2 }'],
  [A, '{ a: 3, ...p }', 'const p = { a: ‸2 }'],
  [
    A,
    '{ a: ‸2, ...p, ...(p ? { c: P.absent } : undefined), ...null, ...(!p && { d: 1 }) }',
    'const p = { b: P.absent }',
  ],
  [A, '{ ...make(), [String("b")]: P.absent, a: ‸2 }', 'const make = () => ({ a: 3 })'],
  ['[1, 2, 3]', '[...p, 3]', 'const p = [1, ‸String]'],
  ['[1, 2, 3]', '[...[1, 2].map(Number), ‸String]'],
  [A, '...p', 'const p = [{ a: ‸2 }]'],
  [A, 'P.and(...p)', 'const p = [Object, { a: ‸2 }]'],
  ['[1]', 'each(‸2)', 'const { each } = P'],
  ['[1]', 'Q.each(‸2)', 'const { P: Q } = await import("@patma/core")'],
]

const DOUBTS = [
  [A, '‸p', 'let p = { a: 2 }; p = { a: 2 }'],
  [A, '‸p', 'var p = { a: 2 }; var p = { a: 2 }'],
  [A, '‸p', 'let p = { a: 2 }; [p] = [{ a: 2 }]'],
  [A, '‸p', 'const { p = { a: 3 } } = { p: { a: 2 } }'],
  [A, '‸p', 'const p = { a: /a/ }; p.a = /b/'],
  [A, '‸p', 'const p = { a: /a/ }; Object.assign(p, { a: /b/ })'],
  ['[1, "a"]', '‸p', 'const p = [/a/, /b/]; p.reverse()'],
  [A, '‸p', 'const p = { a: P.gt(2) }; Reflect.set(p, "a", P.gt(3))'],
  [A, '‸p', 'const p = {}; Reflect.set(p, "a", 2)'],
  ['{ b: { a: 1 } }', '‸p', 'const q = { a: String }, p = { b: q }; Reflect.set(p, "b", { a: Boolean })'],
  [A, '‸make({ a: 2 })', 'const make = (p) => p'],
  [A, 'p', 'const make = () => ({ a: 2 }), p = ‸make()'],
  [A, '‸Math.PI > 3 ? { a: 2 } : { a: 3 }'],
  [A, '‸{ a: 2, [String("a")]: 2 }'],
  [A, '‸{ a: 2, ...make() }', 'const make = () => ({})'],
  [A, '‸{ a: 2, ...(Math.PI > 3 && { a: 2 }) }'],
  ['[1, 2, 3]', '‸[...[1].map(Number), String, ...[3].map(Number)]'],
  ['[1]', 'P.lazy(() => ‸P.and(...[2].map(Number), Array))'],
  [A, '‸p', 'const p = { a: /a/ }; Reflect.set(p, "a", /b/)'],
  ['new Set([1, 2])', '‸new Set([1, 1, String])'],
  ['new Map([["a", 1]])', '‸new Map([["a", 2], ["a", 2]])'],
  [A, '‸P.lazy(() => { if (Math.PI) return { a: 2 }; return { a: 2 } })'],
  ['new Point()', 'P.lazy(() => ‸P.instance(Point, [1, 1]))', POINT],
  ['[1]', '‸P.each(2)', 'const real = await import("@patma/core"), P = { each: () => real.P.each(2) }'],
]

const CALLS = {
  'a parameter': 'const p = { a: 2 }; ((p) => expect({ b: { a: 1 } }).toMatchPattern({ b: ‸p }))({ a: 2 })',
  'a loop variable': 'const p = { a: 2 }; for (const p of [{ a: 2 }]) expect({ a: 1 }).toMatchPattern(‸p)',
  'a caught value': 'const p = { a: 2 }; try { throw { a: 2 } } catch (p) { expect({ a: 1 }).toMatchPattern(‸p) }',
  'arguments that are not written': 'expect({ a: 1 }).toMatchPattern(...[{ a: 2 }].map(Object))',
  'a matcher that is not named': 'expect({ a: 1 })[String("toMatchPattern")]({ a: 2 })',
  'two on a line': 'expect({ a: 1 }).toMatchPattern({ a: 1 }); expect({ a: 1 }).toMatchPattern({ a: ‸2 })',
  'some call': 'const f = vi.fn(); f(0, { a: 1 }); expect(f).toHaveBeenCalledWithPattern(0, { a: ‸2 })',
  'the last call': 'const f = vi.fn(); f(0, { a: 1 }); expect(f).toHaveBeenLastCalledWithPattern(P.rest, { a: ‸2 })',
  'the nth call': 'const f = vi.fn(); f(1, 1); expect(f).toHaveBeenNthCalledWithPattern(1, 1, ‸String)',
  'no call': 'expect(vi.fn()).toHaveBeenCalledWithPattern(1)',
  'a surplus argument': 'const f = vi.fn(); f(1, 2); expect(f).toHaveBeenCalledWithPattern(1)',
  'a throw': 'expect(() => JSON.parse("{")).toThrowPattern({ message: ‸Number })',
  'no throw': 'expect(() => 1).toThrowPattern(Error)',
  pins: 'expect({ a: 1 }).toMatchShapeSnapshot({ a: ‸2 })',
  'a shape in a file': 'expect({ a: 1 }).toMatchShapeSnapshot({ a: 1 })',
  'inline pins': 'expect({ a: 1 }).toMatchInlineShapeSnapshot({ a: ‸2 }, `{ a: String }`)',
  'text after pins': 'expect({ a: 1 }).toMatchInlineShapeSnapshot({ a: 1 }, `{ a: ‸String }`)',
  'text with escapes': String.raw`expect({ a: '1', b: [1] }).toMatchInlineShapeSnapshot('// \u{1F600}\x41\u00e9\n\
    { a: /\\d/, b: P.each(‸String) };')`,
  'text that lacks a key': 'expect({ a: 1 }).toMatchInlineShapeSnapshot(`\n  P.exact(‸{})\n`)',
  'text in a constant': 'const text = `{ a: ‸String }`; expect({ a: 1 }).toMatchInlineShapeSnapshot(text)',
  'text that is put together': 'expect({ a: 1 }).toMatchInlineShapeSnapshot(`{ a: ${"String"} }`)',
}

const importing = (title, imports, pattern) =>
  `${imports}\n${testsOf({ [title]: `expect({ a: [1] }).toMatchPattern(${pattern})` })}\n`

const MODULES = {
  'modules.test.ts': [
    IMPORTS,
    importing('a named import', "import { named as renamed } from './lib/patterns.js'", 'renamed'),
    importing('a default import', "import byDefault from './lib/patterns'", 'byDefault'),
    importing('a namespace', "import * as lib from './lib'", 'lib.listed'),
    importing('export from', "import { forwarded } from './lib/index'", 'forwarded'),
    importing('export * as', "import { more } from './lib'", 'more.nested'),
    importing('P through a file', "import { P as Q } from './lib'", '{ a: Q.each(‸2) }'),
    importing('P in a namespace', "import * as patma from '@patma/core'", '{ a: patma.P.each(‸2) }'),
    importing('CommonJS by default', "import common from './lib/common.cjs'", 'common'),
    importing('an export that is reassigned', "import { changing } from './lib'", '‸changing'),
    importing('two files of one name', "import { twin } from './lib/twin'", '‸twin'),
    importing('a package', "import { packaged } from 'packaged'", '‸packaged'),
    importing('JSON', "import json from './lib/data.json'", '‸json'),
    importing('a mocked module', "import { mocked } from './lib/mocked'", '‸mocked'),
    "vi.mock('./lib/mocked', () => ({ mocked: { a: [3] } }))",
  ].join(''),
  'lib/patterns.ts': `import { P } from '@patma/core'
    export const named = { a: P.each(‹a named import›2) } as const
    export interface named {}
    export default <object>{ a: [‹a default import›2] }
    const [unused] = [], local = { a: [‹a namespace›2] }, other = { a: [‹export from›2] }
    export { local as listed, other }
    export const nested = { a: [‹export * as›2] }
    export let changing = { a: [2] }
    changing = { a: [2] }`,
  'lib/index.ts': `export * from '@patma/core'
    export * from './circle'
    export * from './patterns'
    export * as more from './patterns'
    export { other as forwarded } from './patterns'`,
  'lib/circle.ts': "export * from './index'",
  'lib/common.cjs': 'module.exports = { a: [‹CommonJS by default›2] }',
  'lib/twin.js': 'export const twin = { a: [2] }',
  'lib/twin.ts': 'export const twin = { a: [2] }',
  'lib/data.json': '{ "a": [2] }',
  'lib/mocked.ts': 'export const mocked = { a: [2] }',
  'node_modules/packaged/index.js': 'exports.packaged = { a: [2] }',
}

test('forms, names, modules and matchers, and where the search stops', async () => {
  const cases = { ...matching([...FORMS, ...NAMES, ...DOUBTS]), ...CALLS }
  const marked = {
    'a.test.js': IMPORTS + testsOf(cases),
    '__snapshots__/a.test.js.snap': 'exports[`a shape in a file 1`] = `{ a: String }`;',
    ...MODULES,
  }
  await expectMarks('vitest4', marked, (project) => project.link('test', ['zod']))
})

test('every form is among those cases, or has no sub-patterns', () => {
  const hasSubPatterns = (member) =>
    typeof member === 'function' &&
    member()[Symbol.for('patma.form')].parameters.some(
      ({ kind, hasNoStep }) => hasNoStep || !['data', 'callback'].includes(kind),
    )
  const isTested = (name) => FORMS.some(([, pattern]) => new RegExp(`P\\.${name}\\b`).test(pattern))
  expect(Object.keys(P).filter((name) => hasSubPatterns(P[name]) && !isTested(name))).toEqual([])
})

/** The compiler turns `a: 2` into `a: 3`, and comments into code. The first mismatch, at `z`, is as it is written. */
const NOT_WHAT_RUNS = ['{ z: 1, b: P.each([{ a: 2 }]) }', '{ z: 1, /* b: 1 */ }', '{ z: 1, b: [/* 1 */] }']

test('CommonJS, and files that cannot be used', async () => {
  const failing = (title, before = '') => testsOf({ [title]: `${before}\nexpect({ a: 1 }).toMatchPattern({ a: 2 })` })
  const requiring = (file, code, pattern = '‸p') =>
    `const { p } = require('./${file}'); ${code}; expect({ a: 1 }).toMatchPattern(${pattern})`
  await expectMarks('jest30', {
    'jest.config.js': `module.exports = { setupFilesAfterEnv: ['@patma/jest'], transform: { 'odd.*test': './odd.js' } }`,
    'a.test.js': testsOf({
      'module.exports': requiring('whole', '', 'p'),
      'exports.p': requiring('keys', '', 'p'),
      'a whole module': "expect({ a: 1 }).toMatchPattern(require('./bare'))",
      'a required P': "expect([1]).toMatchPattern(require('@patma/jest').P.each(‸2))",
      'an export that is assigned twice': requiring('twice', ''),
      'an import that was deleted': requiring('deleted', "require('fs').rmSync('deleted.js')"),
      'expect.arrayOf': 'expect([{ a: 1 }]).toMatchPattern(expect.arrayOf({ a: ‸2 }))',
      'with fs mocked and the clock faked':
        "jest.mock('fs'); jest.mock('node:fs'); jest.useFakeTimers(); expect(1).toMatchPattern(‸2)",
    }),
    'whole.js': 'const p = { a: ‹module.exports›2 }; module.exports = { p }',
    'keys.js': 'exports.p = { a: ‹exports.p›2 }',
    'bare.js': 'module.exports = { a: ‹a whole module›2 }',
    'twice.js': 'exports.p = { a: 2 }; exports.p = { a: 2 }',
    'deleted.js': 'exports.p = { a: 2 }',
    'gone.test.js': failing('a file that cannot be read', "require('fs').rmSync(__filename)"),
    'changed.test.js': failing('a file that changed', "require('fs').appendFileSync(__filename, '\\n')"),
    'large.test.js': `${failing('a file over 2 MB')}\n// ${'-'.repeat(2 * 2 ** 20)}`,
    'odd.test.js': `${failing('a file that cannot be parsed')}\n<<<`,
    'odder.test.js': failing('a file that is not what runs'),
    ...Object.fromEntries(
      NOT_WHAT_RUNS.map((pattern, at) => [
        `odd-${at}.test.js`,
        `const { P } = require('@patma/jest')\n${testsOf({ [pattern]: `expect({}).toMatchPattern(${pattern})` })}`,
      ]),
    ),
    'odd.js':
      "exports.process = (code) => ({ code: code.replace('<<<', '').replaceAll('a: 2', 'a: 3').replaceAll('/*', '  ').replaceAll('*/', '  ') })",
  })
})

test("one broken leaf in each of GitHub's payloads", async () => {
  const payloads = createRequire(import.meta.url)('@octokit/webhooks-examples').flatMap((event) => event.examples)
  const NEEDLE = 'the broken leaf'
  const mapLeaves = (value, change) =>
    typeof value !== 'object' || value === null
      ? change(value)
      : Array.isArray(value)
        ? value.map((item) => mapLeaves(item, change))
        : Object.fromEntries(Object.entries(value).map(([key, inner]) => [key, mapLeaves(inner, change)]))
  const [files, values] = [{}, []]
  for (const [index, payload] of payloads.entries()) {
    const leaves = []
    mapLeaves(payload, (leaf) => leaves.push(leaf))
    const broken = (index * 7919) % leaves.length
    const withBroken = (replacement, other) => {
      let count = 0
      return mapLeaves(payload, (leaf) => (count++ === broken ? replacement : other(leaf)))
    }
    const typeOf = (leaf) => leaf?.constructor ?? null
    const source = printPattern(withBroken(NEEDLE, typeOf)).replace(
      `"${NEEDLE}"`,
      `‸${printPattern(typeOf(leaves[broken]))}`,
    )
    values.push(withBroken([NEEDLE], (leaf) => leaf))
    const file = `${index % 4}.test.js`
    files[file] ??= "require('@patma/jest'); const values = require('./values.json')"
    files[file] += `\n${testsOf({ [`payload ${index}`]: `expect(values[${index}]).toMatchPattern(${source})` })}`
  }
  expect(Object.keys(unmarked(files).places).length).toBeGreaterThan(300)
  await expectMarks('jest30', {
    ...files,
    'values.json': JSON.stringify(values),
    'jest.config.js': "module.exports = { transform: {}, reporters: ['summary'] }",
  })
})
