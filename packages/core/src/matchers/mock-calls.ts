// Finds the call of a mock that a pattern is judged against.
import { decide } from '../engine/decide.js'
import { EMPTY, type Env } from '../engine/env.js'
import { errorAbout, PatternError, within } from '../engine/errors.js'
import { type Closeness, closenessOf, compareCloseness } from '../engine/explain/closeness.js'
import { explainFailure } from '../engine/explain/explain.js'
import type { Failure } from '../engine/failure.js'
import { type Explaining, Node } from '../engine/node.js'
import type { Run } from '../engine/run.js'
import { accepts } from '../engine/search.js'
import { compile } from '../patterns/compile.js'
import { ArrayNode } from '../patterns/plain/array.js'
import { formOf } from '../patterns/protocol.js'
import { mismatchesOf } from '../report/raw-mismatches.js'
import { type Fields, isArray } from '../values/inspect/predicates.js'
import { preview } from '../values/print/describe.js'
import { below, type Place, ROOT } from '../values/print/paths.js'
import { type MatcherContext, prepare } from './matcher-context.js'

/** For each matcher of mocks, how many of its arguments come before those that form the array pattern. */
export const FIRST_PATTERN = {
  toHaveBeenCalledWithPattern: 0,
  toHaveBeenLastCalledWithPattern: 0,
  toHaveBeenNthCalledWithPattern: 1,
} as const

export type MockMatcherName = keyof typeof FIRST_PATTERN

type Calls = readonly (readonly unknown[])[]

function callsOf(name: MockMatcherName, received: unknown): Calls {
  const isMock = typeof received === 'function' && '_isMockFunction' in received && received._isMockFunction === true
  const calls = isMock && ((received as unknown as Fields).mock as Fields | undefined)?.calls
  if (isArray(calls)) return calls
  const cure = "Pass the function that the runner's fn() or spyOn() made, without calling it."
  throw errorAbout(received, () => `${name} needs a mock or a spy, not ${preview(received, 60)}. ${cure}`)
}

/** The indexes in `calls` that the matcher looks at. There are none if the call that it asks for was not made. */
function candidatesOf(name: MockMatcherName, calls: Calls, [nth]: readonly unknown[]): number[] {
  const all = [...calls.keys()]
  if (name === 'toHaveBeenCalledWithPattern') return all
  if (name === 'toHaveBeenLastCalledWithPattern') return all.slice(-1)
  if (typeof nth === 'number' && Number.isInteger(nth) && nth > 0) return all.slice(nth - 1, nth)
  const cure = `Count from 1, as in ${name}(1, pattern).`
  throw new PatternError(`${name} needs the number of a call first, not ${preview(nth, 60)}. ${cure}`)
}

/** Matches one of the calls, so that paths are those in `mock.calls`. Each call has captures of its own. */
class OneCall extends Node {
  constructor(
    private readonly inner: Node,
    private readonly index: number,
  ) {
    super(inner.pattern)
  }

  test(calls: unknown, run: Run): boolean {
    try {
      run.budget.allowItem()
      return accepts(this.inner, (calls as Calls)[this.index], EMPTY, run)
    } catch (error) {
      throw within(error, this.index)
    }
  }

  *explain(calls: unknown, env: Env, _run: Run, at: Place): Explaining {
    return yield { node: this.inner, value: (calls as Calls)[this.index], env, at: below(at, this.index) }
  }
}

export interface NearestCall {
  readonly index: number
  readonly failure: Failure
  readonly closeness: Closeness
}

/** An argument that is missing, or of another kind, is further off than one with several wrong fields. */
function weightOf(failure: Failure): number {
  const { first, total } = mismatchesOf(failure, undefined)
  return first.reduce((sum, { problem: { kind }, place }) => {
    const isWholeArgument = place.parent === ROOT && (kind === 'missing-item' || kind === 'type')
    return sum + (isWholeArgument ? 100 : kind === 'missing-key' ? 1 : 0)
  }, total)
}

/** One assertion's search through the calls of a mock. */
export class CallSearch {
  readonly calls: Calls
  readonly patterns: readonly unknown[]
  readonly node: Node
  readonly run: Run
  private readonly candidates: readonly number[]

  constructor(name: MockMatcherName, context: MatcherContext, received: unknown, args: readonly unknown[]) {
    // A callback in the pattern may call the mock again.
    this.calls = [...callsOf(name, received)]
    this.candidates = candidatesOf(name, this.calls, args)
    this.patterns = args.slice(FIRST_PATTERN[name])
    const { node, run } = prepare(this.patterns, context)
    this.node = node
    this.run = run
  }

  /** The index of the first call that matches. */
  matching(): number | undefined {
    return this.candidates.find((index) => decide(new OneCall(this.node, index), this.calls, this.run))
  }

  /** When no call matches: the one that comes closest, if there are any. */
  nearest(): NearestCall | undefined {
    const { node, calls, run } = this
    const fixed = this.fixedArguments()
    let best: NearestCall | undefined
    for (const index of this.candidates) {
      const failure = explainFailure(new OneCall(node, index), calls, run)
      const closeness = { ...closenessOf(fixed, calls[index], failure, run), mismatches: weightOf(failure) }
      if (!best || compareCloseness(closeness, best.closeness) < 0) best = { index, failure, closeness }
    }
    return best
  }

  /** The patterns before any run such as `P.rest`. Their literals say most about which call was meant. */
  private fixedArguments(): Node {
    const { node, patterns } = this
    if (node instanceof ArrayNode) return node
    const end = patterns.findIndex((pattern) => formOf(pattern)?.element)
    return compile(patterns.slice(0, Math.max(0, end)))
  }
}
