import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { matches } from '../../index.js'
import { readShape, repairedText, shapeText } from '../stored.js'

const accepts = (text, value) => matches(value, readShape(text).node.pattern)

test.each([
  ['null', 'a', 'P.nullable(String)'],
  ['P.email', null, 'P.nullable(P.email)'],
  ['null', { a: 1 }, 'P.exact(P.nullable({ a: Number }))'],
  ['P.exact({ a: P.email })', null, 'P.exact(P.nullable({ a: P.email }))'],
  ['P.each(P.email)', [null], 'P.each(P.nullable(P.email))'],
  ['P.each(P.email)', [null, 1], 'P.each(P.nullable(Number))'],
  ['P.optional(null)', 1, 'P.optional(P.nullable(Number))'],
  ['[P.email, 1]', [], 'P.or([P.email, 1], [])'],
  ['P.includes(P.email)', [], 'P.or(P.includes(P.email), [])'],
  ['new Set([1])', new Set(), 'P.or(new Set([1]), new Set([]))'],
  ['P.each(P.or([], String))', [[1]], 'P.each(P.or(P.each(Number), String))'],
  ['P.exact({ byId: {} })', { byId: { 7: 'a' } }, 'P.exact({ byId: P.record(/^-?\\d+$/, String) })'],
  ['[P.capture("x"), P.ref("x")]', [1, null], '[P.capture("x"), P.nullable(P.ref("x"))]'],
  ['P.not(null)', null, 'null'],
  ['{ a: P.email, b: P.email }', { a: 1 }, '{ a: Number }'],
])('%s for %o', (stored, value, repaired) => {
  expect(repairedText(stored, value)).toBe(repaired)
})

/** A type, as a function that makes a value of it. `blank` says at each place whether to leave it null or empty. */
const { type } = fc.letrec((tie) => ({
  type: fc
    .oneof(
      { maxDepth: 4 },
      fc.constantFrom('a', 1, true, new Date(0)).map((leaf) => () => leaf),
      tie('type').map((item) => (blank) => (blank() ? [] : [item(blank), item(blank)])),
      tie('type').map((item) => (blank) => new Set(blank() ? [] : [item(blank)])),
      fc.tuple(tie('type'), tie('type')).map(([a, b]) => (blank) => ({ a: a(blank), b: b(blank) })),
    )
    .map((make) => (blank) => (blank() ? null : make(blank))),
}))

/** The value with each of its leaves in turn of another type. */
function retyped(value) {
  if (value instanceof Set) return retyped([...value]).map((items) => new Set(items))
  if (Array.isArray(value)) return value.flatMap((item, at) => retyped(item).map((other) => value.with(at, other)))
  if (value?.constructor !== Object) return [1n]
  return Object.keys(value).flatMap((key) => retyped(value[key]).map((other) => ({ ...value, [key]: other })))
}

test('two values that differ by nulls and empty lists both pass after one -u each, and a retyped leaf does not', async () => {
  let repairs = 0
  await fc.assert(
    fc.property(type, fc.iterator(fc.nat(3), { minLength: Infinity }), (make, dice) => {
      const values = [0, 1].map(() => make(() => dice.next().value === 0))
      const text = repairedText(shapeText(values[0]), values[1])
      if (text !== shapeText(values[0])) repairs++
      expect(values.map((value) => repairedText(text, value))).toEqual([text, text])
      expect(values.map((value) => accepts(text, value))).toEqual([true, true])
      expect(values.flatMap(retyped).filter((value) => accepts(text, value))).toEqual([])
    }),
  )
  expect(repairs).toBeGreaterThan(fc.readConfigureGlobal().numRuns / 4)
})
