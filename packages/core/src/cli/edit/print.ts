// Prints a pattern as code, with the quotes, indentation and line endings of a file.
import type { Member, Syntax } from '../../shape/syntax/syntax.js'
import { describe, describeKey } from '../../values/print/describe.js'
import { layOut } from '../../values/print/layout.js'
import { bracketed, type Source } from '../../values/print/source.js'
import type { Style } from './style.js'

/** The user's error classes exist only in the tests' process. A built-in class stands in, and `alias` is what is printed. */
export interface Alias extends Syntax {
  readonly alias?: string
}

/** `before` is the line so far, which gives the indentation and counts towards the width. */
export function printCode(member: Member, style: Style, before: string): string {
  const indentation = /^[ \t]*/.exec(before)?.[0] ?? ''
  // A short pattern stays on the line, however long that is.
  const label = '_'.repeat(Math.min(before.length, 50))
  const text = layOut({ label, source: new Printer(style).member(member) }).slice(label.length)
  return requote(qualify(text, style.shadowed), style.quote).replace(
    /\n((?: {2})*)/g,
    (_, spaces: string) => style.newline + indentation + style.step.repeat(spaces.length / 2),
  )
}

/** Writes `globalThis.URL` where the file has its own `URL`. Literals, keys and the class in `P.instance` are left. */
function qualify(text: string, shadowed: ReadonlySet<string>): string {
  return text.replace(/"(?:[^"\\]|\\.)*"|\/(?:[^/\\]|\\.)+\/|(?<![\w$.]|\.instance\()\w+(?![\w$]|: )/g, (word) =>
    shadowed.has(word) ? `globalThis.${word}` : word,
  )
}

/** Gives strings the file's quotes, unless the others need fewer escapes. The text must hold no comment. */
function requote(text: string, quote: string): string {
  return text.replace(/"((?:[^"\\]|\\.)*)"|\/(?:[^/\\]|\\.)+\//g, (found, escaped: string | undefined) => {
    if (escaped === undefined) return found
    const inside = escaped.replace(/\\(.)/g, (pair, character) => (character === '"' ? '"' : pair))
    const other = quote === '"' ? "'" : '"'
    const chosen = inside.split(quote).length > inside.split(other).length ? other : quote
    return chosen + inside.replaceAll(chosen, `\\${chosen}`) + chosen
  })
}

export function nameIn({ binding }: Style, name = ''): string {
  return name.startsWith('P.') ? binding.name + name.slice(1) : name
}

class Printer {
  constructor(private readonly style: Style) {}

  readonly member = ({ key, syntax }: Member): Source => ({
    label: key === undefined ? '' : `${describeKey(key)}: `,
    source: this.syntax(syntax),
  })

  private syntax({ kind, name, value, members }: Syntax, open = '', close = ''): Source {
    if (kind === 'literal') return describe(value, true)
    if (kind === 'name') return nameIn(this.style, name)
    if (kind === 'array') return bracketed(`${open}[`, members, this.member, `]${close}`)
    if (kind === 'object') return bracketed(`${open}{`, members, this.member, `}${close}`)
    const [first, second] = members.map((each): Alias => each.syntax)
    // TypeScript wants all the values of a Map to have one type.
    const types =
      name === 'new Map' && this.style.isTypeScript && (first?.members.length ?? 0) > 1 ? '<unknown, unknown>' : ''
    const callee = `${nameIn(this.style, name)}${types}(`
    // These keep their object on the line of the call, as in `P.instance(Error, {` and `}, { min: 1 })`.
    if (name === 'P.instance' && first && second)
      return this.syntax(second, `${callee}${first.alias ?? first.name}, `, ')')
    if (name === 'P.each' && first?.kind === 'object' && second)
      return this.syntax(first, callee, `, ${layOut(this.syntax(second))})`)
    return bracketed(callee, members, this.member, ')')
  }
}
