// The learner puts `P.exact` or `P.partial` around every object. This takes away those that change nothing.

import type { OtherKeys } from '../../engine/site.js'
import { signatureOf } from '../../patterns/signatures.js'
import { otherKeysIn } from '../../shape/repair/repair.js'
import { parameterOf } from '../../shape/syntax/arguments.js'
import { argument, call, literal, type Member, object, type Syntax } from '../../shape/syntax/syntax.js'
import type { Noted } from './evidence.js'

/** Whether `P.exact` around it would reach an object or a Map. */
function hasKeysInReach(syntax: Syntax): boolean {
  if (syntax.kind === 'object' || syntax.name === 'new Map') return true
  if (signatureOf(syntax.name)?.exactness === 'off') return false
  // The `{ min: 1 }` of `P.each(Number, { min: 1 })` is no pattern.
  const isData = (index: number): boolean => syntax.kind === 'call' && parameterOf(syntax.name, index).kind === 'data'
  return syntax.members.some((member, index) => !isData(index) && hasKeysInReach(member.syntax))
}

const IGNORE_UNDEFINED = object([{ key: 'ignoreUndefined', syntax: literal(true) }])

/** `{ note: undefined }`, or `{ note: P.optional(undefined) }` for a key that is sometimes missing. */
function isUnset({ syntax }: Member): boolean {
  const { kind, value } = (syntax.name === 'P.optional' && argument(syntax, 0)) || syntax
  return kind === 'literal' && value === undefined
}

/** The object pattern without the keys that are never set. It is the same object if it has none. */
export function withoutUnset(fields: Syntax): Syntax {
  return fields.members.some(isUnset) ? { ...fields, members: fields.members.filter((each) => !isUnset(each)) } : fields
}

export const exactButUndefined = (syntax: Syntax): Syntax => call('P.exact', syntax, IGNORE_UNDEFINED)

/** `P.exact` of the fields, with `ignoreUndefined` in place of those that are never set. */
export function exactFields(fields: Syntax): Syntax {
  const set = withoutUnset(fields)
  return set === fields ? call('P.exact', fields) : exactButUndefined(set)
}

function ignoresUndefined(syntax: Syntax): boolean {
  if (signatureOf(syntax.name)?.exactness === 'off') return false
  const hasOption = syntax.name === 'P.exact' && otherKeysIn(syntax) === 'undefined'
  return hasOption || syntax.members.some((member) => ignoresUndefined(member.syntax))
}

/** `P.exact({ a: P.exact({}) })` becomes `P.exact({ a: {} })`. A wrapper that `isWritten` in the file already stays. */
export function withoutNeedlessExactness(root: Syntax, isWritten = (_: Syntax): boolean => false): Syntax {
  function simplify(original: Noted, around: OtherKeys): Noted {
    // Exactness does not reach into a negation.
    if (original.name === 'P.not') return original
    const isWrapper = original.name === 'P.exact' || original.name === 'P.partial'
    const inner: Noted | undefined = argument(original, 0)
    const isNew = isWrapper && inner && !isWritten(original)
    // The option moves out to the first `P.exact`, so that it is written once.
    const syntax =
      isNew && ignoresUndefined(original) ? { ...original, ...call('P.exact', inner, IGNORE_UNDEFINED) } : original
    const own = isWrapper ? otherKeysIn(syntax) : around
    const isIdle = own === around || (own === 'none' && around === 'undefined')
    if (isNew && (isIdle || (own !== 'any' && !hasKeysInReach(inner)))) {
      const notes = [...(original.notes ?? []), ...(inner.notes ?? [])]
      return simplify({ ...inner, notes }, around)
    }
    const members = syntax.members.map((member) => ({ ...member, syntax: simplify(member.syntax, own) }))
    return { ...syntax, members }
  }
  return simplify(root, 'any')
}
