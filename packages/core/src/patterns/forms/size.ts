import type { BoundBy } from '../../types/captures.js'
import type { Is, Matcher } from '../../types/matcher.js'
import { isArray, isMap, isSet, isTypedArray } from '../../values/inspect/predicates.js'
import { wrongKind } from '../plain/leaf.js'
import { simpleView } from '../view.js'

/**
 * A string, array, typed array, Set or Map whose length or size matches.
 * @example
 * expect('secret').toMatchPattern(P.size(P.gte(6)))
 */
export function size<const P>(...args: [pattern: P]): Matcher<Is<unknown>, BoundBy<P>> {
  return simpleView(
    'size',
    args,
    (pattern) => ({
      wanted: 'items',
      look(value) {
        if (typeof value === 'string' || isArray(value) || isTypedArray(value)) return { seen: value.length }
        return isSet(value) || isMap(value)
          ? { seen: value.size }
          : wrongKind(pattern, value, 'a string, array, Set or Map')
      },
      remark: 'that is its size, not its value',
    }),
    { isVague: true },
  )
}
