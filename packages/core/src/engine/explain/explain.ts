// After a match has failed, a second pass finds every mismatch, with its path.

import { isArray, isSet, isTypedArray } from '../../values/inspect/predicates.js'
import { preview } from '../../values/print/describe.js'
import { below, type Place, ROOT } from '../../values/print/paths.js'
import { maskerFor } from '../../values/secrets/secrets.js'
import { withMasker } from '../../values/text/masking.js'
import { formatNumber } from '../../values/text/text.js'
import { bindUnknown, EMPTY, type Env } from '../env.js'
import { asUndecided, Undecided } from '../errors.js'
import { countOf, type Entry, type Failure, isOutline, type Problem, under } from '../failure.js'
import { EXPLANATION_EFFORT } from '../limits.js'
import { type Explaining, Node, type Part, type Question, uses, type Ways } from '../node.js'
import type { Run } from '../run.js'
import { everyPart, firstWay } from '../search.js'

const MASKER = Symbol('the masker of the value')

/** The failure of a value already known not to match. It is never empty. */
export function explainFailure(node: Node, value: unknown, run: Run): Failure {
  run.startExplaining()
  const detail = (): string => 'it failed, then passed when examined again; a getter or callback changes its answer'
  // One run explains one value, but may do so against many calls or cases.
  const masker = run.store(MASKER, () => maskerFor(value))
  const failure = withMasker(masker, () => answer({ node, value, env: EMPTY, at: ROOT }, run))
  return failure ?? { kind: 'unstable', pattern: node.pattern, value, detail }
}

/** Runs the nodes' `explain` generators on a stack of its own, so that a deep pattern cannot overflow the real one. */
function answer(first: Question, run: Run): Failure | undefined {
  const open: [Question, Explaining][] = []
  let asked: Question | undefined = first
  let failure: Failure | undefined
  for (;;) {
    const top = open[open.length - 1]
    try {
      if (asked) {
        const result = asked.node.explain(asked.value, asked.env, run, asked.at)
        if (result && 'next' in result) open.push([asked, result])
        else failure = withSought(result, asked)
        asked = undefined
      } else if (top) {
        const step = top[1].next(failure)
        if (step.done) {
          failure = withEmptyList(withSought(withoutByteKeys(step.value, top[0]), top[0]), top[0])
          open.pop()
        } else asked = step.value
      } else return failure
    } catch (error) {
      const { node, value } = asked ?? (open.pop() as [Question, Explaining])[0]
      failure = undecidedFailure(node, value, asUndecided(error))
      asked = undefined
    }
  }
}

/** To `P.exact({ type })`, each index of a Buffer is an unexpected key. The fault is that the value is bytes. */
function withoutByteKeys(failure: Failure | undefined, { node: { pattern }, value }: Question): Failure | undefined {
  if (!failure || !isOutline(failure) || failure.frame.style !== 'fields' || !isTypedArray(value)) return failure
  const isSurplus = ({ slot, step }: Entry): boolean => !slot.path && typeof step === 'string' && /^\d+$/.test(step)
  if (!failure.entries.some(isSurplus)) return failure
  const expected = (): string => `an object with exactly the keys of ${preview(pattern, 50)}`
  return { kind: 'type', pattern, value, expected, sought: { pattern, wanted: 'fields' } }
}

/** Whatever pattern misses items in an empty list, the fault is that the list is empty. */
function withEmptyList(failure: Failure | undefined, { node, value }: Question): Failure | undefined {
  if (!failure || !isOutline(failure) || !isEmptyList(value)) return failure
  const { style } = failure.frame
  if (style === 'wrapper' || style === 'view' || !lacksItem(failure)) return failure
  const { count } = failure
  const detail = count > 1 ? () => `${formatNumber(count)} items are missing` : undefined
  return { ...failure, emptyList: { kind: 'count', pattern: node.pattern, value, detail } }
}

function isEmptyList(value: unknown): boolean {
  return isArray(value) ? value.length === 0 : isSet(value) && value.size === 0
}

function lacksItem(failure: Failure | undefined): boolean {
  if (!failure || !isOutline(failure)) return failure?.kind === 'missing-item'
  return failure.frame.style !== 'view' && lacksItem(failure.entries.find((entry) => entry.failure)?.failure)
}

/** Adds what the pattern looked for to a problem of type, so that the report can hint at a slip. */
function withSought(failure: Failure | undefined, { node, value }: Question): Failure | undefined {
  const isWrongKind = failure && !isOutline(failure) && failure.kind === 'type' && !failure.sought
  const sought = isWrongKind ? node.looksFor(value) : undefined
  return sought ? { ...(failure as Problem), sought: { pattern: node.pattern, ...sought } } : failure
}

