// Reads the body of a response as its content type says.
import { decode, parseOrKeep } from '../inspect/decode.js'
import { headerOf, type Reply } from './response.js'

const JSON_TYPE = /^[^;]*[/+]json\s*(;|$)/i
const TEXT_TYPE = /^text\/|^[^;]*(xml|script|ndjson|yaml|urlencoded|graphql)\s*(;|$)|;\s*charset=/i

export function isTextType(contentType: string): boolean {
  return JSON_TYPE.test(contentType) || TEXT_TYPE.test(contentType)
}

/** Parsed if its type is JSON, a string if it is text or broken JSON, `undefined` if it is empty, or else bytes. */
export function bodyOf(reply: Reply): unknown {
  const { payload } = reply
  if (!payload) return undefined
  if ('parsed' in payload) return payload.parsed
  const { raw: content } = payload
  if (content.length === 0) return undefined
  const contentType = headerOf(reply, 'content-type') ?? ''
  if (!isTextType(contentType)) return content
  const text = typeof content === 'string' ? content : decode(content, /charset="?([\w-]+)/i.exec(contentType)?.[1])
  return JSON_TYPE.test(contentType) ? parseOrKeep(text) : text
}
