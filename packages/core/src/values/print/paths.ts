import type { Step } from '../inspect/keys.js'
import { quote } from '../text/text.js'
import { describeKey, isPlainKey, preview } from './describe.js'

export type { Step }

/** One move into a form: `.each()`, or `.or(1)` for one of several sub-patterns. */
export interface FormStep {
  readonly form: string
  readonly index: number | undefined
}

/** One move into a pattern. Objects, arrays and Maps have the same steps as the values that they match. */
export type PatternStep = Step | FormStep

export function isFormStep(step: PatternStep | undefined): step is FormStep {
  return typeof step === 'object' && 'form' in step
}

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

export function formatStep(step: PatternStep): string {
  if (isFormStep(step)) return `.${step.form}(${step.index ?? ''})`
  if (typeof step === 'number') return `[${step}]`
  if (typeof step === 'symbol') return describeKey(step)
  if (typeof step === 'object') return `.get(${preview(step.mapKey, 200)})`
  return isPlainKey(step) ? `.${step}` : `[${quote(step)}]`
}

export function formatPlace(place: Place): string {
  return formatPath(stepsTo(place))
}

export function formatPath(steps: readonly PatternStep[]): string {
  return `$${steps.map(formatStep).join('')}`
}
