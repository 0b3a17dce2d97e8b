// What a value is, decided without `instanceof`, which is false for values from another realm.

// Reading a global is slow inside Jest's sandbox, so the hot ones are read once.
export const { isArray } = Array
export const { getPrototypeOf, hasOwn } = Object
const { toStringTag } = Symbol
const objectPrototype = Object.prototype
const objectToString = objectPrototype.toString
const { getTime: dateGetTime, toISOString: dateToIsoString } = Date.prototype
const mapHas = Map.prototype.has
const setHas = Set.prototype.has

export type Fields = Readonly<Record<PropertyKey, unknown>>
export type AnyFunction = (...args: never[]) => unknown

export function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null
}

export function isPrimitive(value: unknown): boolean {
  return typeof value === 'object' ? value === null : typeof value !== 'function'
}

/** Whether an object pattern can apply: a function, or an object that is not an array. */
export function hasFields(value: unknown): value is Fields {
  return typeof value === 'object' ? value !== null && !isArray(value) : typeof value === 'function'
}

/** Whether this is the `Object.prototype` of any realm. */
export function isRootPrototype(prototype: object): boolean {
  return prototype === objectPrototype || (getPrototypeOf(prototype) === null && hasOwn(prototype, 'isPrototypeOf'))
}

export function isPlainObject(value: unknown): value is Fields {
  if (!isObject(value)) return false
  const prototype: object | null = getPrototypeOf(value)
  if (prototype !== null && !isRootPrototype(prototype)) return false
  // `Math` and `JSON` have a plain prototype and no visible keys, and must not act as `{}`.
  return !(toStringTag in value) || prototype === null || objectPrototype.propertyIsEnumerable.call(value, toStringTag)
}

const PROBE = '__patmaProbe__'

/** Whether it is a proxy that gives a function for any key. Reading the probe may add that key, so it is deleted. */
export function isAutomaticMock(value: object): boolean {
  try {
    if ((value as Fields)[PROBE] === undefined) return false
    const answer = (value as Fields)[PROBE]
    if (hasOwn(value, PROBE)) Reflect.deleteProperty(value, PROBE)
    return typeof answer === 'function'
  } catch {
    return false
  }
}

/** `Date` for `[object Date]`. */
export function tagOf(value: unknown): string {
  if (!isPrimitive(value) && isAutomaticMock(value as object)) return 'Object'
  return objectToString.call(value).slice(8, -1)
}

/**
 * It reads nothing unless all the names are there: a catch-all proxy answers every read, and a `next` or `keys` may be a
 * getter with effects, or one that throws.
 */
export function hasMethods(value: unknown, ...names: readonly PropertyKey[]): boolean {
  if (!isObject(value) || !names.every((name) => name in value)) return false
  try {
    return names.every((name) => typeof (value as Fields)[name] === 'function')
  } catch {
    return false
  }
}

function accepts(method: (this: never, key: never) => unknown, value: unknown): boolean {
  try {
    method.call(value as never, undefined as never)
    return true
  } catch {
    return false
  }
}

export function isNativeCollection(value: object): boolean {
  return accepts('get' in value && !('add' in value) ? mapHas : setHas, value)
}

/** Whether it is a Map or Set, or is tagged as one, as the proxies and look-alikes of reactive stores are. */
export function isTaggedAs(value: object, tag: 'Map' | 'Set'): boolean {
  // A failed brand check costs an exception, so a cheap look for the methods comes first.
  if (!('has' in value && (tag === 'Map' ? 'get' : 'add') in value)) return false
  return tagOf(value) === tag || accepts(tag === 'Map' ? mapHas : setHas, value)
}

/** Whether it has a size, and is iterated by this method, as a Map is by `entries` and a Set by `values`. */
function iteratesBy(value: object, method: string): boolean {
  const { size, [method]: iterate, [Symbol.iterator]: iterator } = value as Fields
  return typeof size === 'number' && iterate === iterator
}

