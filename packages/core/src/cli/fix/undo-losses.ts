// Takes back the parts of a repair that would throw away code, or leave nothing to check.
import { signatureOf } from '../../patterns/signatures.js'
import { allOf } from '../../shape/syntax/syntax.js'
import { holdsCode, type Written, type WrittenMember } from './written.js'

/** Each part of the written pattern, by its node. */
export type Originals = ReadonlyMap<unknown, Written>

export const partsOf = (syntax: Written): Written[] => allOf(syntax)

export function withoutImplied(syntax: Written): Written {
  if (syntax.isImplied) return withoutImplied((syntax.members[0] as WrittenMember).syntax)
  return { ...syntax, members: syntax.members.map((member) => ({ ...member, syntax: withoutImplied(member.syntax) })) }
}

/** The fixed pattern, with the old part back wherever the repair lost code or an object's last required key. */
export function undoLosses(old: Written | undefined, mended: Written, originals: Originals): Written {
  const before = (mended.node && originals.get(mended.node)?.members) ?? []
  const members = mended.members.map((member) => ({
    ...member,
    syntax: undoLosses(before.find(({ node }) => node === member.node)?.syntax, member.syntax, originals),
  }))
  if (mended.kind === 'object') {
    const lost = before.filter(({ node }) => !members.some((member) => member.node === node))
    const isVacuous = members.every(({ syntax }) => signatureOf(syntax.name)?.allowsMissingKey)
    members.push(...lost.filter(({ syntax }) => isVacuous || holdsCode(syntax)))
  }
  const result = { ...mended, members }
  const kept = new Set(partsOf(result).map(({ node }) => node))
  return old && partsOf(old).some(({ isCode, node }) => isCode && !kept.has(node)) ? old : result
}
