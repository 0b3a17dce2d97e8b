// Forms that stand for a run of items in an array pattern.

import { NumberedSlot, slot } from '../../engine/failure.js'
import { type Element, group as groupOf, repeat as repeatOf } from '../../engine/sequence/elements.js'
import type { Site } from '../../engine/site.js'
import type { BoundBy, Gathered } from '../../types/captures.js'
import type { HintedList, Hinting } from '../../types/hint.js'
import type { Is, Matcher, Unchecked } from '../../types/matcher.js'
import { preview } from '../../values/print/describe.js'
import { type Bounds, readBounds, requireCount } from '../arguments.js'
import { form } from '../form.js'
import { DATA, PATTERN } from '../parameters.js'
import { callFrame } from '../wrapper.js'
import { any } from './any.js'

const REPEAT = slot('repeat')

function outOfPlace(name: string, cure: string): (site: Site) => never {
  return (site) =>
    site.fail(`P.${name} is valid only inside an array pattern, there also within P.or, P.capture and P.named`, cure)
}

function repeatElement(site: Site, pattern: unknown, args: readonly unknown[]): Element {
  const usage = 'P.repeat(pattern, count) or P.repeat(pattern, { min, max })'
  const [body, times] = args
  requireCount(site, args, 1, 2, usage)
  const { min, max } = readBounds(site, typeof times === 'number' ? { min: times, max: times } : times, usage)
  const frame = () => callFrame('repeat', 'wrapper', '', times === undefined ? '' : preview(times))
  return repeatOf({ pattern, slot: site.slot, frame }, site.wrapped(REPEAT).element(body), min, max)
}

/**
 * A run of items, from none to any number unless a count or bounds say otherwise. `max` is included.
 * @example
 * expect(['sum', 1, 2, 3]).toMatchPattern(['sum', P.repeat(Number, { min: 2 })])
 */
export function repeat<const P>(
  ...args: [pattern: P, times?: number | Bounds]
): Matcher<P, Gathered<BoundBy<P>>, 'run'> {
  return form({
    name: 'repeat',
    args,
    parameters: [PATTERN, DATA],
    run: 'repeated',
    node: outOfPlace('repeat', 'Write [P.repeat(p)], or P.each(p) for a whole array.'),
    element: (site, pattern) => repeatElement(site, pattern, args),
  })
}

/**
 * Any items, at any position in an array pattern.
 * @example
 * expect([1, 2, 3, 4]).toMatchPattern([1, P.rest, 4])
 */
export const rest: Matcher<Is<unknown>, never, 'run', [Is<unknown>]> = form({
  name: 'rest',
  parameters: [],
  run: 'repeated',
  node: outOfPlace('rest', "Write [first, P.rest]. For an object's other keys, write P.withRest(fields, rest)."),
  element: (site, pattern) => repeatElement(site, pattern, [any]),
})

/**
 * These items in a row, as one unit to repeat, choose or capture.
 * @example
 * expect(['a', 1, 'b', 2]).toMatchPattern([P.repeat(P.group(String, Number))])
 */
export function group<const Patterns extends readonly unknown[], Hint = never>(
  ...patterns: HintedList<Patterns, Hint>
): Matcher<Patterns[number], BoundBy<Patterns>, 'run', Hinting<Unchecked, Hint>> {
  return form({
    name: 'group',
    args: patterns,
    parameters: [PATTERN],
    run: 'once',
    node: outOfPlace(
      'group',
      'Write [P.group(a, b)]. For a group that may be left out, write P.repeat(P.group(a, b), { max: 1 }).',
    ),
    element(site, pattern) {
      const elements: Element[] = []
      for (const part of patterns) elements.push(site.wrapped(new NumberedSlot('group', elements.length)).element(part))
      return groupOf({ pattern, slot: site.slot, frame: () => callFrame('group', 'items') }, elements)
    },
  })
}
