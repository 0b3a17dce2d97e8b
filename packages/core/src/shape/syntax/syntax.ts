// A stored pattern as data. It is read from text or inferred from values, and can be printed or built.

import type { Key } from '../../values/inspect/keys.js'
import { describe, describeKey } from '../../values/print/describe.js'
import { layOut } from '../../values/print/layout.js'
import { bracketed, type Source } from '../../values/print/source.js'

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

export function print(member: Member): string {
  return layOut(sourceOf(member))
}

function sourceOf({ syntax, key, above, beside }: Member): Source {
  return { label: key === undefined ? '' : `${describeKey(key)}: `, source: bare(syntax), above, beside }
}

function bare({ kind, name: text = '', value, members }: Syntax): Source {
  if (kind === 'literal') return describe(value, true)
  if (kind === 'name') return text
  if (kind === 'call') return bracketed(`${text}(`, members, sourceOf, ')')
  return kind === 'array' ? bracketed('[', members, sourceOf, ']') : bracketed('{', members, sourceOf, '}')
}
