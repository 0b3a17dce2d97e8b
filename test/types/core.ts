import {
  assertPattern,
  type Captures,
  check,
  type Infer,
  type Mismatch,
  match,
  matches,
  P,
  type Pattern,
} from '@patma/core'

type Same<Left, Right> = (<T>() => T extends Left ? 1 : 2) extends <T>() => T extends Right ? 1 : 2 ? true : false
declare function typeOf<Actual>(value: Actual): {
  is<Wanted>(...mismatch: Same<Actual, Wanted> extends true ? [] : [Actual]): void
}
declare function inferred<const P>(pattern: P): Infer<P>
declare const body: unknown

class Point {
  static [P.matchArgs] = ['x', 'y']
  x = 0
  y = 0
}

// The helper itself can fail.
// @ts-expect-error
typeOf(1 as number).is<string>()

// Infer
const user = {
  id: Number,
  name: String,
  role: P.or('admin', 'member'),
  nick: P.optional(String),
  born: P.nullable(Date),
}
typeOf({} as Infer<typeof user>).is<{
  id: number
  name: string
  role: 'admin' | 'member'
  nick?: string | undefined
  born: Date | null
}>()
typeOf(inferred([Boolean, BigInt, /x/, 1, P.any])).is<[boolean, bigint, string, 1, unknown]>()
typeOf(inferred(['open', P.repeat(Number), 'close'])).is<['open', ...number[], 'close']>()
typeOf(inferred(P.each({ tags: P.each(P.uuid) }))).is<{ tags: string[] }[]>()
typeOf(inferred(P.exact(P.record(String, P.gt(0))))).is<Record<string, number>>()
typeOf(inferred(new Map([['a', Number]]))).is<Map<string, number>>()
typeOf(inferred([Point, P.instance(Point), Array, new Date()])).is<[Point, Point, unknown[], Date]>()
typeOf(inferred(P.and(String, P.not('')))).is<string>()
typeOf(inferred(P.when((value): value is 1 | 2 => value === 1 || value === 2))).is<1 | 2>()

// Captures
typeOf(assertPattern(body, { id: P.capture('id', Number) }).id).is<number>()
typeOf(assertPattern(body, [P.capture('first'), P.capture('others', P.repeat(String))])).is<{
  first: unknown
  others: string[]
}>()
typeOf(assertPattern(body, P.each([P.repeat({ id: P.capture('ids', Number) })]))).is<{ ids: number[][] }>()
typeOf(assertPattern(body, P.or([P.capture('a', Number), P.capture('b', Number)], [P.capture('a', String)]))).is<{
  a: string | number
  b?: number
}>()
typeOf(assertPattern(body, { a: P.optional(P.capture('a', Number)), b: P.not(P.capture('b')) })).is<{ a?: number }>()
typeOf(assertPattern(body, P.instance(Point, [P.capture('x', Number)], { y: P.capture('y', Number) }))).is<{
  x: number
  y: number
}>()
typeOf(assertPattern(body, P.json(new Map([['k', P.includes(P.capture('v', Boolean))]])))).is<{ v: boolean }>()
typeOf({} as Captures<unknown>).is<Record<string, unknown>>()
// @ts-expect-error: nothing of that name is captured
assertPattern(body, { id: P.capture('id') }).name

const result = check(body, P.capture('n', Number))
if (result.ok) typeOf(result.captures.n).is<number>()
else typeOf(result.mismatches).is<readonly Mismatch[]>()

// One untyped part does not cost the others their types.
const untyped = JSON.parse('1')
typeOf(assertPattern(body, { id: P.capture('id', Number), a: untyped, b: body }).id).is<number>()
typeOf(assertPattern(body, P.and(untyped, [body, P.capture('id', Number), P.capture('any', untyped)]))).is<{
  id: number
  any: unknown
}>()

class Even {
  half = 0
  static [P.matcher] = (value: unknown) => (value === 2 ? { half: 1 } : null)
}
class Singleton {
  name = ''
  private constructor() {}
}
typeOf(inferred([Even, Singleton, () => 1])).is<[unknown, Singleton, unknown]>()
export const branded = { id: 'a' } satisfies Pattern<{ id: string & { brand: 'Id' } }>

