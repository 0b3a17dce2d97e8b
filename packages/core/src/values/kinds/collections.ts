import { classNameOf } from '../classes.js'
import { getterKeys } from '../getters.js'
import { type Key, namedKeys, ownKeys } from '../keys.js'
import { isArray, isMap, isNativeCollection, isPlainObject, isSet, isTaggedAs } from '../predicates.js'
import { bracketed, call, type Source } from '../source.js'
import { oneLine, quote } from '../text.js'
import { instance } from './instances.js'
import type { Kind, Likeness, Printer } from './kind.js'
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

/** A look-alike marks the fields that are only how it is made, as in `data_` or `_root`. */
const unmarkedKeys = (value: object): Key[] => Object.keys(value).filter((key) => !/^[_$]|_$/.test(key))

function compareCollections(expected: object, actual: object): Likeness {
  if (isNativeCollection(expected)) return { ...compareExtras(expected, actual), isCollection: true }
  if (!selfComparing.is(expected))
    return { ...compareState(expected, actual, unmarkedKeys, getterKeys(expected)), isCollection: true }
  const likeness = (selfComparing as Kind).compare(expected, actual)
  // Where `equals` says no, the entries are compared, in any order, to find out why.
  return likeness.differs || likeness.doubt ? { ...likeness, views: undefined, isCollection: true } : likeness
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
  hides(value, name) {
    // The keys of an object pattern are strings, even `1`.
    const key = typeof name === 'string' && String(Number(name)) === name && !value.has(name) ? Number(name) : name
    if (key === undefined ? value.size === 0 : !value.has(key)) return undefined
    const entry = typeof key === 'string' ? quote(oneLine(key, 40)) : typeof key === 'number' ? key : 'key'
    return {
      reason: 'this is a Map, and an object pattern does not see its entries',
      cure: `Write a Map as the pattern: new Map([[${entry}, …]]).`,
      ...(key !== undefined && { hidden: { value: value.get(key) } }),
    }
  },
}

export const set: Kind<ReadonlySet<unknown>> = {
  is: isSet,
  compare: compareCollections,
  print: (value, printer) => printCollection('Set', value, printer),
  type: (value) => (isTaggedAs(value, 'Set') ? 'Set' : undefined),
  shapeKeys: instance.shapeKeys,
}
