import { threw } from '../../engine/errors.js'
import type { BoundBy } from '../../types/captures.js'
import type { Is, Matcher } from '../../types/matcher.js'
import { isPromise } from '../../values/inspect/predicates.js'
import { serialize } from '../../values/inspect/serialize.js'
import { wrongKind } from '../plain/leaf.js'
import { simpleView } from '../view.js'

/**
 * A value that matches as JSON would carry it. It is how to be exact about the row of an ORM.
 * @example
 * expect({ at: new Date(0), note: undefined }).toMatchPattern(P.serialized(P.exact({ at: P.isoDateTime })))
 */
export function serialized<const P>(...args: [pattern: P]): Matcher<Is<unknown>, BoundBy<P>> {
  return simpleView('serialized', args, (pattern, site) => ({
    look(value) {
      if (isPromise(value)) return wrongKind(pattern, value, 'a value that JSON can carry')
      try {
        return { seen: serialize(value) }
      } catch (error) {
        throw threw('JSON.stringify', error, site, 'Match this value without P.serialized.')
      }
    },
  }))
}
