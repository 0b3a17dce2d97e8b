import { runInNewContext } from 'node:vm'
import { Temporal } from '@js-temporal/polyfill'
import Decimal from 'decimal.js'
import { expect as jestExpect } from 'expect'
import { expect, test } from 'vitest'
import { messages, paths, verdicts } from '../../test/helpers.js'
import { matches, P } from '../index.js'
import { toMatchPattern } from '../matchers.js'

class Cat {
  legs = 4
}
class Dog {
  legs = 4
}
class Coin {
  #cents
  constructor(cents) {
    this.#cents = cents
  }
  get cents() {
    return this.#cents
  }
}
const flag = Symbol('flag')
const failure = (status) => Object.assign(new Error('no'), { status })

test.each([
  ['objects', () => ({ a: [1], [flag]: 1 }), [{ a: [1] }, { a: [1], [flag]: 2 }, { a: [1], [flag]: 1, b: undefined }]],
  ['arrays', () => [1, undefined], [[1], { 0: 1, 1: undefined }, Object.assign([1, undefined], { more: 1 })]],
  ['Dates', () => new Date(5), [new Date(6), 5, new Date(Number.NaN)]],
  ['RegExps', () => /a/g, [/a/, /b/g, 'a']],
  ['URLs', () => new URL('file:///left'), [new URL('file:///right'), 'file:///left']],
  ['URLSearchParams', () => new URLSearchParams('a=1'), [new URLSearchParams('a=2')]],
  ['Headers', () => new Headers({ a: '1' }), [new Headers({ a: '2' }), new Headers()]],
  [
    'Maps',
    () =>
      new Map([
        ['a', [1]],
        [{ k: 1 }, 2],
      ]),
    [
      new Map([
        ['a', [1]],
        [{ k: 2 }, 2],
      ]),
      new Map([
        ['a', [2]],
        [{ k: 1 }, 2],
      ]),
    ],
  ],
  [
    'Sets',
    () => new Set([{ n: 5 }, { n: 6 }, 1]),
    [new Set([{ n: 5 }, { n: 5 }, 1]), new Set([{ n: 5 }, { n: 6 }, 2])],
  ],
  [
    'typed arrays',
    () => new Float64Array([1, Number.NaN]),
    [new Float64Array([1, 2]), new Float32Array([1, Number.NaN])],
  ],
  ['ArrayBuffers', () => new Uint8Array([1, 2]).buffer, [new Uint8Array([1, 3]).buffer, new Uint8Array([1, 2])]],
  ['DataViews', () => new DataView(new Uint8Array([9, 1]).buffer, 1), [new DataView(new Uint8Array([9, 1]).buffer)]],
  ['boxed primitives', () => Object(1), [Object(2), 1]],
  ['errors', () => failure(404), [failure(500), new Error('no'), Object.assign(new TypeError('no'), { status: 404 })]],
  ['causes', () => new Error('no', { cause: [1] }), [new Error('no', { cause: [2] }), new Error('no')]],
  ['aggregate errors', () => new AggregateError([1]), [new AggregateError([2])]],
  ['instances', () => new Cat(), [new Dog(), { legs: 4 }, Object.assign(new Cat(), { legs: 3 })]],
  ['decimals', () => new Decimal('1.50'), [new Decimal('1.51'), 1.5]],
  [
    'Temporal values',
    () => Temporal.PlainDate.from('2024-02-29'),
    [Temporal.PlainDate.from('2024-03-01'), '2024-02-29'],
  ],
])('%s are compared by content', (_, make, rejects) => {
  verdicts(P.equal(make()), { accepts: [make()], rejects })
})

test('an instance used as a pattern is compared for equality', () => {
  verdicts(
    { link: new URL('file:///left') },
    { accepts: [{ link: new URL('file:///left') }], rejects: [{ link: new URL('file:///right') }] },
  )
  verdicts(failure(404), { accepts: [failure(404)], rejects: [failure(500)] })
  verdicts(new Dog(), { accepts: [new Dog()], rejects: [new Cat()] })
})

test('an instance with nothing visible equals only itself', () => {
  for (const make of [
    () => new Coin(5),
    () => new WeakMap(),
    () => new AbortController().signal.constructor.prototype,
  ]) {
    const itself = make()
    verdicts(P.equal(itself), { accepts: [itself], rejects: [new Coin(5), new WeakMap()] })
  }
})

