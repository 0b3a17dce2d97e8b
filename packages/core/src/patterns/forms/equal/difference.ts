// Says how two values differ where a report cannot go into them, since printing both may not show it.

import { compareByKind } from '../../../engine/equality.js'
import { type Problem, unknownBecause } from '../../../engine/failure.js'
import { classNameOf, haveSameClass } from '../../../values/inspect/classes.js'
import { isSparse, type Key, ownKeys, storedField } from '../../../values/inspect/keys.js'
import { isArray, isObject, isPrimitive, isSame } from '../../../values/inspect/predicates.js'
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
    preview(expected) === preview(value) && classify(expected) === selfComparing && storedDifference(expected, value)
  return hidden ? { ...problem, detail: () => hidden } : problem
}

function sparseDifference(expected: readonly unknown[], value: readonly unknown[]): string {
  if (expected.length === value.length) return 'they differ among millions of holes'
  return `it has ${counted(value.length, 'item')}, not ${formatNumber(expected.length)}`
}

const MAX_FIELDS = 200

/** The nearest primitive that differs among their stored fields. The match ran no getter of these, so none runs here. */
function storedDifference(expected: object, value: object): string | undefined {
  const queue: { left: unknown; right: unknown; steps: Key[] }[] = [{ left: expected, right: value, steps: [] }]
  for (const { left, right, steps } of queue) {
    if (isSame(left, right)) continue
    if (isPrimitive(left)) {
      const name = steps.map((step) => oneLine(String(step), 40)).join('.')
      return `its ${name} is ${preview(right, 40)}, not ${preview(left, 40)}`
    }
    for (const key of isObject(left) ? ownKeys(left).slice(0, Math.max(0, MAX_FIELDS - queue.length)) : [])
      queue.push({ left: storedField(left, key), right: storedField(right, key), steps: [...steps, key] })
  }
  return undefined
}
