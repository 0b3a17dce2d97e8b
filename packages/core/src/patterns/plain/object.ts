import { Compound } from '../../engine/compound.js'
import { within } from '../../engine/errors.js'
import type { Frame, Literal, Problem } from '../../engine/failure.js'
import { literalsBelow, readPath } from '../../engine/literals.js'
import { joinUses, NO_USES, type Node, type Part } from '../../engine/node.js'
import type { Run } from '../../engine/run.js'
import type { Site } from '../../engine/site.js'
import { describeKey } from '../../values/describe.js'
import { ifPresent, isUniversalKey, type Key, MISSING, ownKeys, readField } from '../../values/keys.js'
import { type Fields, hasFields, isTypedArray } from '../../values/kinds.js'
import { formatStep, type Step } from '../../values/paths.js'
import { commonType } from './classes.js'
import { absentNode, Keyed } from './keyed.js'
import { wrongKind } from './leaf.js'

const [STRING, NUMBER, BOOLEAN] = [String, Number, Boolean].map(commonType)

export class Field extends Keyed<Key> {
  readonly isUniversal = isUniversalKey(this.key)

  /** Passes the commonest fields without a call through the node, which costs more than the check. */
  isSureOf(value: unknown): boolean {
    const { node } = this
    if (this.isUniversal) return false
    if (typeof value === 'string') return node === STRING
    // The subtraction rules out NaN without reading a global.
    return typeof value === 'number'
      ? node === NUMBER && value - value === 0
      : node === BOOLEAN && typeof value === 'boolean'
  }

  get label(): string {
    return `${describeKey(this.key)}: `
  }

  get path(): string {
    return formatStep(this.key)
  }

  get step(): Step {
    return this.key
  }
}

export function fieldOf(key: Key, node: Node): Field {
  const field = new Field(key)
  field.node = node
  return field
}

/** Compiles the fields of an object pattern, by default all of them in their own order. */
export function compileObject(
  site: Site,
  pattern: Fields,
  isExact = site.isExact,
  keys = ownKeys(pattern),
): ObjectNode {
  const fields: Field[] = []
  for (let index = 0; index < keys.length; index++) {
    const field = new Field(keys[index] as Key)
    const inner = pattern[field.key]
    field.node = site.leaf(inner) ?? absentNode(inner) ?? site.inside(field).node(inner)
    fields.push(field)
  }
  return new ObjectNode(pattern, fields, isExact)
}

function usesOfFields(fields: readonly Field[]): Node['uses'] {
  let all = NO_USES
  for (const field of fields) all = joinUses(all, field.node.uses)
  return all
}

const MAX_INDEXES = 10_000
const FRAME: Frame = { open: '{', close: '}', style: 'fields' }

export class ObjectNode extends Compound {
  private named: Set<Key> | undefined = undefined

  constructor(
    pattern: unknown,
    private readonly fields: readonly Field[],
    private readonly isExact: boolean,
  ) {
    super(pattern, usesOfFields(fields))
  }

  override test(value: unknown, run: Run): boolean {
    return hasFields(value) && this.testFields(value, run)
  }

  testFields(value: Fields, run: Run): boolean {
    const { fields } = this
    run.work += fields.length
    let index = 0
    try {
      for (; index < fields.length; index++) {
        const field = fields[index] as Field
        const found = value[field.key]
        if (field.isSureOf(found)) continue
        const isPresent = (found !== undefined && !field.isUniversal) || ifPresent(value, field.key, found) !== MISSING
        if (!(isPresent ? field.node.test(found, run) : field.ifMissing?.test(undefined, run))) return false
      }
    } catch (error) {
      throw within(error, fields[index]?.key)
    }
    return !this.isExact || this.strayKeys(value).length === 0
  }

  /** The value's own keys that the pattern does not name. */
  otherKeys(value: object): Key[] {
    this.named ??= new Set(this.fields.map((field) => field.key))
    const { named } = this
    return ownKeys(value).filter((key) => !named.has(key))
  }

  /** The same, except that a few indexes stand for all those of a large buffer. */
  private strayKeys(value: object): Key[] {
    return this.otherKeys(isTypedArray(value) && value.length > MAX_INDEXES ? new Uint8Array(MAX_INDEXES) : value)
  }

  split(value: unknown): readonly Part[] | Problem {
    return hasFields(value) ? this.fieldParts(value) : wrongKind(this.pattern, value, 'an object')
  }

  fieldParts(value: Fields): Part[] {
    const others = (): Key[] => this.strayKeys(value)
    const parts = this.fields.map((field) => field.part(() => readField(value, field.key), others))
    for (const key of this.isExact ? others() : []) parts.push(new Field(key).unexpected(readPath(value, [key])))
    return parts
  }

  frame(): Frame {
    return FRAME
  }

  override literals(run: Run, depth: number): readonly Literal[] {
    return literalsBelow(
      this.fields.map(({ key, node }) => [key, node]),
      run,
      depth,
    )
  }
}
