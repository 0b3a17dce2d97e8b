import { Compound, Failed } from '../../engine/compound.js'
import type { Env } from '../../engine/env.js'
import { within } from '../../engine/errors.js'
import { type Frame, isOutline, type Literal, type Problem, TRANSPARENT } from '../../engine/failure.js'
import { literalsBelow, readPath } from '../../engine/literals.js'
import type { Writer } from '../../engine/node.js'
import { type Explaining, joinUses, NO_USES, Node, type Part, type Ways } from '../../engine/node.js'
import type { Run } from '../../engine/run.js'
import type { OtherKeys, Site } from '../../engine/site.js'
import { mayBeBox } from '../../values/inspect/containers.js'
import { ifPresent, type Key, MISSING, ownKeys, peek } from '../../values/inspect/keys.js'
import {
  type Fields,
  getPrototypeOf,
  hasFields,
  hasMethods,
  hasOwn,
  isDate,
  isMap,
  isPlainObject,
  isRootPrototype,
  isSet,
  isTypedArray,
} from '../../values/inspect/predicates.js'
import { plainObject } from '../../values/kinds/collections.js'
import type { Doubt, Kind } from '../../values/kinds/kind.js'
import { classify, classifyData, withoutMachinery } from '../../values/kinds/table.js'
import { preview } from '../../values/print/describe.js'
import type { Place } from '../../values/print/paths.js'
import type { Sought } from '../../values/slips/slip.js'
import { isOrdinary, slipsOf } from '../../values/slips/table.js'
import { Field } from './field.js'
import { absentNode } from './keyed.js'
import { wrongKind } from './leaf.js'

/** Compiles the fields of an object pattern, by default all of them in their own order. */
export function compileObject(
  site: Site,
  pattern: Fields,
  allowed = site.otherKeys,
  keys = ownKeys(pattern),
): ObjectNode {
  const fields: Field[] = []
  for (let index = 0; index < keys.length; index++) {
    const field = new Field(keys[index] as Key)
    const inner = pattern[field.key]
    field.node = site.leaf(inner) ?? absentNode(inner) ?? site.inside(field).node(inner)
    fields.push(field)
  }
  return new ObjectNode(pattern, fields, allowed)
}

function usesOfFields(fields: readonly Field[]): Node['uses'] {
  let all = NO_USES
  for (const field of fields) all = joinUses(all, field.node.uses)
  return all
}

const MAX_INDEXES = 10_000
const FRAME: Frame = { open: '{', close: '}', style: 'fields' }
const NO_KEYS = (): Key[] => []

export class ObjectNode extends Compound {
  private readonly isExact: boolean
  private named: Set<Key> | undefined = undefined

  constructor(
    pattern: unknown,
    readonly fields: readonly Field[],
    private readonly allowed: OtherKeys,
  ) {
    super(pattern, usesOfFields(fields))
    this.isExact = allowed !== 'any'
  }

  override test(value: unknown, run: Run): boolean {
    if (!hasFields(value)) return this.verdictOnWrongKind(value, run)
    if (!this.testFields(value, run))
      return run.doubts.isWatching && mayBeBox(value) && this.verdictOnWrongKind(value, run)
    return !this.isExact || (this.unseenContent(value, run)?.node.test(value, run) ?? true)
  }

  testFields(value: Fields, run: Run): boolean {
    const { fields } = this
    run.budget.spend(fields.length)
    let index = 0
    try {
      for (; index < fields.length; index++) {
        const field = fields[index] as Field
        const found = run.isExplaining ? peek(value, field.key) : value[field.key]
        if (field.originTest || typeof found === 'function') run.noteOrigin(found, value, field.key)
        const isSimple = found !== undefined && typeof found !== 'function' && !field.isAmbiguous
        if (!(isSimple ? field.node.test(found, run) : testWithCare(field, value, found, run))) return false
      }
    } catch (error) {
      throw within(error, fields[index]?.key)
    }
    return !this.isExact || this.unnamedKeys(value, classifyData(value)).length === 0
  }

  /** The value's keys that the pattern does not name. */
  otherKeys(value: object, kind: Kind): Key[] {
    this.named ??= new Set(this.fields.map((field) => field.key))
    const named = kind.entryName ? new Set(this.fields.map((field) => field.nameIn(kind))) : this.named
    return (kind.keys?.(value, named) ?? ownKeys(value)).filter((key) => !named.has(key))
  }

  /** The other keys that count against an exact pattern. Of a large buffer it lists only the first indexes. */
  private unnamedKeys(value: object, kind: Kind): Key[] {
    const isLarge = kind !== plainObject && isTypedArray(value) && value.length > MAX_INDEXES
    const keys = this.otherKeys(isLarge ? new Uint8Array(MAX_INDEXES) : value, kind)
    return this.allowed === 'undefined' ? keys.filter((key) => readPath(value, [key]) !== undefined) : keys
  }

