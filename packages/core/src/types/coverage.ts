// Which values a list of cases leaves unmatched. Where the types cannot tell, a value counts as unmatched.
import type { Simplify } from './infer.js'
import type { Each, Foreign, Is, RoleOf } from './matcher.js'

/** The values that none of the patterns is sure to match. */
export type Uncovered<Value, Patterns> = Patterns extends readonly [infer First, ...infer Others]
  ? Uncovered<Unmatched<Value, First>, Others>
  : Value

/** A pattern whose type is a union may be any of its members, so it leaves what each of them leaves. */
type Unmatched<Value, P> = [Value] extends [never]
  ? never
  : [P] extends [never]
    ? Value
    : unknown extends P
      ? Value
      : UnmatchedByOne<Value, P>

type UnmatchedByOne<Value, P> = P extends { readonly '~patma': { readonly covers: infer Covers } }
  ? unknown extends Covers
    ? Value
    : UnmatchedByAny<Value, Covers>
  : P extends Is<unknown>
    ? never
    : unknown extends Value
      ? unknown
      : UnmatchedByPlain<Value, P>

type UnmatchedByAny<Value, Covers, One = OneOf<Covers>> = [Covers] extends [never]
  ? Value
  : One extends [infer P]
    ? UnmatchedByAny<Unmatched<Value, P>, Covers extends unknown ? (One extends Covers ? never : Covers) : never>
    : Value

/** One member of a union, found as the last overload of a function that has one for each. */
type OneOf<Union> = (Union extends unknown ? (overload: () => Union) => void : never) extends (
  overloads: infer Overloads,
) => void
  ? Overloads extends () => infer One
    ? One
    : never
  : never

type UnmatchedByPlain<Value, P> =
  Value extends AlwaysMatchedBy<P>
    ? never
    : P extends Each<infer Item>
      ? UnmatchedByEach<Value, Item>
      : P extends readonly unknown[]
        ? UnmatchedByItems<Value, P>
        : P extends Foreign
          ? Value
          : P extends Readonly<Record<string, unknown>>
            ? UnmatchedByFields<Value, P>
            : P extends ObjectConstructor
              ? UnmatchedByFields<Value, Record<never, never>>
              : Value

/**
 * What a literal or a built-in type matches. `NaN` and invalid dates are left to fail at run time, since no type tells
 * them apart. Other classes are not here, because a look-alike has their type too.
 */
type AlwaysMatchedBy<P> = P extends boolean | null | undefined
  ? P
  : P extends string | number | bigint | symbol
    ? Record<never, never> extends Record<P extends symbol ? P : `${Exclude<P, symbol>}`, 1>
      ? never
      : P
    : BuiltIn<P, BuiltInTypes>

type BuiltInTypes =
  | [StringConstructor, string]
  | [NumberConstructor, number]
  | [BooleanConstructor, boolean]
  | [BigIntConstructor, bigint]
  | [SymbolConstructor, symbol]
  | [DateConstructor, Date]
  | [ArrayConstructor, readonly unknown[]]
  | [FunctionConstructor, (...args: never) => unknown]

type BuiltIn<P, Row> = Row extends [infer Class, infer Value] ? (P extends Class ? Value : never) : never

type UnmatchedByEach<Value, P> = Value extends readonly (infer Item)[] | ReadonlySet<infer Item>
  ? [Unmatched<Item, P>] extends [never]
    ? never
    : Value
  : Value

type UnmatchedByItems<Value, P> = Value extends readonly unknown[]
  ? P extends readonly [infer First, ...infer Others]
    ? [RoleOf<First>] extends ['one']
      ? UnmatchedByFirst<EmptyOrNot<Value>, First, Others>
      : [RoleOf<First>, Others, Unmatched<unknown, First>] extends ['run', [], never]
        ? never
        : Value
    : P extends readonly []
      ? Exclude<EmptyOrNot<Value>, readonly []>
      : Value
  : Value

/** Splits `T[]` into `[] | [T, ...T[]]`, so that a pattern can cover one of the two. */
type EmptyOrNot<List extends readonly unknown[]> = List extends readonly [] | readonly [unknown, ...unknown[]]
  ? List
  : List extends readonly [unknown?, ...infer Tail]
    ? [] | [List[0], ...Tail]
    : List

type UnmatchedByFirst<List, First, Others> = List extends readonly [infer Head, ...infer Tail]
  ? [Head] extends [Unmatched<Head, First>]
    ? List
    : Prepend<Unmatched<Head, First>, Tail> | Prepend<Head, UnmatchedByItems<Tail, Others>>
  : List

type Prepend<Head, Tail> = [Head] extends [never] ? never : Tail extends readonly unknown[] ? [Head, ...Tail] : never

type UnmatchedByFields<Value, P> = Value extends string | number | bigint | boolean | symbol | readonly unknown[]
  ? Value
  : Value extends object
    ? never[] extends Value
      ? Value
      : UnmatchedByKey<Value, P>
    : Value

/**
 * What an object pattern leaves of an object type: a union with a member for each key at which the match can fail.
 * If the pattern covers nothing at some key, it leaves the whole type.
 */
type UnmatchedByKey<Value, P> = true extends { [Key in keyof P]-?: CoversNothingAt<Value, Key, P[Key]> }[keyof P]
  ? Value
  : { [Key in keyof P]-?: UnmatchedAt<Value, Key & keyof Value, P[Key]> }[keyof P]

type CoversNothingAt<Value, Key, P> = Key extends keyof Value
  ? [FieldIfPresent<Value, Key>, WithoutKey<Value, Key>] extends [
      Unmatched<FieldIfPresent<Value, Key>, P>,
      UnmatchedWithoutKey<Value, Key, P>,
    ]
    ? true
    : false
  : true

type UnmatchedAt<Value, Key extends keyof Value, P, Field = Unmatched<FieldIfPresent<Value, Key>, P>> =
  | ([Field] extends [never] ? never : Simplify<Omit<Value, Key> & Record<Key, Field>>)
  | UnmatchedWithoutKey<Value, Key, P>

type FieldIfPresent<Value, Key extends keyof Value> = [Required<Value>[Key]] extends [never] ? never : Value[Key]

/** The type with the key missing, or `never` if the key is required. */
type WithoutKey<Value, Key extends keyof Value> = Value extends { [Same in Key]: unknown }
  ? never
  : Simplify<Omit<Value, Key> & { [Same in Key]?: never }>

type UnmatchedWithoutKey<Value, Key extends keyof Value, P> = P extends unknown
  ? 'absent' extends RoleOf<P>
    ? never
    : ['optional', Unmatched<undefined, P>] extends [RoleOf<P>, never]
      ? never
      : WithoutKey<Value, Key>
  : never
