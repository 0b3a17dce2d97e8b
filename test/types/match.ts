// `match`: captures that take their type from the value, and `.exhaustive()`.
// biome-ignore-all format: one case a line, so that an expected error belongs to one case
import { type Captures, type Cases, match, P } from '@patma/core'

type Same<Left, Right> = (<T>() => T extends Left ? 1 : 2) extends <T>() => T extends Right ? 1 : 2 ? true : false
declare function typeOf<Actual>(value: Actual): {
  is<Wanted>(...mismatch: Same<Actual, Wanted> extends true ? [] : [Actual]): void
}
declare function any<Value>(): Value
const done = () => 0

type Shape = { type: 'dot'; r: number } | { type: 'box'; size: [number, number]; r: string }
interface Order {
  id: number
  note?: string
  lines: { sku: string; tags: string[] }[]
  totals: Record<string, number>
  seen: Map<string, Date>
  raw: string
  meta: unknown
}
const shape = match(any<Shape>())
const order = match(any<Order>())

// A bare capture
shape.case({ type: 'dot', r: P.capture('r') }, (found) => typeOf(found).is<{ r: number }>())
shape.case({ r: P.capture('r') }, ({ r }) => typeOf(r).is<number | string>())
shape.case({ size: [P.capture('w'), P.any], r: P.capture('r') }, (found) => typeOf(found).is<{ w: number; r: string }>())
shape.case(P.and({ type: 'box' }, P.exact({ r: P.capture('r') })), ({ r }) => typeOf(r).is<string>())
shape.case(P.capture('all'), ({ all }) => typeOf(all).is<Shape>())
shape.case(P.or({ type: 'dot', r: P.capture('x') }, { size: P.capture('x') }), ({ x }) => typeOf(x).is<number | [number, number]>())
order.case({ lines: P.each({ sku: P.capture('skus'), tags: [P.repeat(P.capture('tags'))] }) }, (found) =>
  typeOf(found).is<{ skus: string[]; tags: string[][] }>(),
)
order.case({ lines: [P.capture('first'), P.capture('others', P.rest)] }, (found) =>
  typeOf(found).is<{ first: Order['lines'][0]; others: Order['lines'] }>(),
)
order.case({ lines: P.includes({ sku: P.capture('sku') }) }, ({ sku }) => typeOf(sku).is<string>())
order.case({ note: P.optional(P.capture('note')) }, ({ note }) => typeOf(note).is<string | undefined>())
order.case({ totals: P.record(P.capture('keys'), P.capture('sums')) }, (found) => typeOf(found).is<{ keys: string[]; sums: number[] }>())
order.case({ seen: new Map([['a', P.capture('at')]]) }, ({ at }) => typeOf(at).is<Date>())
match(any<['move', number] | ['say', string]>()).case(['say', P.capture('text')], ({ text }) => typeOf(text).is<string>())
match(any<{ meta: { kind: 'a' }; data: 1 } | { meta: { kind: 'b' }; data: 2 } | null>()).case(
  { meta: { kind: 'b' }, data: P.capture('data') },
  ({ data }) => typeOf(data).is<2>(),
)

// Where the value's type says nothing, or is not that of what is captured.
order.case({ meta: { a: P.capture('a') }, other: P.capture('b'), raw: P.json(P.capture('c')) }, (found) =>
  typeOf(found).is<{ a: unknown; b: unknown; c: unknown }>(),
)
order.case(P.or({ id: P.capture('x') }, { raw: P.json(P.capture('x')) }), ({ x }) => typeOf(x).is<unknown>())
order.case({ lines: P.capture('lines', Array), id: P.via(String, P.capture('text')) }, (found) => typeOf(found).is<{ lines: unknown[]; text: unknown }>())
match(JSON.parse('1')).case({ a: P.capture('a') }, ({ a }) => typeOf(a).is<unknown>())

export function generic<Value, Given>(value: Value, pattern: Given, handler: (found: Captures<Given>) => number): number {
  return match(value)
    .case(pattern, handler)
    .case({ a: P.capture('a', Number), b: P.capture('b') }, ({ a, b }) => a + (b as number))
    .case(P.any, done)
    .orThrow()
}

// Lists of cases, and forms, can be assigned to each other whatever they cover.
let cases = shape.case({ type: 'dot' }, done)
cases = cases.case({ type: 'box' }, done)
export const annotated: Cases<Shape, number> = cases
export const exported = shape.case({ type: P.or('dot', 'box'), r: P.nullable(P.capture('r')) }, done)
export const forms = [P.any]
forms.push(P.not(null))
export const unions = [P.or('a', 'b')]
unions.push(P.or('b', 'a'))

// Exhaustive
enum Level {
  Low,
  High,
}
const letter = match(any<'a' | 'b'>())
const pair = match(any<{ a: boolean; b: boolean }>())
const noted = match(any<{ note?: string }>())
const list = match(any<{ ids: number[] }>())
typeOf(letter.case('a', done).case('b', () => 'b').exhaustive()).is<number | string>()
letter.case(P.or('a', 'b'), done).exhaustive()
letter.case(P.named('a', P.capture('a', P.or('a', P.or('c', 'b')))), done).exhaustive()
letter.case(String, done).exhaustive()
match(any<Level | 1n | true | null | undefined>())
  .case(P.nullable(Level.Low), done)
  .case(P.optional(Level.High), done)
  .case(P.or(1n, true), done)
  .exhaustive()
