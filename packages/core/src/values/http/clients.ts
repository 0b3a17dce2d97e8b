// The HTTP clients that patma knows. A new one is one entry in `CLIENTS`.
import { encode, jsonIn } from '../inspect/decode.js'
import { bytesOf, type Fields, hasMethods, isArray, isObject, isPlainObject } from '../inspect/predicates.js'
import { setCookieHeader } from './cookies.js'
import { type HeaderList, type HttpResponse, type Payload, type Reply, withRealBody } from './response.js'
import { TOO_LARGE } from './unpack.js'

interface Client<Given> {
  /** A key that each of its responses has, if that is not `headers`. Objects with no such key are not looked at. */
  readonly key?: string
  is(value: object): boolean
  view(given: Given): Reply
}

const has = (value: object, ...keys: readonly string[]): boolean => keys.every((key) => key in value)

function joined(chunks: readonly (Uint8Array | string)[]): Uint8Array {
  const parts = chunks.map((chunk) => (typeof chunk === 'string' ? encode(chunk) : chunk))
  const bytes = new Uint8Array(parts.reduce((sum, { length }) => sum + length, 0))
  let offset = 0
  for (const part of parts) {
    bytes.set(part, offset)
    offset += part.length
  }
  return bytes
}

async function readAll(stream: AsyncIterable<Uint8Array>, limit: number): ReturnType<NonNullable<Reply['load']>> {
  const [iterator, chunks] = [stream[Symbol.asyncIterator](), [] as Uint8Array[]]
  for (let size = 0; size <= limit;) {
    const { done, value } = await iterator.next()
    if (done) return { payload: { raw: joined(chunks) } }
    chunks.push(value)
    size += value.length
  }
  // Not awaited: the end of a clone's stream waits for the end of the original's.
  iterator.return?.().catch(() => {})
  return TOO_LARGE
}

/** For a field that has the body in whichever form the test asked for: a text, bytes, a stream, a Blob or parsed data. */
function bodyIn(data: unknown): Pick<Reply, 'payload' | 'load' | 'isUsedUp'> {
  const isBlob = hasMethods(data, 'stream', 'arrayBuffer')
  if (!isBlob && !hasMethods(data, Symbol.asyncIterator)) {
    const raw = typeof data === 'string' ? data : bytesOf(data)
    return { payload: raw === undefined ? { parsed: data } : { raw } }
  }
  return {
    // A Node stream that has been read would pass for an empty body.
    isUsedUp: !!Reflect.get(data as object, 'readableDidRead'),
    load: (limit) => readAll((isBlob ? (data as Blob).stream() : data) as AsyncIterable<Uint8Array>, limit),
  }
}

/** As `bodyIn`, where a text may be what the client's JSON parser gave, and must not be parsed again. */
function parsedBodyIn(data: unknown): ReturnType<typeof bodyIn> {
  return typeof data === 'string' && data ? { payload: { parsed: data } } : bodyIn(data)
}

interface FetchReply {
  readonly status: number
  readonly url: string
  readonly redirected: boolean
  readonly headers: HeaderList
  readonly body?: { readonly locked?: boolean } | null
  readonly bodyUsed: boolean
  clone(): FetchReply
  arrayBuffer(): Promise<ArrayBuffer>
}

function bodyOfFetch(reply: FetchReply): Partial<Reply> {
  if (reply.body === null) return bodyIn('')
  // ofetch reads the body, and keeps what it made of it.
  if (reply.bodyUsed && '_data' in reply)
    return {
      ...parsedBodyIn(reply._data),
      toKeepBytes: "Pass responseType: 'arrayBuffer' to ofetch.",
      ignoresCharset: true,
    }
  return {
    isUsedUp: reply.bodyUsed || !!reply.body?.locked,
    async load(limit) {
      // A clone of a Node stream, as node-fetch has, stalls while the original is not read.
      const copy = hasMethods(reply.body, 'pipe') ? reply : reply.clone()
      if (Number.isFinite(limit) && hasMethods(copy.body, Symbol.asyncIterator))
        return readAll(copy.body as AsyncIterable<Uint8Array>, limit)
      return { payload: { raw: new Uint8Array(await copy.arrayBuffer()) } }
    },
  }
}

