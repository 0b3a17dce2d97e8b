// Forms that a repair must leave as they are, because their failure is what they are there for.
import type { Syntax } from '../syntax/syntax.js'

/** `-u` is the user's word that the value is right, so it keeps only the search for a leak. */
export const KEPT_BY_UPDATE: ReadonlySet<unknown> = new Set(['P.anywhere'])
export const KEPT_BY_FIX: ReadonlySet<unknown> = new Set([...KEPT_BY_UPDATE, 'P.absent', 'P.not'])

/** Each outermost use of the forms, with the forms around it. A new `P.optional` there would weaken it too. */
function usesIn(syntax: Syntax, forms: ReadonlySet<unknown>, around = ''): [Syntax, string][] {
  if (forms.has(syntax.name)) return [[syntax, around]]
  const inside = syntax.name === 'P.exact' ? around : `${around} ${syntax.name ?? syntax.kind}`
  return syntax.members.flatMap((member) => usesIn(member.syntax, forms, inside))
}

/** The name of a form that the repair has dropped or weakened, if there is one. */
export function weakenedForm(before: Syntax, after: Syntax, forms: ReadonlySet<unknown>): string | undefined {
  const kept = new Map(usesIn(after, forms))
  return usesIn(before, forms).find(([use, around]) => kept.get(use) !== around)?.[0].name
}