match(any<number | Date | string[] | { a: 1 }>()).case(P.or(Number, Date, Array, Object), done).exhaustive()
match(any<unknown>()).case(P.any, done).exhaustive()
shape.case({ type: 'dot', r: P.capture('r', Number) }, done).case({ type: 'box', size: [Number, P.capture('h')] }, done).exhaustive()
shape.case(P.and({ type: 'dot' }, P.capture('dot')), done).case(P.partial({ type: 'box' }), done).exhaustive()
pair.case({ a: true, b: true }, done).case({ a: false }, done).case({ b: false }, done).exhaustive()
match(any<[boolean, 1 | 2]>()).case([true, P.any], done).case([false, 1], done).case([P.any, 2], done).exhaustive()
match(any<{ in: Shape }>()).case({ in: { type: 'dot' } }, done).case({ in: { type: 'box' } }, done).exhaustive()
noted.case({ note: P.optional(String) }, done).exhaustive()
noted.case({ note: P.any }, done).case({ note: P.absent }, done).exhaustive()
noted.case({ note: P.absent }, done).case({ note: P.any }, done).exhaustive()
list.case({ ids: P.each(Number) }, done).exhaustive()
list.case({ ids: [P.rest] }, done).exhaustive()
list.case({ ids: [] }, done).case({ ids: [P.capture('first'), P.capture('others', P.rest)] }, done).exhaustive()

// @ts-expect-error: no cases
letter.exhaustive()
// @ts-expect-error: "b"
letter.case('a', done).exhaustive()
// @ts-expect-error: a and not b
pair.case({ a: true, b: true }, done).case({ a: false }, done).exhaustive()
// @ts-expect-error: other strings
match(any<string>()).case('a', done).case(any<string>(), done).case(any<`a${string}`>(), done).exhaustive()
// @ts-expect-error: anything else
match(JSON.parse('1')).case(P.or(String, {}, null), done).exhaustive()
// @ts-expect-error: each of these patterns may be either letter, or anything
letter.case(any<'a' | 'b'>(), done).case(P.or(any<'a' | 'b'>()), done).case(JSON.parse('1'), done).case(any<never>(), done).exhaustive()
// @ts-expect-error: it may be the second
letter.case(any<boolean>() ? P.any : P.not('a'), done).exhaustive()
// @ts-expect-error: each can reject a string
letter.case(P.or(/./, P.email, P.startsWith(''), P.not('c'), P.ref('a'), P.size(1), P.and(String, /./)), done).exhaustive()
// @ts-expect-error: each can reject a number
match(any<number>()).case(P.or(P.gt(0), P.lte(0), P.integer, P.equal(any<number>()), any<number>()), done).exhaustive()
// @ts-expect-error: a guard can reject, even one that has a type
letter.case(P.when((value): value is 'a' | 'b' => value), done).case(P.where(P.any, done), done).exhaustive()
// @ts-expect-error: so can a schema or an asymmetric matcher
pair.case({ '~standard': {} }, done).case({ asymmetricMatch: () => true }, done).exhaustive()
// @ts-expect-error: one field can reject
shape.case({ type: 'dot', r: P.gt(0) }, done).case({ type: 'box' }, done).exhaustive()
// @ts-expect-error: a value can have keys that its type does not name
pair.case(P.exact({ a: Boolean, b: Boolean }), done).case({ c: P.absent }, done).case({ c: P.any }, done).exhaustive()
// @ts-expect-error: the key can be missing
noted.case({ note: P.any }, done).exhaustive()
// @ts-expect-error: the key can hold undefined
noted.case({ note: String }, done).case({ note: P.absent }, done).exhaustive()
// @ts-expect-error: a record need not have the key
match(any<Record<string, number>>()).case({ a: Number }, done).exhaustive()
// @ts-expect-error: each can reject a list for its length
list.case({ ids: P.or(P.each(Number, { min: 1 }), [Number], [P.any, P.rest], [P.repeat(Number, 2)], P.includes(P.any)) }, done).exhaustive()
// @ts-expect-error: lists of one
list.case({ ids: [] }, done).case({ ids: [P.any, P.any, P.rest] }, done).exhaustive()
// @ts-expect-error: an object pattern rejects arrays
match(any<object | number[]>()).case({}, done).case({ length: Number }, done).exhaustive()
// @ts-expect-error: the compiler cannot tell the two classes apart
match(any<Error>()).case(TypeError, done).exhaustive()
// @ts-expect-error: one date is not all dates
match(any<Date>()).case(new Date(), done).exhaustive()
// @ts-expect-error: a guard can reject a missing key too
noted.case({ note: P.where(P.optional(P.any), done) }, done).case({ note: P.any }, done).exhaustive()
