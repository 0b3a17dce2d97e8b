// Reads what a variable holds, and changes nothing: it runs no trap of a proxy, no iterator and no getter with an effect.
import { types } from 'node:util'
import { isObject, isPrimitive, isRootPrototype, timeOf } from '../../values/inspect/predicates.js'
import { safely } from '../../values/text/safely.js'
import { isIdentifier } from '../../values/text/text.js'
import { handsOut } from './getters.js'

/** An object with more keys than this is not read, and a walk ends once it has seen this many values. */
const MAX_VALUES = 5000
const MAX_DEPTH = 3

/** Listing a million keys takes a large part of a second, so it is done once. */
const tooLarge = new WeakSet<object>()

type Field = readonly [key: string | symbol, value: unknown, isEnumerable: boolean]

/** Stands for a value that is behind a getter or a proxy. */
export const UNREADABLE = Symbol('unreadable')

function descriptorOf(holder: object, key: string | symbol): PropertyDescriptor | undefined {
  try {
    return types.isProxy(holder) ? undefined : Object.getOwnPropertyDescriptor(holder, key)
  } catch {
    // A module's export throws until it is initialised. From Node 22, so does a `const` in a scope.
    return undefined
  }
}

function fieldOf(holder: object, key: string | symbol): Field {
  const field = descriptorOf(holder, key)
  return [key, field && 'value' in field ? field.value : UNREADABLE, !!field?.enumerable]
}

/** The object and its prototypes, up to a proxy or the root. */
function lineageOf(value: object | null): object[] {
  return value && !types.isProxy(value) && !isRootPrototype(value)
    ? [value, ...lineageOf(Object.getPrototypeOf(value))]
    : []
}

/** A getter that works its value out may do so from the matched value, so only one that hands out a stored value is read. */
export function read(holder: object, key: string): unknown {
  const owner = lineageOf(holder).find((each) => descriptorOf(each, key))
  const value = owner ? fieldOf(owner, key)[1] : UNREADABLE
  if (!owner || value !== UNREADABLE) return value
  const getter = descriptorOf(owner, key)?.get
  const stores = (fieldsOf(holder) ?? []).map((field) => field[1]).filter(isObject)
  const found = [fieldOf(holder, `_${key}`), ...stores.map((store) => fieldOf(store, key))].map((field) => field[1])
  const stored = found.find((each) => each !== UNREADABLE && each !== undefined)
  return getter && stored !== undefined && handsOut(getter, holder, stored) ? stored : UNREADABLE
}

const getterNames = new WeakMap<object, string[]>()

/** The names of the getters that the object's classes define. */
function inheritedGettersOf(value: object): string[] {
  return lineageOf(value)
    .slice(1)
    .flatMap((prototype) => {
      const isGetter = (key: string): boolean => !!descriptorOf(prototype, key)?.get
      const names = getterNames.get(prototype) ?? Object.getOwnPropertyNames(prototype).filter(isGetter)
      getterNames.set(prototype, names)
      return names
    })
}

/** An object's own fields. It gives nothing for a proxy, for bytes, or for an object that is too large. */
function fieldsOf(value: object): Field[] | undefined {
  if (types.isProxy(value) || ArrayBuffer.isView(value) || tooLarge.has(value)) return undefined
  if (Array.isArray(value) && value.length > MAX_VALUES) return undefined
  const keys = Reflect.ownKeys(value)
  // Reading an error's stack runs `Error.prepareStackTrace`.
  if (keys.length <= MAX_VALUES)
    return keys.filter((key) => key !== 'stack' || !types.isNativeError(value)).map((key) => fieldOf(value, key))
  tooLarge.add(value)
  return undefined
}

function isPlain(value: object): boolean {
  const prototype: object | null = Object.getPrototypeOf(value)
  return Array.isArray(value) || !prototype || (!types.isProxy(prototype) && isRootPrototype(prototype))
}

/** `key in value`, without asking a proxy. */
const has = (value: object, key: string): boolean => lineageOf(value).some((each) => descriptorOf(each, key))

const isPublic = (key: string): boolean => isIdentifier(key) && (key === '_id' || !/^[_$]/.test(key))

/** An instance that stands for an id, as Mongo's `ObjectId` does. Its `toString` is the one method that is run here. */
export function isIdObject(value: unknown): value is object {
  const prototype = isObject(value) && !types.isProxy(value) && !isPlain(value) && Object.getPrototypeOf(value)
  const type = prototype && fieldOf(prototype, 'constructor')[1]
  const name = typeof type === 'function' && fieldOf(type, 'name')[1]
  return typeof name === 'string' && /(Id|ID)$/.test(name) && has(prototype, 'toString')
}

/** What a value is compared by. That is a text for a Date or an id, and otherwise the value itself. */
export function leafOf(value: unknown): unknown {
  if (!isObject(value)) return value
  if (types.isDate(value)) return Number.isNaN(timeOf(value)) ? value : Date.prototype.toISOString.call(value)
  return (isIdObject(value) && safely(() => String(value))) || value
}

export interface Member {
  readonly value: unknown
  readonly leaf: unknown
  /** The keys and indexes that lead to it, and the object that has the last of them. */
  readonly steps: readonly (string | number)[]
  readonly owner?: object
}

export const isSameMember = (left: Member | undefined, right: Member): boolean =>
  !!left && left.owner === right.owner && Object.is(left.leaf, right.leaf)

/**
 * The value and its public members, nearest first, by the code that leads to them: ``, `.id`, `.items[0]`.
 * The sockets and requests inside a response are left out.
 */
