// The runners' asymmetric matchers as patterns.

import type { Env } from '../../engine/env.js'
import { callBack } from '../../engine/errors.js'
import { type Problem, unknownBecause } from '../../engine/failure.js'
import { type Explaining, Node } from '../../engine/node.js'
import type { Run } from '../../engine/run.js'
import type { Site } from '../../engine/site.js'
import { type AsymmetricMatcher, containerNameOf } from '../../values/inspect/foreign.js'
import type { Doubt } from '../../values/kinds/kind.js'
import type { Place } from '../../values/print/paths.js'
import { containerNode } from './containing.js'
import { LookAlike } from './look-alike.js'
import { SchemaNode } from './schema.js'

export class AsymmetricNode extends Node {
  private lookAlike: LookAlike | undefined = undefined

  constructor(
    private readonly matcher: AsymmetricMatcher,
    private readonly site: Site,
  ) {
    super(matcher)
  }

  test(value: unknown, run: Run): boolean {
    const ask = (subject: unknown): unknown => this.matcher.asymmetricMatch(subject, run.testers)
    const verdict = Boolean(callBack('the asymmetric matcher', this.site, ask, value))
    this.lookAlike ??= new LookAlike(this.matcher, this.site)
    const { doubts } = run
    if (!this.lookAlike.hasNegation && (verdict || !doubts.isWatching)) return verdict
    const { count, unknown } = doubts
    return this.lookAlike.node.test(value, run) === unknown && doubts.count > count ? unknown : verdict
  }

  *explain(value: unknown, env: Env, run: Run, at: Place): Explaining {
    const { matcher, site } = this
    const { count } = run.doubts
    const sought = { pattern: matcher, wanted: 'content' as const, ...this.lookAlike?.node.looksFor(value) }
    const problem: Problem = { kind: 'foreign', pattern: matcher, value, sought }
    if (this.lookAlike?.hasNegation && !this.test(value, run) && run.doubts.count > count)
      return { ...problem, ...unknownBecause(run.doubts.latest as Doubt) }
    const inner = this.lookAlike?.node
    if (inner instanceof SchemaNode) return inner.explain(value) ?? problem
    if (!containerNameOf(matcher)) return problem
    // The runner matches each form on its own, with no captures or exactness from outside.
    const compile = (form: unknown): Node => site.root.restarted({ names: [], outer: [] }).node(form)
    return yield { node: containerNode(matcher, run, compile), value, env, at }
  }
}
