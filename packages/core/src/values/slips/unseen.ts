// What a search cannot look into.
import { httpResponseOf } from '../http/clients.js'
import { isKeyedCollection } from '../inspect/containers.js'
import type { Doubt } from '../inspect/doubt.js'
import { hasPrivateState } from '../inspect/getters.js'
import { hasMethods, isArray, isObject, isOtherCollection, isPlainObject } from '../inspect/predicates.js'
import { box } from '../kinds/box.js'
import { weakCollection } from '../kinds/identities.js'
import { hiddenState, instance } from '../kinds/instances.js'
import { classify } from '../kinds/table.js'
import { isOrdinary, slipsOf } from './table.js'
import { isNodeStream } from './unread.js'

/** In a search it is most often a socket, deep inside a client's error. */
const NODE_STREAM: Doubt = {
  reason: 'this is a stream, so what it holds cannot be seen',
  cure: 'Read it first, or put P.serialized around the pattern to search only what JSON would carry.',
}

/** Why there is more inside the value than `reachableFrom` gives, if there is. */
export function unseenContentOf(value: unknown): Doubt | undefined {
  if (!isObject(value) || isArray(value) || (isPlainObject(value) && isOrdinary(value))) return undefined
  const response = httpResponseOf(value)
  if (response) return response.unread
  if (isNodeStream(value)) return NODE_STREAM
  const unread = slipsOf(value, { wanted: 'fields' }).find(({ hidden }) => !hidden)
  if (unread || isOtherCollection(value) || isKeyedCollection(value)) return unread
  const kind = classify(value)
  if (kind === weakCollection) return hiddenState(value)
  if (hasMethods(value, 'toJSON')) return undefined
  // With no size, it may be endless or good for one pass, so it is not iterated.
  if ((kind === instance || kind === box) && hasMethods(value, Symbol.iterator) && hasPrivateState(value))
    return hiddenState(value)
  const content = kind.hasContent?.(value)
  return isObject(content) ? content : undefined
}
