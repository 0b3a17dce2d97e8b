// The responses of HTTP clients, seen in one way. A new client is one entry in `CLIENTS`.
import { type Fields, hasMethods, isArray, isObject, isPlainObject } from '../inspect/predicates.js'

type HeaderList = Iterable<readonly [name: string, value: unknown]>

/** A body as it came over the wire, or as the client has already parsed it. */
export type Payload = { readonly raw: string | ArrayBuffer | Uint8Array } | { readonly parsed: unknown }

export interface HttpResponse {
  readonly status: number
  readonly method?: string | undefined
  readonly url?: string | undefined
  /** Whether the client followed a redirect to get here. */
  readonly isRedirected?: boolean
  /** The fields of the client's own object that a pattern can match. One is left out if it cannot be read at once. */
  readonly statusKey?: string
  readonly bodyKey?: string
  readonly headers: HeaderList
  /** The body, if it can be read at once. */
  readonly payload?: Payload | undefined
  /** Waits for the body otherwise. It leaves the response readable where the client allows that. */
  load?(): Promise<Loaded>
}

export interface Loaded {
  readonly payload: Payload
  readonly headers?: HeaderList
}

interface Client<Reply> {
  is(value: object): boolean
  view(reply: Reply): HttpResponse
}

const has = (value: object, ...keys: readonly string[]): boolean => keys.every((key) => key in value)
const NO_BODY: Payload = { raw: '' }

async function drain(stream: AsyncIterable<Uint8Array>): Promise<Loaded> {
  // A Node stream that has been read would pass for an empty body.
  if (Reflect.get(stream, 'readableDidRead')) throw new Error('its stream has been read')
  const chunks: Uint8Array[] = []
  for await (const chunk of stream) chunks.push(chunk)
  const raw = new Uint8Array(chunks.reduce((sum, { length }) => sum + length, 0))
  let offset = 0
  for (const chunk of chunks) {
    raw.set(chunk, offset)
    offset += chunk.length
  }
  return { payload: { raw } }
}

interface FetchReply {
  readonly status: number
  readonly url: string
  readonly redirected: boolean
  readonly headers: HeaderList
  readonly body: unknown
  clone(): FetchReply
  arrayBuffer(): Promise<ArrayBuffer>
}

const fetchClient: Client<FetchReply> = {
  is: (value) => has(value, 'bodyUsed', 'status') && hasMethods(value, 'arrayBuffer', 'clone'),
  view: (reply) => ({
    status: reply.status,
    url: reply.url,
    isRedirected: reply.redirected,
    statusKey: 'status',
    headers: reply.headers,
    payload: reply.body === null ? NO_BODY : undefined,
    // A clone of a Node stream, as node-fetch has, stalls while the original is not read.
    load: async () => ({
      payload: { raw: await (hasMethods(reply.body, 'pipe') ? reply : reply.clone()).arrayBuffer() },
    }),
  }),
}

interface PlaywrightReply {
  status(): number
  url(): string
  headers(): Fields
  headersArray(): readonly { name: string; value: string }[] | Promise<readonly { name: string; value: string }[]>
  body(): Promise<Uint8Array>
}

const playwright: Client<PlaywrightReply> = {
  is: (value) => hasMethods(value, 'headersArray', 'status', 'url', 'body'),
  view: (reply) => ({
    status: reply.status(),
    url: reply.url(),
    headers: Object.entries(reply.headers()),
    // For a page's response, `headers()` leaves the cookies out.
    load: async () => ({
      headers: (await reply.headersArray()).map(({ name, value }) => [name, value] as const),
      payload: { raw: await reply.body() },
    }),
  }),
}

/** Node's own `ClientRequest`. */
interface NodeRequest {
  readonly method?: string
  readonly path?: string
}

interface SupertestReply {
  readonly status: number
  readonly req?: NodeRequest
  readonly redirects?: readonly string[]
  readonly headers: Fields
  readonly text?: string
  readonly body: unknown
}

