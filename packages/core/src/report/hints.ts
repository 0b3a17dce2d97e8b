// Hints at a likely mistake in the test. Those that also refuse a negation come from the table of slips.

import type { Problem } from '../engine/failure.js'
import { isIsoDate, isIsoDateTime, isNumeric } from '../values/inspect/formats.js'
import { isPublicName, storedField } from '../values/inspect/keys.js'
import {
  hasFields,
  hasOwn,
  isArray,
  isDate,
  isObject,
  isPlainObject,
  typeNameOf,
} from '../values/inspect/predicates.js'
import { isNearName } from '../values/inspect/similarity.js'
import { describeKey, preview } from '../values/print/describe.js'
import { formatStep } from '../values/print/paths.js'
import { slipsOf } from '../values/slips/table.js'
import { clipMiddle } from '../values/text/text.js'
import { levelsOf, type RawMismatch } from './raw-mismatches.js'

export function hintsOf(mismatch: RawMismatch): string[] {
  const { problem } = mismatch
  const hint =
    slipHint(mismatch) ?? unsetHint(mismatch) ?? structureHint(problem) ?? typeHint(problem) ?? roundingHint(problem)
  return hint ? [hint] : []
}

/** A missing or unexpected key gets no hint here: the match has already put its slip in the problem's notes. */
function slipHint(mismatch: RawMismatch): string | undefined {
  const { kind, value, wants, isUnknown, sought = { wanted: 'content' } } = mismatch.problem
  if (isUnknown || wants === 'Promise' || kind === 'missing-key' || kind === 'unexpected-key') return undefined
  const { subject, entry } = levelsOf(mismatch).findLast(({ entry }) => entry.step !== undefined) ?? {}
  const origin = isObject(subject) ? { holder: subject, key: entry?.step } : undefined
  // `P.json({ id })` would not cure `{ id }` on the text "[1]".
  const slip = slipsOf(value, { ...sought, origin }).find(
    (each) => sought.wanted !== 'fields' || !isArray(each.hidden?.value),
  )
  return slip && `${slip.reason.charAt(0).toUpperCase()}${slip.reason.slice(1)}. ${slip.cure}`
}

/** For `undefined` on a key that is missing, and for `P.absent` on a key that is there and holds `undefined`. */
function unsetHint({ problem, level }: RawMismatch): string | undefined {
  if (problem.kind === 'missing-key' && problem.pattern === undefined && !problem.isUnknown)
    return 'undefined needs the key to be there. To allow a missing key too, write P.optional(undefined).'
  const isAbsent = problem.kind === 'unexpected-key' && problem.pattern !== undefined
  if (!isAbsent || problem.value !== undefined || !level) return undefined
  const { subject, entry } = level
  if (typeof entry.step !== 'string' || !isObject(subject) || hasOwn(subject, entry.step))
    return 'The key is there, and holds undefined. To allow that, write P.optional(undefined).'
  const serialized = 'toJSON' in subject ? `, or P.serialized({ ${describeKey(entry.step)}: P.absent })` : ''
  return `Its class has this key even when it is unset. Write P.optional(undefined)${serialized}.`
}

/** For `{ length: 2 }` on an array, and for a list of one where its item is expected. */
function structureHint({ kind, pattern, value, wants, sought }: Problem): string | undefined {
  if (kind !== 'type') return undefined
  if (isPlainObject(pattern) && hasOwn(pattern, 'length') && (isArray(value) || typeof value === 'string')) {
    const subject = isArray(value) ? 'an array' : 'a string'
    return `An object pattern does not match ${subject}. For its length, write P.size(${preview(pattern.length, 30)}).`
  }
  const wanted =
    wants?.replace(/^(Object|Array)$/, (name) => name.toLowerCase()) ?? (sought?.wanted === 'fields' && 'object')
  return isArray(value) && value.length === 1 && typeNameOf(value[0]) === wanted
    ? 'This is a list of one. To match its item, put [ ] around the pattern.'
    : undefined
}

function typeHint({ wants, value, target }: Problem): string | undefined {
  if (typeof value !== 'string') {
    if (wants === 'string' && isDate(value)) return 'This is a Date, not a string. Write Date to match it.'
    return typeof value === 'number' && target?.value === String(value) ? 'This is a number, not a string.' : undefined
  }
  if (
    (wants === 'number' || wants === 'bigint') &&
    isNumeric(value) &&
    (!target || Number(target.value) === Number(value))
  ) {
    return 'This is a number in a string.'
  }
  if (wants !== 'Date' || !(isIsoDateTime(value) || isIsoDate(value))) return undefined
  return `This is a date in a string, as JSON has them. Write ${isIsoDate(value) ? 'P.isoDate' : 'P.isoDateTime'} to match it.`
}

/** Sums of floats are off by far less than this share of their size, and a wrong sum by far more. */
const ROUNDING = 1e-12

/** For `0.1 + 0.2` against `0.3`, and `0.1 + 0.2 - 0.3` against `0`. Two integers never differ by rounding. */
function roundingHint({ value, target }: Problem): string | undefined {
  const wanted = target?.value
  if (typeof value !== 'number' || typeof wanted !== 'number' || !Number.isFinite(wanted)) return undefined
  const size = Math.abs(wanted) || 1
  const gap = Math.abs(value - wanted)
  if (!(gap <= size * ROUNDING) || (Number.isInteger(value) && Number.isInteger(wanted))) return undefined
  const within = `1e${Math.ceil(Math.log10(size * ROUNDING))}`
  return `They differ only by rounding. Write P.closeTo(${wanted}, { within: ${within} }).`
}

/** What the value has in place of a missing key: one that is spelt nearly the same, or the same one a level down. */
export function meantKeyOf({ problem: { key }, level }: RawMismatch): string | undefined {
  if (!key || !isName(key.wanted)) return undefined
  const { wanted } = key
  const others = key.others().filter(isName)
  const near = others.find((other) => isNearName(String(wanted), String(other)))
  if (near !== undefined) return preview(near, 40)
  const holders = others.filter((other) => {
    const inner = storedField(level?.subject, other)
    return isPublicName(String(other)) && hasFields(inner) && hasOwn(inner, wanted)
  })
  const [holder] = holders
  if (holder === undefined || holders.length > 1) return undefined
  return `${clipMiddle(formatStep(holder) + formatStep(wanted), 50)}, one level down`
}

function isName(key: unknown): key is string | number {
  return typeof key === 'string' || typeof key === 'number'
}
