import { Compound } from '../engine/compound.js'
import { type Env, hasUnsettled } from '../engine/env.js'
import { explainParts } from '../engine/explain/explain.js'
import { witness } from '../engine/explain/witness.js'
import {
  type Failure,
  type Frame,
  type Literal,
  NumberedSlot,
  outline,
  ownProblem,
  slot,
  wrap,
} from '../engine/failure.js'
import { type Explaining, Node, type Part, uses, usesOf } from '../engine/node.js'
import type { Run } from '../engine/run.js'
import { accepts } from '../engine/search.js'
import { alias, item } from '../engine/sequence/elements.js'
import type { Site } from '../engine/site.js'
import type { BoundBy } from '../types/captures.js'
import type { All, Is, Matcher, RoleOf, RolesOf } from '../types/matcher.js'
import { preview } from '../values/describe.js'
import type { Place } from '../values/paths.js'
import { oneLine, quote } from '../values/text.js'
import { requireCount, requireName } from './arguments.js'
import { form } from './form.js'
import { Anything } from './plain/leaf.js'
import { callFrame, Wrapper } from './wrapper.js'

/**
 * Any value. As a field, the key must be present.
 * @example
 * expect({ id: 7 }).toMatchPattern({ id: P.any })
 */
export const any: Matcher<Is<unknown>> = form({ name: 'any', node: (_site, pattern) => new Anything(pattern) })

/**
 * Matches if every pattern does. They are tried in order, so a later one can rely on an earlier.
 * @example
 * expect(8).toMatchPattern(P.and(P.integer, P.gt(0)))
 */
export function and<const Patterns extends readonly unknown[]>(
  ...patterns: Patterns
): Matcher<All<Patterns>, BoundBy<Patterns>, [RolesOf<Patterns>] extends ['optional'] ? 'optional' : 'one'> {
  return form({
    name: 'and',
    args: patterns,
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

  override ifMissing(): Node | undefined {
    const nodes = this.nodes.flatMap((node) => node.ifMissing() ?? [])
    return nodes.length === this.nodes.length ? new Conjunction(this.pattern, nodes) : undefined
  }

  override literals(run: Run, depth: number): readonly Literal[] {
    return this.nodes.flatMap((node) => node.literals(run, depth))
  }
}

/**
 * Matches if the pattern does not. As a field, the key must still be present.
 * @example
 * expect({ role: 'member' }).toMatchPattern({ role: P.not('admin') })
 */
export function not(...args: [pattern: unknown]): Matcher<Is<unknown>> {
  return form({
    name: 'not',
    args,
    node(site, pattern) {
      requireCount(site, args, 1, 1, 'P.not(pattern)')
      // Exactness would make the inside match less, and so let more through: `P.exact` must never loosen a pattern.
      const inside = site.wrapped(slot('.not()'), site.scope.wasExact ?? false, {
        ...site.scope,
        wasExact: site.isExact,
      })
      return new Negation(pattern, inside.node(args[0]))
    },
  })
}

class Negation extends Node {
  constructor(
    pattern: unknown,
    private readonly inner: Node,
  ) {
    super(pattern, uses([], inner.uses.reads))
  }

  test(value: unknown, run: Run): boolean {
    if (this.uses.reads.length > 0 && hasUnsettled(run.env, this.uses.reads)) return true
    run.negations++
    try {
      return !accepts(this.inner, value, run.env, run)
    } finally {
      run.negations--
    }
  }

  explain(value: unknown, env: Env, run: Run, at: Place): Failure {
    const { pattern, inner } = this
    const expected = (): string => `anything but ${preview(inner.pattern)}`
    return { kind: 'negation', pattern, value, expected, notes: () => witness({ node: inner, value }, env, run, at) }
  }
}

/**
 * The pattern, which reports print as the name unless the failure is inside it.
 * @example
 * const User = P.named('User', { id: Number, name: String })
 * expect([{ id: 1, name: 'Ada' }]).toMatchPattern(P.each(User))
 */
export function named<const P>(...args: [name: string, pattern: P]): Matcher<P, BoundBy<P>, RoleOf<P>> {
  const [name, inner] = args
  const frame = (): Frame => callFrame('named', 'wrapper', quote(oneLine(name, 60)))
  const inside = (site: Site): Site => {
    requireCount(site, args, 2, 2, 'P.named(name, pattern)')
    requireName(site, name, 'P.named(name, pattern)')
    return site.wrapped()
  }
  return form({
    name: 'named',
    args,
    node: (site, pattern) => new Named(pattern, inside(site).node(inner), frame),
    element(site, pattern) {
      const body = inside(site).element(inner)
      return body.kind === 'item'
        ? item(new Named(pattern, body.node, frame), site.slot)
        : alias({ pattern, slot: site.slot, frame }, body)
    },
    // A name that could start a line with a command or a stack frame is quoted.
    source: ({ pasteable }) =>
      pasteable ? undefined : /^(?!at\s)\w[\w .<>-]*$/.test(name) ? name : { quoted: String(name) },
  })
}

class Named extends Wrapper {
  override *explain(value: unknown, env: Env, _run: Run, at: Place): Explaining {
    const failure = yield { node: this.inner, value, env, at }
    const problem = failure && ownProblem(failure)
    if (!problem) return wrap(this.frame(), failure)
    const meaning = (): string => `${preview(this.pattern)} is ${preview(this.inner.pattern)}`
    return {
      ...problem,
      pattern: this.pattern,
      expected: undefined,
      notes: () => [meaning(), ...(problem.notes?.() ?? [])],
    }
  }
}
