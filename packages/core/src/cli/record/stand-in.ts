// Makes a value from a copy. It is of the same kind as the one that was copied, and runs none of the user's code.
import { PatternError } from '../../engine/errors.js'
import { classNamed } from '../../shape/syntax/built-ins.js'
import { ERROR_CLASSES } from '../../values/inspect/classes.js'
import type { Key } from '../../values/inspect/keys.js'
import type { Copy, Held, Part } from './copy.js'
import type { RecordedResponse } from './http.js'

type Class = new (...args: unknown[]) => object
type Resolve = (held: Held) => unknown
type Filled = Map<unknown, unknown> & Set<unknown> & { append?(name: unknown, value: unknown): void }

const nothing = (): void => {}

const MAKERS: Readonly<Record<string, (part: Part, resolve: Resolve) => unknown>> = {
  undefined: nothing,
  nan: () => Number.NaN,
  Number: ({ text }) => Number(text),
  BigInt: ({ text = '' }) => BigInt(text),
  Symbol: ({ text, isRegistered }) =>
    isRegistered ? Symbol.for(text as string) : (wellKnownSymbol(text) ?? Symbol(text)),
  Function: () => () => {},
  Array: () => [],
  Object(part) {
    const made = part.className ? instanceOf(part, Object) : {}
    return part.isEmitter ? withMethod(made, 'emit', nothing) : made
  },
  serialized: (part, resolve) => withMethod(instanceOf(part, Object), 'toJSON', () => resolve(part.json as Held)),
  thenable: () => withMethod(Object.create({}), 'then', nothing),
  'any object': () => new Proxy({}, { get: () => nothing }),
  'invalid date': () => new Date(Number.NaN),
  Date: (part) => new (classOf(part, Date))(Number(part.text)),
  RegExp: (part) => new (classOf(part, RegExp))(...(/^\/(.*)\/(\w*)$/s.exec(part.text ?? '')?.slice(1) ?? [])),
  URL: (part) => new (classOf(part, URL))(part.text),
  Promise: () => new Promise(nothing),
  WeakRef: () => new WeakRef(nothing),
  DataView: (part) => new DataView(bufferOf(part)),
  ArrayBuffer: bufferOf,
}

const responses = new WeakMap<object, RecordedResponse>()

/** For the stand-in of an HTTP response, which of its keys hold the status and the body. */
export const recordedResponse = (standIn: unknown): RecordedResponse | undefined => responses.get(standIn as object)

const abridged = new WeakSet<object>()

/** Whether the stand-in lacks an HTTP client's own fields, which the real value has. */
export const lacksFields = (standIn: unknown): boolean => abridged.has(standIn as object)

export function standInFor(copy: Copy): unknown {
  if ('reason' in copy) throw new PatternError(copy.reason)
  const resolve: Resolve = (held) => (Array.isArray(held) ? values[held[0]] : held)
  const values = copy.parts.map((part) => make(part, resolve))
  for (const [index, { items = [], entries = [], fields = [], response, isAbridged }] of copy.parts.entries()) {
    const holder = values[index] as Filled
    if (response) responses.set(holder, response)
    if (isAbridged) abridged.add(holder)
    for (const item of items) Array.isArray(holder) ? holder.push(resolve(item)) : holder.add(resolve(item))
    for (const [key, entry] of entries) (holder.append ?? holder.set).call(holder, resolve(key), resolve(entry))
    for (const [key, held, enumerable] of fields) {
      const name = resolve(key) as Key
      const content = isThrown(held) ? { get: () => raise(held.thrown) } : { value: resolve(held as Held) }
      // `Reflect.set` is many times quicker than `defineProperty`, and does the same for an ordinary field.
      if (enumerable && 'value' in content && !(name in holder)) Reflect.set(holder, name, content.value)
      else Reflect.defineProperty(holder, name, { ...content, enumerable })
    }
  }
  return resolve(copy.root)
}

function make(part: Part, resolve: Resolve): unknown {
  const { category, className, text } = part
  const type = classNamed(category) as Class
  if (MAKERS[category]) return MAKERS[category](part, resolve)
  if (ERROR_CLASSES.includes(category)) return instanceOf(part, type)
  if (text === undefined) return new type()
  return className === 'Buffer' ? Buffer.from(text, 'base64') : new (classOf(part, type))(bufferOf(part))
}

/** The built-in class, or a namesake of the user's class that extends it. */
function classOf({ className }: Part, base: unknown): Class {
  return className
    ? Object.defineProperty(class extends (base as Class) {}, 'name', { value: className })
    : (base as Class)
}

const instanceOf = (part: Part, base: unknown): object => Object.create(classOf(part, base).prototype)

function withMethod(instance: object, name: string, method: () => unknown): object {
  Object.defineProperty(Object.getPrototypeOf(instance), name, { value: method })
  return instance
}

function bufferOf({ text = '' }: Part): ArrayBuffer {
  return new Uint8Array(Buffer.from(text, 'base64')).buffer
}

function wellKnownSymbol(description = ''): symbol | undefined {
  const found: unknown = Reflect.get(Symbol, description.slice('Symbol.'.length))
  return typeof found === 'symbol' && found.description === description ? found : undefined
}

const isThrown = (held: unknown): held is { readonly thrown: string } => Object.hasOwn(Object(held), 'thrown')

function raise(message: string): never {
  throw new Error(message)
}
