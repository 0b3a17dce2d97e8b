// The comment beside a received value, which says where it is.

import { storedField } from '../values/inspect/keys.js'
import { isArray, isObject, isPrimitive } from '../values/inspect/predicates.js'
import { describeKey, preview, printedKeys } from '../values/print/describe.js'
import { formatPlace, formatStep, type Step } from '../values/print/paths.js'
import { clipMiddle } from '../values/print/text.js'
import { type Finding, type Level, levelsOf } from './findings.js'

const [SHORT_PATH, PATH_WIDTH, ITEM_WIDTH] = [40, 70, 50]
const NAMING_KEY = /^(_?id|uuid|key|sku|slug|name|title|login|email)$/i

function stepsOf(finding: Finding): Level[] {
  return levelsOf(finding).filter(({ entry }) => entry.step !== undefined)
}

/** A long path leaves out the keys that the lines above it show: `$…commits[3]…name`. */
export function briefPath(finding: Finding): string {
  const whole = formatPlace(finding.place)
  if (whole.length <= SHORT_PATH) return whole
  const steps = stepsOf(finding)
  const isShown = (index: number): boolean => !!steps[index]?.entry.slot.label
  const parts = steps.map(({ entry }, index) =>
    isShown(index) && isShown(index + 1) ? '\n' : formatStep(entry.step as Step),
  )
  return clipMiddle(`$${parts.join('').replace(/\n+\.?/g, '…')}`, PATH_WIDTH)
}

/**
 * The key that the value was found under, as in `role: `, where the pattern's line has none for it: for a schema's
 * issue, or a find of `P.anywhere`. What a view such as `P.size` made from the value has no key.
 */
export function keyLabel(finding: Finding): string {
  const isView = ({ outline: { frame } }: Level): boolean => frame.style === 'view' && frame.open !== ''
  const { step, isKey } =
    levelsOf(finding).findLast((level) => level.entry.step !== undefined || isView(level))?.entry ?? {}
  if (step === undefined || typeof step === 'number' || isKey) return ''
  return typeof step === 'object' ? `${preview(step.mapKey, 40)} => ` : `${clipMiddle(describeKey(step), 40)}: `
}

/** Whether the path is long, and the pattern's own keys spell all of it. */
export function isShownByKeys(finding: Finding): boolean {
  return formatPlace(finding.place).length > SHORT_PATH && stepsOf(finding).every(({ entry }) => entry.slot.label)
}

/**
 * A short name for the list item that holds the value, such as `{ id: 7, … }`. An index alone tells a reader little.
 */
export function enclosingItem(finding: Finding): string | undefined {
  const steps = stepsOf(finding).slice(-3)
  const index = steps.slice(0, -1).findLastIndex(({ entry }) => typeof entry.step === 'number')
  const { entry, subject: list } = steps[index] ?? {}
  const item = entry?.value
  if (!isObject(item) || isArray(item) || (isArray(list) && list.length === 1)) return undefined
  const others = printedKeys(item).filter((key) => key !== steps[index + 1]?.entry.step)
  const whole = preview(item, ITEM_WIDTH)
  if (others.length > 0 && !whole.includes('…')) return whole
  const key = others.find((other) => typeof other === 'string' && NAMING_KEY.test(other)) as string | undefined
  const name = key && storedField(item, key)
  return name !== undefined && isPrimitive(name) ? `{ ${key}: ${preview(name, 24)}, … }` : undefined
}