test('nothing is interpreted', () => {
  verdicts(P.equal({ a: Number, b: /x/ }), { accepts: [{ a: Number, b: /x/ }], rejects: [{ a: 1, b: 'x' }] })
  verdicts(P.equal([P.any]), { accepts: [[P.any]], rejects: [[1]] })
})

test('built-ins are equal across realms', () => {
  const source = '({ a: [new Date(0), /x/, new Map([[1, new Set([2])]]), new TypeError("x"), new Uint8Array(1)] })'
  const local = { a: [new Date(0), /x/, new Map([[1, new Set([2])]]), new TypeError('x'), new Uint8Array(1)] }
  expect(matches(runInNewContext(source), P.equal(local))).toBe(true)
})

test('cycles end, and a difference on one is found', () => {
  const ring = (...labels) => {
    const nodes = labels.map((label) => ({ label, peers: new Set() }))
    for (const [index, node] of nodes.entries()) node.peers.add(nodes[(index + 1) % nodes.length])
    return nodes[0]
  }
  verdicts(P.equal(ring(1, 2)), { accepts: [ring(1, 2), ring(1, 2, 1, 2)], rejects: [ring(1, 2, 1, 3)] })
})

test('each difference is reported at its own path', () => {
  const value = { a: [1, 9, 2], m: new Map([['k', 1]]), e: failure(500), extra: 1 }
  expect(paths(value, P.equal({ a: [1, 2], m: new Map([['k', 2]]), e: failure(404) }))).toEqual([
    '$.a[1]',
    '$.m.get("k")',
    '$.e.status',
    '$.extra',
  ])
  expect(messages(new Cat(), new Dog())).toEqual([
    '$: expected Dog { legs: 4 }, received Cat { legs: 4 }; its class is Cat, not Dog',
  ])
})

test('custom testers decide equality at every depth, and nothing else', () => {
  const customTesters = [
    (left, right) => (left instanceof Coin && right instanceof Coin ? left.cents === right.cents : undefined),
    (left) => (left === 7 ? true : undefined),
  ]
  const passes = (value, pattern) => toMatchPattern.call({ customTesters }, value, pattern).pass
  expect(passes({ a: new Set([new Coin(1), new Coin(2)]) }, P.equal({ a: new Set([new Coin(2), new Coin(1)]) }))).toBe(
    true,
  )
  expect(passes([new Coin(1), new Coin(1)], [P.capture('c'), P.ref('c')])).toBe(true)
  expect(passes(new Coin(1), new Coin(2))).toBe(false)
  expect([passes(7, P.equal(8)), passes(7, 8)]).toEqual([true, false])
})

function jestEquals(left, right, testers) {
  jestExpect.extend({
    toEqualBy(value) {
      return { pass: this.equals(value, right, testers), message: () => 'They differ.' }
    },
  })
  try {
    jestExpect(left).toEqualBy()
    return true
  } catch {
    return false
  }
}

test("a tester's equals uses the testers that it is given, as Jest's does", () => {
  const ignoreCase = (left, right) =>
    typeof left === 'string' ? left.toLowerCase() === right.toLowerCase() : undefined
  const choices = {
    all: (testers) => testers,
    none: () => [],
    'left out': () => undefined,
    another: () => [ignoreCase],
  }
  for (const [name, choose] of Object.entries(choices)) {
    function byName(left, right, testers) {
      return left instanceof Coin ? this.equals(left.cents, right.cents, choose(testers)) : undefined
    }
    for (const customTesters of [[byName], [byName, ignoreCase]]) {
      const [value, expected] = [new Coin('A'), new Coin('a')]
      const byJest = jestEquals(value, expected, customTesters)
      expect(toMatchPattern.call({ customTesters }, value, P.equal(expected)).pass, name).toBe(byJest)
    }
  }
})

// Node has it from version 24.
test.runIf('SuppressedError' in globalThis)('a SuppressedError is compared by the two errors that it holds', () => {
  const both = (last, first) => new SuppressedError(new Error(last), new Error(first), 'both')
  verdicts(both('a', 'b'), { accepts: [both('a', 'b')], rejects: [both('x', 'b'), both('a', 'x')] })
  expect(messages(both('a', 'x'), both('a', 'b'))).toEqual(['$.suppressed.message: expected "b", received "x"'])
})
