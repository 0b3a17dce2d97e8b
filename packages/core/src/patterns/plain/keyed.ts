// What object and Map patterns share: keys that must be there, may be, or must not be.

import { Failed, Unreadable } from '../../engine/compound.js'
import { type Failure, type Slot, TRANSPARENT } from '../../engine/failure.js'
import { Node, type Part } from '../../engine/node.js'
import type { Doubt } from '../../values/inspect/doubt.js'
import { MISSING } from '../../values/inspect/keys.js'
import type { Step } from '../../values/print/paths.js'
import { formOf } from '../protocol.js'
import { Anything } from './leaf.js'

class Absent extends Node {
  test(): boolean {
    return false
  }

  explain(value: unknown): Failure {
    return { kind: 'unexpected-key', pattern: this.pattern, value }
  }

  override ifMissing(): Node {
    return new Anything(this.pattern)
  }
}

/** The node for `P.absent`, which may stand only as the value of a field or entry. */
export function absentNode(pattern: unknown): Node | undefined {
  return formOf(pattern)?.name === 'absent' ? new Absent(pattern) : undefined
}

export abstract class Keyed<Key> implements Slot {
  /** Set once it is compiled, which needs this slot. */
  node!: Node
  private fallback: Node | undefined | null = null

  constructor(readonly key: Key) {}

  abstract get label(): string
  abstract get path(): string
  abstract get step(): Step

  /** What `undefined` must match if the key is missing, unless the key is required. */
  get ifMissing(): Node | undefined {
    if (this.fallback === null) this.fallback = this.node.ifMissing()
    return this.fallback
  }

  /** `doubtOf` says why a key that is missing may not really be. */
  part(read: () => unknown, others: () => readonly unknown[], doubtOf: () => Doubt | undefined): Part {
    const { node, step, key } = this
    let value: unknown
    try {
      value = read()
    } catch (error) {
      return { slot: this, node: new Unreadable(node.pattern, error), value, step }
    }
    if (value !== MISSING) return { slot: this, node, value, step }
    const {
      ifMissing,
      node: { pattern },
    } = this
    const doubt = doubtOf()
    const problem: Failure = !ifMissing
      ? { kind: 'missing-key', pattern, value: undefined, key: { wanted: key, others } }
      : { kind: doubt?.hidden ? 'unexpected-key' : 'error', pattern, value: doubt?.hidden?.value }
    const standIn = ifMissing && !doubt ? ifMissing : new Failed(problem, node, doubt, ifMissing !== undefined)
    return { slot: this, node: standIn, value: undefined, step }
  }

  unexpected(value: unknown): Part {
    const slot = { ...TRANSPARENT, label: this.label }
    return { slot, node: new Failed({ kind: 'unexpected-key', pattern: undefined, value }), value, step: this.step }
  }
}
