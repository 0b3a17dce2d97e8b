import { Compound } from '../../engine/compound.js'
import type { Env } from '../../engine/env.js'
import { within } from '../../engine/errors.js'
import { fits } from '../../engine/explain/explain.js'
import { ItemsExplanation } from '../../engine/explain/items.js'
import { type Frame, type Literal, NumberedSlot, outline, type Problem } from '../../engine/failure.js'
import { literalsBelow } from '../../engine/literals.js'
import type { Writer } from '../../engine/node.js'
import { type Explaining, type Node, type Part, usesOf } from '../../engine/node.js'
import type { Run } from '../../engine/run.js'
import { isArray } from '../../values/inspect/predicates.js'
import { preview } from '../../values/print/describe.js'
import type { Place } from '../../values/print/paths.js'
import { counted } from '../../values/print/text.js'
import type { Sought } from '../../values/slips/slip.js'
import { wrongKind } from './leaf.js'

export const ARRAY_FRAME: Frame = { open: '[', close: ']', style: 'items' }

/** When the array is longer than the pattern, a report looks at this many more items, and only counts the rest. */
const MAX_SURPLUS = 20_000

/** An array pattern of fixed length, such as `[1, String]`. One with `P.rest` or a repeat is a `SequenceNode`. */
export class ArrayNode extends Compound {
  constructor(
    pattern: unknown,
    private readonly nodes: readonly Node[],
  ) {
    super(pattern, usesOf(nodes))
  }

  override test(value: unknown, run: Run): boolean {
    const { nodes } = this
    if (!isArray(value)) return this.verdictOnWrongKind(value, run)
    if (value.length !== nodes.length) return false
    run.budget.spend(nodes.length)
    let index = 0
    try {
      while (index < nodes.length && (nodes[index] as Node).test(value[index], run)) index++
    } catch (error) {
      throw within(error, index)
    }
    return index === nodes.length
  }

  split(value: unknown): readonly Part[] | Problem {
    if (!isArray(value) || value.length !== this.nodes.length) return wrongKind(this.pattern, value, 'an array')
    return this.nodes.map((node, index) => ({
      slot: new NumberedSlot(undefined, index),
      node,
      value: value[index],
      step: index,
    }))
  }

  override looksFor(): Sought {
    return { wanted: 'items' }
  }

  override writeCheck(value: string, writer: Writer): string {
    const item = writer.variable()
    const items = this.nodes.map((node, index) => `(${item} = ${value}[${index}], ${writer.check(node, item)})`)
    return [`isArray(${value}) && ${value}.length === ${items.length}`, ...items].join(' && ')
  }

  frame(): Frame {
    return ARRAY_FRAME
  }

  override *explain(value: unknown, env: Env, run: Run, at: Place): Explaining {
    if (!isArray(value)) return wrongKind(this.pattern, value, 'an array')
    const items = value.slice(0, this.nodes.length + MAX_SURPLUS)
    const entries = yield* new ItemsExplanation(this.nodes, items, env, run, at).explain()
    const [only] = this.nodes
    const isEachMeant =
      only && this.nodes.length === 1 && value.length > 1 && items.every((item) => fits(only, item, env, run))
    const hint = isEachMeant
      ? `[p] is an array of one item. For any number, write P.each(${preview(only.pattern, 40)}).`
      : undefined
    const noteWith = (noun: string): string | undefined =>
      value.length === this.nodes.length ? undefined : `has ${counted(value.length, noun)}, not ${this.nodes.length}`
    return outline({ ...ARRAY_FRAME, note: noteWith('item'), noteWith, hint }, entries, value.length - items.length)
  }

  override literals(run: Run, depth: number, env?: Env): readonly Literal[] {
    return literalsBelow(this.nodes.slice(0, 64).entries(), run, depth, env)
  }
}
