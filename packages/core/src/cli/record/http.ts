// Which fields of an HTTP client's objects are worth a pattern. The rest are its sockets, settings and credentials.
import { httpResponseOf } from '../../values/http/clients.js'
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
  const { statusKey, bodyKey, payload } = response
  if (!payload) return { statusKey, hasUnreadBody: true }
  return { statusKey, bodyKey: hasBodyOnlyAsText(value as Fields) ? 'text' : bodyKey, hasUnreadBody: false }
}

/** For a body that it does not parse, supertest has `{}` as its `body`. */
function hasBodyOnlyAsText({ body, text }: Fields): boolean {
  return isPlainObject(body) && Object.keys(body).length === 0 && typeof text === 'string' && text !== '{}'
}

const AXIOS_FIELDS: readonly Key[] = ['config', 'request', 'isAxiosError']

/** The fields of an error that belong to the client that threw it. */
export function clientFieldsOf(error: object): readonly Key[] {
  return 'isAxiosError' in error ? AXIOS_FIELDS : []
}
