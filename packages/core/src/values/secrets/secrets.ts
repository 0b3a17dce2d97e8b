// What counts as a secret, for both reports and `patma write`. Every expression here runs in linear time.

import { bytesOf } from '../inspect/predicates.js'
import { wordsOf } from '../print/text.js'

export const MASK = '[secret]'

// These three are tested on a name's words, in lower case with spaces between: `x api key`.
const SECRET_NAME =
  /passw(?:or)?d(?!less)|passphrase|(?:token|secret|authorization|cookie)s?\b|(?:api|secret|private|access|signing|encryption) ?keys?\b/
/** In the environment, unlike in data, `STRIPE_KEY` and `DB_PASS` are nearly always secrets. */
const SECRET_VARIABLE = /keys?\b|\bpass\b| pwd\b/
/** `token_type` and `passwordChangedAt` describe a secret, and do not hold it. */
const DESCRIPTION = / (?:type|name|at|in|count|length|domain)$/

/** A shorter value, or one of these defaults, turns up in ordinary text too often to be told from it. */
const MIN_VARIABLE_LENGTH = 8
const DEFAULT_PASSWORDS = ['password', 'postgres']

const PRIVATE_KEY = /-----BEGIN [A-Z ]{0,20}PRIVATE KEY[\s\S]*?(?:-----END [A-Z ]{0,40}-----|$)/g
const PASSWORD_HASH =
  /(?:\$(?:2[abxy]?|[1567y])\$|\$?(?:argon2(?:id|i|d)|scrypt|pbkdf2)(?:[_:-][\w:]{1,20})?\$)[\w$./+=,-]{16,}/g
/** `eyJ` is `{"` in Base64. With three parts or more it is a JWT, and with fewer it may be a page's cursor. */
const ENCODED_JSON = /eyJ[\w-]{8,}(?:\.[\w-]+|\.(?=\.)){0,4}/g
const URL_PASSWORD = /(:\/\/[^\s:/@"]*:)(?!\d+[?#,;])([^\s/"]+)(?=@)/g
const BASIC = /\b(basic )([a-z\d+/]{4,}={0,2})/gi
const BEARER = /\b(bearer )([\w.~+/-]{6,}=*)/gi
/** What follows "Bearer" in a sentence, or in a challenge such as `Bearer realm="api"`. */
const PROSE = /^[A-Z]?[a-z]{1,19}[.=]?$/
const HEADER_LINE = /^((?:(?:proxy-)?authorization|(?:set-)?cookie|x-api-key): ?)\S.*/gim

