import { isOutline, wrap } from '../../../engine/failure.js'
import type { Explaining } from '../../../engine/node.js'
import type { Is, Matcher } from '../../../types/matcher.js'
import { requireCount } from '../../arguments.js'
import { form } from '../../form.js'
import { DATA, type Parameter } from '../../parameters.js'
import { Identical } from '../../plain/leaf.js'
import { callFrame } from '../../wrapper.js'
import { EqualNode } from './equal-node.js'

/** It is no pattern, but a code frame can point at the field in it that differs. */
const EXPECTED_VALUE: Parameter = { ...DATA, hasNoStep: true }

/**
 * A value that is deeply and exactly equal. Nothing in it is read as a pattern.
 * @example
 * expect({ type: Number }).toMatchPattern(P.equal({ type: Number }))
 */
export function equal<Value>(...args: [value: Value]): Matcher<Is<Value>> {
  return form({
    name: 'equal',
    args,
    parameters: [EXPECTED_VALUE],
    node(site, pattern) {
      requireCount(site, args, 1, 1, 'P.equal(value)')
      return new Equal(pattern, args[0])
    },
  })
}

class Equal extends EqualNode {
  override *explain(...question: Parameters<EqualNode['explain']>): Explaining {
    const failure = yield* super.explain(...question)
    return failure && isOutline(failure) ? wrap(callFrame('equal', 'wrapper'), failure) : failure
  }
}

/**
 * The very same value, by `Object.is`.
 * @example
 * const config = {}
 * expect({ config }).toMatchPattern({ config: P.is(config) })
 */
export function is<Value>(...args: [value: Value]): Matcher<Is<Value>> {
  return form({
    name: 'is',
    args,
    parameters: [DATA],
    node(site, pattern) {
      requireCount(site, args, 1, 1, 'P.is(value)')
      return new Identical(pattern, args[0])
    },
  })
}
