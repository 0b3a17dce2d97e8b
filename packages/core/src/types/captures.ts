// What a pattern captures. Each capture is a `Binding`, and a pattern's bindings are passed up as a union.
import type { Simplify } from './infer.js'
import type { Binding, Decrement, Foreign } from './matcher.js'

/** The union of a pattern's bindings. It is worked out for every call of a form, so the common cases come first. */
export type BoundBy<P, Depth extends number = 20> = P extends object
  ? Depth extends 0
    ? never
    : unknown extends P
      ? never
      : P extends { readonly '~patma': { readonly bound: infer Bound } }
        ? Bound
        : P extends Foreign
          ? never
          : BoundByParts<P, Decrement[Depth]>
  : never

/** Parts are taken one by one, since one `any` would swallow their union. */
type BoundByParts<P, Depth extends number> =
  P extends Readonly<Record<string, unknown>>
    ? { [Key in keyof P]-?: BoundBy<P[Key], Depth> }[keyof P]
    : P extends readonly unknown[]
      ? { [Index in keyof P]: BoundBy<P[Index], Depth> }[number]
      : P extends ReadonlyMap<unknown, infer Inner> | ReadonlySet<infer Inner>
        ? BoundBy<Inner, Depth>
        : never

/** The same bindings, marked as optional. */
export type Skippable<Bound> =
  Bound extends Binding<infer Name, infer Value, unknown> ? Binding<Name, Value, true> : never

/** The bindings inside a repeat, as seen from outside: each is a list, and is there even when it is empty. */
export type Gathered<Bound, Name = NameOf<Bound>> = Name extends unknown
  ? Binding<Name, ValueNamed<Bound, Name>[], false>
  : never

/** The bindings of a `P.or`. A name is optional unless every branch binds it. */
export type BoundByAny<Branches extends readonly unknown[], Bound = BoundBy<Branches>> =
  Bound extends Binding<infer Name, infer Value, infer IsOptional>
    ? Binding<Name, Value, IsOptional | { [Index in keyof Branches]: IsSkippedBy<Branches[Index], Name> }[number]>
    : never

type IsSkippedBy<Branch, Name> = Branch extends unknown ? (Name extends NameOf<BoundBy<Branch>> ? false : true) : never
export type NameOf<Bound> = Bound extends Binding<infer Name, unknown, unknown> ? Name : never
export type ValueNamed<Bound, Name> = Bound extends Binding<Name, infer Value, unknown> ? Value : never
type OptionalNames<Bound> =
  Bound extends Binding<infer Name, unknown, infer IsOptional> ? (true extends IsOptional ? Name : never) : never

type ByName<Bound> = Simplify<
  { [Name in Exclude<NameOf<Bound>, OptionalNames<Bound>> & string]: ValueNamed<Bound, Name> } & {
    [Name in OptionalNames<Bound> & string]?: ValueNamed<Bound, Name>
  }
>

/**
 * What a pattern captures, by name.
 * @example
 * const created = { id: P.capture('id', Number) }
 * type Created = Captures<typeof created> // { id: number }
 */
export type Captures<P> = unknown extends P ? Record<string, unknown> : ByName<BoundBy<P>>
