import type { Is, Matcher } from '../../types/matcher.js'
import { form } from '../form.js'
import { Anything } from '../plain/leaf.js'

/**
 * Any value. As a field, the key must be present.
 * @example
 * expect({ id: 7 }).toMatchPattern({ id: P.any })
 */
export const any: Matcher<Is<unknown>, never, 'one', [Is<unknown>]> = form({
  name: 'any',
  parameters: [],
  isVague: true,
  node: (_site, pattern) => new Anything(pattern),
})
