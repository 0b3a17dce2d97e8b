// What an object holds. `holdingsOf` gives its data, as a report or a pattern would name it. `contentsOf` adds all else
// that a test could read from it, for a search: its JSON, its public fields and getters, and a response's real body.

import { bodyOf } from '../http/body.js'
import { httpResponseOf } from '../http/clients.js'
import { asShown, type HttpResponse, headerEntries, headerOf } from '../http/response.js'
import { plainObject } from '../kinds/collections.js'
import { publicKeys } from '../kinds/instances.js'
import { type Content, isDescribedByFields, type Kind } from '../kinds/kind.js'
import { classify, classifyData, withoutMachinery } from '../kinds/table.js'
import { sourceTextOf } from './classes.js'
import { heldBy, isKeyedCollection, isSignal, keysOfCollection, valuesUnder } from './containers.js'
import { growsWithoutEnd, type Maker } from './endless.js'
import { addedGetterKeys, attempt, getterCode, getterKeys, readGetter, subclassGettersOf, THREW } from './getters.js'
import { hiddenKeys, indexesOf, isPublicName, isSparse, type Key, namedKeys, ownKeys } from './keys.js'
import {
  type Fields,
  hasMethods,
  isArray,
  isDate,
  isLibraryCollection,
  isMap,
  isObject,
  isOtherCollection,
} from './predicates.js'

export interface Holdings {
  /** Of an array or Set. */
  readonly items?: readonly unknown[] | undefined
  /** By key, where they are not in fields: a Map's entries, headers, a row's columns, a ref's value. */
  readonly entries?: ReadonlyMap<unknown, unknown> | undefined
  /** Its fields, less the machinery. */
  readonly keys: readonly Key[]
}

/** It runs no getter of an ordinary instance. */
export function holdingsOf(value: object): Holdings {
  const response = httpResponseOf(value)
  const reply = response && replyOf(response, value as Fields)
  if (reply) return { entries: reply, keys: [] }
  const kind = classify(value)
  const entries = kind.entries?.(value) ?? kind.pairs?.(value) ?? kind.shown?.(value)
  const keys = entries || kind.isScalar ? [] : withoutMachinery(value, (kind.keys ?? ownKeys)(value))
  return { items: kind.items?.(value), entries, keys }
}

/** The names under which an object pattern finds its data. A Map's entries are not among them. */
export function keysShownOf(value: object): readonly Key[] {
  const { entries, keys } = holdingsOf(value)
  return entries && !isMap(value) ? ([...entries.keys()] as Key[]) : keys
}

/** A client's object also holds the request with its credentials, and sockets. That of `fetch` holds neither. */
export function replyOf(response: HttpResponse, reply: Fields): Map<Key, unknown> | undefined {
  const { statusKey, status, bodyKey } = response
  if (!statusKey || (!bodyKey && 'headers' in reply)) return undefined
  return new Map<Key, unknown>([
    [statusKey, status],
    [bodyKey ?? 'body', bodyKey ? reply[bodyKey] : bodyOf(asShown(response))],
    ['headers', 'headers' in reply ? reply.headers : Object.fromEntries(response.headers)],
  ])
}

/** Items, entries, fields and getters in their own order, and then the JSON. The object may be a signal. */
export function* contentsOf(value: object): Generator<Content, void> {
  if (typeof value === 'function') {
    const held = heldBy(value)
    if (held) yield [undefined, held.value]
    return
  }
  const response = httpResponseOf(value)
  if (response) return yield* contentsOfResponse(response, value as Fields)
  const kind = classifyData(value)
  if (kind !== plainObject) yield* itemsAndEntries(value, kind)
  if (kind.parts) yield* kind.parts(value)
  if (kind.hasOnlyParts) return
  yield* kind === plainObject ? plainFields(value) : isArray(value) ? fieldsOfArray(value) : membersOf(value, kind)
  if (hasMethods(value, 'toJSON')) yield* jsonContent(value as { toJSON(): unknown }, !isDescribedByFields(kind))
}

/** A password that the test sent is no leak, so the request is left out. */
function* contentsOfResponse(response: HttpResponse, reply: Fields): Generator<Content, void> {
  const { statusKey = 'status', bodyKey = 'body', payload } = response
  const body = bodyOf(response)
  if (payload) yield [bodyKey, body]
  const isForm = typeof body === 'string' && /urlencoded/i.test(headerOf(response, 'content-type') ?? '')
  if (isForm) yield [bodyKey, new URLSearchParams(body)]
  // The client, or a parser that the test gave it, may have made more of a text.
  else if (payload && response.bodyKey && !isObject(body) && isObject(reply[bodyKey])) yield [bodyKey, reply[bodyKey]]
  yield [statusKey, response.status]
  if ('headers' in reply && isObject(reply.headers)) yield ['headers', reply.headers]
  else for (const [name, text] of headerEntries(response.headers)) yield ['headers', { [name]: text }]
  const others = response.isHandlers ? Object.keys(reply) : ['statusText', 'statusMessage', 'trailers']
  for (const key of others)
    if (reply[key] && !isMethod(reply[key]) && isPublicName(key) && key !== 'req') yield [key, reply[key]]
}

function* itemsAndEntries(value: object, kind: Kind): Generator<Content, void> {
  if (isArray(value)) {
    for (const index of isSparse(value) ? indexesOf(value) : value.keys()) yield [index, value[index]]
    return
  }
  if (kind.entries) return yield* kind.entries(value)
  const isInstance = isDescribedByFields(kind)
  yield* (kind.items?.(value) ?? (isInstance && isOtherCollection(value) ? Array.from(value) : [])).entries()
  for (const [mapKey, inner] of kind.pairs?.(value) ?? (isInstance ? keyedEntries(value) : [])) {
    if (isObject(mapKey)) yield [undefined, mapKey]
    yield [{ mapKey }, inner]
  }
}

