import { Undecided } from '../../engine/errors.js'
import { MAX_ITERABLE_ITEMS } from '../../engine/limits.js'
import type { Run } from '../../engine/run.js'
import type { Site } from '../../engine/site.js'
import type { BoundBy } from '../../types/captures.js'
import type { Is, Matcher } from '../../types/matcher.js'
import { isArray, isPrimitive, tagOf } from '../../values/inspect/predicates.js'
import { formatNumber } from '../../values/text/text.js'
import { wrongKind } from '../plain/leaf.js'
import { simpleView } from '../view.js'

/**
 * Any iterable but a string, read once into an array that matches.
 * @example
 * expect(new Map([['a', 1]]).keys()).toMatchPattern(P.iterable(['a']))
 */
export function iterable<const P>(...args: [pattern: P]): Matcher<Is<Iterable<unknown>>, BoundBy<P>> {
  return simpleView('iterable', args, (pattern, site) => ({
    wanted: 'items',
    look(value, run) {
      const isIterable = !isPrimitive(value) && typeof Reflect.get(value as object, Symbol.iterator) === 'function'
      if (!isIterable || tagOf(value) === 'String') return wrongKind(pattern, value, 'an iterable that is not a string')
      return { seen: isArray(value) ? value : readOnce(value as Iterable<unknown>, run, site) }
    },
  }))
}

const READ = Symbol.for('patma.iterables')

function readOnce(source: Iterable<unknown>, run: Run, site: Site): readonly unknown[] {
  const read = run.store(READ, () => new Map<object, readonly unknown[] | undefined>())
  const known = read.get(source)
  if (known) return known
  if (read.has(source))
    throw new Undecided(
      'the iterable could not be read to its end',
      'Take the items you need into an array first.',
      site,
    )
  read.set(source, undefined)
  const items: unknown[] = []
  for (const item of source) {
    if (items.length === MAX_ITERABLE_ITEMS) {
      throw new Undecided(
        `the iterable has more than ${formatNumber(MAX_ITERABLE_ITEMS)} items`,
        'Take the items you need into an array first.',
        site,
      )
    }
    items.push(item)
  }
  read.set(source, items)
  return items
}
