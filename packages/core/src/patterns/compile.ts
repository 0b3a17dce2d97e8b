// Gives each plain value its meaning as a pattern. `P` forms compile themselves.

import { badPattern, describeThrown, isStackOverflow, PatternError } from '../engine/errors.js'
import { type Slot, TRANSPARENT } from '../engine/failure.js'
import { MAX_DEPTH } from '../engine/limits.js'
import { NO_USES, type Node } from '../engine/node.js'
import { type Element, item } from '../engine/sequence/elements.js'
import { type OtherKeys, type Scope, Site } from '../engine/site.js'
import { isClass } from '../values/inspect/classes.js'
import { isAsymmetricMatcher, isSchema } from '../values/inspect/foreign.js'
import { PairMap } from '../values/inspect/pair-map.js'
import {
  type AnyFunction,
  isArray,
  isAutomaticMock,
  isObject,
  isPlainObject,
  isRegExp,
  isTaggedAs,
  tagOf,
} from '../values/inspect/predicates.js'
import { isElement } from '../values/kinds/element.js'
import { refusePredicate } from './arguments.js'
import { compilePairing, SET_STYLE } from './forms/unordered/pairing-node.js'
import { AsymmetricNode } from './plain/asymmetric.js'
import { commonType, Instances } from './plain/classes.js'
import { compileElement } from './plain/element.js'
import { compileInstance } from './plain/instance-with-patterns.js'
import { Identical, Primitive, regexLeaf } from './plain/leaf.js'
import { compileMap } from './plain/map.js'
import { compileObject } from './plain/object.js'
import { SchemaNode } from './plain/schema.js'
import { compileArray } from './plain/sequence.js'
import { SharedNode } from './plain/shared.js'
import { formOf, UNCALLED } from './protocol.js'

/** Checks the whole pattern, whatever the value will be. `isNegated` is for one that `.not` is given. */
export function compile(pattern: unknown, isNegated = false): Node {
  const site = new PatternSite(undefined, TRANSPARENT, { names: [], outer: [] }, 'any', 0, 0)
  try {
    if (isNegated) refusePredicate(site, pattern)
    return site.node(pattern)
  } catch (cause) {
    if (cause instanceof PatternError) throw cause
    if (isStackOverflow(cause))
      site.fail('it is nested too deeply for the call stack', 'Match the deep part on its own.')
    throw badPattern(site, `reading it threw ${describeThrown(cause)}`, 'Write it as plain data.', { cause })
  }
}

/** A sub-pattern that is used twice is compiled once, but only beyond these numbers of objects and arrays. */
const [LARGE_PATTERN, LARGE_PART] = [2000, 32]

// Each level of a pattern takes as few stack frames as it can here, so that the deepest allowed still fits.
class PatternSite extends Site {
  declare readonly root: PatternSite
  /** These two are used only on the root site. */
  private containers = 0
  private shared: PairMap<SharedNode> | undefined = undefined

  protected child(slot: Slot, scope: Scope, otherKeys: OtherKeys, depth: number, wrappers: number): Site {
    return new PatternSite(this, slot, scope, otherKeys, depth, wrappers)
  }

  leaf(pattern: unknown): Node | undefined {
    if (this.depth >= MAX_DEPTH) return undefined
    return typeof pattern === 'function' ? commonType(pattern) : isObject(pattern) ? undefined : new Primitive(pattern)
  }

  node(pattern: unknown): Node {
    if (typeof pattern === 'function') return commonType(pattern) ?? functionNode(pattern as AnyFunction, this)
    if (!isObject(pattern)) return new Primitive(pattern)
    const { root } = this
    const known = root.shared?.get(this.otherKeys, pattern)
    const before = root.containers
    root.containers += known ? LARGE_PART : 1
    if (known) return known.share()
    const node = (formOf(pattern)?.node ?? compilerOf(pattern))(this, pattern as never)
    return before > LARGE_PATTERN && root.containers - before > LARGE_PART ? this.remember(node, pattern) : node
  }

  element(pattern: unknown): Element {
    return formOf(pattern)?.element?.(this, pattern) ?? item(this.node(pattern), this.slot)
  }

  private remember(node: Node, pattern: object): Node {
    if (node.uses !== NO_USES) return node
    const shared = new SharedNode(node)
    this.root.shared ??= new PairMap()
    this.root.shared.set(this.otherKeys, pattern, shared)
    return shared
  }
}

function functionNode(fn: AnyFunction, site: Site): Node {
  const name: unknown = Object.getOwnPropertyDescriptor(fn, UNCALLED)?.value
  if (name) site.fail(`P.${name} is not called`, `Write P.${name}(…).`)
  if (isAutomaticMock(fn)) return new Identical(fn, fn)
  return !isClass(fn) && isSchema(fn) ? new SchemaNode(fn, site) : new Instances(fn, site)
}

function compilerOf(pattern: object): (site: Site, pattern: never) => Node {
  if (isArray(pattern)) return compileArray
  if (isAutomaticMock(pattern)) return () => new Identical(pattern, pattern)
  if (isSchema(pattern)) return (site) => new SchemaNode(pattern, site)
  if (isAsymmetricMatcher(pattern)) return (site) => new AsymmetricNode(pattern, site)
  if (isPlainObject(pattern)) return isElement(pattern) ? compileElement : compileObject
  if (isRegExp(pattern)) return () => regexLeaf(pattern)
  // An immutable collection is a value to equal: its own `equals` says what that means.
  if (isTaggedAs(pattern, 'Map')) return compileMap
  return isTaggedAs(pattern, 'Set')
    ? (site) => compilePairing(pattern, pattern as Set<unknown>, SET_STYLE, site)
    : compileOther
}

function compileOther(site: Site, pattern: object): Node {
  // Taken as a value to equal, one of these would never match, and so always pass under `.not`.
  if (/^Expect(Any|Anything|CloseTo|\w+Containing|StringMatching|CustomAsymmetricMatcher)$/.test(tagOf(pattern))) {
    site.fail(
      "Bun's asymmetric matchers cannot be called from JavaScript",
      'Write a pattern instead, such as Number for expect.any(Number).',
    )
  }
  return compileInstance(site, pattern)
}
