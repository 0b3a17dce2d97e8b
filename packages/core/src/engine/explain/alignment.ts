// Lines up the items of an array with those of its pattern, so that one insertion is not blamed on all after it.
import { diffArrays } from 'diff/lib/diff/array.js'

/** One position in the alignment: a pattern with its item, a pattern whose item is missing, or a surplus item. */
export interface Column {
  readonly pattern?: number
  readonly item?: number
}

/** Patterns and items that lie between the same two matches. */
export interface Gap {
  readonly patterns: readonly number[]
  readonly items: readonly number[]
  /** The index of the first item at or after the gap. */
  readonly start: number
}

export type Segment = Gap | Required<Column>

const MAX_EDITS = 200

function range(start: number, end: number): number[] {
  return Array.from({ length: end - start }, (_, offset) => start + offset)
}

/** The matching pairs and the gaps between them, in order, with as few edits as can be found quickly. */
export function align(patterns: number, items: number, fits: (pattern: number, item: number) => boolean): Segment[] {
  const shorter = Math.min(patterns, items)
  let head = 0
  while (head < shorter && fits(head, head)) head++
  let tail = 0
  while (head + tail < shorter && fits(patterns - 1 - tail, items - 1 - tail)) tail++

  const middle: Gap = { patterns: range(head, patterns - tail), items: range(head, items - tail), start: head }
  const inPlace = alignInPlace(middle, fits)
  const shifted = editsOf(inPlace) > 1 ? alignByDiff(middle, fits) : undefined
  return [
    ...range(0, head).map((index) => ({ pattern: index, item: index })),
    ...(shifted && editsOf(shifted) < editsOf(inPlace) ? shifted : inPlace),
    ...range(0, tail).map((offset) => ({ pattern: patterns - tail + offset, item: items - tail + offset })),
  ]
}

function editsOf(segments: readonly Segment[]): number {
  return segments.reduce((sum, gap) => sum + ('start' in gap ? Math.max(gap.patterns.length, gap.items.length) : 0), 0)
}

/** Builds segments from left to right. */
class Segments {
  readonly all: Segment[] = []
  private gap: { patterns: number[]; items: number[]; start: number } | undefined = undefined

  constructor(private nextItem: number) {}

  add(pattern: number | undefined, item: number | undefined, isMatch: boolean): void {
    if (isMatch) {
      this.all.push({ pattern: pattern as number, item: item as number })
      this.gap = undefined
    } else {
      if (!this.gap) {
        this.gap = { patterns: [], items: [], start: this.nextItem }
        this.all.push(this.gap)
      }
      if (pattern !== undefined) this.gap.patterns.push(pattern)
      if (item !== undefined) this.gap.items.push(item)
    }
    if (item !== undefined) this.nextItem = item + 1
  }
}

function alignInPlace({ patterns, items, start }: Gap, fits: (pattern: number, item: number) => boolean): Segment[] {
  const segments = new Segments(start)
  for (let offset = 0; offset < Math.max(patterns.length, items.length); offset++) {
    const [pattern, item] = [patterns[offset], items[offset]]
    segments.add(pattern, item, pattern !== undefined && item !== undefined && fits(pattern, item))
  }
  return segments.all
}

function alignByDiff(
  { patterns, items, start }: Gap,
  fits: (pattern: number, item: number) => boolean,
): Segment[] | undefined {
  const changes = diffArrays([...patterns], [...items], { comparator: fits, maxEditLength: MAX_EDITS })
  if (!changes) return undefined
  const segments = new Segments(start)
  let [pattern, item] = [start, start]
  for (const { added, removed, count } of changes) {
    for (let done = 0; done < count; done++)
      segments.add(added ? undefined : pattern++, removed ? undefined : item++, !added && !removed)
  }
  return segments.all
}

/** Pairs the patterns and items of a gap in order, at the least cost. The surplus of the longer side stands alone. */
export function pairWithin({ patterns, items }: Gap, cost?: (pattern: number, item: number) => number): Column[] {
  const isItemsLonger = items.length >= patterns.length
  const [short, long] = isItemsLonger ? [patterns, items] : [items, patterns]
  const column = (fromShort: number | undefined, fromLong: number): Column =>
    isItemsLonger ? { pattern: fromShort, item: fromLong } : { pattern: fromLong, item: fromShort }
  if (!cost) return long.map((index, offset) => column(short[offset], index))

  // After each entry of the long side, best[n] is the cheapest pairing that has left n of its entries alone.
  const surplus = long.length - short.length
  let best: Pairing[] = [{ total: 0 }]
  for (const [offset, index] of long.entries()) {
    const previous = best
    best = []
    for (let alone = Math.max(0, offset + 1 - short.length); alone <= Math.min(surplus, offset + 1); alone++) {
      const [skipping, pairing] = [previous[alone - 1], previous[alone]]
      const paired = column(short[offset - alone], index)
      const total = pairing
        ? pairing.total + cost(paired.pattern as number, paired.item as number)
        : Number.POSITIVE_INFINITY
      best[alone] =
        skipping && skipping.total <= total
          ? { total: skipping.total, last: column(undefined, index), before: skipping }
          : { total, last: paired, before: pairing }
    }
  }
  const columns: Column[] = []
  for (let at = best[surplus]; at?.last; at = at.before) columns.push(at.last)
  return columns.reverse()
}

/** Columns, linked from the last, with their cost. */
interface Pairing {
  readonly total: number
  readonly last?: Column
  readonly before?: Pairing | undefined
}
