import { type Fields, getPrototypeOf, hasOwn, isRootPrototype } from './kinds.js'

const { keys, getOwnPropertySymbols } = Object
const objectPrototype = Object.prototype
const isEnumerable = objectPrototype.propertyIsEnumerable

export type Key = string | symbol

/** What reading a key gives when it is not there, as opposed to being `undefined`. */
export const MISSING = Symbol.for('patma.missing')

/** Own enumerable keys, symbols included. */
export function ownKeys(value: object): Key[] {
  const found: Key[] = keys(value)
  for (const symbol of getOwnPropertySymbols(value)) {
    if (isEnumerable.call(value, symbol)) found.push(symbol)
  }
  return found
}

/** Whether every object inherits this key, so that merely reading it proves nothing. */
export function isUniversalKey(key: PropertyKey): boolean {
  return key in objectPrototype
}

/** The value of a field, or `MISSING`. A getter runs once. */
export function readField(holder: Fields, key: PropertyKey): unknown {
  return ifPresent(holder, key, holder[key])
}

/** The value that was read from a field, or `MISSING` if the key is not really there. */
export function ifPresent(holder: Fields, key: PropertyKey, value: unknown): unknown {
  if (isUniversalKey(key)) return isOnlyInherited(holder, key, value) ? MISSING : value
  return value !== undefined || key in holder ? value : MISSING
}

function isOnlyInherited(holder: Fields, key: PropertyKey, value: unknown): boolean {
  for (let owner: object | null = holder; owner; owner = getPrototypeOf(owner)) {
    if (!hasOwn(owner, key)) continue
    // A proxy may answer for the key with a value of its own.
    return isRootPrototype(owner) && value === Reflect.get(owner, key, holder)
  }
  return value === undefined
}

/** The value of a Map's entry, or `MISSING`. */
export function readEntry(map: ReadonlyMap<unknown, unknown>, key: unknown): unknown {
  return map.has(key) ? map.get(key) : MISSING
}
