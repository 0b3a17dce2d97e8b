// An action of another `type`, or a result with another `status`, has other fields than the pattern asks about.
import { holdingsOf } from '../../values/inspect/contents.js'
import { isPublicName, type Key, storedField } from '../../values/inspect/keys.js'
import { bytesOf, isArray } from '../../values/inspect/predicates.js'
import { describeKey, describePart } from '../../values/print/describe.js'
import { below, type Place } from '../../values/print/paths.js'
import { type Source, wholeInline } from '../../values/print/source.js'
import { clipMiddle, wordsOf } from '../../values/print/text.js'
import { pathOf } from '../value-location.js'
import { asText, isEmpty } from './error-fields.js'
import type { Sections } from './section.js'

const TAG_NAME = /\b(status|state|code|type|typename|kind|tag|action|outcome|ok|success|valid|failed)$/
const [MAX_KEYS, MAX_FIELD, CHARACTERS] = [100, 300, 600]

/** `status`, `exitCode` and `__typename`, but not `statusText`. */
export function isTagName(key: unknown): boolean {
  return typeof key === 'string' && TAG_NAME.test(wordsOf(key))
}

/** Prints the short fields that the pattern does not name, unless the reader has been shown them. */
export function addShortFields(sections: Sections, holder: object, place: Place, named: ReadonlySet<unknown>): void {
  const { keys, entries } = holdingsOf(holder)
  const fields: [Key, Source][] = []
  let room = CHARACTERS
  for (const key of entries ? [] : keys.slice(0, MAX_KEYS)) {
    if (named.has(key) || !isPublicName(key)) continue
    const [value, at] = [storedField(holder, key), below(place, key)]
    if (isBlank(value) || isShown(sections, holder, value, at)) continue
    // A child process has its `stdout` and `stderr` in a list too.
    if (isArray(value) && value.length <= MAX_KEYS && repeatsFields(value, holder, keys)) continue
    const source = describePart(holder, key, key === 'stdout' ? asText(value) : value)
    const length = wholeInline(source, Math.min(room, MAX_FIELD))?.length
    if (length === undefined) continue
    room -= length + String(key).length
    fields.push([key, source])
  }
  if (fields.length === 0) return
  const { block } = sections.add(`Other keys of ${pathOf(place)}:`, CHARACTERS)
  for (const [key, source] of fields) block.value(source, '  ', `${clipMiddle(describeKey(key), 40)}: `, ',', true)
}

/** `0` and `false` say something, where `null` and an empty text or list do not. */
function isBlank(value: unknown): boolean {
  return value !== 0 && value !== false && (bytesOf(value)?.length === 0 || isEmpty(value))
}

function repeatsFields(list: readonly unknown[], holder: object, keys: readonly Key[]): boolean {
  const fields = new Set(keys.slice(0, MAX_KEYS).map((key) => storedField(holder, key)))
  return (
    list.length > 1 &&
    list.every((item) => item === undefined || item === null || (typeof item !== 'number' && fields.has(item)))
  )
}

function isShown(sections: Sections, holder: object, value: unknown, place: Place): boolean {
  return (
    sections.subjects.covers(place) ||
    sections.diff.places.has(place) ||
    sections.diff.values.has(holder) ||
    sections.isRepeat(value)
  )
}
