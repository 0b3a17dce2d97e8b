import type { PatternStep } from '../values/print/paths.js'
import { formatNumber } from '../values/text/text.js'
import { badPattern, type Located } from './errors.js'
import { type Slot, TRANSPARENT } from './failure.js'
import { MAX_DEPTH } from './limits.js'
import type { Node } from './node.js'
import type { Element } from './sequence/elements.js'

/** Which keys an object may have beside those that its pattern names: any, those that hold `undefined`, or none. */
export type OtherKeys = 'any' | 'undefined' | 'none'

/** The captures that a place in a pattern can see. It grows as the pattern is read in written order. */
export interface Scope {
  names: readonly string[]
  /** Inside a `P.lazy`: the names bound outside it, which its own captures may hide. */
  readonly outer: readonly string[]
  /** Inside a `P.not`: what `P.exact` allowed around it, which holds again inside a second `P.not`. */
  readonly otherKeysOutside?: OtherKeys
  /** Called for each `P.ref` or guard that depends on one of the outer names. */
  readonly onOuterRead?: () => void
}

/**
 * A position in a pattern while it is compiled: its path, the captures in scope, and whether `P.exact` applies.
 * A pattern is compiled afresh for each match, so nothing cached is ever stale.
 */
export abstract class Site implements Located {
  readonly root: Site

  constructor(
    readonly parent: Site | undefined,
    readonly slot: Slot,
    readonly scope: Scope,
    readonly otherKeys: OtherKeys,
    /** How many levels into the value this place is. */
    readonly depth: number,
    private readonly wrappers: number,
  ) {
    this.root = parent ? parent.root : this
    if (depth > MAX_DEPTH || wrappers > MAX_DEPTH) {
      this.fail(
        `it is nested deeper than ${formatNumber(MAX_DEPTH)} levels`,
        'If it contains itself, write P.lazy(() => …) there, or P.equal(…) around it.',
      )
    }
  }

  abstract node(pattern: unknown): Node

  /** Compiles an item of an array pattern, where runs of items are allowed too. */
  abstract element(pattern: unknown): Element

  /** The node for a primitive or a common type inside this place, without the cost of a site for it. */
  abstract leaf(pattern: unknown): Node | undefined

  protected abstract child(slot: Slot, scope: Scope, otherKeys: OtherKeys, depth: number, wrappers: number): Site

  get steps(): PatternStep[] {
    const steps: PatternStep[] = []
    for (let site: Site | undefined = this; site; site = site.parent) {
      if (site.slot.step !== undefined) steps.push(site.slot.step)
    }
    return steps.reverse()
  }

  /** The place of a sub-pattern for something inside the value, or made from it. */
  inside(slot: Slot): Site {
    return this.child(slot, this.scope, this.otherKeys, this.depth + 1, 0)
  }

  /** The place of a sub-pattern for the same value. */
  wrapped(slot: Slot = TRANSPARENT, otherKeys = this.otherKeys, scope = this.scope): Site {
    return this.child(slot, scope, otherKeys, this.depth, this.wrappers + 1)
  }

  /** The place of a `P.lazy` body, whose depth is counted while matching. */
  restarted(scope: Scope): Site {
    return this.child(TRANSPARENT, scope, this.otherKeys, 0, 0)
  }

  fail(reason: string, cure: string): never {
    throw badPattern(this, reason, cure)
  }
}
