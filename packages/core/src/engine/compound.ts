import type { Doubt } from '../values/inspect/doubt.js'
import type { Place } from '../values/print/paths.js'
import type { Sought } from '../values/slips/slip.js'
import { bindUnknown, type Env } from './env.js'
import { within } from './errors.js'
import { explainParts } from './explain/explain.js'
import { type Failure, type Frame, outline, type Problem, unknownBecause } from './failure.js'
import { type Explaining, Node, type Part, type Uses, uses, type Ways } from './node.js'
import type { Run } from './run.js'
import { everyPart } from './search.js'

/** A pattern that splits a value into parts, each with a sub-pattern, and matches if all of those do. */
export abstract class Compound extends Node {
  /** `uses` has the captures of all its sub-patterns. It is required, since without it they would be lost. */
  constructor(pattern: unknown, uses: Uses) {
    super(pattern, uses)
  }

  /** Each must say this, or a negation of it would pass on a value such as JSON in a string. */
  abstract override looksFor(value: unknown): Sought | undefined

  /** The parts in written order, or what is wrong with the value as a whole. */
  abstract split(value: unknown, run: Run): readonly Part[] | Problem

  /** How it is written around its parts in a report. `callFrame` gives that for `P.name(…)`. */
  abstract frame(value: unknown): Frame

  test(value: unknown, run: Run): boolean {
    const parts = this.split(value, run)
    if ('kind' in parts) return this.verdictOnWrongKind(value, run)
    run.budget.spend(parts.length)
    let index = 0
    try {
      while (index < parts.length && (parts[index] as Part).node.test((parts[index] as Part).value, run)) index++
    } catch (error) {
      throw within(error, parts[index]?.step)
    }
    return index === parts.length
  }

  override ways(value: unknown, env: Env, run: Run, at: Place | undefined): Ways {
    const parts = this.split(value, run)
    return 'kind' in parts ? super.ways(value, env, run, at) : everyPart(parts, env, run, at)
  }

  *explain(value: unknown, env: Env, run: Run, at: Place): Explaining {
    const parts = this.split(value, run)
    return 'kind' in parts ? parts : outline(this.frame(value), yield* explainParts(parts, env, run, at))
  }

  override matchedParts(value: unknown, _env: Env, run: Run): readonly Part[] {
    const parts = this.split(value, run)
    return 'kind' in parts ? [] : parts
  }
}

/** A part that is already known to fail, such as a missing key, or that cannot be told to pass. */
export class Failed extends Node {
  constructor(
    private readonly failure: Failure,
    /** The sub-pattern that it replaces. Its captures are bound as unknown. */
    private readonly original?: Node,
    private readonly doubt?: Doubt,
    private readonly passesIfMissing = false,
  ) {
    super(original?.pattern, uses(original?.uses.binds ?? [], []))
  }

  test(_value: unknown, run: Run): boolean {
    const { doubt, original } = this
    if (doubt?.hidden && original?.uses.reads.length === 0 && !original.test(doubt.hidden.value, run)) return false
    return !!doubt && run.doubts.raise(doubt, this.passesIfMissing)
  }

  override *ways(value: unknown, env: Env, run: Run): Ways {
    if (this.test(value, run)) yield bindUnknown(env, this.uses.binds)
  }

  explain(): Failure {
    return this.doubt ? { ...this.failure, ...unknownBecause(this.doubt) } : this.failure
  }
}

/** A part whose value could not be read. The error counts only if the match gets that far. */
export class Unreadable extends Node {
  constructor(
    pattern: unknown,
    private readonly error: unknown,
  ) {
    super(pattern)
  }

  test(): never {
    throw this.error
  }

  explain(): never {
    throw this.error
  }
}
