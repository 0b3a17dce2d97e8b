// The `+` line of a fault: what came, under its own key, and where.

import { classNameOf, isError } from '../values/inspect/classes.js'
import { isArray, isObject, isPlainObject } from '../values/inspect/predicates.js'
import { describe } from '../values/print/describe.js'
import { safely } from '../values/print/safely.js'
import { wholeInline } from '../values/print/source.js'
import { oneLine } from '../values/print/text.js'
import type { Finding } from './findings.js'
import { meantKeyOf } from './hints.js'
import type { Line } from './lines.js'
import { isMissing, isUnexpected, type Previews } from './mismatch.js'
import type { Placement } from './placement.js'
import type { Group } from './tree.js'
import { briefPath, enclosingItem, isDerived, isShownByKeys, keyLabel, pathOf } from './value-location.js'

const HOLDER_WIDTH = 60

export function receivedLine(finding: Finding, sides: Previews, { hasGuests }: Group, placement: Placement): Line {
  const { problem, place, level } = finding
  const { depth, label, after, shown } = placement
  const path = hasGuests ? pathOf(place) : briefPath(finding)
  if (isMissing(problem) || problem.isAbsent)
    return { sign: '+', depth, code: '', comment: absenceOf(finding, path, placement) }

  const [isPatternCut, isCut] = sides.map((side) => side.includes('…'))
  const isItself = !isDerived(finding)
  if (isItself && !isCut) shown.whole.add(place)
  // Two long texts are cut to where they differ, which the whole text below does not show.
  const isExcerpt = isPatternCut && problem.target
  const stub = isItself && !isExcerpt && shown.below.subjects.has(place) && stubOf(problem.value, sides[1])
  const code = (label || keyLabel(finding)) + (stub || sides[1]) + (after.endsWith(',') ? ',' : '')

  const state = isUnexpected(problem) ? ' is unexpected' : problem.only === 'value' ? ' is out of order' : ''
  const isPlaceClear = path === '$' || (!state && !hasGuests && isShownByKeys(finding))
  const item = isPlaceClear ? undefined : safely(() => enclosingItem(finding, shown.below.whole))
  const clauses = [
    !isPlaceClear && path + state,
    item && level && shown.isNew(level.outline, item) && `in ${item}`,
    stub && 'shown below',
  ]
  return { sign: '+', depth, code, comment: clauses.filter(Boolean).join(', ') }
}

/** What stands for a value that the context prints, in place of a preview that would repeat a part of it. */
export function stubOf(value: unknown, preview: string): string | undefined {
  return safely(() => {
    if (!preview.includes('…') && !isError(value)) return undefined
    if (!isObject(value)) return typeof value === 'string' ? '"…"' : undefined
    return isArray(value) ? '[…]' : isPlainObject(value) ? '{ … }' : `${oneLine(classNameOf(value), 40)} { … }`
  })
}

function absenceOf(finding: Finding, path: string, { shown }: Placement): string {
  const { problem, place, level } = finding
  if (level?.entry.step === undefined) return `${path} has no item for it`
  const meant = safely(() => meantKeyOf(finding))
  if (meant) return `${path} is missing; did you mean ${meant}?`
  // A larger object is left to the context below the diff.
  const isHolderNew = problem.kind === 'missing-key' && !shown.below.whole.covers(place)
  const holder = isHolderNew && wholeInline(describe(level.subject, false), HOLDER_WIDTH)
  return holder && shown.isNew(level.outline, holder) ? `${path} is missing from ${holder}` : `${path} is missing`
}
