import type { Maker } from '../inspect/endless.js'
import type { Key, Step } from '../inspect/keys.js'
import type { Source } from '../print/source.js'

/** Why something cannot be told about a value, and what to write instead. */
export interface Doubt {
  readonly reason: string
  readonly cure: string
  /** What is hidden, where it can be read. If that does not match, or `unless` does too, the answer is a plain no. */
  readonly hidden?: { readonly value: unknown; readonly unless?: unknown }
  /** The data is there and cannot be read, so a search is in doubt even where only a getter leads to it. */
  readonly isStored?: boolean
  /** It is only that an instance does not show its state. That counts where public fields lead to the instance. */
  readonly isOpaque?: boolean
}

/** Something inside an object. There is no step to its JSON, or to the value of a signal. */
export type Content = readonly [step: Step | undefined, value: unknown, source?: ContentSource]

export interface ContentSource {
  readonly maker?: Maker | undefined
  /** A getter gave it. */
  readonly isFromGetter?: boolean
  /** It is in a field of an instance whose name starts with `_` or `$`. */
  readonly isInternal?: boolean
  /** It is not listed, or is made from what is. So what cannot be seen in it, such as a promise, is no doubt. */
  readonly isSecondary?: boolean
}

export interface Readings {
  /** The result of each getter that gives the same twice. One that throws has no key. */
  readonly left: Readonly<Record<Key, unknown>>
  readonly right: Readonly<Record<Key, unknown>>
  /** A getter that gives each its own function or promise, which two instances may do whatever their state. */
  readonly unsure: Key | undefined
}

export interface GetterReader {
  readings(left: object, right: object, keys: readonly Key[]): Readings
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
  /** Machinery, or the private state of Node or a DOM library. If it is equal, the doubt is dropped. No report shows it. */
  readonly internals?: readonly [expected: object, actual: object] | undefined
}

export interface Printer {
  /** Whether the text is for pasting into a test, and not for reading in a report. */
  readonly pasteable: boolean
  describe(value: unknown): Source
  field(value: object, key: Key): Source
  fields(open: string, value: object, keys: Iterable<Key>, close: string): Source
}

export type KeyTest = (key: Key) => boolean

/** All that equality, printing, object patterns, the search and inference know about one kind of object. */
export interface Kind<Value extends object = object> {
  is(value: object): boolean
  compare(expected: Value, actual: Value, reader: GetterReader): KindComparison
  print(value: Value, printer: Printer): Source
  /** The class that stands for it in a shape. It counts only if `shape/syntax/built-ins.ts` lists that name. */
  type?(value: Value): string | undefined
  /** The fields that a shape describes, by default its `keys`. With no `type`, keys or `toJSON`, it has no shape. */
  shapeKeys?(value: Value): Key[]
  /** The keys that an exact pattern must name, if it names these. By default, its own. */
  keys?(value: Value, named?: ReadonlySet<Key | undefined>): Key[]
  /** The fields and getters that equality compares, if they are fewer than all. */
  stateKeys?(value: Value): Key[]
  /**
   * The test for machinery: a field that serves the class, while the object shows its data in another way. A Mongoose
   * document has `$__`, a Vue ref has `dep`, and an emitter has `_events`. No report or written pattern names it.
   */
  machinery?(value: Value): KeyTest
  /** Whether the member leads to what all of an ORM's rows share, such as the connection. A search leaves that out. */
  isShared?(value: Value, key: Key): boolean
  /** It stands for one value, as a Date does, so `compare` decides without looking inside it. */
  readonly isScalar?: boolean
  /** What it holds by position. */
  items?(value: Value): readonly unknown[]
  /** What it holds by keys of any type. */
  pairs?(value: Value): ReadonlyMap<unknown, unknown>
  /** What a report lists in place of its fields, where those are machinery. */
  shown?(value: Value): ReadonlyMap<Key, unknown> | undefined
  /** What else a search finds in it, beside its items, entries, fields, getters and JSON. */
  parts?(value: Value): readonly Content[]
  /** A search reads no field or getter of it, as those lead elsewhere: from a DOM node to its whole window. */
  readonly hasOnlyParts?: boolean
  /** What an object pattern reads before its fields, by `entryName`. */
  entries?(value: Value): ReadonlyMap<Key, unknown>
  entryName?(key: string): string
  /** An entry as a list pattern gets it, if that differs. */
  listEntry?(value: Value, name: Key): readonly unknown[] | undefined
  /** Whether there is more to it than its keys, so that it is no empty object. By default there is. */
  hasContent?(value: Value): boolean | Doubt
}

/** Whether the fields and getters of such an object are all there is to it, unlike those of a Date or a Map. */
export function isDescribedByFields({ keys, shapeKeys }: Kind): boolean {
  return !!keys && !!shapeKeys
}
