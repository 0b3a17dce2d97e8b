// Values that hold the thing in another form. `hidden` is that thing, and a pass is refused only if it would match.

import { classNameOf, isError, isOfWebClass } from '../inspect/classes.js'
import { decode, jsonIn, textIn } from '../inspect/decode.js'
import { embeddedJsonIn } from '../inspect/embedded-json.js'
import { layersOf } from '../inspect/escapes.js'
import { isIsoDate, isIsoDateTime, isNumeric } from '../inspect/formats.js'
import {
  bytesOf,
  type Fields,
  hasMethods,
  isArray,
  isDate,
  isObject,
  isOtherCollection,
  isoStringOf,
  isPlainObject,
  isPrimitive,
  isValidDate,
} from '../inspect/predicates.js'
import { preview } from '../print/describe.js'
import { oneLine } from '../text/text.js'
import { keyIsThere, type Slip } from './slip.js'

const DECODED = (inner: string): string => `P.via((bytes) => new TextDecoder().decode(bytes), ${inner})`

export const json: Slip = {
  name: 'JSON in a string or in bytes',
  affects: ['key', 'fields', 'items', 'members'],
  find(value, sought) {
    const { wanted, key = '' } = sought
    const parsed = jsonIn(value)
    const doubt =
      typeof value === 'string'
        ? { reason: 'this is JSON in a string', cure: 'To match what it holds, write P.json(…).' }
        : { reason: 'this is JSON in bytes', cure: `Write ${DECODED('P.json(…)')}.` }
    if (!parsed) return undefined
    if (wanted !== 'key')
      return wanted === 'fields' || isArray(parsed) ? { ...doubt, hidden: { value: parsed } } : undefined
    return Object.hasOwn(parsed, key) ? keyIsThere(doubt, sought, (parsed as Fields)[key]) : undefined
  },
}

export const jsonInText: Slip = {
  name: 'JSON anywhere in a text that is searched',
  affects: ['search'],
  find(value) {
    const text = textIn(value)
    // A cookie or a query has `{"` as `%7B%22`.
    const layers = /%7B/i.test(text) ? layersOf(text) : [text]
    const found = layers.map(embeddedJsonIn).filter(isObject)
    const parsed = found.length > 1 ? found : found[0]
    return (
      parsed && {
        reason: 'this is JSON that has not been parsed, and it has a match inside',
        cure: 'Parse it first, a line at a time if it is a log.',
        hidden: { value: parsed },
      }
    )
  },
}

export const textOfDate: Slip = {
  name: 'a search for the text that a Date is sent as',
  affects: ['search'],
  find(value) {
    if (!isValidDate(value)) return undefined
    const text = isoStringOf(value)
    return {
      reason: 'this is a Date, and its JSON has a match',
      cure: 'Put P.serialized around the pattern.',
      // A pattern that takes this time too, as `P.isoDateTime` does, asks whether any dates are strings.
      hidden: {
        value: text,
        unless: text.startsWith('1876-') ? '2345-01-09T08:07:06.543Z' : '1876-12-28T19:58:47.369Z',
      },
    }
  },
}

export const textInBytes: Slip = {
  name: 'text in bytes',
  affects: ['text'],
  find(value) {
    const bytes = bytesOf(value)
    return (
      bytes && {
        reason: 'these are bytes, not a string',
        cure: `Write ${DECODED('…')}.`,
        hidden: { value: decode(bytes) },
      }
    )
  },
}

export const textInError: Slip = {
  name: "text in an error's message",
  affects: ['text'],
  find: (value, { pattern }) =>
    isError(value)
      ? {
          reason: 'this is an error, not its message',
          cure: `Write { message: ${preview(pattern)} }.`,
          hidden: { value: String(value.message) },
        }
      : undefined,
}

