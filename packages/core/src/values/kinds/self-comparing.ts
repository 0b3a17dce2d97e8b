// Instances with an `equals` method: decimals, times, immutable collections and the rows of an ORM.
import { classNameOf } from '../classes.js'
import { ownKeys } from '../keys.js'
import { hasMethods, isArray } from '../predicates.js'
import { bracketed, call } from '../source.js'
import { oneLine } from '../text.js'
import { instance, jsonOf } from './instances.js'
import type { Kind, Likeness } from './kind.js'

interface SelfComparing {
  equals(other: unknown): unknown
}

/** An immutable collection's `equals` takes the plain objects in it by identity, so its no may mean nothing. */
function compareItems(expected: Iterable<unknown>, actual: Iterable<unknown>): Likeness {
  const reason = `the items are equal, but the equals method of ${oneLine(classNameOf(expected))} says no`
  return { views: [[...expected], [...actual]], doubt: { reason, cure: 'Match the items with P.iterable(…).' } }
}

export const selfComparing: Kind<SelfComparing> = {
  ...instance,
  is: (value) => hasMethods(value, 'equals'),
  compare(expected, actual) {
    const verdict = expected.equals(actual)
    if (hasMethods(verdict, 'then')) {
      Promise.resolve(verdict).catch(() => {})
      return { doubt: { reason: 'the equals method returned a promise', cure: 'Match the fields instead.' } }
    }
    if (!verdict && hasMethods(expected, 'has', 'get', Symbol.iterator))
      return compareItems(expected as never, actual as never)
    // To an ORM, `equals` means only that the ids are the same.
    const [left, right] = [jsonOf(expected), jsonOf(actual)]
    return { differs: !verdict, ...(left && right && { views: [left, right] }) }
  },
  print(value, printer) {
    const name = oneLine(classNameOf(value))
    const json = printer.pasteable ? undefined : jsonOf(value)
    if (isArray(json)) return bracketed(`${name}([`, json, printer.describe, '])')
    if (json) return printer.fields(`${name} {`, json, ownKeys(json), '}')
    const text = String(value)
    return text.startsWith('[object ') ? instance.print(value, printer) : call(`new ${name}`, { quoted: text })
  },
}
