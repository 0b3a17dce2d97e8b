// A link in a syntax. The command cannot evaluate a variable, so until the pattern is printed a link matches anything.
import { and, any } from '../../patterns/forms/all.js'
import { allOf, literal, name, type Syntax } from '../../shape/syntax/syntax.js'
import type { Edit } from '../../source/source.entry.js'
import type { Alias } from '../edit/print.js'

export interface Link extends Syntax {
  /** What is printed in its place. */
  readonly written?: Syntax
  /** The variables that it names, such as `ada.id`. */
  readonly codes?: readonly string[]
}

/** An edit that may hold links, with the code of each. */
export interface LinkedEdit extends Edit {
  readonly codes?: readonly string[]
}

/** For each link that did not compile: the code to try in its place, if there is any. */
export type Rejections = ReadonlyMap<string, string | undefined>

export function link(written: Syntax, codes: readonly string[]): Link {
  return { ...literal(and(any)), written, codes }
}

/** Code that is printed as it is. */
export function verbatim(code: string): Alias {
  return { ...name(''), alias: code }
}

export function codesIn(syntax: Syntax): string[] {
  return allOf(syntax).flatMap((part: Link) => part.codes ?? [])
}

export function withLinksWritten(syntax: Link): Syntax {
  const members = syntax.members.map((member) => ({ ...member, syntax: withLinksWritten(member.syntax) }))
  return syntax.written ?? { ...syntax, members }
}
