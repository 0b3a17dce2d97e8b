import { httpResponseOf } from '../http/clients.js'
import { builtInName, classNameOf, isClass, sourceTextOf } from '../inspect/classes.js'
import { replyOf } from '../inspect/contents.js'
import { isAsymmetricMatcher, isSchema, printAsymmetricMatcher } from '../inspect/foreign.js'
import { attempt, THREW } from '../inspect/getters.js'
import { isPublicName, type Key, storedField } from '../inspect/keys.js'
import {
  type AnyFunction,
  type Fields,
  getPrototypeOf,
  hasOwn,
  isArray,
  isAutomaticMock,
  isObject,
  isPlainObject,
} from '../inspect/predicates.js'
import type { Printer } from '../kinds/kind.js'
import { classify } from '../kinds/table.js'
import { currentMasker, MASK, maskedName } from './masking.js'
import { safely } from './safely.js'
import { bracketed, cutToFit, inline, type Preview, quoted, type Source } from './source.js'
import { escapeText, isIdentifier, oneLine, quote } from './text.js'

/** A method under this key lets a class write its own source. */
export const TO_SOURCE = Symbol.for('patma.toSource')

export type Describer = Omit<Printer, 'field' | 'fields'>

export const VALUE_WIDTH = 80

/** A value or pattern on one short line. It never throws. As the runners do, it runs only getters that are listed. */
export function preview(value: unknown, width = VALUE_WIDTH): string {
  return inline(describe(value, false), width)
}

/** The same as `preview`, for a caller that needs to know whether it was cut. */
export function previewOf(value: unknown, width = VALUE_WIDTH): Preview {
  return cutToFit(describe(value, false), width)
}

/**
 * An item of a list, with the keys that tell most about it first, since the others may be cut: those in `named`, then
 * the other public ones. Keys that hold `undefined`, and names that start with `_` or `$`, come last.
 */
export function describeItem(value: unknown, named: ReadonlySet<Key>): Source {
  return new Description({ pasteable: false, named }).describe(value)
}

function inTellingOrder(holder: object, keys: Iterable<Key>, named: ReadonlySet<Key>): Key[] {
  const rankOf = (key: Key): number => {
    if (!named.has(key) && !isPublicName(key)) return 3
    return storedField(holder, key) === undefined ? 2 : Number(!named.has(key))
  }
  const ranks: Key[][] = [[], [], [], []]
  for (const key of keys) ranks[rankOf(key)]?.push(key)
  return ranks.flat()
}

export function describe(value: unknown, pasteable: boolean): Source {
  return new Description({ pasteable }).describe(value)
}

/** A part beside the failing value, for which no getter is run. Its holder and key may make it a secret. */
export function describePart(holder: object, key: unknown, value: unknown): Source {
  currentMasker()?.seePart(holder, key, value)
  return new Description({ pasteable: false, skipsGetters: true }).describe(value)
}

/** Whether a key is printed without quotes. */
export function isPlainKey(key: string): boolean {
  return isIdentifier(key) && maskedName(key) === key
}

/** One of the entries, if the holder has those, and otherwise one of its fields. It runs no getter. */
export function describeField(holder: object, key: unknown, entries?: ReadonlyMap<unknown, unknown>): Source {
  if (entries) return describePart(holder, key, entries.get(key))
  const isStored = 'value' in (Object.getOwnPropertyDescriptor(holder, key as Key) ?? {})
  return isStored ? describePart(holder, key, storedField(holder, key as Key)) : '[Getter]'
}

export function describeKey(key: Key): string {
  if (typeof key === 'symbol') return `[${describeSymbol(key)}]`
  if (key === '__proto__') return '["__proto__"]'
  return isPlainKey(key) ? key : quote(key)
}

function describeSymbol(symbol: symbol): string {
  const registered = Symbol.keyFor(symbol)
  if (registered !== undefined) return `Symbol.for(${quote(registered)})`
  const { description } = symbol
  if (description?.startsWith('Symbol.') && Reflect.get(Symbol, description.slice(7)) === symbol) return description
  return `Symbol(${description === undefined ? '' : quote(description)})`
}

