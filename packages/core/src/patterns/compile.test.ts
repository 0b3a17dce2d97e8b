// The table of plain values as patterns.
import { runInNewContext } from 'node:vm'
import { type } from 'arktype'
import * as v from 'valibot'
import { expect, test, vi } from 'vitest'
import { z } from 'zod'
import { paths, refusal, verdicts } from '../../test/helpers.js'
import { matches, P } from '../index.js'

class Animal {
  get legs() {
    return 4
  }
}
class Cat extends Animal {}
function Legacy() {}
const flag = Symbol('flag')
const foreign = (source) => runInNewContext(source)

test.each([
  ['a string', 'a', ['a'], ['b', Object('a'), ['a']]],
  ['NaN', Number.NaN, [Number.NaN], [0, 'NaN']],
  ['zero', 0, [0, -0], [false, '0', 0n]],
  ['null', null, [null], [undefined]],
  ['String', String, [''], [Object(''), 1, String]],
  ['Number', Number, [0, Infinity], [Number.NaN, '1', 1n, Object(1)]],
  ['Boolean', Boolean, [false], [0]],
  ['BigInt', BigInt, [1n], [1]],
  ['Symbol', Symbol, [flag], ['flag']],
  ['Function', Function, [() => {}, Cat], [{}]],
  ['Object', Object, [{}, new Cat(), Object.create(null), new Date()], [null, [], () => {}, 'a']],
  ['Array', Array, [[], foreign('[]')], [{ length: 0 }, new Uint8Array(), Array]],
  ['Date', Date, [new Date(0), foreign('new Date(0)')], [new Date(Number.NaN), 0, Object.create(Date.prototype), Date]],
  ['Map', Map, [new Map(), foreign('new Map()')], [new WeakMap(), { [Symbol.toStringTag]: 'Map' }]],
  ['Error', Error, [new TypeError(), foreign('new RangeError()')], [{ name: 'Error', message: '' }, Error]],
  [
    'TypeError',
    TypeError,
    [foreign('new TypeError()')],
    [new Error(), foreign('new (class TypeError extends Error {})()')],
  ],
  ['Promise', Promise, [foreign('Promise.resolve()')], [{}]],
  ['Uint8Array', Uint8Array, [Buffer.alloc(1), foreign('new Uint8Array()')], [new Int8Array(), []]],
  ["another realm's Number", foreign('Number'), [1], [Number.NaN, '1']],
  ['a class', Animal, [new Cat()], [Animal, { legs: 4 }, new (class Animal {})()]],
  ['a constructor function', Legacy, [Legacy, new Legacy()], [{}]],
  ['a RegExp', /^SKU-\d/, ['SKU-1!'], ['nope', /^SKU-\d/, ['SKU-1']]],
  ['a RegExp, never on a number', /4/, ['404'], [404]],
  [
    'an object',
    { a: 1 },
    [{ a: 1, b: 2 }, Object.assign(() => {}, { a: 1 })],
    [{ a: 2 }, {}, Object.assign([], { a: 1 }), null],
  ],
  ['an empty object', {}, [{}, new Date()], [null, undefined, [], 'a', 0]],
  ['an object with a symbol key', { [flag]: 'on' }, [{ [flag]: 'on' }], [{ [flag]: 'off' }, {}]],
  ['an object without a prototype', Object.assign(Object.create(null), { a: 1 }), [{ a: 1, b: 2 }], [{}]],
  ['a namespace with no visible keys', Math, [Math], [{}, JSON]],
  [
    'an array',
    [1, undefined],
    [[1, undefined], Object.assign(new Array(2), { 0: 1 })],
    [[1], [1, undefined, 2], { 0: 1, length: 2 }],
  ],
  [
    'a Map',
    new Map([['a', Number]]),
    [
      new Map([
        ['a', 1],
        ['b', 2],
      ]),
    ],
    [new Map(), new Map([['a', '1']]), { a: 1 }],
  ],
  ['a Map with an object key', new Map([[Cat.prototype, 1]]), [new Map([[Cat.prototype, 1]])], [new Map([[{}, 1]])]],
  ['a Set', new Set([Number, 'a']), [new Set(['a', 1])], [new Set(['a']), new Set(['a', 1, 2]), ['a', 1]]],
  ['an asymmetric matcher', expect.stringContaining('b'), ['abc'], ['ac', 1]],
  ['a Zod schema', z.object({ a: z.number() }), [{ a: 1 }], [{ a: '1' }]],
  ['a Valibot schema', v.array(v.string()), [['a']], [[1]]],
  ['an ArkType schema', type({ a: 'number' }), [{ a: 1 }], [{ a: '1' }]],
])('%s as a pattern', (_, pattern, accepts, rejects) => {
  verdicts(pattern, { accepts, rejects })
  verdicts(
    { deep: [pattern] },
    { accepts: accepts.map((value) => ({ deep: [value] })), rejects: rejects.map((value) => ({ deep: [value] })) },
  )
})

