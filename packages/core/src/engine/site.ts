import { formatNumber } from '../values/text.js'
import { badPattern, type Located } from './errors.js'
import { type Slot, TRANSPARENT } from './failure.js'
import { MAX_DEPTH } from './limits.js'
import type { Node } from './node.js'
import type { Element } from './sequence/elements.js'

/** The captures that a place in a pattern can see. It grows as the pattern is read in written order. */
export interface Scope {
  names: readonly string[]
  /** Inside a `P.lazy`: the names bound outside it, which its own captures may hide. */
  readonly outer: readonly string[]
  /** Called for each `P.ref` or guard, with whether it depends on one of the outer names. */
  readonly onRead?: (isOuter: boolean) => void
}

/** Turns patterns into nodes. There is one for each match, so what it caches is never stale. */
export interface Compiler {
  node(pattern: unknown, site: Site): Node
  element(pattern: unknown, site: Site): Element
}

/** A place in a pattern, with all that is inherited there. */
export class Site implements Located {
  constructor(
    readonly compiler: Compiler,
    readonly scope: Scope,
    readonly isExact = false,
    readonly parent?: Site,
    readonly slot: Slot = TRANSPARENT,
    /** How many levels into the value this place is. */
    readonly depth = 0,
    private readonly wrappers = 0,
  ) {
    if (depth > MAX_DEPTH || wrappers > MAX_DEPTH) {
      this.fail(
        `it is nested deeper than ${formatNumber(MAX_DEPTH)} levels`,
        'If it contains itself, write P.lazy(() => …) there, or P.equal(…) around it.',
      )
    }
  }

  get path(): string {
    let path = ''
    for (let site: Site | undefined = this; site; site = site.parent) path = site.slot.path + path
    return `$${path}`
  }

  /** The place of a sub-pattern for something inside the value, or made from it. */
  inside(slot: Slot): Site {
    return new Site(this.compiler, this.scope, this.isExact, this, slot, this.depth + 1, 0)
  }

  /** The place of a sub-pattern for the same value. */
  wrapped(slot: Slot = TRANSPARENT, isExact = this.isExact, scope = this.scope): Site {
    return new Site(this.compiler, scope, isExact, this, slot, this.depth, this.wrappers + 1)
  }

  /** The place of a `P.lazy` body, whose depth is counted while matching. */
  restarted(scope: Scope): Site {
    return new Site(this.compiler, scope, this.isExact, this)
  }

  node(pattern: unknown): Node {
    return this.compiler.node(pattern, this)
  }

  /** Compiles an item of an array pattern, where runs of items are allowed too. */
  element(pattern: unknown): Element {
    return this.compiler.element(pattern, this)
  }

  fail(reason: string, cure: string): never {
    throw badPattern(this, reason, cure)
  }
}
