// Instances that are there to hold something else: boxes, keyed collections and the rows of an ORM.
import { attempt, getterKeys, readGetter, THREW } from './getters.js'
import { type Fields, hasMethods, hasOwn, isArray, isMap, isObject, isPlainObject, tagOf } from './predicates.js'

/** What `toJSON` gives, if that is a plain object or an array. */
export function jsonOf(value: object): object | undefined {
  const json: unknown = hasMethods(value, 'toJSON') ? (value as { toJSON(): unknown }).toJSON() : undefined
  return isPlainObject(json) || isArray(json) ? json : undefined
}

/** The JSON of an ORM's row: an instance with an `equals` method, whose columns are not among its own fields. */
export function columnsOf(value: object): Fields | undefined {
  const mayBeRow = hasMethods(value, 'equals') && !isMap(value) && !ArrayBuffer.isView(value)
  const json = mayBeRow ? attempt(() => jsonOf(value)) : undefined
  return isPlainObject(json) && Object.keys(json).some((key) => !hasOwn(value, key)) ? json : undefined
}

/** A signal of Angular's: a function that keeps its state under `Symbol('SIGNAL')`, and gives its value when called. */
export function isSignal(value: unknown): value is () => unknown {
  return typeof value === 'function' && Object.getOwnPropertySymbols(value).some((key) => key.description === 'SIGNAL')
}

/** An instance whose class has a `value` getter. On a row, that is only one of the columns. */
export function isBox(value: unknown): value is { readonly value: unknown } {
  if (!isObject(value) || !('value' in value) || hasOwn(value, 'value')) return false
  return getterKeys(value).includes('value') && !columnsOf(value)
}

/** A quick test, which every box and signal passes. */
export function mayBeBox(value: object): boolean {
  return typeof value === 'function' || 'value' in value
}

/** A box that tells subscribers of its changes, as Vue's refs, Preact's signals and RxJS's subjects do. */
export function isReactiveBox(value: object): boolean {
  return ('__v_isRef' in value || hasMethods(value, 'subscribe')) && isBox(value)
}

/** What a box or signal holds. Nothing for any other value, or if reading it throws. */
export function heldBy(value: unknown): { readonly value: unknown } | undefined {
  const held = isSignal(value) ? attempt(value) : isBox(value) ? readGetter(value, 'value').result : THREW
  return held === THREW ? undefined : { value: held }
}

interface KeyedCollection {
  has(key: unknown): unknown
  get(key: unknown): unknown
  keys(): unknown
  getAll?(key: unknown): unknown
  peek?(key: unknown): unknown
}

/** An instance with `has`, `get` and `keys`, as Angular's `HttpParams`. A client of a remote store is none. */
export function isKeyedCollection(value: unknown): value is KeyedCollection {
  if (!hasMethods(value, 'has', 'get', 'keys') || isPlainObject(value)) return false
  const { has, get, keys } = value as KeyedCollection
  return ![has, get, keys].some((method) => tagOf(method) === 'AsyncFunction')
}

/** All that it has under the key: `HttpParams` may have several values, or there may be none. */
export function valuesUnder(collection: KeyedCollection, key: unknown): readonly unknown[] {
  if (attempt(() => collection.has(key)) !== true) return []
  const all = attempt(() => collection.getAll?.(key))
  if (isArray(all) && all.length > 1) return all
  // To a cache, `get` counts as a use, and `peek` does not.
  const one = attempt(() => (collection.peek ?? collection.get).call(collection, key))
  return one === THREW ? [] : [one]
}

export function keysOfCollection(collection: KeyedCollection): Iterable<unknown> {
  const keys = attempt(() => collection.keys())
  return hasMethods(keys, Symbol.iterator) ? [...(keys as Iterable<unknown>)] : []
}
