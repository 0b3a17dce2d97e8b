// Says in a few words how two strings differ, where printing both would not show it.
import { commonPrefixLength } from '../values/inspect/similarity.js'
import { inline } from '../values/print/source.js'
import { escapeCharacter, formatNumber } from '../values/print/text.js'

/** A reader cannot compare longer strings at a glance, so the report says where they differ. */
export const LONG_STRING = 60
const LEAD = 20
const MAX_NORMALISED = 1_000_000

const INVISIBLE: readonly (readonly [normalise: (text: string) => string, difference: string])[] = [
  [(text) => text.replaceAll('\r\n', '\n'), 'line endings (\\r\\n and \\n)'],
  [(text) => text.trimEnd(), 'trailing white space'],
  [(text) => text.trim(), 'white space at the ends'],
  [(text) => text.replace(/\p{Zs}/gu, ' '), 'the kind of space, such as a non-breaking one'],
  [(text) => text.replace(/[\p{Cf}\p{DI}]/gu, ''), 'zero-width characters'],
  [(text) => text.replace(/\s+/g, ''), 'white space'],
]

export function stringDifference(expected: unknown, actual: unknown): string | undefined {
  if (typeof expected !== 'string' || typeof actual !== 'string' || expected === actual) return undefined
  const offset = startOfCharacter(expected, commonPrefixLength(expected, actual))
  const position = `they first differ at index ${formatNumber(offset)}`
  if (Math.max(expected.length, actual.length) > MAX_NORMALISED) return position
  if (expected.normalize() === actual.normalize()) {
    const [wanted, found] = [expected, actual].map((text) => spellOut(text, offset))
    return `they differ only in Unicode normal form: ${wanted} and ${found}`
  }
  const invisible = INVISIBLE.find(([normalise]) => normalise(expected) === normalise(actual))
  if (invisible) return `they differ only in ${invisible[1]}`
  return offset > 0 && Math.max(expected.length, actual.length) > LONG_STRING ? position : undefined
}

/** Steps back from inside a surrogate pair. */
function startOfCharacter(text: string, offset: number): number {
  return offset > 0 && /[\ud800-\udbff]/.test(text.charAt(offset - 1)) ? offset - 1 : offset
}

/** A character and its combining marks, as escapes. */
function spellOut(text: string, offset: number): string {
  const [cluster = ''] = /^.\p{M}{0,4}/su.exec(text.slice(offset, offset + 12)) ?? []
  return `"${cluster.replace(/[^\w]/gu, escapeCharacter)}"`
}

/** Both strings from a little before they differ, if their beginnings would look the same. */
export function stringExcerpts(expected: unknown, actual: unknown): readonly [string, string] | undefined {
  if (typeof expected !== 'string' || typeof actual !== 'string') return undefined
  const offset = commonPrefixLength(expected, actual)
  if (offset < 2 * LEAD || Math.max(expected.length, actual.length) <= LONG_STRING) return undefined
  const start = startOfCharacter(expected, offset - LEAD)
  const excerpt = (text: string): string =>
    `"…${inline({ quoted: text.slice(start, start + 200) }, LONG_STRING - 1).slice(1)}`
  return [excerpt(expected), excerpt(actual)]
}

/** The index up to which the `-` and `+` lines show two long strings that first differ at `offset`. */
export function printedEnd(offset: number, width: number): number {
  return (offset < 2 * LEAD ? width : offset - LEAD + LONG_STRING) - 2
}
