import * as fc from 'fast-check'
import { P } from '../src/index.js'

// Few distinct values, so that random patterns often match random values.
const primitive = fc.constantFrom(0, 1, -0, Number.NaN, 'a', 'b', '', true, null, undefined, 1n)
const key = fc.constantFrom('a', 'b', 'c d', 'constructor', '__proto__')
// An object pattern that names a Map's key has no plain verdict, which the laws of doubt cover.
const mapKey = fc.constantFrom('k', 'l m', 1, 'toString', null)
const few = (item, minLength = 0) => fc.array(item, { minLength, maxLength: 3 })
const fields = (item) => few(fc.tuple(key, item)).map(Object.fromEntries)
const depth = { maxDepth: 3 }

export const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    depth,
    primitive,
    few(tie('value')),
    fields(tie('value')),
    few(tie('value')).map((items) => new Set(items)),
    few(fc.tuple(mapKey, tie('value'))).map((entries) => new Map(entries)),
    fc.constantFrom(0, 5).map((time) => new Date(time)),
  ),
}))

const leaf = fc.oneof(
  primitive,
  fc.constantFrom(String, Number, Object, Array, Date, Set, /a/g, P.any, P.integer, P.gt(0), P.startsWith('a'), P.uuid),
  value.map((expected) => P.equal(expected)),
  value.map((example) => P.like(example)),
)

/** Patterns without callbacks or captures. */
export const { pattern } = fc.letrec((tie) => {
  const inner = tie('pattern')
  const wrapped = (...forms) => fc.tuple(fc.constantFrom(...forms), inner).map(([form, argument]) => form(argument))
  const spread = (...forms) => fc.tuple(fc.constantFrom(...forms), few(inner, 1)).map(([form, args]) => form(...args))
  const item = fc.oneof(inner, inner, wrapped(P.repeat, P.optional), spread(P.group), fc.constant(P.rest))
  return {
    pattern: fc.oneof(
      depth,
      leaf,
      few(item),
      fields(fc.oneof(inner, inner, wrapped(P.optional), fc.constant(P.absent))),
      few(inner).map((members) => new Set(members)),
      few(fc.tuple(mapKey, inner)).map((entries) => new Map(entries)),
      wrapped(P.not, P.nullable, P.exact, P.partial, P.each, P.size, P.iterable, P.anywhere, (p) => P.named('N', p)),
      wrapped(
        (p) => P.record(String, p),
        (p) => P.withRest({ a: P.any }, p),
      ),
      spread(P.or, P.and, P.includes, (...members) => P.unordered(members)),
    ),
  }
})

/** Any text, with more than its share of what needs escaping. */
const awkwardText = fc.oneof(
  fc.string({ unit: 'binary', maxLength: 6 }),
  fc
    .array(
      fc.constantFrom('`', '${', '"', "'", '\\', '\n', '\r', '\ud800', '\u2028', '__proto__', '//', '*/', '7', ' '),
      { maxLength: 3 },
    )
    .map((parts) => parts.join('')),
)

class Account {
  constructor(owner) {
    this.owner = owner
  }
}

/** Every sort of value that inference can describe. */
export const { richValue } = fc.letrec((tie) => {
  const inner = tie('richValue')
  return {
    richValue: fc.oneof(
      depth,
      fc.oneof(
        primitive,
        awkwardText,
        fc.uuid(),
        fc.date(),
        fc.uint8Array({ maxLength: 2 }),
        fc.constantFrom('2024-02-29T12:00:00Z', /x/, Symbol.iterator, () => 1),
      ),
      few(inner),
      few(fc.tuple(fc.oneof(key, key, awkwardText), inner)).map(Object.fromEntries),
      few(fc.tuple(fc.oneof(fc.uuid(), fc.nat(9)), inner)).map(Object.fromEntries),
      fc.oneof(
        few(inner).map((items) => new Set(items)),
        few(fc.tuple(inner, inner)).map((entries) => new Map(entries)),
        inner.map((cause) => new TypeError('no', { cause })),
        inner.map((owner) => new Account(owner)),
      ),
    ),
  }
})
