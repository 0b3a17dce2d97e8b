// Tells ordinary words and validators' messages from passwords.
import { once } from '../text/once.js'

const WORD = /^(?=.{1,12}$)(?:[A-Z]?[a-z]+|[A-Z]+)(?:[_-](?:[a-z]+|[A-Z]+))*$/
const FIELD_NAME = /^(?=.{1,30}$)[a-z]{1,12}(?:[A-Z_-][a-z]{1,12})*$/
const DEFAULT_PASSWORD = /^(?:password|postgres)$/i

/** `access`, `Bearer` or `not_found`. */
export function isShortWord(text: string): boolean {
  return WORD.test(text)
}

/** `email` or `confirmPassword`. */
export function isFieldName(text: string): boolean {
  return FIELD_NAME.test(text)
}

/** Whether a secret can be recognised inside another text. `hunter2` can, and `secret` or `password` cannot. */
export function isDistinctive(secret: string): boolean {
  return secret.length >= (isShortWord(secret) ? 8 : 6) && !DEFAULT_PASSWORD.test(secret)
}

export function mixesLettersAndDigits(text: string): boolean {
  return /\d[a-z]|[a-z]\d/i.test(text)
}

/** Words that a validator uses, and that nobody puts in a password. */
const COMPLAINT = /(?<![a-z])(?:required|invalid|must|should|cannot|at least|not match|too[ _][a-z]+)(?![a-z])/i
/** In an error, far less is enough. A capital, or a letter outside ASCII, tells a sentence from `correct horse`. */
const IN_AN_ERROR =
  /(?<![a-z])(?:valid|incorrect|wrong|missing|blank|empty|taken|expired|weak|mismatch|(?:min|max)(?:imum|_?length)|(?<=\.)(?:min|max)$|not|is|has|needs)(?![a-z])/i
const SENTENCE = once(
  // As a literal, its Unicode classes would slow the loading of every test file.
  () => /^(?=.*\p{L} \p{L}).*(?:(?<!\S)\p{Lu}\p{Ll}[\p{Ll} ]|(?![a-z])\p{Ll}\p{Ll})|\p{Lo}{4}/u,
)
const MAX_MESSAGE = 500

/** Whether a validator could have said this of a password: `Required`, `too_short` or `must contain a digit`. */
export function isMessage(text: string, isInError: boolean): boolean {
  if (text.length > MAX_MESSAGE) return false
  if (COMPLAINT.test(text) || (isInError && IN_AN_ERROR.test(text))) return /^[a-z_.]+$| /i.test(text)
  return isInError && SENTENCE().test(text)
}
