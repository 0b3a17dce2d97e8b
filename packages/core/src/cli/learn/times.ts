// Finds the times in a value, in the forms that programs commonly give them.
import { isValidDate, timeOf } from '../../values/inspect/predicates.js'

export const DAY = 86_400_000

const MONTHS = 'jan feb mar apr may jun jul aug sep oct nov dec'.split(' ')
const MONTH = `(${MONTHS.join('|')})[a-z]*\\.?`
const monthOf = (name = ''): number => MONTHS.indexOf(name.toLowerCase()) + 1
const dayAt = (year: unknown, month: unknown, day: unknown): number =>
  Number(month) > 12 || Number(day) > 31 ? Number.NaN : Date.UTC(Number(year), Number(month) - 1, Number(day), 12)

/** A count since 1970 may be of seconds, milliseconds, microseconds or nanoseconds. */
const fromEpoch = (count: number): number[] => [count * 1e3, count, count / 1e3, count / 1e6]

const FORMS: readonly (readonly [RegExp, (parts: string[]) => number[]])[] = [
  [/(?<!\d)(\d{4})([-/._])(\d\d?)\2(\d\d?)(?!\d)/g, ([year, , month, day]) => [dayAt(year, month, day)]],
  [/(?<!\d)(\d{4})(\d\d)(\d\d)(?:\d{4}|\d{6})?(?!\d)/g, ([year, month, day]) => [dayAt(year, month, day)]],
  [/^(\d{4})-(\d\d)$/g, ([year, month]) => [dayAt(year, month, 15)]],
  [
    /(?<![\d.])(\d\d?)([-/.])(\d\d?)\2(\d{4}|\d\d)(?!\d)/g,
    ([first, , second, year = '']) => [
      dayAt(year.padStart(4, '20'), first, second),
      dayAt(year.padStart(4, '20'), second, first),
    ],
  ],
  [
    new RegExp(`\\b(\\d\\d?)[ /-]${MONTH}[ /-](\\d{4})`, 'gi'),
    ([day, month, year]) => [dayAt(year, monthOf(month), day)],
  ],
  [
    new RegExp(`\\b${MONTH} (?:(\\d\\d?)(?:st|nd|rd|th)?,? )?(\\d{4})`, 'gi'),
    ([month, day = '15', year]) => [dayAt(year, monthOf(month), day)],
  ],
  [/(?<!\d)(\d{10,19})(?!\d)/g, ([count]) => fromEpoch(Number(count))],
]

const TIME_WORD = `\\d+|\\b(?:${MONTHS.join('|')}|mon|tue|wed|thu|fri|sat|sun)[a-z]*|(?<=\\d)(?:t|z|st|nd|rd|th)(?![a-z])|[ap]m\\b|gmt|utc|\\([a-z ]{1,40} time\\)`

/** A run of the numbers and words that a date is written with, such as `Mon, 17 May 2031 10:30:00 GMT`. */
export const TIME_PHRASES = new RegExp(`(?:${TIME_WORD})(?:(?: at |[\\s,:./+_-]{0,3})(?:${TIME_WORD})){0,24}`, 'gi')

/** Each time that the value could stand for or mention, in milliseconds. */
export function timesIn(value: unknown): number[] {
  if (isValidDate(value)) return [timeOf(value)]
  if (typeof value === 'number' || typeof value === 'bigint')
    return [...fromEpoch(Number(value)), ...timesIn(`${value}`)]
  if (typeof value !== 'string' || !/\d/.test(value)) return []
  return FORMS.flatMap(([form, read]) => [...value.matchAll(form)].flatMap((match) => read(match.slice(1))))
}

/** The moment that a whole value names, in milliseconds, or else NaN. Of the units of a count, it takes the likeliest. */
export function instantOf(value: unknown): number {
  if (isValidDate(value)) return timeOf(value)
  if (!/^\d{10,19}$/.test(String(value))) return typeof value === 'string' ? Date.parse(value) : Number.NaN
  const distance = (time: number): number => Math.abs(time - Date.now())
  return fromEpoch(Number(value)).sort((left, right) => distance(left) - distance(right))[0] as number
}

/** Whether the value is a time of day, here or in UTC, within a minute of the span. */
export function isTimeOfDayIn(value: unknown, from: number, to: number): boolean {
  const [, hour, minute, half] =
    (typeof value === 'string' && /^(\d\d?):(\d\d)(?::\d\d)?\s?([ap]m)?$/i.exec(value)) || []
  const hours = half ? (Number(hour) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hour)
  const time = (hours * 60 + Number(minute)) * 60_000
  return [0, new Date(to).getTimezoneOffset() * 60_000].some(
    (offset) => (((time + offset - from + 120_000) % DAY) + DAY) % DAY <= to - from + 180_000,
  )
}
