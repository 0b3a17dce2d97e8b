import { mkdtempSync, rmSync, utimesSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { callSiteOf, matcherCallAt, parseSource, SourceReader } from './source.entry.js'

/** The arguments of the call that a frame at `‸` stands for. */
function argumentsAt(marked, path = 'a.js') {
  const file = parseSource(path, marked.replace('‸', ''))
  return matcherCallAt(file, file.positionAt(marked.indexOf('‸')), 'm')?.args.map((node) => file.textOf(node))
}

test.each([
  ["expect(a).‸m({ b: /can't/ }, `)`)", ["{ b: /can't/ }", '`)`']],
  ['await ‸expect(a).resolves.m(1)', ['1']],
  ['expect(a).‸resolves\r\n.not.m(1)', ['1']],
  ["expect(a)['m']‸(1)", ['1']],
  ['expect(a)?.‸m?.(1)', ['1']],
  ['\uFEFF"😀"; expect(a).m(1); expect(b).‸m(2)', ['2']],
  ['expect(() => expect(a).‸m(1)).m(2)', ['1']],
  ['expect(a).m(1).‸m(2)', ['2']],
  ['‸expect(a).m(1).m(2)', undefined],
  ['expect(‸helper()).m(1)', undefined],
  ['expect(a).m(‸helper())', undefined],
  ['(() => { ‸helper() })().m(1)', undefined],
  ['expect(a)[‸m](1)', undefined],
  ['expect(a).‸other(1)', undefined],
])('the call at %j', (marked, expected) => expect(argumentsAt(marked)).toEqual(expected))

test.each([
  ['a.ts', 'const b = <T>a satisfies U; class A { constructor(@Inject() b) {} }'],
  ['a.mts', 'export @sealed class A { accessor b = 1 }; await using c = d'],
  ['a.ts', "import defer * as b from 'b'; export @sealed class A { constructor(@Inject() c) {} }"],
  ['a.js', "import defer * as b from 'b'; import source c from 'c'"],
  ['a.tsx', "const b = <A<T>>it's</A>"],
  ['a.jsx', "import a from 'a' with { type: 'json' }; const b = <a>it's</a>"],
  ['a.ts', "import b from './b.json' assert { type: 'json' }"],
  ['a.js', "import b from './b.json' assert { type: 'json' }"],
  ['a.jsx', 'const b = <p title={1, 2}>1 > 0 }</p>'],
  ['a.tsx', 'module A { export const b = <T>(c: T) => c }'],
  ['a.js', '// @flow\ntype A = {| b: ?string |}'],
  ['a.cjs', '\uFEFF#!/bin/node\nwith (a) b = 010; if (c) return'],
])('%s is parsed', (path, code) => expect(argumentsAt(`${code}\nexpect(a).‸m(1)`, path)).toEqual(['1']))

test('lines and columns leave out the BOM, and end with their line', () => {
  const file = parseSource('a.js', '\uFEFFa\r\nbc\nd')
  const places = [1, 5, 7].map((offset) => file.positionAt(offset))
  expect(places.map(({ line, column }) => `${line}:${column}`)).toEqual(['1:1', '2:2', '3:1'])
  expect(places.map((place) => file.offsetAt(place))).toEqual([1, 5, 7])
  expect([file.offsetAt({ line: 2, column: 4 }), file.offsetAt({ line: 4, column: 1 })]).toEqual([undefined, undefined])
})

test.each([
  ['/my (app)/[id] a.js:3:7', '/my (app)/[id] a.js'],
  ['async /a (/b).js:3:7', '/a (/b).js'],
  ['Object.a (b) [as c] (/my (app)/a.js:3:7)', '/my (app)/a.js'],
  ['check (file:///my%20app/%5Bid%5D.js?v=1:3:7)', '/my app/[id].js'],
])('the call site in "at %s"', (frame, path) => {
  const others = ['m (/node_modules/a.js:1:1)', 'new Promise (<anonymous>)', 'run (node:internal/a:1:1)']
  const frames = [...others, frame, '/outer.js:1:1'].map((line) => `    at ${line}`)
  expect(callSiteOf(['Error: a', '    at /message.js:1:1', 'b', ...frames].join('\n'))).toEqual({
    path,
    line: 3,
    column: 7,
  })
})

test('a file is read once, or the reason is given', () => {
  const folder = mkdtempSync(join(tmpdir(), 'patma-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  const reader = new SourceReader(Date.now() - 60_000)
  const read = (name, content, age = 120) => {
    writeFileSync(join(folder, name), content)
    utimesSync(join(folder, name), 0, Date.now() / 1000 - age)
    const file = reader.read(join(folder, name))
    return file.reason ?? file.text.length
  }
  expect([
    read('a.js', 'a'),
    read('a.js', 'changed'),
    read('full.js', ' '.repeat(2 ** 21)),
    read('over.js', ' '.repeat(2 ** 21 + 1)),
    read('new.js', 'a', 1),
    read('future.js', 'a', -60),
    read('latin.js', Buffer.from('"é"', 'latin1')),
    read('cut.js', 'a('),
    reader.read(join(folder, 'missing.js')).reason,
  ]).toEqual([
    1,
    1,
    2 ** 21,
    'its file is larger than 2 MB',
    'its file changed during the run',
    1,
    'its file is not in UTF-8',
    'its file cannot be parsed',
    'its file cannot be read',
  ])
})
