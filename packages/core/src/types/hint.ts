import type { All, Unchecked } from './matcher.js'

/** The compiler lets everything through a union that has these members, without looking at the others. */
// biome-ignore lint/suspicious/noConfusingVoidType: without strict null checks, `{}` takes all but `void`
export type Anything = NonNullable<unknown> | null | undefined | void

/** Accepts any pattern, and has an editor offer the keys of `Value` inside it. */
export type Hinted<Value> = Hint<Value> | Anything

/** Without `ThisType`, a method in a pattern would get the hint as its `this`. */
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

/** Looks like every form and shape, so that the compiler infers a form's argument from the place where it stands. */
interface FormHint<Value> {
  // Editors offer no keys from a type that can be constructed.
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
 * Is `Covers`. A form whose patterns are a list cannot have them inferred from its place, so it takes the hint as a
 * type parameter of its own, which the compiler infers through the branch that is never taken.
 */
export type Hinting<Covers, Hint, Shape = All<Hint[]>> = [Hint] extends [unknown] ? Covers : Shape

/** Is `Patterns`, with the hint offered for each of them. Editors offer no keys through `NoInfer`. */
export type HintedList<Patterns extends readonly unknown[], Hint> =
  Patterns | readonly (Hint extends infer Same ? Same : never)[]
