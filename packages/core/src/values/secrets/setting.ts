// Whether a text is a secret depends on the names above it. These rules serve for objects, and for data inside a text.
import { HINT, namesCookies, namesErrors, type Secrecy, secrecyOf } from './names.js'
import type { Span } from './spans.js'
import { isFieldName, isMessage, isShortWord, looksLikeToken, mixesLettersAndDigits } from './words.js'

/** What the way down to a place says about the texts there. */
export interface Setting {
  readonly secrecy: Secrecy
  /** The last key is itself the secret's name, as in `password` and not in `token.role`. */
  readonly isDirect?: boolean
  /** Here `password: 'Required'` is a message about the field. */
  readonly isInError?: boolean
  readonly isInCookies?: boolean
  /** The last key says something about the secret, as in `token.type`. A word or a code there is no secret. */
  readonly isAbout?: boolean
}

export const OPEN: Setting = { secrecy: 'none' }

/** The keys of a pair such as `{ name: 'x-api-key', value }` or a validator's `{ path: 'password', value }`. */
export const PAIR_NAMES = ['name', 'key', 'path', 'field', 'param', 'property', 'header', 'loc', 'Name', 'Key']
export const PAIR_VALUES = ['value', 'values', 'input', 'received', 'rejectedValue', 'Value']

/** Below these keys, an error repeats what was sent. */
const ECHOES = [...PAIR_VALUES, 'config', 'request', 'options', 'headers']
const ABOUT_AN_ERROR = /^(?:code|kind|type|rule|name|path|field|param|location)$/
const ABOUT_A_SECRET = /^(?:type|kind|status|reason)$/
const COOKIE_ATTRIBUTE = /^(?:name|key|path|domain|expires|max-?age|same-?site|priority)$/i

/** The setting under a key. The items of a list have the setting of the list. */
export function settingUnder(outer: Setting, key: string): Setting {
  const secrecy = secrecyOf(key)
  const isInError = namesErrors(key) || (outer.isInError && !ECHOES.includes(key))
  if (secrecy === 'none' && outer.secrecy === 'none') return isInError ? { secrecy, isInError } : OPEN
  if (outer.isInCookies && COOKIE_ATTRIBUTE.test(key)) return OPEN
  if (isInError && ABOUT_AN_ERROR.test(key)) return { secrecy: 'mentioned', isInError }
  return {
    secrecy: secrecy === 'none' || outer.secrecy === 'named' ? outer.secrecy : secrecy,
    isDirect: secrecy !== 'none',
    isInError,
    isInCookies: outer.isInCookies || namesCookies(key),
    isAbout: ABOUT_A_SECRET.test(key),
  }
}

/** The setting of the value in a pair with this name, if the name is that of a secret. */
export function settingInPair(name: unknown): Setting | undefined {
  const isName = typeof name === 'string' && HINT.test(name) && /^[\w.[\]-]{1,60}$/.test(name)
  return isName && secrecyOf(name) !== 'none' ? { ...settingUnder(OPEN, name), isInError: false } : undefined
}

/** The head of a field in a multipart body. The form-data package keeps it in a list, just before the value. */
export const FORM_PART = /form-data; name="(?<name>[\w.[\]-]{1,60})"\r\n\r\n/

/** A name may stand before its value in a list, as in Node's `rawHeaders`. But `['password', 'email']` lists fields. */
export function settingAfter(name: unknown, item: unknown): Setting | undefined {
  const inForm = typeof name === 'string' && name.endsWith('\r\n\r\n') && FORM_PART.exec(name)?.groups?.name
  if (inForm) return settingInPair(inForm)
  const setting = typeof item === 'string' && settingInPair(name)
  return setting && !isFieldName(item) && !isShortWord(item) ? setting : undefined
}

/** Whether a key of an object in this setting is itself a secret, as in a table of sessions by their tokens. */
export function isSecretAsKey(key: string, { secrecy, isInCookies }: Setting): boolean {
  return secrecy !== 'none' && !isInCookies && looksLikeToken(key)
}

/** A comma ends a cookie's value only before the next cookie, as `Headers` joins them. */
const COOKIE = /(?<=^|[;,] ?)([^=;,\s]+)=((?:[^;,]|,(?! [^=;,\s]+=))*)/g

function cookieValuesIn(text: string): Span[] {
  return Array.from(text.matchAll(COOKIE)).flatMap(({ 0: cookie, 1: name = '', 2: value, index }): Span[] =>
    value && (index === 0 || !COOKIE_ATTRIBUTE.test(name)) ? [[index + name.length + 1, index + cookie.length]] : [],
  )
}

/** A message may quote the value that it refuses: `"hunter2" is too weak`. */
function quotationsIn(message: string): Span[] {
  return Array.from(message.matchAll(/[^\s"'`()]+/g)).flatMap(({ 0: word, index }): Span[] =>
    mixesLettersAndDigits(word) ? [[index, index + word.length]] : [],
  )
}

/** The parts of a text that are secret because of where it stands. */
export function secretsBySetting(text: string, setting: Setting): Span[] {
  const { secrecy, isDirect, isInError, isInCookies, isAbout } = setting
  if (secrecy === 'none' || text === '' || (secrecy === 'mentioned' && isShortWord(text))) return []
  if (isAbout && (isShortWord(text) || isFieldName(text))) return []
  if (isInCookies && isDirect && /^[^=;,\s]+=[^=]/.test(text)) return cookieValuesIn(text)
  return isInError && isMessage(text) ? quotationsIn(text) : [[0, text.length]]
}
