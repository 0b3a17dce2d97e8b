// The stored parts of an object, each with the setting that it stands in. It runs no getter and no `toJSON`.

import { isError } from '../inspect/classes.js'
import { innerErrorKeys } from '../inspect/error-names.js'
import { ownKeys, storedField } from '../inspect/keys.js'
import { bytesOf, isArray, isNativeCollection, isObject, isPlainObject } from '../inspect/predicates.js'
import { classifyData } from '../kinds/table.js'
import { BELOW, NONE, namesKey } from './names.js'
import { OPEN, PAIR_NAMES, PAIR_VALUES, type Setting, settingAfter, settingInPair, settingUnder } from './setting.js'

export function hasClientError(object: object): boolean {
  const status = storedField(object, 'statusCode') ?? storedField(object, 'status')
  return typeof status === 'number' && status >= 400 && status < 500
}

/** The setting inside an object. In an error or a 4xx response, a field may hold a message about itself. */
export function settingInside(object: object, setting: Setting): Setting {
  const isFailure = setting === OPEN && (hasClientError(object) || (!isPlainObject(object) && isError(object)))
  return isFailure ? { secrecy: NONE, isInError: true } : setting
}

function settingAsPair(holder: unknown): Setting | undefined {
  // A browser's cookie, whatever its name.
  if (typeof storedField(holder, 'httpOnly') === 'boolean') return settingInPair('cookie')
  const names = PAIR_NAMES.flatMap((key) => storedField(holder, key))
  return names.map(settingInPair).find((setting) => setting !== undefined)
}

/** The setting of the value under a key. `isEntry` says that the holder is an item of a list, as `['pwd', 'x']` may be. */
export function settingOf(holder: unknown, inside: Setting, key: unknown, value: unknown, isEntry: boolean): Setting {
  if (typeof key === 'number' && key > 0 && isArray(holder)) {
    const name = storedField(holder, key - 1)
    return (isEntry && holder.length === 2 ? settingInPair(name) : settingAfter(name, value)) ?? inside
  }
  const name = typeof key === 'symbol' ? key.description : key
  if (typeof name !== 'string' || (name === 'data' && storedField(holder, 'type') === 'Buffer')) return inside
  const setting = (PAIR_VALUES.includes(name) ? settingAsPair(holder) : undefined) ?? settingUnder(inside, name)
  const isCipherKey = setting.secrecy === NONE && isObject(value) && namesKey(name) && !!bytesOf(value)
  return isCipherKey ? { ...setting, secrecy: BELOW } : setting
}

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
