// What the getters of a class show of an instance.
import { sourceTextOf } from './classes.js'
import { type Key, ownKeys, storedField } from './keys.js'
import {
  type Fields,
  getPrototypeOf,
  hasMethods,
  isArray,
  isDate,
  isMap,
  isObject,
  isPlainObject,
  isRegExp,
  isRootPrototype,
  isSame,
  isSet,
  isTypedArray,
  tagOf,
  timeOf,
} from './predicates.js'

const NOTHING = Symbol('nothing')
const MAX_COPY_DEPTH = 8

/** The members of its class, and unless `levels` says otherwise those of the classes above. */
function classMembers(value: object, levels = Number.POSITIVE_INFINITY): Map<string, PropertyDescriptor> {
  const members = new Map<string, PropertyDescriptor>()
  let owner = getPrototypeOf(value)
  for (let level = 0; level < levels && owner && !isRootPrototype(owner); level++, owner = getPrototypeOf(owner)) {
    for (const [key, member] of Object.entries(Object.getOwnPropertyDescriptors(owner)))
      if (!members.has(key)) members.set(key, member)
  }
  return members
}

/** Whether its class has a method or a getter. If not, it cannot be using any private state. */
export function hasBehaviour(value: object): boolean {
  return [...classMembers(value).keys()].some((key) => key !== 'constructor')
}

export function getterKeys(value: object, levels?: number): Key[] {
  return [...classMembers(value, levels)].flatMap(([key, { get }]) => (get ? key : []))
}

function attempt(value: object, key: Key): unknown {
  try {
    const result = (value as Fields)[key]
    // Nobody will wait for it, and its rejection must not bring the test process down.
    if (tagOf(result) === 'Promise') (result as Promise<unknown>).catch(() => {})
    return result
  } catch {
    return NOTHING
  }
}

/** A copy that a getter can fill a cache in, or take an item from, and leave the instance as it was. */
export function scratchCopy(value: object): object {
  const fields = Object.getOwnPropertyDescriptors(value as Fields)
  for (const field of Object.values(fields)) {
    if (isArray(field.value)) field.value = field.value.slice()
    else if (isPlainObject(field.value) && getPrototypeOf(field.value))
      field.value = Object.create(getPrototypeOf(field.value), Object.getOwnPropertyDescriptors(field.value))
  }
  return Object.create(getPrototypeOf(value), fields)
}

function getterSource(value: object, key: Key): string {
  let owner = getPrototypeOf(value)
  while (owner && !Object.hasOwn(owner, key)) owner = getPrototypeOf(owner)
  const getter = owner && Object.getOwnPropertyDescriptor(owner, key)?.get
  return getter ? sourceTextOf(getter) : ''
}

