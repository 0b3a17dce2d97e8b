// The string formats. Every expression here runs in linear time.

// A test may stub the global later.
const RealDate = Date

const UUID = /^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/i
const DATE = /^(\d{4})-(\d\d)-(\d\d)$/
const DATE_TIME =
  /^(\d{4}-\d\d-\d\d)T([01]\d|2[0-3]):([0-5]\d):([0-5]\d|60)(?:\.\d+)?(?:Z|([+-])([01]\d|2[0-3]):([0-5]\d))$/i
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

export function isIsoDate(text: string): boolean {
  const [, year = 0, month = 0, day = 0] = DATE.exec(text)?.map(Number) ?? []
  const isLeapYear = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0)
  const days = [31, isLeapYear ? 29 : 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31][month - 1] ?? 0
  return day >= 1 && day <= days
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

// Built on first use: as a literal, its Unicode classes would add a millisecond to loading every test file.
let email: RegExp | undefined

/** An unquoted mailbox at a domain with a dot. */
export function isEmail(text: string): boolean {
  email ??= new RegExp(`^${MAILBOX_WORD}(?:\\.${MAILBOX_WORD})*@${DOMAIN_LABEL}(?:\\.${DOMAIN_LABEL})+$`, 'u')
  return text.length <= 254 && email.test(text)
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
