import { type Fields, isDate, isPrimitive, timeOf } from '../values/kinds.js'
import type { Literal } from './failure.js'
import type { Node } from './node.js'
import type { Run } from './run.js'

export const LITERAL_DEPTH = 4

/** The step from a Date to its time, which lets Dates be indexed as literals are. */
export const TIME = Symbol.for('patma.time')

/** Stands for a value whose getter threw. */
export const UNREADABLE = Symbol('unreadable')

/** The literals of sub-patterns, as seen from their parent. */
export function literalsBelow(children: Iterable<readonly [PropertyKey, Node]>, run: Run, depth: number): Literal[] {
  const literals: Literal[] = []
  if (depth === 0) return literals
  for (const [key, node] of children) {
    for (const { path, value } of node.literals(run, depth - 1)) literals.push({ path: [key, ...path], value })
  }
  return literals
}

export function readPath(value: unknown, path: readonly PropertyKey[]): unknown {
  let current = value
  try {
    for (const key of path) {
      if (key === TIME) current = isDate(current) ? timeOf(current) : undefined
      else current = isPrimitive(current) ? undefined : (current as Fields)[key]
    }
  } catch {
    return UNREADABLE
  }
  return current
}