/** A Date's JSON is not its string, so `P.not(P.isoDateTime)` stays a sound test of one. */
function standsForText(value: unknown): boolean {
  if (!isObject(value) || isPlainObject(value)) return false
  if (isOfWebClass(value, 'URLSearchParams')) return true
  try {
    return hasMethods(value, 'toJSON', 'toString') && (value as { toJSON(): unknown }).toJSON() === String(value)
  } catch {
    return false
  }
}

export const textInObject: Slip = {
  name: 'an object that stands for a text, as a URL or an ObjectId does',
  affects: ['text'],
  find(value) {
    if (!standsForText(value)) return undefined
    const reason = `this is an instance of ${oneLine(classNameOf(value as object))}, not a string`
    return { reason, cure: 'Write P.via(String, …).', hidden: { value: String(value) } }
  },
}

export const cookieList: Slip = {
  name: "Node's list of cookies as one text",
  affects: ['text'],
  under: { 'set-cookie': isArray },
  find(value, { origin }) {
    if (!isArray(value) || origin?.key !== 'set-cookie') return undefined
    const doubt = { reason: 'this header is a list, with a string for each cookie', cure: 'Write P.includes(…).' }
    return value.map((cookie) => ({ ...doubt, hidden: { value: cookie } }))
  },
}

export const substring: Slip = {
  name: 'P.includes on a string',
  affects: ['members'],
  find(value, { members = [] }) {
    const [first] = members
    const bytes = typeof first === 'string' ? bytesOf(value) : undefined
    const text = bytes ? decode(bytes) : value
    if (typeof text !== 'string' || isPlainObject(first) || isArray(first)) return undefined
    const cure = `P.substring(${isPrimitive(first) ? preview(String(first), 40) : '…'})`
    // As a list, the text has each literal that is in it, and itself for any other pattern to try.
    const items = members.map((member) => (isPrimitive(member) && text.includes(String(member)) ? member : text))
    return {
      reason: 'this is text, and not a list',
      cure: `Write ${bytes ? DECODED(cure) : cure}.`,
      hidden: { value: items },
    }
  },
}

export const otherCollection: Slip = {
  name: 'items of a collection that is no array or Set',
  affects: ['items', 'members'],
  find(value) {
    if (!isOtherCollection(value)) return undefined
    return {
      reason: `this is an instance of ${oneLine(classNameOf(value))}, not an array or Set`,
      cure: 'Write P.iterable(…).',
      // A hint does not need the copy.
      get hidden() {
        return { value: Array.from(value) }
      },
    }
  },
}

export const otherNumber: Slip = {
  name: 'a bound on a number of another type',
  affects: ['bound'],
  find(value, { boundType }) {
    const isDecimal = hasMethods(value, 'toString') && !isArray(value) && !isDate(value) && !bytesOf(value)
    const text = typeof value === 'string' || isDecimal ? String(value) : ''
    const isNumber = typeof value === 'bigint' || typeof value === 'number'
    if (boundType === 'Date' || !(isNumber || isNumeric(text))) return undefined
    const what = isNumber ? typeof value : isDecimal ? 'decimal' : 'number in a string'
    return {
      reason: `this is a ${what}, and the bound is a ${boundType}`,
      cure: `Write P.via(${boundType === 'bigint' ? 'BigInt' : 'Number'}, …).`,
      hidden: { value: isNumber ? value : Number(text) },
    }
  },
}

export const dateInString: Slip = {
  name: 'a bound on a date in a string',
  affects: ['bound'],
  find: (value, { boundType }) =>
    boundType === 'Date' && typeof value === 'string' && (isIsoDateTime(value) || isIsoDate(value))
      ? {
          reason: 'this is a date in a string, and the bound is a Date',
          cure: 'Write P.via((text) => new Date(text), …).',
          hidden: { value: Date.parse(value) },
        }
      : undefined,
}

export const classItself: Slip = {
  name: 'a class in place of its instance',
  affects: ['instance'],
  find: (value, { pattern }) =>
    value === pattern
      ? { reason: 'this is the class itself, and not an instance of it', cure: `Write P.is(${preview(value, 40)}).` }
      : undefined,
}
