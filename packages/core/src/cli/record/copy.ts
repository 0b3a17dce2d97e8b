// A value as JSON, with all that a pattern can see of it. stand-in.ts makes a value of it again, in another process.

import { describeThrown } from '../../engine/errors.js'
import { formOf } from '../../patterns/protocol.js'
import { categoryOf, fieldKeys } from '../../shape/infer/categories.js'
import { builtInName, classNameOf, isError } from '../../values/inspect/classes.js'
import { holdingsOf } from '../../values/inspect/contents.js'
import { isSparse, isUniversalKey, type Key, MISSING, ownKeys, readField } from '../../values/inspect/keys.js'
import {
  type AnyFunction,
  bytesOf,
  type Fields,
  isArray,
  isDate,
  isMap,
  isPlainObject,
  isPrimitive,
  isRegExp,
  timeOf,
} from '../../values/inspect/predicates.js'
import { serialize } from '../../values/inspect/serialize.js'
import { classify, withoutMachinery } from '../../values/kinds/table.js'
import { formatNumber } from '../../values/print/text.js'
import { Secrets } from '../../values/secrets/secrets.js'
import { clientFieldsOf, headersToRecord, type RecordedResponse, responseToRecord } from './http.js'

/** A value in a copy. What JSON can hold stands for itself. Anything else is the index of its part, so cycles and sharing survive. */
export type Held = string | number | boolean | null | readonly [index: number]

export interface Part {
  /** As `categoryOf` names it. */
  readonly category: string
  /** Of a class that is not the built-in one. */
  readonly className?: string
  /** All there is to a value such as a Date, a bigint or binary data. */
  readonly text?: string
  readonly items?: readonly Held[]
  readonly entries?: readonly (readonly [Held, Held])[]
  readonly fields?: readonly CopiedField[]
  /** What `toJSON` gives. It is held like any value, since a promise may be inside. */
  readonly json?: Held
  /** Whether a symbol is from `Symbol.for`. */
  readonly isRegistered?: boolean
  readonly response?: RecordedResponse
  /** Whether an HTTP client's own fields were left out. */
  readonly isAbridged?: boolean
  readonly isEmitter?: boolean
}

export type CopiedField = readonly [key: Held, value: Held | { readonly thrown: string }, isListed: boolean]

/** `secrets` may be known only from the test's environment, or from a part left out. All are in the copy anyway. */
export type Copy =
  | { readonly root: Held; readonly parts: readonly Part[]; readonly secrets: readonly string[] }
  | { readonly reason: string }

const MAX_PARTS = 500_000

/** An instance also gives the fields that the pattern names, which may be behind its getters. */
export function copyOf(value: unknown, pattern: unknown, inEnvironment: readonly string[]): Copy {
  const secrets = new Secrets(inEnvironment).see(value)
  try {
    const keys = new Set(partsOfPattern(pattern).flatMap((part) => (isPlainObject(part) ? ownKeys(part) : [])))
    return new Copier(
      [...keys].filter((key) => !isUniversalKey(key)),
      secrets,
    ).copy(value)
  } catch (error) {
    return {
      reason: `its value cannot be recorded: ${secrets.mask(describeThrown(error))}. Match a part of it.`,
    }
  }
}

export function isAbridged(copy: Copy): boolean {
  return 'parts' in copy && copy.parts.some((part) => part.isAbridged)
}

function partsOfPattern(pattern: unknown): unknown[] {
  const parts = new Set([pattern])
  for (const part of parts) {
    const inside = formOf(part)?.args ?? (isPlainObject(part) || isArray(part) ? Object.values(part) : undefined)
    for (const inner of inside ?? (isMap(part) ? part.values() : [])) parts.add(inner)
  }
  return [...parts]
}

class Copier {
  private readonly indexes = new Map<unknown, number>()
  /** The strings, and what may be bytes or a URL. */
  private readonly texts = new Set<unknown>()

  constructor(
    private readonly namedKeys: readonly Key[],
    private readonly secrets: Secrets,
  ) {}

  copy(value: unknown): Copy {
    const root = this.hold(value)
    const parts: Part[] = []
    // The map grows as it is read, so depth costs no stack.
    for (const each of this.indexes.keys()) {
      if (this.indexes.size > MAX_PARTS)
        return { reason: `its value has more than ${formatNumber(MAX_PARTS)} parts. Match a part of it.` }
      parts.push(this.partOf(each))
    }
    return { root, parts, secrets: this.secrets.repeatedIn(this.texts) }
  }

