import { below, type Place } from '../../values/print/paths.js'
import { bind, bindList, type Env, gather } from '../env.js'
import { within } from '../errors.js'
import { SEARCH_STEP } from '../limits.js'
import type { Run } from '../run.js'
import { type Choices, Search } from '../search.js'
import { Verdicts } from '../verdicts.js'
import { type Item, type Repeat, times } from './elements.js'
import { Memo } from './memo.js'
import type { CloseMove, ItemMove, LoopMove, Move, Program, StretchMove } from './program.js'
import { Stretch } from './stretch.js'
import { Counts, nextSpan, opened, type Span, type Thread, type Trail, thread } from './thread.js'

/** Hears where a search gets stuck, for the explanation. */
export interface Observer {
  /** The item was expected at this index and not found. If it is undefined, the end of the array was expected. */
  missed(item: Item | undefined, index: number, move: Move, env: Env): void
  /** The repeat got as far as this index with this many rounds. */
  counted(repeat: Repeat, rounds: number, index: number): void
}

/** A search may make this many moves for each pair of an item and a move. Any more count as backtracking. */
const LINEAR_ALLOWANCE = 3
/** A move beyond the allowance costs more than others, since it leaves a memo entry that is seldom used again. */
const SURPLUS_MOVE = 5 * SEARCH_STEP

/** Finds the ways that an array matches a program, in order: greedy repeats and first branches first. */
export class SequenceSearch implements Choices<Env> {
  /** What is left to try, latest last. */
  private readonly pending: (Thread | Choices<Thread>)[]
  private readonly memo: Memo
  private readonly verdicts = new Verdicts()
  private readonly stretches: Stretch[] = []
  private allowance: number
  private farthest = 0
  private farthestAtLastRetreat = -1
  private mark = 0

  constructor(
    private readonly program: Program,
    private readonly items: readonly unknown[],
    env: Env,
    private readonly run: Run,
    private readonly at?: Place,
    private readonly observer?: Observer,
  ) {
    const trail = { env, span: undefined }
    this.memo = new Memo(program, items.length, trail, run)
    this.allowance = LINEAR_ALLOWANCE * (items.length + 1) * program.size
    this.pending = [thread(program.start, 0, new Counts(), trail)]
  }

  /** A quick no: the length is out of range, or the single items that end the pattern do not end the array. */
  cannotMatch(): boolean {
    const { root, tail } = this.program
    const { length } = this.items
    if (length < root.least || length > root.most) return true
    for (let offset = 0; offset < tail.length; offset++) {
      if (!this.passes(tail[offset] as ItemMove, length - tail.length + offset)) return true
    }
    return false
  }

  next(): Env | undefined {
    for (let current = this.retreat(); current; current ??= this.retreat()) {
      const isSurplus = this.allowance-- < 0 && !this.memo.hasForgotten
      this.run.budget.spend(isSurplus ? SURPLUS_MOVE : SEARCH_STEP)
      if (isSurplus) this.run.budget.discard(this.run.budget.mark() - SURPLUS_MOVE)
      this.memo.follow(current.trail)
      if (current.index > this.farthest) this.farthest = current.index
      const { move }: Thread = current
      if (move.isJoin && !this.memo.isFirstVisit(current)) current = undefined
      else if (move.op === 'item') current = this.take(move, current)
      else if (move.op === 'stretch') current = this.stretch(move, current)
      else if (move.op === 'end' && current.index === this.items.length) return current.trail.env
      else current = this.steer(current)
    }
    return undefined
  }

  /** Takes up the latest choice that is left. A try that got no further than the ones before it may count as waste. */
  private retreat(): Thread | undefined {
    const { run, pending } = this
    const isRetracing = this.farthest === this.farthestAtLastRetreat
    if (isRetracing && this.memo.hasForgotten) run.budget.discard(this.mark)
    this.mark = run.budget.mark()
    this.farthestAtLastRetreat = this.farthest
    for (let top = pending.pop(); top; top = pending.pop()) {
      if ('move' in top) return top
      const resumed = top.next()
      if (!resumed) continue
      pending.push(top)
      return resumed
    }
    return undefined
  }

  private passes({ id, item }: ItemMove, index: number): boolean {
    const question = id * this.items.length + index
    try {
      return this.verdicts.get(question) ?? this.verdicts.set(question, item.node.test(this.items[index], this.run))
    } catch (error) {
      throw within(error, index)
    }
  }

  private take(move: ItemMove, { index, counts, trail }: Thread): Thread | undefined {
    const { item, next } = move
    if (index < this.items.length && this.program.isPlain(item)) {
      if (this.passes(move, index)) return thread(next, index + 1, counts, trail)
    } else if (index < this.items.length) {
      const ways = new Search(item.node, this.items[index], trail.env, this.run, this.at, index)
      const first = ways.next()
      if (first && item.uses.binds.length === 0) return thread(next, index + 1, counts, trail)
      const after = (env: Env | undefined): Thread | undefined =>
        env && thread(next, index + 1, counts, { env, span: trail.span })
      if (first) {
        this.pending.push({ next: () => after(ways.next()) })
        return after(first)
      }
    }
    this.observer?.missed(item, index, move, trail.env)
    return undefined
  }

