import type { Run } from '../run.js'
import { Verdicts } from '../verdicts.js'

export const UNPAIRED = -1

export interface Relation {
  readonly patterns: number
  readonly items: number
  /** The items that the pattern might fit, in order. Equal lists should be the same array, since it keys a `Cursor`. */
  candidates(pattern: number): readonly number[]
  fits(pattern: number, item: number): boolean
}

/**
 * Where to resume in a list of candidates, past the items that are taken or visited. Without it, each of 1,000 equal
 * patterns would scan the items that the others took.
 */
interface Cursor {
  free: number
  unvisited: number
  version: number
}

/**
 * Gives as many patterns as possible an item of their own: bipartite matching, by augmenting paths. With `[String,
 * 'ok']` against `['ok', 'no']`, `String` first takes `'ok'`, and is moved to `'no'` to make room.
 */
export class Assignment {
  readonly itemOf: number[]
  /** The pattern that has each item. It is a Map, so that a few patterns against a long list cost little. */
  private readonly owners = new Map<number, number>()
  private readonly verdicts = new Verdicts()
  private readonly pinned = new Set<number>()
  private cursors = new Map<readonly number[], Cursor>()
  /**
   * Each item that `augment` has visited, with the pattern that wants it. If `augment` fails, they are kept as dead
   * ends for the next call.
   */
  private wantedBy = new Map<number, number>()
  private version = 0

  constructor(
    private readonly relation: Relation,
    private readonly run: Run,
  ) {
    this.itemOf = new Array<number>(relation.patterns).fill(UNPAIRED)
  }

  patternOf(item: number): number {
    return this.owners.get(item) ?? UNPAIRED
  }

  fits(pattern: number, item: number): boolean {
    this.run.budget.spend(3)
    const question = pattern * this.relation.items + item
    return this.verdicts.get(question) ?? this.verdicts.set(question, this.relation.fits(pattern, item))
  }

  /** Finds the pattern a partner, moving others to new partners if it must. */
  add(pattern: number): boolean {
    const free = this.freeItemFor(pattern)
    if (free === UNPAIRED) return this.augment(pattern)
    this.pair(pattern, free)
    return true
  }

  /**
   * Moves a pattern to this item and holds it there. Fails, changing nothing, if that would leave another pattern with
   * no item.
   */
  pin(pattern: number, item: number): boolean {
    if (this.pinned.has(item) || !this.fits(pattern, item)) return false
    this.pinned.add(item)
    const former = this.itemOf[pattern] as number
    if (former === item) return true
    const displaced = this.patternOf(item)
    this.owners.delete(former)
    this.pair(pattern, item)
    if (displaced === UNPAIRED) return true
    this.cursors = new Map()
    this.forgetSearch()
    if (this.add(displaced)) return true
    this.pair(pattern, former)
    this.pair(displaced, item)
    this.pinned.delete(item)
    return false
  }

  unpin(item: number): void {
    this.pinned.delete(item)
  }

  private pair(pattern: number, item: number): void {
    this.itemOf[pattern] = item
    this.owners.set(item, pattern)
  }

  private cursorOf(candidates: readonly number[]): Cursor {
    let cursor = this.cursors.get(candidates)
    if (!cursor) {
      cursor = { free: 0, unvisited: 0, version: this.version }
      if (candidates.length > 1) this.cursors.set(candidates, cursor)
    }
    return cursor
  }

  private freeItemFor(pattern: number): number {
    const candidates = this.relation.candidates(pattern)
    const cursor = this.cursorOf(candidates)
    for (let position = cursor.free; position < candidates.length; position++) {
      const item = candidates[position] as number
      this.run.budget.spend(1)
      if (this.patternOf(item) === UNPAIRED) {
        if (this.fits(pattern, item)) return item
      } else if (position === cursor.free) cursor.free++
    }
    return UNPAIRED
  }

  private augment(start: number): boolean {
    const queue = [start]
    for (const pattern of queue) {
      const candidates = this.relation.candidates(pattern)
      const cursor = this.cursorOf(candidates)
      if (cursor.version !== this.version) Object.assign(cursor, { unvisited: 0, version: this.version })
      for (let position = cursor.unvisited; position < candidates.length; position++) {
        const item = candidates[position] as number
        const owner = this.patternOf(item)
        this.run.budget.spend(1)
        if (this.wantedBy.has(item)) {
          if (position === cursor.unvisited) cursor.unvisited++
        } else if (owner !== UNPAIRED && !this.pinned.has(item) && this.fits(pattern, item)) {
          this.wantedBy.set(item, pattern)
          const free = this.freeItemFor(owner)
          if (free !== UNPAIRED) return this.shift(start, owner, free)
          queue.push(owner)
        }
      }
    }
    return false
  }

  /** Gives `last` the free item, and hands each vacated item to the pattern that wants it. */
  private shift(start: number, last: number, free: number): true {
    let [pattern, item] = [last, free]
    while (pattern !== start) {
      const vacated = this.itemOf[pattern] as number
      this.pair(pattern, item)
      ;[pattern, item] = [this.wantedBy.get(vacated) as number, vacated]
    }
    this.pair(start, item)
    this.forgetSearch()
    return true
  }

  private forgetSearch(): void {
    this.wantedBy = new Map()
    this.version++
  }
}

/** Below this many pairs, trying them all is quicker than building an index. */
export const FEW_PAIRS = 64
