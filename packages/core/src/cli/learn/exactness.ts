// The learner puts `P.exact` or `P.partial` around every object. This takes away those that change nothing.

import { signatureOf } from '../../patterns/signatures.js'
import { parameterOf } from '../../shape/syntax/arguments.js'
import type { Syntax } from '../../shape/syntax/syntax.js'
import type { Noted } from './evidence.js'

/** Whether `P.exact` around it would reach an object or a Map. */
function hasKeysInReach(syntax: Syntax): boolean {
  if (syntax.kind === 'object' || syntax.name === 'new Map') return true
  if (signatureOf(syntax.name)?.exactness === 'off') return false
  // The `{ min: 1 }` of `P.each(Number, { min: 1 })` is no pattern.
  const isData = (index: number): boolean => syntax.kind === 'call' && parameterOf(syntax.name, index).kind === 'data'
  return syntax.members.some((member, index) => !isData(index) && hasKeysInReach(member.syntax))
}

/** `isWritten` tells what was in the file already, which stays. */
export function withoutNeedlessExactness(root: Syntax, isWritten = (_: Syntax): boolean => false): Syntax {
  function simplify(syntax: Noted, isExactAround: boolean): Noted {
    // Exactness does not reach into a negation.
    if (syntax.name === 'P.not') return syntax
    const isWrapper = syntax.name === 'P.exact' || syntax.name === 'P.partial'
    const isExact = isWrapper ? syntax.name === 'P.exact' : isExactAround
    const inner: Noted | undefined = syntax.members[0]?.syntax
    if (
      isWrapper &&
      inner &&
      !isWritten(syntax) &&
      (isExact === isExactAround || (isExact && !hasKeysInReach(inner)))
    ) {
      const notes = [...(syntax.notes ?? []), ...(inner.notes ?? [])]
      return simplify({ ...inner, notes }, isExactAround)
    }
    const members = syntax.members.map((member) => ({ ...member, syntax: simplify(member.syntax, isExact) }))
    return { ...syntax, members }
  }
  return simplify(root, false)
}
