// A failed result says why in a field that the test did not name, such as `error` or `stderr`.
import { isError } from '../../values/inspect/classes.js'
import { holdingsOf } from '../../values/inspect/contents.js'
import { decode } from '../../values/inspect/decode.js'
import { getterKeys, readWithoutCaching } from '../../values/inspect/getters.js'
import { type Key, storedField } from '../../values/inspect/keys.js'
import { bytesOf, isArray, isPlainObject } from '../../values/inspect/predicates.js'
import { wordsOf } from '../../values/print/text.js'

const ERROR_NAME = /^(errors?|issues$|details?$)|\b(err|errors?|exception|stderr|messages?|msg|reason|failures?|cause)$/
const MAX_KEYS = 1000

/** `lastError`, `error_description` and `failureReason`, but not `messageId`. */
export function isErrorName(key: unknown): boolean {
  return typeof key === 'string' && ERROR_NAME.test(wordsOf(key))
}

function isEmpty(value: unknown): boolean {
  if (isArray(value)) return value.length === 0
  return isPlainObject(value) ? Object.keys(value).length === 0 : !value || typeof value === 'function'
}

/** The fields that are errors, or are named as one and are not empty. */
export function errorFieldsOf(holder: object, named: ReadonlySet<unknown>): [key: Key, value: unknown][] {
  const keys = new Set([...holdingsOf(holder).keys.slice(0, MAX_KEYS), ...getterKeys(holder)])
  return [...keys].flatMap((key): [Key, unknown][] => {
    if (named.has(key)) return []
    // Zod's result makes its error in a getter.
    const value = isErrorName(key) ? asText(readWithoutCaching(holder, key)) : storedField(holder, key)
    return isError(value) || (isErrorName(key) && !isEmpty(value)) ? [[key, value]] : []
  })
}

/** A child process gives its output as bytes, unless the test names an encoding. */
export function asText(value: unknown): unknown {
  const bytes = bytesOf(value)
  return bytes ? decode(bytes.subarray(0, 1_000_000)) : value
}
