// Reads the getters of two instances for a comparison. A getter counts if it gives the same twice. What it makes afresh
// for each read is copied into plain data, so that a comparison of `vector.negated` comes to an end.
import type { GetterReader, Readings } from '../kinds/kind.js'
import { selfComparing } from '../kinds/self-comparing.js'
import { classify } from '../kinds/table.js'
import { classNameOf, haveSameClass } from './classes.js'
import { contentsOf } from './contents.js'
import { Endless, growsWithoutEnd, type Trail } from './endless.js'
import { attempt, readGetter, THREW } from './getters.js'
import type { Key, Step } from './keys.js'
import { isArray, isMap, isObject, isPlainObject, isSame, isSet, tagOf } from './predicates.js'

/** What two reads give if they differ, as those of a clock do. */
const UNSTEADY = Symbol('unsteady')

const isFunctionOrPromise = (value: unknown): boolean => typeof value === 'function' || tagOf(value) === 'Promise'
const read = (value: object, key: Key): unknown => (key in value ? readGetter(value, key).result : THREW)

export class SteadyReader implements GetterReader {
  private readonly endless = new Endless()

  readings(left: object, right: object, keys: readonly Key[]): Readings {
    const [ofLeft, ofRight]: [[Key, unknown][], [Key, unknown][]] = [[], []]
    let unsure: Key | undefined
    for (const key of keys) {
      const [fromLeft, fromRight] = this.pairOf(left, right, key)
      if (fromLeft === UNSTEADY || fromRight === UNSTEADY) continue
      if (fromLeft !== fromRight && isFunctionOrPromise(fromLeft) && isFunctionOrPromise(fromRight)) unsure ??= key
      else {
        if (fromLeft !== THREW) ofLeft.push([key, fromLeft])
        if (fromRight !== THREW) ofRight.push([key, fromRight])
      }
    }
    return { left: Object.fromEntries(ofLeft), right: Object.fromEntries(ofRight), unsure }
  }

  private pairOf(left: object, right: object, key: Key): readonly [unknown, unknown] {
    const firsts = [read(left, key), read(right, key)] as const
    if (isSame(...firsts)) return firsts
    // The left is read again after the right, so that a clock which ticks between the two is seen to be unsteady.
    const steadyRight = this.steadyResult(right, key, firsts[1])
    const steadyLeft = this.steadyResult(left, key, firsts[0])
    for (;;) {
      const { count } = this.endless
      const [fromLeft, fromRight, again] = [steadyLeft(), steadyRight(), steadyLeft()]
      // Copies that were made before a getter was known to be endless go deeper than the others.
      if (this.endless.count > count) continue
      return [new Copy(this, this.endless).of(fromLeft, again, []) === UNSTEADY ? UNSTEADY : fromLeft, fromRight]
    }
  }

  /** Reads the getter a second time, and gives a function that copies what the two results have in common. */
  private steadyResult(value: object, key: Key, first: unknown): () => unknown {
    const second = read(value, key)
    const isMade = isObject(first) && first === second && growsWithoutEnd(value, key)
    return () => new Copy(this, this.endless).of(first, second, [], isMade)
  }
}

/** What two reads have in common, or `UNSTEADY`. An object that both gave is kept as it is, unless it `isMade`. */
class Copy {
  private readonly copies = new Map<object, object>()

  constructor(
    private readonly reader: GetterReader,
    private readonly endless: Endless,
  ) {}

  of(first: unknown, second: unknown, trail: Trail, isMade = false): unknown {
    if (isSame(first, second) && !(isMade && isObject(first))) return first
    if (!isObject(first) || !isObject(second) || !haveSameClass(first, second)) return UNSTEADY
    const kind = classify(first)
    if (kind.isScalar) return kind.compare(first, second, this.reader).differs ? UNSTEADY : first
    if (selfComparing.is(first))
      return attempt(() => (first as { equals(other: unknown): unknown }).equals(second)) === true ? first : UNSTEADY
    return this.copies.get(first) ?? this.ofContents(first, second, trail, isMade)
  }

  private ofContents(first: object, second: object, trail: Trail, isMade: boolean): unknown {
    const [contents, others] = [[...contentsOf(first)], [...contentsOf(second)]]
    if (contents.length !== others.length) return UNSTEADY
    const copy = emptyLike(first)
    this.copies.set(first, copy)
    for (const [index, [step, inner, { maker } = {}]] of contents.entries()) {
      const [otherStep, other] = others[index] ?? []
      if (!isObject(step) && step !== otherStep) return UNSTEADY
      const isFresh = maker?.makes()
      const next = maker && isFresh ? this.endless.follow(trail, { name: maker.name, makes: () => true }) : trail
      // Each instance may have its own copy of a method.
      if (!next || (inner !== other && typeof inner === 'function')) continue
      const part = this.of(inner, other, next, isFresh || (isMade && isArray(first)))
      if (part === UNSTEADY) return UNSTEADY
      put(copy, step, part)
    }
    return copy
  }
}

function emptyLike(value: object): object {
  if (isArray(value)) return new Array(value.length)
  if (isSet(value) || isMap(value)) return isSet(value) ? new Set() : new Map()
  return isPlainObject(value) ? {} : { class: classNameOf(value) }
}

function put(copy: object, step: Step | undefined, value: unknown): void {
  if (copy instanceof Set && typeof step === 'number') copy.add(value)
  else if (copy instanceof Map && isObject(step)) copy.set(step.mapKey, value)
  // The JSON of a Map or Set lists the same entries, in an order that means nothing.
  else if (step !== undefined || !(copy instanceof Map || copy instanceof Set)) {
    const key = isObject(step) ? `get(${String(step.mapKey)})` : (step ?? 'toJSON()')
    Object.defineProperty(copy, key, { value, enumerable: true, configurable: true })
  }
}