test('a bare function is never called', () => {
  const isEven = vi.fn(() => true)
  const arrow = () => true
  verdicts(isEven, { accepts: [isEven], rejects: [2, {}] })
  verdicts(arrow, { accepts: [arrow], rejects: [2, {}] })
  expect(isEven).not.toHaveBeenCalled()
})

test("a RegExp's lastIndex is neither read nor written", () => {
  for (const regex of [/id/g, /id/y]) {
    regex.lastIndex = 2
    expect(matches(['id1', 'id2'], P.each(regex))).toBe(true)
    expect(regex.lastIndex).toBe(2)
  }
})

test('a sticky RegExp must match at the start', () => {
  expect([matches('an id', /id/y), matches('an id', /id/g)]).toEqual([false, true])
})

test('a key is present if it is own, inherited, or readable through a proxy', () => {
  verdicts(
    { legs: 4 },
    { accepts: [new Cat(), new Proxy({}, { get: (_, key) => (key === 'legs' ? 4 : undefined) })], rejects: [{}] },
  )
  expect(paths(new Cat(), { legs: 3 })).toEqual(['$.legs'])
  verdicts({ note: undefined }, { accepts: [{ note: undefined }], rejects: [{}, { note: null }] })
})

test('what every object inherits does not count as a key', () => {
  verdicts(
    { constructor: P.absent, toString: P.absent },
    { accepts: [{}, foreign('({})')], rejects: [{ toString: 1 }, new Cat()] },
  )
  verdicts(Object.fromEntries([['__proto__', P.any]]), { accepts: [JSON.parse('{"__proto__":1}')], rejects: [{}] })
})

test("a Map's entry has its own path", () => {
  expect(
    paths(
      { stock: new Map([['nut', 3]]) },
      {
        stock: new Map([
          ['nut', 9],
          [7, P.any],
        ]),
      },
    ),
  ).toEqual(['$.stock.get("nut")', '$.stock.get(7)'])
})

test('an async schema or matcher cannot be decided, even when negated', () => {
  const schema = z.string().refine(async () => true)
  expect(refusal({ a: 'x' }, { a: P.not(schema) })).toBe(
    'Cannot match $.a (pattern at $.a.not()): the schema returned a promise. Matching is synchronous: await first, then match the result.',
  )
  expect(refusal(1, { asymmetricMatch: async () => false })).toBe(
    'Cannot match $ (pattern at $): the asymmetric matcher returned a promise. Matching is synchronous: await first, then match the result.',
  )
})

test('a pattern that is changed between matches is read afresh', () => {
  const fields = { a: 1 }
  const pattern = P.each(fields)
  expect(matches([{ a: 1 }], pattern)).toBe(true)
  fields.a = 2
  expect(matches([{ a: 1 }], pattern)).toBe(false)
  expect(Object.isFrozen(pattern)).toBe(true)
})

test('a negation of a test that was written as a bare function is refused at any depth', () => {
  const cure =
    'a bare function is never called, so a negation of it would always pass. Write P.when(fn) to test the value with it, or P.is(fn) for the function itself.'
  expect(refusal({ total: 1 }, P.not({ total: (n) => n > 0 }))).toBe(`Cannot match $.total: ${cure}`)
  expect(refusal([1], P.not(P.each((n) => n > 0)))).toBe(`Cannot match $[0]: ${cure}`)
  expect(refusal({ total: 1 }, P.not(P.anywhere((n) => n > 0)))).toBe(`Cannot match $: ${cure}`)

  function total(n) {
    return n > 0
  }
  expect(refusal({ total: 1 }, P.not({ total }))).toBe(`Cannot match $.total: ${cure}`)

  function model(id) {
    this.id = id
  }
  model.prototype.save = () => {}
  verdicts(P.not({ model }), { accepts: [{ model: {} }], rejects: [{ model: new model(1) }] })

  const onSave = (event) => event
  verdicts(P.not({ onSave }), { accepts: [{ onSave: () => {} }, { onSave: undefined }, {}], rejects: [{ onSave }] })
  verdicts(P.not(P.anywhere(onSave)), { accepts: [{ total: 1 }], rejects: [[onSave]] })
})