  private readonly hold = (value: unknown): Held => {
    if (typeof value === 'string') this.texts.add(value)
    if (value === null || typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value))
      return value as Held
    if (!this.indexes.has(value)) this.indexes.set(value, this.indexes.size)
    return [this.indexes.get(value) as number]
  }

  private partOf(value: unknown): Part {
    const category = categoryOf(value)
    if (typeof value === 'symbol')
      return { category, text: value.description, isRegistered: Symbol.keyFor(value) !== undefined }
    if (isPrimitive(value)) return { category, text: String(value) }
    const object = value as object
    if (category === 'any object' || category === 'Promise' || category === 'thenable') return { category }
    const response = responseToRecord(object)
    if (response) return this.responsePart(object, response)
    if (isArray(object) && isSparse(object)) throw new RangeError('an array has too many holes')
    if (category === 'Object' && isPlainObject(object))
      return { category, fields: this.fieldsOf(object, ownKeys(object)) }
    const { items, entries, keys } = holdingsOf(object)
    if (items && (category === 'Array' || category === 'Set')) {
      if (typeof items[0] === 'number') this.texts.add(object)
      return {
        category,
        items: Array.from(items, this.hold),
        fields: this.fieldsOf(object, isArray(object) ? keys : []),
      }
    }
    // Headers and forms are copied pair by pair, since a name can come twice.
    const pairs = classify(object).entries ? (object as Iterable<[unknown, unknown]>) : category === 'Map' && entries
    if (pairs) return { category, entries: Array.from(pairs, ([key, entry]) => this.entryOf(key, entry)) }
    const maker: unknown = object.constructor
    const className = typeof maker === 'function' && builtInName(maker as AnyFunction) ? undefined : classNameOf(object)
    const text = textOf(object, category)
    if (text !== undefined) this.texts.add(object)
    return text === undefined ? this.instancePart(object, category, className) : { category, className, text }
  }

  private entryOf(key: unknown, value: unknown): [Held, Held] {
    return [this.hold(key), this.hold(value)]
  }

  private responsePart(value: object, response: RecordedResponse): Part {
    const keys = [response.statusKey, response.bodyKey].filter((key) => key !== undefined)
    const fields = this.fieldsOf(value, [...new Set([...keys, ...this.namedKeys])], new Set(keys))
    const headers = this.namedKeys.length === 0 && headersToRecord(value)
    if (headers) fields.push([...this.entryOf('headers', headers), true])
    return { category: 'Object', className: classNameOf(value), fields, response, isAbridged: true }
  }

  private instancePart(value: object, category: string, className: string | undefined): Part {
    const leftOut = isError(value) ? clientFieldsOf(value) : []
    const keys =
      category === 'Object' || isError(value)
        ? withoutMachinery(value, fieldKeys(value)).filter((key) => !leftOut.includes(key))
        : []
    const listed = isError(value)
      ? classify(value)
          .keys?.(value)
          .filter((key) => keys.includes(key))
      : keys
    const all = new Set([...keys, ...(isError(value) ? ['name'] : []), ...this.namedKeys])
    return {
      category,
      className: category === 'Object' || category === 'serialized' ? classNameOf(value) : className,
      fields: this.fieldsOf(value, [...all], new Set(listed)),
      json: category === 'serialized' ? this.hold(serialize(value)) : undefined,
      isAbridged: leftOut.length > 0 || undefined,
      isEmitter: Object.hasOwn(value, '_events') || undefined,
    }
  }

  private fieldsOf(holder: object, keys: readonly Key[], listed?: ReadonlySet<Key>): CopiedField[] {
    const fields: CopiedField[] = []
    for (const key of keys) {
      const isListed = listed?.has(key) ?? true
      try {
        const value = readField(holder as Fields, key)
        if (value !== MISSING) fields.push([...this.entryOf(key, value), isListed])
      } catch (error) {
        fields.push([
          this.hold(key),
          { thrown: this.secrets.mask(isError(error) ? error.message : describeThrown(error)) },
          isListed,
        ])
      }
    }
    return fields
  }
}

function textOf(value: object, category: string): string | undefined {
  if (isDate(value)) return String(timeOf(value))
  if (isRegExp(value) || category === 'URL') return String(value)
  const bytes = bytesOf(value)
  return bytes && Buffer.from(bytes).toString('base64')
}
