import { classNameOf } from '../inspect/classes.js'
import { getterKeys, subclassGettersOf } from '../inspect/getters.js'
import { isPublicName, type Key, namedKeys, ownKeys } from '../inspect/keys.js'
import { isArray, isMap, isNativeCollection, isPlainObject, isSet, isTaggedAs } from '../inspect/predicates.js'
import { bracketed, call, type Source } from '../print/source.js'
import { oneLine } from '../print/text.js'
import { instance } from './instances.js'
import type { GetterReader, KeyTest, Kind, KindComparison, Printer } from './kind.js'
import { selfComparing } from './self-comparing.js'
import { compareExtras, compareState } from './state.js'

export const plainObject: Kind = {
  is: isPlainObject,
  compare: (expected, actual) => ({ views: [expected, actual] }),
  print: (value, printer) => printer.fields('{', value, ownKeys(value), '}'),
  hasContent: () => false,
}

/** Listing a longer array's keys costs more than a short print of it is worth. */
const MAX_PRINTED_WITH_KEYS = 1000

const withFields = (list: readonly unknown[], fields: object): object =>
  Object.assign([], { length: list.length }, list, fields)

export const array: Kind<readonly unknown[]> = {
  is: isArray,
  compare(expected, actual, reader) {
    const getters = subclassGettersOf(expected)
    if (getters.length === 0) return { views: [expected, actual] }
    // A subclass, such as a page of results with a getter for its total.
    const { left, right } = reader.readings(expected, actual, getters)
    return { views: [withFields(expected, left), withFields(actual, right)] }
  },
  print(value, printer) {
    const name = printer.pasteable ? 'Array' : classNameOf(value)
    const items = bracketed(name === 'Array' ? '[' : `${oneLine(name)} [`, value, printer.describe, ']')
    const keys = printer.pasteable || value.length <= MAX_PRINTED_WITH_KEYS ? namedKeys(value) : []
    return keys.length === 0 ? items : call('Object.assign', items, printer.fields('{', value, keys, '}'))
  },
  type: () => 'Array',
  keys: namedKeys,
  items: (value) => value,
}

/** A Map of Mongoose has its document and its schema in such fields. */
const isShared = (_: object, key: Key): boolean => String(key).startsWith('$__')

function machinery(value: object): KeyTest {
  if (isNativeCollection(value)) return (key) => isShared(value, key)
  // MobX marks its fields at the end, as in `data_`.
  return (key) => !isPublicName(key) || String(key).endsWith('_')
}

function dataKeys(value: object): Key[] {
  const isMachinery = machinery(value)
  return (isNativeCollection(value) ? ownKeys(value) : Object.keys(value)).filter((key) => !isMachinery(key))
}

function compareCollections(expected: object, actual: object, reader: GetterReader): KindComparison {
  if (isNativeCollection(expected)) return { ...compareExtras(expected, actual, reader, dataKeys), isCollection: true }
  if (!selfComparing.is(expected)) {
    const readings = reader.readings(expected, actual, getterKeys(expected))
    return { ...compareState(expected, actual, dataKeys, readings), isCollection: true }
  }
  const comparison = (selfComparing as Kind).compare(expected, actual, reader)
  // Its JSON lists the entries in an order that means nothing. Comparing them also finds out why `equals` says no.
  return { ...comparison, views: undefined, isCollection: true }
}

function printCollection(type: string, value: Iterable<unknown>, printer: Printer): Source {
  const isPlain = printer.pasteable || isNativeCollection(value)
  return bracketed(isPlain ? `new ${type}([` : `${oneLine(classNameOf(value))}([`, value, printer.describe, '])')
}

export const map: Kind<ReadonlyMap<unknown, unknown>> = {
  is: isMap,
  compare: compareCollections,
  print: (value, printer) => printCollection('Map', value, printer),
  type: (value) => (isTaggedAs(value, 'Map') ? 'Map' : undefined),
  pairs: (value) => value,
  machinery,
  isShared,
  shapeKeys: instance.shapeKeys,
}

export const set: Kind<ReadonlySet<unknown>> = {
  is: isSet,
  compare: compareCollections,
  print: (value, printer) => printCollection('Set', value, printer),
  type: (value) => (isTaggedAs(value, 'Set') ? 'Set' : undefined),
  items: (value) => [...value],
  machinery,
  shapeKeys: instance.shapeKeys,
}
