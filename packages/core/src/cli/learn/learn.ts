// The pattern for a call that has none.
import { PatternError } from '../../engine/errors.js'
import { matchesAll } from '../../shape/repair/repair.js'
import { print, type Syntax } from '../../shape/syntax/syntax.js'
import { ownKeys } from '../../values/inspect/keys.js'
import { isObject, isPlainObject } from '../../values/inspect/predicates.js'
import { oneLine } from '../../values/text/text.js'
import type { Subject } from '../draft.js'
import { classesIn } from '../edit/binding.js'
import type { Rejections } from '../link/code.js'
import { Holders } from '../link/holders.js'
import { Linker } from '../link/linker.js'
import { runsIn } from './evidence.js'
import { withoutNeedlessExactness } from './exactness.js'
import type { Policy } from './policy.js'
import { Relations } from './relations.js'

function isEmpty(value: unknown): boolean {
  const isCollection = isObject(value) && Symbol.iterator in value
  return isCollection
    ? [...(value as Iterable<unknown>)].length === 0
    : isPlainObject(value) && ownKeys(value).length === 0
}

export function policyFor({ call, roots, volatileValues, secrets, isPartial }: Subject): Policy {
  return { volatileValues, secrets, runs: runsIn(roots), isPartial, classes: classesIn(call.file) }
}

/** Throws a `PatternError` that says why, if there is no pattern worth writing. */
export function learn(subject: Subject, rejections: Rejections): Syntax {
  const { roots } = subject
  const policy = policyFor(subject)
  const holders = new Holders(roots, subject.volatileValues, rejections)
  const relations = new Relations()
  const related = relations.inScopes(roots, () => new Linker({ ...policy, relations }, holders).of(roots))
  let syntax = withoutNeedlessExactness(relations.withCaptures(related))
  if (!matchesAll(syntax, roots)) {
    // An object that several items share is looked at only once, so a `P.ref` in it may fail for another item.
    syntax = withoutNeedlessExactness(new Linker(policy, holders).of(roots))
    if (!matchesAll(syntax, roots))
      throw new PatternError('no pattern was found that all its values match. Write it by hand.')
  }
  const matchesEmpty = !('written' in syntax) && [{}, []].some((value) => matchesAll(syntax, [{ value }]))
  if (syntax.name === 'Function' || (matchesEmpty && !roots.some(({ value }) => isEmpty(value))))
    throw new PatternError(
      `its pattern would be ${oneLine(print({ syntax }), 40)}, which says next to nothing. Match what the value gives or holds.`,
    )
  return syntax
}
