// Pairs patterns with items, one to one, in any order.
import type { Place } from '../../values/print/paths.js'
import { Retries } from '../budget.js'
import type { Env } from '../env.js'
import { within } from '../errors.js'
import { LITERAL_DEPTH } from '../literals.js'
import { type Node, usesOf, type Ways } from '../node.js'
import type { Run } from '../run.js'
import { accepts, type Choices, chain, Search } from '../search.js'
import { Assignment, FEW_PAIRS, type Relation } from './assignment.js'
import { LiteralIndex } from './literal-index.js'

/** How often patterns with no captures are moved to other items before `pairingWays` stops trying their orders. */
const MAX_IDLE_RETRIES = 200

/** Which pattern fits which item, leaving aside what the patterns capture for each other. */
export class Pairs implements Relation {
  readonly patterns: number
  readonly items: number
  readonly index: LiteralIndex
  private readonly lists: (readonly number[] | undefined)[] = []
  private readonly siblingNames: readonly string[]

  constructor(
    readonly nodes: readonly Node[],
    readonly values: readonly unknown[],
    private readonly env: Env,
    private readonly run: Run,
    index = new LiteralIndex(values),
  ) {
    this.patterns = nodes.length
    this.items = values.length
    this.index = index
    this.siblingNames = usesOf(nodes).binds
  }

  candidates(pattern: number): readonly number[] {
    this.lists[pattern] ??= this.candidatesGiven(pattern, this.env)
    return this.lists[pattern]
  }

  candidatesGiven(pattern: number, env: Env): readonly number[] {
    const node = this.nodes[pattern] as Node
    // A pattern such as `{ userId: P.ref('id') }` is looked up again for each captured id, so even one repays an index.
    const isWorthIndexing = (this.patterns >= 3 || node.uses.reads.length > 0) && this.patterns * this.items > FEW_PAIRS
    return isWorthIndexing ? this.index.candidates(node.literals(this.run, LITERAL_DEPTH, env)) : this.index.all
  }

  /** Whether the pattern reads a sibling's capture, as the second does in `P.includes(P.capture('x'), P.ref('x'))`. */
  isDependent({ uses }: Node): boolean {
    return uses.reads.some((name) => this.siblingNames.includes(name) && !uses.binds.includes(name))
  }

  fits(pattern: number, item: number): boolean {
    const node = this.nodes[pattern] as Node
    const { run } = this
    try {
      if (node.uses.reads.length === 0) return node.test(this.values[item], run)
      if (this.isDependent(node)) return true
      const mark = run.budget.mark()
      const isMatch = accepts(node, this.values[item], this.env, run)
      // A pattern that captures is matched once here and again for its captures. Nested pairings would double the work
      // at each level, so this first match counts as waste.
      if (isMatch && node.uses.binds.length > 0) run.budget.discard(mark)
      return isMatch
    } catch (error) {
      throw within(error, item)
    }
  }
}

/** A partner for every pattern, if there is such a matching. */
export function pairAll(pairs: Relation, run: Run): Assignment | undefined {
  const assignment = new Assignment(pairs, run)
  for (let pattern = 0; pattern < pairs.patterns; pattern++) if (!assignment.add(pattern)) return undefined
  return assignment
}

/** The ways to pair, with each pattern in turn taking the earliest item that leaves the others a partner. */
export function* pairingWays(pairs: Pairs, env: Env, run: Run, at: Place | undefined): Ways {
  const assignment = pairAll(pairs, run)
  if (!assignment) return
  const { nodes, values } = pairs
  const isActive = nodes.map((node) => node.uses.binds.length > 0 || pairs.isDependent(node))
  let idleRetries = 0

  function* place(pattern: number, before: Env, isHalted: () => boolean): Generator<Env, undefined> {
    const retries = new Retries(run.budget)
    const isDependent = pairs.isDependent(nodes[pattern] as Node)
    for (const item of isDependent ? pairs.candidatesGiven(pattern, before) : pairs.candidates(pattern)) {
      if (isHalted()) break
      if (!assignment?.pin(pattern, item)) continue
      if (isActive[pattern]) {
        const ways = new Search(nodes[pattern] as Node, values[item], before, run, at, item)
        for (let way = ways.next(); way; way = ways.next()) yield way
      } else {
        yield before
        idleRetries++
      }
      assignment.unpin(item)
      retries.note()
    }
  }

  const search = (order: readonly number[], isHalted: () => boolean): Ways =>
    chain(env, order.length, (position, before): Choices<Env> => {
      const ways = place(order[position] as number, before, isHalted)
      return { next: () => ways.next().value }
    })

  // In `P.includes(Number, P.capture('x'))`, the item that `Number` takes decides what is left for `x`. So patterns
  // with no captures are moved too. Their orders can be very many, so past a limit the search starts again, and moves
  // only the patterns that make or read captures.
  const inOrder = [...nodes.keys()].slice(0, isActive.lastIndexOf(true) + 1)
  const isTakingTooLong = (): boolean => idleRetries > MAX_IDLE_RETRIES
  yield* search(inOrder, isTakingTooLong)
  if (isTakingTooLong())
    yield* search(
      inOrder.filter((pattern) => isActive[pattern]),
      () => false,
    )
}
