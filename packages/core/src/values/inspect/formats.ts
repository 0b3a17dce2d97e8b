// The string formats, and for a text that one refuses, the rule that it breaks. Every expression runs in linear time.
import { counted, listed } from '../text/text.js'

// A test may stub the global later.
const RealDate = Date

const UUID = /^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/i
const DATE = /^(\d{4})-(\d\d)-(\d\d)$/
const DATE_TIME =
  /^(\d{4}-\d\d-\d\d)T([01]\d|2[0-3]):([0-5]\d):([0-5]\d|60)(?:\.\d+)?(?:Z|([+-])([01]\d|2[0-3]):([0-5]\d))$/i
const LOOSE_DATE_TIME = /^(\d{4}-\d\d-\d\d)([T ])(\d\d:\d\d)(?::(\d\d)(?:\.\d+)?)?( ?[A-Z+-].*)?$/i
const MAX_EMAIL = 254
const MAILBOX_WORD = "[\\p{L}\\p{M}\\p{N}!#$%&'*+/=?^_`{|}~-]+"
const DOMAIN_LABEL = '(?!-)[\\p{L}\\p{M}\\p{N}-]{1,63}(?<!-)'
// The URL parser takes any word before a colon for a scheme, as in `localhost:3000` and `error:timeout`.
const URL_START = /^(?:[a-z][a-z\d+.-]*:\/\/|(?:mailto|tel|sms|urn|data|blob|about):)./i

export function isNumeric(text: string): boolean {
  return /^[+-]?(\d{1,400}(\.\d{0,400})?|\.\d{1,400})(e[+-]?\d{1,3})?$/i.test(text)
}

/** Any version, in either case. */
export function isUuid(text: string): boolean {
  return UUID.test(text)
}

export function whyNotUuid(text: string): string {
  const digits = text.replaceAll('-', '')
  if (/[^\da-f]/i.test(digits)) return 'it has a character other than hex digits and hyphens'
  if (digits.length !== 32) return `it has ${counted(digits.length, 'hex digit')}, not 32`
  return 'its digits are not in groups of 8-4-4-4-12'
}

export function isIsoDate(text: string): boolean {
  const [, year = 0, month = 0, day = 0] = DATE.exec(text)?.map(Number) ?? []
  const isLeapYear = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0)
  const days = [31, isLeapYear ? 29 : 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31][month - 1] ?? 0
  return day >= 1 && day <= days
}

export function whyNotIsoDate(text: string): string {
  const month = DATE.exec(text)?.[2]
  if (month) return Number(month) >= 1 && Number(month) <= 12 ? 'its month has no such day' : 'there is no such month'
  return /^\d{4}-\d\d-\d\d[T ]\d/i.test(text) ? 'it has a time after the date' : 'it is not written as YYYY-MM-DD'
}

export function isIsoDateTime(text: string): boolean {
  const [, date = '', hour, minute, second, sign, offsetHours = 0, offsetMinutes = 0] = DATE_TIME.exec(text) ?? []
  if (!isIsoDate(date)) return false
  if (second !== '60') return true
  // A leap second can only end a month in UTC.
  const offset = (sign === '-' ? -1 : 1) * (Number(offsetHours) * 60 + Number(offsetMinutes))
  const next = new RealDate(RealDate.parse(`${date}T${hour}:${minute}Z`) + (1 - offset) * 60_000)
  return next.toISOString().endsWith('-01T00:00:00.000Z')
}

export function whyNotIsoDateTime(text: string): string {
  if (DATE.test(text)) return 'it has no time'
  const [, date, separator, minutes, seconds, offset] = LOOSE_DATE_TIME.exec(text) ?? []
  if (!date) return 'it is not written as YYYY-MM-DDThh:mm:ss, with Z or an offset'
  if (!isIsoDate(date)) return whyNotIsoDate(date)
  const faults = [
    separator === ' ' && 'a space in place of the T',
    !seconds && 'no seconds',
    !offset && 'no offset, such as Z or +01:00',
    offset && !/^(Z|[+-]\d\d:\d\d)$/i.test(offset) && 'an offset that is not written as Z or +01:00',
  ].filter((fault): fault is string => Boolean(fault))
  if (faults.length > 0) return `it has ${listed(faults, 'and')}`
  if (!DATE_TIME.test(`${date}T${minutes}:${seconds}Z`)) return 'there is no such time of day'
  return DATE_TIME.test(text) ? 'a leap second can only end a month in UTC' : 'there is no such offset'
}

// Built on first use: as a literal, its Unicode classes would add a millisecond to loading every test file.
let email: RegExp | undefined

/** An unquoted mailbox at a domain with a dot. */
export function isEmail(text: string): boolean {
  email ??= new RegExp(`^${MAILBOX_WORD}(?:\\.${MAILBOX_WORD})*@${DOMAIN_LABEL}(?:\\.${DOMAIN_LABEL})+$`, 'u')
  return text.length <= MAX_EMAIL && email.test(text)
}

export function whyNotEmail(text: string): string {
  if (text.length > MAX_EMAIL) return `it is longer than ${MAX_EMAIL} characters`
  if (/\s/.test(text)) return 'it has white space'
  const [mailbox, domain, surplus] = text.split('@')
  if (domain === undefined) return 'it has no @'
  if (surplus !== undefined) return 'it has more than one @'
  if (!mailbox || !domain) return `it has nothing ${mailbox ? 'after' : 'before'} the @`
  if (!isEmail(`${mailbox}@a.b`)) return 'the part before the @ has a stray dot, or a character that is not allowed'
  return domain.includes('.') ? 'its domain is not a valid host name' : 'its domain has no dot'
}

/** An absolute URL as it stands, without the white space that the parser would strip or encode. */
export function isUrl(text: string): boolean {
  if (!URL_START.test(text) || /[\s\p{Cc}]/u.test(text)) return false
  try {
    return Boolean(new URL(text))
  } catch {
    return false
  }
}

export function whyNotUrl(text: string): string {
  if (/[\s\p{Cc}]/u.test(text)) return 'it has white space or a control character'
  if (URL_START.test(text)) return 'its host or port is not valid'
  return URL_START.test(`${text}a`) ? 'it has nothing after the scheme' : 'it has no scheme, such as https://'
}
