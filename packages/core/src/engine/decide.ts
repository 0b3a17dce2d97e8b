import { EMPTY, type Env } from './env.js'
import { toPatternError } from './errors.js'
import type { Node } from './node.js'
import type { Run } from './run.js'
import { accepts, firstWay } from './search.js'

/** Whether the value matches. What cannot be decided is a `PatternError`. */
export function decide(node: Node, value: unknown, run: Run): boolean {
  try {
    return accepts(node, value, EMPTY, run) || (requireSureNo(node, value, run) ?? false)
  } catch (error) {
    throw toPatternError(error, value)
  }
}

/** The captures of the first way in which the value matches. */
export function solve(node: Node, value: unknown, run: Run): Env | undefined {
  try {
    return firstWay(node, value, EMPTY, run) ?? requireSureNo(node, value, run)
  } catch (error) {
    throw toPatternError(error, value)
  }
}

/** Throws if the value failed only because of a doubt, such as `{ password: P.absent }` on a promise. */
function requireSureNo(node: Node, value: unknown, run: Run): undefined {
  run.doubts.refuseIfDecisive(() => accepts(node, value, EMPTY, run))
}
