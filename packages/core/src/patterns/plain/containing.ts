// Explains why `expect.objectContaining`, `expect.arrayContaining` or `expect.arrayOf` failed, down to the field. The
// runner's matcher still gives every verdict: to judge one part, a copy of the matcher is asked about that part alone.
import { EMPTY, type Env } from '../../engine/env.js'
import { examine, explainParts } from '../../engine/explain/explain.js'
import { explainMembers, failingNote } from '../../engine/explain/members.js'
import { PairingExplanation } from '../../engine/explain/unpaired.js'
import { type Frame, type Literal, NumberedSlot, outline, slot, wrap } from '../../engine/failure.js'
import { MAX_DEPTH } from '../../engine/limits.js'
import { literalsBelow, readPath } from '../../engine/literals.js'
import { type Explaining, Node, type Part } from '../../engine/node.js'
import type { Run } from '../../engine/run.js'
import { isClass } from '../../values/inspect/classes.js'
import { type AsymmetricMatcher, containerNameOf, isAsymmetricMatcher } from '../../values/inspect/foreign.js'
import { type Key, MISSING, ownKeys } from '../../values/inspect/keys.js'
import { PairMap } from '../../values/inspect/pair-map.js'
import {
  type AnyFunction,
  type Fields,
  isArray,
  isObject,
  isPrimitive,
  isRegExp,
  tagOf,
} from '../../values/inspect/predicates.js'
import { preview } from '../../values/print/describe.js'
import type { Place } from '../../values/print/paths.js'
import { formOf } from '../protocol.js'
import { ArrayNode } from './array.js'
import { Field, fieldOf } from './field.js'
import { differs, wrongKind } from './leaf.js'

/** What all the levels of one explanation share. */
interface Shared {
  equals(expected: unknown, actual: unknown): boolean
  compile(form: unknown): Node
  /** The pairs of a sample and a value that are being explained. Meeting one again means a cycle. */
  readonly open: PairMap<true>
}

/** `matcher` is one of the three containers. `compile` is for a form of `P` that stands inside it. */
export function containerNode(matcher: AsymmetricMatcher, run: Run, compile: Shared['compile']): Node {
  const name = containerNameOf(matcher)
  const ask = (sample: unknown, value: unknown): boolean => askWith(matcher, sample, value, run)
  const equals: Shared['equals'] = (expected, actual) =>
    name === 'objectContaining'
      ? ask({ it: expected }, { it: actual })
      : ask(name === 'arrayOf' ? expected : [expected], [actual])
  return new Sample(matcher, { equals, compile, open: new PairMap() }, 0)
}

function askWith(matcher: AsymmetricMatcher, sample: unknown, value: unknown, run: Run): boolean {
  const variant: AsymmetricMatcher = Object.create(matcher, { sample: { value: sample } })
  return Boolean(variant.asymmetricMatch(value, run.testers))
}

const FIELDS: Frame = { open: '{', close: '}', style: 'fields' }
const ARRAY_OF = slot('arrayOf')
const isRecord = (value: unknown): value is Fields => isObject(value) && tagOf(value) === 'Object'

/** A matcher, or any part of its argument: in `expect.objectContaining({ id: 1 })`, also `{ id: 1 }` and `1`. */
class Sample extends Node {
  constructor(
    pattern: unknown,
    private readonly shared: Shared,
    private readonly depth: number,
  ) {
    super(pattern)
  }

  private readonly inner = (pattern: unknown): Node => new Sample(pattern, this.shared, this.depth + 1)

  test(value: unknown): boolean {
    return this.shared.equals(this.pattern, value)
  }

  *explain(value: unknown, env: Env, run: Run, at: Place): Explaining {
    const { pattern } = this
    const { open } = this.shared
    if (open.has(pattern, value)) return undefined
    open.set(pattern, value, true)
    const failure = this.depth < MAX_DEPTH ? yield* this.explainInside(value, env, run, at) : undefined
    open.delete(pattern, value)
    if (failure) return failure
    if (isObject(pattern) && isAsymmetricMatcher(pattern)) return { kind: 'foreign', pattern, value }
    const isPatternElsewhere = isRegExp(pattern) || (typeof pattern === 'function' && isClass(pattern as AnyFunction))
    const cure = `expect.${isRegExp(pattern) ? 'stringMatching' : 'any'}(${preview(pattern, 40)})`
    const hint = (): string[] => [`Inside the runner's matcher this is a literal. Write ${cure}.`]
    return { ...differs(pattern, pattern, value), notes: isPatternElsewhere ? hint : undefined }
  }

