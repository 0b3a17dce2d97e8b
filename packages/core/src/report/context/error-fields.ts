// A failed result says why in a field that the test did not name, such as `error` or `stderr`.
import { isError } from '../../values/inspect/classes.js'
import { holdingsOf } from '../../values/inspect/contents.js'
import { decode } from '../../values/inspect/decode.js'
import { isErrorName } from '../../values/inspect/error-names.js'
import { readWithoutCaching } from '../../values/inspect/getters.js'
import { type Key, storedField } from '../../values/inspect/keys.js'
import { bytesOf, isArray, isPlainObject } from '../../values/inspect/predicates.js'
import { currentMasker } from '../../values/print/masking.js'

const MAX_KEYS = 1000

export function isEmpty(value: unknown): boolean {
  if (isArray(value)) return value.length === 0
  return isPlainObject(value) ? Object.keys(value).length === 0 : !value || typeof value === 'function'
}

/** The fields that are errors, or are named as one and are not empty. A getter of its class is not run. */
export function errorFieldsOf(holder: object, named: ReadonlySet<unknown>): [key: Key, value: unknown][] {
  const keys = holdingsOf(holder).keys.slice(0, MAX_KEYS)
  return keys.flatMap((key): [Key, unknown][] => {
    if (named.has(key)) return []
    // Zod's result makes its error in a getter of its own.
    const value = isErrorName(key) ? asText(readWithoutCaching(holder, key)) : storedField(holder, key)
    if (!isError(value) && (!isErrorName(key) || isEmpty(value))) return []
    currentMasker()?.seeAt({ parent: { value: holder }, step: key, value })
    return [[key, value]]
  })
}

/** A child process gives its output as bytes, unless the test names an encoding. */
export function asText(value: unknown): unknown {
  const bytes = bytesOf(value)
  return bytes ? decode(bytes.subarray(0, 1_000_000)) : value
}