// Callbacks
P.when((n: number) => n > 0)
P.when((n) => n > 0)
P.via((text) => text.trim(), 'a')
P.via((text: string) => text.length, P.capture('length', Number))
P.where([P.capture('a', Number), P.capture('b', String)], ({ a, b, earlier }, pair) => {
  typeOf(a).is<number>()
  typeOf(pair).is<[number, string]>()
  return a < b.length && earlier
})

type Shape = { type: 'dot'; r: number } | { type: 'box'; w: number }
declare const shape: Shape
const measured = match(shape)
  .case({ type: 'dot', r: P.capture('r', Number) }, ({ r }) => r)
  .case({ type: 'box' }, (_, box) => String(box.w))
typeOf(measured.orThrow()).is<number | string>()
typeOf(measured.otherwise((value) => value)).is<number | string | Shape>()

// Narrowing
if (matches(body, { id: Number, tags: P.each(String) })) typeOf(body).is<{ id: number; tags: string[] }>()
export function narrowing(text: string | number | null, either: Shape, list: Set<number> | string): void {
  if (matches(text, P.email)) text.toUpperCase()
  else typeOf(text).is<string | number | null>()
  if (matches(text, P.nullable(P.email))) text?.toUpperCase()
  if (!matches(text, P.when(Boolean))) typeOf(text).is<string | number | null>()
  if (matches(either, { type: 'box', w: P.gt(1) })) either.w.toFixed()
  else typeOf(either).is<Shape>()
  if (matches(list, P.each(Number))) list.has(1)
}

export function generic<Value, P>(value: Value, pattern: P): boolean {
  assertPattern(value, pattern)
  return matches(value, pattern) && check(value, pattern).ok
}

// Pattern<T>
interface User {
  id: number
  role: 'admin' | 'member'
  email: string | null
  nick?: string
  born: Date
  friends: User[]
  scores: Record<string, number>
  address: { city: string }
}
export const accepted = [
  { id: Number, role: 'admin', email: null, born: Date, address: Object } satisfies Pattern<User>,
  {
    id: P.gt(0),
    role: P.or('admin', 'member'),
    email: P.nullable(P.email),
    nick: P.optional(/x/),
  } satisfies Pattern<User>,
  {
    id: P.capture('id'),
    role: P.not('admin'),
    nick: P.absent,
    born: P.lt(new Date()),
    email: P.when((e) => e),
  } satisfies Pattern<User>,
  {
    friends: P.each({ id: P.and(P.integer, P.gt(0)), role: 'member' }),
    scores: P.record(String, Number),
  } satisfies Pattern<User>,
  {
    friends: [{ id: 1 }, P.rest],
    address: P.exact({ city: P.startsWith('L') }),
    role: P.startsWith('a'),
  } satisfies Pattern<User>,
  P.includes({ address: { city: String } }) satisfies Pattern<User[]>,
]
export const recursive: Pattern<User> = P.lazy(() => ({ id: Number, friends: P.each(recursive) }))
typeOf(assertPattern(body, recursive)).is<Record<never, never>>()
export const rejected = [
  // @ts-expect-error: a misspelt key
  { rol: 'admin' } satisfies Pattern<User>,
  // @ts-expect-error: a wrong literal
  { role: 'owner' } satisfies Pattern<User>,
  // @ts-expect-error: a wrong type
  { id: String } satisfies Pattern<User>,
  // @ts-expect-error: a form for another type
  { id: P.uuid } satisfies Pattern<User>,
  // @ts-expect-error: a wrong literal inside a form
  { role: P.or('admin', 'owner') } satisfies Pattern<User>,
  // @ts-expect-error: a misspelt key inside a form
  { friends: P.each({ id: Number, rol: 'admin' }) } satisfies Pattern<User>,
  // @ts-expect-error: a nested misspelt key
  { address: { cty: String } } satisfies Pattern<User>,
  // @ts-expect-error: a nested misspelt key inside a form
  P.exact({ address: { city: String, cty: String } }) satisfies Pattern<Pick<User, 'address'>>,
]

// Patterns can be exported from a project that emits declarations.
export const exported = {
  user,
  list: P.each(P.capture('x', P.and(Number, P.gt(0)))),
  named: P.instance(Point, { x: 1 }),
}
