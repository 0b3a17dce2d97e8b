import { TRANSPARENT } from '../../engine/failure.js'
import { requireCount } from '../../patterns/arguments.js'
import { form } from '../../patterns/form.js'
import { DATA } from '../../patterns/parameters.js'
import type { Is, Matcher } from '../../types/matcher.js'
import { build } from '../syntax/build.js'
import { Inference } from './infer.js'

/**
 * The example's shape, as `inferPattern` gives it, with other keys allowed.
 * @example
 * expect({ id: 9, tags: ['x', 'y'], more: true }).toMatchPattern(P.like({ id: 1, tags: ['a'] }))
 */
export function like<Example>(...args: [example: Example]): Matcher<Is<Example>> {
  return form({
    name: 'like',
    args,
    parameters: [DATA],
    node(site) {
      requireCount(site, args, 1, 1, 'P.like(example)')
      const shape = new Inference(false).of([{ value: args[0] }])
      return site.wrapped(TRANSPARENT, 'any').node(build(shape))
    },
  })
}
