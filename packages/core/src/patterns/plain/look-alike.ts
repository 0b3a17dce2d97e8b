// A runner's matcher says only yes or no, so `expect.not.objectContaining({ password: 'x' })` passes on a promise. To
// catch such slips, patma also matches a look-alike of its own, here `P.not({ password: 'x' })`. The look-alike is
// there to raise doubts. Where it raises none, the runner's verdict stands.

import type { Located } from '../../engine/errors.js'
import type { Failure } from '../../engine/failure.js'
import { Node } from '../../engine/node.js'
import type { Run } from '../../engine/run.js'
import { type AsymmetricMatcher, isAsymmetricMatcher, type Schema } from '../../values/inspect/foreign.js'
import { ownKeys } from '../../values/inspect/keys.js'
import { type Fields, isArray, isObject, isPlainObject, isPrimitive } from '../../values/inspect/predicates.js'
import type { Doubt } from '../../values/kinds/kind.js'
import { classify } from '../../values/kinds/table.js'
import { INCLUDES, PairingNode } from '../forms/unordered/pairing-node.js'
import { formOf } from '../protocol.js'
import { ArrayNode } from './array.js'
import { fieldOf } from './field.js'
import { Anything, Leaf, Primitive } from './leaf.js'
import { ObjectNode } from './object.js'
import { SchemaNode } from './schema.js'

const KNOWN = /^(Object|Array|String|Schema)(Not)?(?:Containing|Matching)$/
/** The look-alike stops after this many objects, since a matcher's argument can be cyclic. */
const MAX_PARTS = 1000

export class LookAlike {
  readonly node: Node
  /** Whether it holds an `expect.not` matcher, which passes by finding nothing. */
  hasNegation = false
  private parts = 0

  constructor(
    matcher: AsymmetricMatcher,
    private readonly site: Located,
  ) {
    this.node = this.nodeOf(matcher)
  }

  private nodeOf(sample: unknown): Node {
    if (isPrimitive(sample)) return new Primitive(sample)
    if (this.parts++ > MAX_PARTS || formOf(sample)) return new Anything(sample)
    if (isArray(sample)) return new ArrayNode(sample, this.nodesOf(sample))
    if (isAsymmetricMatcher(sample as object)) return this.matcherNode(sample as AsymmetricMatcher)
    return isPlainObject(sample) ? this.objectNode(sample) : new Anything(sample)
  }

  private nodesOf(samples: readonly unknown[]): Node[] {
    return Array.from(samples.slice(0, MAX_PARTS), (sample) => this.nodeOf(sample))
  }

  private objectNode(sample: Fields): Node {
    return new FieldsOnly(
      sample,
      ownKeys(sample).map((key) => fieldOf(key, this.nodeOf(sample[key]))),
      'any',
    )
  }

  private matcherNode(matcher: AsymmetricMatcher): Node {
    const [, type, not] = ('sample' in matcher && KNOWN.exec(String(matcher))) || []
    const node = type && this.positiveNode(type, matcher, !!not)
    if (!node) return new Anything(matcher)
    this.hasNegation ||= !!not
    return not ? new Inverse(node) : node
  }

  private positiveNode(type: string, matcher: AsymmetricMatcher, isNegated: boolean): Node | undefined {
    const { sample } = matcher
    if (type === 'String')
      return new Leaf(matcher, 'string', (text: string) => !!matcher.asymmetricMatch(text) !== isNegated)
    if (isPrimitive(sample)) return undefined
    if (type === 'Schema') return new SchemaNode(sample as Schema, this.site)
    if (type === 'Object') return this.objectNode(sample as Fields)
    return new PairingNode(matcher, this.nodesOf(sample as readonly unknown[]), INCLUDES)
  }
}

const ENTRIES: Doubt = {
  reason: "the runner's matcher does not see the entries of Headers, URLSearchParams or FormData",
  cure: 'Write an object pattern in its place, such as { name: P.absent }.',
}

/** An object pattern reads the entries of `Headers`, and the runner's matcher does not. So a match there is a doubt. */
class FieldsOnly extends ObjectNode {
  override test(value: unknown, run: Run): boolean {
    if (!super.test(value, run)) return false
    return !(isObject(value) && classify(value).entries) || run.doubts.raise(ENTRIES)
  }
}

class Inverse extends Node {
  constructor(private readonly inner: Node) {
    super(inner.pattern)
  }

  test(value: unknown, run: Run): boolean {
    run.doubts.enterNegation()
    try {
      return !this.inner.test(value, run)
    } finally {
      run.doubts.leaveNegation()
    }
  }

  explain(): Failure | undefined {
    return undefined
  }
}