// An explanation looks past the first failure, so it can meet errors that the verdict never did.
// The verdict stands, and they are reported as mismatches.
function undecidedFailure(node: Node, value: unknown, { steps, reason }: Undecided): Failure {
  const problem: Failure = { kind: 'error', pattern: node.pattern, value, detail: () => reason }
  return steps.reduce(under, problem)
}

/** Matches without throwing. Gives the captures, the error that prevented a verdict, or nothing for a no. */
export function attempt(node: Node, value: unknown, env: Env, run: Run, at?: Place): Env | Undecided | undefined {
  try {
    run.budget.allowItem()
    return firstWay(node, value, env, run, at)
  } catch (error) {
    return asUndecided(error)
  }
}

export function isMatched(outcome: Env | Undecided | undefined): outcome is Env {
  return outcome !== undefined && !(outcome instanceof Undecided)
}

export function fits(node: Node, value: unknown, env: Env, run: Run): boolean {
  return isMatched(attempt(node, value, env, run))
}

/** Explains an `attempt` that did not match. */
export function* blame(question: Question, outcome: Undecided | undefined): Explaining {
  const isHere = outcome && outcome.steps.length === 0 && outcome.options
  const failure = isHere ? undefined : yield question
  return failure ?? (outcome && undecidedFailure(question.node, question.value, outcome))
}

/** Matches, and explains only if that fails. */
export function* examine(node: Node, value: unknown, env: Env, run: Run, at: Place): Explaining {
  const outcome = attempt(node, value, env, run, at)
  return isMatched(outcome) ? undefined : yield* blame({ node, value, env, at }, outcome)
}

export function entryOf({ slot, node, value, step, remark }: Part, failure?: Failure): Entry {
  return { slot, pattern: node.pattern, value, step, remark, failure }
}

/** Stands in for a part that failed. If that was `P.capture('id')`, a later `P.ref('id')` is not blamed too. */
class BindsUnknown extends Node {
  test(): boolean {
    return true
  }

  explain(): undefined {
    return undefined
  }

  override *ways(_value: unknown, env: Env): Ways {
    yield bindUnknown(env, this.uses.binds)
  }
}

/** An entry for each part, up to the first failure that `isFinal` accepts. */
export function* explainParts(
  parts: readonly Part[],
  start: Env,
  run: Run,
  at: Place,
  isFinal?: (failure: Failure) => boolean,
): Explaining<Entry[]> {
  const entries: Entry[] = []
  const earlier: Part[] = []
  let env = start
  for (const part of parts) {
    const { node, value } = part
    const { binds, reads } = node.uses
    const place = below(at, part.step)
    const canRebind = reads.length > 0 && earlier.length > 0
    // The whole is known to fail. If every earlier part matches, the last must be at fault under any captures.
    const isOnlyFailure = part === parts.at(-1) && entries.every((entry) => !entry.failure)
    // This part is not at fault if it matches once the earlier parts bind their captures another way.
    const outcome =
      attempt(node, value, env, run, place) ??
      (canRebind && !isOnlyFailure ? nextOf(everyPart([...earlier, part], start, run, at)) : undefined)
    if (isMatched(outcome)) {
      env = outcome
      if (binds.length + reads.length > 0) earlier.push(part)
      entries.push(entryOf(part))
      continue
    }
    let failure = yield* blame({ node, value, env, at: place }, outcome)
    if (canRebind) failure = yield* leastFailure(failure, part, everyPart(earlier, start, run, at), run, place)
    entries.push(entryOf(part, failure))
    if (failure && isFinal?.(failure)) break
    if (binds.length > 0) earlier.push({ ...part, node: new BindsUnknown(node.pattern, uses(binds, [])) })
    env = bindUnknown(env, binds)
  }
  return entries
}

/** The part's smallest failure under the captures that the parts before it could have made. */
function* leastFailure(first: Failure | undefined, { node, value }: Part, envs: Ways, run: Run, at: Place): Explaining {
  const end = run.store(REBINDING_END, () => run.budget.steps + EXPLANATION_EFFORT)
  let least = first
  while (countOf(least) > 1 && run.budget.steps < end) {
    const env = nextOf(envs)
    if (!env) break
    const failure = yield { node, value, env, at }
    if (failure && countOf(failure) < countOf(least)) least = failure
  }
  return least
}

const REBINDING_END = Symbol('the work at which to stop trying other captures')

// Trying other captures only improves the report, so a search that throws is given up.
function nextOf(ways: Ways): Env | undefined {
  try {
    return ways.next().value ?? undefined
  } catch {
    return undefined
  }
}
