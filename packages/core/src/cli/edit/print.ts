// A syntax as code in the style of a file.
import type { Member, Syntax } from '../../shape/syntax/syntax.js'
import { describe, describeKey } from '../../values/describe.js'
import { layOut } from '../../values/layout.js'
import { bracketed, type Source } from '../../values/source.js'
import type { Style } from './style.js'

/** A built-in class that stands in for one of the user's, whose name is printed. */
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

/** Leaves strings, keys, and the class in `P.instance`, which may be the file's own. */
function qualify(text: string, shadowed: ReadonlySet<string>): string {
  return text.replace(/"(?:[^"\\]|\\.)*"|(?<![\w$.]|\.instance\()\w+(?![\w$]|: )/g, (word) =>
    shadowed.has(word) ? `globalThis.${word}` : word,
  )
}

/** The text has no regular expressions or comments. A string keeps the other quotes if they need fewer escapes. */
function requote(text: string, quote: string): string {
  return text.replace(/"((?:[^"\\]|\\.)*)"/g, (_, escaped: string) => {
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
    // These hug their object, as in `P.instance(Error, {` and `}, { min: 1 })`.
    if (name === 'P.instance' && first && second)
      return this.syntax(second, `${callee}${first.alias ?? first.name}, `, ')')
    if (name === 'P.each' && first?.kind === 'object' && second)
      return this.syntax(first, callee, `, ${layOut(this.syntax(second))})`)
    return bracketed(callee, members, this.member, ')')
  }
}
