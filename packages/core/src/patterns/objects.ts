import { Compound } from '../engine/compound.js'
import type { Env } from '../engine/env.js'
import { type Frame, type Literal, type Problem, slot, TRANSPARENT } from '../engine/failure.js'
import { joinUses, type Node, type Part, type Ways } from '../engine/node.js'
import type { Run } from '../engine/run.js'
import { item, optional as optionalItem } from '../engine/sequence/elements.js'
import type { Site } from '../engine/site.js'
import type { BoundBy, Skippable } from '../types/captures.js'
import type { Is, Matcher, RoleOf } from '../types/matcher.js'
import { type Fields, hasFields } from '../values/kinds.js'
import type { Place } from '../values/paths.js'
import { requireCount, requireFields } from './arguments.js'
import { form } from './form.js'
import { Anything, wrongKind } from './plain/leaf.js'
import { compileObject, type ObjectNode } from './plain/object.js'
import { callFrame, Wrapper } from './wrapper.js'

const optionalFrame = (): Frame => callFrame('optional', 'wrapper')

/**
 * Missing, `undefined`, or the pattern. In an array pattern: no item, or one such item.
 * @example
 * expect({ id: 1 }).toMatchPattern({ id: Number, nick: P.optional(String) })
 */
export function optional<const P>(...args: [pattern: P]): Matcher<P, Skippable<BoundBy<P>>, 'optional'> {
  const node = (site: Site, pattern: unknown): Node => {
    requireCount(site, args, 1, 1, 'P.optional(pattern)')
    return new Optional(pattern, site.wrapped().node(args[0]), optionalFrame)
  }
  return form({
    name: 'optional',
    args,
    node,
    element: (site, pattern) => optionalItem(site.slot, item(node(site, pattern), TRANSPARENT)),
  })
}

class Optional extends Wrapper {
  override test(value: unknown, run: Run): boolean {
    return value === undefined || this.inner.test(value, run)
  }

  override *ways(value: unknown, env: Env, run: Run, at: Place | undefined): Ways {
    if (value === undefined) yield env
    else yield* this.inner.ways(value, env, run, at)
  }

  override ifMissing(): Node {
    return new Anything(this.pattern)
  }

  override literals(): readonly Literal[] {
    return []
  }

  override matchedParts(value: unknown): readonly Part[] {
    return value === undefined ? [] : super.matchedParts(value)
  }
}

/**
 * The key is missing. It is valid only as the value of a field or a Map's entry.
 * @example
 * expect({ name: 'Ada' }).toMatchPattern({ password: P.absent })
 */
export const absent: Matcher<Is<never>, never, 'absent'> = form({
  name: 'absent',
  node: (site) =>
    site.fail(
      'P.absent is valid only as the value of a field or Map entry',
      'Write { key: P.absent } inside a pattern, or P.optional(p) for a key that may be missing.',
    ),
})

type Transparent<P> = Matcher<P, BoundBy<P>, RoleOf<P>>

/**
 * The pattern, with no other keys allowed, at every depth below.
 * @example
 * expect({ id: 1, extra: true }).not.toMatchPattern(P.exact({ id: Number }))
 */
export function exact<const P>(...args: [pattern: P]): Transparent<P> {
  return exactness('exact', args)
}

/**
 * The pattern, with other keys allowed again inside `P.exact`.
 * @example
 * expect({ meta: { a: 1, b: 2 } }).toMatchPattern(P.exact({ meta: P.partial({ a: 1 }) }))
 */
export function partial<const P>(...args: [pattern: P]): Transparent<P> {
  return exactness('partial', args)
}

function exactness<Pattern>(name: 'exact' | 'partial', args: readonly unknown[]): Pattern {
  return form({
    name,
    args,
    node(site, pattern) {
      requireCount(site, args, 1, 1, `P.${name}(pattern)`)
      return new Wrapper(pattern, site.wrapped(TRANSPARENT, name === 'exact').node(args[0]), () =>
        callFrame(name, 'wrapper'),
      )
    },
  })
}

/**
 * The fields, and `rest` against a plain object of the value's other own keys.
 * @example
 * expect({ id: 1, a: 'x', b: 'y' }).toMatchPattern(P.withRest({ id: Number }, P.record(String, String)))
 */
export function withRest<const Named extends object, const Rest>(
  ...args: [fields: Named, rest: Rest]
): Matcher<Named, BoundBy<Named> | BoundBy<Rest>> {
  return form({
    name: 'withRest',
    args,
    node(site: Site, pattern) {
      const [fields, rest] = args
      requireCount(site, args, 2, 2, 'P.withRest(fields, rest)')
      requireFields(site, fields, 'P.withRest(fields, rest)')
      return new WithRest(pattern, compileObject(site, fields, false), site.inside(REST).node(rest))
    },
  })
}

const REST = slot('.withRest()')

class WithRest extends Compound {
  constructor(
    pattern: unknown,
    private readonly fields: ObjectNode,
    private readonly rest: Node,
  ) {
    super(pattern, joinUses(fields.uses, rest.uses))
  }

  split(value: unknown): readonly Part[] | Problem {
    if (!hasFields(value)) return wrongKind(this.pattern, value, 'an object')
    const others: Fields = Object.fromEntries(this.fields.otherKeys(value).map((key) => [key, value[key]]))
    return [
      { slot: TRANSPARENT, node: this.fields, value },
      { slot: REST, node: this.rest, value: others },
    ]
  }

  frame(): Frame {
    return callFrame('withRest', 'items')
  }

  override literals(run: Run, depth: number): readonly Literal[] {
    return this.fields.literals(run, depth)
  }
}
