import type { Env } from '../../../engine/env.js'
import { PairingExplanation } from '../../../engine/explain/unpaired.js'
import { NumberedSlot, outline, type Slot } from '../../../engine/failure.js'
import { type Explaining, Node, type Part, usesOf, type Ways } from '../../../engine/node.js'
import type { LiteralIndex } from '../../../engine/pairing/literal-index.js'
import { Pairs, pairAll, pairingWays } from '../../../engine/pairing/pairs.js'
import type { Run } from '../../../engine/run.js'
import { accepts } from '../../../engine/search.js'
import type { Site } from '../../../engine/site.js'
import { isSet, itemsOf } from '../../../values/inspect/predicates.js'
import { preview } from '../../../values/print/describe.js'
import type { Place } from '../../../values/print/paths.js'
import type { Sought } from '../../../values/slips/slip.js'
import { wrongKind } from '../../plain/leaf.js'

/** What differs between `P.unordered`, `P.includes` and a Set used as a pattern. */
export interface PairingStyle {
  /** Its name in a pattern path. */
  readonly form: string | undefined
  readonly open: string
  readonly close: string
  readonly takesArrays: boolean
  readonly allowsOthers: boolean
}

export const SET_STYLE: PairingStyle = {
  form: undefined,
  open: 'new Set([',
  close: '])',
  takesArrays: false,
  allowsOthers: false,
}

export const INCLUDES: PairingStyle = {
  form: 'includes',
  open: 'P.includes(',
  close: ')',
  takesArrays: true,
  allowsOthers: true,
}

export function compilePairing(pattern: unknown, members: Iterable<unknown>, style: PairingStyle, site: Site): Node {
  const nodes: Node[] = []
  for (const member of members) nodes.push(site.inside(new NumberedSlot(style.form, nodes.length)).node(member))
  return new PairingNode(pattern, nodes, style)
}

export class PairingNode extends Node {
  /**
   * The index of the latest list. `P.includes({ userId: P.ref('id') })` searches that same list for each captured id.
   */
  private last: { readonly value: unknown; readonly index: LiteralIndex } | undefined = undefined

  constructor(
    pattern: unknown,
    private readonly nodes: readonly Node[],
    private readonly style: PairingStyle,
  ) {
    super(pattern, usesOf(nodes))
  }

  private itemsOf(value: unknown): readonly unknown[] | undefined {
    return this.style.takesArrays || isSet(value) ? itemsOf(value) : undefined
  }

  private pairsOf(value: unknown, env: Env, run: Run): Pairs | undefined {
    const known = this.last && this.last.value === value ? this.last.index : undefined
    const items = known?.items ?? this.itemsOf(value)
    const { length } = this.nodes
    if (!items || items.length < length || (items.length > length && !this.style.allowsOthers)) return undefined
    if (known) return new Pairs(this.nodes, items, env, run, known)
    run.budget.spend(items.length)
    const pairs = new Pairs(this.nodes, items, env, run)
    if (this.uses.reads.length > 0) this.last = { value, index: pairs.index }
    return pairs
  }

  private slotOf(pattern: number): Slot {
    return new NumberedSlot(this.style.form, pattern)
  }

  test(value: unknown, run: Run): boolean {
    const pairs = this.pairsOf(value, run.env, run)
    return pairs ? pairAll(pairs, run) !== undefined : this.verdictOnWrongKind(value, run)
  }

  override *ways(value: unknown, env: Env, run: Run, at: Place | undefined): Ways {
    const pairs = this.pairsOf(value, env, run)
    yield* pairs ? pairingWays(pairs, env, run, at) : super.ways(value, env, run, at)
  }

  *explain(value: unknown, env: Env, run: Run, at: Place): Explaining {
    const items = this.itemsOf(value)
    if (!items) return wrongKind(this.pattern, value, this.style.takesArrays ? 'an array or Set' : 'a Set')
    const { open, close, allowsOthers } = this.style
    const entries = yield* new PairingExplanation(this.nodes, items, env, run, at).explain(
      (pattern) => this.slotOf(pattern),
      allowsOthers,
    )
    return outline({ open, close, style: 'fields' }, entries)
  }

  override looksFor(): Sought {
    if (!this.style.allowsOthers) return { wanted: 'items' }
    return { wanted: 'members', members: this.nodes.map(({ pattern }) => pattern) }
  }

  override matchedParts(value: unknown, env: Env, run: Run): readonly Part[] {
    const pairs = this.pairsOf(value, env, run)
    if (!pairs) return []
    // `env` already has every capture of the match, so a pattern that refers to a sibling's can be judged on its own.
    const matchesItem = (pattern: number, item: number): boolean =>
      accepts(this.nodes[pattern] as Node, pairs.values[item], env, run)
    const { patterns, items } = pairs
    const candidates = (pattern: number): readonly number[] => pairs.candidates(pattern)
    const assignment = pairAll({ patterns, items, fits: matchesItem, candidates }, run)
    return (assignment?.itemOf ?? []).slice(0, 100).map((item, pattern) => {
      const node = this.nodes[pattern] as Node
      return {
        slot: this.slotOf(pattern),
        node,
        value: pairs.values[item],
        step: item,
        remark: `it matches ${preview(node.pattern, 50)}`,
      }
    })
  }
}
