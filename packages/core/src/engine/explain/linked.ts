// A parser's tokens, or the nodes of a list, each lead to all the others. One fault makes every one of them differ.
import { ownKeys, storedField } from '../../values/inspect/keys.js'
import { getPrototypeOf, isArray, isObject, isPlainObject } from '../../values/inspect/predicates.js'

const MAX_KEYS = 50

export function isInstance(value: unknown): value is object {
  return isObject(value) && !isPlainObject(value) && !isArray(value)
}

function fieldsOf(value: object): unknown[] {
  return ownKeys(value)
    .slice(0, MAX_KEYS)
    .map((key) => storedField(value, key))
}

/** An instance that holds another of its own class. */
export function isLink(value: unknown): boolean {
  if (!isInstance(value) || ArrayBuffer.isView(value)) return false
  return fieldsOf(value).some((field) => isObject(field) && getPrototypeOf(field) === getPrototypeOf(value))
}

/** A link, or an instance that holds one, as a node's location holds its first token. */
export function isLinked(value: unknown): boolean {
  return isInstance(value) && !ArrayBuffer.isView(value) && (isLink(value) || fieldsOf(value).some(isLink))
}
