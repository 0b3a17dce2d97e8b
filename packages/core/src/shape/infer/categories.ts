// The categories of value that inference tells apart, and the fields that it sees in an object.
import { isReactiveBox } from '../../values/inspect/containers.js'
import { type Key, ownKeys } from '../../values/inspect/keys.js'
import { hasMethods, isPlainObject, isPromise } from '../../values/inspect/predicates.js'
import { serialize } from '../../values/inspect/serialize.js'
import { classify } from '../../values/kinds/table.js'
import { classNamed } from '../syntax/built-ins.js'

const PRIMITIVE_CATEGORIES = {
  string: 'String',
  number: 'Number',
  boolean: 'Boolean',
  bigint: 'BigInt',
  symbol: 'Symbol',
  function: 'Function',
}

/** The name of a built-in type, or a lower-case word for a category that is not one. */
export function categoryOf(value: unknown): string {
  if (value === null || value === undefined) return String(value)
  if (typeof value !== 'object')
    return Number.isNaN(value) ? 'nan' : PRIMITIVE_CATEGORIES[typeof value as keyof typeof PRIMITIVE_CATEGORIES]
  const type = classify(value).type?.(value)
  if (type && (/^[a-z]/.test(type) || classNamed(type))) return type
  if (isPromise(value)) return 'thenable'
  // The JSON of Preact's signal is its value, and that of Vue's ref is not.
  return !isPlainObject(value) && !isReactiveBox(value) && isSerializable(value) ? 'serialized' : 'Object'
}

function isSerializable(instance: object): boolean {
  try {
    return hasMethods(instance, 'toJSON') && serialize(instance) !== undefined
  } catch {
    // Its fields can still describe it.
    return false
  }
}

export function fieldKeys(value: object): Key[] {
  const kind = classify(value)
  return (kind.shapeKeys ?? kind.keys ?? ownKeys)(value)
}

/** By code unit and not by locale, so that every machine writes the same text. Symbols come last. */
export function compareKeys(left: Key, right: Key): number {
  if (typeof left !== typeof right) return typeof left === 'symbol' ? 1 : -1
  return String(left) < String(right) ? -1 : Number(String(left) > String(right))
}
