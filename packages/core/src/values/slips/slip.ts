import type { Doubt } from '../inspect/doubt.js'
import type { Key } from '../inspect/keys.js'

/** What a pattern looked for, and did not find. */
export type Wanted =
  /** One key, which the object lacks. */
  | 'key'
  /** All of an object's keys, as `P.exact` and `P.withRest` list them. */
  | 'keys'
  /** Fields, of a value that has none, such as a string. */
  | 'fields'
  /** The items of a list. */
  | 'items'
  /** Some items of a list, as `P.includes` wants. */
  | 'members'
  /** A string: a literal one, a RegExp, `P.substring` and the like. */
  | 'text'
  /** Any other literal, except `null` and `undefined`. */
  | 'literal'
  /** A number or date within a bound, such as `P.lt(0)`. */
  | 'bound'
  /** An instance of a class. */
  | 'instance'
  /** Anything else inside the value. */
  | 'content'
  /** Anything at any depth, as `P.anywhere` wants. */
  | 'search'
  /** Anything else about the value itself: that it is `null`, an integer, or has other values in its fields. */
  | 'value'

/** The object that a value was read from, and its key there. */
export interface Origin {
  readonly holder: object
  readonly key: unknown
}

export interface Sought {
  readonly wanted: Wanted
  readonly pattern?: unknown
  /** For a `key`: which one, and whether the pattern passes without it. */
  readonly key?: Key | undefined
  readonly mayBeMissing?: boolean
  /** For `members`: their patterns. */
  readonly members?: readonly unknown[]
  /** For a `bound`: `number`, `bigint` or `Date`. */
  readonly boundType?: string
  /** Known for a function, and where a slip asks for it with `under`. */
  readonly origin?: Origin | undefined
}

/** A mistake in a test by which a pattern finds nothing, though the thing is there. A forgotten `await` is one. */
export interface Slip {
  readonly name: string
  readonly affects: readonly Wanted[]
  /** Plain data is common, so a slip is asked about it only if one of these three says so. Each must be quick. */
  suspectsObject?(plain: object): boolean
  suspectsKey?(key: Key): boolean
  /** The keys under which a value's origin matters, each with a test of the value. */
  readonly under?: Readonly<Record<string, OriginTest>>
  /** The reason and the cure, if the test made this mistake with this value. In a cure, `…` stands for the pattern. */
  find(value: unknown, sought: Sought, slipsOf: SlipsOf): Doubt | readonly Doubt[] | undefined
}

export type OriginTest = (value: unknown, holder: object) => boolean

/** All the slips, for one that has found another value inside. */
export type SlipsOf = (value: unknown, sought: Sought) => readonly Doubt[]

/** The doubt for a key that is really there, and holds `value`. Where the key may be missing, any value is a mistake. */
export function keyIsThere(doubt: Doubt, { mayBeMissing }: Sought, value: unknown): Doubt {
  return mayBeMissing ? doubt : { ...doubt, hidden: { value } }
}
