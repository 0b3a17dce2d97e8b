// Which fields of an HTTP client's objects are worth a pattern. The rest are its sockets, settings and credentials.
import { httpResponseOf } from '../../values/http/clients.js'
import type { Payload } from '../../values/http/response.js'
import type { Key } from '../../values/inspect/keys.js'
import { type Fields, isPlainObject } from '../../values/inspect/predicates.js'

export interface RecordedResponse {
  readonly statusKey?: string | undefined
  readonly bodyKey?: string | undefined
  readonly hasUnreadBody: boolean
}

/** Nothing for the result of `readResponse`, which is plain data with nothing else in it. */
export function responseToRecord(value: object): RecordedResponse | undefined {
  const response = httpResponseOf(value)
  if (!response || (isPlainObject(value) && Object.keys(value).length === 3)) return undefined
  const { statusKey, bodyKey, textKey = bodyKey, payload, isPacked } = response
  const isInField = !!payload && !isPacked && !!textKey
  return isInField
    ? { statusKey, bodyKey: textKey, hasUnreadBody: false }
    : { statusKey, hasUnreadBody: !isEmpty(payload) }
}

/** Headers that the clock, the connection or the software's version decides, and not the code under test. */
export const TRANSPORT_HEADER =
  /^(date|age|expires|last-modified|etag|content-length|connection|keep-alive|transfer-encoding|server|user-agent)$/

/** A redirect says it all in `Location`, and a response with no body in its headers. Nothing, if there are none. */
export function headersToRecord(value: object): Fields | undefined {
  const { headers = [], payload } = ('headers' in value && httpResponseOf(value)) || {}
  const kept = new Map<string, unknown>()
  for (const [spelt, content] of headers) {
    const name = spelt.toLowerCase()
    if (name !== 'location' && (!isEmpty(payload) || TRANSPORT_HEADER.test(name))) continue
    // `Headers` lists each cookie by itself, but a pattern gets them as one text.
    kept.set(name, kept.has(name) ? `${kept.get(name)}, ${content}` : content)
  }
  return kept.size > 0 ? Object.fromEntries(kept) : undefined
}

function isEmpty(payload: Payload | undefined): boolean {
  if (!payload) return false
  if ('raw' in payload) return typeof payload.raw === 'string' ? payload.raw === '' : payload.raw.byteLength === 0
  // supertest's `body` when there is nothing to parse.
  return isPlainObject(payload.parsed) && Object.keys(payload.parsed).length === 0
}

const AXIOS_FIELDS: readonly Key[] = ['config', 'request', 'isAxiosError']

/** The fields of an error that belong to the client that threw it. */
export function clientFieldsOf(error: object): readonly Key[] {
  return 'isAxiosError' in error ? AXIOS_FIELDS : []
}
