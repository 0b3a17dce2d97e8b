import { ownKeys } from '../values/inspect/keys.js'
import { isArray, isDate, isObject, isPrimitive, timeOf } from '../values/inspect/predicates.js'
import { plainObject } from '../values/kinds/collections.js'
import { instance } from '../values/kinds/instances.js'
import { classifyData } from '../values/kinds/table.js'
import type { Literal } from './failure.js'
import { TIME } from './literals.js'
import type { Run } from './run.js'

const MAX_LITERALS = 64

/** The keys under which an equal object must have equal values. */
function sharedKeys(value: object): PropertyKey[] {
  if (isArray(value)) return [...value.slice(0, MAX_LITERALS).keys()]
  const kind = classifyData(value)
  return kind === plainObject ? ownKeys(value) : kind === instance ? Object.keys(value) : []
}

/**
 * The primitives that any equal value must have too: for `{ user: { id: 7 } }`, 7 at `user.id`. With custom equality
 * testers there are none, since a tester may accept anything.
 */
export function literalsOfValue(value: unknown, run: Run, depth: number): Literal[] {
  const literals: Literal[] = []
  const queue: Literal[] = run.testers.length > 0 ? [] : [{ path: [], value }]
  for (const literal of queue) {
    const { path, value: current } = literal
    if (!isObject(current)) literals.push(literal)
    else if (isDate(current)) literals.push({ path: [...path, TIME], value: timeOf(current) })
    else if (path.length < depth && queue.length < MAX_LITERALS) {
      for (const key of sharedKeys(current).slice(0, MAX_LITERALS)) {
        const field = Object.getOwnPropertyDescriptor(current, key)
        if (field && 'value' in field) queue.push({ path: [...path, key], value: field.value })
      }
    }
  }
  return literals.filter((literal) => isPrimitive(literal.value))
}
