// What a Content-Type says about a body.
import { decode, isText } from '../inspect/decode.js'

/** Also with a version, as in AWS's `application/x-amz-json-1.1`. */
const JSON_TYPE = /^[^;]*[/+-]json(-[\d.]+)?\s*(;|$)/i
const TEXT_TYPE = /^text\/|^[^;]*(xml|script|ndjson|yaml|urlencoded|graphql)\s*(;|$)/i
const BINARY_TYPE = /^(image|audio|video|font)\/|^[^;]*(pdf|zip|octet-stream|protobuf)\s*(;|$)/i

export const isJsonType = (type: string): boolean => JSON_TYPE.test(type)

const isTextType = (type: string): boolean => isJsonType(type) || TEXT_TYPE.test(type)

/** Servers put a charset on binary types too, where it means nothing. */
export function charsetOf(type: string): string | undefined {
  return isTextType(type) || !BINARY_TYPE.test(type) ? /;\s*charset="?([\w-]+)/i.exec(type)?.[1] : undefined
}

/** Nothing for a binary body. One of an unknown type is text if it has a charset, and reads as text in that. */
export function textOf(content: string | Uint8Array, type: string): string | undefined {
  const charset = charsetOf(type)
  if (!charset && !isTextType(type)) return undefined
  const text = typeof content === 'string' ? content : decode(content, charset)
  return isTextType(type) || isText(text) ? text : undefined
}