  private *explainInside(value: unknown, env: Env, run: Run, at: Place): Explaining {
    const { pattern } = this
    if (formOf(pattern)) return yield* examine(this.shared.compile(pattern), value, EMPTY, run, at)
    if (!isObject(pattern)) return undefined
    if (isAsymmetricMatcher(pattern)) return yield* this.explainMatcher(pattern, value, env, run, at)
    if (isArray(pattern) && isArray(value))
      return yield { node: new ArrayNode(pattern, Array.from(pattern, this.inner)), value, env, at }
    if (!isRecord(pattern) || !isRecord(value)) return undefined

    // The runner compares a nested plain object as `toEqual` does: no other keys, but `{ a: undefined }` equals `{}`.
    const isThere = (key: Key): boolean => Object.hasOwn(value, key) || this.shared.equals({ [key]: pattern[key] }, {})
    const surplus = ownKeys(value).filter((key) => !Object.hasOwn(pattern, key) && value[key] !== undefined)
    const parts = [
      ...this.fields(pattern, value, isThere),
      ...surplus.map((key) => new Field(key).unexpected(value[key])),
    ]
    return outline(FIELDS, yield* explainParts(parts, env, run, at))
  }

  private fields(sample: Fields, value: object, isThere: (key: Key) => boolean): Part[] {
    const others = (): Key[] => ownKeys(value).filter((key) => !Object.hasOwn(sample, key))
    return ownKeys(sample).map((key) =>
      fieldOf(key, this.inner(sample[key])).part(
        () => (isThere(key) ? (value as Fields)[key] : MISSING),
        others,
        () => undefined,
      ),
    )
  }

  private *explainMatcher(matcher: AsymmetricMatcher, value: unknown, env: Env, run: Run, at: Place): Explaining {
    const name = containerNameOf(matcher)
    const { sample } = matcher
    const frame = { open: `expect.${name}(`, close: ')' }
    if (name === 'objectContaining') {
      if (isPrimitive(value) || !askWith(matcher, {}, value, run)) return wrongKind(matcher, value, 'an object')
      const parts = this.fields(sample as Fields, value as object, (key) => key in (value as object))
      const failure = outline(FIELDS, yield* explainParts(parts, env, run, at))
      return wrap({ ...frame, style: 'wrapper' }, failure, slot('objectContaining'))
    }
    if (!name) return undefined
    if (!isArray(value)) return wrongKind(matcher, value, 'an array')
    if (name === 'arrayOf') {
      const node = this.inner(sample)
      const members = {
        length: value.length,
        at: (step: number) => ({ slot: ARRAY_OF, node, value: value[step], step }),
      }
      const { entries, failing, unlisted } = yield* explainMembers(members, env, run, at)
      return outline({ ...frame, style: 'view', note: failingNote(failing, value.length, 'item') }, entries, unlisted)
    }
    const nodes = Array.from(sample as readonly unknown[], this.inner)
    const slotOf = (index: number): NumberedSlot => new NumberedSlot(name, index)
    const entries = yield* new PairingExplanation(nodes, value, env, run, at).explain(slotOf, true)
    // `expect.arrayContaining([1, 1])` accepts `[1]`, unlike a pairing. So a sample that some item matches is not
    // blamed.
    const blamed = entries.map((entry) =>
      entry.failure && askWith(matcher, [entry.pattern], value, run)
        ? { slot: entry.slot, pattern: entry.pattern }
        : entry,
    )
    return outline({ open: `${frame.open}[`, close: '])', style: 'fields' }, blamed)
  }

  override literals(run: Run, depth: number): readonly Literal[] {
    const { pattern } = this
    if (isPrimitive(pattern)) return [{ path: [], value: pattern }]
    const isMatcher = isAsymmetricMatcher(pattern as object)
    const fields = isMatcher
      ? containerNameOf(pattern as never) === 'objectContaining' && readPath(pattern, ['sample'])
      : pattern
    if (!isRecord(fields)) return []
    return literalsBelow(
      ownKeys(fields).map((key) => [key, this.inner(fields[key])]),
      run,
      depth,
    )
  }
}
