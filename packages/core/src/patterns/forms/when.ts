import { callBack, type Located } from '../../engine/errors.js'
import type { Failure } from '../../engine/failure.js'
import { Node } from '../../engine/node.js'
import type { Is, Matcher, Unchecked } from '../../types/matcher.js'
import { call } from '../../values/text/source.js'
import { oneLine } from '../../values/text/text.js'
import { requireCallback, requireLabel } from '../arguments.js'
import { form, optionally } from '../form.js'
import { CALLBACK, DATA } from '../parameters.js'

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
    args: [test, optionally(label)],
    parameters: [CALLBACK, DATA],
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
