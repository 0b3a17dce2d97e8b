import type { Env } from '../../engine/env.js'
import { type Frame, type Literal, TRANSPARENT } from '../../engine/failure.js'
import type { Node, Part, Ways, Writer } from '../../engine/node.js'
import type { Run } from '../../engine/run.js'
import { item, optional as optionalItem } from '../../engine/sequence/elements.js'
import type { Site } from '../../engine/site.js'
import type { BoundBy, Skippable } from '../../types/captures.js'
import type { Is, Matcher } from '../../types/matcher.js'
import type { Place } from '../../values/print/paths.js'
import { requireCount } from '../arguments.js'
import { form } from '../form.js'
import { INNER_PATTERN } from '../parameters.js'
import { Anything } from '../plain/leaf.js'
import { callFrame, Wrapper } from '../wrapper.js'

const optionalFrame = (): Frame => callFrame('optional', 'wrapper')

/**
 * Missing, `undefined`, or the pattern. In an array pattern: no item, or one such item.
 * @example
 * expect({ id: 1 }).toMatchPattern({ id: Number, nick: P.optional(String) })
 */
export function optional<const P>(
  ...args: [pattern: P]
): Matcher<P, Skippable<BoundBy<P>>, 'optional', [P] | [undefined]> {
  const node = (site: Site, pattern: unknown): Node => {
    requireCount(site, args, 1, 1, 'P.optional(pattern)')
    return new Optional(pattern, site.wrapped().node(args[0]), optionalFrame)
  }
  return form({
    name: 'optional',
    args,
    parameters: [INNER_PATTERN],
    isWrapper: true,
    alsoMatches: [undefined],
    allowsMissingKey: true,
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

  override writeCheck(value: string, writer: Writer): string {
    return `${value} === undefined || ${writer.check(this.inner, value)}`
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
  parameters: [],
  allowsMissingKey: true,
  keptBy: ['--fix'],
  node: (site) =>
    site.fail(
      'P.absent is valid only as the value of a field or Map entry',
      'Write { key: P.absent } inside a pattern, or P.optional(p) for a key that may be missing.',
    ),
})
