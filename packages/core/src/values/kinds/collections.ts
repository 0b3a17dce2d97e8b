import { classNameOf } from '../inspect/classes.js'
import { getterKeys } from '../inspect/getters.js'
import { type Key, namedKeys, ownKeys } from '../inspect/keys.js'
import { isArray, isMap, isNativeCollection, isPlainObject, isSet, isTaggedAs } from '../inspect/predicates.js'
import { bracketed, call, type Source } from '../print/source.js'
import { oneLine } from '../print/text.js'
import { instance } from './instances.js'
import type { Kind, KindComparison, Printer } from './kind.js'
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

export const array: Kind<readonly unknown[]> = {
  is: isArray,
  compare: (expected, actual) => ({ views: [expected, actual] }),
  print(value, printer) {
    const items = bracketed('[', value, printer.describe, ']')
    const keys = printer.pasteable || value.length <= MAX_PRINTED_WITH_KEYS ? namedKeys(value) : []
    return keys.length === 0 ? items : call('Object.assign', items, printer.fields('{', value, keys, '}'))
  },
  type: () => 'Array',
  keys: namedKeys,
}

/** Leaves out the internal fields of a library's Map or Set, which have names such as `data_` and `_root`. */
const unmarkedKeys = (value: object): Key[] => Object.keys(value).filter((key) => !/^[_$]|_$/.test(key))

function compareCollections(expected: object, actual: object): KindComparison {
  if (isNativeCollection(expected)) return { ...compareExtras(expected, actual), isCollection: true }
  if (!selfComparing.is(expected))
    return { ...compareState(expected, actual, unmarkedKeys, getterKeys(expected)), isCollection: true }
  const comparison = (selfComparing as Kind).compare(expected, actual)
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
  shapeKeys: instance.shapeKeys,
}

export const set: Kind<ReadonlySet<unknown>> = {
  is: isSet,
  compare: compareCollections,
  print: (value, printer) => printCollection('Set', value, printer),
  type: (value) => (isTaggedAs(value, 'Set') ? 'Set' : undefined),
  shapeKeys: instance.shapeKeys,
}
