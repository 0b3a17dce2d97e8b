// What the name of a field, a header, a parameter or an environment variable says about the text under it.
import { wordsOf } from '../text/text.js'

/** How much of a text is masked. Each level masks all that the one before it does. */
export type Secrecy = number
export const NONE = 0
/** Its random parts: under `auth`, under `token_use`, and at any depth below a secret's name. */
export const BELOW = 1
/** Also what only may be random: right under `access_token` or `cookie`. */
export const TOKEN = 2
/** All of it: right under `client_secret`. */
export const SECRET = 3
/** The same, and no clue shows how it starts. */
export const PASSWORD = 4

/** The name of every secret has one of these, so most names and texts need no closer look. */
export const HINT = /pass|pwd|token|secret|auth|cookie|key|credential/i

// The rest are tested on a name's words, in lower case with spaces between: `x api key`.
const PASSWORDS = 'passw(?:or)?ds?|passphrases?|\\bpass|\\bpwd'
const TOKENS = '(?:token|authorization|cookie)s?|(?:api|private|access|signing|encryption) ?keys?'
const ending = (words: string): RegExp =>
  new RegExp(`(?:${words})(?: (?:hash|digest|salt|value|confirm\\w*|repeat|again|plain\\w*|header|key))?$`)
/** `token_type` and `passwordChangedAt` describe a secret, and do not hold it. */
const DESCRIPTION = / (?:type|name|at|in|count|length|domain|endpoint)$/
const LEVELS: readonly (readonly [RegExp, Secrecy])[] = [
  [DESCRIPTION, NONE],
  [ending(PASSWORDS), PASSWORD],
  [ending('secrets?|secret ?(?:access )?keys?'), SECRET],
  [ending(TOKENS), TOKEN],
  [new RegExp(`passw(?:or)?d(?!less)|passphrase|(?:secrets?|${TOKENS})\\b|\\b(?:auth|credentials?)$`), BELOW],
]

export function secrecyOf(name: string): Secrecy {
  if (!HINT.test(name)) return NONE
  const words = wordsOf(name)
  return LEVELS.find(([expression]) => expression.test(words))?.[1] ?? NONE
}

/** A text under `sortKey` is a name. But `STRIPE_KEY` in the environment is a secret, and so are random bytes under `key`. */
export function namesKey(name: string): boolean {
  const words = HINT.test(name) ? wordsOf(name) : ''
  return /keys?\b|\bpass\b/.test(words) && !DESCRIPTION.test(words)
}

/** `errors`, `fieldErrors` and `issues`, below which `password` says what a message is about. */
export function namesErrors(name: string): boolean {
  return /(?:^err|errors?|issues|violations|failures|validations?)$/i.test(name)
}
