// The Set-Cookie header that Express makes of `response.cookie(name, value, options)`.
import { type Fields, isObject } from '../inspect/predicates.js'

const capitalized = (word: unknown): string => String(word).replace(/^./, (first) => first.toUpperCase())

/** The value is left as the handler gave it, and not URL-encoded, so that a search finds what is in it. */
export function setCookieHeader(name: string, value: unknown, options: Fields): string {
  const { maxAge, domain, path, httpOnly, secure, partitioned, priority, sameSite } = options
  const hasAge = maxAge !== undefined && maxAge !== null
  const expires = hasAge ? Date.now() + Number(maxAge) : options.expires
  return [
    `${name}=${isObject(value) ? `j:${JSON.stringify(value)}` : String(value)}`,
    hasAge && `Max-Age=${Math.floor(Number(maxAge) / 1000)}`,
    domain && `Domain=${domain}`,
    path && `Path=${path}`,
    expires && `Expires=${new Date(expires as number).toUTCString()}`,
    httpOnly && 'HttpOnly',
    secure && 'Secure',
    partitioned && 'Partitioned',
    priority && `Priority=${capitalized(priority)}`,
    sameSite && `SameSite=${sameSite === true ? 'Strict' : capitalized(sameSite)}`,
  ]
    .filter(Boolean)
    .join('; ')
}
