// Instances with an `equals` method: decimals, times, immutable collections and the rows of an ORM.

import { classNameOf } from '../inspect/classes.js'
import { columnsOf, jsonOf } from '../inspect/containers.js'
import { attempt, getterKeys, isGetter, readWithoutCaching } from '../inspect/getters.js'
import { isPublicName, type Key, ownKeys, pick } from '../inspect/keys.js'
import { hasMethods, hasOwn, isArray, isMap, isObject } from '../inspect/predicates.js'
import { bracketed, call, quoted } from '../print/source.js'
import { oneLine } from '../print/text.js'
import { emitterMachinery, instanceKind } from './instances.js'
import type { KeyTest, Kind, KindComparison } from './kind.js'

interface SelfComparing {
  equals(other: unknown): unknown
}

/** An immutable collection's `equals` compares plain objects by identity, so a no from it proves nothing. */
function compareItems(expected: Iterable<unknown>, actual: Iterable<unknown>): KindComparison {
  const reason = `the items are equal, but the equals method of ${oneLine(classNameOf(expected))} says no`
  const views = [[...expected], [...actual]] as const
  const hasObjects = views[0].some((item) => (isMap(expected) ? (item as unknown[]) : [item]).some(isObject))
  return hasObjects
    ? { views, doubt: { reason, cure: 'Match the items with P.iterable(…).' } }
    : { views, differs: true }
}

const entriesOf = (fields: object | undefined): Map<string, unknown> | undefined =>
  fields && new Map(Object.entries(fields))

function machinery(value: object): KeyTest {
  const columns = columnsOf(value)
  if (columns) return (key) => !hasOwn(columns, key)
  return hasMethods(value, 'toJSON') ? (key) => !isPublicName(key) : emitterMachinery(value)
}

function isShared(value: object, key: Key): boolean {
  // A nested path of a Mongoose document has the whole schema in a field that is not listed.
  if (Object.getOwnPropertyDescriptor(value, key)?.enumerable === false)
    return key === 'schema' && hasMethods(value, 'toJSON')
  // `row.sequelize` is the connection of the whole model, with the database's password in it.
  const ofModel = isGetter(value, key) ? attempt(() => Reflect.get(value.constructor, key)) : undefined
  return isObject(ofModel) && readWithoutCaching(value, key) === ofModel && !!columnsOf(value)
}

const instance = instanceKind(machinery)

export const selfComparing: Kind<SelfComparing> = {
  ...instance,
  is: (value) => hasMethods(value, 'equals'),
  isShared,
  shown: (value) => entriesOf(columnsOf(value)),
  compare(expected, actual, reader) {
    const verdict = expected.equals(actual)
    if (hasMethods(verdict, 'then')) {
      Promise.resolve(verdict).catch(() => {})
      return { doubt: { reason: 'the equals method returned a promise', cure: 'Match the fields instead.' } }
    }
    if (!verdict && hasMethods(expected, 'has', 'get', Symbol.iterator))
      return compareItems(expected as never, actual as never)
    // To an ORM, `equals` means only that the ids are the same.
    const [left, right] = [jsonOf(expected), jsonOf(actual)]
    if (!left || !right) return { differs: !verdict }
    if (isArray(left)) return { differs: !verdict, views: [left, right] }
    // The getters of the model itself are its columns, which its JSON may leave out, as it does a password.
    const hidden = reader.readings(
      expected,
      actual,
      getterKeys(expected, 1).filter((key) => !(key in left) && !(key in right)),
    )
    const differing = ownKeys(hidden.left).filter(
      (key) => !isObject(hidden.left[key]) && hidden.left[key] !== hidden.right[key],
    )
    // If `equals` says no, a getter such as `id` would only repeat a difference that the JSON shows.
    const extra = verdict ? differing : []
    return {
      differs: !verdict,
      views: [
        { ...left, ...pick(hidden.left, extra) },
        { ...right, ...pick(hidden.right, extra) },
      ],
    }
  },
  print(value, printer) {
    const name = oneLine(classNameOf(value))
    const json = printer.pasteable ? undefined : jsonOf(value)
    if (isArray(json)) return bracketed(`${name}([`, json, printer.describe, '])')
    if (json) return printer.fields(`${name} {`, json, ownKeys(json), '}')
    const text = String(value)
    return text.startsWith('[object ') ? instance.print(value, printer) : call(`new ${name}`, quoted(text))
  },
}
