// Compiles the bodies of `P.lazy`, once each however often the pattern refers to them.
import { capturedValue, EMPTY, type Env, lookUp } from '../../../engine/env.js'
import { badPattern, describeThrown, PatternError, Undecided } from '../../../engine/errors.js'
import type { Failure } from '../../../engine/failure.js'
import type { Node } from '../../../engine/node.js'
import { Recursion, type Visit } from '../../../engine/recursion.js'
import type { Run } from '../../../engine/run.js'
import type { Site } from '../../../engine/site.js'
import { sourceTextOf } from '../../../values/inspect/classes.js'
import { PairMap } from '../../../values/inspect/pair-map.js'
import { isPlainObject, isThenable } from '../../../values/inspect/predicates.js'

const groups = new WeakMap<Site, LazyGroup>()

export function groupOf(root: Site): LazyGroup {
  const group = groups.get(root) ?? new LazyGroup()
  groups.set(root, group)
  return group
}

const MAX_EAGER_BODIES = 500

/** What all the `P.lazy` forms of one pattern share. */
class LazyGroup {
  readonly recursion = new Recursion()
  readonly compiling: Body[] = []
  /** Whether any body has a `P.ref` or guard that looks outside it. */
  readsOuter = false
  depth = 0
  explainingDepth = 0
  /** An explanation has gone past the depth limit, so the value may be endless. */
  isTooDeepToExplain = false
  private bodies = new PairMap<Body>()
  private count = 0

  bodyOf(make: () => unknown, site: Site): Body {
    const outer = [...new Set([...site.scope.outer, ...site.scope.names])].sort()
    const key = JSON.stringify([site.otherKeys, site.scope.otherKeysOutside ?? 'any', outer])
    const known = this.bodies.get(make, key)
    const body = known ?? new Body(make, site, outer, this)
    this.bodies.set(make, key, body)
    if (site.depth === 0) this.compiling.at(-1)?.noteSameValueUse(body, site)
    if (known) return body

    // `const tree = () => P.lazy(() => [tree()])` makes a new function at each level, so compiling it ahead would never
    // end. Such a body is compiled only when a value reaches it.
    const isEndless =
      this.count++ > MAX_EAGER_BODIES || this.compiling.some((other) => sourceTextOf(other.make) === sourceTextOf(make))
    const wasReadingOuter = this.readsOuter
    if (!isEndless) body.compile()
    else if (outer.length > 0) this.readsOuter = true
    if (this.readsOuter === wasReadingOuter || this.compiling.length > 0) return body

    // The body turned out to read an outer capture, and its recursive uses were compiled as if it did not.
    this.bodies = new PairMap()
    return this.bodyOf(make, site)
  }
}

/** The cached verdicts and failures of a body, for one set of outer captures. */
class Results {
  readonly visits = new Map<object, Visit>()
  readonly failures = new Map<unknown, Failure | undefined>()
  private readonly next = new Map<unknown, Results>()

  given(captured: unknown): Results {
    const results = this.next.get(captured) ?? new Results()
    this.next.set(captured, results)
    return results
  }
}

export class Body {
  compiled: Node | undefined = undefined
  private readonly results = new Results()
  /** The lazy bodies that it applies to its own value: in `P.or(b, { next: c })`, that of `b` and not of `c`. */
  private readonly sameValueUses: Body[] = []

  constructor(
    readonly make: () => unknown,
    readonly site: Site,
    readonly outer: readonly string[],
    readonly group: LazyGroup,
  ) {}

  compile(): Node {
    const { group, site } = this
    const onOuterRead = (): void => {
      group.readsOuter = true
    }
    group.compiling.push(this)
    try {
      this.compiled = site.restarted({ ...site.scope, names: [], outer: this.outer, onOuterRead }).node(this.pattern())
      return this.compiled
    } finally {
      group.compiling.pop()
    }
  }

  private pattern(): unknown {
    const cure = 'Make it return the pattern.'
    let pattern: unknown
    try {
      pattern = this.make.call(undefined)
    } catch (cause) {
      throw badPattern(this.site, `the function of P.lazy threw ${describeThrown(cause)}`, cure, { cause })
    }
    if (isThenable(pattern) && !isPlainObject(pattern))
      this.site.fail('the function of P.lazy returned a promise', cure)
    if (pattern === undefined) this.site.fail('the function of P.lazy returned nothing', cure)
    return pattern
  }

  get node(): Node {
    try {
      return this.compiled ?? this.compile()
    } catch (cause) {
      throw cause instanceof PatternError
        ? new Undecided(cause.message.replace(/\.$/, ''), '', undefined, { cause })
        : cause
    }
  }

  /**
   * Refuses `const p = P.lazy(() => P.or(1, p))`. It meets the same value again, which is assumed to match, so it would
   * match any object.
   */
  noteSameValueUse(other: Body, site: Site): void {
    this.sameValueUses.push(other)
    const reached = new Set([other])
    for (const body of reached) for (const next of body.sameValueUses) reached.add(next)
    if (reached.has(this))
      site.fail('P.lazy leads back to itself on the same value', 'Put the recursion inside a field, an item or P.each.')
  }

  resultsFor(env: Env, run: Run): Results {
    if (!this.group.readsOuter) return this.results
    run.reads.note(this.outer)
    return this.outer.reduce((results, name) => {
      const binding = lookUp(env, name)
      return results.given(
        binding?.state === 'bound' || binding?.state === 'outer' ? capturedValue(binding, run) : (binding ?? EMPTY),
      )
    }, this.results)
  }
}
