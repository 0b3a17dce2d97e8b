import { isObject } from '../../values/inspect/predicates.js'
import type { Place } from '../../values/print/paths.js'
import { type Finding, trailOf } from '../findings.js'

/** An object that fails, or that holds a value which does. */
export interface Enclosing {
  readonly value: object
  readonly place: Place
  /** The keys that the pattern names. It is left out if a form such as `P.each` went through the object instead. */
  named: Set<unknown> | undefined
  /** The findings for the keys that it lacks. */
  readonly missing: Finding[]
  /** Its keys that hold a wrong primitive. */
  readonly failing: unknown[]
}

/** For each finding in turn, from the failing value outwards. Each object comes once. */
export function enclosingObjects(findings: readonly Finding[], root: unknown): Enclosing[] {
  const objects = new Map<object, Enclosing>()
  for (const finding of findings) {
    const trail = trailOf(finding, root).reverse()
    const holder = trail.find(({ level }) => level?.entry.step !== undefined)?.level
    for (const { value, place, level } of trail) {
      if (!isObject(value)) continue
      const enclosing = objects.get(value) ?? { value, place, named: undefined, missing: [], failing: [] }
      objects.set(value, enclosing)
      if (level && (level.outline.frame.style !== 'fields' || level.entry.step === undefined)) continue
      enclosing.named ??= new Set()
      for (const { slot, step } of level?.outline.entries ?? []) if (slot.path) enclosing.named.add(step)
      if (level && level === finding.level && finding.problem.kind === 'missing-key') enclosing.missing.push(finding)
      else if (level && level === holder && !isObject(finding.problem.value)) enclosing.failing.push(level.entry.step)
    }
  }
  return [...objects.values()]
}