const fetchClient: Client<FetchReply> = {
  is: (value) => has(value, 'bodyUsed', 'status') && hasMethods(value, 'arrayBuffer', 'clone'),
  view: (reply) => ({
    status: reply.status,
    url: reply.url,
    isRedirected: reply.redirected,
    statusKey: 'status',
    headers: reply.headers,
    ...bodyOfFetch(reply),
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
  readonly request?: { readonly _parser?: unknown }
  readonly redirects?: readonly string[]
  readonly headers: Fields
  readonly text?: string
  readonly body: unknown
}

/** For a type that it has no parser for, supertest has `{}` as its `body`. */
function isUnparsed({ body, text }: SupertestReply): boolean {
  return isPlainObject(body) && Object.keys(body).length === 0 && text !== undefined && !/^\s*\{\s*\}\s*$/.test(text)
}

/** It has `text` for a text type, and otherwise `body` has the bytes, or what a test's own parser made of them. */
function bodyOfSupertest({ req, text, body }: SupertestReply): ReturnType<typeof bodyIn> {
  if (req?.method === 'HEAD') return bodyIn('')
  return text === undefined ? parsedBodyIn(body) : bodyIn(text)
}

const supertest: Client<SupertestReply> = {
  is: (value) => has(value, 'statusType', 'status', 'req'),
  view: (reply) => ({
    status: reply.status,
    method: reply.req?.method,
    url: reply.req?.path,
    isRedirected: !!reply.redirects?.length,
    statusKey: 'status',
    bodyKey: 'body',
    textKey: isUnparsed(reply) ? 'text' : undefined,
    headers: Object.entries(reply.headers),
    ...bodyOfSupertest(reply),
    toKeepBytes: "Add .responseType('blob') to the request.",
    ignoresCharset: !reply.request?._parser,
  }),
}

interface AxiosReply {
  readonly status: number
  readonly config: {
    readonly method?: string
    readonly url?: string
    readonly responseType?: string
    readonly responseEncoding?: string
  }
  readonly request?: NodeRequest
  readonly headers: Fields
  readonly data: unknown
}

const axios: Client<AxiosReply> = {
  is: (value) => has(value, 'config', 'statusText', 'status', 'data'),
  view: ({ status, config, request, headers, data }) => ({
    status,
    method: request?.method ?? config.method,
    url: request?.path ?? config.url,
    statusKey: 'status',
    bodyKey: 'data',
    headers: Object.entries(headers),
    // Unless a test asks for another response type, axios has parsed the body if it could.
    ...((config.responseType ?? 'json') === 'json' ? parsedBodyIn(data) : bodyIn(data ?? '')),
    toKeepBytes: "Pass responseType: 'arraybuffer' to axios.",
    // XMLHttpRequest obeys the charset, and a mock adapter has no bytes to read.
    ignoresCharset:
      !!request && ('path' in request ? /^utf-?8$/i.test(config.responseEncoding ?? 'utf8') : 'bodyUsed' in request),
  }),
}

interface GotReply {
  readonly statusCode: number
  readonly url: string
  readonly request: { readonly options: { readonly method: string } }
  readonly redirectUrls: readonly unknown[]
  readonly headers: Fields
  readonly rawBody: Uint8Array
}

const got: Client<GotReply> = {
  is: (value) => has(value, 'rawBody', 'redirectUrls', 'statusCode'),
  view: (reply) => ({
    status: reply.statusCode,
    method: reply.request.options.method,
    url: reply.url,
    isRedirected: reply.redirectUrls.length > 0,
    statusKey: 'statusCode',
    bodyKey: 'body',
    headers: Object.entries(reply.headers),
    payload: { raw: reply.rawBody },
  }),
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
    ...bodyIn(reply.rawPayload ?? reply.stream()),
    isAsSent: true,
  }),
}

interface MockReply {
  readonly statusCode: number
  readonly cookies: Readonly<Record<string, { readonly value: unknown; readonly options?: Fields }>>
  readonly locals?: Fields
  _getHeaders(): Fields
  _getRedirectUrl(): string
  /** What was sent as a text or with `send`. Bytes that were written are in the chunks. */
  _getData(): unknown
  _getChunks(): readonly Uint8Array[]
  _getRenderView(): string
  _getRenderData(): Fields | undefined
}

/** The mock does not record which came first. It is taken to be the bytes, unless the text starts the document. */
function inOrder(text: string, chunks: readonly Uint8Array[]): Uint8Array {
  if (!text && chunks.length === 1) return chunks[0] as Uint8Array
  const textFirst = joined([text, ...chunks])
  const isStart = !text || /^\s*<(!doctype|\?xml|html)/i.test(text) || jsonIn(textFirst)
  return isStart ? textFirst : joined([...chunks, text])
}

function sentBy(reply: MockReply): unknown {
  const [data, chunks] = [reply._getData(), reply._getChunks()]
  if (typeof data === 'string' && chunks.length > 0) return inOrder(data, chunks)
  return data === '' && reply._getRenderView() ? { ...reply.locals, ...reply._getRenderData() } : data
}

