// The texts that an object stands for, where it is bytes or prints as a text.
import { bytesOf, isArray, isPlainObject } from '../inspect/predicates.js'
import { boxed, regExp, url } from '../kinds/scalars.js'
import { classify } from '../kinds/table.js'

/** Keys are short, so longer bytes are not also spelt in hexadecimal and Base64. */
const [MIN_KEY_BYTES, MAX_KEY_BYTES] = [8, 256]
/** More than a report prints. */
const MAX_BYTES = 10_000

/** JSON carries a Buffer as `{ type: 'Buffer', data: [1, 2, …] }`, so a list of small numbers may be bytes. */
export function bytesIn(object: object): Uint8Array | undefined {
  if (!isArray(object)) return isPlainObject(object) ? undefined : bytesOf(object)?.subarray(0, MAX_BYTES)
  const isByte = (item: unknown): boolean => Number.isInteger(item) && (item as number) >= 0 && (item as number) < 256
  const start = object.length >= MIN_KEY_BYTES && isByte(object[0]) ? object.slice(0, MAX_BYTES) : undefined
  return start?.every(isByte) ? Uint8Array.from(start as number[]) : undefined
}

/** The texts that a secret could have been before it became these bytes. The first has a character for each byte. */
export function spellingsOf(bytes: Uint8Array | undefined): string[] {
  if (!bytes?.length) return []
  const text = String.fromCharCode(...bytes)
  if (bytes.length < MIN_KEY_BYTES || bytes.length > MAX_KEY_BYTES) return [text]
  const hex = Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('')
  const base64 = btoa(text)
  return [text, hex, hex.toUpperCase(), base64, base64.replaceAll('+', '-').replaceAll('/', '_')]
}

/** The text of a URL, a RegExp or a boxed string. */
export function textOf(object: object): string | undefined {
  if (isPlainObject(object) || isArray(object)) return undefined
  const kind = classify(object)
  return [url, regExp, boxed].some((each) => each === kind) ? String(object) : undefined
}
