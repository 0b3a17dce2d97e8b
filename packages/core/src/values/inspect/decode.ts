// Reads bytes as text, and text as JSON.
import { bytesOf, isArray, isObject, isPlainObject } from './predicates.js'

/** An unknown charset counts as UTF-8. */
export function decode(bytes: Uint8Array, charset = 'utf-8'): string {
  // Jest's jsdom environment has no TextDecoder.
  const Decoder = globalThis.TextDecoder ?? globalThis.process?.getBuiltinModule?.('node:util').TextDecoder
  if (!Decoder) return globalThis.Buffer.from(bytes).toString()
  try {
    return new Decoder(charset).decode(bytes)
  } catch {
    return new Decoder().decode(bytes)
  }
}

export function encode(text: string): Uint8Array {
  return typeof TextEncoder === 'function' ? new TextEncoder().encode(text) : globalThis.Buffer.from(text)
}

/** Binary data that was decoded as text has replacement characters, or control characters that no text has. */
export function isText(decoded: string): boolean {
  // biome-ignore lint/suspicious/noControlCharactersInRegex: they are what it looks for
  return !/[\0-\x07\ufffd]/.test(decoded)
}

/** A text, or bytes read as one. It is empty for any other value. */
export function textIn(value: unknown): string {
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

export function parseOrKeep(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch {
    return text
  }
}
