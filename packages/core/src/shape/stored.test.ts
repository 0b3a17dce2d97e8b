import { createRequire } from 'node:module'
import { runInThisContext } from 'node:vm'
import * as fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { pattern, richValue, value } from '../../test/arbitraries.js'
import { paths, thrownBy } from '../../test/helpers.js'
import { matches, P, printPattern } from '../index.js'
import { describeSyntaxError, readShape, repairedText, shapeText } from './stored.js'
import { ShapeSyntaxError } from './syntax/scanner.js'
import { print } from './syntax/syntax.js'

const read = (text) => readShape(text).node.pattern
const reprint = (text) => print(readShape(text).root)
const errorIn = (text) =>
  describeSyntaxError(
    thrownBy(() => readShape(text)),
    text,
  )

describe('reading', () => {
  test('print, parse, print is stable, and the text also works pasted into a test', async () => {
    await fc.assert(
      fc.property(richValue, (sample) => {
        const text = shapeText(sample)
        expect(reprint(text)).toBe(text)
        expect([matches(sample, read(text)), matches(sample, runInThisContext(`(P) => (${text})`)(P))]).toEqual([
          true,
          true,
        ])
      }),
    )
  })

  test('any printed pattern without callbacks is read back with the same verdicts', async () => {
    await fc.assert(fc.property(pattern, value, (p, v) => matches(v, read(printPattern(p))) === matches(v, p)))
  })

  test('every form without a callback can be written', () => {
    const text = `[
      P.capture('x', P.instance(Error, [P.regex(/(?<a>[/])/u, { a: P.any })])), P.ref('x'), P.is(-0), P.json(P.isoDate),
      P.gte(-1.5e3), P.lt(0x10), P.lte(1_000n), P.between(new Date(0), new Date('2030-01-01')), P.closeTo(1, { within: Infinity }),
      P.endsWith('\\u{1F600}'), P.substring(\`\\x41\`), P.email, P.url, { [Symbol.for('a')]: Buffer, [Symbol.iterator]: Function, 1: NaN },
    ]`
    expect(printPattern(read(text))).toBe(printPattern(runInThisContext(`(P) => (${text})`)(P)))
  })

  test('what editors and formatters do makes no difference', () => {
    const edited =
      '\ufeffP.exact({\r\n\t\'id\' : P\r\n\t\t.uuid, /* key */\r\n\t"tags": (P.each(String,)), // list\r\n});\r\n'
    expect(printPattern(read(edited))).toBe('P.exact({ id: P.uuid, tags: P.each(String) })')
  })

  test('broken text gives its line and column', () => {
    const texts = [
      'P.exact({\n  id: Number\n  name: String,\n})',
      '{ a: "open }',
      '{ a: P.uid }',
      '{ a: 1, a: 2 }',
      '{\n  a: P.each(P.rest),\n}',
      'P.each(',
    ]
    expect(texts.map(errorIn).join('\n')).toMatchInlineSnapshot(`
      The stored shape cannot be read at line 3, column 3: expected "," or "}", found "n".

        3 | name: String,
            ^
      The stored shape cannot be read at line 1, column 6: this string is never closed.

        1 | { a: "open }
                 ^
      The stored shape cannot be read at line 1, column 6: P.uid is not a form of P.

        1 | { a: P.uid }
                 ^
      The stored shape cannot be read at line 1, column 9: the key "a" is written twice.

        1 | { a: 1, a: 2 }
                    ^
      The stored shape cannot be read at line 2, column 13: P.rest is valid only inside an array pattern, there also within P.or, P.capture and P.named. Write [first, P.rest]. For an object's other keys, write P.withRest(fields, rest).

        2 | a: P.each(P.rest),
                      ^
      The stored shape cannot be read at line 1, column 8: expected a pattern, found the end.

        1 | P.each(
                   ^
    `)
  })

  test('nothing in the text is run', () => {
    const texts = [
      'process.exit(1)',
      'new Function("x")',
      'P.when((x) => x)',
      'P.constructor("x")',
      'P.lazy(Object)',
      'Object(1)',
      '`${1}`',
      'globalThis',
      '{ [Symbol.for("patma.form")]: { node: Function } }',
    ]
    expect(texts.map((text) => errorIn(text).split('\n')[0]).join('\n')).toMatchInlineSnapshot(`
      The stored shape cannot be read at line 1, column 1: process.exit cannot be called in stored text.
      The stored shape cannot be read at line 1, column 1: new Function cannot be called in stored text.
      The stored shape cannot be read at line 1, column 12: expected "," or ")", found "=".
      The stored shape cannot be read at line 1, column 1: P.constructor is not a form of P.
      The stored shape cannot be read at line 1, column 1: P.lazy takes a function, which stored text cannot hold; pass it in the pins.
      The stored shape cannot be read at line 1, column 1: Object cannot be called in stored text.
      The stored shape cannot be read at line 1, column 2: a string cannot hold code.
      The stored shape cannot be read at line 1, column 1: globalThis is not a built-in type that stored text can name.
      The stored shape cannot be read at line 1, column 4: a key in brackets must be a string, Symbol.for("…") or a well-known symbol.
    `)
  })

  test('a field cannot pose as a matcher', () => {
    const shape = read('{ asymmetricMatch: Function, "~standard": { validate: Function } }')
    expect([matches('x', shape), matches({ asymmetricMatch() {}, '~standard': { validate() {} } }, shape)]).toEqual([
      false,
      true,
    ])
  })

  test('the data of an ordinary snapshot is not taken for a shape', () => {
    expect(errorIn('{\n  "id": 1,\n}').split('\n')[0]).toBe(
      'The stored shape cannot be read at line 1, column 1: this is the data of an ordinary snapshot, which would let new fields pass.',
    )
  })

  test('mangled text only ever gives the error of the parser', async () => {
    const junk = fc.constantFrom(
      '',
      ...'{}[](),:.\'"`/\\-\n*',
      '//',
      '/*',
      '\\u',
      '0x',
      '1n',
      'new ',
      'P.',
      'Symbol.',
      'P.rest',
      'new Map(',
      '__proto__',
    )
    const edits = fc.array(fc.tuple(fc.nat(), fc.nat(3), junk), { minLength: 1, maxLength: 3 })
    await fc.assert(
      fc.property(fc.oneof(richValue.map(shapeText), pattern.map(printPattern)), edits, (original, changes) => {
        const mangle = (text, [at, length, insert]) =>
          text.slice(0, at % (text.length + 1)) + insert + text.slice((at % (text.length + 1)) + length)
        try {
          readShape(changes.reduce(mangle, original))
        } catch (error) {
          expect(error).toBeInstanceOf(ShapeSyntaxError)
        }
      }),
      { numRuns: 4 * fc.readConfigureGlobal().numRuns },
    )
    expect(thrownBy(() => readShape('['.repeat(100_000)))).toBeInstanceOf(ShapeSyntaxError)
  })
})

