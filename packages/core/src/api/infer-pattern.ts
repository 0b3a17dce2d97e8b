import { blameCaller, PatternError } from '../engine/errors.js'
import { inferShape } from '../shape/infer/infer.js'
import { build } from '../shape/syntax/build.js'

/**
 * The exact shape that all the samples share, as a pattern.
 * @example
 * printPattern(inferPattern({ id: 1 }, { id: 2, note: 'x' })) // 'P.exact({ id: Number, note: P.optional(String) })'
 */
export function inferPattern(...samples: readonly unknown[]): unknown {
  try {
    if (samples.length === 0)
      throw new PatternError('inferPattern was given no samples. Write inferPattern(sample, …).')
    return build(inferShape(samples, false))
  } catch (error) {
    throw blameCaller(error, inferPattern)
  }
}
