// Reads the getters of an instance, and leaves the instance as it was where that can be done.
import { isBuiltInPrototype } from './classes.js'
import { codeOf } from './code.js'
import { hiddenKeys, type Key, storedField } from './keys.js'
import {
  type Fields,
  getPrototypeOf,
  isArray,
  isObject,
  isPlainObject,
  isRootPrototype,
  isSame,
  tagOf,
} from './predicates.js'

/** What a getter or method gives if it throws. */
export const THREW = Symbol('threw')

/** Its class and those above it, nearest first. */
function prototypesOf(value: object): object[] {
  const prototypes: object[] = []
  for (let owner = getPrototypeOf(value); owner && !isRootPrototype(owner); owner = getPrototypeOf(owner))
    prototypes.push(owner)
  return prototypes
}

function membersOf(prototypes: readonly object[]): Map<string, PropertyDescriptor> {
  const members = new Map<string, PropertyDescriptor>()
  for (const owner of prototypes) {
    for (const key of Object.getOwnPropertyNames(owner))
      if (!members.has(key)) members.set(key, Object.getOwnPropertyDescriptor(owner, key) ?? {})
  }
  return members
}

function gettersOf(prototypes: readonly object[]): Key[] {
  return [...membersOf(prototypes)].flatMap(([key, { get }]) => (get ? key : []))
}

/** Whether its class has a method or a getter. If not, it cannot be using any private state. */
export function hasBehaviour(value: object): boolean {
  return [...membersOf(prototypesOf(value)).keys()].some((key) => key !== 'constructor')
}

/** The getters of its class, and unless `levels` says otherwise those of the classes above. */
export function getterKeys(value: object, levels?: number): Key[] {
  return gettersOf(prototypesOf(value).slice(0, levels))
}

/** The getters that a subclass adds to a built-in class, such as Date. */
export function addedGetterKeys(value: object): Key[] {
  return gettersOf(prototypesOf(value).filter((prototype) => !isBuiltInPrototype(prototype)))
}

/** The same for an array, and quick for an ordinary one. */
export function subclassGettersOf(array: object): Key[] {
  return getPrototypeOf(array) === Array.prototype ? [] : addedGetterKeys(array)
}

/** The getters of its classes, and those of its own that are not enumerable. */
export function unlistedGetterKeys(value: object): Key[] {
  return [...new Set([...hiddenKeys(value).filter((key) => getterOf(value, key)), ...getterKeys(value)])]
}

function getterOf(value: object, key: Key): (() => unknown) | undefined {
  let owner: object | null = value
  while (owner && !Object.hasOwn(owner, key)) owner = getPrototypeOf(owner)
  return owner ? Object.getOwnPropertyDescriptor(owner, key)?.get : undefined
}

export function isGetter(value: object, key: Key): boolean {
  return getterOf(value, key) !== undefined
}

/** Empty for a field. */
export function getterCode(value: object, key: Key): string {
  const getter = getterOf(value, key)
  return getter ? codeOf(getter) : ''
}

/** Runs code of the value's own, and gives `THREW` in place of an error. */
export function attempt(action: () => unknown): unknown {
  try {
    const result = action()
    // Nobody will wait for it, and its rejection must not bring the test process down.
    if (tagOf(result) === 'Promise') (result as Promise<unknown>).catch(() => {})
    return result
  } catch {
    return THREW
  }
}

const readDirectly = (value: object, key: Key): unknown => attempt(() => (value as Fields)[key])

/** A copy in which a getter can fill a cache, or take an item from a list, and leave the instance as it was. */
function scratchCopy(value: object): object {
  const fields = Object.getOwnPropertyDescriptors(value as Fields)
  for (const field of Object.values(fields)) {
    if (isArray(field.value)) field.value = field.value.slice()
    else if (isPlainObject(field.value) && getPrototypeOf(field.value))
      field.value = Object.create(getPrototypeOf(field.value), Object.getOwnPropertyDescriptors(field.value))
  }
  return Object.create(getPrototypeOf(value), fields)
}

