// Machinery is a field that serves an object's class, while the object shows its data in another way. A Mongoose
// document has `$__`, a Vue ref has `dep`, and an emitter has `_events`. No report or written pattern names it.
import { columnsOf, isBox, isReactiveBox } from './containers.js'
import type { Key } from './keys.js'
import { hasMethods, isArray, isMap, isNativeCollection, isPlainObject, isSet } from './predicates.js'

/** `_doc` and `$locals` are not. */
export function isPublicName(key: Key): boolean {
  return typeof key === 'symbol' || (key[0] !== '_' && key[0] !== '$')
}

/** A Map or Set of MobX, Immutable or the like. */
export function isLibraryCollection(value: object): boolean {
  return (isMap(value) || isSet(value)) && !isNativeCollection(value)
}

const NONE = (): boolean => false

/** The test of whether one of the object's keys is machinery. On any other instance, even `_password` is data. */
export function machineryOf(value: object): (key: Key) => boolean {
  if (isPlainObject(value) || isArray(value) || ArrayBuffer.isView(value)) return NONE
  if (isReactiveBox(value)) return (key) => key !== 'value'
  // MobX marks its fields at the end, as in `data_`.
  if (isLibraryCollection(value)) return (key) => !isPublicName(key) || String(key).endsWith('_')
  const columns = columnsOf(value)
  if (columns) return (key) => !Object.hasOwn(columns, key)
  if (hasMethods(value, 'equals', 'toJSON') || hasMethods(value, 'emit', 'pipe')) return (key) => !isPublicName(key)
  if (isBox(value)) return (key) => /^[_$]+value$/.test(String(key))
  return hasMethods(value, 'emit') ? (key) => /^_(events|eventsCount|maxListeners)$/.test(String(key)) : NONE
}

export function withoutMachinery(value: object, keys: readonly Key[]): Key[] {
  const isMachinery = machineryOf(value)
  return keys.filter((key) => !isMachinery(key))
}
