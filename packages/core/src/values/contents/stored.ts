// What can be read from an object with no effect. It runs no getter and no `toJSON`.
import { isError } from '../inspect/classes.js'
import { innerErrorKeys } from '../inspect/error-names.js'
import { ownKeys, storedField } from '../inspect/keys.js'
import { isArray, isNativeCollection, isPlainObject } from '../inspect/predicates.js'
import { classifyData } from '../kinds/table.js'

export function* storedPartsOf(object: object): Generator<readonly [key: unknown, value: unknown], void> {
  if (isArray(object)) {
    for (let index = 0; index < object.length; index++) yield [index, storedField(object, index)]
    return
  }
  const kind = classifyData(object)
  const isPlain = isPlainObject(object)
  if (!isPlain) {
    if (kind.isScalar || kind.hasOnlyParts) return
    if (kind.entries) return yield* kind.entries(object)
    if (isError(object)) for (const key of ['message', ...innerErrorKeys(object)]) yield [key, storedField(object, key)]
    else if ('has' in object && isNativeCollection(object))
      for (const [key, value] of (object as Map<unknown, unknown>).entries()) yield [kind.pairs && key, value]
  }
  for (const key of ((isPlain && kind.keys) || ownKeys)(object)) yield [key, storedField(object, key)]
}
