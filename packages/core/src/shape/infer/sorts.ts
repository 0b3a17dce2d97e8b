// The sorts of value that inference tells apart, and the fields that it sees in an object.
import { inheritsBuiltIn, isError } from '../../values/classes.js'
import { type Key, ownKeys } from '../../values/keys.js'
import {
  getPrototypeOf,
  isArray,
  isDate,
  isMap,
  isPlainObject,
  isRootPrototype,
  isSet,
  isValidDate,
} from '../../values/kinds.js'
import { classNamed, ERROR_CLASSES, SEALED_CLASSES } from '../syntax/built-ins.js'

const PRIMITIVE_SORTS = {
  string: 'String',
  number: 'Number',
  boolean: 'Boolean',
  bigint: 'BigInt',
  symbol: 'Symbol',
  function: 'Function',
}

/** The name of a built-in type, or a lower-case word for a sort that is not one. */
export function sortOf(value: unknown): string {
  if (value === null || value === undefined) return String(value)
  if (typeof value !== 'object')
    return Number.isNaN(value) ? 'nan' : PRIMITIVE_SORTS[typeof value as keyof typeof PRIMITIVE_SORTS]
  if (isArray(value)) return 'Array'
  if (isPlainObject(value)) return 'Object'
  if (isDate(value)) return isValidDate(value) ? 'Date' : 'invalid date'
  if (isMap(value)) return 'Map'
  if (isSet(value)) return 'Set'
  const candidates = isError(value)
    ? ERROR_CLASSES
    : Symbol.toStringTag in value || 'exec' in value
      ? SEALED_CLASSES
      : []
  return candidates.find((name) => inheritsBuiltIn(value, name) && classNamed(name)) ?? 'Object'
}

/** An object's own keys. An error adds its message and cause, and an instance with no keys gives its getters. */
export function fieldKeys(value: object): Key[] {
  const keys = ownKeys(value)
  if (isPlainObject(value)) return keys
  if (isError(value)) return [...new Set(['message', ...['cause', 'errors'].filter((key) => key in value), ...keys])]
  if (keys.length > 0) return keys
  for (let owner = getPrototypeOf(value); owner && !isRootPrototype(owner); owner = getPrototypeOf(owner)) {
    for (const [key, { get }] of Object.entries(Object.getOwnPropertyDescriptors(owner)))
      if (get && !keys.includes(key)) keys.push(key)
  }
  return keys
}

/** By code unit and not by locale, so that every machine writes the same text. Symbols come last. */
export function compareKeys(left: Key, right: Key): number {
  if (typeof left !== typeof right) return typeof left === 'symbol' ? 1 : -1
  return String(left) < String(right) ? -1 : Number(String(left) > String(right))
}
