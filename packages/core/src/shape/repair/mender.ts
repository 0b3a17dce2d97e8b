// How a repair looks inside one form, and what it can ask of the repair as a whole.
import { closenessOf, closest } from '../../engine/explain/closeness.js'
import { explainFailure } from '../../engine/explain/explain.js'
import type { Node } from '../../engine/node.js'
import { Run } from '../../engine/run.js'
import type { OtherKeys } from '../../engine/site.js'
import type { Inference } from '../infer/infer.js'
import type { Sample } from '../infer/samples.js'
import { argument, type Syntax, withArgument } from '../syntax/syntax.js'

export interface Repairer {
  readonly inference: Inference
  /** What the `P.exact` around this place allows. */
  readonly otherKeys: OtherKeys
  /** The syntax, changed so that all the samples match it. */
  of(syntax: Syntax, samples: readonly Sample[]): Syntax
  failing(syntax: Syntax, samples: readonly Sample[]): Sample[]
  /** Nothing, if the syntax is no pattern on its own or is known to fail. */
  nodeOf(syntax: Syntax): Node | undefined
  /** What is inside forms such as `P.exact` and `P.optional`. */
  unwrap(syntax: Syntax): Syntax
  canMend(syntax: Syntax, value: unknown): boolean
}

export interface Mender {
  /** Its sub-patterns each want an item, so an empty list gets a branch of its own and does not erase them. */
  readonly needsItems?: boolean
  /** Whether the value is of the form's own category, so that only something inside it needs to change. */
  canMend(syntax: Syntax, value: unknown, repairer: Repairer): boolean
  /** The result is checked afterwards, and replaced by an inferred shape if it is missing or wrong. */
  mend(syntax: Syntax, samples: readonly Sample[], repairer: Repairer): Syntax | undefined
}

export function mendArgument(syntax: Syntax, index: number, samples: readonly Sample[], repairer: Repairer): Syntax {
  return withArgument(syntax, index, repairer.of(argument(syntax, index) as Syntax, samples))
}

export function matchesSample(syntax: Syntax, sample: Sample, repairer: Repairer): boolean {
  return repairer.failing(syntax, [sample]).length === 0
}

/** Of some failing pairs of a pattern and a value, the one that a report would call closest. */
export function closestPair<Pair extends { readonly syntax: Syntax; readonly sample: Sample }>(
  pairs: readonly Pair[],
  repairer: Repairer,
): Pair | undefined {
  const ranked = (pairs.length > 1 ? pairs : []).flatMap((pair) => {
    const [node, { value }, run] = [repairer.nodeOf(pair.syntax), pair.sample, new Run()]
    return node ? [{ pair, closeness: closenessOf(node, value, explainFailure(node, value, run), run) }] : []
  })
  return closest(ranked)?.pair ?? pairs[0]
}
