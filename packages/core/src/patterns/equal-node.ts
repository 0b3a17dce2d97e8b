import type { Env } from '../engine/env.js'
import { Comparison, haveFieldsCompared, isEqual, literalsOfValue } from '../engine/equality.js'
import { again, type Failure, isOutline, type Literal, type Problem } from '../engine/failure.js'
import { MAX_DEPTH } from '../engine/limits.js'
import { type Explaining, Node } from '../engine/node.js'
import type { Run } from '../engine/run.js'
import { classNameOf, haveSameClass } from '../values/classes.js'
import { comparedKeys, essenceOf, isOpaque } from '../values/content.js'
import { preview } from '../values/describe.js'
import { type Fields, isArray, isMap, isObject, isPlainObject, isPrimitive, isSame, isSet } from '../values/kinds.js'
import { PairMap } from '../values/pair-map.js'
import type { Place } from '../values/paths.js'
import { oneLine } from '../values/text.js'
import { PairingNode, SET_STYLE } from './any-order-node.js'
import { ArrayNode } from './plain/array.js'
import { differs } from './plain/leaf.js'
import { mapNode } from './plain/map.js'
import { fieldOf, ObjectNode } from './plain/object.js'

/** Matches a value equal to `expected`. */
export class EqualNode extends Node {
  constructor(
    pattern: unknown,
    protected readonly expected: unknown,
  ) {
    super(pattern)
  }

  test(value: unknown, run: Run): boolean {
    return isEqual(this.expected, value, run)
  }

  *explain(value: unknown, env: Env, run: Run, at: Place): Explaining {
    const { pattern, expected } = this
    const node = new Difference(expected, { comparison: new Comparison(run), explained: new PairMap() }, 0)
    const failure = yield { node, value, env, at }
    return failure && isOutline(failure) ? failure : { ...unequal(expected, value), pattern }
  }

  override literals(run: Run, depth: number): readonly Literal[] {
    return literalsOfValue(this.expected, run, depth)
  }
}

/** What the pieces of one explanation share, so that each pair of objects is compared and explained once. */
interface Shared {
  readonly comparison: Comparison
  readonly explained: PairMap<Failure | undefined>
}

/** Explains inequality by unfolding the expected value, a level at a time, into the exact pattern that it amounts to. */
class Difference extends EqualNode {
  constructor(
    expected: unknown,
    private readonly shared: Shared,
    private readonly depth: number,
  ) {
    super(expected, expected)
  }

  override test(value: unknown, run: Run): boolean {
    return (
      isSame(this.expected, value) ||
      (isObject(value) ? this.shared.comparison.equal(this.expected, value) : super.test(value, run))
    )
  }

  override *explain(value: unknown, env: Env, _run: Run, at: Place): Explaining {
    const { expected } = this
    const { explained } = this.shared
    if (explained.has(expected, value)) return again(explained.get(expected, value))
    const isUnfoldable =
      isObject(expected) && isObject(value) && haveSameClass(expected, value) && this.depth < MAX_DEPTH
    const node = isUnfoldable ? this.unfold(expected, value) : undefined
    if (!node) return unequal(expected, value)
    explained.set(expected, value, undefined)
    let failure = yield { node, value, env, at }
    if (failure && isOutline(failure) && node instanceof ObjectNode && !isPlainObject(expected)) {
      failure = { ...failure, frame: { ...failure.frame, open: `${oneLine(classNameOf(expected as object))} {` } }
    }
    explained.set(expected, value, failure)
    return failure
  }

  private unfold(expected: object, value: object): Node | undefined {
    const inner = (child: unknown): Node => new Difference(child, this.shared, this.depth + 1)
    if (isArray(expected)) return new ArrayNode(expected, Array.from(expected, inner))
    if (isSet(expected)) return new PairingNode(expected, Array.from(expected, inner), SET_STYLE)
    if (isMap(expected)) return [...expected.keys()].every(isPrimitive) ? mapNode(expected, true, inner) : undefined
    if (!haveFieldsCompared(expected) || isOpaque(expected) || !isSame(essenceOf(expected), essenceOf(value)))
      return undefined
    return new ObjectNode(
      expected,
      comparedKeys(expected).map((key) => fieldOf(key, inner((expected as Fields)[key]))),
      true,
    )
  }
}

function unequal(expected: unknown, value: unknown): Problem {
  const problem = differs(expected, expected, value)
  if (!isObject(expected) || !isObject(value) || problem.kind === 'type') return problem
  const name = oneLine(classNameOf(expected))
  if (!haveSameClass(expected, value)) {
    const actual = oneLine(classNameOf(value))
    return {
      ...problem,
      kind: 'type',
      detail: () => (actual === name ? `these are two classes named ${name}` : `its class is ${actual}, not ${name}`),
    }
  }
  if (isArray(expected) && comparedKeys(expected).length + comparedKeys(value).length > 0)
    return { ...problem, detail: () => `the keys beside the items differ: ${preview(comparedKeys(value))}` }
  if (!isOpaque(expected)) return problem
  const detail = (): string => `${name} has nothing visible to compare, so it equals only itself`
  return {
    ...problem,
    detail,
    notes: () => [`Match its getters with P.instance(${name}, { … }), or give it an equals method.`],
  }
}
