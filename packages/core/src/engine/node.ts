import type { Place, Step } from '../values/print/paths.js'
import type { Sought } from '../values/slips/slip.js'
import { slipsOf } from '../values/slips/table.js'
import { bindUnknown, type Env } from './env.js'
import type { Failure, Literal, Slot } from './failure.js'
import type { Run } from './run.js'

/** The capture names that a pattern makes and reads. */
export interface Uses {
  /** Names that it can bind for what follows. */
  readonly binds: readonly string[]
  /** Names that its verdict can depend on. */
  readonly reads: readonly string[]
}

export const NO_USES: Uses = { binds: [], reads: [] }

export function uses(binds: readonly string[], reads: readonly string[]): Uses {
  return binds.length + reads.length > 0 ? { binds, reads } : NO_USES
}

export function joinUses(left: Uses, right: Uses): Uses {
  if (right === NO_USES || right.binds.length + right.reads.length === 0) return left
  if (left === NO_USES) return right
  return { binds: [...new Set([...left.binds, ...right.binds])], reads: [...new Set([...left.reads, ...right.reads])] }
}

export function usesOf(children: readonly { readonly uses: Uses }[]): Uses {
  let all = NO_USES
  for (const child of children) all = joinUses(all, child.uses)
  return all
}

/** A sub-pattern with the piece of the value that it applies to. */
export interface Part {
  /** Where the sub-pattern is written in its parent. */
  readonly slot: Slot
  readonly node: Node
  readonly value: unknown
  /** The key or index that leads to this piece. There is none if it is the same value, or is made from it. */
  readonly step?: Step | undefined
  /** In place of `step`, for a part that was found further down. */
  readonly steps?: readonly Step[]
  readonly remark?: string | undefined
}

/** Asks why a node does not match a value. */
export interface Question {
  readonly node: Node
  readonly value: unknown
  readonly env: Env
  readonly at: Place
}

/** Yields a question for each sub-pattern and gets its failure back, so depth costs no call stack. */
export type Explaining<Result = Failure | undefined> = Generator<Question, Result, Failure | undefined>

/** Helps a node generate JavaScript for a long list: an expression that is true only if the value matches. */
export interface Writer {
  /** The name by which the code reads this. */
  data(value: unknown): string
  /** A new variable. */
  variable(): string
  /** The check of a node on the value in a variable. */
  check(node: Node, variable: string): string
  /** The name of a function that gives the index of the first item from a start that fails the node's check. */
  skip(node: Node): string
}

/** The sets of captures with which a pattern can match one value, best first. */
export type Ways = Generator<Env, void, undefined>

const NONE: readonly never[] = []

/** A compiled pattern. A leaf needs only `test` and `explain`. */
export abstract class Node {
  constructor(
    /** As the user wrote it, for printing. */
    readonly pattern: unknown,
    readonly uses: Uses = NO_USES,
  ) {}

  /** The verdict alone, given the captures in `run.env`. Never called on a node that both binds and reads. */
  abstract test(value: unknown, run: Run): boolean

  /** Why the value does not match. Called only once that is known; `undefined` finds nothing to blame. */
  abstract explain(value: unknown, env: Env, run: Run, at: Place): Failure | undefined | Explaining

  /**
   * Each way to match, best first, as the captures it leaves. Called only on a node that binds.
   * `at` is given only while explaining. This default is for a value of the wrong kind.
   */
  *ways(value: unknown, env: Env, run: Run, _at: Place | undefined): Ways {
    const accepts = (hidden: unknown): boolean => !this.ways(hidden, env, run, undefined).next().done
    if (this.verdictOnWrongKind(value, run, accepts)) yield bindUnknown(env, this.uses.binds)
  }

  /** What it looks for in a value. The table of slips needs that, when the value is of another kind. */
  looksFor(_value: unknown): Omit<Sought, 'origin'> | undefined {
    return { wanted: 'content' }
  }

  /**
   * The verdict on a value of the wrong kind. That is a no, unless the test may only have looked in the wrong way,
   * and then it is "cannot tell". `accepts` judges the thing that was overlooked, where it can be read.
   */
  protected verdictOnWrongKind(value: unknown, run: Run, accepts?: (hidden: unknown) => boolean): boolean {
    const sought = run.doubts.isWatching ? this.looksFor(value) : undefined
    if (!sought) return false
    const slip = slipsOf(value, { pattern: this.pattern, ...sought, origin: run.originOf(value) }).find(
      ({ hidden }) => !hidden || (accepts ? accepts(hidden.value) : this.test(hidden.value, run)),
    )
    return !!slip && run.doubts.raise(slip)
  }

  /** What `undefined` must match when this is a field and its key is missing. Most patterns need the key. */
  ifMissing(): Node | undefined {
    return undefined
  }

  /** Literals at most `depth` steps down. They index pairings and rank near misses. With `env`, a `P.ref` is one. */
  literals(_run: Run, _depth: number, _env?: Env): readonly Literal[] {
    return NONE
  }

  /** For a long list: code that is true only if the value in the variable matches. Most nodes have none. */
  writeCheck(_variable: string, _writer: Writer): string | undefined {
    return undefined
  }

  /** How a value that matches does so, with a remark on each choice made. It tells why a negation failed. */
  matchedParts(_value: unknown, _env: Env, _run: Run): readonly Part[] {
    return NONE
  }
}
