import { solve } from '../engine/decide.js'
import { capturesOf } from '../engine/env.js'
import { blameCaller, PatternError } from '../engine/errors.js'
import { closenessOf, closest } from '../engine/explain/closeness.js'
import { explainFailure } from '../engine/explain/explain.js'
import type { Node } from '../engine/node.js'
import { Run } from '../engine/run.js'
import { compile } from '../patterns/compile.js'
import { explanationOf } from '../report/report.js'
import type { CapturesFrom } from '../types/captures-from.js'
import type { Uncovered } from '../types/coverage.js'
import type { Unchecked } from '../types/matcher.js'
import type { Narrowed } from '../types/narrow.js'
import { preview } from '../values/print/describe.js'
import { PatternMismatchError } from './check.js'

/**
 * The cases so far. Nothing is matched until `otherwise`, `orThrow` or `exhaustive` ends them.
 * @example
 * const cases: Cases<number, string> = match(1).case(1, () => 'one')
 */
export interface Cases<Value, Result, Patterns extends readonly unknown[] = []> {
  /**
   * Adds a case. The first whose pattern matches gives the result.
   * @example
   * match({ id: 7 }).case({ id: P.capture('id') }, ({ id }) => id).orThrow() // 7
   */
  case<const P, Next>(
    pattern: P,
    handler: (captures: CapturesFrom<Value, P>, value: Narrowed<Value, P>) => Next,
  ): Cases<Value, Result | Next, [...Patterns, P]>
  /**
   * The result of the first case that matches, or else of this handler.
   * @example
   * match(404).case(200, () => 'ok').otherwise((status) => `error ${status}`) // 'error 404'
   */
  otherwise<Next>(handler: (value: Value) => Next): Result | Next
  /**
   * The result of the first case that matches. If none does, it throws the report of the closest.
   * @example
   * match(200).case(P.between(200, 299), () => 'ok').orThrow() // 'ok'
   */
  orThrow(): Result
  /**
   * As `orThrow`, but it compiles only if the cases cover the value's type.
   * @example
   * const label = (on: boolean) => match(on).case(true, () => 'on').case(false, () => 'off').exhaustive()
   */
  // It takes its types from `this`, so that one list of cases can still be assigned to another.
  exhaustive<Subject, Tried extends readonly unknown[]>(
    this: [Uncovered<Subject, Tried>] extends [never]
      ? Cases<Subject, Unchecked, Tried>
      : NoCaseFor<Uncovered<Subject, Tried>>,
  ): Result
}

/** Names the values that are left in the compiler's error. */
interface NoCaseFor<Value> {
  readonly missing: Value
}

/**
 * Chooses a handler by the first pattern that the value matches.
 * @example
 * const area = match({ kind: 'square', side: 3 })
 *   .case({ kind: 'square', side: P.capture('side', Number) }, ({ side }) => side * side)
 *   .otherwise(() => 0)
 */
export function match<Value>(value: Value): Cases<Value, never> {
  return new CaseList(value, []) as unknown as Cases<Value, never>
}

type Handler = (...args: never[]) => unknown

interface Case {
  readonly node: Node
  readonly handler: Handler
}

function requireHandler(handler: unknown, usage: string): void {
  if (typeof handler !== 'function')
    throw new PatternError(`match needs a function as a handler, not ${preview(handler, 40)}. Write ${usage}.`)
}

class CaseList {
  constructor(
    private readonly value: unknown,
    private readonly cases: readonly Case[],
  ) {}

  case(pattern: unknown, handler: Handler): CaseList {
    try {
      requireHandler(handler, '.case(pattern, (captures, value) => …)')
      return new CaseList(this.value, [...this.cases, { node: compile(pattern), handler }])
    } catch (error) {
      throw blameCaller(error, this.case)
    }
  }

  otherwise(handler: Handler): unknown {
    requireHandler(handler, '.otherwise((value) => …)')
    return this.dispatch(() => handler(this.value as never))
  }

  orThrow(): unknown {
    return this.dispatchOrThrow(this.orThrow)
  }

  exhaustive(): unknown {
    return this.dispatchOrThrow(this.exhaustive)
  }

  private dispatchOrThrow(called: () => unknown): unknown {
    return this.dispatch((run) => {
      throw blameCaller(this.noCaseMatches(run), called)
    })
  }

  /** The cases share one run, so an iterable is read once for all of them. */
  private dispatch(fallback: (run: Run) => unknown): unknown {
    const { value } = this
    const run = new Run()
    for (const { node, handler } of this.cases) {
      run.budget.reset()
      const env = solve(node, value, run)
      if (env) return handler(capturesOf(env, run) as never, value as never)
    }
    return fallback(run)
  }

  private noCaseMatches(run: Run): Error {
    const { value, cases } = this
    const failed = cases.map(({ node }, index) => {
      const failure = explainFailure(node, value, run)
      return { index, failure, closeness: closenessOf(node, value, failure, run) }
    })
    const best = closest(failed)
    if (!best) return new PatternError('match has no cases. Write match(value).case(pattern, handler).orThrow().')
    const { mismatches, omitted, report } = explanationOf(best.failure, value)
    return new PatternMismatchError(
      `${report()}\n\nNo case matches. This is the closest: case ${best.index + 1} of ${cases.length}.`,
      mismatches,
      omitted,
    )
  }
}
