// A negation passes when nothing is found, so it also passes when the test looked in the wrong way. This table lists
// those ways. It gives a plain failure its hint, and turns a pass that rests on one into a `PatternError`.

import type { Doubt } from '../inspect/doubt.js'
import type { Key } from '../inspect/keys.js'
import { isArray, isPlainObject } from '../inspect/predicates.js'
import * as elsewhere from './elsewhere.js'
import * as encoded from './encoded.js'
import * as held from './held.js'
import type { OriginTest, Slip, Sought, Wanted } from './slip.js'
import * as unread from './unread.js'

export const SLIPS: readonly Slip[] = [
  unread.promise,
  unread.unreadResponse,
  unread.stream,
  unread.multipartStream,
  unread.blob,
  unread.iterator,
  unread.method,
  held.box,
  held.keyedEntry,
  held.realBody,
  encoded.json,
  encoded.jsonInText,
  encoded.textOfDate,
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

const OBJECT_TESTS = [...new Set(SLIPS.flatMap(({ suspectsObject }) => suspectsObject ?? []))]
const KEY_TESTS = SLIPS.flatMap(({ suspectsKey }) => suspectsKey ?? [])
const ORIGIN_TESTS = new Map<unknown, OriginTest>()
for (const [key, test] of SLIPS.flatMap(({ under = {} }) => Object.entries(under))) {
  const earlier = ORIGIN_TESTS.get(key)
  ORIGIN_TESTS.set(key, earlier ? (value, holder) => earlier(value, holder) || test(value, holder) : test)
}

/** Whether no slip suspects this plain object for what it has. */
export function isOrdinary(plain: object): boolean {
  for (const suspects of OBJECT_TESTS) if (suspects(plain)) return false
  return true
}

/** Whether no slip suspects a plain object for lacking this key. */
export function isOrdinaryKey(key: Key): boolean {
  return !KEY_TESTS.some((suspects) => suspects(key))
}

/** The test of whether a slip needs to know that a value was read under this key. Most keys have none. */
export function originTestOf(key: unknown): OriginTest | undefined {
  return ORIGIN_TESTS.get(key)
}

function isSuspect(value: unknown, { key, origin }: Sought): boolean {
  if (value === null || value === undefined || typeof value === 'boolean') return false
  if (origin && originTestOf(origin.key)?.(value, origin.holder)) return true
  if (isArray(value)) return false
  return !isPlainObject(value) || !isOrdinary(value) || (key !== undefined && !isOrdinaryKey(key))
}

const NONE: readonly Doubt[] = []
const slipsByWanted = new Map<Wanted, readonly Slip[]>()

/** Every slip that could explain why the search found nothing in the value. */
export function slipsOf(value: unknown, sought: Sought): readonly Doubt[] {
  if (!isSuspect(value, sought)) return NONE
  const { wanted } = sought
  if (!slipsByWanted.has(wanted))
    slipsByWanted.set(
      wanted,
      SLIPS.filter(({ affects }) => affects.includes(wanted)),
    )
  let found = NONE
  for (const { find } of slipsByWanted.get(wanted) as readonly Slip[]) {
    const doubt = find(value, sought, slipsOf)
    if (doubt) found = found.concat(doubt)
  }
  return found
}
