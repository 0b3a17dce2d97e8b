import type { Infer, ValueOf } from './infer.js'

/**
 * Marks a value as matched. A pattern can fail on a value of the right type, as `P.email` does on most strings,
 * and the mark stops the compiler from ruling that type out when `matches` is false.
 */
export type Matched = { readonly '~matched': true }

/** The members of `Value` that can match, narrowed. */
export type Narrowed<Value, P> = unknown extends Value ? Infer<P> : Overlap<Value, ValueOf<P, true>>

type Overlap<Value, Wanted> = Value extends Wanted
  ? Value
  : Wanted extends unknown
    ? [Value extends object ? 1 : 0, Wanted extends object ? 1 : 0] extends [1, 1] | [0, 0]
      ? Value & Wanted
      : Wanted extends Value
        ? Wanted
        : never
    : never

type Nullish = null | undefined

/** The type of a value once `matches` is true. */
export type Guarded<Value, P> = unknown extends Value
  ? Infer<P>
  : (Exclude<Narrowed<Value, P>, Nullish> & Matched) | Extract<Narrowed<Value, P>, Nullish>

/** The nullish values that a pattern is sure to match. */
type AlwaysMatchedNullish<P> = P extends { readonly '~patma': { readonly shape: infer Shape; readonly role: infer As } }
  ? AlwaysMatchedNullish<Shape> | ('optional' extends As ? undefined : never)
  : Extract<P, Nullish>

/**
 * `never` if the pattern may or may not match `null` or `undefined`, which turns narrowing off. Those two cannot carry
 * the `Matched` mark, so the compiler would wrongly rule them out when `matches` is false.
 */
export type IfNarrowable<Value, P> = unknown extends Value
  ? unknown
  : [Extract<Narrowed<Value, P>, Nullish>] extends [AlwaysMatchedNullish<P>]
    ? unknown
    : never
