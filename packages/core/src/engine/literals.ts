import { type Key, peek } from '../values/keys.js'
import { classify } from '../values/kinds/table.js'
import { type Fields, isArray, isDate, isPlainObject, isPrimitive, isPromise, timeOf } from '../values/predicates.js'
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
  try {
    for (const key of path) {
      if (isPromise(current)) return UNREADABLE
      if (key === TIME) current = isDate(current) ? timeOf(current) : undefined
      else if (isPrimitive(current)) return undefined
      else if (isIndirect(current as object, key)) return UNREADABLE
      else current = peek(current as Fields, key)
    }
  } catch {
    return UNREADABLE
  }
  return current
}

function isIndirect(holder: object, key: PropertyKey): boolean {
  if (isArray(holder) || isPlainObject(holder)) return false
  const kind = classify(holder)
  return !!kind.entries || (!(key in holder) && !!kind.hides?.(holder, key as Key))
}
