import type { Key } from '../inspect/keys.js'
import type { Source } from '../print/source.js'

/** Why something cannot be told about a value, and what to write instead. */
export interface Doubt {
  readonly reason: string
  readonly cure: string
  /** What is hidden, where it can be read. If that does not match, the answer is a plain no. */
  readonly hidden?: { readonly value: unknown }
}

/** What a kind says about two of its values. If no field is set, they are equal. */
export interface KindComparison {
  /** They are known to differ. */
  readonly differs?: boolean
  /** Says how, where printing them may not. */
  readonly detail?: string
  /** They are Maps or Sets, whose entries or members must be equal. */
  readonly isCollection?: boolean
  /** Plain objects or arrays that stand for them. These must be equal, and a report goes into them. */
  readonly views?: readonly [expected: object, actual: object] | undefined
  /** Even if all the above is equal, it cannot be told whether the values are. */
  readonly doubt?: Doubt | undefined
  /** Private state of Node or a DOM library. If it is equal, the doubt is dropped. No report shows it. */
  readonly internals?: readonly [expected: object, actual: object] | undefined
}

export interface Printer {
  /** Whether the text is for pasting into a test, and not for reading in a report. */
  readonly pasteable: boolean
  describe(value: unknown): Source
  fields(open: string, value: object, keys: Iterable<Key>, close: string): Source
}

/** All that equality, printing, object patterns and inference know about one kind of object. */
export interface Kind<Value extends object = object> {
  is(value: object): boolean
  compare(expected: Value, actual: Value): KindComparison
  print(value: Value, printer: Printer): Source
  /** The class that stands for it in a shape. It counts only if `shape/syntax/built-ins.ts` lists that name. */
  type?(value: Value): string | undefined
  /** The fields that a shape describes, by default its `keys`. With no `type`, keys or `toJSON`, it has no shape. */
  shapeKeys?(value: Value): Key[]
  /** The keys that an exact pattern must name. By default, its own. */
  keys?(value: Value): Key[]
  /** What an object pattern reads before its fields, by `entryName`. */
  entries?(value: Value): ReadonlyMap<Key, unknown>
  entryName?(key: string): string
  /** Whether there is more to it than its keys, so that it is no empty object. By default there is. */
  hasContent?(value: Value): boolean | Doubt
}
