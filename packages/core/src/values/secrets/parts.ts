// How sensitive each part of an object is, by the names that lead to it.

import { isError } from '../inspect/classes.js'
import { storedField } from '../inspect/keys.js'
import { bytesOf, isArray, isObject, isPlainObject } from '../inspect/predicates.js'
import { BELOW, NONE, namesKey } from './names.js'
import {
  OPEN,
  PAIR_NAMES,
  PAIR_VALUES,
  type Sensitivity,
  sensitivityAfter,
  sensitivityInPair,
  sensitivityUnder,
} from './sensitivity.js'

export function hasClientError(object: object): boolean {
  const status = storedField(object, 'statusCode') ?? storedField(object, 'status')
  return typeof status === 'number' && status >= 400 && status < 500
}

/** The sensitivity inside an object. In an error or a 4xx response, a field may hold a message about itself. */
export function sensitivityInside(object: object, sensitivity: Sensitivity): Sensitivity {
  const isFailure = sensitivity === OPEN && (hasClientError(object) || (!isPlainObject(object) && isError(object)))
  return isFailure ? { secrecy: NONE, isInError: true } : sensitivity
}

function sensitivityAsPair(holder: unknown): Sensitivity | undefined {
  // A browser's cookie, whatever its name.
  if (typeof storedField(holder, 'httpOnly') === 'boolean') return sensitivityInPair('cookie')
  const names = PAIR_NAMES.flatMap((key) => storedField(holder, key))
  return names.map(sensitivityInPair).find((sensitivity) => sensitivity !== undefined)
}

/** The sensitivity of the value under a key. `isEntry` says that the holder is an item of a list, as `['pwd', 'x']` may be. */
export function sensitivityOf(
  holder: unknown,
  inside: Sensitivity,
  key: unknown,
  value: unknown,
  isEntry: boolean,
): Sensitivity {
  if (typeof key === 'number' && key > 0 && isArray(holder)) {
    const name = storedField(holder, key - 1)
    return (isEntry && holder.length === 2 ? sensitivityInPair(name) : sensitivityAfter(name, value)) ?? inside
  }
  const name = typeof key === 'symbol' ? key.description : key
  if (typeof name !== 'string' || (name === 'data' && storedField(holder, 'type') === 'Buffer')) return inside
  const sensitivity =
    (PAIR_VALUES.includes(name) ? sensitivityAsPair(holder) : undefined) ?? sensitivityUnder(inside, name)
  const isCipherKey = sensitivity.secrecy === NONE && isObject(value) && namesKey(name) && !!bytesOf(value)
  return isCipherKey ? { ...sensitivity, secrecy: BELOW } : sensitivity
}
