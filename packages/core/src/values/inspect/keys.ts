import { type Fields, getPrototypeOf, hasOwn, isArray, isObject, isRootPrototype } from './predicates.js'

const { keys, getOwnPropertyNames, getOwnPropertySymbols } = Object
const objectPrototype = Object.prototype
const isEnumerable = objectPrototype.propertyIsEnumerable

export type Key = string | symbol

/** One move into a value: a field, an index or a Map's entry. */
export type Step = PropertyKey | { readonly mapKey: unknown }

/** What reading a key gives when it is not there, as opposed to being `undefined`. */
export const MISSING = Symbol.for('patma.missing')

const INSPECT = Symbol.for('nodejs.util.inspect.custom')

/** A method that tells `console.log` how to print the object, as on Prisma's rows, is not data. */
function isPrintingMethod(value: object, key: symbol): boolean {
  const method = key === INSPECT ? storedField(value, key) : undefined
  return typeof method === 'function' && method !== Function
}

/** `_doc` and `$locals` are not. */
export function isPublicName(key: Key): boolean {
  return typeof key === 'symbol' || (key[0] !== '_' && key[0] !== '$')
}

/** Own enumerable keys, symbols included. */
export function ownKeys(value: object): Key[] {
  const found: Key[] = keys(value)
  for (const symbol of getOwnPropertySymbols(value)) {
    if (isEnumerable.call(value, symbol) && !isPrintingMethod(value, symbol)) found.push(symbol)
  }
  return found
}

/** The own keys of an array that are not indexes. Those come last. */
export function namedKeys(array: object): Key[] {
  const found = ownKeys(array)
  let start = found.length
  while (start > 0 && !isIndex(found[start - 1] as Key)) start--
  return found.slice(start)
}

/** The names of its own that are not enumerable, but for those that the language gives an array or a RegExp. */
export function hiddenKeys(value: object): string[] {
  const names = getOwnPropertyNames(value)
  const start = isArray(value) ? names.lastIndexOf('length') + 1 : 0
  if (names.length === (start || keys(value).length)) return []
  return names.slice(start).filter((name) => !isEnumerable.call(value, name) && name !== 'lastIndex')
}

export function indexesOf(array: readonly unknown[]): number[] {
  return keys(array).filter(isIndex).map(Number)
}

export const MAX_HOLES = 1_000_000

/** Whether it has too many holes to visit one by one. It samples first, since counting a full array's keys is slow. */
export function isSparse(array: readonly unknown[]): boolean {
  if (array.length <= MAX_HOLES) return false
  const stride = Math.floor(array.length / 1000)
  for (let index = 0; index < array.length; index += stride)
    if (!(index in array)) return array.length - keys(array).length > MAX_HOLES
  return false
}

function isIndex(key: Key): boolean {
  return typeof key === 'string' && String(+key >>> 0) === key
}

/** A plain object with these fields of the value. */
export function pick(value: object, picked: readonly Key[] = ownKeys(value)): Fields {
  return Object.fromEntries(picked.map((key) => [key, (value as Fields)[key]]))
}

/** Whether every object inherits this key, as it does `toString`. */
export function isUniversalKey(key: PropertyKey): boolean {
  return key in objectPrototype
}

/** The value of an own field. It runs no getter. */
export function storedField(holder: unknown, key: PropertyKey): unknown {
  const field = isObject(holder) ? Object.getOwnPropertyDescriptor(holder, key) : undefined
  // A proxy, such as a Prisma row with a computed field, may leave the value out of the descriptor.
  return field && 'value' in field ? (holder as Fields)[key] : undefined
}

/** The value of a field, or `MISSING`. A getter runs once. */
export function readField(holder: Fields, key: PropertyKey): unknown {
  return ifPresent(holder, key, peek(holder, key))
}

/** Reads a field, and takes it away again if reading made it, as it does on an automatic mock. */
export function peek(holder: Fields, key: PropertyKey): unknown {
  const wasThere = key in holder
  const value = holder[key]
  if (!wasThere && typeof value === 'function' && hasOwn(holder, key)) Reflect.deleteProperty(holder, key)
  return value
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
