import { TRANSPARENT } from '../../engine/failure.js'
import type { BoundBy } from '../../types/captures.js'
import type { Matcher, RoleOf } from '../../types/matcher.js'
import { requireCount } from '../arguments.js'
import { form } from '../form.js'
import { DATA, INNER_PATTERN } from '../parameters.js'
import { callFrame, Wrapper } from '../wrapper.js'

/**
 * The pattern, with no other keys allowed, at every depth below.
 * @example
 * expect({ id: 1, extra: true }).not.toMatchPattern(P.exact({ id: Number }))
 */
export function exact<const P>(...args: [pattern: P]): Matcher<P, BoundBy<P>, RoleOf<P>> {
  return exactness('exact', args)
}

/**
 * The pattern, with other keys allowed again inside `P.exact`.
 * @example
 * expect({ meta: { a: 1, b: 2 } }).toMatchPattern(P.exact({ meta: P.partial({ a: 1 }) }))
 */
export function partial<const P>(...args: [pattern: P]): Matcher<P, BoundBy<P>, RoleOf<P>, [P]> {
  return exactness('partial', args)
}

function exactness<Pattern>(name: 'exact' | 'partial', args: readonly unknown[]): Pattern {
  return form({
    name,
    args,
    parameters: [INNER_PATTERN, DATA],
    isWrapper: true,
    exactness: name === 'exact' ? 'on' : 'off',
    node(site, pattern) {
      requireCount(site, args, 1, 1, `P.${name}(pattern)`)
      return new Wrapper(pattern, site.wrapped(TRANSPARENT, name === 'exact').node(args[0]), () =>
        callFrame(name, 'wrapper'),
      )
    },
  })
}
