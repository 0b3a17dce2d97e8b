import { Compound } from '../../engine/compound.js'
import type { Env } from '../../engine/env.js'
import { explainParts } from '../../engine/explain/explain.js'
import { type Frame, type Literal, NumberedSlot, outline, ownProblem, wrap } from '../../engine/failure.js'
import type { Writer } from '../../engine/node.js'
import { type Explaining, type Node, type Part, usesOf } from '../../engine/node.js'
import type { Run } from '../../engine/run.js'
import type { BoundBy } from '../../types/captures.js'
import type { HintedList, Hinting } from '../../types/hint.js'
import type { All, Matcher, RolesOf } from '../../types/matcher.js'
import type { Place } from '../../values/print/paths.js'
import { requireCount } from '../arguments.js'
import { form } from '../form.js'
import { PATTERN } from '../parameters.js'
import { callFrame } from '../wrapper.js'

/**
 * Matches if every pattern does. They are tried in order, so a later one can rely on an earlier.
 * @example
 * expect(8).toMatchPattern(P.and(P.integer, P.gt(0)))
 */
export function and<const Patterns extends readonly unknown[], Hint = never>(
  ...patterns: HintedList<Patterns, Hint>
): Matcher<
  All<Patterns>,
  BoundBy<Patterns>,
  [RolesOf<Patterns>] extends ['optional'] ? 'optional' : 'one',
  Hinting<[Patterns[number]], Hint>
> {
  return form({
    name: 'and',
    args: patterns,
    parameters: [PATTERN],
    node(site, pattern) {
      requireCount(site, patterns, 1, Number.POSITIVE_INFINITY, 'P.and(a, b, …)')
      const nodes: Node[] = []
      for (const part of patterns) nodes.push(site.wrapped(new NumberedSlot('and', nodes.length)).node(part))
      return new Conjunction(pattern, nodes)
    },
  })
}

class Conjunction extends Compound {
  constructor(
    pattern: unknown,
    private readonly nodes: readonly Node[],
  ) {
    super(pattern, usesOf(nodes))
  }

  override test(value: unknown, run: Run): boolean {
    const { nodes } = this
    for (let index = 0; index < nodes.length; index++) if (!(nodes[index] as Node).test(value, run)) return false
    return true
  }

  split(value: unknown): readonly Part[] {
    return this.nodes.map((node, index) => ({ slot: new NumberedSlot('and', index), node, value }))
  }

  /** It takes any value, and leaves the rest to its parts. */
  looksFor(): undefined {
    return undefined
  }

  frame(): Frame {
    return callFrame('and', 'fields')
  }

  override *explain(value: unknown, env: Env, run: Run, at: Place): Explaining {
    // Once the value itself is wrong, the later patterns could only say so again.
    const entries = yield* explainParts(this.split(value), env, run, at, (failure) => ownProblem(failure) !== undefined)
    const [only, another] = entries.filter((entry) => entry.failure)
    if (!only || another) return outline(this.frame(), entries)
    const index = entries.indexOf(only)
    return wrap(
      callFrame('and', 'wrapper', index > 0 ? '…' : '', index < this.nodes.length - 1 ? '…' : ''),
      only.failure,
      only.slot,
    )
  }

  override writeCheck(value: string, writer: Writer): string {
    return this.nodes.map((node) => writer.check(node, value)).join(' && ')
  }

  override ifMissing(): Node | undefined {
    const nodes = this.nodes.flatMap((node) => node.ifMissing() ?? [])
    return nodes.length === this.nodes.length ? new Conjunction(this.pattern, nodes) : undefined
  }

  override literals(run: Run, depth: number): readonly Literal[] {
    return this.nodes.flatMap((node) => node.literals(run, depth))
  }
}
