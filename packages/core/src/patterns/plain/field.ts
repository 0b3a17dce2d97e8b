// One key of an object pattern, and how it is read from each kind of value.

import { fits } from '../../engine/explain/explain.js'
import type { Node, Part, Writer } from '../../engine/node.js'
import { Run } from '../../engine/run.js'
import type { Doubt } from '../../values/inspect/doubt.js'
import { isUniversalKey, type Key, MISSING, readField } from '../../values/inspect/keys.js'
import type { Fields } from '../../values/inspect/predicates.js'
import type { Kind } from '../../values/kinds/kind.js'
import { describeKey } from '../../values/print/describe.js'
import { formatStep, type Step } from '../../values/print/paths.js'
import { isOrdinary, isOrdinaryKey, originTestOf, slipsOf } from '../../values/slips/table.js'
import { formOf } from '../protocol.js'
import { Keyed } from './keyed.js'
import { Anything } from './leaf.js'
import { isListPattern } from './list-pattern.js'

export class Field extends Keyed<Key> {
  /** Whether reading the key can mislead: every object inherits `toString`, and `size` may be an entry's name too. */
  readonly isAmbiguous = isUniversalKey(this.key) || this.key === 'size'
  /** Set if a slip may need to know that a value was read under this key. */
  readonly originTest = originTestOf(this.key)
  private isKnownOrdinary: boolean | undefined = undefined

  /** Whether a plain object that lacks the key surely lacks it. Only a missing key is asked, so it is found out late. */
  get isOrdinary(): boolean {
    this.isKnownOrdinary ??= isOrdinaryKey(this.key)
    return this.isKnownOrdinary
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

  /** Code that is true only if this field of the object in the variable matches. */
  writeCheck(holder: string, writer: Writer): string {
    const [found, key] = [writer.variable(), writer.data(this.key)]
    // Only the engine looks for slips, such as a header in another case.
    const isSafe = this.originTest ? `!${writer.data(this.originTest)}(${found}, ${holder}) && ` : ''
    const check = formOf(this.node.pattern)?.name === 'absent' ? 'false' : isSafe + writer.check(this.node, found)
    const read = `${found} = ${holder}[${key}]`
    if (!this.isAmbiguous && !this.ifMissing && ![undefined, Object].some((odd) => this.node.test(odd, new Run())))
      return `(${read}, ${check})`
    // Only a plain object is sure not to keep the key somewhere else.
    const isPlain = `isPlainObject(${holder})`
    const isThere = this.isAmbiguous
      ? `${isPlain} && Object.hasOwn(${holder}, ${key})`
      : `${found} !== undefined && typeof ${found} !== 'function'`
    const isMissing = `${found} === undefined && !(${key} in ${holder}) && ${isPlain} && ${writer.data(isOrdinary)}(${holder})`
    return `(${read}, ${isThere} ? ${check} : ${this.ifMissing instanceof Anything && this.isOrdinary && isMissing})`
  }

  nameIn({ entryName }: Kind): Key {
    return entryName && typeof this.key === 'string' ? entryName(this.key) : this.key
  }

  /** `read` gives the value of the field itself, or `MISSING`. */
  partIn(
    holder: Fields,
    kind: Kind,
    run: Run,
    others: () => readonly Key[],
    read = () => readField(holder, this.key),
  ): Part {
    const { entries } = kind
    const find = entries ? () => this.entryOr(read(), entries(holder), holder, kind, run) : read
    const part = this.part(find, others, () => {
      const { key, ifMissing } = this
      const slips = slipsOf(holder, { wanted: 'key', key, mayBeMissing: !!ifMissing, origin: run.originOf(holder) })
      // Of several, the one that would have matched is the mistake that was made.
      const isMade = ({ hidden }: Doubt): boolean => !hidden || fits(this.node, hidden.value, run.env, run)
      return (slips.length > 1 && slips.find(isMade)) || slips[0]
    })
    run.noteOrigin(part.value, holder, this.nameIn(kind))
    return part
  }

  private entryOr(field: unknown, entries: ReadonlyMap<Key, unknown>, holder: object, kind: Kind, run: Run): unknown {
    const name = this.nameIn(kind)
    // `{ sort: P.absent }` and `{ sort: P.any }` are about a parameter, not about the method.
    if (!entries.has(name)) return typeof field === 'function' && formOf(this.node.pattern) ? MISSING : field
    if (kind.listEntry && isListPattern(this.node.pattern)) return kind.listEntry(holder, name) ?? entries.get(name)
    const accepts = (value: unknown): boolean => fits(this.node, value, run.env, run)
    // An entry is text. A pattern that takes the field as text too, such as `P.not('10')`, is about the entry.
    const isFieldMeant = typeof field === 'number' && accepts(field) && !accepts(String(field))
    return isFieldMeant && !accepts(entries.get(name)) ? field : entries.get(name)
  }
}

export function fieldOf(key: Key, node: Node): Field {
  const field = new Field(key)
  field.node = node
  return field
}
