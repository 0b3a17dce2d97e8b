// Classes and other functions as patterns.

import { callBack, Undecided } from '../../engine/errors.js'
import type { Failure, Problem } from '../../engine/failure.js'
import type { Writer } from '../../engine/node.js'
import { Node } from '../../engine/node.js'
import type { Run } from '../../engine/run.js'
import type { Site } from '../../engine/site.js'
import { builtInName, inheritsBuiltIn, isClass, MATCHER } from '../../values/inspect/classes.js'
import type { Doubt } from '../../values/inspect/doubt.js'
import {
  type AnyFunction,
  isArray,
  isMap,
  isObject,
  isPrimitive,
  isSet,
  isValidDate,
  typeNameOf,
} from '../../values/inspect/predicates.js'
import { preview } from '../../values/print/describe.js'
import type { Sought, Wanted } from '../../values/slips/slip.js'

const WANTED: Readonly<Record<string, Wanted>> = { string: 'text', object: 'fields', array: 'items' }

/** `typeof` with a constant compiles to one check, so the types that fill most patterns are spelt out. */
class TypeOf extends Node {
  constructor(
    pattern: unknown,
    private readonly type: string,
  ) {
    super(pattern)
  }

  test(value: unknown): boolean {
    return this.accepts(value)
  }

  /** `P.not(String)` is a sound test of any value, so a slip only gives a failure its hint. */
  override looksFor(value: unknown): Sought {
    return { wanted: value === this.pattern ? 'instance' : (WANTED[this.type] ?? 'content') }
  }

  accepts(value: unknown): boolean {
    switch (this.type) {
      case 'string':
        return typeof value === 'string'
      case 'number':
        // biome-ignore lint/suspicious/noSelfCompare: rejects NaN without reading a global
        return typeof value === 'number' && value === value
      case 'boolean':
        return typeof value === 'boolean'
      case 'object':
        return isObject(value) && !isArray(value)
      case 'array':
        return isArray(value)
      case 'Date':
        return isValidDate(value)
      default:
        return typeof value === this.type
    }
  }

  override writeCheck(value: string, writer: Writer): string {
    if (this.type === 'string') return `typeof ${value} === 'string'`
    if (this.type === 'number') return `typeof ${value} === 'number' && ${value} === ${value}`
    return this.type === 'boolean' ? `typeof ${value} === 'boolean'` : `${writer.data(this)}.accepts(${value})`
  }

  explain(value: unknown): Failure {
    const isInvalidDate = this.type === 'Date' && typeNameOf(value) === 'Date'
    return {
      kind: 'type',
      pattern: this.pattern,
      value,
      wants: this.type,
      detail: isInvalidDate ? () => 'the date is invalid' : undefined,
    }
  }
}

const TYPES: readonly (readonly [AnyFunction, string])[] = [
  [String, 'string'],
  [Number, 'number'],
  [Boolean, 'boolean'],
  [BigInt, 'bigint'],
  [Symbol, 'symbol'],
  [Function, 'function'],
  [Object, 'object'],
  [Array, 'array'],
  [Date, 'Date'],
]
const BY_CLASS = new Map<unknown, TypeOf>(TYPES.map(([type, name]) => [type, new TypeOf(type, name)]))
const BY_NAME = new Map(TYPES.map(([type]) => [type.name, BY_CLASS.get(type)]))

/** The node for `String`, `Number` and the like of this realm. */
export function commonType(pattern: unknown): Node | undefined {
  return BY_CLASS.get(pattern)
}

/** Stands for a value that is not an instance. */
export const NO_MATCH = Symbol.for('patma.noMatch')

const NEVER_CALLED: Doubt = {
  reason: 'a bare function is never called, so a negation of it would always pass',
  cure: 'Write P.when(fn) to test the value with it, or P.is(fn) for the function itself.',
}

export class Instances extends Node {
  private readonly builtIn: string | undefined
  private readonly type: TypeOf | undefined

  constructor(
    private readonly fn: AnyFunction,
    private readonly site: Site,
  ) {
    super(fn)
    this.builtIn = builtInName(fn)
    this.type = this.builtIn === undefined ? undefined : BY_NAME.get(this.builtIn)
  }

  /** The object whose fields are matched: the instance, or what the class's `P.matcher` makes of the value. */
  view(value: unknown): unknown {
    const { fn } = this
    const matcher: unknown = Reflect.get(fn, MATCHER)
    if (typeof matcher !== 'function') return this.isInstance(value) ? value : NO_MATCH
    const view = callBack('the P.matcher method', this.site, (subject) => matcher.call(fn, subject), value)
    if (view === null || view === undefined) return NO_MATCH
    // `false` must not be taken for an object, and so for a match.
    if (!isPrimitive(view)) return view
    throw new Undecided(
      `the P.matcher method returned ${preview(view)}`,
      'Return an object for a match, and null for none.',
      this.site,
    )
  }

  private isInstance(value: unknown): boolean {
    const { fn, builtIn } = this
    if (this.type) return this.type.accepts(value)
    if ((builtIn === 'Map' && isMap(value)) || (builtIn === 'Set' && isSet(value))) return true
    if (builtIn !== undefined) return value instanceof fn || inheritsBuiltIn(value, builtIn)
    // `instanceof` throws for an arrow function, which has no prototype.
    return (
      isObject(fn.prototype) && callBack('Symbol.hasInstance', this.site, (subject) => subject instanceof fn, value)
    )
  }

  test(value: unknown, run: Run): boolean {
    if (value === this.fn && !isClass(this.fn)) return true
    const isUsersClassItself = value === this.fn && this.builtIn === undefined
    if (this.view(value) !== NO_MATCH || (isUsersClassItself && this.verdictOnWrongKind(value, run))) return true
    return run.doubts.isWatching && this.isMeantAsTest(value) && run.doubts.raise(NEVER_CALLED)
  }

  /** `{ total: (n) => n > 0 }` against a number. A function that is written in place has no name, or that of its key. */
  private isMeantAsTest(value: unknown): boolean {
    const { fn } = this
    if (value === null || value === undefined || typeof value === 'function') return false
    const isType = isClass(fn) || MATCHER in fn || Reflect.ownKeys(fn.prototype ?? {}).length > 1
    return fn.length > 0 && !isType && (fn.name === '' || fn.name === this.site.slot.step)
  }

  override looksFor(value: unknown): Sought | undefined {
    return value === this.fn ? { wanted: 'instance' } : undefined
  }

  explain(value: unknown): Problem {
    const { fn } = this
    const isPredicate = !isClass(fn) && !(MATCHER in fn) && !/^[A-Z]/.test(fn.name) && typeof value !== 'function'
    const hint = 'A bare function is never called. To test the value with it, write P.when(fn).'
    return { kind: 'type', pattern: fn, value, wants: this.builtIn, notes: isPredicate ? () => [hint] : undefined }
  }
}
