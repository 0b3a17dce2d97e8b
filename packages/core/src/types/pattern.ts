import type { All, Constructor, Each, Entries, Fewer, Is, KeyDepth } from './matcher.js'

/**
 * A pattern for values of a type. Opt in with `satisfies`, to have keys completed and checked.
 * @example
 * type User = { id: number; role: 'admin' | 'member' }
 * const admin = { id: Number, role: 'admin' } satisfies Pattern<User>
 */
export type Pattern<Value> = unknown extends Value ? unknown : PlainPattern<Value> | FormFor<Value> | ForeignPattern

interface FormFor<Value> {
  readonly '~patma': { readonly shape: ShapeFor<Value>; readonly keys: KeysOf<Value> }
}

type ForeignPattern =
  { readonly '~standard': unknown } | { asymmetricMatch(value: never): unknown; readonly '~patma'?: undefined }

type ShapeFor<Value> = Pattern<Value> | Is<Value> | All<readonly ShapeFor<Value>[]> | CollectionShape<Value>

type CollectionShape<Value> = Value extends string
  ? Is<Value> | Is<string>
  : Value extends ReadonlyMap<infer Key, infer Entry>
    ? Entries<Pattern<Key>, Pattern<Entry>>
    : Value extends Iterable<infer Item>
      ? Each<Pattern<Item>>
      : Value extends object
        ? Entries<unknown, Pattern<Value[keyof Value]>> | Is<Value>
        : Is<Value>

type PlainPattern<Value> = Value extends string
  ? Value | StringConstructor | RegExp
  : Value extends number
    ? Value | NumberConstructor
    : Value extends boolean
      ? Value | BooleanConstructor
      : Value extends bigint
        ? Value | BigIntConstructor
        : Value extends symbol
          ? Value | SymbolConstructor
          : Value extends readonly (infer Item)[]
            ? readonly Pattern<Item>[] | ArrayConstructor
            : Value extends object
              ? ObjectPattern<Value>
              : Value

type ObjectPattern<Value> = Value extends (...args: never) => unknown
  ? Value | FunctionConstructor
  : Value extends ReadonlyMap<infer Key, infer Entry>
    ? ReadonlyMap<Key, Pattern<Entry>> | MapConstructor
    : Value extends ReadonlySet<infer Member>
      ? ReadonlySet<Pattern<Member>> | SetConstructor
      : Value extends Date
        ? Value | DateConstructor
        : FieldPatterns<Value> | Constructor<Value> | ObjectConstructor

type FieldPatterns<Value> = { readonly [Key in keyof Value]?: Pattern<Value[Key]> }

/** The field names near the top of a type. It looks at least as deep as `KeysIn`. */
type KeysOf<Value, Depth extends number = KeyDepth> = Depth extends 0
  ? never
  : unknown extends Value
    ? PropertyKey
    : Value extends string | Date | ((...args: never) => unknown)
      ? never
      : Value extends ReadonlyMap<unknown, infer Inner> | ReadonlySet<infer Inner> | readonly (infer Inner)[]
        ? KeysOf<Inner, Fewer[Depth]>
        : Value extends object
          ? keyof Value | (string extends keyof Value ? number : never) | KeysOf<Value[keyof Value], Fewer[Depth]>
          : never
