// Secrets that are known by their own form, wherever they stand. Every expression here runs in linear time.
import type { Span } from './spans.js'

export const URL_PASSWORD = /(:\/\/[^\s:/@"]*:)(?!\d+[?#,;])([^\s/"]+)(?=@)/g

/** What follows "Bearer" in a sentence, or in a challenge such as `Bearer realm="api"`. */
const PROSE = /^[A-Z]?[a-z]{1,19}[.=]?$/

/** Whether it is `user:password` in Base64, and not the second word of "Basic plan". */
function isBasicCredentials(encoded: string): boolean {
  try {
    return /^[ -9;-~]*:/.test(atob(encoded))
  } catch {
    return false
  }
}

/** The first group of an expression leads up to the secret, and the second is the secret. */
const FORMATS: readonly (readonly [expression: RegExp, isSecret?: (found: string) => boolean])[] = [
  [/()(-----BEGIN [A-Z ]{0,20}PRIVATE KEY[\s\S]*?(?:-----END [A-Z ]{0,40}-----|$))/g],
  // A password hash.
  [/()((?:\$(?:2[abxy]?|[1567y])\$|\$?(?:argon2(?:id|i|d)|scrypt|pbkdf2)(?:[_:-][\w:]{1,20})?\$)[\w$./+=,-]{16,})/g],
  // `eyJ` is `{"` in Base64. With three parts or more it is a JWT, and with fewer it may be a page's cursor.
  [
    /()(eyJ[\w-]{8,}(?:\.[\w-]+|\.(?=\.)){0,4}\u2026?)/g,
    (found) => found.split('.').length >= 3 || found.endsWith('…'),
  ],
  [URL_PASSWORD],
  [/\b(basic )([a-z\d+/]{4,}={0,2})/gi, isBasicCredentials],
  [/\b(bearer )([\w.~+/-]{6,}=*)/gi, (found) => !PROSE.test(found)],
]

/** Each format has one of these, and most texts have none. */
const HINT = /[$@]|eyJ|-----|basic |bearer /i

export function secretsByFormat(text: string): Span[] {
  if (!HINT.test(text)) return []
  const spans: Span[] = []
  for (const [expression, isSecret] of FORMATS) {
    const isPassword = expression === URL_PASSWORD
    for (const { 0: whole, 1: lead = '', 2: found = '', index } of text.matchAll(expression))
      if (isSecret?.(found) ?? true) spans.push([index + lead.length, index + whole.length, isPassword])
  }
  return spans
}
