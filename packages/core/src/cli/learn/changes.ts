// How the values at one place differ from visit to visit.

import { categoryOf } from '../../shape/infer/categories.js'
import type { Sample } from '../../shape/infer/samples.js'
import { bytesOf, isObject, isPrimitive } from '../../values/inspect/predicates.js'
import { serialize } from '../../values/inspect/serialize.js'
import { rootOf } from './evidence.js'

type Row = readonly Sample[]

export const allSame = (values: readonly unknown[]): boolean => new Set(values).size === 1

export const areAlike = (lists: readonly (readonly string[])[]): boolean =>
  allSame(lists.map((list) => JSON.stringify(list)))

export function groupBy<Item>(items: readonly Item[], keyOf: (item: Item) => unknown): Item[][] {
  const groups = new Map<unknown, Item[]>()
  for (const item of items) {
    const key = keyOf(item)
    groups.get(key)?.push(item) ?? groups.set(key, [item])
  }
  return [...groups.values()]
}

const textOf = (value: unknown): string => (isPrimitive(value) ? `${typeof value} ${String(value)}` : 'object')

/** Whether the visits to the call differ in the primitives that they have at this place. */
export function changes(samples: Row): boolean {
  return !areAlike(groupBy(samples, rootOf).map((visit) => visit.map(({ value }) => textOf(value))))
}

/** Deep enough to tell the items of a list apart, and it ends a cycle. */
const IDENTITY_DEPTH = 3

/** The primitives in a value, each with the keys that lead to it. */
function leavesOf(value: unknown, steps: readonly string[] = []): [steps: readonly string[], value: unknown][] {
  if (isPrimitive(value)) return [[steps, value]]
  if (steps.length === IDENTITY_DEPTH || !isObject(value)) return []
  // An ORM's row is written by its JSON.
  const fields = categoryOf(value) === 'serialized' ? serialize(value) : value
  if (!isObject(fields)) return [[steps, fields]]
  return Object.entries(bytesOf(fields) ? {} : fields).flatMap(([key, inner]) => leavesOf(inner, [...steps, key]))
}

/**
 * A text that identifies each item across runs. For `{ id: <new each run>, sku: 'tea' }` it is made of the `sku` alone.
 * `describe` may say something else of a primitive that lasts, such as the variable that holds it.
 */
export function identitiesOf(
  rows: readonly Row[],
  describe: (key: string, value: unknown, item: Sample) => string | undefined = (_, value) => textOf(value),
): string[][] {
  const describeItem = (item: Sample): string[] =>
    leavesOf(item.value).flatMap(([steps, value]) => {
      const text = describe(steps.at(-1) ?? '', value, item)
      return text === undefined ? [] : `${steps.join('.')} ${text}`
    })
  const leaves = rows.map((row) => row.map(describeItem))
  const sets = leaves.map((row) => new Set(row.flat()))
  return leaves.map((row) => row.map((item) => item.filter((leaf) => sets.every((set) => set.has(leaf))).join('\n')))
}

/** Whether each list is sorted in the same direction by a text that is new in each run, such as a random name. */
export function isSortedByChance(rows: readonly Row[]): boolean {
  const leaves = rows.map((row) =>
    row.map(({ value }) => new Map(leavesOf(value).map(([steps, leaf]) => [steps.join(), leaf]))),
  )
  return [...(leaves[0]?.[0]?.keys() ?? [])].some((path) => {
    const texts = leaves.map((row) => row.map((item) => String(item.get(path))))
    const sorted = texts.map((row) => row.toSorted((left, right) => left.localeCompare(right, 'en')))
    const isNew = new Set(texts.flat()).size === texts.flat().length
    return (
      isNew && [sorted, sorted.map((row) => row.toReversed())].some((each) => areAlike([each.flat(), texts.flat()]))
    )
  })
}

/** `[a, b]` twice for `[a, b]` and `[b, a]`. Nothing, unless the lists have the same items in different orders. */
export function unshuffled(rows: readonly Row[], identities: readonly (readonly string[])[]): Row[] | undefined {
  const isShuffled = !areAlike(identities) && areAlike(identities.map((row) => row.toSorted()))
  // Items that share nothing with the other lists have only changed, as in `[1, 2]` and `[2, 3]`.
  if (!isShuffled || identities[0]?.includes('')) return undefined
  return rows.map((row, index) =>
    row
      .map((sample, at) => ({ sample, identity: identities[index]?.[at] ?? '' }))
      .sort((left, right) => (left.identity < right.identity ? -1 : Number(left.identity > right.identity)))
      .map(({ sample }) => sample),
  )
}
