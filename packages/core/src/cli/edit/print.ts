// The style in which a pattern is printed as code: with the quotes, indentation, line endings and names of a file.
import {
  array,
  bare,
  call,
  literal,
  type Member,
  name,
  type PrintStyle,
  print,
  type Syntax,
  sourceOf,
} from '../../shape/syntax/syntax.js'
import type { Key } from '../../values/inspect/keys.js'
import { bytesOf, isDate, isTypedArray, tagOf } from '../../values/inspect/predicates.js'
import { describeKey } from '../../values/print/describe.js'
import type { Source } from '../../values/text/source.js'
import { escapeText, isIdentifier, quote } from '../../values/text/text.js'
import type { Style } from './style.js'

/** A part that stands in for code that only the test can evaluate, such as its own class or variable. `alias` is that code. */
export interface Alias extends Syntax {
  readonly alias?: string
}

/** A short pattern stays on its line, however long that line is already. */
const MAX_COLUMN = 50
const GLOBAL = 'globalThis.'

/** `before` is the line so far, which gives the indentation and counts towards the width. */
export function printCode(member: Member, style: Style, before: string): string {
  const indentation = /^[ \t]*/.exec(before)?.[0] ?? ''
  return print(member, new CodeStyle(style, indentation), Math.min(before.length, MAX_COLUMN))
}

export function nameIn({ binding }: Style, name = ''): string {
  return name.startsWith('P.') ? binding.name + name.slice(1) : name
}

/** The code that makes a value for which JavaScript has no literal, such as `new Date('2020-01-01T00:00:00.000Z')`. */
function constructionOf(value: unknown): Syntax | undefined {
  if (typeof value === 'symbol') {
    const { description = '' } = value
    return Symbol.keyFor(value) === undefined ? name(description) : call('Symbol.for', literal(description))
  }
  if (isDate(value)) return call('new Date', literal(value.toISOString()))
  if (value instanceof URL) return call('new URL', literal(value.href))
  const bytes = bytesOf(value)
  if (!bytes) return undefined
  const type = tagOf(value as object)
  const items = array(Array.from<unknown, Syntax>(isTypedArray(value) ? value : bytes, literal))
  if (isTypedArray(value)) return call(Buffer.isBuffer(value) ? 'Buffer.from' : `new ${type}`, items)
  const buffer = { ...call('new Uint8Array', items), isBuffer: true }
  return type === 'DataView' ? call('new DataView', buffer) : buffer
}

class CodeStyle implements PrintStyle {
  constructor(
    private readonly style: Style,
    private readonly indentation: string,
  ) {}

  readonly lineBreak = (depth: number): string => this.style.newline + this.indentation + this.style.step.repeat(depth)

  /** A variable with the name of its key needs no label: `{ code }`. */
  label(key: Key, { alias }: Alias): string {
    return alias === key && key !== '__proto__' ? '' : `${this.key(key)}: `
  }

  private key(key: Key): string {
    if (typeof key === 'symbol') return `[${print({ syntax: literal(key) }, this)}]`
    if (key === '__proto__') return `[${this.quote(key)}]`
    return isIdentifier(key) ? key : this.quote(key)
  }

  /** `new globalThis.URL` for `new URL`, if the file has a `URL` of its own. */
  name(text: string): string {
    if (!this.isShadowed(text)) return nameIn(this.style, text)
    return text.startsWith('new ') ? `new ${GLOBAL}${text.slice(4)}` : GLOBAL + text
  }

  /** Lines break at the same places whatever the file's quotes are, and whichever built-in names it has taken. */
  uncounted({ key, syntax: { name = '', value } }: Member): number {
    const inKey = key === undefined ? 0 : this.key(key).length - describeKey(key).length
    const inText = typeof value === 'string' ? this.quote(value).length - quote(value).length : 0
    return inKey + inText + (this.isShadowed(name) ? GLOBAL.length : 0)
  }

  special(syntax: Alias): Source | undefined {
    const { kind, name = '', value, members, alias } = syntax
    if (alias) return alias
    if (typeof value === 'string') return this.quote(value)
    const construction = kind === 'literal' && constructionOf(value)
    if (construction) return sourceOf({ syntax: construction }, this)
    const [first, second] = members.map((member): Alias => member.syntax)
    const callee = `${this.name(name)}(`
    if (name === 'new Uint8Array' && 'isBuffer' in syntax && first) return bare(first, this, callee, ').buffer')
    if (name === 'P.instance' && first && second)
      return bare(second, this, `${callee}${first.alias ?? first.name}, `, ')')
    if ((name === 'P.each' || name === 'P.exact') && first?.kind === 'object' && second)
      return bare(first, this, callee, `, ${print({ syntax: second }, this)})`)
    // TypeScript wants all the values of a Map to have one type.
    if (name === 'new Map' && this.style.isTypeScript && first && first.members.length > 1)
      return bare(first, this, `${this.name(name)}<unknown, unknown>(`, ')')
    return undefined
  }

  /** In the file's quotes, unless the others need fewer escapes. */
  private quote(text: string): string {
    const { quote: own } = this.style
    const other = own === '"' ? "'" : '"'
    const mark = text.split(own).length > text.split(other).length ? other : own
    return mark + escapeText(text.replaceAll('\\', '\\\\').replaceAll(mark, `\\${mark}`)) + mark
  }

  private isShadowed(name: string): boolean {
    return this.style.shadowed.has(name.replace('new ', '').split('.')[0] as string)
  }
}
