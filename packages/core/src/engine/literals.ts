import { heldBy } from '../values/inspect/containers.js'
import { peek } from '../values/inspect/keys.js'
import {
  type Fields,
  isArray,
  isDate,
  isObject,
  isPlainObject,
  isPrimitive,
  timeOf,
} from '../values/inspect/predicates.js'
import { classify } from '../values/kinds/table.js'
import type { Origin } from '../values/slips/slip.js'
import { slipsOf } from '../values/slips/table.js'
import type { Env } from './env.js'
import type { Literal } from './failure.js'
import type { Node } from './node.js'
import type { Run } from './run.js'

export const LITERAL_DEPTH = 4

/** The step from a Date to its time, which lets Dates be indexed as literals are. */
export const TIME = Symbol.for('patma.time')

/** Stands for a value whose getter threw, or that only an object pattern knows how to read. */
export const UNREADABLE = Symbol('unreadable')

/** The literals of sub-patterns, as seen from their parent. */
export function literalsBelow(
  children: Iterable<readonly [PropertyKey, Node]>,
  run: Run,
  depth: number,
  env?: Env,
): Literal[] {
  const literals: Literal[] = []
  if (depth === 0) return literals
  for (const [key, node] of children) {
    for (const { path, value } of node.literals(run, depth - 1, env)) literals.push({ path: [key, ...path], value })
  }
  return literals
}

export function readPath(value: unknown, path: readonly PropertyKey[]): unknown {
  let current = value
  let origin: Origin | undefined
  try {
    for (const key of path) {
      if (isIndirect(current, key, origin)) return UNREADABLE
      if (key === TIME) current = isDate(current) ? timeOf(current) : undefined
      else if (isPrimitive(current)) return undefined
      else {
        origin = { holder: current as object, key }
        current = peek(current as Fields, key)
      }
    }
  } catch {
    return UNREADABLE
  }
  return current
}

/** Whether a pattern would read the key in another way, or has to look at the holder to refuse a slip. */
function isIndirect(holder: unknown, key: PropertyKey, origin: Origin | undefined): boolean {
  if (isArray(holder) || (isPlainObject(holder) && key in holder)) return false
  if ((key !== 'value' && heldBy(holder)) || (isObject(holder) && classify(holder).entries)) return true
  if (typeof key === 'number') return slipsOf(holder, { wanted: 'items', origin }).length > 0
  const wanted = isPrimitive(holder) ? 'fields' : 'key'
  return (wanted === 'fields' || !(key in (holder as object))) && slipsOf(holder, { wanted, key, origin }).length > 0
}
