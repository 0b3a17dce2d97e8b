// The response of any HTTP client, seen in one way.
import { isArray } from '../inspect/predicates.js'
import type { Doubt } from '../kinds/kind.js'
import { oneLine } from '../print/text.js'
import { unpack } from './unpack.js'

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
  load?(): Promise<Pick<Reply, 'payload'> & Partial<Pick<Reply, 'headers'>>>
  /** Something else has read the body, and it cannot be read again. */
  readonly isUsedUp?: boolean
  /** The client never unpacks a compressed body. */
  readonly isAsSent?: boolean
  /** It is the object that the handler wrote to, so a field that the handler set there is data too. */
  readonly isHandlers?: boolean
  /** For a client that reads bytes as text: how to make it keep them. */
  readonly toKeepBytes?: string
}

/** A reply whose `payload` is the real body, and not a compressed one. */
export interface HttpResponse extends Reply {
  /** The client's own fields have the body compressed. */
  readonly isPacked?: boolean
  /** Why there is no payload. */
  readonly unread?: Doubt
}

export const READ_RESPONSE = 'Write expect(await readResponse(response)).toMatchPattern(…).'

export const NOT_READ: Doubt = { reason: 'this is an HTTP response, whose body has not been read', cure: READ_RESPONSE }

const USED_UP: Doubt = {
  reason: 'this is an HTTP response, whose body is used up',
  cure: 'Match what the earlier read gave, or read the response only with readResponse.',
}

export function withRealBody(reply: Reply): HttpResponse {
  const { payload, isAsSent = false } = reply
  if (!payload) return { ...reply, unread: reply.isUsedUp ? USED_UP : NOT_READ }
  const sent = 'raw' in payload ? payload.raw : typeof payload.parsed === 'string' ? payload.parsed : undefined
  const encoding = sent && headerOf(reply, 'content-encoding')
  const raw = encoding ? unpack(sent, encoding, isAsSent) : sent
  if (raw === sent) return reply
  if (raw !== undefined) return { ...reply, payload: { raw }, isPacked: true }
  const unread = {
    reason: `this is an HTTP response, whose body has the encoding ${oneLine(String(encoding), 40)} and cannot be unpacked`,
    cure: 'Send the request with Accept-Encoding: identity.',
  }
  return { ...reply, payload: undefined, isPacked: true, unread }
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
