// What equality compares in each kind of object.
import { isError } from './classes.js'
import { type Key, ownKeys } from './keys.js'
import {
  bytesOf,
  type DomNode,
  type Fields,
  isArray,
  isDate,
  isDomNode,
  isMap,
  isPlainObject,
  isRegExp,
  isSame,
  isSet,
  isTypedArray,
  tagOf,
  timeOf,
} from './kinds.js'

/** The verdict for two objects of one class that is compared as a whole, or `undefined` for other classes. */
export function haveSameContent(left: object, right: object): boolean | undefined {
  if (isDomNode(left)) return left.isEqualNode(right as DomNode)
  if (isTypedArray(left)) return isTypedArray(right) && haveSameItems(left, right)
  const bytes = bytesOf(left)
  if (bytes) return haveSameItems(bytes, bytesOf(right) ?? [])
  const tag = tagOf(left)
  if (tag === 'URL' || tag === 'URLSearchParams') return String(left) === String(right)
  if (tag === 'Headers')
    return JSON.stringify([...(left as Iterable<unknown>)]) === JSON.stringify([...(right as Iterable<unknown>)])
  if (/^(String|Number|Boolean|BigInt|Symbol)$/.test(tag)) return isSame(left.valueOf(), right.valueOf())
  return undefined
}

function haveSameItems(left: ArrayLike<unknown>, right: ArrayLike<unknown>): boolean {
  if (left.length !== right.length) return false
  for (let index = 0; index < left.length; index++) if (!isSame(left[index], right[index])) return false
  return true
}

/** The primitive that a Date or RegExp comes down to. */
export function essenceOf(value: object): unknown {
  return isDate(value) ? timeOf(value) : isRegExp(value) ? `/${value.source}/${value.flags}` : undefined
}

/** The keys whose values equality compares. */
export function comparedKeys(value: object): Key[] {
  const keys = ownKeys(value)
  if (isArray(value))
    return keys.slice(keys.findLastIndex((key) => typeof key === 'string' && /^(0|[1-9]\d*)$/.test(key)) + 1)
  if (isPlainObject(value) || !isError(value)) return keys
  const hidden = ['cause', 'errors'].filter((key) => key in value)
  return [...new Set(['name', 'message', ...hidden, ...keys])].filter((key) => key !== 'stack')
}

export function hasEqualsMethod(value: object): value is { equals(other: unknown): unknown } {
  return !isPlainObject(value) && !isError(value) && typeof (value as Fields).equals === 'function'
}

/** Whether the object keeps all its state out of sight, as in private fields, and so equals only itself. */
export function isOpaque(value: object): boolean {
  const isKnown = isPlainObject(value) || isArray(value) || isMap(value) || isSet(value) || hasEqualsMethod(value)
  if (isKnown || essenceOf(value) !== undefined || comparedKeys(value).length > 0) return false
  return haveSameContent(value, value) === undefined
}
