// The types that `P` forms carry. None of these properties exists at run time.

/** How many values a pattern takes as a field or an array item: one, one or none, none, or a run of any length. */
export type Role = 'one' | 'optional' | 'absent' | 'run'

/**
 * A pattern made by `P`. `Shape` is a plain pattern for the same values, and `Bound` is what it captures.
 * `Covers` is for `.exhaustive()`: a union of `[pattern]`, where this matches all that each of those patterns does.
 * @example
 * const id: Matcher = P.uuid
 */
export interface Matcher<Shape = Unchecked, Bound = never, As extends Role = 'one', Covers = Unchecked> {
  readonly '~patma': {
    readonly shape: Shape
    readonly keys: KeysIn<Shape>
    readonly bound: Bound
    readonly role: As
    readonly covers: Covers
  }
  /** Lets the pattern stand inside `toEqual`, `toHaveBeenCalledWith` and the like. */
  asymmetricMatch(value: unknown): boolean
  toAsymmetricMatcher(): string
}

/**
 * The shape of any value of a type. It is a method so that `Pattern` accepts a wider or a narrower type.
 * @example
 * const id: Matcher<Is<string>> = P.uuid
 */
export type Is<Value> = { '~is'(value: Value): void }
/**
 * The shape of a value that has all of some shapes.
 * @example
 * const both: Matcher<All<readonly [NumberConstructor, 1]>> = P.and(Number, 1)
 */
export type All<Shapes> = { readonly '~all': Shapes }
/**
 * The shape of an array or Set.
 * @example
 * const ids: Matcher<Each<NumberConstructor>> = P.each(Number)
 */
export type Each<Shape> = { readonly '~each': Shape }
/**
 * The shape of a plain object or Map.
 * @example
 * const names: Matcher<Entries<StringConstructor, 1>> = P.record(String, 1)
 */
export type Entries<Key, Shape> = { readonly '~key': Key; readonly '~entries': Shape }

/**
 * One capture of a form: its name, its type, and whether it may be skipped.
 * @example
 * const id: Matcher<NumberConstructor, Binding<'id', number, false>> = P.capture('id', Number)
 */
export type Binding<Name, Value, IsOptional> = {
  readonly name: Name
  readonly value: Value
  readonly isOptional: IsOptional
}

export type RolesOf<Patterns extends readonly unknown[]> = {
  [Index in keyof Patterns]: RoleOf<Patterns[Index]>
}[number]

export type RoleOf<P> = unknown extends P
  ? 'one'
  : P extends { readonly '~patma': { readonly role: infer As extends Role } }
    ? As
    : 'one'

/** `any`, for places where `unknown` would make the user's code fail to compile, such as a callback's parameter. */
// biome-ignore lint/suspicious/noExplicitAny: see above
export type Unchecked = any

export type Constructor<Instance = unknown> = abstract new (...args: never) => Instance
/** A pattern from another library: a Standard Schema, or an asymmetric matcher. */
export type Foreign = { readonly '~standard': unknown } | { asymmetricMatch(value: never): unknown }

/** `Decrement[N]` is N - 1. Recursive types count their depth down with it. */
export type Decrement = [never, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19]

/**
 * The field names at the top four levels of a shape. `Pattern` checks them, since the compiler does not look for
 * unknown keys in the argument of a call such as `P.each({ … })`.
 */
export type KeysIn<Shape> = readonly [
  NamesIn<ObjectsIn<Shape>>,
  NamesIn<Below<ObjectsIn<Shape>>>,
  NamesIn<Below<Below<ObjectsIn<Shape>>>>,
  NamesIn<Below<Below<Below<ObjectsIn<Shape>>>>>,
]

type NamesIn<Objects> = Objects extends Entries<unknown, unknown> ? never : keyof Objects
type Below<Objects> =
  Objects extends Entries<unknown, infer Inner> ? ObjectsIn<Inner> : ObjectsIn<Objects[keyof Objects]>

/** The object patterns that a shape starts with, looking through forms and lists. */
type ObjectsIn<Shape, Depth extends number = 8> = Depth extends 0
  ? never
  : Shape extends { readonly '~patma': { readonly shape: infer Inner; readonly role: Role } }
    ? ObjectsIn<Inner, Decrement[Depth]>
    : Shape extends All<infer Inner> | Each<infer Inner> | readonly (infer Inner)[]
      ? ObjectsIn<Inner, Decrement[Depth]>
      : Shape extends Is<never> | Foreign
        ? never
        : Shape extends Readonly<Record<string, unknown>>
          ? Shape
          : never
