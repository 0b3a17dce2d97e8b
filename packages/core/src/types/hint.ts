// Key completion. A hint is a type that only tells an editor which keys to offer: it never rejects a pattern.
import type { All, Unchecked } from './matcher.js'

/** Accepts every value, like `unknown`. In a union `unknown` would erase the other members, and this keeps them. */
// biome-ignore lint/suspicious/noConfusingVoidType: without strict null checks, `{}` takes all but `void`
export type Anything = NonNullable<unknown> | null | undefined | void

/** Accepts any pattern, and has an editor offer the keys of `Value` inside it. */
export type Hinted<Value> = Hint<Value> | Anything

/** `ThisType` is for a method written in a pattern, whose `this` would otherwise have the hint's type. */
type Hint<Value> = PlainHint<Value> | FormHint<Value> | ThisType<Unchecked>

type PlainHint<Value> = Value extends readonly unknown[]
  ? readonly Hint<Value[number]>[]
  : Value extends Keyless
    ? never
    : { readonly [Key in keyof Value]?: Hint<Value[Key]> }

/** Values whose members nobody writes in a pattern. */
type Keyless =
  | (string | number | bigint | boolean | symbol | null | undefined)
  | (Date | RegExp | ReadonlyMap<unknown, unknown> | ReadonlySet<unknown> | ((...args: never) => unknown))

/**
 * Passes the hint on to the argument of a call such as `P.each({ … })`. The compiler infers a call's type parameters
 * from the type that is expected of its result, so this has the members of every `Matcher` and every shape.
 */
interface FormHint<Value> {
  // Hides the members below from completion: editors offer no keys from a type that has a constructor.
  new (): never
  readonly '~patma'?: { readonly shape: Hint<Value>; readonly covers: FormHint<Value> }
  readonly '~all'?: readonly Hint<Value>[]
  readonly '~each'?: Hint<ItemOf<Value>>
  readonly '~entries'?: Hint<EntryOf<Value>>
  '~is'?(value: Hint<Value>): void
}

/** Arrays are tried first, because inferring from an iterator costs the compiler far more. */
export type ItemOf<Value> = Value extends readonly unknown[]
  ? Value[number]
  : Value extends Iterable<infer Item>
    ? Item
    : never
export type EntryOf<Value> =
  Value extends ReadonlyMap<unknown, infer Entry> ? Entry : Value extends object ? Value[keyof Value] : never

/**
 * Always evaluates to `Covers`. A function that takes several patterns, such as `P.or`, cannot get their hint the usual
 * way, so it has a `Hint` type parameter. The compiler infers that from the `Shape` branch, though it is never taken.
 */
export type Hinting<Covers, Hint, Shape = All<Hint[]>> = [Hint] extends [unknown] ? Covers : Shape

/**
 * A list of patterns, with the hint offered for each. The conditional keeps `Hint` from being inferred from the
 * arguments. `NoInfer` would do that too, but editors offer no keys through it.
 */
export type HintedList<Patterns extends readonly unknown[], Hint> =
  Patterns | readonly (Hint extends infer Same ? Same : never)[]
