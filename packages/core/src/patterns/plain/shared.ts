import type { Env } from '../../engine/env.js'
import { asRepeated, type Failure, type Literal } from '../../engine/failure.js'
import { type Explaining, Node, type Part } from '../../engine/node.js'
import type { Run } from '../../engine/run.js'
import { PairMap } from '../../values/inspect/pair-map.js'
import { isObject } from '../../values/inspect/predicates.js'
import type { Place } from '../../values/print/paths.js'

const NEGATIVE_ZERO = Symbol('-0')

/**
 * Wraps a large sub-pattern, and caches its verdicts once it is found in a second place. Repeating `p = [p, p]` 30
 * times makes 30 arrays but a billion paths, and the match must cost only the 30.
 */
export class SharedNode extends Node {
  private verdicts: PairMap<boolean> | undefined = undefined
  private readonly failures = new Map<unknown, Failure | undefined>()
  private fallback: Node | undefined | null = null

  constructor(private readonly node: Node) {
    super(node.pattern)
  }

  share(): this {
    this.verdicts ??= new PairMap()
    return this
  }

  test(value: unknown, run: Run): boolean {
    // A Map takes -0 for 0, and `P.is` does not.
    const key = Object.is(value, -0) ? NEGATIVE_ZERO : value
    const doubts = run.doubts.count
    // Slips are looked for only under a negation, so a verdict from outside one does not hold inside.
    const { isWatching } = run.doubts
    const verdict = this.verdicts?.get(isWatching, key) ?? this.node.test(value, run)
    if (run.doubts.count === doubts) this.verdicts?.set(isWatching, key, verdict)
    return verdict
  }

  *explain(value: unknown, env: Env, _run: Run, at: Place): Explaining {
    if (this.failures.has(value))
      return isObject(value) ? asRepeated(this.failures.get(value)) : this.failures.get(value)
    const failure = yield { node: this.node, value, env, at }
    if (this.verdicts) this.failures.set(value, failure)
    return failure
  }

  override ifMissing(): Node | undefined {
    if (this.fallback === null) this.fallback = this.node.ifMissing()
    return this.fallback
  }

  override literals(run: Run, depth: number): readonly Literal[] {
    return this.verdicts ? [] : this.node.literals(run, depth)
  }

  override matchedParts(value: unknown, env: Env, run: Run): readonly Part[] {
    return this.node.matchedParts(value, env, run)
  }
}
