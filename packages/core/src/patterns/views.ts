// Forms that make another value from the value, and match that.
import { Compound } from '../engine/compound.js'
import { callBack, describeThrown, Undecided } from '../engine/errors.js'
import { type Frame, type Problem, type Slot, slot } from '../engine/failure.js'
import { MAX_ITERABLE_ITEMS } from '../engine/limits.js'
import type { Node, Part } from '../engine/node.js'
import type { Run } from '../engine/run.js'
import type { Site } from '../engine/site.js'
import type { BoundBy } from '../types/captures.js'
import type { Is, Matcher, Unchecked } from '../types/matcher.js'
import { preview } from '../values/describe.js'
import { isArray, isMap, isPrimitive, isRegExp, isSet, isTypedArray, tagOf } from '../values/kinds.js'
import { formatNumber, oneLine } from '../values/text.js'
import { requireCallback, requireCount, requireLabel, requireThat } from './arguments.js'
import { code, form, optionally } from './form.js'
import { stateless, wrongKind } from './plain/leaf.js'
import { callFrame } from './wrapper.js'

interface Lens {
  readonly slot: Slot
  /** What to match instead of the value, or why there is nothing. */
  look(value: unknown, run: Run): { readonly seen: unknown } | Problem
  frame(): Frame
  /** Says what the sub-pattern was matched against, since the path does not. */
  readonly remark?: string
}

class View extends Compound {
  /** The last look that failed to match. Looking again could give something else, if the first used the value up. */
  private failed: { readonly value: unknown; readonly seen: unknown } | undefined = undefined

  constructor(
    pattern: unknown,
    private readonly inner: Node,
    private readonly lens: Lens,
  ) {
    super(pattern, inner.uses)
  }

  override test(value: unknown, run: Run): boolean {
    const look = this.look(value, run)
    if ('kind' in look) return false
    const isMatch = this.inner.test(look.seen, run)
    if (!isMatch) this.failed = { value, seen: look.seen }
    return isMatch
  }

  private look(value: unknown, run: Run): ReturnType<Lens['look']> {
    return this.failed && Object.is(this.failed.value, value) ? this.failed : this.lens.look(value, run)
  }

  split(value: unknown, run: Run): readonly Part[] | Problem {
    const look = this.look(value, run)
    return 'kind' in look
      ? look
      : [{ slot: this.lens.slot, node: this.inner, value: look.seen, remark: this.lens.remark }]
  }

  frame(): Frame {
    return this.lens.frame()
  }

  override matchedParts(...question: Parameters<Compound['matchedParts']>): readonly Part[] {
    return super.matchedParts(...question).map((part) => ({ ...part, remark: undefined }))
  }
}

function view(site: Site, pattern: unknown, inner: unknown, lens: Lens): Node {
  return new View(pattern, site.inside(lens.slot).node(inner), lens)
}

/**
 * A value for which the function's result matches. The label stands for the function in reports.
 * @example
 * expect(' ok ').toMatchPattern(P.via((text) => text.trim(), 'ok', 'trimmed'))
 */
export function via<const P>(
  fn: (value: Unchecked) => unknown,
  inner: P,
  label?: string,
): Matcher<Is<unknown>, BoundBy<P>>
export function via(
  ...args: [fn: (value: unknown) => unknown, inner: unknown, label?: string]
): Matcher<Is<unknown>, unknown> {
  const [fn, inner, label] = args
  return form({
    name: 'via',
    args: [code(fn), inner, optionally(label)],
    node(site, pattern) {
      const usage = 'P.via(fn, pattern, label?)'
      requireCount(site, args, 2, 3, usage)
      requireCallback(site, fn, usage)
      requireLabel(site, label, usage)
      return view(site, pattern, inner, {
        slot: slot('.via()'),
        look: (value) => ({ seen: callBack('the function of P.via', site, fn, value) }),
        frame: () => callFrame('via', 'view', preview(code(fn), 50), label ? preview(label, 40) : ''),
        get remark() {
          return `via ${label ? oneLine(label, 60) : preview(code(fn), 50)}`
        },
      })
    },
  })
}

/**
 * A string of JSON whose content matches.
 * @example
 * expect('{"id":7}').toMatchPattern(P.json({ id: Number }))
 */
export function json<const P>(...args: [pattern: P]): Matcher<Is<string>, BoundBy<P>> {
  return form({
    name: 'json',
    args,
    node(site, pattern) {
      requireCount(site, args, 1, 1, 'P.json(pattern)')
      return view(site, pattern, args[0], {
        slot: slot('.json()'),
        look(value, run) {
          if (typeof value !== 'string') return wrongKind(pattern, value, 'a string of JSON')
          run.work += value.length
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
        frame: () => callFrame('json', 'view'),
      })
    },
  })
}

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
    node(site: Site, pattern) {
      const [expression, groups] = args
      const usage = 'P.regex(/(?<name>…)/, { name: pattern })'
      requireCount(site, args, 2, 2, usage)
      requireThat(site, isRegExp(expression), expression, 'a RegExp', usage)
      requireThat(site, !isPrimitive(groups) && !isArray(groups), groups, 'an object pattern for its groups', usage)
      const finder = stateless(expression)
      return view(site, pattern, groups, {
        slot: slot('.regex()'),
        look(value) {
          const found = typeof value === 'string' ? finder.exec(value) : undefined
          if (found) return { seen: { ...found.groups } }
          return {
            kind: found === null ? 'constraint' : 'type',
            pattern,
            value,
            wants: 'string',
            expected: () => preview(expression),
          }
        },
        frame: () => callFrame('regex', 'view', preview(expression, 50)),
      })
    },
  })
}

/**
 * A string, array, typed array, Set or Map whose length or size matches.
 * @example
 * expect('secret').toMatchPattern(P.size(P.gte(6)))
 */
export function size<const P>(...args: [pattern: P]): Matcher<Is<unknown>, BoundBy<P>> {
  return form({
    name: 'size',
    args,
    node(site, pattern) {
      requireCount(site, args, 1, 1, 'P.size(pattern)')
      return view(site, pattern, args[0], {
        slot: slot('.size()'),
        look(value) {
          if (typeof value === 'string' || isArray(value) || isTypedArray(value)) return { seen: value.length }
          return isSet(value) || isMap(value)
            ? { seen: value.size }
            : wrongKind(pattern, value, 'a string, array, Set or Map')
        },
        frame: () => callFrame('size', 'view'),
        remark: 'this is its size',
      })
    },
  })
}

/**
 * Any iterable but a string, read once into an array that matches.
 * @example
 * expect(new Map([['a', 1]]).keys()).toMatchPattern(P.iterable(['a']))
 */
export function iterable<const P>(...args: [pattern: P]): Matcher<Is<Iterable<unknown>>, BoundBy<P>> {
  return form({
    name: 'iterable',
    args,
    node(site, pattern) {
      requireCount(site, args, 1, 1, 'P.iterable(pattern)')
      return view(site, pattern, args[0], {
        slot: slot('.iterable()'),
        look(value, run) {
          const isIterable = !isPrimitive(value) && typeof Reflect.get(value as object, Symbol.iterator) === 'function'
          if (!isIterable || tagOf(value) === 'String')
            return wrongKind(pattern, value, 'an iterable that is not a string')
          return { seen: isArray(value) ? value : readOnce(value as Iterable<unknown>, run, site) }
        },
        frame: () => callFrame('iterable', 'view'),
      })
    },
  })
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
