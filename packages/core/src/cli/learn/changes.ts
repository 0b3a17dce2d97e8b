// How the values at one place differ from visit to visit.
import type { Sample } from '../../shape/infer/samples.js'
import { isArray, isPlainObject, isPrimitive } from '../../values/inspect/predicates.js'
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

/** The primitives in a value, each with its path. */
function leavesOf(value: unknown, path = '', depth = 0): string[] {
  if (isPrimitive(value)) return [`${path} ${textOf(value)}`]
  if (depth === IDENTITY_DEPTH || !(isPlainObject(value) || isArray(value))) return []
  return Object.entries(value).flatMap(([key, inner]) => leavesOf(inner, `${path}.${key}`, depth + 1))
}

/** A text that identifies each item across runs. For `{ id: <new each run>, sku: 'tea' }` it is made of the `sku` alone. */
export function identitiesOf(rows: readonly Row[]): string[][] {
  const leaves = rows.map((row) => row.map(({ value }) => leavesOf(value)))
  const sets = leaves.map((row) => new Set(row.flat()))
  return leaves.map((row) => row.map((item) => item.filter((leaf) => sets.every((set) => set.has(leaf))).join('\n')))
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
