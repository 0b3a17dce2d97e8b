// A negation passes when nothing is found, so it also passes when the test looked in the wrong way. This table lists
// those ways. It gives a plain failure its hint, and turns a pass that rests on one into a `PatternError`.

import { isArray, isObject, isPlainObject } from '../inspect/predicates.js'
import type { Doubt } from '../kinds/kind.js'
import * as elsewhere from './elsewhere.js'
import * as encoded from './encoded.js'
import type { Slip, Sought } from './slip.js'
import * as unread from './unread.js'

export const SLIPS: readonly Slip[] = [
  unread.promise,
  unread.unreadResponse,
  unread.stream,
  unread.multipartStream,
  unread.blob,
  unread.iterator,
  unread.method,
  encoded.json,
  encoded.textInBytes,
  encoded.textInError,
  encoded.textInObject,
  encoded.cookieList,
  encoded.substring,
  encoded.otherCollection,
  encoded.otherNumber,
  encoded.dateInString,
  encoded.classItself,
  elsewhere.mapEntry,
  elsewhere.responsePart,
  elsewhere.responseBody,
  elsewhere.keyInJson,
  elsewhere.dottedKey,
  elsewhere.headerCase,
]

/** Keeps plain data quick: no slip is about a plain object without one of these keys, except for a path or a header. */
export function isOrdinary(plain: object): boolean {
  return !('then' in plain || 'next' in plain || 'headers' in plain || 'connection' in plain)
}

/** Whether a slip may depend on where this value was read from. */
export function needsOrigin(key: unknown, value: unknown): boolean {
  if (!isObject(value)) return typeof value === 'function'
  if (key === 'headers' || key === 'set-cookie') return true
  return (key === 'body' || key === 'data') && ('pipe' in value || 'getReader' in value)
}

const NONE: readonly Doubt[] = []

/** Every slip that could explain why the search found nothing in the value. */
export function slipsOf(value: unknown, sought: Sought): readonly Doubt[] {
  if (value === null || value === undefined || typeof value === 'boolean' || (isArray(value) && !sought.origin))
    return NONE
  const isAboutKey = elsewhere.isPath(sought.key) || sought.origin?.key === 'headers'
  if (!isAboutKey && isPlainObject(value) && isOrdinary(value)) return NONE
  let found = NONE
  for (const { affects, find } of SLIPS) {
    const doubt = affects.includes(sought.wanted) ? find(value, sought) : undefined
    if (doubt) found = found.concat(doubt)
  }
  return found
}
