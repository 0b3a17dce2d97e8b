import type { Env } from '../../../engine/env.js'
import { Comparison, compareByKind, isEqual } from '../../../engine/equality.js'
import { examine } from '../../../engine/explain/explain.js'
import { asRepeated, type Failure, isOutline, type Literal } from '../../../engine/failure.js'
import { MAX_DEPTH } from '../../../engine/limits.js'
import { type Explaining, Node } from '../../../engine/node.js'
import { type Route, routeThrough } from '../../../engine/route.js'
import type { Run } from '../../../engine/run.js'
import { literalsOfValue } from '../../../engine/value-literals.js'
import { classNameOf } from '../../../values/inspect/classes.js'
import { heldBy } from '../../../values/inspect/containers.js'
import { isSparse, type Key, namedKeys, ownKeys } from '../../../values/inspect/keys.js'
import { PairMap } from '../../../values/inspect/pair-map.js'
import {
  type Fields,
  isArray,
  isMap,
  isObject,
  isPlainObject,
  isPrimitive,
  isPromise,
  isSame,
  isSet,
} from '../../../values/inspect/predicates.js'
import type { Place } from '../../../values/print/paths.js'
import { oneLine } from '../../../values/print/text.js'
import type { Sought } from '../../../values/slips/slip.js'
import { ArrayNode } from '../../plain/array.js'
import { ArrayWithKeys } from '../../plain/array-keys.js'
import { fieldOf } from '../../plain/field.js'
import { soughtBy } from '../../plain/leaf.js'
import { mapNode } from '../../plain/map.js'
import { ObjectNode } from '../../plain/object.js'
import { PairingNode, SET_STYLE } from '../unordered/pairing-node.js'
import { unequal } from './difference.js'

/** Matches a value equal to `expected`. */
export class EqualNode extends Node {
  constructor(
    pattern: unknown,
    protected readonly expected: unknown,
    protected readonly route: Route = 'public',
  ) {
    super(pattern)
  }

  test(value: unknown, run: Run): boolean {
    return isEqual(this.expected, value, run, this.route) || this.verdictOnWrongKind(value, run)
  }

  override looksFor(): Sought | undefined {
    const { expected } = this
    if (isPrimitive(expected)) return soughtBy(expected)
    if (isPromise(expected) || heldBy(expected)) return undefined
    return { wanted: isArray(expected) ? 'items' : isPlainObject(expected) ? 'fields' : 'value' }
  }

  *explain(value: unknown, env: Env, run: Run, at: Place): Explaining {
    const { pattern, expected } = this
    const node = new Difference(expected, { comparison: new Comparison(run), explained: new PairMap() }, 0, this.route)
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

/**
 * Explains inequality by unfolding the expected value, a level at a time, into the exact pattern that it amounts to.
 */
class Difference extends EqualNode {
  constructor(
    expected: unknown,
    private readonly shared: Shared,
    private readonly depth: number,
    route: Route,
  ) {
    super(expected, expected, route)
  }

  override test(value: unknown, run: Run): boolean {
    return (
      isSame(this.expected, value) ||
      (isObject(value) ? this.shared.comparison.equal(this.expected, value, this.route) : super.test(value, run))
    )
  }

  override *explain(value: unknown, env: Env, run: Run, at: Place): Explaining {
    const { expected } = this
    const { explained } = this.shared
    if (explained.has(expected, value)) return asRepeated(explained.get(expected, value))
    if (!isObject(expected) || !isObject(value) || this.depth >= MAX_DEPTH) return unequal(expected, value)
    const { isCollection, views, differs, doubt } = compareByKind(expected, value)
    const [left, right] = views ?? []
    explained.set(expected, value, undefined)
    let failure = isCollection ? yield* examine(this.unfoldCollection(expected), value, env, run, at) : undefined
    const node = failure || !left || !right ? undefined : this.unfold(left, right)
    if (node && left === expected) failure = yield { node, value, env, at }
    else if (node) failure = named(yield* examine(node, right, env, run, at), expected)
    if (differs || doubt || !(node || isCollection)) failure ??= unequal(expected, value)
    explained.set(expected, value, failure)
    return failure
  }

  private readonly inner = (child: unknown, key?: unknown): Node =>
    new Difference(child, this.shared, this.depth + 1, routeThrough(this.route, this.expected as object, key))

  private unfoldCollection(expected: object): Node {
    if (isMap(expected)) return mapNode(expected, true, this.inner)
    return new PairingNode(expected, Array.from(isSet(expected) ? expected : [], this.inner), SET_STYLE)
  }

  private unfold(view: object, other: object): Node | undefined {
    const fields = (keys: readonly Key[]): ObjectNode =>
      new ObjectNode(
        view,
        keys.map((key) => fieldOf(key, this.inner((view as Fields)[key], key))),
        'none',
      )
    if (!isArray(view)) return fields(ownKeys(view))
    if (isSparse(view) || (isArray(other) && isSparse(other))) return undefined
    return new ArrayWithKeys(new ArrayNode(view, Array.from(view, this.inner)), fields(namedKeys(view)))
  }
}

/** Puts the class before the bracket of the view that stood for an instance. */
function named(failure: Failure | undefined, instance: object): Failure | undefined {
  if (!failure || !isOutline(failure)) return failure
  return { ...failure, frame: { ...failure.frame, open: `${oneLine(classNameOf(instance))} ${failure.frame.open}` } }
}
