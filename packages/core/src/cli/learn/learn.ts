// The pattern for a call that has none.
import { PatternError } from '../../engine/errors.js'
import { matchesAll } from '../../shape/repair/repair.js'
import { allOf, type Syntax } from '../../shape/syntax/syntax.js'
import { formatNumber } from '../../values/text.js'
import { type Root, runsIn } from './evidence.js'
import { Learner } from './learner.js'
import { Relations } from './relations.js'
import type { VolatileValues } from './volatile-values.js'

export const MAX_ITEMS = 10
const [LONG_PATTERN, MAX_PARTS] = [2000, 5000]

/** Throws a `PatternError` that says why, if there is no pattern worth writing. */
export function learn(roots: readonly Root[], volatileValues: VolatileValues): Syntax {
  const attempt = (maxItems: number, relations?: Relations): Syntax => {
    const learner = new Learner({ volatileValues, runs: runsIn(roots), maxItems, relations })
    return relations ? relations.withCaptures(relations.inRounds(roots, () => learner.of(roots))) : learner.of(roots)
  }
  let maxItems = MAX_ITEMS
  let syntax = attempt(maxItems, new Relations())
  // Short lists inside short lists can still hold thousands of records.
  if (allOf(syntax).length > LONG_PATTERN) {
    maxItems = 0
    syntax = attempt(maxItems, new Relations())
  }
  if (allOf(syntax).length > MAX_PARTS)
    throw new PatternError(
      `its pattern would have more than ${formatNumber(MAX_PARTS)} parts. Match a smaller part of the value.`,
    )
  if (syntax.name === 'Function' || syntax.name === 'Object')
    throw new PatternError(
      `its pattern would be ${syntax.name}, which says next to nothing. Match what the value gives or holds.`,
    )
  if (matchesAll(syntax, roots)) return syntax
  // An object that stands in several rounds is looked at in only one, so a reference may fail in another.
  const unrelated = attempt(maxItems)
  if (matchesAll(unrelated, roots)) return unrelated
  throw new PatternError('no pattern was found that all its values match')
}
