// Finds values that follow from the test's input: they differ between the rows of a table or the callers of a helper,
// and every run has the same ones. A pattern that covered them all would let one row pass with another's value.
import { PatternError } from '../../engine/errors.js'
import { categoryOf, fieldKeys } from '../../shape/infer/categories.js'
import type { Sample } from '../../shape/infer/samples.js'
import { isMap, isObject, itemsOf } from '../../values/inspect/predicates.js'
import { allSame, areAlike, groupBy } from './changes.js'
import { pathOf, rootOf } from './evidence.js'
import { contentOf, isLeaf, isSecretLeaf } from './leaves.js'
import type { Policy } from './policy.js'
import { UUIDS } from './texts.js'

/** Throws if what `describe` says of the samples follows from the input. */
export function refuseIfFromInput(
  samples: readonly Sample[],
  { runs, secrets }: Policy,
  describe: (sample: Sample, index: number) => string,
): void {
  // With several samples in one visit, these are the items of a list, and no row has a value of its own.
  if (samples.length <= runs || new Set(samples.map(rootOf)).size < samples.length) return
  const described = samples.map((sample, index) => ({ run: rootOf(sample).run, text: describe(sample, index) }))
  const byRun = groupBy(described, ({ run }) => run).map((visits) => visits.map(({ text }) => text).sort())
  if (byRun.length < runs || allSame(byRun[0] ?? []) || !areAlike(byRun)) return
  const why =
    runs > 1
      ? "and is the same in every run, so it follows from the test's input. Put the expected value in each row, or write the pattern by hand."
      : "and one run cannot tell whether that follows from the test's input. Leave out --runs 1."
  throw new PatternError(`${pathOf(samples, secrets)} differs from one row or caller to the next, ${why}`)
}

/** What a pattern spells out at this level: the words of a text, the keys of an object, or the length of a list. */
function surfaceOf(sample: Sample, policy: Policy): string[] {
  const { value, step } = sample
  if (isLeaf(value)) {
    if (isSecretLeaf(sample, policy)) return []
    if (!policy.volatileValues.whyVolatile(value, step)) return String(contentOf(value)).split(' ')
    // Of a text with a time or a path in it, the words before that are still written.
    const starts = typeof value === 'string' ? policy.volatileValues.spansIn(value).map(([start]) => start) : []
    return starts.length > 0
      ? String(value)
          .slice(0, Math.min(...starts))
          .split(' ')
      : []
  }
  const items = itemsOf(value)
  if (items) return items.map(() => 'item')
  if (!isObject(value)) return []
  const keys = isMap(value) ? [...value.keys()] : fieldKeys(value)
  return keys.map((key) => (isObject(key) ? 'key' : String(key))).sort()
}

/** Throws if the samples' type, text, length or keys follow from the input. */
export function refuseSurfaceFromInput(samples: readonly Sample[], policy: Policy): void {
  const refuseBy = (simplify: (part: string) => string): void =>
    refuseIfFromInput(samples, policy, (sample) =>
      JSON.stringify([categoryOf(sample.value), surfaceOf(sample, policy).map(simplify)]),
    )
  refuseBy((part) => (policy.runs > 1 ? part : part.replace(UUIDS, '')))
  // A new id in each run must not hide that the rest follows from the row, as in "No user 7" and "No order 8".
  refuseBy((part) => (/\d/.test(part) ? '' : part))
}