function* keyedEntries(value: object): Generator<readonly [unknown, unknown], void> {
  if (!isKeyedCollection(value)) return
  for (const key of keysOfCollection(value)) for (const inner of valuesUnder(value, key)) yield [key, inner]
}

function* plainFields(value: object): Generator<Content, void> {
  for (const key of ownKeys(value)) {
    const inner = (value as Fields)[key]
    const isGetter = isObject(inner) && Object.getOwnPropertyDescriptor(value, key)?.get
    yield isGetter ? [key, inner, { maker: makerOf(value, key, inner), isFromGetter: true }] : [key, inner]
  }
  for (const key of hiddenKeys(value)) yield* hiddenMember(value, key)
}

/** They come as one object, since an object pattern does not match an array, and so would not find their keys. */
function fieldsOfArray(array: object): Content[] {
  const contents = [
    ...[...namedKeys(array), ...subclassGettersOf(array)].flatMap((key) => member(array, key)),
    ...hiddenKeys(array).flatMap((key) => hiddenMember(array, key)),
  ]
  const maker = contents.find(([, , source]) => source?.maker?.makes())?.[2]?.maker
  const fields = {}
  for (const [key, inner, source] of contents) {
    const field = source?.isFromGetter ? { get: () => inner } : { value: inner }
    Object.defineProperty(fields, key as Key, { ...field, enumerable: true, configurable: true })
  }
  return contents.length > 0 ? [[undefined, fields, { maker }]] : []
}

function* membersOf(value: object, kind: Kind): Generator<Content, void> {
  // The getters and symbols of a built-in Date or Map only repeat what its kind gives.
  const isInstance = isDescribedByFields(kind)
  const listed = new Set(isInstance ? [...(kind.shapeKeys?.(value) ?? []), ...publicKeys(value)] : Object.keys(value))
  const isMachinery = kind.machinery?.(value) ?? ((): boolean => false)
  const isCollection = isLibraryCollection(value)
  const isSkipped = (key: Key): boolean => (isCollection && key === 'size') || !!kind.isShared?.(value, key)
  // Without a `toJSON`, every listed field is in the JSON, machinery or not.
  const isLeftOut = (key: Key): boolean =>
    isMachinery(key) && hasMethods(value, 'toJSON') && (isCollection || !isPublicName(key))
  // The entries of `HttpParams` have been seen, so its `encoder` cannot be hiding them.
  const isSecondary = isCollection || (isInstance && isKeyedCollection(value))
  for (const key of listed) {
    if (isLeftOut(key) || isSkipped(key)) continue
    for (const [, inner, source] of member(value, key)) yield [key, inner, { ...source, isSecondary }]
  }
  for (const key of isInstance ? getterKeys(value) : addedGetterKeys(value)) {
    if (listed.has(key) || (!isPublicName(key) && isMachinery(key)) || isSkipped(key)) continue
    for (const content of member(value, key)) {
      const [, inner, source] = content
      // axios and Objection give methods through getters.
      const isNews = !isMethod(inner) && (isPublicName(key) || !source?.isSecondary)
      if (isNews) yield isInstance ? content : [key, inner, { ...source, isSecondary: true }]
    }
  }
  for (const key of hiddenKeys(value)) if (!listed.has(key) && !isSkipped(key)) yield* hiddenMember(value, key)
}

/** The value of a field or getter, or nothing if that throws. */
function member(value: object, key: Key): Content[] {
  const { result, isFromFields } = readGetter(value, key)
  if (result === THREW) return []
  const maker = makerOf(value, key, result)
  return [[key, result, { maker, isFromGetter: !!maker, isInternal: !isPublicName(key), isSecondary: isFromFields }]]
}

const isMethod = (value: unknown): boolean => typeof value === 'function' && !isSignal(value)

function hiddenMember(value: object, key: Key): Content[] {
  if (!isPublicName(key) || key === 'stack') return []
  const contents = member(value, key).filter(([, inner]) => !isMethod(inner))
  return contents.map(([, inner, source]) => [key, inner, { ...source, isSecondary: true }])
}

function makerOf(value: object, key: Key, result: unknown): Maker | undefined {
  const code = isObject(result) && getterCode(value, key)
  if (!code) return undefined
  return {
    name: String(key) + code,
    makes: () => readGetter(value, key).result !== result || growsWithoutEnd(value, key),
  }
}

function jsonContent(value: { toJSON(): unknown }, isSecondary: boolean): Content[] {
  const json = attempt(() => value.toJSON())
  // A Date's own JSON has a slip, since `P.not(P.anywhere(String))` is a sound test of Dates.
  if (json === THREW || (isDate(value) && typeof json === 'string' && Date.parse(json) === +value)) return []
  // `JSON.stringify` takes the fields of an instance that `toJSON` gives, and does not ask that for its JSON in turn.
  const isAskedNoMore = hasMethods(json, 'toJSON') && !isArray(json)
  const fields = isAskedNoMore ? Object.entries(json as object).filter(([key]) => key !== 'toJSON') : undefined
  const maker = { name: sourceTextOf(value.toJSON), makes: () => true }
  return [[undefined, fields ? Object.fromEntries(fields) : json, { maker, isSecondary }]]
}
