// Backtracking over the ways a pattern can bind its captures. No function here recurses for each item.
import { below, type Place, type Step } from '../values/print/paths.js'
import { Retries } from './budget.js'
import { type Env, gather, type Rounds } from './env.js'
import { within } from './errors.js'
import { SEARCH_STEP } from './limits.js'
import type { Node, Part, Ways } from './node.js'
import type { Run } from './run.js'

/** Gives one state after another, then `undefined`. */
export interface Choices<State> {
  next(): State | undefined
}

/**
 * Steps through the ways in which one node matches. If no `P.ref` or guard read the captures of the last way, what
 * failed after it will fail after any other, so there is no next.
 */
export class Search implements Choices<Env> {
  private ways: Ways | undefined = undefined
  private retries: Retries | undefined = undefined
  private readsAtLastWay = -1

  constructor(
    private readonly node: Node,
    private readonly value: unknown,
    private readonly env: Env,
    private readonly run: Run,
    private readonly at?: Place,
    private readonly step?: Step,
  ) {}

  next(): Env | undefined {
    const { node, run } = this
    const ambient = run.env
    run.budget.spend(SEARCH_STEP)
    try {
      if (this.readsAtLastWay >= 0) {
        if (!run.reads.includeAny(node.uses.binds, this.readsAtLastWay)) return undefined
        this.retries ??= new Retries(run.budget)
        this.retries.note()
      } else if (node.uses.binds.length > 0) {
        this.ways = node.ways(this.value, this.env, run, this.at && below(this.at, this.step))
      }
      run.env = this.env
      const way = this.ways ? this.ways.next().value : node.test(this.value, run) && this.env
      if (!way) this.retries?.note()
      this.readsAtLastWay = run.reads.count
      return way || undefined
    } catch (error) {
      throw within(error, this.step)
    } finally {
      run.env = ambient
    }
  }
}

export function firstWay(node: Node, value: unknown, env: Env, run: Run, at?: Place): Env | undefined {
  return new Search(node, value, env, run, at).next()
}

/** The verdict, by the quickest means that the node allows. */
export function accepts(node: Node, value: unknown, env: Env, run: Run): boolean {
  return node.uses.reads.length === 0 ? node.test(value, run) : new Search(node, value, env, run).next() !== undefined
}

/** Makes `length` choices in a row, depth first, and yields each final state. It is nested loops, of any depth. */
export function* chain<State>(
  start: State,
  length: number,
  choose: (index: number, state: State) => Choices<State>,
): Generator<State, void, undefined> {
  if (length === 0) return yield start
  const open = [choose(0, start)]
  for (let top = open[0]; top; top = open[open.length - 1]) {
    const state = top.next()
    if (state === undefined) open.pop()
    else if (open.length === length) yield state
    else open.push(choose(open.length, state))
  }
}

/** The ways in which all parts match, each seeing the captures of those before it. */
export function everyPart(parts: readonly Part[], env: Env, run: Run, at: Place | undefined): Ways {
  return chain(env, parts.length, (index, before) => {
    const { node, value, step } = parts[index] as Part
    return new Search(node, value, before, run, at, step)
  })
}

/** The members of a collection, each to be matched on its own. */
export interface Members {
  readonly length: number
  at(index: number): Part
}

/** The ways in which all members match, with their captures gathered into lists. */
export function* everyMember(
  members: Members,
  names: readonly string[],
  env: Env,
  run: Run,
  at: Place | undefined,
): Ways {
  const search = (index: number): Search => {
    const { node, value, step } = members.at(index)
    return new Search(node, value, env, run, at, step)
  }
  // Members cannot see each other's captures, so if one fails, no other choice in an earlier one can help. So only the
  // first way of each is found here, and no search is kept open, which keeps a long list cheap.
  let firsts: Rounds | undefined
  for (let index = 0; index < members.length; index++) {
    const way = search(index).next()
    if (!way) return
    if (way !== env) firsts = { env: way, previous: firsts }
    run.budget.allowItem()
  }
  yield gather(env, names, firsts, run, at)

  // A later `P.ref` or guard has rejected those lists. Try every combination but the first, which was just given.
  const all = chain<{ readonly rounds?: Rounds }>({}, members.length, (index, { rounds: previous }) => {
    const ways = search(index)
    return {
      next() {
        const way = ways.next()
        return way && { rounds: { env: way, previous } }
      },
    }
  })
  all.next()
  run.reads.note(names)
  for (const { rounds } of all) yield gather(env, names, rounds, run, at)
}
