import { describeThrown, errorAbout, PatternError } from '../engine/errors.js'
import type { Unchecked } from '../types/matcher.js'
import { type HttpResponse, headerEntries, httpResponseOf, type Loaded, requestsRead } from '../values/http/clients.js'
import { bodyOf } from '../values/inspect/decode.js'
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
 * Reads a response of `fetch`, Playwright, supertest, axios or Fastify's `inject` into data that a pattern can match.
 * @example
 * expect(await readResponse(Response.json({ id: 7 }))).toMatchPattern({ status: 200, body: { id: Number } })
 */
export async function readResponse<Body = Unchecked>(reply: object): Promise<ReadResponse<Body>> {
  const given: unknown = await reply
  const response = httpResponseOf(given)
  if (!response) {
    throw errorAbout(
      given,
      () =>
        `readResponse needs an HTTP response, not ${preview(given, 60)}. Pass what fetch, Playwright, supertest, axios or Fastify's inject returns.`,
    )
  }
  const { payload, headers: headerList = response.headers } = await load(response)
  const headers = new Headers()
  // HTTP/2's `:status` and the like are not headers, and `Headers` refuses them.
  for (const [name, value] of headerEntries(headerList)) if (!name.startsWith(':')) headers.append(name, value)

  const { status, method, url, isRedirected } = response
  const result = { status, headers, body: bodyOf(payload, headers.get('content-type') ?? '') as Body }
  requestsRead.set(result, { method, url, isRedirected })
  return result
}

async function load({ payload, load }: HttpResponse): Promise<Loaded> {
  if (payload || !load) return { payload: payload ?? { raw: '' } }
  try {
    return await load()
  } catch (cause) {
    throw new PatternError(
      `readResponse cannot read the body, which may be used up already (${describeThrown(cause)}). Call it before anything else reads the body, and keep its result.`,
      { cause },
    )
  }
}
