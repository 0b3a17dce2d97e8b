import type { MATCHER } from '../values/inspect/classes.js'
import type { All, Constructor, Each, Entries, Is, RoleOf, RolesOf } from './matcher.js'

/** Flattens an intersection, so that an editor shows it as one object type. */
export type Simplify<Fields> = { [Key in keyof Fields]: Fields[Key] } & {}

/**
 * The type of the values that a pattern matches. Forms that take an array or a Set are typed as arrays,
 * and `P.record` as a plain object.
 * @example
 * const user = { id: Number, nick: P.optional(String) }
 * type User = Infer<typeof user> // { id: number; nick?: string | undefined }
 */
export type Infer<P> = ValueOf<P, false>

/** As `Infer`. With `Wide` it also has the Sets, Maps and read-only arrays that match, as narrowing needs. */
export type ValueOf<P, Wide> = unknown extends P
  ? unknown
  : P extends { readonly '~patma': { readonly shape: infer Shape; readonly role: infer As } }
    ? ValueOf<Shape, Wide> | ('optional' extends As ? undefined : never)
    : P extends string | number | bigint | boolean | symbol | null | undefined
      ? P
      : P extends { readonly '~standard': { readonly types?: { readonly input: infer Input } | undefined } }
        ? Input
        : P extends { asymmetricMatch(value: never): unknown }
          ? unknown
          : P extends CallableFunction | NewableFunction
            ? P extends { readonly [MATCHER]: unknown }
              ? unknown
              : InstanceOf<P>
            : ShapeValueOf<P, Wide>

/** The values of the shapes that `P` uses where no plain pattern says the same. */
type ShapeValueOf<P, Wide> =
  P extends Is<infer Value>
    ? Value
    : P extends All<infer Shapes>
      ? Intersection<Shapes, Wide>
      : P extends Each<infer Item>
        ? Wide extends true
          ? readonly ValueOf<Item, Wide>[] | ReadonlySet<ValueOf<Item, Wide>>
          : ValueOf<Item, Wide>[]
        : P extends Entries<unknown, infer Entry>
          ?
              | Record<string, ValueOf<Entry, Wide>>
              | (Wide extends true ? ReadonlyMap<unknown, ValueOf<Entry, Wide>> : never)
          : PlainValueOf<P, Wide>

type PlainValueOf<P, Wide> = P extends RegExp
  ? string
  : P extends readonly unknown[]
    ? Wide extends true
      ? Readonly<ItemsOf<P, Wide>>
      : ItemsOf<P, Wide>
    : P extends ReadonlyMap<infer Key, infer Entry>
      ? Map<Key, ValueOf<Entry, Wide>>
      : P extends ReadonlySet<infer Member>
        ? Set<ValueOf<Member, Wide>>
        : P extends Readonly<Record<string, unknown>>
          ? FieldsOf<P, Wide>
          : P

export type InstanceOf<Class> = Class extends StringConstructor
  ? string
  : Class extends NumberConstructor
    ? number
    : Class extends BooleanConstructor
      ? boolean
      : Class extends BigIntConstructor
        ? bigint
        : Class extends SymbolConstructor
          ? symbol
          : Class extends ObjectConstructor
            ? Record<PropertyKey, unknown>
            : Class extends ArrayConstructor
              ? unknown[]
              : Class extends MapConstructor
                ? Map<unknown, unknown>
                : Class extends SetConstructor
                  ? Set<unknown>
                  : Class extends Constructor<infer Instance>
                    ? Instance
                    : Class extends { readonly prototype: infer Instance }
                      ? 0 extends 1 & Instance
                        ? unknown
                        : Instance
                      : unknown

type Intersection<Shapes, Wide> = Shapes extends readonly [infer First, ...infer Others]
  ? ValueOf<First, Wide> & Intersection<Others, Wide>
  : unknown

type MayBeMissing<P> = [RoleOf<P>] extends ['one'] ? false : true

type FieldsOf<P, Wide> = Simplify<
  { -readonly [Key in keyof P as MayBeMissing<P[Key]> extends true ? never : Key]: ValueOf<P[Key], Wide> } & {
    -readonly [Key in keyof P as MayBeMissing<P[Key]> extends true ? Key : never]?: ValueOf<P[Key], Wide>
  }
>

/** A tuple, with whatever lies between the first and the last run of items as its rest. */
type ItemsOf<P extends readonly unknown[], Wide> = [RolesOf<P>] extends ['one']
  ? { -readonly [Index in keyof P]: ValueOf<P[Index], Wide> }
  : P extends readonly [infer First, ...infer Others]
    ? MayBeMissing<First> extends false
      ? [ValueOf<First, Wide>, ...RestOf<ItemsOf<Others, Wide>>]
      : P extends readonly [...infer Before, infer Last]
        ? MayBeMissing<Last> extends false
          ? [...RestOf<ItemsOf<Before, Wide>>, ValueOf<Last, Wide>]
          : ValueOf<P[number], Wide>[]
        : never
    : ValueOf<P[number], Wide>[]

type RestOf<Items> = Items extends readonly unknown[] ? Items : never
