// Compares the state of two instances: their own fields, their getters and their JSON.
import { isOfBuiltInClass } from '../inspect/classes.js'
import { getterKeys, repeatableReadings, scratchCopy } from '../inspect/getters.js'
import { type Key, ownKeys, pick } from '../inspect/keys.js'
import { hasMethods, isPlainObject } from '../inspect/predicates.js'
import { oneLine } from '../print/text.js'
import type { KindComparison } from './kind.js'

export function compareState(
  expected: object,
  actual: object,
  keysOf: (value: object) => Key[],
  getters: Key[],
): KindComparison {
  const { left, right, unsure } = repeatableReadings(expected, actual, getters)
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
export function compareExtras(expected: object, actual: object): KindComparison {
  return compareState(expected, actual, ownKeys, isOfBuiltInClass(expected) ? [] : getterKeys(expected, 1))
}

/** `toJSON` can show state that nothing else does. Like a getter, it shows nothing if it throws or keeps changing. */
export function compareJson(expected: object, actual: object): KindComparison {
  try {
    const sides = hasMethods(expected, 'toJSON') ? [expected, actual, expected] : []
    const [left = '', right = '', again = ''] = sides.map((side) => JSON.stringify(side))
    if (left !== again || left === right || haveSameJson(left, right)) return {}
    // If the JSON comes only from the fields, comparing those is enough, and respects Sets and custom testers.
    if (jsonOfFields(expected) === left && jsonOfFields(actual) === right) return {}
    return { differs: true, detail: `its JSON is ${oneLine(right, 60)}, not ${oneLine(left, 60)}` }
  } catch {
    return {}
  }
}

function jsonOfFields(value: object): string | undefined {
  try {
    return JSON.stringify(scratchCopy(value))
  } catch {
    return undefined
  }
}

/** Whether two texts of JSON differ only in the order of their keys. */
function haveSameJson(...texts: readonly string[]): boolean {
  const inOrder = (_: string, value: unknown): unknown =>
    isPlainObject(value) ? pick(value, Object.keys(value).sort()) : value
  return new Set(texts.map((text) => JSON.stringify(JSON.parse(text, inOrder)))).size === 1
}
