// The names above a text raise the question, and the text decides. These rules serve for objects and for data in a text.
import { BELOW, HINT, NONE, namesErrors, PASSWORD, SECRET, type Secrecy, secrecyOf, TOKEN } from './names.js'
import { randomRunsIn } from './random.js'
import type { Span } from './spans.js'
import { isMessage, mixesLettersAndDigits } from './words.js'

/** What the way down to a place says about the texts there. */
export interface Sensitivity {
  readonly secrecy: Secrecy
  /** Here `password: 'Too weak'` is a message about the field. */
  readonly isInError: boolean
}

export const OPEN: Sensitivity = { secrecy: NONE, isInError: false }

/** The keys of a pair such as `{ name: 'x-api-key', value }` or a validator's `{ path: 'password', value }`. */
export const PAIR_NAMES = ['name', 'key', 'path', 'field', 'param', 'property', 'header', 'loc', 'Name', 'Key']
export const PAIR_VALUES = ['value', 'values', 'input', 'received', 'rejectedValue', 'Value']

/** Below these keys, an error repeats what was sent. */
const ECHOES = [...PAIR_VALUES, 'config', 'request', 'options', 'headers']

/** The sensitivity of an object's keys, which are secrets in a table of sessions by their tokens. */
export function sensitivityOfKeys(outer: Sensitivity): Sensitivity {
  return outer.secrecy > BELOW ? { ...outer, secrecy: BELOW } : outer
}

/** The sensitivity under a key. The items of a list have the sensitivity of the list, and so has `password.value`. */
export function sensitivityUnder(outer: Sensitivity, key: string): Sensitivity {
  const inherited = key === 'value' ? outer : sensitivityOfKeys(outer)
  const secrecy = Math.max(secrecyOf(key), inherited.secrecy)
  const isInError = namesErrors(key) || (outer.isInError && !ECHOES.includes(key))
  return secrecy === NONE && !isInError ? OPEN : { secrecy, isInError }
}

/** The sensitivity of the value in a pair with this name, if the name is that of a secret. */
export function sensitivityInPair(name: unknown): Sensitivity | undefined {
  const isName = typeof name === 'string' && name.length <= 60 && HINT.test(name) && /^[\w.[\]-]+$/.test(name)
  return isName && secrecyOf(name) !== NONE ? { secrecy: secrecyOf(name), isInError: false } : undefined
}

/** The head of a field in a multipart body. The form-data package keeps it in a list, just before the value. */
export const FORM_PART = /form-data; name="(?<name>[\w.[\]-]{1,60})"\r\n\r\n/

/** A name may stand before its value in a list, as in Node's `rawHeaders`. But `['password', 'email']` lists fields. */
export function sensitivityAfter(name: unknown, item: unknown): Sensitivity | undefined {
  const inForm = typeof name === 'string' && name.endsWith('\r\n\r\n') && FORM_PART.exec(name)?.groups?.name
  if (inForm) return sensitivityInPair(inForm)
  const sensitivity = typeof item === 'string' ? sensitivityInPair(name) : undefined
  return sensitivity && !mixesLettersAndDigits(item as string) ? sensitivityOfKeys(sensitivity) : sensitivity
}

/** A message may quote the password that it refuses: `"hunter2" is too weak`. */
function quotationsIn(message: string): Span[] {
  return Array.from(message.matchAll(/[^\s"'`()]+/g)).flatMap(({ 0: word, index }): Span[] =>
    mixesLettersAndDigits(word) ? [[index, index + word.length, true]] : [],
  )
}

/** The parts of a text that are secret because of where it stands. */
export function secretsBySensitivity(text: string, { secrecy, isInError }: Sensitivity): Span[] {
  if (secrecy === NONE || text === '') return []
  if (secrecy < SECRET) return randomRunsIn(text, secrecy === TOKEN)
  return isMessage(text, isInError) ? quotationsIn(text) : [[0, text.length, secrecy === PASSWORD]]
}

/** Where a text or an object stands in several places, the sensitivity with the highest rank counts. */
export function rankOf({ secrecy, isInError }: Sensitivity): number {
  return secrecy === NONE ? Number(isInError) : 2 * secrecy + Number(!isInError)
}