/** Whether something was written to a scratch copy, or to an array or plain object in one of its fields. */
function isChanged(copy: unknown, original: unknown, levels = 2): boolean {
  if (isSame(copy, original)) return false
  if (levels === 0 || !isObject(copy) || !isObject(original)) return true
  if (isArray(copy) && isArray(original))
    return copy.length !== original.length || copy.some((item, index) => !isSame(item, original[index]))
  const keys = Reflect.ownKeys(copy)
  if (keys.length !== Reflect.ownKeys(original).length) return true
  return keys.some((key) => isChanged(storedField(copy, key), storedField(original, key), levels - 1))
}

/** On a copy, `this.#held` throws, `states.get(this)` finds nothing, and `track(this)` would keep the copy. */
const NEEDS_INSTANCE = /\bthis\b(?!\s*\??(?:\.\s*[^#\s]|\[))|\[native code\]/

/** Whether the code reads only fields that the copy shares with the instance, so that it gives the same on both. */
function readsOnlySharedFields(code: string, copy: object, value: object): boolean {
  return [...code.matchAll(/\b(?:this|super)\b(?:(?<=this)\s*\??\.\s*([\w$]+))?/g)].every(([, name]) => {
    if (name === undefined || isGetter(value, name)) return false
    const field = (value as Fields)[name]
    return typeof field !== 'function' && isSame(field, (copy as Fields)[name])
  })
}

export interface Reading {
  /** `THREW`, if it did. */
  readonly result: unknown
  /** It works on a copy of the fields too, as `return this.first + this.last` does, so it shows no private state. */
  readonly isFromFields: boolean
}

/**
 * A getter is run on a copy, so that it fills no cache. It is run on the instance too only if it wrote nothing, and may
 * have missed something on the copy.
 */
export function readGetter(value: object, key: Key): Reading {
  const code = getterCode(value, key)
  if (!code || NEEDS_INSTANCE.test(code)) return { result: readDirectly(value, key), isFromFields: false }
  const copy = scratchCopy(value)
  const isFaithful = readsOnlySharedFields(code, copy, value)
  const copied = readDirectly(copy, key)
  const hasWritten = (): boolean => copied !== THREW && copied !== undefined && isChanged(copy, value)
  if (isFaithful || (hasWritten() && !hasPrivateState(value))) return { result: copied, isFromFields: true }
  const result = readDirectly(value, key)
  return { result, isFromFields: isObject(result) ? isObject(copied) : isSame(result, copied) }
}

/** The value of a field or getter, or `undefined` if that throws. */
export function readWithoutCaching(value: object, key: Key): unknown {
  const { result } = readGetter(value, key)
  return result === THREW ? undefined : result
}

export function readableGetters(value: object): Key[] {
  return getterKeys(value).filter((key) => readGetter(value, key).result !== THREW)
}

/** A private field as it is written, as the compilers rewrite it, or kept in a WeakMap. */
const USES_PRIVATE_FIELD = /\bthis\s*\.#\w|[pP]rivate\w*\)?\([\w, ]*\bthis\b|\.get\(this\)/

/** Parentheses that call none of the user's code: its own, a keyword's, a compiled private field's, and coverage's. */
const HARMLESS = /^[^(]*\(|\b(?:if|return)\s*\(|[pP]rivate\w*\)?\(|\.get\(this\)|\bcov_\w+\(/g

/** Whether the getter calls anything. If not, it cannot start a query or open a connection. */
export function callsAnything(value: object, key: Key): boolean {
  return /[\w$\])]\s*\(/.test(getterCode(value, key).replace(HARMLESS, ' '))
}

/** Whether the code of its class reads state that is in none of its fields. */
export function hasPrivateState(value: object): boolean {
  return [...membersOf(prototypesOf(value)).values()].some(({ value: method, get = method }) => {
    return typeof get === 'function' && USES_PRIVATE_FIELD.test(codeOf(get))
  })
}

/** A copy of the instance on which every getter has been read, if that fills a cache among its fields. */
export function withCachesFilled(value: object): object | undefined {
  const getters = getterKeys(value)
  if (getters.length === 0) return undefined
  const copy = scratchCopy(value)
  for (const key of getters) readDirectly(copy, key)
  return isChanged(copy, value) ? copy : undefined
}