const nodeMocksHttp: Client<MockReply> = {
  key: '_getData',
  is: (value) => hasMethods(value, '_getData', '_getHeaders', '_getChunks'),
  view: (reply) => ({
    status: reply.statusCode,
    statusKey: 'statusCode',
    // It keeps cookies and a redirect apart from the headers that a real server would make of them.
    headers: [
      ...Object.entries(reply._getHeaders()),
      ...Object.entries(reply.cookies).map(
        ([name, { value, options }]) => ['set-cookie', setCookieHeader(name, value, options ?? {})] as const,
      ),
      ...(reply._getRedirectUrl() && !reply._getHeaders().location
        ? [['location', reply._getRedirectUrl()] as const]
        : []),
    ],
    ...bodyIn(sentBy(reply)),
    isAsSent: true,
    isHandlers: true,
  }),
}

/**
 * The key of the request that a result of `readResponse` answered. It is on the headers, since the result has exactly
 * three keys, and registered, since the matcher may come from another copy of the core.
 */
export const REQUEST = Symbol.for('patma.request')

const alreadyRead: Client<{ readonly status: number; readonly headers: HeaderList; readonly body: unknown }> = {
  is: (value) =>
    isPlainObject(value) &&
    has(value, 'status', 'body') &&
    Object.keys(value).length === 3 &&
    hasMethods(value.headers, 'append'),
  view: (reply) => ({
    ...Reflect.get(reply.headers, REQUEST),
    status: reply.status,
    statusKey: 'status',
    bodyKey: 'body',
    headers: reply.headers,
    payload: { parsed: reply.body },
  }),
}

const CLIENTS: readonly Client<never>[] = [
  fetchClient,
  playwright,
  supertest,
  axios,
  got,
  fastifyInject,
  nodeMocksHttp,
  alreadyRead,
]
const OTHER_KEYS = CLIENTS.flatMap(({ key }) => key ?? [])

/** A quick test, which every client's response passes. */
export function mayBeResponse(value: object): boolean {
  return 'headers' in value || OTHER_KEYS.some((key) => key in value)
}

function responseFrom(value: unknown, clients: readonly Client<never>[]): HttpResponse | undefined {
  try {
    const reply = clients.find((client) => client.is(value as object))?.view(value as never)
    return typeof reply?.status === 'number' ? withRealBody(reply) : undefined
  } catch {
    return undefined
  }
}

/** Nothing, if the value is no response of a known client. It never throws, and reads no stream. */
export function httpResponseOf(value: unknown): HttpResponse | undefined {
  return isObject(value) && mayBeResponse(value) ? responseFrom(value, CLIENTS) : undefined
}

interface HandlerResult {
  readonly statusCode: number
  readonly headers?: Fields
  readonly multiValueHeaders?: Fields
  readonly cookies?: readonly string[]
  readonly body?: unknown
  readonly isBase64Encoded?: boolean
}

const RESULT_KEY = /^(statusCode|headers|multiValueHeaders|cookies|isBase64Encoded)$/

function payloadOfResult({ body = '', isBase64Encoded }: HandlerResult, hasType: boolean): Payload | undefined {
  if (typeof body !== 'string') return undefined
  if (isBase64Encoded) return { raw: Uint8Array.from(atob(body), (byte) => byte.charCodeAt(0)) }
  // API Gateway sends a body that has no content type as JSON.
  const parsed = hasType ? undefined : jsonIn(body)
  return parsed ? { parsed } : { raw: body }
}

const handlerResult: Client<HandlerResult> = {
  is: (value) =>
    isPlainObject(value) &&
    ('body' in value || ('statusCode' in value && Object.keys(value).every((key) => RESULT_KEY.test(key)))),
  view(result) {
    const { statusCode: status, body, cookies } = result
    const headers = Object.entries({ ...result.headers, ...result.multiValueHeaders })
    const payload = payloadOfResult(
      result,
      headers.some(([name]) => /^content-type$/i.test(name)),
    )
    return {
      status,
      statusKey: 'statusCode',
      bodyKey: 'body',
      headers: isArray(cookies) ? [...headers, ['set-cookie', cookies]] : headers,
      ...(payload ? { payload } : bodyIn(body)),
      isAsSent: true,
    }
  },
}

/** Also takes a plain `{ statusCode, body }`, as a Lambda handler returns. To a match, that is plain data. */
export function responseOrResultOf(value: unknown): HttpResponse | undefined {
  return httpResponseOf(value) ?? responseFrom(value, [handlerResult])
}
