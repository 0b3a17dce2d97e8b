// Reads bytes as text, text as JSON, and the body of a response as its content type says.
import type { Payload } from '../http/clients.js'
import { bytesOf, isArray, isObject, isPlainObject } from './predicates.js'

/** An unknown charset counts as UTF-8. */
export function decode(bytes: Uint8Array, charset = 'utf-8'): string {
  // Jest's jsdom environment has no TextDecoder.
  if (typeof TextDecoder !== 'function') return globalThis.Buffer.from(bytes).toString()
  try {
    return new TextDecoder(charset).decode(bytes)
  } catch {
    return new TextDecoder().decode(bytes)
  }
}

function textIn(value: unknown): string {
  if (typeof value === 'string') return value
  const bytes = isObject(value) && !isArray(value) && !isPlainObject(value) ? bytesOf(value) : undefined
  return bytes ? decode(bytes) : ''
}

/** The object or array that a text or bytes hold as JSON. */
export function jsonIn(value: unknown): object | undefined {
  const text = textIn(value)
  const parsed = /^\s*[[{]/.test(text) ? parseOrKeep(text) : undefined
  return isObject(parsed) ? parsed : undefined
}

/** The objects that end the lines of a log, as in `INFO {"id":7}`. */
export function jsonLinesIn(value: unknown): object[] | undefined {
  const text = textIn(value)
  const lines = text.includes('{"') ? text.split('\n') : []
  const objects = lines.flatMap((line) => jsonIn(line.slice(Math.max(0, line.indexOf('{"')))) ?? [])
  return objects.length > 0 ? objects : undefined
}

function parseOrKeep(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch {
    return text
  }
}

const JSON_TYPE = /^[^;]*[/+]json\s*(;|$)/i
const TEXT_TYPE = /^text\/|^[^;]*(xml|script|ndjson|yaml|urlencoded|graphql)\s*(;|$)|;\s*charset=/i

/** Parsed if its type is JSON, a string if it is text or broken JSON, `undefined` if it is empty, or else bytes. */
export function bodyOf(payload: Payload, contentType = ''): unknown {
  if ('parsed' in payload) return payload.parsed
  const { raw } = payload
  const content = typeof raw === 'string' || ArrayBuffer.isView(raw) ? raw : new Uint8Array(raw)
  if (content.length === 0) return undefined
  const isJson = JSON_TYPE.test(contentType)
  if (!isJson && !TEXT_TYPE.test(contentType)) return content
  const text = typeof content === 'string' ? content : decode(content, /charset="?([\w-]+)/i.exec(contentType)?.[1])
  return isJson ? parseOrKeep(text) : text
}
