// Reads the body of a response as its content type says.
import { parseOrKeep } from '../inspect/decode.js'
import { isJsonType, textOf } from './content-type.js'
import { headerOf, type Reply } from './response.js'

/** Parsed if its type is JSON, a string if it is text or broken JSON, `undefined` if it is empty, or else bytes. */
export function bodyOf(reply: Reply): unknown {
  const { payload } = reply
  if (!payload) return undefined
  if ('parsed' in payload) return payload.parsed
  if (payload.raw.length === 0) return undefined
  const type = headerOf(reply, 'content-type') ?? ''
  const text = textOf(payload.raw, type)
  if (text === undefined) return payload.raw
  return isJsonType(type) ? parseOrKeep(text) : text
}
