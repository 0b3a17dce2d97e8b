// Forms that a repair must leave as they are, because their failure is what they are there for.
import type { Repair } from '../../patterns/protocol.js'
import { signatureOf } from '../../patterns/signatures.js'
import type { Syntax } from '../syntax/syntax.js'

export function isKeptBy(repair: Repair, form: string | undefined): boolean {
  return signatureOf(form)?.keptBy?.includes(repair) ?? false
}

/** Each outermost use of a form that the repair keeps, with the forms around it. A new `P.optional` there would weaken it too. */
function usesIn(syntax: Syntax, repair: Repair, around = ''): [Syntax, string][] {
  if (isKeptBy(repair, syntax.name)) return [[syntax, around]]
  const inside = syntax.name === 'P.exact' ? around : `${around} ${syntax.name ?? syntax.kind}`
  return syntax.members.flatMap((member) => usesIn(member.syntax, repair, inside))
}

/** The name of a form that the repair has dropped or weakened, if there is one. */
export function weakenedForm(before: Syntax, after: Syntax, repair: Repair): string | undefined {
  const kept = new Map(usesIn(after, repair))
  return usesIn(before, repair).find(([use, around]) => kept.get(use) !== around)?.[0].name
}
