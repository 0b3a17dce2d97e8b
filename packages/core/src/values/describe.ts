import { builtInName, classNameOf, isClass, isError, sourceTextOf } from './classes.js'
import { isAsymmetricMatcher, isSchema, printAsymmetricMatcher } from './foreign.js'
import { type Key, ownKeys } from './keys.js'
import {
  type AnyFunction,
  bytesOf,
  type Fields,
  getPrototypeOf,
  hasOwn,
  isArray,
  isDate,
  isDomNode,
  isMap,
  isObject,
  isPlainObject,
  isRegExp,
  isSet,
  isTypedArray,
  tagOf,
  timeOf,
} from './kinds.js'
import { bracketed, call, inline, type Source } from './source.js'
import { clip, escapeText, isIdentifier, oneLine, quote } from './text.js'

/** A method under this key lets a class write its own source. */
export const TO_SOURCE = Symbol.for('patma.toSource')

export interface Describer {
  /** Whether the text is for pasting into a test, and not for reading in a report. */
  readonly pasteable: boolean
  describe(value: unknown): Source
}

const VALUE_WIDTH = 80

/** A value or pattern on one short line. It never throws, and runs no getter of the value's own. */
export function preview(value: unknown, width = VALUE_WIDTH): string {
  return inline(describe(value, false), width)
}

export function describe(value: unknown, pasteable: boolean): Source {
  return new Description(pasteable).describe(value)
}

export function describeKey(key: Key): string {
  if (typeof key === 'symbol') return `[${describeSymbol(key)}]`
  if (key === '__proto__') return '["__proto__"]'
  return isIdentifier(key) ? key : quote(key)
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

/** Describes the values inside `holder`. The chain of holders tells a cycle from a shared value. */
class Description implements Describer {
  constructor(
    readonly pasteable: boolean,
    private readonly holder?: object,
    private readonly outer?: Description,
  ) {}

  readonly describe = (value: unknown): Source => {
    if (typeof value === 'string') return { quoted: value }
    if (typeof value === 'bigint') return `${value}n`
    if (typeof value === 'symbol') return describeSymbol(value)
    if (typeof value !== 'function' && !isObject(value)) return Object.is(value, -0) ? '-0' : String(value)
    for (let scope: Description | undefined = this; scope; scope = scope.outer) {
      if (scope.holder === value) return '[Circular]'
    }
    try {
      return new Description(this.pasteable, value, this).object(value)
    } catch {
      return '[unreadable]'
    }
  }

  private object(value: object): Source {
    if (hasOwn(getPrototypeOf(value) ?? {}, TO_SOURCE))
      return (value as { [TO_SOURCE](by: Describer): Source })[TO_SOURCE](this)
    if (isSchema(value)) return `<${oneLine(String(value['~standard'].vendor), 30)} schema>`
    if (typeof value === 'function') return this.function(value as AnyFunction)
    if (isArray(value)) return bracketed('[', value, this.describe, ']')
    if (isAsymmetricMatcher(value)) return printAsymmetricMatcher(value, this.describe)
    if (isPlainObject(value)) return this.fields('{', value, '}')
    if (isMap(value)) return bracketed('new Map([', value, this.describe, '])')
    if (isSet(value)) return bracketed('new Set([', value, this.describe, '])')
    if (isDate(value))
      return `new Date(${Number.isNaN(timeOf(value)) ? 'NaN' : quote(new Date(timeOf(value)).toISOString())})`
    if (isRegExp(value)) return escapeText(String(value))
    if (isError(value)) return this.error(value)
    if (isDomNode(value))
      return oneLine(value.outerHTML ?? `${value.nodeName} ${quote(clip(value.nodeValue ?? '', 200))}`)
    return this.binary(value) ?? this.tagged(value) ?? this.instance(value)
  }

  private function(fn: AnyFunction): string {
    const name = builtInName(fn) ?? (typeof fn.name === 'string' ? oneLine(fn.name) : '')
    if (this.pasteable) return isIdentifier(name) ? name : describeCode(fn)
    return isClass(fn) && name ? name : `[Function ${name || '(anonymous)'}]`
  }

  private fields(open: string, value: object, close: string): Source {
    const field = (key: Key): Source => {
      const isGetter = !this.pasteable && Object.getOwnPropertyDescriptor(value, key)?.get
      return { label: `${describeKey(key)}: `, source: isGetter ? '[Getter]' : this.describe((value as Fields)[key]) }
    }
    return bracketed(open, ownKeys(value), field, close)
  }

  private error(error: Error): Source {
    const options = hasOwn(error, 'cause') ? [this.describe({ cause: error.cause })] : []
    const made = call(`new ${oneLine(classNameOf(error))}`, this.describe(error.message), ...options)
    return ownKeys(error).length === 0 ? made : call('Object.assign', made, this.fields('{', error, '}'))
  }

  private binary(value: object): Source | undefined {
    if (isTypedArray(value)) {
      const open = classNameOf(value) === 'Buffer' ? 'Buffer.from([' : `new ${tagOf(value)}([`
      return bracketed(open, value as unknown as Iterable<unknown>, this.describe, '])')
    }
    const bytes = bytesOf(value)
    if (!bytes) return undefined
    const buffer = bracketed('new Uint8Array([', bytes, this.describe, ']).buffer')
    return tagOf(value) === 'DataView' ? call('new DataView', buffer) : buffer
  }

  private tagged(value: object): Source | undefined {
    const tag = tagOf(value)
    if (tag === 'URL' || tag === 'URLSearchParams') return call(`new ${tag}`, { quoted: String(value) })
    if (tag === 'Headers') return bracketed('new Headers([', value as Iterable<unknown>, this.describe, '])')
    if (/^(String|Number|Boolean|BigInt|Symbol)$/.test(tag)) return call('Object', this.describe(value.valueOf()))
    return undefined
  }

  private instance(value: object): Source {
    const name = oneLine(classNameOf(value))
    // A class that compares itself, such as a decimal or a Temporal date, is best known by its text.
    const text = typeof (value as Fields).equals === 'function' ? String(value) : '[object '
    if (!text.startsWith('[object ')) {
      const tag = tagOf(value)
      return call(tag.startsWith('Temporal.') ? `${oneLine(tag)}.from` : `new ${name}`, { quoted: text })
    }
    if (this.pasteable) return this.fields(`Object.assign(Object.create(${name}.prototype), {`, value, '})')
    return this.fields(`${name} {`, value, '}')
  }
}
