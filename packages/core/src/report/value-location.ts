// The comment beside a received value, which says where it is.

import type { Outline } from '../engine/failure.js'
import { keysShownOf } from '../values/inspect/contents.js'
import { storedField } from '../values/inspect/keys.js'
import { isArray, isObject, isPrimitive } from '../values/inspect/predicates.js'
import { describeKey, describePart, isPlainKey, preview, previewOf } from '../values/print/describe.js'
import { formatPlace, formatStep, type Place, type Step } from '../values/print/paths.js'
import { inline } from '../values/print/source.js'
import { clipMiddle } from '../values/print/text.js'
import { type Finding, type Level, levelsOf } from './findings.js'
import type { ShownTexts } from './placement.js'

const [SHORT_PATH, PATH_WIDTH, ITEM_WIDTH] = [40, 70, 50]
const NAMING_KEY = /^(_?id|uuid|key|sku|slug|name|title|login|email)$/i

function stepsOf(finding: Finding): Level[] {
  return levelsOf(finding).filter(({ entry }) => entry.step !== undefined)
}

export function pathOf(place: Place): string {
  return clipMiddle(formatPlace(place), PATH_WIDTH)
}

/** A long path leaves out the keys that the lines above it show: `$…commits[3]…name`. */
export function briefPath(finding: Finding): string {
  const whole = formatPlace(finding.place)
  if (whole.length <= SHORT_PATH) return whole
  const steps = stepsOf(finding)
  const isShown = (index: number): boolean => !!steps[index]?.entry.slot.label
  const isLeftOut = (index: number): boolean => isShown(index) && isShown(index + 1)
  const parts = steps.map(({ entry }, index) => {
    if (isLeftOut(index)) return isLeftOut(index - 1) ? '' : '…'
    const step = entry.step as Step
    return isLeftOut(index - 1) && typeof step === 'string' && isPlainKey(step) ? step : formatStep(step)
  })
  return clipMiddle(`$${parts.join('')}`, PATH_WIDTH)
}

/** The level that gave the failing value: by a step, or by a view such as `P.size`. */
function originOf(finding: Finding): Level | undefined {
  const isView = ({ frame }: Outline): boolean => frame.style === 'view' && frame.open !== ''
  return levelsOf(finding).findLast(({ entry, outline }) => entry.step !== undefined || isView(outline))
}

/** Whether what failed only stands in for the value at its path, as the size does under `P.size`, or a key under `P.record`. */
export function isStandIn(finding: Finding): boolean {
  const entry = originOf(finding)?.entry
  return !!entry && (entry.step === undefined || !!entry.isKey)
}

/** The value's key, as in `role: `, where the pattern's line has none: for a schema's issue, or a find of `P.anywhere`. */
export function keyLabel(finding: Finding): string {
  const { step } = finding.place
  if (step === undefined || typeof step === 'number' || isStandIn(finding)) return ''
  return typeof step === 'object' ? `${preview(step.mapKey, 40)} => ` : `${clipMiddle(describeKey(step), 40)}: `
}

/** Whether the path is long, and the pattern's own keys spell all of it. */
export function isShownByKeys(finding: Finding): boolean {
  return formatPlace(finding.place).length > SHORT_PATH && stepsOf(finding).every(({ entry }) => entry.slot.label)
}

/**
 * A short name for the list item that holds the value, such as `{ id: 7, … }`. An index alone tells a reader little.
 */
export function enclosingItem(finding: Finding, shown: ShownTexts): string | undefined {
  const steps = stepsOf(finding).slice(-3)
  const index = steps.slice(0, -1).findLastIndex(({ entry }) => typeof entry.step === 'number')
  const { entry, subject: list } = steps[index] ?? {}
  const item = entry?.value
  if (!isObject(item) || isArray(item) || (isArray(list) && list.length === 1)) return undefined
  const others = keysShownOf(item).filter((key) => key !== steps[index + 1]?.entry.step)
  const { text, isCut } = previewOf(item, ITEM_WIDTH)
  if (others.length > 0 && !isCut && !shown.below.whole.covers(finding.place)) {
    shown.whole.add(
      steps.slice(index + 1).reduce((place) => place.parent ?? place, finding.place),
      item,
    )
    return text
  }
  const key = others.find((other) => typeof other === 'string' && NAMING_KEY.test(other)) as string | undefined
  const name = key && storedField(item, key)
  return name !== undefined && isPrimitive(name)
    ? `{ ${key}: ${inline(describePart(item, key, name), 24)}, … }`
    : undefined
}
