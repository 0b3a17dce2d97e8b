// The response of any HTTP client, seen in one way.
import { decode, encode } from '../inspect/decode.js'
import type { Doubt } from '../inspect/doubt.js'
import { isArray } from '../inspect/predicates.js'
import { oneLine } from '../text/text.js'
import { charsetOf } from './content-type.js'
import { encodingsIn, MAX_UNPACKED, MEGABYTE, TOO_LARGE, unpack } from './unpack.js'

export type HeaderList = Iterable<readonly [name: string, value: unknown]>

/** A body as it came over the wire, or as the client has already parsed it. */
export type Payload = { readonly raw: string | Uint8Array } | { readonly parsed: unknown }

/** What an entry in the table of clients says about a response. */
export interface Reply {
  readonly status: number
  readonly method?: string | undefined
  readonly url?: string | undefined
  /** Whether the client followed a redirect to get here. */
  readonly isRedirected?: boolean
  /** The fields of the client's own object that a pattern can match. One is left out if it cannot be read at once. */
  readonly statusKey?: string
  readonly bodyKey?: string
  /** The field that has the body as text, if the client left `bodyKey` empty, as supertest does for HTML. */
  readonly textKey?: string | undefined
  readonly headers: HeaderList
  /** The body, if it can be read at once. */
  readonly payload?: Payload | undefined
  /** Waits for the body otherwise. It leaves the response readable where the client allows that. */
  load?(limit: number): Promise<(Pick<Reply, 'payload'> & Partial<Pick<Reply, 'headers'>>) | typeof TOO_LARGE>
  /** Something else has read the body, and it cannot be read again. */
  readonly isUsedUp?: boolean
  /** The client never unpacks a compressed body. */
  readonly isAsSent?: boolean
  /** It is the object that the handler wrote to, so a field that the handler set there is data too. */
  readonly isHandlers?: boolean
  /** For a client that reads bytes as text: how to make it keep them. */
  readonly toKeepBytes?: string
  /** What the client has as a text, or has parsed, it read as UTF-8, whatever the charset. */
  readonly ignoresCharset?: boolean
}

interface RealBody {
  readonly payload?: Payload | undefined
  /** The client's own fields have the body compressed. */
  readonly isPacked?: boolean | undefined
  /** Why there is no payload, or why some of it is lost. */
  readonly unread?: Doubt | undefined
}

/** A reply whose `payload` is the real body, and not a compressed one. */
export interface HttpResponse extends Reply, RealBody {
  /** The reply as the client has it, if it has a Content-Encoding. */
  readonly packed?: Reply
}

export const READ_RESPONSE = 'Write expect(await readResponse(response)).toMatchPattern(…).'

export const NOT_READ: Doubt = { reason: 'this is an HTTP response, whose body has not been read', cure: READ_RESPONSE }

const USED_UP: Doubt = {
  reason: 'this is an HTTP response, whose body is used up',
  cure: 'Match what the earlier read gave, or read the response only with readResponse.',
}

export const OVER_LIMIT: Doubt = {
  reason: `this is an HTTP response, whose body unpacks to more than ${MAX_UNPACKED / MEGABYTE} MB`,
  cure: 'If it is meant to be that large, send the request with Accept-Encoding: identity.',
  isStored: true,
}

const GARBLED = 'this is an HTTP response, whose client read the body as UTF-8 and lost some of it'

/** A compressed body is unpacked only when it is asked for, and only up to `limit` bytes. */
export function withRealBody(reply: Reply, limit = MAX_UNPACKED): HttpResponse {
  const { payload } = reply
  if (!payload) return { ...reply, unread: reply.isUsedUp ? USED_UP : NOT_READ }
  const sent = 'raw' in payload ? payload.raw : typeof payload.parsed === 'string' ? payload.parsed : undefined
  const encodings = sent?.length ? encodingsOf(reply) : []
  const inCharset = recoded(reply, payload)
  if (sent === undefined || encodings.length === 0 || inCharset?.unread) return { ...reply, ...inCharset }
  let known: RealBody | undefined
  const real = (): RealBody => (known ??= unpacked(sent, encodings, reply, limit) ?? { payload, ...inCharset })
  return {
    ...reply,
    packed: reply,
    get payload() {
      return real().payload
    },
    get isPacked() {
      return real().isPacked
    },
    get unread() {
      return real().unread
    },
  }
}

/** The response as a report shows it. A report prints a few lines, so it does not unpack a long body. */
export function asShown(response: HttpResponse): HttpResponse {
  return response.packed ? withRealBody(response.packed, MEGABYTE) : response
}

/** Nothing, if the client has unpacked the body. */
function unpacked(sent: string | Uint8Array, encodings: string[], reply: Reply, limit: number): RealBody | undefined {
  const raw = unpack(sent, encodings, !!reply.isAsSent, limit)
  if (raw === sent) return undefined
  if (raw === TOO_LARGE) return { isPacked: true, unread: OVER_LIMIT }
  if (raw !== undefined) return { isPacked: true, payload: { raw } }
  const unread = {
    reason: `this is an HTTP response, whose body has the encoding ${oneLine(encodings.join(', '), 40)} and cannot be unpacked`,
    cure: 'Send the request with Accept-Encoding: identity.',
    isStored: true,
  }
  return { isPacked: true, unread }
}

/** For a body in another charset that the client read as UTF-8. Its bytes can be had back, unless one became U+FFFD. */
function recoded(reply: Reply, payload: Payload): RealBody | undefined {
  const charset = reply.ignoresCharset && charsetOf(headerOf(reply, 'content-type') ?? '')
  if (!charset || decode(encode('é'), charset) === 'é') return undefined
  const read = 'raw' in payload ? payload.raw : payload.parsed
  if ('raw' in payload && typeof read !== 'string') return undefined
  if (JSON.stringify(read)?.includes('\ufffd'))
    return { unread: { reason: GARBLED, cure: reply.toKeepBytes ?? '', isStored: true } }
  if (typeof read !== 'string') return undefined
  const raw = encode(read)
  return decode(raw, charset) === read ? undefined : { payload: { raw } }
}

/** From all the Content-Encoding lines. */
export function encodingsOf({ headers }: Reply): string[] {
  return headerEntries(headers).flatMap(([name, value]) => (name === 'content-encoding' ? encodingsIn(value) : []))
}

/** Each header with one value, so that a repeated one, such as Set-Cookie, comes several times. */
export function headerEntries(headers: HeaderList): [name: string, value: string][] {
  return [...headers].flatMap(([name, value]) =>
    (isArray(value) ? value : [value]).flatMap((each): [string, string][] =>
      each === undefined || each === null ? [] : [[name.toLowerCase(), String(each)]],
    ),
  )
}

export function headerOf({ headers }: Reply, name: string): string | undefined {
  return headerEntries(headers).find(([each]) => each === name)?.[1]
}
