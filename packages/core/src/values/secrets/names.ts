// What the name of a field, a header, a parameter or an environment variable says about its value.
import { wordsOf } from '../print/text.js'

/** `passwordHash` names a secret. `token_use` only mentions one, and may hold either a secret or a word. */
export type Secrecy = 'none' | 'mentioned' | 'named'

/** The name of every secret has one of these, so most names and texts need no closer look. */
export const HINT = /pass|pwd|token|secret|auth|cookie|key|credential/i

// The rest are tested on a name's words, in lower case with spaces between: `x api key`.
const SECRET =
  /passw(?:or)?d(?!less)s?|passphrases?|(?:token|secret|authorization|cookie)s?\b|(?:api|secret|private|access|signing|encryption) ?keys?\b/
const NAMED = new RegExp(
  `(?:${SECRET.source}|^pass|\\bpwd)(?: (?:hash|digest|salt|value|confirm\\w*|plain\\w*|header|key))?$`,
)
const MENTIONED = new RegExp(`${SECRET.source}|\\b(?:auth|credentials?|pass)$`)
/** `token_type` and `passwordChangedAt` describe a secret, and do not hold it. */
const DESCRIPTION = / (?:type|name|at|in|count|length|domain)$/

export function secrecyOf(name: string): Secrecy {
  if (!HINT.test(name)) return 'none'
  const words = wordsOf(name)
  if (DESCRIPTION.test(words)) return 'none'
  return NAMED.test(words) ? 'named' : MENTIONED.test(words) ? 'mentioned' : 'none'
}

/** A text under `sortKey` is a name. But `STRIPE_KEY` in the environment is a secret, and so are bytes under `key`. */
export function namesKey(name: string): boolean {
  const words = HINT.test(name) ? wordsOf(name) : ''
  return /keys?\b|\bpass\b/.test(words) && !DESCRIPTION.test(words)
}

export function namesCookies(name: string): boolean {
  return /cookies?$/i.test(name)
}

/** `errors`, `fieldErrors` and `issues`, below which `password` says what a message is about. */
export function namesErrors(name: string): boolean {
  return /(?:^err|errors?|issues|violations|failures|validations?)$/i.test(name)
}
