import type { Env } from '../../../engine/env.js'
import { Comparison, compareByKind, isEqual } from '../../../engine/equality.js'
import { examine } from '../../../engine/explain/explain.js'
import { isLink, isLinked } from '../../../engine/explain/linked.js'
import { asRepeated, type Failure, isOutline, type Literal } from '../../../engine/failure.js'
import { MAX_DEPTH } from '../../../engine/limits.js'
import { type Explaining, Node } from '../../../engine/node.js'
import { type Route, routeThrough } from '../../../engine/route.js'
import type { Run } from '../../../engine/run.js'
import { literalsOfValue } from '../../../engine/value-literals.js'
import { classNameOf } from '../../../values/inspect/classes.js'
import { heldBy } from '../../../values/inspect/containers.js'
import { isSparse, type Key, namedKeys, ownKeys, pick, storedField } from '../../../values/inspect/keys.js'
import { PairMap } from '../../../values/inspect/pair-map.js'
import {
  type Fields,
  hasMethods,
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
import { safely } from '../../../values/print/safely.js'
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
    /** For a part of an instance that is a pattern: what leads to it from there. */
    protected readonly route?: Route,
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
    const node = new Difference(
      expected,
      { comparison: new Comparison(run), explained: new PairMap(), cycles: 0 },
      0,
      this.route ?? 'public',
    )
    const failure = yield { node, value, env, at }
    return failure && isOutline(failure) ? failure : { ...unequal(expected, value), pattern }
  }

  override literals(run: Run, depth: number): readonly Literal[] {
    return literalsOfValue(this.expected, run, depth)
  }
}

const FINISHED = Symbol('the pairs of instances that have been explained in full')

/** What the pieces of one explanation share, so that each pair of objects is compared and explained once. */
interface Shared {
  readonly comparison: Comparison
  /** A pair that is still being explained has no failure yet. */
  readonly explained: PairMap<Failure | undefined>
  /** How often such a pair has been met again. */
  cycles: number
}

/**
 * Explains inequality by unfolding the expected value, a level at a time, into the exact pattern that it amounts to.
 */
class Difference extends EqualNode {
  constructor(
    expected: unknown,
    private readonly shared: Shared,
    private readonly depth: number,
    private readonly innerRoute: Route,
  ) {
    super(expected, expected)
  }

  override test(value: unknown, run: Run): boolean {
    return (
      isSame(this.expected, value) ||
      (isObject(value) ? this.shared.comparison.equal(this.expected, value, this.innerRoute) : super.test(value, run))
    )
  }

  override *explain(value: unknown, env: Env, run: Run, at: Place): Explaining {
    const { expected } = this
    const { explained } = this.shared
    if (explained.has(expected, value)) {
      if (!explained.get(expected, value)) this.shared.cycles++
      return asRepeated(explained.get(expected, value))
    }
    if (!isObject(expected) || !isObject(value) || this.depth >= MAX_DEPTH) return unequal(expected, value)
    const { isCollection, views, differs, doubt } = compareByKind(expected, value)
    const [left, right] = views ?? []
    explained.set(expected, value, undefined)
    let failure = isCollection ? yield* examine(this.unfoldCollection(expected), value, env, run, at) : undefined
    const node = failure || !left || !right ? undefined : this.unfold(left, right)
    if (node && left === expected) failure = yield { node, value, env, at }
    else if (node && left && right) failure = yield* this.explainInstance(value, [left, right], node, { env, run, at })
    if (differs || doubt || !(node || isCollection)) failure ??= unequal(expected, value)
    explained.set(expected, value, failure)
    return failure
  }

  /** `node` is for the plain objects that stand for the two instances. */
  private *explainInstance(
    value: object,
    [left, right]: readonly [object, object],
    node: Node,
    { env, run, at }: { readonly env: Env; readonly run: Run; readonly at: Place },
  ): Explaining {
    const expected = this.expected as object
    // Each node of a syntax tree has its own location, and so its own explanation, but they all hold one source.
    const finished = this.depth > 0 ? run.store(FINISHED, () => new PairMap<Failure | undefined>()) : undefined
    if (finished?.has(expected, value)) return asRepeated(finished.get(expected, value))
    const { cycles } = this.shared
    const links = linksOutsideJson(expected)
    const nearer = links.length > 0 ? this.unfold(left, right, links) : undefined
    const inside =
      (nearer && (yield* examine(nearer, without(right, links), env, run, at))) ??
      (yield* examine(node, right, env, run, at))
    const isInCycle = this.shared.cycles > cycles
    const failure = named(inside, expected, isInCycle || isLinked(expected) || isLinked(value))
    if (!isInCycle) finished?.set(expected, value, failure)
    return failure
  }

  private readonly inner = (child: unknown, key?: unknown): Node =>
    new Difference(child, this.shared, this.depth + 1, routeThrough(this.innerRoute, this.expected as object, key))

  private unfoldCollection(expected: object): Node {
    if (isMap(expected)) return mapNode(expected, true, this.inner)
    return new PairingNode(expected, Array.from(isSet(expected) ? expected : [], this.inner), SET_STYLE)
  }

  private unfold(view: object, other: object, skipped: readonly Key[] = []): Node | undefined {
    const fields = (keys: readonly Key[]): ObjectNode =>
      new ObjectNode(
        view,
        keys.map((key) => fieldOf(key, this.inner((view as Fields)[key], key))),
        'none',
      )
    if (!isArray(view)) return fields(ownKeys(view).filter((key) => !skipped.includes(key)))
    if (isSparse(view) || (isArray(other) && isSparse(other))) return undefined
    return new ArrayWithKeys(new ArrayNode(view, Array.from(view, this.inner)), fields(namedKeys(view)))
  }
}

/**
 * The fields that lead to a chain, and that the instance leaves out of its JSON. Going along the chain from each node
 * of a tree would take long, so they are explained only if nothing else differs.
 */
function linksOutsideJson(instance: object): Key[] {
  const links = hasMethods(instance, 'toJSON')
    ? ownKeys(instance).filter((key) => isLink(storedField(instance, key)))
    : []
  const json = links.length > 0 && safely(() => (instance as { toJSON(): unknown }).toJSON())
  return isObject(json) ? links.filter((key) => !(key in json)) : []
}

function without(view: object, skipped: readonly Key[]): object {
  return pick(
    view,
    ownKeys(view).filter((key) => !skipped.includes(key)),
  )
}

/** Puts the class before the bracket of the view that stood for an instance. */
function named(failure: Failure | undefined, instance: object, isLinked: boolean): Failure | undefined {
  if (!failure || !isOutline(failure)) return failure
  const name = isPlainObject(instance) ? '' : `${oneLine(classNameOf(instance))} `
  return { ...failure, frame: { ...failure.frame, isLinked, open: name + failure.frame.open } }
}
