import type { Env } from '../env.js'
import type { Item, Repeat } from '../sequence/elements.js'
import type { Move } from '../sequence/program.js'
import type { Observer } from '../sequence/search.js'

/** An item that the search expected and did not find. If `item` is undefined, it expected the end of the array. */
export interface Expectation {
  readonly item: Item | undefined
  readonly move: Move
  /** The captures with which it was first wanted at each index. */
  readonly misses: Map<number, Env>
}

/** How far a failed search got. */
export class Progress implements Observer {
  farthest = 0
  private readonly wants = new Map<Item | undefined, Expectation>()
  private readonly rounds = new Map<Repeat, { rounds: number; index: number }>()

  missed(item: Item | undefined, index: number, move: Move, env: Env): void {
    this.farthest = Math.max(this.farthest, index)
    const want = this.wants.get(item) ?? { item, move, misses: new Map() }
    this.wants.set(item, want)
    if (!want.misses.has(index)) want.misses.set(index, env)
  }

  counted(repeat: Repeat, rounds: number, index: number): void {
    const best = this.rounds.get(repeat)
    if (!best || index > best.index || (index === best.index && rounds > best.rounds))
      this.rounds.set(repeat, { rounds, index })
  }

  /** In the order of the pattern, with the end of the array last. */
  get wanted(): Expectation[] {
    return [...this.wants.values()].sort((left, right) => right.move.id - left.move.id)
  }

  /** The most rounds that each repeat had at the farthest index it reached. */
  get repeats(): ReadonlyMap<Repeat, { readonly rounds: number; readonly index: number }> {
    return this.rounds
  }
}
