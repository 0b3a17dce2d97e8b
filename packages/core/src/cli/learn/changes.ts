// How the primitives at one place differ from visit to visit.
import type { Sample } from '../../shape/infer/samples.js'
import { isPrimitive } from '../../values/predicates.js'
import { rootOf } from './evidence.js'

type Row = readonly Sample[]

export const allSame = (values: readonly unknown[]): boolean => new Set(values).size === 1

const textOf = ({ value }: Sample): string => (isPrimitive(value) ? `${typeof value} ${String(value)}` : 'object')
const areAlike = (rows: readonly Row[]): boolean => allSame(rows.map((row) => JSON.stringify(row.map(textOf))))

/** Whether the visits to the call differ in what they have at this place. */
export function changes(samples: Row): boolean {
  const byVisit = new Map<object, Sample[]>()
  for (const sample of samples) byVisit.get(rootOf(sample))?.push(sample) ?? byVisit.set(rootOf(sample), [sample])
  return !areAlike([...byVisit.values()])
}

/** The rows in one order, if that is all that they differ in. */
export function unshuffled(rows: readonly Row[]): Row[] | undefined {
  if (areAlike(rows)) return undefined
  const sorted = rows.map((row) => row.toSorted((left, right) => (textOf(left) < textOf(right) ? -1 : 1)))
  return areAlike(sorted) ? sorted : undefined
}
