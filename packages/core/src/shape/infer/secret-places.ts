// Secrets that are known by where they are in a value, and not by their own text.
import type { Place, Step } from '../../values/print/paths.js'
import { isSecret, isSecretKey } from '../../values/secrets/secrets.js'

const MIN_TOKEN_LENGTH = 8

const keyOf = (step: Step | undefined): unknown => (typeof step === 'object' ? step.mapKey : step)

/** At any depth, as in `{ tokens: { refresh: … } }`. */
export function isUnderSecretKey(place: Place | undefined): boolean {
  for (let at = place; at; at = at.parent) if (isSecretKey(keyOf(at.step))) return true
  return false
}

/** Whether the text could be a token, as opposed to a word, a field's name or a sentence. */
export function looksLikeToken(text: unknown): text is string {
  return typeof text === 'string' && text.length >= MIN_TOKEN_LENGTH && !/\s/.test(text) && /[^a-z_-]/i.test(text)
}

/** Whether a key of the object or Map at `holder` is itself a secret, as in a table of sessions by their tokens. */
export function isSecretUsedAsKey(key: unknown, holder: Place | undefined, known: readonly string[]): boolean {
  if (typeof key !== 'string' || key.length < MIN_TOKEN_LENGTH) return false
  return isSecret(key, undefined, known) || (looksLikeToken(key) && isUnderSecretKey(holder))
}
