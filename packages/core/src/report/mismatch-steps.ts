// The steps that a mismatch's paths were printed from. Code frames and `--fix` follow them, so no path is parsed.
import type { PatternStep, Step } from '../values/print/paths.js'

export interface MismatchSteps {
  /** Of `path`. */
  readonly inValue: readonly Step[]
  /** Of `patternPath`. */
  readonly inPattern: readonly PatternStep[]
}

/** Registered, because code frames and the recorder are bundles of their own. */
const STEPS = Symbol.for('patma.steps')

/** The property is not enumerable, so JSON, a spread and `toEqual` see only the public fields. */
export function withSteps<Mismatch extends object>(mismatch: Mismatch, steps: MismatchSteps): Mismatch {
  return Object.defineProperty(mismatch, STEPS, { value: steps })
}

/** For a mismatch as a matcher or `check` gave it. A copy has no steps. */
export function stepsOf(mismatch: object): MismatchSteps {
  return Reflect.get(mismatch, STEPS)
}