/** A name, and what leads to its value. A colon counts only before a quote, as "Invalid token: expired" is prose. */
const ASSIGNMENT = /(?<![\w-])([\w-]+)(?:\\?["']? ?[:=] ?\[?(\\"|["'])|=(?!=))/g
/** The value of an assignment, by its opening quote. `\"` opens a text in JSON that is itself inside JSON. */
const ASSIGNED: Readonly<Record<string, RegExp>> = {
  '"': /(?:[^"\\]|\\.)+/y,
  "'": /(?:[^'\\]|\\.)+/y,
  '\\"': /(?:[^"\\]|\\[^"])+/y,
  '': /[^\s&;"'<>]+/y,
}

/** Keys are short, so longer bytes are not also searched in hexadecimal and Base64. */
const MAX_KEY_BYTES = 256

/** Whether a field, header or parameter of this name holds a secret: `passwordHash`, `set-cookie`, `API_KEY`. */
export function isSecretKey(key: unknown): boolean {
  const words = typeof key === 'string' ? wordsOf(key) : ''
  return SECRET_NAME.test(words) && !DESCRIPTION.test(words)
}

function isSecretVariable(name: string): boolean {
  const words = wordsOf(name)
  return (SECRET_NAME.test(words) || SECRET_VARIABLE.test(words)) && !DESCRIPTION.test(words)
}

/** The values of the variables that are named as secrets, and the passwords in the URLs of all others. */
export function secretsInEnvironment(variables: object = globalThis.process?.env ?? {}): string[] {
  const secrets = Object.entries(variables).flatMap(([name, value]) => {
    if (typeof value !== 'string') return []
    return isSecretVariable(name) ? value : [...value.matchAll(URL_PASSWORD)].map(([, , password = '']) => password)
  })
  return secrets.filter((secret) => secret.length >= MIN_VARIABLE_LENGTH && !DEFAULT_PASSWORDS.includes(secret))
}

function maskKnown(text: string, known: readonly string[]): string {
  const inUrl = (secret: string): string => encodeURIComponent(secret.replace(/\p{Cs}/gu, '\ufffd'))
  const spellings = known.flatMap((secret) => [secret, JSON.stringify(secret).slice(1, -1), inUrl(secret)])
  // The longest goes first, as one secret may hold another.
  spellings.sort((left, right) => right.length - left.length)
  return spellings.reduce((masked, secret) => masked.replaceAll(secret, MASK), text)
}

function maskAssignments(text: string): string {
  let masked = ''
  let copiedUpTo = 0
  for (const { 0: start, 1: name, 2: quote = '', index } of text.matchAll(ASSIGNMENT)) {
    if (index < copiedUpTo || !isSecretKey(name)) continue
    const value = ASSIGNED[quote] as RegExp
    value.lastIndex = index + start.length
    if (!value.test(text)) continue
    masked += text.slice(copiedUpTo, index) + start + MASK
    copiedUpTo = value.lastIndex
  }
  return masked + text.slice(copiedUpTo)
}

/** Whether it is `user:password` in Base64, and not the second word of "Basic plan". */
function isBasicCredentials(encoded: string): boolean {
  try {
    return /^[ -9;-~]*:/.test(atob(encoded))
  } catch {
    return false
  }
}

/**
 * The text with each secret part replaced by `[secret]`. Mask a text before it is cut or escaped.
 * Pass `known` to read the environment once for many texts, or to use the secrets of another process.
 */
export function maskSecrets(text: string, known: readonly string[] = secretsInEnvironment()): string {
  // Known secrets go first, as one may hold a character at which the expressions stop.
  const masked = maskKnown(text, known)
    .replace(PRIVATE_KEY, MASK)
    .replace(PASSWORD_HASH, MASK)
    .replace(ENCODED_JSON, (found) => (found.split('.').length >= 3 ? MASK : found))
    .replace(URL_PASSWORD, `$1${MASK}`)
    .replace(BASIC, (found, scheme, credentials) => (isBasicCredentials(credentials) ? scheme + MASK : found))
    .replace(BEARER, (found, scheme, credentials) => (PROSE.test(credentials) ? found : scheme + MASK))
    .replace(HEADER_LINE, `$1${MASK}`)
  return maskAssignments(masked)
}

/** The texts that a secret could have been before it became these bytes. A text is itself. */
function textsIn(bytes: Uint8Array | string): string[] {
  if (typeof bytes === 'string') return [bytes]
  const text = Array.from(bytes, (byte) => String.fromCharCode(byte)).join('')
  if (bytes.length > MAX_KEY_BYTES) return [text]
  const hex = Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('')
  const base64 = btoa(text)
  return [text, hex, hex.toUpperCase(), base64, base64.replaceAll('+', '-').replaceAll('/', '_')]
}

/** Whether a text or bytes are a secret or hold one. For an item of a list, `key` is the key of the list. */
export function isSecret(value: unknown, key?: unknown, known?: readonly string[]): boolean {
  const content = typeof value === 'string' ? value : bytesOf(value)
  if (!content?.length) return false
  // A text under `key` is often a name, but bytes there are a cipher's key.
  if (isSecretKey(key) || (typeof content !== 'string' && typeof key === 'string' && isSecretVariable(key))) return true
  return textsIn(content).some((text) => maskSecrets(text, known) !== text)
}

/** Those of the known secrets that a text or bytes hold. */
export function knownSecretsIn(value: unknown, known: readonly string[]): string[] {
  const texts = textsIn(typeof value === 'string' ? value : (bytesOf(value) ?? ''))
  return known.filter((secret) => texts.some((text) => maskKnown(text, [secret]) !== text))
}
