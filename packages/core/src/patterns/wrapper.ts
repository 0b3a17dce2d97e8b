import type { Env } from '../engine/env.js'
import { type Frame, type Literal, TRANSPARENT, wrap } from '../engine/failure.js'
import type { Writer } from '../engine/node.js'
import { type Explaining, Node, type Part, type Uses, type Ways } from '../engine/node.js'
import type { Run } from '../engine/run.js'
import type { Place } from '../values/print/paths.js'

/** The frame of a form written `P.name(before, <sub-pattern>, after)`. */
export function callFrame(name: string, style: Frame['style'], before = '', after = ''): Frame {
  return { open: `P.${name}(${before && `${before}, `}`, close: `${after && `, ${after}`})`, style }
}

/** A form around one sub-pattern for the same value. Unless a subclass says otherwise, it matches as that does. */
export class Wrapper extends Node {
  constructor(
    pattern: unknown,
    protected readonly inner: Node,
    protected readonly frame: () => Frame,
    uses: Uses = inner.uses,
  ) {
    super(pattern, uses)
  }

  /** The same form around another sub-pattern. */
  protected around(inner: Node): Node {
    return new Wrapper(this.pattern, inner, this.frame)
  }

  test(value: unknown, run: Run): boolean {
    return this.inner.test(value, run)
  }

  override ways(value: unknown, env: Env, run: Run, at: Place | undefined): Ways {
    return this.inner.ways(value, env, run, at)
  }

  *explain(value: unknown, env: Env, _run: Run, at: Place): Explaining {
    return wrap(this.frame(), yield { node: this.inner, value, env, at })
  }

  override writeCheck(value: string, writer: Writer): string | undefined {
    // A subclass with a test of its own, such as a guard, has more to say.
    return this.test === Wrapper.prototype.test ? writer.check(this.inner, value) : undefined
  }

  override ifMissing(): Node | undefined {
    const inner = this.inner.ifMissing()
    return inner && this.around(inner)
  }

  override literals(run: Run, depth: number, env?: Env): readonly Literal[] {
    return this.inner.literals(run, depth, env)
  }

  override matchedParts(value: unknown): readonly Part[] {
    return [{ slot: TRANSPARENT, node: this.inner, value }]
  }
}
