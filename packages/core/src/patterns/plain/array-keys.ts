// Matches an array's named keys as well as its items, as in `Object.assign([a, b], { total: 2 })`. Under `P.exact`
// every array pattern gets this node, to refuse keys that it does not name.

import { Compound } from '../../engine/compound.js'
import type { Env } from '../../engine/env.js'
import { explainParts } from '../../engine/explain/explain.js'
import { type Frame, isOutline, type Literal, outline, type Problem, TRANSPARENT } from '../../engine/failure.js'
import type { Writer } from '../../engine/node.js'
import { type Explaining, joinUses, type Node, type Part } from '../../engine/node.js'
import type { Run } from '../../engine/run.js'
import { namedKeys } from '../../values/inspect/keys.js'
import { type Fields, isArray } from '../../values/inspect/predicates.js'
import type { Place } from '../../values/print/paths.js'
import { ARRAY_FRAME } from './array.js'
import type { ObjectNode } from './object.js'

export class ArrayWithKeys extends Compound {
  constructor(
    private readonly items: Node,
    private readonly keys: ObjectNode,
  ) {
    super(items.pattern, joinUses(items.uses, keys.uses))
  }

  override test(value: unknown, run: Run): boolean {
    return this.items.test(value, run) && (!isArray(value) || this.keys.testFields(value as never, run))
  }

  split(value: unknown, run: Run): readonly Part[] | Problem {
    const keys = isArray(value) ? this.keys.fieldParts(value as unknown as Fields, run) : []
    return [{ slot: TRANSPARENT, node: this.items, value }, ...keys]
  }

  /** This node never rejects a value as the wrong kind. `items` does, and says what it looks for. */
  looksFor(): undefined {
    return undefined
  }

  frame(): Frame {
    return { ...ARRAY_FRAME, style: 'fields' }
  }

  override *explain(value: unknown, env: Env, run: Run, at: Place): Explaining {
    const [items, ...keys] = yield* explainParts(this.split(value, run) as Part[], env, run, at)
    const failure = items?.failure
    const failedKeys = keys.filter((entry) => entry.failure)
    if (failedKeys.length === 0) return failure
    if (!failure || !isOutline(failure)) return outline(this.frame(), [...(items ? [items] : []), ...keys])
    return outline(failure.frame, [...failure.entries, ...failedKeys], failure.unlisted)
  }

  override writeCheck(value: string, writer: Writer): string | undefined {
    if (this.keys.fields.length > 0) return undefined
    return `${writer.check(this.items, value)} && ${writer.data(namedKeys)}(${value}).length === 0`
  }

  override literals(run: Run, depth: number): readonly Literal[] {
    return this.items.literals(run, depth)
  }
}
