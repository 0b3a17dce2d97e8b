import { capturesOf, type Env, hasUnknown } from '../../engine/env.js'
import { callBack, type Located } from '../../engine/errors.js'
import { attempt, blame, isMatched } from '../../engine/explain/explain.js'
import { wrap } from '../../engine/failure.js'
import { type Explaining, joinUses, type Node, uses, type Ways } from '../../engine/node.js'
import type { Run } from '../../engine/run.js'
import { Search } from '../../engine/search.js'
import type { BoundBy, Captures } from '../../types/captures.js'
import type { Infer } from '../../types/infer.js'
import type { All, Matcher, RoleOf, Unchecked } from '../../types/matcher.js'
import { preview } from '../../values/print/describe.js'
import type { Place } from '../../values/print/paths.js'
import { oneLine } from '../../values/text/text.js'
import { requireCallback, requireLabel } from '../arguments.js'
import { code, form, optionally } from '../form.js'
import { CALLBACK, DATA, INNER_PATTERN } from '../parameters.js'
import { callFrame, Wrapper } from '../wrapper.js'

type Guard<P> = (captures: Captures<P> & Record<string, Unchecked>, value: Infer<P>) => unknown

/**
 * The pattern, if the guard is then truthy. It is given all captures so far, and the value.
 * @example
 * expect([2, 5]).toMatchPattern(P.where([P.capture('a', Number), P.capture('b', Number)], ({ a, b }) => a < b))
 */
export function where<const P>(
  inner: P,
  guard: NoInfer<Guard<P>>,
  label?: string,
): Matcher<All<[P]>, BoundBy<P>, RoleOf<P> extends 'optional' ? 'optional' : 'one'> {
  return form({
    name: 'where',
    args: [inner, guard, optionally(label)],
    parameters: [INNER_PATTERN, CALLBACK, DATA],
    node(site, pattern) {
      requireCallback(site, guard, 'P.where(pattern, guard, label?)')
      requireLabel(site, label, 'P.where(pattern, guard, label?)')
      const node = site.wrapped().node(inner)
      const { names, outer, onOuterRead } = site.scope
      if (outer.length > 0) onOuterRead?.()
      return new Guarded(pattern, node, {
        guard: guard as Check['guard'],
        label,
        site,
        names: [...new Set([...outer, ...names])],
      })
    },
  })
}

interface Check {
  readonly guard: (captures: Record<string, unknown>, value: unknown) => unknown
  readonly label: string | undefined
  readonly site: Located
  /** The captures that the guard can see. */
  readonly names: readonly string[]
}

function describeGuard({ guard, label }: Check): string {
  return label ? oneLine(label) : preview(code(guard), 100)
}

class Guarded extends Wrapper {
  constructor(
    pattern: unknown,
    inner: Node,
    private readonly check: Check,
  ) {
    super(pattern, inner, () => callFrame('where', 'wrapper', '', '…'), joinUses(inner.uses, uses([], check.names)))
  }

  protected override around(inner: Node): Node {
    return new Guarded(this.pattern, inner, this.check)
  }

  private passes(value: unknown, env: Env, run: Run): boolean {
    const { guard, site, names } = this.check
    run.reads.note(names)
    if (hasUnknown(env, names)) return true
    return Boolean(callBack('the guard of P.where', site, (captures) => guard(captures, value), capturesOf(env, run)))
  }

  override test(value: unknown, run: Run): boolean {
    return this.inner.test(value, run) && this.passes(value, run.env, run)
  }

  override *ways(value: unknown, env: Env, run: Run, at: Place | undefined): Ways {
    const search = new Search(this.inner, value, env, run, at)
    for (let way = search.next(); way; way = search.next()) if (this.passes(value, way, run)) yield way
  }

  override *explain(value: unknown, env: Env, run: Run, at: Place): Explaining {
    const way = attempt(this.inner, value, env, run, at)
    if (!isMatched(way)) return wrap(this.frame(), yield* blame({ node: this.inner, value, env, at }, way))
    const given = (): string => `the guard was given ${preview(capturesOf(way, run), 120)}`
    const expected = (): string =>
      this.check.label ? describeGuard(this.check) : `the guard ${describeGuard(this.check)} to pass`
    const notes = (): string[] => [`the guard that failed: ${describeGuard(this.check)}`]
    return {
      kind: 'predicate',
      pattern: this.pattern,
      value,
      expected,
      notes,
      detail: this.check.names.length > 0 ? given : undefined,
    }
  }
}
