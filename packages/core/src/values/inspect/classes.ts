import {
  type AnyFunction,
  type Fields,
  getPrototypeOf,
  hasOwn,
  isObject,
  isPlainObject,
  isPrimitive,
  tagOf,
} from './predicates.js'

/** The key of the static method that replaces `instanceof` for a class. */
export const MATCHER: unique symbol = Symbol.for('patma.matcher')

const functionToString = Function.prototype.toString

/** The web's classes that DOM libraries write without a tag, each with members that tell it from a namesake. */
const WEB_CLASSES = new Map<string, readonly PropertyKey[]>([
  ['URL', ['href', 'searchParams']],
  ['URLSearchParams', ['append', 'getAll', Symbol.iterator]],
  ['FormData', ['append', 'getAll', Symbol.iterator]],
  ['Headers', ['append', 'get', Symbol.iterator]],
  ['Blob', ['arrayBuffer', 'slice']],
  ['File', ['arrayBuffer', 'slice']],
])

/** Other classes that Node or a DOM library may write without a tag, or leave out of the globals. */
const UNTAGGED = /^(EventEmitter|EventTarget|Event|Request|Response|ReadableStream)$/

/** Most specific first. */
export const ERROR_CLASSES: readonly string[] = [
  ...'Aggregate Eval Range Reference Syntax Type URI'.split(' ').map((type) => `${type}Error`),
  'Error',
]

const platformClasses = new WeakMap<object, boolean>()

export function sourceTextOf(fn: AnyFunction): string {
  return functionToString.call(fn)
}

/** Classes and built-in constructors have a read-only `prototype`; other functions do not. */
export function isClass(fn: AnyFunction): boolean {
  return Object.getOwnPropertyDescriptor(fn, 'prototype')?.writable === false
}

/** A class of the language or the platform, of which each realm may have its own copy. */
function isBuiltIn(fn: AnyFunction): boolean {
  let known = platformClasses.get(fn)
  if (known === undefined) {
    const isNative = sourceTextOf(fn).replace(/\s+/g, ' ').trim() === `function ${fn.name}() { [native code] }`
    known = isNative || isTagged(fn) || hasWebMembers(fn.prototype, fn.name)
    platformClasses.set(fn, known)
  }
  return known
}

// Node and jsdom write URL, Headers and the like in JavaScript, and tag them as the web's standards ask.
function isTagged(fn: AnyFunction): boolean {
  const prototype: unknown = fn.prototype
  const tag: unknown = isObject(prototype) && Object.getOwnPropertyDescriptor(prototype, Symbol.toStringTag)?.value
  return (tag === fn.name && fn.name in globalThis) || tag === `Temporal.${fn.name}`
}

function hasWebMembers(subject: unknown, name: string): boolean {
  return isObject(subject) && !!WEB_CLASSES.get(name)?.every((member) => member in subject)
}

export function isOfWebClass(value: object, name: string): boolean {
  return hasWebMembers(value, name) && (tagOf(value) === name || inheritsBuiltIn(value, name))
}

/** Whether it descends from a class of Node or of a DOM library. */
export function isOfPlatform(value: object): boolean {
  for (let prototype = getPrototypeOf(value); prototype; prototype = getPrototypeOf(prototype)) {
    const owner = constructorOf(prototype)
    if (owner && (isTagged(owner) || UNTAGGED.test(owner.name) || hasWebMembers(prototype, owner.name))) return true
  }
  return false
}

function constructorOf(prototype: object): AnyFunction | undefined {
  const owner = hasOwn(prototype, 'constructor') ? (prototype as Fields).constructor : undefined
  return typeof owner === 'function' ? (owner as AnyFunction) : undefined
}

function builtInNameOf(prototype: object): string | undefined {
  const owner = constructorOf(prototype)
  return owner && builtInName(owner)
}

/** Whether the value descends from the built-in class of this name, in any realm. */
export function inheritsBuiltIn(value: unknown, name: string): boolean {
  if (isPrimitive(value)) return false
  for (let prototype = getPrototypeOf(value); prototype; prototype = getPrototypeOf(prototype)) {
    if (builtInNameOf(prototype) === name) return true
  }
  return false
}

/**
 * The name that a built-in class has in every realm. Fake timers' stand-in counts as `Date`, and zone.js's as
 * `Promise`.
 */
export function builtInName(fn: AnyFunction): string | undefined {
  if (fn === Date || (hasOwn(fn, 'isFake') && 'UTC' in fn)) return 'Date'
  if (fn === (Promise as unknown)) return 'Promise'
  return isBuiltIn(fn) ? fn.name : undefined
}

export function isError(value: unknown): value is Error {
  return isObject(value) && 'message' in value && inheritsBuiltIn(value, 'Error')
}

export function isBuiltInPrototype(prototype: object): boolean {
  return builtInNameOf(prototype) !== undefined
}

/** The nearest error class that every realm has. */
export function errorTypeOf(error: object): string | undefined {
  return ERROR_CLASSES.find((name) => inheritsBuiltIn(error, name))
}

export function haveSameClass(left: object, right: object): boolean {
  const leftPrototype: object | null = getPrototypeOf(left)
  const rightPrototype: object | null = getPrototypeOf(right)
  if (leftPrototype === rightPrototype || (isPlainObject(left) && isPlainObject(right))) return true
  const name = leftPrototype && builtInNameOf(leftPrototype)
  return !!name && !!rightPrototype && name === builtInNameOf(rightPrototype)
}

export function classNameOf(value: object): string {
  for (let prototype = getPrototypeOf(value); prototype; prototype = getPrototypeOf(prototype)) {
    const name: unknown = constructorOf(prototype)?.name
    if (typeof name === 'string' && name) return name
  }
  return 'Object'
}