/** A function's code on one line. */
export function describeCode(fn: AnyFunction): string {
  return escapeText(sourceTextOf(fn).replace(/\s*\n\s*/g, ' '))
}

interface Style {
  readonly pasteable: boolean
  /** The keys to print first. */
  readonly named?: ReadonlySet<Key>
  readonly skipsGetters?: boolean
}

/** Describes the values inside `holder`. The chain of holders tells a cycle from a shared value. */
class Description implements Printer {
  constructor(
    private readonly style: Style,
    private readonly holder?: object,
    private readonly outer?: Description,
  ) {}

  get pasteable(): boolean {
    return this.style.pasteable
  }

  readonly describe = (value: unknown, key?: unknown): Source => this.part(this.holder, key, value)

  private part(holder: object | undefined, key: unknown, value: unknown): Source {
    const isHelper = isObject(value) && safely(() => TO_SOURCE in value)
    if (isHelper) currentMasker()?.seePattern(value)
    else currentMasker()?.seePart(holder, key, value)
    if (typeof value === 'string') return quoted(value)
    if (typeof value === 'bigint') return `${value}n`
    if (typeof value === 'symbol') return describeSymbol(value)
    if (typeof value !== 'function' && !isObject(value)) return Object.is(value, -0) ? '-0' : String(value)
    for (let scope: Description | undefined = this; scope; scope = scope.outer) {
      if (scope.holder === value) return '[Circular]'
    }
    try {
      if (isObject(value) && currentMasker()?.hides(value)) return MASK
      const source = new Description(this.style, value, this).object(value)
      return typeof source === 'object' && 'items' in source ? { ...source, subject: value } : source
    } catch {
      return '[unreadable]'
    }
  }

  private object(value: object): Source {
    if (hasOwn(getPrototypeOf(value) ?? {}, TO_SOURCE))
      return (value as { [TO_SOURCE](by: Describer): Source })[TO_SOURCE](this)
    if (isAutomaticMock(value)) return classify(value).print(value, this)
    if (isSchema(value)) return `<${oneLine(String(value['~standard'].vendor), 30)} schema>`
    if (typeof value === 'function') return this.function(value as AnyFunction)
    if (!isArray(value) && isAsymmetricMatcher(value)) return printAsymmetricMatcher(value, this.describe)
    const response = this.pasteable ? undefined : httpResponseOf(value)
    const reply = response && replyOf(response, value as Fields)
    if (!reply) return classify(value).print(value, this)
    const open = isPlainObject(value) ? '{' : `${oneLine(classNameOf(value))} {`
    return this.fields(open, Object.fromEntries(reply), [...reply.keys()], '}')
  }

  private function(fn: AnyFunction): string {
    const name = builtInName(fn) ?? (typeof fn.name === 'string' ? oneLine(fn.name) : '')
    if (this.pasteable) return isIdentifier(name) ? name : describeCode(fn)
    return isClass(fn) && name ? name : `[Function ${name || '(anonymous)'}]`
  }

  field(value: object, key: Key): Source {
    // An ORM's row prints the fields of its JSON, which is another object.
    if (value !== this.holder) currentMasker()?.seePart(this.holder, undefined, value)
    if (this.style.skipsGetters && Object.getOwnPropertyDescriptor(value, key)?.get) return '[Getter]'
    const inner = attempt(() => (value as Fields)[key])
    return inner === THREW ? '[unreadable]' : this.part(value, key, inner)
  }

  fields(open: string, value: object, keys: Iterable<Key>, close: string): Source {
    const field = (key: Key): Source => ({ source: this.field(value, key), label: `${describeKey(key)}: ` })
    const { named } = this.style
    return bracketed(open, named ? inTellingOrder(value, keys, named) : keys, field, close)
  }
}
