import { callBack, describeThrown } from '../engine/errors.js'
import { slot } from '../engine/failure.js'
import type { Site } from '../engine/site.js'
import type { BoundBy } from '../types/captures.js'
import type { Is, Matcher, Unchecked } from '../types/matcher.js'
import { preview } from '../values/describe.js'
import { isArray, isMap, isPrimitive, isRegExp, isSet, isTypedArray } from '../values/kinds.js'
import { oneLine } from '../values/text.js'
import { requireCallback, requireCount, requireLabel, requireThat } from './arguments.js'
import { code, form, optionally } from './form.js'
import { finderOf, wrongKind } from './plain/leaf.js'
import { simpleView, view } from './view.js'
import { callFrame } from './wrapper.js'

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
  return simpleView('json', args, (pattern) => ({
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
  }))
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
      const find = finderOf(expression)
      return view(site, pattern, groups, {
        slot: slot('.regex()'),
        look(value) {
          const found = typeof value === 'string' ? find(value) : undefined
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
  return simpleView('size', args, (pattern) => ({
    look(value) {
      if (typeof value === 'string' || isArray(value) || isTypedArray(value)) return { seen: value.length }
      return isSet(value) || isMap(value)
        ? { seen: value.size }
        : wrongKind(pattern, value, 'a string, array, Set or Map')
    },
    remark: 'that is its size, not its value',
  }))
}
