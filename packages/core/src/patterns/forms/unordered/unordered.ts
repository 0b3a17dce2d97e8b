import type { Site } from '../../../engine/site.js'
import type { BoundBy } from '../../../types/captures.js'
import type { HintedList, Hinting } from '../../../types/hint.js'
import type { Each, Is, Matcher, Unchecked } from '../../../types/matcher.js'
import { isArray } from '../../../values/inspect/predicates.js'
import { requireCount, requireThat } from '../../arguments.js'
import { form } from '../../form.js'
import { ITEM_PATTERN, ITEM_PATTERN_LIST } from '../../parameters.js'
import { compilePairing, INCLUDES, type PairingStyle } from './pairing-node.js'

const UNORDERED: PairingStyle = {
  form: 'unordered',
  open: 'P.unordered([',
  close: '])',
  takesArrays: true,
  allowsOthers: false,
}

/**
 * An array or Set whose items pair one to one with the patterns, in any order.
 * @example
 * expect(['ok', 7]).toMatchPattern(P.unordered([Number, String]))
 */
export function unordered<const Patterns extends readonly unknown[], Hint = never>(
  ...args: [patterns: HintedList<Patterns, Hint>]
): Matcher<Each<Patterns[number]>, BoundBy<Patterns>, 'one', Hinting<Unchecked, Hint, Each<Hint>>> {
  return form({
    name: 'unordered',
    args,
    parameters: [ITEM_PATTERN_LIST],
    node(site: Site, pattern) {
      requireCount(site, args, 1, 1, 'P.unordered([a, b, …])')
      requireThat(site, isArray(args[0]), args[0], 'an array of patterns', 'P.unordered([a, b, …])')
      return compilePairing(pattern, args[0], UNORDERED, site)
    },
  })
}

/**
 * An array or Set with a different item for each pattern. It never looks inside a string.
 * @example
 * expect(['a', 'b', 'c']).toMatchPattern(P.includes('c', 'a'))
 */
export function includes<const Patterns extends readonly unknown[], Hint = never>(
  ...patterns: HintedList<Patterns, Hint>
): Matcher<
  Each<Patterns[number] | Matcher<Is<unknown>>>,
  BoundBy<Patterns>,
  'one',
  Hinting<Unchecked, Hint, Each<Hint>>
> {
  return form({
    name: 'includes',
    args: patterns,
    parameters: [ITEM_PATTERN],
    node(site, pattern) {
      requireCount(site, patterns, 1, Number.POSITIVE_INFINITY, 'P.includes(a, b, …)')
      return compilePairing(pattern, patterns, INCLUDES, site)
    },
  })
}
