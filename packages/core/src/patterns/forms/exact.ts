import { TRANSPARENT } from '../../engine/failure.js'
import type { OtherKeys, Site } from '../../engine/site.js'
import type { BoundBy } from '../../types/captures.js'
import type { Matcher, RoleOf } from '../../types/matcher.js'
import { ownKeys } from '../../values/inspect/keys.js'
import { isPlainObject } from '../../values/inspect/predicates.js'
import { preview } from '../../values/print/describe.js'
import { requireCount, requireThat } from '../arguments.js'
import { form } from '../form.js'
import { DATA, INNER_PATTERN } from '../parameters.js'
import { callFrame, Wrapper } from '../wrapper.js'

interface ExactOptions {
  /** A key that the pattern does not name may be there if it holds `undefined`, as `toEqual` allows. */
  readonly ignoreUndefined?: boolean
}

/**
 * The pattern, with no other keys allowed, at every depth below.
 * @example
 * expect({ id: 1, extra: true }).not.toMatchPattern(P.exact({ id: Number }))
 * expect({ id: 1, note: undefined }).toMatchPattern(P.exact({ id: Number }, { ignoreUndefined: true }))
 */
export function exact<const P>(...args: [pattern: P, options?: ExactOptions]): Matcher<P, BoundBy<P>, RoleOf<P>> {
  return exactness('exact', args, (site: Site) => {
    const usage = 'P.exact(pattern, { ignoreUndefined }?)'
    const [, options = {}] = args
    requireCount(site, args, 1, 2, usage)
    requireThat(site, areOptions(options), options, 'options with only ignoreUndefined, as true or false', usage)
    return options.ignoreUndefined ? 'undefined' : 'none'
  })
}

function areOptions(options: unknown): boolean {
  if (!isPlainObject(options) || ownKeys(options).some((key) => key !== 'ignoreUndefined')) return false
  return options.ignoreUndefined === undefined || typeof options.ignoreUndefined === 'boolean'
}

/**
 * The pattern, with other keys allowed again inside `P.exact`.
 * @example
 * expect({ meta: { a: 1, b: 2 } }).toMatchPattern(P.exact({ meta: P.partial({ a: 1 }) }))
 */
export function partial<const P>(...args: [pattern: P]): Matcher<P, BoundBy<P>, RoleOf<P>, [P]> {
  return exactness('partial', args, (site) => {
    requireCount(site, args, 1, 1, 'P.partial(pattern)')
    return 'any'
  })
}

function exactness<Pattern>(
  name: 'exact' | 'partial',
  args: readonly unknown[],
  readArguments: (site: Site) => OtherKeys,
): Pattern {
  return form({
    name,
    args,
    parameters: [INNER_PATTERN, DATA],
    isWrapper: true,
    exactness: name === 'exact' ? 'on' : 'off',
    node(site, pattern) {
      const inner = site.wrapped(TRANSPARENT, readArguments(site)).node(args[0])
      return new Wrapper(pattern, inner, () => callFrame(name, 'wrapper', '', args[1] ? preview(args[1]) : ''))
    },
  })
}
