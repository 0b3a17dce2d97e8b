// Compares the state of two instances: their own fields, their getters and their JSON.
import { isError } from '../inspect/classes.js'
import { addedGetterKeys, attempt } from '../inspect/getters.js'
import { type Key, ownKeys, pick } from '../inspect/keys.js'
import { getPrototypeOf, hasMethods, isArray, isOtherCollection, isPlainObject } from '../inspect/predicates.js'
import { oneLine } from '../print/text.js'
import type { GetterReader, KindComparison, Readings } from './kind.js'

export function compareState(
  expected: object,
  actual: object,
  keysOf: (value: object) => Key[],
  { left, right, unsure }: Readings,
): KindComparison {
  const reason = `their ${oneLine(String(unsure), 40)} is a function or promise of each one's own`
  return {
    views: [
      { ...pick(expected, keysOf(expected)), ...left },
      { ...pick(actual, keysOf(actual)), ...right },
    ],
    doubt: unsure === undefined ? undefined : { reason, cure: 'Match the other fields with P.instance.' },
  }
}

/** For a Date, a Map and the like: what it has beside its content. */
export function compareExtras(
  expected: object,
  actual: object,
  reader: GetterReader,
  keysOf = ownKeys,
): KindComparison {
  return compareState(expected, actual, keysOf, reader.readings(expected, actual, addedGetterKeys(expected)))
}

/** Adds the items of a collection such as an `LRUCache`, if it does not have them in its fields. */
export function withPrivateItems(readings: Readings, expected: object, actual: object): Readings {
  const itemsOf = (value: object): unknown => attempt(() => Array.from(value as Iterable<unknown>))
  const [left, right] = [expected, actual].map((side) => isOtherCollection(side) && itemsOf(side))
  if (!isArray(left) || !isArray(right)) return readings
  const inFields = itemsOf(withOnlyFields(expected))
  if (isArray(inFields) && inFields.length === left.length) return readings
  return { ...readings, left: { ...readings.left, [ITEMS]: left }, right: { ...readings.right, [ITEMS]: right } }
}

const ITEMS = Symbol.iterator

/** `toJSON` can show state that nothing else does. Like a getter, it shows nothing if it keeps changing. */
export function compareJson(expected: object, actual: object, keysOf = ownKeys): KindComparison {
  if (!hasMethods(expected, 'toJSON') && !hasMethods(actual, 'toJSON')) return {}
  const [left, right, again] = [expected, actual, expected].map(jsonTextOf) as [string, string, string]
  if (left !== again || left === right || haveSameJson(left, right)) return {}
  // If the JSON comes only from the fields, comparing those is enough, and respects Sets and custom testers.
  const comesFromFields = (side: object, text: string): boolean =>
    text !== NO_JSON && jsonTextOf(withOnlyFields(side, keysOf(side))) === text
  if (comesFromFields(expected, left) && comesFromFields(actual, right)) return {}
  return { differs: true, detail: `its JSON is ${oneLine(right, 60)}, not ${oneLine(left, 60)}` }
}

const NO_JSON = 'none'

function jsonTextOf(value: object): string {
  // The stack is no part of an error's state, though axios puts it in the JSON.
  const withoutStack = (key: string, part: unknown): unknown => (key === 'stack' ? undefined : part)
  const text = attempt(() => JSON.stringify(value, isError(value) ? withoutStack : undefined))
  return typeof text === 'string' ? text : NO_JSON
}

function withOnlyFields(value: object, keys?: readonly Key[]): object {
  return Object.setPrototypeOf(pick(value, keys), getPrototypeOf(value))
}

/** Whether two texts of JSON differ only in the order of their keys. */
function haveSameJson(...texts: readonly string[]): boolean {
  const inOrder = (_: string, value: unknown): unknown =>
    isPlainObject(value) ? pick(value, Object.keys(value).sort()) : value
  return !texts.includes(NO_JSON) && new Set(texts.map((text) => JSON.stringify(JSON.parse(text, inOrder)))).size === 1
}
