// The texts that an object stands for, where it is bytes or prints as a text.
import { bytesOf, isArray, isPlainObject } from '../inspect/predicates.js'
import { boxed, regExp, url } from '../kinds/scalars.js'
import { selfComparing } from '../kinds/self-comparing.js'
import { classify } from '../kinds/table.js'

/** Keys are short, so longer bytes are not also spelt in hexadecimal and Base64. */
const [MIN_KEY_BYTES, MAX_KEY_BYTES] = [8, 256]
/** More than any report prints. */
const MAX_BYTES = 200_000

/** JSON carries a Buffer as `{ type: 'Buffer', data: [1, 2, …] }`. */
function bytesInList(list: object): Uint8Array | undefined {
  const isByte = (item: unknown): boolean => Number.isInteger(item) && (item as number) >= 0 && (item as number) < 256
  const mayBeBytes = isArray(list) && list.length >= MIN_KEY_BYTES && list.length <= MAX_BYTES && isByte(list[0])
  return mayBeBytes && list.every(isByte) ? Uint8Array.from(list as number[]) : undefined
}

/** The texts that a secret could have been before it became these bytes. Any other object has none. */
export function spellingsOf(object: object): string[] {
  const bytes = (bytesOf(object) ?? bytesInList(object))?.subarray(0, MAX_BYTES)
  if (!bytes?.length) return []
  const text = Array.from(bytes, (byte) => String.fromCharCode(byte)).join('')
  if (bytes.length < MIN_KEY_BYTES || bytes.length > MAX_KEY_BYTES) return [text]
  const hex = Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('')
  const base64 = btoa(text)
  return [text, hex, hex.toUpperCase(), base64, base64.replaceAll('+', '-').replaceAll('/', '_')]
}

/** The text of a URL, a RegExp, a boxed string or an id such as MongoDB's. */
export function textOf(object: object): string | undefined {
  if (isPlainObject(object) || isArray(object)) return undefined
  const kind = classify(object)
  const text = [url, regExp, boxed, selfComparing].some((each) => each === kind) ? String(object) : undefined
  return text?.startsWith('[object ') ? undefined : text
}