const supertest: Client<SupertestReply> = {
  is: (value) => has(value, 'statusType', 'status', 'req'),
  view: ({ status, req, redirects, headers, text, body }) => ({
    status,
    method: req?.method,
    url: req?.path,
    isRedirected: !!redirects?.length,
    statusKey: 'status',
    bodyKey: 'body',
    headers: Object.entries(headers),
    // It has `text` for a text type, and otherwise `body` has the bytes, or what a test's own parser made of them.
    payload:
      text !== undefined ? { raw: text } : ArrayBuffer.isView(body) ? { raw: body as Uint8Array } : { parsed: body },
  }),
}

interface AxiosReply {
  readonly status: number
  readonly config: { readonly method?: string; readonly url?: string; readonly responseType?: string }
  readonly request?: NodeRequest
  readonly headers: Fields
  readonly data: unknown
}

const axios: Client<AxiosReply> = {
  is: (value) => has(value, 'config', 'statusText', 'status', 'data'),
  view({ status, config, request, headers, data }) {
    const isPending = hasMethods(data, Symbol.asyncIterator) || hasMethods(data, 'stream')
    // Unless a test asks for another response type, axios has parsed the body if it could.
    const isRaw = data === '' || (config.responseType !== undefined && config.responseType !== 'json')
    return {
      status,
      method: request?.method ?? config.method,
      url: request?.path ?? config.url,
      statusKey: 'status',
      bodyKey: 'data',
      headers: Object.entries(headers),
      payload: isPending ? undefined : isRaw ? { raw: data as string } : { parsed: data },
      load: () => drain((hasMethods(data, 'stream') ? (data as Blob).stream() : data) as AsyncIterable<Uint8Array>),
    }
  },
}

interface InjectReply {
  readonly statusCode: number
  readonly raw: { readonly req?: { readonly method: string; readonly url: string } }
  readonly headers: Fields
  readonly rawPayload?: Uint8Array
  stream(): AsyncIterable<Uint8Array>
}

const fastifyInject: Client<InjectReply> = {
  is: (value) => has(value, 'trailers', 'statusCode', 'raw') && hasMethods(value, 'stream'),
  view: (reply) => ({
    status: reply.statusCode,
    method: reply.raw.req?.method,
    url: reply.raw.req?.url,
    statusKey: 'statusCode',
    bodyKey: 'body',
    headers: Object.entries(reply.headers),
    payload: reply.rawPayload && { raw: reply.rawPayload },
    load: () => drain(reply.stream()),
  }),
}

/** The request that each result of `readResponse` answered. The result itself has no field for it. */
export const requestsRead = new WeakMap<object, Pick<HttpResponse, 'method' | 'url' | 'isRedirected'>>()

const alreadyRead: Client<{ readonly status: number; readonly headers: HeaderList; readonly body: unknown }> = {
  is: (value) =>
    isPlainObject(value) &&
    has(value, 'status', 'body') &&
    Object.keys(value).length === 3 &&
    hasMethods(value.headers, 'append'),
  view: (reply) => ({
    ...requestsRead.get(reply),
    status: reply.status,
    statusKey: 'status',
    bodyKey: 'body',
    headers: reply.headers,
    payload: { parsed: reply.body },
  }),
}

const CLIENTS: readonly Client<never>[] = [fetchClient, playwright, supertest, axios, fastifyInject, alreadyRead]

/** Nothing, if the value is no response of a known client. It never throws, and reads no stream. */
export function httpResponseOf(value: unknown): HttpResponse | undefined {
  try {
    if (!isObject(value) || !('headers' in value)) return undefined
    const response = CLIENTS.find((client) => client.is(value))?.view(value as never)
    return typeof response?.status === 'number' ? response : undefined
  } catch {
    return undefined
  }
}

/** Each header with one value, so that a repeated one, such as Set-Cookie, comes several times. */
export function headerEntries(headers: HeaderList): [name: string, value: string][] {
  return [...headers].flatMap(([name, value]) =>
    (isArray(value) ? value : [value]).flatMap((each): [string, string][] =>
      each === undefined || each === null ? [] : [[name.toLowerCase(), String(each)]],
    ),
  )
}

export function headerOf({ headers }: HttpResponse, name: string): string | undefined {
  return headerEntries(headers).find(([each]) => each === name)?.[1]
}
