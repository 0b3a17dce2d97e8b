// Tells the words that people write from the texts that are made to be secret.
import { once } from '../print/once.js'

/** Built on first use: as a literal, its Unicode classes would slow the loading of every test file. */
const unicode = (source: string): (() => RegExp) => once(() => new RegExp(source, 'u'))

const WORD = /^(?=.{1,12}$)(?:[A-Z]?[a-z]+|[A-Z]+)(?:[_-](?:[a-z]+|[A-Z]+))*$/
const FIELD_NAME = /^(?=.{1,30}$)[a-z]{1,12}(?:[A-Z_-][a-z]{1,12})*$/
const DATE_OR_ADDRESS = /^(?:\d{4}-\d\d-\d\d[\dT:.+Z-]{0,25}|[\w.+-]{1,64}@[a-z\d-]{1,64}(?:\.[a-z]{2,12}){1,3})$/
const DEFAULT_PASSWORD = /^(?:password|postgres)$/i

/** `access`, `Bearer` or `not_found`. */
export function isShortWord(text: string): boolean {
  return WORD.test(text)
}

/** `email` or `confirmPassword`. */
export function isFieldName(text: string): boolean {
  return FIELD_NAME.test(text)
}

/** A role, a date or an email address, which a token's claims often share with the data around them. */
export function isCommonplace(text: string): boolean {
  return isShortWord(text) || DATE_OR_ADDRESS.test(text)
}

/** Whether a secret can be recognised inside another text. `hunter2` can, and `secret` or `password` cannot. */
export function isDistinctive(secret: string): boolean {
  return secret.length >= (isShortWord(secret) ? 8 : 6) && !DEFAULT_PASSWORD.test(secret)
}

/** `a81f03c2`, as opposed to a word, a field's name or a sentence. */
export function looksLikeToken(text: string): boolean {
  return text.length >= 8 && !/\s/.test(text) && /[^a-z_-]/i.test(text)
}

const MIXED = unicode(String.raw`\d\p{L}|\p{L}\d`)

export function mixesLettersAndDigits(text: string): boolean {
  return MIXED().test(text)
}

const COMPLAINT =
  /(?<![a-z])(?:required|(?:in)?valid|incorrect|wrong|missing|blank|empty|taken|expired|revoked|weak|mismatch|(?:min|max)(?:imum|_?length)|(?<=\.)(?:min|max)$|too|must|should|cannot|can't|not|is|has|needs|least)(?![a-z])/i
/** A capital, or a letter outside ASCII, tells a sentence in any language from `correct horse battery staple`. */
const SENTENCE = unicode(
  String.raw`^(?=.*\p{L} \p{L}).*(?:(?<!\S)\p{Lu}\p{Ll}[\p{Ll} ]|(?![a-z])\p{Ll}\p{Ll})|\p{Lo}{4}`,
)
const MAX_MESSAGE = 500

/** Whether a validator could have said this of a field: `Required`, `too_short` or `must contain a digit`. */
export function isMessage(text: string): boolean {
  if (text.length > MAX_MESSAGE || /^(?:basic|bearer) \S+$/i.test(text)) return false
  return COMPLAINT.test(text) ? /^[a-z_.]+$/i.test(text) || text.includes(' ') : SENTENCE().test(text)
}
