// The `+` line of a fault: what came, under its own key, and where.

import { classNameOf, isError } from '../values/inspect/classes.js'
import { isArray, isObject, isPlainObject } from '../values/inspect/predicates.js'
import { describe } from '../values/print/describe.js'
import { safely } from '../values/print/safely.js'
import { type Preview, wholeInline } from '../values/print/source.js'
import { oneLine } from '../values/print/text.js'
import type { Finding } from './findings.js'
import { meantKeyOf } from './hints.js'
import type { Line } from './lines.js'
import { isMissing, isUnexpected, type Previews } from './mismatch.js'
import type { Placement } from './placement.js'
import type { Group } from './tree.js'
import { briefPath, enclosingItem, isShownByKeys, isStandIn, keyLabel, pathOf } from './value-location.js'

const HOLDER_WIDTH = 60

export function receivedLine(finding: Finding, sides: Previews, { hasOtherPlaces }: Group, placement: Placement): Line {
  const { problem, place, level } = finding
  const { depth, label, after, shown } = placement
  const path = hasOtherPlaces ? pathOf(place) : briefPath(finding)
  if (isMissing(problem) || problem.isAbsent)
    return { sign: '+', depth, code: '', comment: absenceOf(finding, path, placement) }

  const [wanted, found] = sides
  const isItself = !isStandIn(finding)
  if (isItself && !found.isCut) shown.whole.add(place, problem.value)
  // Two long texts are cut to where they differ, which the whole text below does not show.
  const isExcerpt = wanted.isCut && problem.target && problem.kind !== 'type'
  if (isItself && found.isCut && !isExcerpt) shown.whole.cut.add(place)
  // Surplus items stand among others, so each keeps the keys that tell it from them.
  const isKept = isExcerpt || (problem.kind === 'unexpected-item' && isObject(problem.value))
  const stub = isItself && !isKept && shown.below.subjects.has(place) && stubOf(problem.value, found)
  const code = (label || keyLabel(finding)) + (stub || found.text) + (after.endsWith(',') ? ',' : '')

  const state = isUnexpected(problem) ? ' is unexpected' : problem.only === 'value' ? ' is out of order' : ''
  const isPlaceClear = path === '$' || (!state && !hasOtherPlaces && isShownByKeys(finding))
  const item = isPlaceClear ? undefined : safely(() => enclosingItem(finding, shown))
  const clauses = [
    !isPlaceClear && path + state,
    item && level && shown.isNew(level.outline, item) && `in ${item}`,
    stub && 'shown below',
  ]
  return { sign: '+', depth, code, comment: clauses.filter(Boolean).join(', ') }
}

/** What stands for a value that the context prints, in place of a preview that would repeat a part of it. */
export function stubOf(value: unknown, { isCut }: Preview): string | undefined {
  return safely(() => {
    if (!isCut && !isError(value)) return undefined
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
  if (holder) shown.whole.add(place.parent ?? place, level.subject)
  return holder && shown.isNew(level.outline, holder) ? `${path} is missing from ${holder}` : `${path} is missing`
}