  private stretch(move: StretchMove, entry: Thread): undefined {
    const { repeat, row, next } = move
    const { index: start, counts, trail } = entry
    const { observer, items, memo } = this
    const width = row.length
    const roundsWithin = (index: number): number => Math.floor((index - start) / width)
    // In `[P.repeat(p), a, b]` the repeat must leave exactly two items, so other counts are skipped. An explanation
    // tries them all, to see how far the repeat gets.
    const most = observer ? repeat.max : Math.min(repeat.max, roundsWithin(items.length - next.least))
    const fewest = observer ? repeat.min : Math.max(repeat.min, roundsWithin(items.length - next.most + width - 1))
    if (most < fewest) return

    this.stretches[move.id] ??= new Stretch(
      row,
      items,
      this.run,
      observer && ((offset, index) => observer.missed(row[offset], index, move, trail.env)),
    )
    let highest = (this.stretches[move.id] as Stretch).end(start, start + most * width)
    observer?.counted(repeat, roundsWithin(highest), highest)
    // Leaving after no rounds bypasses `claimExit`, which goes by index alone. In nested repeats it may also leave an
    // outer round empty, and that is not the same state as reaching this index by taking items.
    if (fewest === 0) this.pending.push(thread(next, start, counts, trail))
    this.pending.push({
      next() {
        memo.follow(trail)
        const exit = memo.claimExit(entry, highest, start + Math.max(fewest, 1) * width, width)
        if (exit === undefined) return undefined
        highest = exit - width
        return thread(next, exit, counts, trail)
      },
    })
  }

  /** The moves that take no item. */
  private steer(current: Thread): Thread | undefined {
    const { move, index, counts, trail } = current
    switch (move.op) {
      case 'fork':
        for (const branch of move.branches.toReversed()) this.pending.push(thread(branch, index, counts, trail))
        return undefined
      case 'open':
        return thread(move.next, index, counts, opened(trail, 'capture', index))
      case 'close':
        return thread(move.next, index, counts, this.close(move, trail, index))
      case 'enter':
        return thread(
          move.loop,
          index,
          counts.with(0),
          move.loop.isTracked ? opened(trail, 'between rounds', index) : trail,
        )
      case 'gather': {
        const { base, rounds, outer } = trail.span as Span
        return thread(move.next, index, counts, {
          env: gather(base, move.names, rounds, this.run, this.at),
          span: outer,
        })
      }
      case 'loop':
        return this.loop(move, current)
      case 'again': {
        if (!move.loop.isTracked) return thread(move.loop, index, counts, trail)
        const span = trail.span as Span
        if (span.role === 'extra round' && span.start === index) return undefined
        const rounds = { env: trail.env, previous: span.rounds }
        return thread(move.loop, index, counts, {
          env: span.base,
          span: nextSpan(span, 'between rounds', index, rounds),
        })
      }
      default:
        this.observer?.missed(undefined, index, move, trail.env)
        return undefined
    }
  }

  private close({ capture, isList }: CloseMove, { env, span }: Trail, end: number): Trail {
    const { start, outer } = span as Span
    const at = this.at && below(this.at, start)
    if (isList) return { env: bindList(env, capture.name, () => this.items.slice(start, end), at), span: outer }
    return { env: bind(env, capture.name, end > start ? this.items[start] : undefined, at), span: outer }
  }

  private loop(move: LoopMove, current: Thread): Thread | undefined {
    const { repeat, min, isTracked, body, next } = move
    const { index, counts, trail } = current
    const { count } = counts
    const outer = counts.outer as Counts
    const left = this.items.length - index
    if (!this.memo.isBestVisit(current, count >= min)) return undefined
    if (this.observer) this.observer.counted(repeat, count, index)
    else if (left < times(Math.max(0, min - count), repeat.body.least) + next.least) return undefined
    else if (left > times(repeat.max - count, repeat.body.most) + next.most) return undefined

    const span = isTracked ? trail.span : undefined
    if (count >= min) {
      this.pending.push(thread(next, index, outer, trail))
    }
    if (count >= repeat.max) return undefined
    // With `{ min: 2 }` and no maximum in reach, round 3 has the same future as round 2, so the count stops at the
    // minimum and the memo sees one state. If a round can be empty, the count stops one higher: otherwise the first
    // extra round would look like a second visit to the last required one.
    const ceiling = repeat.body.least === 0 ? min + 1 : min
    const begun = repeat.max - min > this.items.length ? Math.min(count + 1, ceiling) : count + 1
    const role = count < min ? 'required round' : 'extra round'
    return thread(
      body,
      index,
      outer.with(begun),
      span ? { env: trail.env, span: nextSpan(span, role, index, span.rounds) } : trail,
    )
  }
}