describe('repair', () => {
  test('after a repair the value matches, no P.anywhere is lost, and a second repair changes nothing', async () => {
    const searchesIn = (text) => text.split('P.anywhere(').length - 1
    await fc.assert(
      fc.property(
        fc.oneof(richValue.map(shapeText), pattern.map(printPattern)),
        fc.oneof(richValue, value),
        (stored, sample) => {
          let repaired: string
          try {
            repaired = repairedText(stored, sample)
          } catch (error) {
            expect(error.message).toBe(
              'The shape was not repaired, because -u never drops or weakens P.anywhere. Run without -u to see the failure, and mend the code or the shape by hand.',
            )
            expect(searchesIn(stored)).toBeGreaterThan(0)
            expect(matches(sample, read(stored))).toBe(false)
            return
          }
          expect(searchesIn(repaired)).toBe(searchesIn(stored))
          expect(matches(sample, read(repaired))).toBe(true)
          expect(repairedText(repaired, sample)).toBe(repaired)
        },
      ),
    )
  })

  test('only what fails is changed, and comments stay', () => {
    const stored = `// An order.
      P.exact({
        email: P.email, // tightened
        gone: Number,
        // Not always there.
        note: P.optional(P.nullable(String)),
        items: P.each({ kind: P.or('book', 'pen'), price: P.gt(0) }, { min: 1, max: 1 }),
        status: 'paid',
        total: Number,
      })`
    const items = [
      { kind: 'pen', price: 1, tax: 0 },
      { kind: 'book', price: null },
    ]
    expect(
      repairedText(stored, { email: 'a@b.cd', items, status: 'paid', total: '1', added: { at: new Date() } }),
    ).toMatchInlineSnapshot(`
      // An order.
      P.exact({
        added: { at: Date },
        email: P.email, // tightened
        // Not always there.
        note: P.optional(P.nullable(String)),
        items: P.each(
          {
            kind: P.or("book", "pen"),
            price: P.nullable(P.gt(0)),
            tax: P.optional(Number),
          },
          { min: 1 },
        ),
        status: "paid",
        total: String,
      })
    `)
  })

  test.each([
    ['[]', [{ a: 1 }], 'P.exact(P.each({ a: Number }))'],
    ['{ a: 1 }', { a: 2, b: 1 }, '{ a: Number }'],
    [
      'P.exact({ a: P.partial({ b: 1 }) })',
      { a: { b: 1, c: 1 }, d: 1 },
      'P.exact({ a: P.partial({ b: 1 }), d: Number })',
    ],
    ['P.each(P.email)', ['a@b.cd', 'x'], 'P.each(String)'],
    ['P.each(P.email)', ['a@b.cd', 1], 'P.each(P.or(P.email, Number))'],
    ['P.each({ a: P.email })', [{ a: 'a@b.cd' }, {}], 'P.each({ a: P.optional(P.email) })'],
    ['P.nullable(String)', 1, 'P.nullable(Number)'],
    ['[P.email, 1]', ['a@b.cd', 2], '[P.email, Number]'],
    ['{ a: P.absent, b: P.absent }', { a: 1 }, '{ a: Number, b: P.absent }'],
    ['P.or({ t: "a", x: 1 }, { t: "b", y: 1 })', { t: 'b', y: '' }, 'P.or({ t: "a", x: 1 }, { t: "b", y: String })'],
    ['P.and(Map, P.record(/a/, 1))', new Map([['a', 2]]), 'P.and(Map, P.record(/a/, Number))'],
    ['P.json({ a: 1, b: 2 })', '{"a":1,"b":3}', 'P.json({ a: 1, b: Number })'],
    ['P.includes(1, 2)', [2, 3], 'P.includes(2)'],
    [
      'P.instance(Error, { message: /no/, code: 1 })',
      Object.assign(new Error('no'), { code: 2 }),
      'P.instance(Error, { message: /no/, code: Number })',
    ],
    ['[P.capture("x"), P.ref("x"), P.ref("x"), 1]', [5, 5, 6, 1], '[P.capture("x"), P.ref("x"), Number, 1]'],
    ['{ a: P.capture("x"), b: P.ref("x"), c: P.email }', { b: 1, c: 'a@b.cd' }, '{ b: Number, c: P.email }'],
    [
      '["open", P.repeat({ e: P.email, n: 1 }, 2), "close"]',
      ['open', { e: 'a@b.cd', n: '' }, 'close'],
      '["open", P.repeat({ e: P.email, n: String }), "close"]',
    ],
    ['[P.email, Number]', ['a@b.cd', 1, true], '[P.email, Number, Boolean]'],
    ['[P.email, 1, P.integer]', ['a@b.cd', 2], '[P.email, P.integer]'],
    [
      'P.unordered([{ t: "a", n: 1 }, { t: "b", n: 1 }])',
      [{ t: 'b', n: '' }, true, { t: 'a', n: 1 }],
      'P.unordered([{ t: "a", n: 1 }, { t: "b", n: String }, Boolean])',
    ],
    [
      'P.exact(P.includes({ e: P.email }))',
      [1, { e: 'a@b.cd', x: 1 }],
      'P.exact(P.includes({ e: P.email, x: Number }))',
    ],
    [
      'P.exact(P.withRest({ n: 1 }, P.record(/^x/, 1)))',
      { n: '', x: 1 },
      'P.exact(P.withRest({ n: String }, P.record(/^x/, 1)))',
    ],
    [
      'P.exact(new Map([["e", P.email], ["n", 1]]))',
      new Map([
        ['e', 'a@b.cd'],
        ['z', 1],
      ]),
      'P.exact(new Map([["e", P.email], ["z", Number]]))',
    ],
    [
      'P.instance(TypeError, { message: /^bad/ })',
      new RangeError('bad'),
      'P.instance(RangeError, { message: /^bad/ })',
    ],
    ['P.and(P.integer, P.gt(0))', 0, 'P.integer'],
    ['P.and(String, P.not(""))', 5, 'P.and(Number, P.not(""))'],
    [
      'P.each(P.or({ t: "a" }, { t: "b" }))',
      [{ t: 'a' }, { t: 'c' }],
      'P.each(P.or({ t: "a" }, { t: "b" }, { t: String }))',
    ],
    ['{\n  "id": 1,\n}', { id: 1 }, 'P.exact({ id: Number })'],
    ['{\n  "_id": 1,\n}', { _id: 1 }, 'P.exact({ _id: Number })'],
    ['{ broken', { a: 1 }, 'P.exact({ a: Number })'],
  ])('%s for %o', (stored, sample, repaired) => {
    expect(repairedText(stored, sample)).toBe(repaired)
  })
})

test("each of GitHub's payloads matches its own stored shape, and fails it with a field added", () => {
  const payloads = createRequire(import.meta.url)('@octokit/webhooks-examples').flatMap((event) => event.examples)
  expect(payloads).toHaveLength(329)
  for (const payload of payloads) {
    const shape = read(shapeText(payload))
    expect(matches(payload, shape)).toBe(true)
    expect(paths({ ...payload, added: 1 }, shape)).toEqual(['$.added'])
  }
})
