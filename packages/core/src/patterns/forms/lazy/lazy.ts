import { asOuter, EMPTY, type Env } from '../../../engine/env.js'
import { tooDeep } from '../../../engine/errors.js'
import { asRepeated, type Literal, TRANSPARENT } from '../../../engine/failure.js'
import { MAX_DEPTH } from '../../../engine/limits.js'
import { type Explaining, NO_USES, Node, type Part, type Uses, uses } from '../../../engine/node.js'
import type { Run } from '../../../engine/run.js'
import { Search } from '../../../engine/search.js'
import type { Matcher, RoleOf } from '../../../types/matcher.js'
import { isPrimitive } from '../../../values/inspect/predicates.js'
import type { Place } from '../../../values/print/paths.js'
import { requireCallback } from '../../arguments.js'
import { form } from '../../form.js'
import { THUNK } from '../../parameters.js'
import { type Body, groupOf } from './bodies.js'

/**
 * The pattern that the function returns, so that a pattern can contain itself.
 * Its captures are visible only inside it.
 * @example
 * const tree: unknown = P.lazy(() => ({ name: String, children: P.each(tree) }))
 * expect({ name: 'a', children: [{ name: 'b', children: [] }] }).toMatchPattern(tree)
 */
export function lazy<const P>(make: () => P): Matcher<P, never, RoleOf<P> extends 'optional' ? 'optional' : 'one'> {
  return form({
    name: 'lazy',
    args: [make],
    parameters: [THUNK],
    source: ({ pasteable }) => (pasteable ? undefined : 'P.lazy(…)'),
    node(site, pattern) {
      requireCallback(site, make, 'P.lazy(() => pattern)')
      const group = groupOf(site.root)
      const body = group.bodyOf(make, site)
      return new Lazy(pattern, body, group.readsOuter ? uses([], body.outer) : NO_USES)
    },
  })
}

class Lazy extends Node {
  constructor(
    pattern: unknown,
    private readonly body: Body,
    uses: Uses,
    /** For a missing key: the body's `ifMissing()` node, which is matched in place of the body. */
    private readonly substitute?: Node,
  ) {
    super(pattern, uses)
  }

  private get node(): Node {
    return this.substitute ?? this.body.node
  }

  test(value: unknown, run: Run): boolean {
    const { body, node } = this
    const env = this.uses === NO_USES ? EMPTY : run.env
    const { group } = body
    const visits = isPrimitive(value) ? undefined : body.resultsFor(env, run).visits
    const earlier = visits?.get(value as object)
    // Slips are looked for only under a negation. So a failure that was cached outside one is matched again inside.
    const isStale = earlier?.state === 'fails' && earlier.negations === 0 && run.doubts.negations > 0
    if (earlier && !isStale) return group.recursion.recall(earlier, run.doubts.negations, body.site)
    // A linked list of exactly `MAX_DEPTH` nodes is allowed, so the `null` at its end does not count as a level.
    if (group.depth >= MAX_DEPTH + (visits ? 0 : 1)) throw tooDeep('the recursion of P.lazy', body.site)

    const visit = visits && group.recursion.begin(visits, value as object, run.doubts.negations, run.budget.steps)
    const doubts = run.doubts.count
    let verdict: boolean | undefined
    group.depth++
    run.budget.spend(4)
    try {
      // This is `accepts`, spelt out to save a stack frame at each level.
      const reads = node.uses.reads.length > 0
      verdict = reads
        ? new Search(node, value, asOuter(env, body.outer), run).next() !== undefined
        : node.test(value, run)
      return verdict
    } finally {
      group.depth--
      if (visit) group.recursion.end(visit, run.doubts.count === doubts ? verdict : undefined, run.budget.steps)
    }
  }

  *explain(value: unknown, env: Env, run: Run, at: Place): Explaining {
    const { body } = this
    const { group } = body
    const { failures } = body.resultsFor(env, run)
    if (failures.has(value)) return asRepeated(failures.get(value))
    group.isTooDeepToExplain ||= group.explainingDepth > MAX_DEPTH
    if (group.isTooDeepToExplain) return undefined

    // If a cycle leads back to this value, it finds this entry and adds no failure.
    failures.set(value, undefined)
    group.explainingDepth++
    const failure = yield { node: this.node, value, env: asOuter(env, body.outer), at }
    group.explainingDepth--
    if (isPrimitive(value)) failures.delete(value)
    else failures.set(value, failure)
    return failure
  }

  override ifMissing(): Node | undefined {
    const substitute = this.node.ifMissing()
    return substitute && new Lazy(this.pattern, this.body, this.uses, substitute)
  }

  override literals(run: Run, depth: number): readonly Literal[] {
    return this.body.compiled?.literals(run, depth) ?? []
  }

  override matchedParts(value: unknown): readonly Part[] {
    return [{ slot: TRANSPARENT, node: this.node, value }]
  }
}
