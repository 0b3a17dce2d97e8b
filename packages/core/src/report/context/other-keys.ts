// A key that is missing has often been renamed, so the report shows the keys that the pattern does not name.

import { decide } from '../../engine/decide.js'
import { Run } from '../../engine/run.js'
import { compile } from '../../patterns/compile.js'
import { holdingsOf } from '../../values/inspect/contents.js'
import { type Key, ownKeys, storedField } from '../../values/inspect/keys.js'
import { isArray, isDate, isPlainObject, isPrimitive } from '../../values/inspect/predicates.js'
import { areOfOneSeries, commonPrefixLength, commonSuffixLength } from '../../values/inspect/similarity.js'
import { describeField, describeKey, preview } from '../../values/print/describe.js'
import { below, type Place } from '../../values/print/paths.js'
import { safely } from '../../values/print/safely.js'
import { inline, type Source } from '../../values/print/source.js'
import { clipMiddle, counted, listed } from '../../values/print/text.js'
import type { Finding } from '../findings.js'
import { meantKeyOf } from '../hints.js'
import { pathOf } from '../value-location.js'
import type { Sections } from './section.js'

const [MAX_TRIED, MAX_SHOWN, MAX_RENAMES] = [200, 40, 3]
const VALUE_WIDTH = 70

/** `missing` has the findings for the keys that the holder lacks. */
export function addOtherKeys(sections: Sections, holder: object, place: Place, missing: readonly Finding[]): void {
  const { entries, keys: fields } = holdingsOf(holder)
  const printed = new Set<unknown>(entries?.keys() ?? fields)
  const all = (missing[0]?.problem.key?.others() ?? []).filter((key) => printed.has(key))
  const others = all.slice(0, MAX_TRIED)
  const read = (key: unknown): unknown => (entries ? entries.get(key as Key) : storedField(holder, key as Key))
  const renames = missing.slice(0, MAX_RENAMES).flatMap((finding) => {
    const { key, pattern } = finding.problem
    const fitting = others.filter(
      (other) => mayBeRenamed(key?.wanted, other, read(other)) && safelyMatches(pattern, read(other)),
    )
    const likeness = (other: unknown): number => sharedLetters(key?.wanted, other)
    return fitting.length > 0 ? { finding, fitting: fitting.sort((a, b) => likeness(b) - likeness(a)) } : []
  })
  // Under `P.exact` the diff has a line for each key that the pattern does not name.
  const inDiff = new Set<unknown>(missing[0]?.level?.outline.entries.map(({ step }) => step))
  const isShown = sections.printed.covers(place) || sections.isInDiff(holder, place)
  const keys = [...new Set([...renames.flatMap(({ fitting }) => fitting), ...others])].filter(
    (key) => !isShown && !inDiff.has(key) && (entries || !sections.printed.covers(below(place, key as Key))),
  )
  if (keys.length > 0) {
    const { block } = sections.add(`Keys of ${pathOf(place)} that the pattern does not name:`, 1000)
    for (const key of keys.slice(0, MAX_SHOWN)) {
      const label = entries === holder ? `${preview(key, 40)} => ` : `${describeKey(key as Key)}: `
      const source = describeField(holder, key, entries)
      block.value(brief(source), '  ', clipMiddle(label, 45), ',', keys.length > 8)
    }
    const rest = keys.length - MAX_SHOWN + all.length - others.length
    if (rest > 0) block.line(`… ${counted(rest, 'more key')}`)
    block.isCut ||= rest > 0
  }
  for (const { finding, fitting } of renames) {
    // The diff has made its own guess, from the spelling.
    if (meantKeyOf(finding)) continue
    const names = fitting.map((key) => preview(key, 30))
    // A pattern that many keys fit, such as `String`, tells nothing.
    if (names.length <= 2)
      sections.add(
        `Was ${preview(finding.problem.key?.wanted, 30)} renamed to ${listed(names, 'or')}? Its value fits.`,
        0,
      )
  }
}

/** One large object must not take the room of the keys after it. */
function brief(source: Source): Source {
  return typeof source === 'object' && 'items' in source ? inline(source, VALUE_WIDTH) : source
}

/** Any flag fits `true` by chance, so its name has to be like the old one too. */
function mayBeRenamed(wanted: unknown, other: unknown, value: unknown): boolean {
  if (typeof wanted === 'string' && typeof other === 'string' && areOfOneSeries(wanted, other)) return false
  return (!!value && value !== true) || sharedLetters(wanted, other) >= 3
}

function sharedLetters(wanted: unknown, other: unknown): number {
  const [left = '', right = ''] = [wanted, other].map((key) => (typeof key === 'string' ? key.toLowerCase() : ''))
  return Math.max(commonPrefixLength(left, right), commonSuffixLength(left, right, 0))
}

function safelyMatches(pattern: unknown, value: unknown): boolean {
  return value !== undefined && isSmallData(value) && !!safely(() => decide(compile(pattern), value, new Run()))
}

/** Only plain data is tried as a new name. Matching anything else could run a getter, or use up an iterator. */
function isSmallData(value: unknown): boolean {
  const queue = [value]
  for (const each of queue) {
    if (isPrimitive(each) || isDate(each)) continue
    if (!isPlainObject(each) && !(isArray(each) && each.length <= 1000)) return false
    for (const key of ownKeys(each)) {
      const field = Object.getOwnPropertyDescriptor(each, key)
      if (!field || field.get || queue.push(field.value) > 1000) return false
    }
  }
  return true
}
