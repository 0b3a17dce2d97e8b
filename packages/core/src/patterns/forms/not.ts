import { type Env, hasUnknown } from '../../engine/env.js'
import { fits } from '../../engine/explain/explain.js'
import { matchReasons } from '../../engine/explain/match-reasons.js'
import { type Failure, type Problem, slot, under, unknownBecause } from '../../engine/failure.js'
import { Node, type Part, uses } from '../../engine/node.js'
import type { Run } from '../../engine/run.js'
import { accepts } from '../../engine/search.js'
import type { Hinting } from '../../types/hint.js'
import type { Is, Matcher, Unchecked } from '../../types/matcher.js'
import type { Doubt } from '../../values/kinds/kind.js'
import { preview } from '../../values/print/describe.js'
import { below, type Place, type Step } from '../../values/print/paths.js'
import { refusePredicate, requireCount } from '../arguments.js'
import { form } from '../form.js'
import { PATTERN } from '../parameters.js'

const NOT = slot('not')

/**
 * Matches if the pattern does not. As a field, the key must still be present.
 * @example
 * expect({ role: 'member' }).toMatchPattern({ role: P.not('admin') })
 */
export function not<P>(...args: [pattern: P]): Matcher<Is<unknown>, never, 'one', Hinting<Unchecked, P>> {
  return form({
    name: 'not',
    args,
    parameters: [PATTERN],
    exactness: 'off',
    isVague: true,
    keptBy: ['--fix'],
    node(site, pattern) {
      requireCount(site, args, 1, 1, 'P.not(pattern)')
      // Exactness would make the inside match less, and so let more through: `P.exact` must never loosen a pattern.
      const inside = site.wrapped(NOT, site.scope.otherKeysOutside ?? 'any', {
        ...site.scope,
        otherKeysOutside: site.otherKeys,
      })
      refusePredicate(inside, args[0])
      return new Negation(pattern, inside.node(args[0]))
    },
  })
}

const UNSET = 'The key is there, but unset. To search only what JSON would carry, put P.serialized around the pattern.'

class Negation extends Node {
  constructor(
    pattern: unknown,
    private readonly inner: Node,
  ) {
    super(pattern, uses([], inner.uses.reads))
  }

  test(value: unknown, run: Run): boolean {
    if (this.uses.reads.length > 0 && hasUnknown(run.env, this.uses.reads)) return true
    const { doubts } = run
    doubts.enterNegation()
    try {
      return !accepts(this.inner, value, run.env, run)
    } finally {
      doubts.leaveNegation()
    }
  }

  explain(value: unknown, env: Env, run: Run, at: Place): Failure {
    const { pattern, inner } = this
    const { doubts } = run
    const { count } = doubts
    const problem: Problem = { kind: 'negation', pattern, value }
    if (!fits(inner, value, env, run) && !fits(this, value, env, run) && doubts.count > count) {
      const { reason, cure } = doubts.latest as Doubt
      return { ...problem, ...unknownBecause({ reason: `cannot tell whether it matches: ${reason}`, cure }) }
    }
    const [found] = inner.matchedParts(value, env, run)
    if (found?.steps) return this.explainFind(found, env, run, at)
    const expected = (): string => `anything but ${preview(inner.pattern)}`
    return { ...problem, expected, notes: () => matchReasons({ node: inner, value }, env, run, at) }
  }

  /** `P.not(P.anywhere(p))` is blamed where it found something, and for a pattern of one key, at that key. */
  private explainFind({ node, value, steps = [] }: Part, env: Env, run: Run, at: Place): Failure {
    const [field, another] = node.matchedParts(value, env, run)
    const isOneKey = field?.step !== undefined && !another
    const problem: Problem = {
      kind: 'negation',
      pattern: this.pattern,
      value: isOneKey ? field.value : value,
      expected: () => `no ${preview(node.pattern)} at any depth`,
      // An ORM's row has a key for each column, and a URL has a `password`.
      notes: () => {
        if (isOneKey && (field.value === undefined || field.value === '')) return [UNSET]
        return matchReasons({ node, value }, env, run, steps.reduce(below, at))
      },
    }
    return (isOneKey ? [...steps, field.step as Step] : steps).reduceRight<Failure>(under, problem)
  }
}
