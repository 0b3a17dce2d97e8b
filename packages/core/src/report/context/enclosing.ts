import { isObject } from '../../values/inspect/predicates.js'
import type { Place } from '../../values/print/paths.js'
import { type RawMismatch, trailOf } from '../raw-mismatches.js'

/** An object that fails, or that holds a value which does. */
export interface Enclosing {
  readonly value: object
  readonly place: Place
  /** The keys that the pattern names. It is left out if a form such as `P.each` went through the object instead. */
  named: Set<unknown> | undefined
  /** The mismatches for the keys that it lacks. */
  readonly missing: RawMismatch[]
  /** Its keys that hold a wrong primitive. */
  readonly failing: unknown[]
}

/** For each mismatch in turn, from the failing value outwards. Each object comes once. */
export function enclosingObjects(mismatches: readonly RawMismatch[], root: unknown): Enclosing[] {
  const objects = new Map<object, Enclosing>()
  for (const mismatch of mismatches) {
    const trail = trailOf(mismatch, root).reverse()
    const holder = trail.find(({ level }) => level?.entry.step !== undefined)?.level
    for (const { value, place, level } of trail) {
      if (!isObject(value)) continue
      const enclosing = objects.get(value) ?? { value, place, named: undefined, missing: [], failing: [] }
      objects.set(value, enclosing)
      if (level && (level.outline.frame.style !== 'fields' || level.entry.step === undefined)) continue
      enclosing.named ??= new Set()
      for (const { slot, step } of level?.outline.entries ?? []) if (slot.path) enclosing.named.add(step)
      if (level && level === mismatch.level && mismatch.problem.kind === 'missing-key') enclosing.missing.push(mismatch)
      else if (level && level === holder && !isObject(mismatch.problem.value)) enclosing.failing.push(level.entry.step)
    }
  }
  return [...objects.values()]
}
