import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { richValue } from '../../../test/arbitraries.js'
import { list, nest, thrownBy, verdicts } from '../../../test/helpers.js'
import { inferPattern, matches, P, PatternError, printPattern } from '../../index.js'
import { shapeText } from '../stored.js'

const shape = (...samples) => printPattern(inferPattern(...samples))
const UUID = '3f2b8c1e-9d4a-4c6b-8e2f-1a7d5c9b0e34'

class Coin {
  #cents = 1
  get cents() {
    return this.#cents
  }
}

test('every sample matches the inferred pattern, whatever their order', async () => {
  await fc.assert(
    fc.property(fc.array(richValue, { minLength: 1, maxLength: 3 }), (samples) => {
      expect(samples.map((sample) => matches(sample, inferPattern(...samples)))).toEqual(samples.map(() => true))
      expect(shape(...samples.toReversed())).toBe(shape(...samples))
    }),
  )
})

test('keys are sorted and items merged', () => {
  const order = {
    items: [{ price: 1, note: null }, { price: 2, note: 'gift' }, { price: 3 }],
    id: UUID,
    at: '2024-02-29T12:00:00Z',
  }
  expect(shape(order)).toMatchInlineSnapshot(`
    P.exact({
      at: P.isoDateTime,
      id: P.uuid,
      items: P.each({ note: P.optional(P.nullable(String)), price: Number }),
    })
  `)
})

test('a format is used only where every sample has it', () => {
  expect([shape([UUID, 'x']), shape([1, 'x', null]), shape(1, 2)]).toEqual([
    'P.each(String)',
    'P.each(P.nullable(P.or(Number, String)))',
    'Number',
  ])
})

test('objects keyed by ids are records', () => {
  expect([shape({ [UUID]: 1 }), shape({ 1: 'a', 20: 'b' }), shape({ 1: 'a', b: 'b' })]).toEqual([
    'P.record(P.uuid, Number)',
    'P.record(/^-?\\d+$/, String)',
    'P.exact({ "1": String, b: String })',
  ])
})

test('what was only ever empty or null still checks something', () => {
  expect(shape({ a: [], b: null, c: {}, d: new Map(), e: new Set() })).toBe(
    'P.exact({ a: [], b: null, c: {}, d: new Map([]), e: new Set([]) })',
  )
  verdicts(inferPattern({ a: [], b: null }), {
    rejects: [
      { a: [1], b: null },
      { a: [], b: 1 },
    ],
  })
})

test('values that JSON does not have', () => {
  const parent = { name: 'root', children: [] }
  parent.children.push({ name: 'leaf', parent })
  const value = {
    big: 1n,
    bytes: Buffer.alloc(1),
    coin: new Coin(),
    date: new Date(),
    error: Object.assign(new TypeError('no', { cause: 1 }), { code: 'E' }),
    map: new Map([['a', 1]]),
    nan: Number.NaN,
    parent,
    set: new Set([1]),
    unset: undefined,
    ...JSON.parse('{ "__proto__": 1, "a\\"`${b}": 1 }'),
  }
  expect(shapeText(value)).toMatchInlineSnapshot(`
    P.exact({
      ["__proto__"]: Number,
      "a\\"\`\${b}": Number,
      big: BigInt,
      bytes: Uint8Array,
      coin: { cents: Number },
      date: Date,
      error: P.instance(TypeError, { cause: Number, code: String, message: String }),
      map: P.and(Map, P.record(String, Number)),
      nan: NaN,
      parent: { children: P.each({ name: String, parent: Object }), name: String },
      set: P.and(Set, P.each(Number)),
      unset: undefined,
    })
  `)
})

test('an object that is shared, and not on a cycle, is described in full', () => {
  const boss = { name: 'a' }
  expect(shape([boss, { name: 'b', boss }])).toBe(
    'P.exact(P.each({ boss: P.optional({ name: String }), name: String }))',
  )
})

test('what cannot be described is an error with its path', () => {
  const getter = Object.defineProperty({}, 'b', { enumerable: true, get: () => JSON.parse('') })
  const errors = [{ a: [new (class Vault {})()] }, { a: getter }, { a: { [Symbol('id')]: 1 } }].map((value) =>
    thrownBy(() => shapeText(value)),
  )
  expect(errors.every((error) => error instanceof PatternError)).toBe(true)
  expect(errors.map((error) => error.message).join('\n')).toMatchInlineSnapshot(`
    Cannot infer a shape for $.a[0]: a Vault has no fields that describe it. Turn it into plain data first.
    Cannot infer a shape for $.a.b: reading it threw SyntaxError: Unexpected end of JSON input. Leave it out of the value.
    Cannot infer a shape for $.a[Symbol("id")]: a unique symbol cannot be written as text. Leave that key out of the value.
  `)
  expect(thrownBy(() => inferPattern()).message).toBe(
    'inferPattern was given no samples. Write inferPattern(sample, …).',
  )
  expect(thrownBy(() => shape(nest(60, (both) => ({ a: both, b: both }), 1))).message).toMatch(
    /the shape has more than 200,000 parts/,
  )
})

test('100,000 like records give the pattern of one, and are read once each', () => {
  let reads = 0
  const record = (id) => ({
    id,
    get tags() {
      reads++
      return ['a']
    },
  })
  expect(shape(list(100_000, record))).toBe('P.exact(P.each({ id: Number, tags: P.each(String) }))')
  expect(reads).toBe(100_000)
})

test('P.like allows other keys at every depth, even under P.exact', () => {
  verdicts(P.exact(P.like({ a: [{ b: 1 }] })), {
    accepts: [{ a: [{ b: 2, c: 3 }], d: 4 }],
    rejects: [{ a: [{ b: '2' }] }],
  })
})
