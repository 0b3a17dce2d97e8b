// In a `match`, a capture with no type of its own, such as `P.capture('id')`, gets that of the value at its place.
import type { BoundBy, Captures, NameOf, ValueNamed } from './captures.js'
import type { EntryOf, ItemOf } from './hint.js'
import type { Infer, ValueOf } from './infer.js'
import type { All, Binding, Decrement, Each, Entries, RoleOf } from './matcher.js'

/** The pattern's captures, typed from `Value`. `Extract` lets generic code still assign them to `Captures<P>`. */
export type CapturesFrom<Value, P> = Extract<Filled<Captures<P>, Value, P>, Captures<P>>

type Filled<Declared, Value, P> = {
  [Name in keyof Declared]: true extends IsUntyped<Declared[Name]>
    ? Fill<Declared[Name], ValueNamed<Found<Value, P>, Name>>
    : Declared[Name]
} & {}

/** Whether a capture's type is `unknown`, or lists of `unknown` as it is inside repeats. `any` counts as typed. */
type IsUntyped<Declared, Depth extends number = 5> = 0 extends Depth | (1 & Declared)
  ? false
  : unknown extends Declared
    ? true
    : Declared extends (infer Item)[]
      ? Item[] extends Declared
        ? IsUntyped<Item, Decrement[Depth]>
        : false
      : false

/** `Declared`, with `Value` in place of its `unknown`. */
type Fill<Declared, Value> = [Value] extends [never]
  ? Declared
  : unknown extends Declared
    ? Value
    : Declared extends (infer Item)[]
      ? Fill<Item, Value>[]
      : Declared

type Bind<Name, Value = unknown> = Name extends unknown ? Binding<Name, Value, false> : never

/** A binding for each place where the pattern captures: the type of the value there, or `unknown`. */
type Found<Value, P, Depth extends number = 20> = P extends unknown
  ? [BoundBy<P>] extends [never]
    ? never
    : unknown extends (Depth extends 0 ? unknown : Value)
      ? Bind<NameOf<BoundBy<P>>>
      : FoundIn<MembersLike<Value, ValueOf<P, true>>, P, Decrement[Depth]>
  : never

type FoundIn<Value, P, Depth extends number> = P extends {
  readonly '~patma': { readonly shape: infer Shape; readonly bound: infer Bound; readonly covers: infer Covers }
}
  ? FoundByForm<Value, Shape, Covers, Exclude<NameOf<Bound>, NameOf<BoundBy<[Shape]>>>> | Found<Value, Shape, Depth>
  : P extends All<readonly (infer Part)[]>
    ? Found<Value, Part, Depth>
    : P extends Entries<infer Key, infer Entry>
      ? Found<KeyOf<Value>, Key, Depth> | Found<EntryOf<Value>, Entry, Depth>
      : P extends ReadonlyMap<unknown, infer Entry>
        ? Found<EntryOf<Value>, Entry, Depth>
        : P extends Each<infer Item> | ReadonlySet<infer Item>
          ? Found<ItemOf<Value>, Item, Depth>
          : P extends readonly unknown[]
            ? FoundInItems<Value, P, Depth>
            : { [Key in keyof P]-?: Found<FieldOf<Value, Key>, P[Key], Depth> }[keyof P]

/**
 * Bindings for the names that a `Matcher` captures outside its shape. One that `P.capture` itself binds gets the value's
 * type. One inside `P.json` or the like, which covers nothing, stays `unknown`.
 */
type FoundByForm<Value, Shape, Covers, Name> = unknown extends Covers
  ? Bind<Name>
  : Bind<Name, unknown extends Infer<Shape> ? Value : unknown>

/** Pairs an array pattern's items with a tuple's, up to the first repeat. After that, each may be any item. */
type FoundInItems<Value, P extends readonly unknown[], Depth extends number> = P extends readonly [
  infer First,
  ...infer Others,
]
  ? [RoleOf<First>] extends ['one']
    ?
        | Found<FieldOf<Value, '0'>, First, Depth>
        | Found<Value extends readonly [unknown, ...infer Tail] ? Tail : Value, Others, Depth>
    : Found<ItemOf<Value>, P[number], Depth>
  : Found<ItemOf<Value>, P[number], Depth>

type KeyOf<Value> = Value extends ReadonlyMap<infer Key, unknown> ? Key : string
type FieldOf<Value, Key> = Value extends unknown
  ? Key extends keyof Value
    ? Value[Key]
    : [Value, Key] extends [readonly (infer Item)[], `${number}`]
      ? Item
      : never
  : never

/** The members of a union that have the keys and the tags of `Wanted`, down to three levels. */
type MembersLike<Value, Wanted, Depth extends number = 3> = unknown extends
  | Value
  | Wanted
  | (Depth extends 0 ? unknown : never)
  ? Value
  : Value extends unknown
    ? Wanted extends object
      ? Value extends object
        ? true extends HasWrongField<Value, Wanted, Depth>
          ? never
          : Value
        : never
      : [Value & Wanted] extends [never]
        ? never
        : Value
    : never

type HasWrongField<
  Value,
  Wanted,
  Depth extends number,
  Key = Wanted extends readonly unknown[] ? keyof Wanted & `${number}` : keyof Wanted,
> = Key extends keyof Wanted
  ? Record<never, never> extends Pick<Wanted, Key>
    ? false
    : [MembersLike<FieldOf<Value, Key>, Wanted[Key], Decrement[Depth]>] extends [never]
      ? true
      : false
  : never
