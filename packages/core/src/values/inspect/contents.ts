// What is inside an object, for a search at any depth.

import { headerOf, httpResponseOf } from '../http/clients.js'
import { automaticMock, weakCollection } from '../kinds/identities.js'
import { hiddenState, instance, publicKeys } from '../kinds/instances.js'
import type { Doubt } from '../kinds/kind.js'
import { selfComparing } from '../kinds/self-comparing.js'
import { classify } from '../kinds/table.js'
import type { Step } from '../print/paths.js'
import { isOrdinary, slipsOf } from '../slips/table.js'
import { isNodeStream } from '../slips/unread.js'
import { bodyOf } from './decode.js'
import { hasPrivateState, privateGetters, readWithoutCaching } from './getters.js'
import { indexesOf, isSparse, type Key, namedKeys, ownKeys } from './keys.js'
import {
  type Fields,
  hasMethods,
  isArray,
  isDomNode,
  isMap,
  isNativeCollection,
  isObject,
  isOtherCollection,
  isPlainObject,
  isSet,
} from './predicates.js'

/** There is no step to what an object gives as its JSON. */
export type Content = readonly [step: Step | undefined, value: unknown]

/** Items, entries and fields, in their own order. */
export function* contentsOf(value: object): Generator<Content, void> {
  const fields = (keys: readonly Key[]): Content[] => keys.map((key) => [key, (value as Fields)[key]])
  if (isArray(value)) {
    for (const index of isSparse(value) ? indexesOf(value) : value.keys()) yield [index, value[index]]
    return yield* fields(namedKeys(value))
  }
  const response = httpResponseOf(value)
  if (response) {
    // The client's object also holds the request, and a password that was sent is no leak.
    const { payload, bodyKey = 'body', statusKey = 'status' } = response
    if (payload) yield [bodyKey, bodyOf(payload, headerOf(response, 'content-type'))]
    return yield* [[statusKey, response.status], ...fields(['headers'])]
  }
  if (isPlainObject(value)) return yield* fields(ownKeys(value))
  if (isDomNode(value)) return yield ['outerHTML', value.outerHTML ?? value.nodeValue]
  const extras = (): Content[] => fields(namedKeys(value).filter((key) => typeof key === 'string'))
  if ((isSet(value) || isMap(value)) && isNativeCollection(value)) yield* extras()
  if (isSet(value)) return yield* [...value].entries()
  if (isMap(value)) {
    for (const [mapKey, inner] of value) {
      if (isObject(mapKey)) yield [undefined, mapKey]
      yield [{ mapKey }, inner]
    }
    return
  }
  const kind = classify(value)
  if (kind.entries) return yield* kind.entries(value)
  if (kind === automaticMock || ArrayBuffer.isView(value)) return
  if (!kind.keys || !kind.shapeKeys) return yield* extras()

  // An ORM marks the fields of a row that are its own machinery, such as the list of columns that were not selected.
  const isData = (key: Key): boolean => kind !== selfComparing || !/^[_$]/.test(String(key))
  const keys = new Set([...kind.shapeKeys(value), ...publicKeys(value), ...privateGetters(value)])
  for (const key of keys) if (isData(key)) yield [key, readWithoutCaching(value, key)]
  if (isOtherCollection(value)) yield* Array.from(value).entries()
  else if (hasMethods(value, 'toJSON')) yield [undefined, jsonOrNothing(value as { toJSON(): unknown })]
}

function jsonOrNothing(value: { toJSON(): unknown }): unknown {
  try {
    return value.toJSON()
  } catch {
    return undefined
  }
}

/** In a search it is most often a socket, deep inside a client's error. */
const NODE_STREAM: Doubt = {
  reason: 'this is a stream, so what it holds cannot be seen',
  cure: 'Read it first, or put P.serialized around the pattern to search only what JSON would carry.',
}

/** Why there is more inside the object than `contentsOf` gives, if there is. */
export function unseenContentOf(value: object): Doubt | undefined {
  if (isArray(value) || (isPlainObject(value) && isOrdinary(value))) return undefined
  if (isNodeStream(value)) return NODE_STREAM
  const unread = slipsOf(value, { wanted: 'fields' }).find(({ hidden }) => !hidden)
  if (unread || isOtherCollection(value)) return unread
  const kind = classify(value)
  if (kind === weakCollection) return hiddenState(value)
  if (hasMethods(value, 'toJSON')) return undefined
  // With no size, it may be endless or good for one pass, so it is not iterated.
  if (kind === instance && hasMethods(value, Symbol.iterator) && hasPrivateState(value)) return hiddenState(value)
  const content = kind.hasContent?.(value)
  return isObject(content) ? content : undefined
}