/** Code that looks up state by the instance itself, as in a WeakMap, finds none for a copy. */
const NEEDS_IDENTITY = /\bthis\b(?!\s*\??[.[])|\[native code\]/

function read(value: object, key: Key): unknown {
  const source = getterSource(value, key)
  const copied = NEEDS_IDENTITY.test(source) ? NOTHING : attempt(scratchCopy(value), key)
  const result = copied === NOTHING || copied === undefined ? attempt(value, key) : copied
  // A getter that makes a new instance of its own class would make a comparison endless.
  const isNewInstance = isObject(result) && getPrototypeOf(result) === getPrototypeOf(value) && /\bnew\b/.test(source)
  return isNewInstance ? NOTHING : result
}

/** The value of a field or getter, or `undefined` if that throws. A getter runs on a copy where it can. */
export function readWithoutCaching(value: object, key: Key): unknown {
  const own = Object.getOwnPropertyDescriptor(value, key)
  const result = own && !own.get ? own.value : read(value, key)
  return result === NOTHING ? undefined : result
}

/** The getters that show something which is not in the instance's own fields. */
export function privateGetters(value: object): Key[] {
  const needsOriginal = (key: Key): boolean =>
    NEEDS_IDENTITY.test(getterSource(value, key)) || attempt(scratchCopy(value), key) === NOTHING
  // One of Node's own may do more than read, as a response's `_headers` prints a deprecation warning.
  const isInternal = (key: Key): boolean => String(key).startsWith('_') && hasMethods(value, 'emit')
  return getterKeys(value).filter((key) => !isInternal(key) && needsOriginal(key) && read(value, key) !== NOTHING)
}

/** A private field as it is written, as the compilers rewrite it, or kept in a WeakMap. */
const USES_PRIVATE_FIELD = /\bthis\.#\w|[pP]rivate\w*\)?\([\w, ]*\bthis\b|\.get\(this\)/

/** Whether the code of its class reads state that is in none of its fields. */
export function hasPrivateState(value: object): boolean {
  return [...classMembers(value).values()].some(({ value: method, get = method }) => {
    return typeof get === 'function' && USES_PRIVATE_FIELD.test(sourceTextOf(get))
  })
}

export function readableGetters(value: object): Key[] {
  return getterKeys(value).filter((key) => read(value, key) !== NOTHING)
}

/** A copy of the instance on which every getter has been read, if that fills a cache among its fields. */
export function withCachesFilled(value: object): object | undefined {
  const getters = getterKeys(value)
  if (getters.length === 0) return undefined
  const copy = scratchCopy(value)
  for (const key of getters) attempt(copy, key)
  return ownKeys(copy).some((key) => !isRepeatable(storedField(copy, key), storedField(value, key))) ? copy : undefined
}

/** Whether a getter gave the same twice, or two copies of the same data. */
function isRepeatable(first: unknown, second: unknown, depth = 0): boolean {
  if (isSame(first, second)) return first !== NOTHING
  if (depth > MAX_COPY_DEPTH) return false
  const [left, right] = [first, second].map(partsOfData)
  return !!left && left.length === right?.length && left.every((part, at) => isRepeatable(part, right[at], depth + 1))
}

function partsOfData(value: unknown): readonly unknown[] | undefined {
  if (isPlainObject(value)) return Object.entries(value).flat()
  if (isDate(value)) return [timeOf(value)]
  if (isRegExp(value) || tagOf(value) === 'URL') return [String(value)]
  const isList = isArray(value) || isMap(value) || isSet(value) || isTypedArray(value)
  return isList ? Array.from(value as Iterable<unknown>) : undefined
}

const isFunctionOrPromise = (value: unknown): boolean => typeof value === 'function' || tagOf(value) === 'Promise'

export interface Readings {
  readonly left: Fields
  readonly right: Fields
  /** A getter that gives each its own function or promise, which two instances may do whatever their state. */
  readonly unsure: Key | undefined
}

/** Reads the getters of two instances, leaving out those that throw or give another result each time. */
export function repeatableReadings(left: object, right: object, keys: readonly Key[]): Readings {
  const readings = keys.flatMap((key) => {
    if (!(key in right)) return []
    // In turn, so that a clock which ticks between the two sides is seen to be unsteady.
    const [fromLeft, fromRight, leftAgain, rightAgain] = [left, right, left, right].map((value) => read(value, key))
    const isUnsure = fromLeft !== fromRight && isFunctionOrPromise(fromLeft) && isFunctionOrPromise(fromRight)
    return isRepeatable(fromLeft, leftAgain) && isRepeatable(fromRight, rightAgain)
      ? [{ key, fromLeft, fromRight, isUnsure }]
      : []
  })
  const sure = readings.filter(({ isUnsure }) => !isUnsure)
  return {
    left: Object.fromEntries(sure.map(({ key, fromLeft }) => [key, fromLeft])),
    right: Object.fromEntries(sure.map(({ key, fromRight }) => [key, fromRight])),
    unsure: readings.find(({ isUnsure }) => isUnsure)?.key,
  }
}
