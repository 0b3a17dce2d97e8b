// Objects that lack a key as the pattern writes it, and have it in another place or spelling.

import { bodyOf } from '../http/body.js'
import { httpResponseOf, mayBeResponse } from '../http/clients.js'
import { type HttpResponse, READ_RESPONSE } from '../http/response.js'
import { classNameOf } from '../inspect/classes.js'
import { jsonOf } from '../inspect/containers.js'
import { jsonIn } from '../inspect/decode.js'
import { type Key, peek } from '../inspect/keys.js'
import { type Fields, hasOwn, isArray, isMap, isObject, isPlainObject } from '../inspect/predicates.js'
import { describeKey } from '../print/describe.js'
import { oneLine, quote } from '../text/text.js'
import { keyIsThere, type Origin, type Slip } from './slip.js'

export const mapEntry: Slip = {
  name: "a Map's entry as a field",
  affects: ['key', 'keys'],
  find(value, { key: name }) {
    if (!isMap(value)) return undefined
    // The keys of an object pattern are strings, even `1`.
    const key = typeof name === 'string' && String(Number(name)) === name && !value.has(name) ? Number(name) : name
    if (key === undefined ? value.size === 0 : !value.has(key)) return undefined
    const entry = typeof key === 'string' ? quote(oneLine(key, 40)) : typeof key === 'number' ? key : 'key'
    return {
      reason: 'this is a Map, and an object pattern does not see its entries',
      cure: `Write a Map as the pattern: new Map([[${entry}, …]]).`,
      ...(key !== undefined && { hidden: { value: value.get(key) } }),
    }
  },
}

export const responsePart: Slip = {
  name: "another client's name for the status or the body",
  affects: ['key'],
  suspectsObject: mayBeResponse,
  find(value, sought) {
    const { key } = sought
    const isStatus = key === 'status' || key === 'statusCode'
    const response = isStatus || key === 'body' || key === 'data' ? httpResponseOf(value) : undefined
    const name = isStatus ? response?.statusKey : response?.bodyKey
    if (name) {
      const doubt = { reason: `this HTTP client calls that ${name}`, cure: `Write { ${name}: … }.` }
      return keyIsThere(doubt, sought, (value as Fields)[name])
    }
    const body = response && key === 'body' ? bodyOf(response) : undefined
    const doubt = { reason: 'this HTTP client has no field for the body', cure: READ_RESPONSE }
    return body === undefined ? undefined : keyIsThere(doubt, sought, body)
  },
}

export const responseBody: Slip = {
  name: 'a response in place of its body',
  affects: ['key'],
  suspectsObject: mayBeResponse,
  find(value, sought) {
    const { key = '', mayBeMissing } = sought
    const response = httpResponseOf(value)
    const body = response && bodyOf(response)
    const data = isPlainObject(body) ? body : (jsonIn(body) ?? body)
    // A test that a client's response lacks a key was meant for its body, whatever that holds today.
    const isMeantForBody = mayBeMissing && isObject(body) && !response?.isHandlers
    if (!isObject(data) || !(isMeantForBody || hasOwn(data, key))) return undefined
    const { bodyKey, textKey = bodyKey, isPacked } = response as HttpResponse
    const field = textKey && !isPacked ? (value as Fields)[textKey] : undefined
    const isText = typeof field === 'string'
    const cure =
      isText || field === data || isPlainObject(field) || isArray(field)
        ? `Write { ${textKey}: ${isText ? 'P.json(…)' : '…'} }.`
        : READ_BODY
    return keyIsThere({ reason: 'this is an HTTP response, not its body', cure }, sought, (data as Fields)[key])
  },
}

const READ_BODY = 'Write expect(await readResponse(response)).toMatchPattern({ body: … }).'

export const keyInJson: Slip = {
  name: "a key that only an instance's JSON has",
  affects: ['key'],
  find(value, { key = '' }) {
    if (!isObject(value) || isPlainObject(value) || isMap(value) || !isInJson(value, key)) return undefined
    return {
      reason: `${oneLine(classNameOf(value))} has no such field, but its JSON has`,
      cure: 'Write P.serialized(…).',
    }
  },
}

function isInJson(value: object, key: Key): boolean {
  try {
    return Object.getOwnPropertyDescriptor(jsonOf(value) ?? {}, key)?.value !== undefined
  } catch {
    // What cannot be serialized sends nothing.
    return false
  }
}

const isPath = (key: unknown): key is string => typeof key === 'string' && key.includes('.')

export const dottedKey: Slip = {
  name: 'a path as a key',
  affects: ['key'],
  suspectsKey: isPath,
  find(value, { key }) {
    const names = isPath(key) ? key.split(/[.[\]]+/).filter(Boolean) : []
    let inner = value
    for (const name of names) {
      if (!isObject(inner) || !(name in inner)) return undefined
      inner = peek(inner as Fields, name)
    }
    if (names.length < 2) return undefined
    const nested = names.reduceRight((code, name) => {
      if (!/^\d+$/.test(name)) return `{ ${describeKey(name)}: ${code} }`
      return `[${name === '0' ? '' : `P.repeat(P.any, ${name}), `}${code}, P.rest]`
    }, '…')
    return { reason: 'a key with a dot is one key, and not a path', cure: `Write ${nested}.` }
  },
}

/** A test often takes Node's headers out of their response, and then only their usual members tell what they are. */
function isHeaders(value: object, origin: Origin | undefined): boolean {
  const isNodes = 'connection' in value && typeof value.connection === 'string' && ('date' in value || 'host' in value)
  return isNodes || origin?.key === 'headers' || classNameOf(value) === 'AxiosHeaders'
}

export const headerCase: Slip = {
  name: 'a header in another case',
  affects: ['key'],
  suspectsObject: (plain) => 'connection' in plain,
  under: { headers: isObject },
  find(value, { key, origin }) {
    if (typeof key !== 'string' || !isObject(value) || !isHeaders(value, origin)) return undefined
    const name = Object.keys(value).find((own) => own.toLowerCase() === key.toLowerCase())
    if (name === undefined) return undefined
    return { reason: 'these headers have that name in another case', cure: `Write { ${describeKey(name)}: … }.` }
  },
}
