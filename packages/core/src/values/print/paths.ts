import { describeKey, isPlainKey, preview } from './describe.js'
import { quote } from './text.js'

/** One move into a value: a field, an index or a Map's entry. */
export type Step = PropertyKey | { readonly mapKey: unknown }

/** A path, linked from its end so that extending it costs nothing. */
export interface Place {
  readonly parent?: Place
  readonly step?: Step
}

/** A place, with the values on the way to it as far as they are known. */
export interface ValueAt extends Place {
  readonly parent?: ValueAt
  readonly value?: unknown
}

export const ROOT: Place = {}

export function below(parent: Place, step: Step | undefined): Place {
  return step === undefined ? parent : { parent, step }
}

export function stepsTo(place: Place): Step[] {
  const steps: Step[] = []
  for (let at: Place | undefined = place; at?.step !== undefined; at = at.parent) steps.push(at.step)
  return steps.reverse()
}

export function formatStep(step: Step): string {
  if (typeof step === 'number') return `[${step}]`
  if (typeof step === 'symbol') return describeKey(step)
  if (typeof step === 'object') return `.get(${preview(step.mapKey, 200)})`
  return isPlainKey(step) ? `.${step}` : `[${quote(step)}]`
}

export function formatPlace(place: Place): string {
  return `$${stepsTo(place).map(formatStep).join('')}`
}
