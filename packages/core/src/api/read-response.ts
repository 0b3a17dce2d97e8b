import { describeThrown, errorAbout, PatternError } from '../engine/errors.js'
import type { Unchecked } from '../types/matcher.js'
import { bodyOf, isTextType } from '../values/http/body.js'
import { requestsRead, responseOrResultOf } from '../values/http/clients.js'
import { type HttpResponse, headerEntries, headerOf, NOT_READ, withRealBody } from '../values/http/response.js'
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
  if (response.unread)
    throw new PatternError(`readResponse has no body to read: ${response.unread.reason}. ${response.unread.cure}`)
  const headers = new Headers()
  // HTTP/2's `:status` and the like are not headers, and `Headers` refuses them.
  for (const [name, value] of headerEntries(response.headers)) if (!name.startsWith(':')) headers.append(name, value)

  const { status, method, url, isRedirected } = response
  const result = { status, headers, body: wholeBodyOf(response) as Body }
  requestsRead.set(result, { method, url, isRedirected })
  return result
}

async function loaded(response: HttpResponse): Promise<HttpResponse> {
  const { unread: _, ...reply } = response
  try {
    return withRealBody({ ...reply, ...(await reply.load?.()) })
  } catch (cause) {
    throw new PatternError(
      `readResponse cannot read the body to its end (${describeThrown(cause)}). The connection was cut, or the client was closed, before all of it was read.`,
      { cause },
    )
  }
}

/** supertest and axios read a zip file as text, and put U+FFFD for each byte that is no UTF-8. */
function wholeBodyOf(response: HttpResponse): unknown {
  const body = bodyOf(response)
  const type = headerOf(response, 'content-type') ?? ''
  if (typeof body !== 'string' || !response.toKeepBytes || isTextType(type)) return body
  if (body.includes('\ufffd')) {
    throw new PatternError(
      `readResponse cannot give the bytes of this body, since the client read them as text and lost some. ${response.toKeepBytes}`,
    )
  }
  return body.includes('\0') ? encode(body) : body
}
