import { blameCaller, describeThrown, isStackOverflow, PatternError } from '../engine/errors.js'
import { describe } from '../values/print/describe.js'
import { layOut } from '../values/text/layout.js'

/**
 * The pattern as source text that can be pasted into a test.
 * @example
 * printPattern({ id: P.uuid, tags: P.each(String) }) // '{ id: P.uuid, tags: P.each(String) }'
 */
export function printPattern(pattern: unknown): string {
  try {
    return layOut(describe(pattern, true))
  } catch (cause) {
    const reason = isStackOverflow(cause) ? 'it is nested too deeply' : describeThrown(cause)
    throw blameCaller(
      new PatternError(`Cannot print the pattern: ${reason}. Print a smaller part of it.`, { cause }),
      printPattern,
    )
  }
}
