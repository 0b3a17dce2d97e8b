import { slot } from '../../engine/failure.js'
import type { Site } from '../../engine/site.js'
import type { BoundBy } from '../../types/captures.js'
import type { Is, Matcher } from '../../types/matcher.js'
import { isArray, isPrimitive, isRegExp } from '../../values/inspect/predicates.js'
import { preview } from '../../values/print/describe.js'
import { requireCount, requireThat } from '../arguments.js'
import { form } from '../form.js'
import { DATA, PATTERN } from '../parameters.js'
import { finderOf, soughtByRegex } from '../plain/leaf.js'
import { view } from '../view.js'
import { callFrame } from '../wrapper.js'

const REGEX = slot('regex')

/**
 * A string in which the expression is found, with named groups that match the object pattern.
 * @example
 * expect('v2.10').toMatchPattern(P.regex(/^v(?<major>\d+)/, { major: '2' }))
 */
export function regex<const Groups>(
  ...args: [expression: RegExp, groups: Groups]
): Matcher<Is<string>, BoundBy<Groups>> {
  return form({
    name: 'regex',
    args,
    parameters: [DATA, PATTERN],
    node(site: Site, pattern) {
      const [expression, groups] = args
      const usage = 'P.regex(/(?<name>…)/, { name: pattern })'
      requireCount(site, args, 2, 2, usage)
      requireThat(site, isRegExp(expression), expression, 'a RegExp', usage)
      requireThat(site, !isPrimitive(groups) && !isArray(groups), groups, 'an object pattern for its groups', usage)
      const find = finderOf(expression)
      return view(site, pattern, groups, {
        slot: REGEX,
        wanted: 'text',
        look(value) {
          const found = typeof value === 'string' ? find(value) : undefined
          if (found) return { seen: { ...found.groups } }
          return {
            kind: found === null ? 'constraint' : 'type',
            pattern,
            value,
            wants: 'string',
            soughtText: soughtByRegex(expression),
            expected: () => preview(expression),
          }
        },
        frame: () => callFrame('regex', 'view', preview(expression, 50)),
      })
    },
  })
}
