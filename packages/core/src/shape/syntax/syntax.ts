// A stored pattern as data. It is read from text or inferred from values, and can be printed or built.

import type { Key } from '../../values/inspect/keys.js'
import { describe, describeKey } from '../../values/print/describe.js'
import { type LineBreak, layOut } from '../../values/text/layout.js'
import { bracketed, type Source } from '../../values/text/source.js'

/** Something in a list, with its comments, and with its key if the list is an object. */
export interface Member {
  readonly syntax: Syntax
  readonly key?: Key
  readonly above?: readonly string[]
  readonly beside?: readonly string[]
}

export interface Syntax {
  readonly kind: 'literal' | 'name' | 'call' | 'array' | 'object'
  /** Of a name or a call, as in `String`, `P.each` or `new Map`. */
  readonly name?: string
  /** Of a literal: a primitive or a RegExp. */
  readonly value?: unknown
  readonly members: readonly Member[]
  /** Where it starts, if it was read from text. */
  readonly offset?: number
}

export function literal(value: unknown): Syntax {
  return { kind: 'literal', value, members: [] }
}

export function name(text: string): Syntax {
  return { kind: 'name', name: text, members: [] }
}

export function call(callee: string, ...args: readonly Syntax[]): Syntax {
  return { kind: 'call', name: callee, members: args.map((syntax) => ({ syntax })) }
}

export const EMPTY_ARRAY: Syntax = { kind: 'array', members: [] }

export function array(items: readonly Syntax[]): Syntax {
  return { kind: 'array', members: items.map((syntax) => ({ syntax })) }
}

export function object(members: readonly Member[]): Syntax {
  return { kind: 'object', members }
}

export function argument(syntax: Syntax, index: number): Syntax | undefined {
  return syntax.members[index]?.syntax
}

export function withArgument(syntax: Syntax, index: number, replacement: Syntax): Syntax {
  return {
    ...syntax,
    members: syntax.members.map((member, at) => (at === index ? { ...member, syntax: replacement } : member)),
  }
}

/** The syntax with one part replaced. What does not hold that part stays the same object. */
export function withPart(syntax: Syntax, part: Syntax, replacement: Syntax): Syntax {
  if (syntax === part) return replacement
  const members = syntax.members.map((member) => ({ ...member, syntax: withPart(member.syntax, part, replacement) }))
  return members.some((member, at) => member.syntax !== argument(syntax, at)) ? { ...syntax, members } : syntax
}

/** The syntax and everything inside it, outermost first. */
export function allOf(syntax: Syntax): Syntax[] {
  const all = [syntax]
  for (const { members } of all) for (const member of members) all.push(member.syntax)
  return all
}

/** Whether `P.exact` around it would mean anything. */
export function hasKeys(syntax: Syntax): boolean {
  return allOf(syntax).some((part) => part.kind === 'object' || part.name === 'new Map')
}

/** How a syntax is spelt. A stored shape has one style, and code in a test file has that of the file. */
export interface PrintStyle {
  /** What stands before the value of a field, such as `id: `. */
  label(key: Key, syntax: Syntax): string
  /** For a name or a callee, such as `P.each` or `new URL`. */
  name(text: string): string
  /** The source of a part that this style writes in a way of its own. */
  special?(syntax: Syntax): Source | undefined
  /** How many characters of a member's key and name do not count towards the width of a line. */
  uncounted?(member: Member): number
  readonly lineBreak?: LineBreak
}

const STORED: PrintStyle = { label: (key) => `${describeKey(key)}: `, name: (text) => text }

/** `column` is where the first line starts. */
export function print(member: Member, style = STORED, column = 0): string {
  return layOut(sourceOf(member, style), style.lineBreak, column)
}

export function sourceOf(member: Member, style: PrintStyle): Source {
  const { syntax, key, above, beside } = member
  const label = key === undefined ? '' : style.label(key, syntax)
  const source = style.special?.(syntax) ?? bare(syntax, style)
  return { label, source, above, beside, uncounted: style.uncounted?.(member) }
}

/** `before` and `after` stay on the lines of the brackets, as `P.each(` and `, { min: 1 })` do around an object. */
export function bare(
  { kind, name: text = '', value, members }: Syntax,
  style: PrintStyle,
  before = '',
  after = '',
): Source {
  if (kind === 'literal') return describe(value, true)
  if (kind === 'name') return style.name(text)
  const [open, close] = kind === 'call' ? [`${style.name(text)}(`, ')'] : kind === 'array' ? '[]' : '{}'
  return bracketed(before + open, members, (member) => sourceOf(member, style), close + after)
}
