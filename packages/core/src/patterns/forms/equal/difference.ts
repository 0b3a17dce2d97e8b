// Says how two values differ where a report cannot go into them, since printing both may not show it.

import { compareByKind } from '../../../engine/equality.js'
import { type Problem, unknownBecause } from '../../../engine/failure.js'
import { classNameOf, haveSameClass } from '../../../values/inspect/classes.js'
import { getterKeys } from '../../../values/inspect/getters.js'
import { isSparse } from '../../../values/inspect/keys.js'
import { isArray, isObject, isPrimitive, isSame } from '../../../values/inspect/predicates.js'
import { SteadyReader } from '../../../values/inspect/readings.js'
import { selfComparing } from '../../../values/kinds/self-comparing.js'
import { classify } from '../../../values/kinds/table.js'
import { preview } from '../../../values/print/describe.js'
import { counted, formatNumber, oneLine } from '../../../values/print/text.js'
import { differs } from '../../plain/leaf.js'

export function unequal(expected: unknown, value: unknown): Problem {
  const problem = differs(expected, expected, value)
  if (!isObject(expected) || !isObject(value) || problem.kind === 'type') return problem
  if (!haveSameClass(expected, value)) {
    const [name, actual] = [expected, value].map((side) => oneLine(classNameOf(side)))
    const detail = actual === name ? `these are two classes named ${name}` : `its class is ${actual}, not ${name}`
    return { ...problem, kind: 'type', detail: () => detail }
  }
  if (isArray(expected) && isArray(value) && (isSparse(expected) || isSparse(value)))
    return { ...problem, detail: () => sparseDifference(expected, value) }
  const { detail, doubt } = compareByKind(expected, value)
  if (detail) return { ...problem, detail: () => detail }
  if (doubt) return { ...problem, ...unknownBecause({ ...doubt, reason: `cannot tell: ${doubt.reason}` }) }
  const hidden =
    preview(expected) === preview(value) && classify(expected) === selfComparing && getterDifference(expected, value)
  return hidden ? { ...problem, detail: () => hidden } : problem
}

function sparseDifference(expected: readonly unknown[], value: readonly unknown[]): string {
  if (expected.length === value.length) return 'they differ among millions of holes'
  return `it has ${counted(value.length, 'item')}, not ${formatNumber(expected.length)}`
}

function getterDifference(expected: object, value: object): string | undefined {
  for (const key of getterKeys(expected)) {
    const readings = new SteadyReader().readings(expected, value, [key])
    const [left, right] = [readings.left[key], readings.right[key]]
    if (isPrimitive(left) && !isSame(left, right))
      return `its ${oneLine(String(key), 40)} is ${preview(right, 40)}, not ${preview(left, 40)}`
  }
  return undefined
}