export function membersOf(root: unknown, maxDepth = MAX_DEPTH): Map<string, Member> {
  const members = new Map<string, Member>([['', { value: root, leaf: leafOf(root), steps: [] }]])
  const seen = new Set<unknown>()
  for (const [path, { value, leaf, steps }] of members) {
    if (steps.length === maxDepth || members.size > MAX_VALUES) break
    if (typeof value !== 'object' || !value || leaf !== value) continue
    if (seen.has(value) || (path && has(value, '_events'))) continue
    seen.add(value)
    const fields = fieldsOf(value)
    const inherited = fields ? inheritedGettersOf(value).map((key): Field => [key, UNREADABLE, true]) : []
    for (const [key, own, isEnumerable] of [...(fields ?? []), ...inherited]) {
      if (typeof key !== 'string' || !isEnumerable) continue
      const isIndex = Array.isArray(value) && /^\d+$/.test(key)
      const inner = !isIndex && !isPublic(key) ? UNREADABLE : own === UNREADABLE ? read(value, key) : own
      if (inner === UNREADABLE) continue
      const member = { value: inner, leaf: leafOf(inner), steps: [...steps, isIndex ? Number(key) : key], owner: value }
      members.set(path + (isIndex ? `[${key}]` : `.${key}`), member)
    }
  }
  return members
}

/** A text that two values share exactly if they are equal. Only small plain data has one, and so do Dates. */
export function fingerprintOf(value: unknown, budget = { left: 200 }): string | undefined {
  if (budget.left-- <= 0 || typeof value === 'symbol' || typeof value === 'function') return undefined
  if (typeof value === 'string') return JSON.stringify(value)
  if (isPrimitive(value)) return `${typeof value} ${Object.is(value, -0) ? '-0' : value}`
  if (types.isDate(value)) return `Date ${timeOf(value)}`
  const fields = fieldsOf(value as object)
  if (!fields || !isPlain(value as object)) return undefined
  const parts = fields.map(([key, inner]) => [fingerprintOf(key, budget), fingerprintOf(inner, budget)])
  return parts.flat().includes(undefined) ? undefined : `${Array.isArray(value) ? 'Array' : ''}{${parts.sort()}}`
}

/**
 * What a function can get out of an argument:
 * - `key`: nothing but the argument itself, which is an id, a token, a time or the like
 * - `data`: what is seen in it. It is plain data, or a text such as JSON
 * - `service`: whatever its methods give. It is a client, a store or another instance
 * - `payload`: content that cannot be seen. It is or holds a response, a promise or bytes
 * - `proxy`: anything, since it cannot be looked at
 */
export type Role = 'key' | 'data' | 'service' | 'payload' | 'proxy'

const DOCUMENT = /[{[<&\n]/

const isPayload = (value: object): boolean =>
  ArrayBuffer.isView(value) ||
  types.isAnyArrayBuffer(value) ||
  has(value, 'then') ||
  (has(value, 'headers') && (has(value, 'status') || has(value, 'statusCode')))

/** The entries of a Map or a Set, or nothing if there are too many. */
function entriesOf(value: object): unknown[] | undefined {
  const methods = types.isMap(value) ? Map.prototype : types.isSet(value) ? Set.prototype : undefined
  if (!methods) return []
  return Reflect.get(methods, 'size', value) > MAX_VALUES ? undefined : [...methods.entries.call(value)].flat()
}

/** All that can be seen in a value at one moment, private fields included. */
export class Contents {
  readonly role: Role
  /** False if a part was too large to read, or is a proxy. */
  readonly isWhole: boolean = true
  /** Whether it is an array, a Map, `Headers` or the like, whose methods are not the code under test. */
  readonly isCollection: boolean
  readonly primitives = new Set<unknown>()

  constructor(root: unknown) {
    this.isCollection = isObject(root) && has(root, 'entries') && has(root, 'forEach')
    const roles = new Set<Role>()
    // A response counts as content inside `{ reply }`, but not as the state of a client.
    const isInService = new Map([[root, false]])
    for (const [value, isState] of isInService) {
      const leaf = leafOf(value)
      if (value === UNREADABLE || typeof value === 'function') roles.add('service')
      else if (isPrimitive(leaf)) this.primitives.add(leaf)
      else {
        const object = value as object
        const [fields, entries] = isInService.size > MAX_VALUES ? [] : [fieldsOf(object), entriesOf(object)]
        const isData = !types.isProxy(object) && (isPlain(object) || types.isMap(object) || types.isSet(object))
        if (!fields || !entries) this.isWhole = false
        roles.add(!isState && isPayload(object) ? 'payload' : isData ? 'data' : 'service')
        for (const inner of [...(fields ?? []).map((field) => field[1]), ...(entries ?? [])])
          if (!isInService.has(inner)) isInService.set(inner, isState || !isData)
      }
    }
    if (typeof root === 'string' && DOCUMENT.test(root)) roles.add('data')
    if (root === UNREADABLE || types.isProxy(root)) roles.add('proxy')
    this.role = (['proxy', 'payload', 'service', 'data'] as const).find((role) => roles.has(role)) ?? 'key'
  }

  /** Whether a `leafOf` is there, also as a part of a text. An object always may be. */
  holds(value: unknown): boolean {
    if (!isPrimitive(value) || this.primitives.has(value)) return true
    const text = String(value)
    return [...this.primitives].some((each) => (typeof each === 'string' ? each.includes(text) : String(each) === text))
  }
}
