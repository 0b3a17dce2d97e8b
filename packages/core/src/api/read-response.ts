import { describeThrown, errorAbout, PatternError } from '../engine/errors.js'
import type { Unchecked } from '../types/matcher.js'
import { bodyOf } from '../values/http/body.js'
import { REQUEST, responseOrResultOf } from '../values/http/clients.js'
import { textOf } from '../values/http/content-type.js'
import {
  encodingsOf,
  type HttpResponse,
  headerEntries,
  headerOf,
  NOT_READ,
  OVER_LIMIT,
  withRealBody,
} from '../values/http/response.js'
import { MAX_UNPACKED, TOO_LARGE } from '../values/http/unpack.js'
import { encode } from '../values/inspect/decode.js'
import { preview } from '../values/print/describe.js'

/** `Headers`, named so that it compiles too in a project that has neither the DOM's types nor Node's. */
type WebHeaders = typeof globalThis extends { Headers: new () => infer Instance } ? Instance : Unchecked

/**
 * What `readResponse` gives.
 * @example
 * const reply: ReadResponse = await readResponse(new Response('ok'))
 */
export interface ReadResponse<Body = Unchecked> {
  readonly status: number
  /** A pattern reads its entries, by names in any case. */
  readonly headers: WebHeaders
  /** Parsed if its type is JSON, a string if it is text or broken JSON, `undefined` if it is empty, or else bytes. */
  readonly body: Body
}

/**
 * Reads the response of an HTTP client, or a plain `{ statusCode, body }`, into data that a pattern can match.
 * @example
 * expect(await readResponse(Response.json({ id: 7 }))).toMatchPattern({ status: 200, body: { id: Number } })
 */
export async function readResponse<Body = Unchecked>(reply: object): Promise<ReadResponse<Body>> {
  const given: unknown = await reply
  const found = responseOrResultOf(given)
  if (!found) {
    throw errorAbout(
      given,
      () =>
        `readResponse needs an HTTP response, not ${preview(given, 60)}. Pass the response of a client that patma knows, such as fetch, supertest or axios, or a plain { statusCode, body }.`,
    )
  }
  const response = found.unread === NOT_READ ? await loaded(found) : found
  if (response.unread && !response.payload)
    throw new PatternError(`readResponse has no body to read: ${response.unread.reason}. ${response.unread.cure}`)
  const { status, method, url, isRedirected } = response
  const headers = Object.defineProperty(headersOf(response), REQUEST, { value: { method, url, isRedirected } })
  return { status, headers, body: wholeBodyOf(response) as Body }
}

async function loaded(response: HttpResponse): Promise<HttpResponse> {
  const { unread: _, ...reply } = response
  try {
    // `fetch` unpacks the body as it is read.
    const read = await reply.load?.(encodingsOf(reply).length > 0 ? MAX_UNPACKED : Number.POSITIVE_INFINITY)
    return read === TOO_LARGE ? { ...reply, unread: OVER_LIMIT } : withRealBody({ ...reply, ...read })
  } catch (cause) {
    throw new PatternError(
      `readResponse cannot read the body to its end (${describeThrown(cause)}). The connection was cut, or the client was closed, before all of it was read.`,
      { cause },
    )
  }
}

function headersOf(response: HttpResponse): Headers {
  const headers = new Headers()
  for (const [name, value] of headerEntries(response.headers)) {
    try {
      // HTTP/2's `:status` and the like are not headers, and `Headers` refuses them.
      if (!name.startsWith(':')) headers.append(name, sendable(value))
    } catch {
      throw new PatternError(
        `readResponse cannot read the header ${preview(name, 60)}, since HTTP does not allow that name. Fix the code that sets it.`,
      )
    }
  }
  return headers
}

/** A mock keeps a redirect or cookie that no header can hold. Express would have URL-encoded it. */
function sendable(value: string): string {
  if (!/[\0\n\r\u0100-\uffff]/.test(value.trim())) return value
  const escaped = (byte: number): string => `%${byte.toString(16).toUpperCase().padStart(2, '0')}`
  return value.replace(/[^ -~]+/g, (run) => Array.from(encode(run), escaped).join(''))
}

/** supertest and axios read a zip file or a Latin-1 text as UTF-8, and put U+FFFD for each byte that does not fit. */
function wholeBodyOf(response: HttpResponse): unknown {
  const body = bodyOf(response)
  const type = headerOf(response, 'content-type') ?? ''
  const isBinary = typeof body === 'string' && !!response.toKeepBytes && textOf(body, type) === undefined
  if (response.unread || (isBinary && body.includes('\ufffd'))) {
    throw new PatternError(
      `readResponse cannot give the bytes of this body, since the client read them as text and lost some. ${response.toKeepBytes}`,
    )
  }
  return isBinary && body.includes('\0') ? encode(body) : body
}
