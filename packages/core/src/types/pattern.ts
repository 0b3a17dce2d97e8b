import type { All, Constructor, Decrement, Each, Entries, Is } from './matcher.js'

/**
 * A pattern for values of a type. Opt in with `satisfies`, to have keys completed and checked.
 * @example
 * type User = { id: number; role: 'admin' | 'member' }
 * const admin = { id: Number, role: 'admin' } satisfies Pattern<User>
 */
export type Pattern<Value> = unknown extends Value ? unknown : PlainPattern<Value> | FormFor<Value> | ForeignPattern

interface FormFor<Value> {
  readonly '~patma': { readonly shape: ShapeFor<Value>; readonly keys: KeysOf<Value> }
  // With these members it is the one most like a `Matcher`, so the compiler's error compares with it and names the key.
  asymmetricMatch(value: unknown): boolean
  toAsymmetricMatcher(): string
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

/** A branded string or number is also an object type. Any plain string or number may stand for it in a pattern. */
type Unbranded<Value, Base> = Value extends object ? Base : Value

type PlainPattern<Value> = Value extends string
  ? Unbranded<Value, string> | StringConstructor | RegExp
  : Value extends number
    ? Unbranded<Value, number> | NumberConstructor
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

/** The field names at the top four levels of a type, to check those of `KeysIn` against. */
type KeysOf<Value> = readonly [
  NamesOf<ObjectsOf<Value>>,
  NamesOf<Below<ObjectsOf<Value>>>,
  NamesOf<Below<Below<ObjectsOf<Value>>>>,
  NamesOf<Below<Below<Below<ObjectsOf<Value>>>>>,
]

type NamesOf<Objects> = unknown extends Objects ? PropertyKey : Objects extends unknown ? keyof Objects : never

type Below<Objects> = unknown extends Objects
  ? unknown
  : Objects extends ReadonlyMap<unknown, infer Inner>
    ? ObjectsOf<Inner>
    : ObjectsOf<Objects[keyof Objects]>

type ObjectsOf<Value, Depth extends number = 4> = unknown extends Value
  ? unknown
  : Depth extends 0
    ? never
    : Value extends ReadonlySet<infer Item> | readonly (infer Item)[]
      ? ObjectsOf<Item, Decrement[Depth]>
      : Value extends Date | ((...args: never) => unknown)
        ? never
        : Extract<Value, object>
