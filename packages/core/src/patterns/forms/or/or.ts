import type { Node } from '../../../engine/node.js'
import { areItems, choice, type Element, item } from '../../../engine/sequence/elements.js'
import type { Site } from '../../../engine/site.js'
import type { BoundBy, BoundByAny, Skippable } from '../../../types/captures.js'
import type { HintedList, Hinting } from '../../../types/hint.js'
import type { Matcher, RoleOf, RolesOf } from '../../../types/matcher.js'
import { requireCount } from '../../arguments.js'
import { form } from '../../form.js'
import { PATTERN } from '../../parameters.js'
import { callFrame } from '../../wrapper.js'
import { type Name, slotOf, Union } from './union-node.js'

/**
 * Matches if any branch does. In an array pattern, a branch may be a repeat or a group.
 * @example
 * expect('admin').toMatchPattern(P.or('admin', 'member'))
 */
export function or<const Branches extends readonly unknown[], Hint = never>(
  ...branches: HintedList<Branches, Hint>
): Matcher<
  Branches[number],
  BoundByAny<Branches>,
  RolesOf<Branches>,
  Hinting<{ [Index in keyof Branches]: [Branches[Index]] }[number], Hint>
> {
  return union('or', branches, branches)
}

/**
 * `null`, or the pattern.
 * @example
 * expect({ note: null }).toMatchPattern({ note: P.nullable(String) })
 */
export function nullable<const P>(
  ...args: [pattern: P]
): Matcher<P | null, Skippable<BoundBy<P>>, RoleOf<P> | 'one', [P] | [null]> {
  return union('nullable', args, [null, args[0]])
}

function union<Pattern>(name: Name, args: readonly unknown[], branches: readonly unknown[]): Pattern {
  return form({
    name,
    args,
    parameters: [PATTERN],
    isWrapper: name === 'nullable',
    alsoMatches: name === 'nullable' ? [null] : undefined,
    node: (site, pattern) => new Union(pattern, name, compileBranches(name, args, branches, site, 'node')),
    element(site, pattern) {
      const elements = compileBranches(name, args, branches, site, 'element')
      if (areItems(elements))
        return item(
          new Union(
            pattern,
            name,
            elements.map(({ node }) => node),
          ),
          site.slot,
        )
      return choice({ pattern, slot: site.slot, frame: () => callFrame('or', 'items') }, elements)
    },
  })
}

/** Branches cannot see each other's captures, and so may bind the same names. */
function compileBranches<As extends 'node' | 'element'>(
  name: Name,
  args: readonly unknown[],
  branches: readonly unknown[],
  site: Site,
  as: As,
): ReturnType<Site[As]>[] {
  if (name === 'or') requireCount(site, args, 1, Number.POSITIVE_INFINITY, 'P.or(a, b, …)')
  else requireCount(site, args, 1, 1, 'P.nullable(pattern)')
  const { scope } = site
  const before = scope.names
  let after = before
  const compiled: (Node | Element)[] = []
  for (let index = 0; index < branches.length; index++) {
    scope.names = before
    const leaf = as === 'node' ? site.leaf(branches[index]) : undefined
    compiled.push(leaf ?? site.wrapped(slotOf(name, index))[as](branches[index]))
    if (scope.names !== before) after = [...new Set([...after, ...scope.names])]
  }
  scope.names = after
  return compiled as ReturnType<Site[As]>[]
}