export function isMap(value: unknown): value is ReadonlyMap<unknown, unknown> {
  if (!isObject(value) || !('has' in value)) return false
  if (isTaggedAs(value, 'Map')) return true
  return hasMethods(value, 'has', 'get', 'keys', 'entries') && !('append' in value) && iteratesBy(value, 'entries')
}

export function isSet(value: unknown): value is ReadonlySet<unknown> {
  if (!isObject(value) || !('has' in value)) return false
  return isTaggedAs(value, 'Set') || (hasMethods(value, 'has', 'add', 'values') && iteratesBy(value, 'values'))
}

/** A Map or Set of MobX, Immutable or the like. */
export function isLibraryCollection(value: object): boolean {
  return (isMap(value) || isSet(value)) && !isNativeCollection(value)
}

export function isDate(value: unknown): value is Date {
  return isObject(value) && 'getTime' in value && accepts(dateGetTime, value)
}

export function timeOf(date: Date): number {
  return dateGetTime.call(date)
}

/** It uses no global, since a test may have stubbed `Date`. */
export function isoStringOf(date: Date): string {
  return dateToIsoString.call(date)
}

export function isValidDate(value: unknown): value is Date {
  return isDate(value) && !Number.isNaN(timeOf(value))
}

export function isRegExp(value: unknown): value is RegExp {
  return isObject(value) && 'exec' in value && tagOf(value) === 'RegExp'
}

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return !isPrimitive(value) && typeof (value as Fields).then === 'function'
}

/** A promise, or anything else that `await` would wait for. Prisma's queries are plain objects with a `then`. */
export function isPromise(value: unknown): boolean {
  return hasMethods(value, 'then') && !isArray(value) && (value as Fields).then !== Function
}

export function isTypedArray(value: unknown): value is ArrayBufferView & ArrayLike<number | bigint> {
  return ArrayBuffer.isView(value) && 'length' in value
}

/** The bytes of a buffer or a view of one, without copying them. */
export function bytesOf(value: unknown): Uint8Array | undefined {
  if (ArrayBuffer.isView(value)) return new Uint8Array(value.buffer, value.byteOffset, value.byteLength)
  const tag = tagOf(value)
  return tag === 'ArrayBuffer' || tag === 'SharedArrayBuffer' ? new Uint8Array(value as ArrayBuffer) : undefined
}

export interface DomNode {
  readonly nodeName: string
  readonly outerHTML?: string
  readonly nodeValue: string | null
  readonly textContent: string | null
  /** Of a form's control. */
  readonly value?: unknown
  readonly checked?: boolean
  readonly childNodes: ArrayLike<DomNode>
  querySelectorAll?(selector: string): ArrayLike<DomNode>
  isEqualNode(other: DomNode): boolean
}

export function isDomNode(value: unknown): value is DomNode {
  return hasMethods(value, 'isEqualNode') && 'nodeType' in (value as object)
}

/** The items of an array or Set. */
export function itemsOf(value: unknown): readonly unknown[] | undefined {
  if (isArray(value)) return value
  return isSet(value) ? [...value] : undefined
}

/** A typed array, an immutable list, a cache or the like. Having a size, it can be iterated more than once. */
export function isOtherCollection(value: unknown): value is object & Iterable<unknown> {
  if (!hasMethods(value, Symbol.iterator) || hasMethods(value, 'append') || tagOf(value) === 'String') return false
  try {
    const { size, length } = value as Fields
    return typeof (size ?? length) === 'number' && !isArray(value) && !isSet(value) && !isMap(value)
  } catch {
    // An ORM's collection has no size until it is loaded.
    return false
  }
}

/** `===`, except that `NaN` is the same as `NaN`. */
export function isSame(left: unknown, right: unknown): boolean {
  // biome-ignore lint/suspicious/noSelfCompare: finds NaN without reading a global
  return left === right || (left !== left && right !== right)
}

/** A coarse type, for telling a wrong type from a wrong value. */
export function typeNameOf(value: unknown): string {
  if (!isObject(value)) return value === null ? 'null' : typeof value
  return isArray(value) ? 'array' : isDate(value) ? 'Date' : 'object'
}
