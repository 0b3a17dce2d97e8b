import { describeThrown } from '../../engine/errors.js'
import type { BoundBy } from '../../types/captures.js'
import type { Is, Matcher } from '../../types/matcher.js'
import { wrongKind } from '../plain/leaf.js'
import { simpleView } from '../view.js'

/**
 * A string of JSON whose content matches.
 * @example
 * expect('{"id":7}').toMatchPattern(P.json({ id: Number }))
 */
export function json<const P>(...args: [pattern: P]): Matcher<Is<string>, BoundBy<P>> {
  return simpleView('json', args, (pattern) => ({
    wanted: 'text',
    look(value, run) {
      if (typeof value !== 'string') return wrongKind(pattern, value, 'a string of JSON')
      run.budget.spend(value.length)
      try {
        return { seen: JSON.parse(value) }
      } catch (error) {
        return {
          kind: 'constraint',
          pattern,
          value,
          expected: () => 'a string of JSON',
          notes: () => [describeThrown(error)],
        }
      }
    },
  }))
}
