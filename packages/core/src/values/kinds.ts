// What a value is, decided without `instanceof`, which is false for values from another realm.

// Reading a global is slow inside Jest's sandbox, so the hot ones are read once.
export const { isArray } = Array
export const { getPrototypeOf, hasOwn } = Object
const { toStringTag } = Symbol
const objectPrototype = Object.prototype
const objectToString = objectPrototype.toString
const dateGetTime = Date.prototype.getTime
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

/** `Date` for `[object Date]`. */
export function tagOf(value: unknown): string {
  return objectToString.call(value).slice(8, -1)
}

function accepts(method: (this: never, key: never) => unknown, value: unknown): boolean {
  try {
    method.call(value as never, undefined as never)
    return true
  } catch {
    return false
  }
}

// A failed brand check costs an exception, so a cheap look for a method comes first.
// The tag lets in proxies around a collection, as reactive stores make them.
export function isMap(value: unknown): value is ReadonlyMap<unknown, unknown> {
  return isObject(value) && 'has' in value && 'get' in value && (tagOf(value) === 'Map' || accepts(mapHas, value))
}

export function isSet(value: unknown): value is ReadonlySet<unknown> {
  return isObject(value) && 'has' in value && 'add' in value && (tagOf(value) === 'Set' || accepts(setHas, value))
}

export function isDate(value: unknown): value is Date {
  return isObject(value) && 'getTime' in value && accepts(dateGetTime, value)
}

export function timeOf(date: Date): number {
  return dateGetTime.call(date)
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
  isEqualNode(other: DomNode): boolean
}

export function isDomNode(value: unknown): value is DomNode {
  return isObject(value) && 'nodeType' in value && typeof (value as Fields).isEqualNode === 'function'
}

/** The items of an array or Set. */
export function itemsOf(value: unknown): readonly unknown[] | undefined {
  if (isArray(value)) return value
  return isSet(value) ? [...value] : undefined
}

/** `===`, except that `NaN` is the same as `NaN`. */
export function isSame(left: unknown, right: unknown): boolean {
  // biome-ignore lint/suspicious/noSelfCompare: finds NaN without reading a global
  return left === right || (left !== left && right !== right)
}

/** A coarse kind, for telling a wrong type from a wrong value. */
export function kindOf(value: unknown): string {
  if (!isObject(value)) return value === null ? 'null' : typeof value
  return isArray(value) ? 'array' : isDate(value) ? 'Date' : 'object'
}
