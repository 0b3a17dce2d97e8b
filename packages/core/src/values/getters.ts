// What the getters of a class show of an instance.
import { type Key, ownKeys } from './keys.js'
import {
  type Fields,
  getPrototypeOf,
  isArray,
  isDate,
  isMap,
  isPlainObject,
  isRootPrototype,
  isSame,
  isSet,
  isTypedArray,
  tagOf,
  timeOf,
} from './predicates.js'

const NOTHING = Symbol('nothing')
const MAX_COPY_DEPTH = 8

function classMembers(value: object): [string, PropertyDescriptor][] {
  const members: [string, PropertyDescriptor][] = []
  for (let owner = getPrototypeOf(value); owner && !isRootPrototype(owner); owner = getPrototypeOf(owner))
    members.push(...Object.entries(Object.getOwnPropertyDescriptors(owner)))
  return members
}

/** Without a method or a getter, a class has no use for hidden state. */
export function hasBehaviour(value: object): boolean {
  return classMembers(value).some(([key]) => key !== 'constructor')
}

export function getterKeys(value: object): Key[] {
  return [...new Set(classMembers(value).flatMap(([key, { get }]) => (get ? key : [])))]
}

function read(value: object, key: Key): unknown {
  try {
    const result = (value as Fields)[key]
    // Nobody will wait for it, and its rejection must not bring the test process down.
    if (tagOf(result) === 'Promise') (result as Promise<unknown>).catch(() => {})
    return result
  } catch {
    return NOTHING
  }
}

export function readableGetters(value: object): Key[] {
  return getterKeys(value).filter((key) => read(value, key) !== NOTHING)
}

/** A copy of the instance on which every getter has been read, if that fills a cache among its fields. */
export function withCachesFilled(value: object): object | undefined {
  const getters = getterKeys(value)
  if (getters.length === 0) return undefined
  const copy: Fields = Object.create(getPrototypeOf(value), Object.getOwnPropertyDescriptors(value))
  for (const key of getters) read(copy, key)
  const held = (holder: object, key: Key): unknown => Object.getOwnPropertyDescriptor(holder, key)?.value
  return ownKeys(copy).some((key) => !isSame(held(copy, key), held(value, key))) ? copy : undefined
}

/** Whether a getter gave the same twice, or two copies of the same data. */
function isSteady(first: unknown, second: unknown, depth = 0): boolean {
  if (isSame(first, second)) return first !== NOTHING
  if (depth > MAX_COPY_DEPTH) return false
  if (isDate(first)) return isDate(second) && isSame(timeOf(first), timeOf(second))
  const [left, right] = [first, second].map(partsOfData)
  return !!left && left.length === right?.length && left.every((part, at) => isSteady(part, right[at], depth + 1))
}

function partsOfData(value: unknown): readonly unknown[] | undefined {
  if (isPlainObject(value)) return Object.entries(value).flat()
  const isList = isArray(value) || isMap(value) || isSet(value) || isTypedArray(value)
  return isList ? Array.from(value as Iterable<unknown>) : undefined
}

/** Each instance makes its own bound functions and promises, whatever its state. */
const isHandle = (value: unknown): boolean => typeof value === 'function' || tagOf(value) === 'Promise'

/** What the getters of two instances give, less those that throw or give a new result each time. */
export function steadyReadings(left: object, right: object, keys: readonly Key[]): [Fields, Fields] {
  const readings = keys.flatMap((key) => {
    if (!(key in right)) return []
    // In turn, so that a clock which ticks between the two sides is seen to be unsteady.
    const [fromLeft, fromRight, leftAgain, rightAgain] = [left, right, left, right].map((value) => read(value, key))
    const shows = isSteady(fromLeft, leftAgain) && isSteady(fromRight, rightAgain)
    return shows && !(isHandle(fromLeft) && isHandle(fromRight)) ? [{ key, fromLeft, fromRight }] : []
  })
  return [
    Object.fromEntries(readings.map(({ key, fromLeft }) => [key, fromLeft])),
    Object.fromEntries(readings.map(({ key, fromRight }) => [key, fromRight])),
  ]
}