  /** A Date or a Map has no keys, so without this `P.exact({})` would match it. */
  private unseenContent(value: Fields, run: Run): Part | undefined {
    // `{ size: 2 }` describes a Map's entries. A custom `{ label }` does not.
    const holdsMore = isMap(value) || isSet(value) || isDate(value)
    if (this.fields.some(({ key }) => key in value && !(holdsMore && hasOwn(value, key)))) return undefined
    const kind = classify(value)
    if (this.unnamedKeys(value, kind).length > 0) return undefined
    const content = typeof value === 'function' || (kind.hasContent?.(value) ?? true)
    const [slip] =
      content === true || run.originOf(value) ? slipsOf(value, { wanted: 'keys', origin: run.originOf(value) }) : []
    if (!content && !slip) return undefined
    return this.notExact(
      value,
      'it has content of its own',
      typeof content === 'boolean' ? slip : content,
      content !== true,
    )
  }

  split(value: unknown, run: Run): readonly Part[] | Problem {
    if (!hasFields(value)) return wrongKind(this.pattern, value, 'an object')
    const content = this.isExact ? this.unseenContent(value, run) : undefined
    return content ? [content] : this.fieldParts(value, run)
  }

  override *explain(value: unknown, env: Env, run: Run, at: Place): Explaining {
    const failure = yield* super.explain(value, env, run, at)
    // What is wrong with the value as a whole does not go between the pattern's braces.
    const [only] = failure && isOutline(failure) ? failure.entries : []
    return only?.slot === TRANSPARENT ? only.failure : failure
  }

  fieldParts(value: Fields, run: Run): Part[] {
    const kind = classifyData(value)
    const others = (): Key[] => this.otherDataKeys(value, kind)
    const parts = this.fields.map((field) => field.partIn(value, kind, run, others))
    const unnamed = this.isExact ? this.unnamedKeys(value, kind) : []
    const unexpected = unnamed.length > 0 ? withoutMachinery(value, unnamed) : unnamed
    for (const key of unexpected)
      parts.push(new Field(key).unexpected(kind.entries ? kind.entries(value).get(key) : readPath(value, [key])))
    if (unexpected.length < unnamed.length) parts.push(this.notExact(value, 'its class keeps other fields in it'))
    return parts
  }

  /** The keys that a missing one may have been renamed to: for a row its columns, and not its machinery. */
  private otherDataKeys(value: Fields, kind: Kind): Key[] {
    const shown = [...(kind.shown?.(value)?.keys() ?? [])].filter(
      (key) => !this.fields.some((field) => field.key === key),
    )
    return [...new Set([...shown, ...withoutMachinery(value, this.unnamedKeys(value, kind))])]
  }

  private notExact(value: Fields, detail: string, doubt?: Doubt, isUnseen = false): Part {
    const wanted =
      this.fields.length > 0 ? `an object with exactly the keys of ${preview(this.pattern, 50)}` : 'an empty object'
    const problem = { ...wrongKind(this.pattern, value, wanted), detail: () => detail }
    return { slot: TRANSPARENT, node: new Failed(problem, this, doubt, isUnseen), value }
  }

  override *ways(value: unknown, env: Env, run: Run, at: Place | undefined): Ways {
    yield* super.ways(value, env, run, at)
    if (hasFields(value) && mayBeBox(value)) yield* Node.prototype.ways.call(this, value, env, run, at)
  }

  /** A signal has a `name` of its own, so `{ name: 'Ada' }` can miss what it holds with no key missing. */
  override looksFor(value: unknown): Sought {
    return { wanted: hasFields(value) ? 'value' : 'fields' }
  }

  override writeCheck(value: string, writer: Writer): string {
    const fields = this.fields.map((field) => field.writeCheck(value, writer))
    const isExact = (holder: object): boolean =>
      classify(holder) === plainObject && this.unnamedKeys(holder, plainObject).length === 0
    const exactness = this.isExact ? [`${writer.data(isExact)}(${value})`] : []
    return [`typeof ${value} === 'object' && ${value} !== null && !isArray(${value})`, ...fields, ...exactness].join(
      ' && ',
    )
  }

  frame(value: unknown): Frame {
    const isRow = this.isExact && !isPlainObject(value) && hasMethods(value, 'toJSON', 'equals')
    return isRow ? { ...FRAME, hint: 'To be exact about its JSON, put P.serialized around the pattern.' } : FRAME
  }

  override literals(run: Run, depth: number, env?: Env): readonly Literal[] {
    return literalsBelow(
      this.fields.map(({ key, node }) => [key, node]),
      run,
      depth,
      env,
    )
  }
}

/** The verdict on a field that may be missing or a method, or that the value may keep somewhere else. */
function testWithCare(field: Field, holder: Fields, found: unknown, run: Run): boolean {
  const { key } = field
  const isMissing = found === undefined && !(key in holder)
  const value = isMissing ? MISSING : field.isAmbiguous ? ifPresent(holder, key, found) : found
  // This is quicker to tell than a plain object, and no object that keeps entries has such a prototype.
  if (isRootPrototype(getPrototypeOf(holder) ?? Object.prototype)) {
    if (value !== MISSING) return field.node.test(value, run)
    if (isOrdinary(holder) && field.isOrdinary && !run.originOf(holder)) return !!field.ifMissing?.test(undefined, run)
  }
  const part = field.partIn(holder, classify(holder), run, NO_KEYS, () => value)
  return part.node.test(part.value, run)
}
