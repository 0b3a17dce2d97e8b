// Forms that take a value or a test as it is, and interpret nothing.
import { callBack, type Located } from '../engine/errors.js'
import { type Failure, isOutline, wrap } from '../engine/failure.js'
import { type Explaining, Node } from '../engine/node.js'
import type { Is, Matcher, Unchecked } from '../types/matcher.js'
import { isPrimitive } from '../values/kinds.js'
import { call } from '../values/source.js'
import { oneLine } from '../values/text.js'
import { requireCallback, requireCount, requireLabel } from './arguments.js'
import { code, form, optionally } from './form.js'
import { EqualNode } from './plain/equal.js'
import { differs } from './plain/leaf.js'
import { callFrame } from './wrapper.js'

/**
 * A value that is deeply and exactly equal. Nothing in it is read as a pattern.
 * @example
 * expect({ type: Number }).toMatchPattern(P.equal({ type: Number }))
 */
export function equal<Value>(...args: [value: Value]): Matcher<Is<Value>> {
  return form({
    name: 'equal',
    args,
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
    node(site, pattern) {
      requireCount(site, args, 1, 1, 'P.is(value)')
      return new Identical(pattern, args[0])
    },
  })
}

class Identical extends Node {
  constructor(
    pattern: unknown,
    private readonly expected: unknown,
  ) {
    super(pattern)
  }

  test(value: unknown): boolean {
    return Object.is(value, this.expected)
  }

  explain(value: unknown): Failure {
    const problem = differs(this.pattern, this.expected, value)
    return isPrimitive(value) || problem.kind === 'type'
      ? problem
      : { ...problem, target: undefined, detail: () => 'it is another object' }
  }
}

/**
 * A value for which the test is truthy. The label stands for the test in reports.
 * @example
 * expect(4).toMatchPattern(P.when((n) => n % 2 === 0, 'an even number'))
 */
export function when<Value>(test: (value: Unchecked) => value is Value, label?: string): Matcher<Is<Value>>
export function when(test: (value: Unchecked) => unknown, label?: string): Matcher<Is<unknown>>
export function when(test: (value: unknown) => unknown, label?: string): Matcher<Is<unknown>> {
  return form({
    name: 'when',
    args: [code(test), optionally(label)],
    source: ({ pasteable, describe }) => (label && !pasteable ? call('P.when', '…', describe(label)) : undefined),
    node(site, pattern) {
      requireCallback(site, test, 'P.when(test, label?)')
      requireLabel(site, label, 'P.when(test, label?)')
      return new Predicate(pattern, test, label, site)
    },
  })
}

class Predicate extends Node {
  constructor(
    pattern: unknown,
    private readonly predicate: (value: unknown) => unknown,
    private readonly label: string | undefined,
    private readonly site: Located,
  ) {
    super(pattern)
  }

  test(value: unknown): boolean {
    return Boolean(callBack('the test of P.when', this.site, this.predicate, value))
  }

  explain(value: unknown): Failure {
    const { pattern, label } = this
    return { kind: 'predicate', pattern, value, expected: label ? () => oneLine(label) : undefined }
  }
}
