// Gives each plain value its meaning as a pattern. `P` forms compile themselves.
import { badPattern, describeThrown, isStackOverflow, PatternError } from '../engine/errors.js'
import { NO_USES, type Node } from '../engine/node.js'
import { type Element, item } from '../engine/sequence/elements.js'
import { type Compiler, Site } from '../engine/site.js'
import { isClass } from '../values/classes.js'
import { isAsymmetricMatcher, isSchema } from '../values/foreign.js'
import { type AnyFunction, isArray, isMap, isObject, isPlainObject, isRegExp, isSet, tagOf } from '../values/kinds.js'
import { PairMap } from '../values/pair-map.js'
import { commonType, Instances } from './plain/classes.js'
import { EqualNode } from './plain/equal.js'
import { AsymmetricNode, SchemaNode } from './plain/foreign.js'
import { keyedNode } from './plain/keyed.js'
import { Primitive, regexLeaf } from './plain/leaf.js'
import { mapNode } from './plain/map.js'
import { compileFields, ObjectNode } from './plain/object.js'
import { compilePairing, SET_STYLE } from './plain/pairing.js'
import { compileArray } from './plain/sequence.js'
import { SharedNode } from './plain/shared.js'
import { formOf } from './protocol.js'

/** Checks the whole pattern, whatever the value will be. */
export function compile(pattern: unknown): Node {
  const site = new Site(new PatternCompiler(), { names: [], outer: [] })
  try {
    return site.node(pattern)
  } catch (cause) {
    if (cause instanceof PatternError) throw cause
    if (isStackOverflow(cause))
      site.fail('it is nested too deeply for the call stack', 'Match the deep part on its own.')
    throw badPattern(site, `reading it threw ${describeThrown(cause)}`, 'Write it as plain data.', { cause })
  }
}

/** Sharing is looked for only in patterns with this many containers, and in sub-patterns with that many. */
const [LARGE_PATTERN, LARGE_PART] = [2000, 32]

class PatternCompiler implements Compiler {
  private containers = 0
  private shared: PairMap<SharedNode> | undefined = undefined

  node(pattern: unknown, site: Site): Node {
    if (typeof pattern === 'function') return commonType(pattern) ?? functionNode(pattern as AnyFunction, site)
    if (!isObject(pattern)) return new Primitive(pattern)
    const known = this.shared?.get(site.isExact, pattern)
    const before = this.containers
    this.containers += known ? LARGE_PART : 1
    if (known) return known.share()
    const form = formOf(pattern)
    const node = form ? form.node(site, pattern) : objectNode(pattern, site)
    return before > LARGE_PATTERN && this.containers - before > LARGE_PART ? this.remember(node, pattern, site) : node
  }

  element(pattern: unknown, site: Site): Element {
    return formOf(pattern)?.element?.(site, pattern) ?? item(this.node(pattern, site), site.slot)
  }

  private remember(node: Node, pattern: object, site: Site): Node {
    if (node.uses !== NO_USES) return node
    const shared = new SharedNode(node)
    this.shared ??= new PairMap()
    this.shared.set(site.isExact, pattern, shared)
    return shared
  }
}

function functionNode(fn: AnyFunction, site: Site): Node {
  return !isClass(fn) && isSchema(fn) ? new SchemaNode(fn, site) : new Instances(fn, site)
}

function objectNode(pattern: object, site: Site): Node {
  if (isArray(pattern)) return compileArray(pattern, site)
  if (isSchema(pattern)) return new SchemaNode(pattern, site)
  if (isAsymmetricMatcher(pattern)) return new AsymmetricNode(pattern, site)
  if (isPlainObject(pattern)) return new ObjectNode(pattern, compileFields(pattern, site), site.isExact)
  if (isRegExp(pattern)) return regexLeaf(pattern)
  if (isMap(pattern)) return mapNode(pattern, site.isExact, (value, entry) => keyedNode(value, site.inside(entry)))
  if (isSet(pattern)) return compilePairing(pattern, pattern, SET_STYLE, site)
  // Taken as a value to equal, one of these would never match, and so always pass under `.not`.
  if (/^Expect(Any|Anything|CloseTo|\w+Containing|StringMatching|CustomAsymmetricMatcher)$/.test(tagOf(pattern))) {
    site.fail(
      "Bun's asymmetric matchers cannot be called from JavaScript",
      'Write a pattern instead, such as Number for expect.any(Number).',
    )
  }
  return new EqualNode(pattern, pattern)
}
