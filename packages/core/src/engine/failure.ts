// An explanation: a tree in the shape of the pattern, whose leaves are the mismatches.
// It holds the values themselves, and text is made only for what a report shows.

import type { Doubt } from '../values/kinds/kind.js'
import type { SoughtText } from '../values/print/excerpt.js'
import { formatStep, type PatternStep, type Step, type ValueAt } from '../values/print/paths.js'
import type { Sought } from '../values/slips/slip.js'

/**
 * What sort of difference a mismatch is. Later releases may add kinds.
 * @example
 * const kind: MismatchKind = 'missing-key'
 */
export type MismatchKind =
  | 'type'
  | 'value'
  | 'constraint'
  | 'missing-key'
  | 'unexpected-key'
  | 'missing-item'
  | 'unexpected-item'
  | 'order'
  | 'count'
  | 'union'
  | 'negation'
  | 'predicate'
  | 'reference'
  | 'foreign'
  | 'error'
  | 'unstable'

/** Where a sub-pattern stands in its parent. */
export interface Slot {
  /** What is written before it, such as `id: `. */
  readonly label: string
  /** Its step in a pattern path. The inside of a wrapper such as `P.exact` has none. */
  readonly step: PatternStep | undefined
  /** That step as it is printed, such as `.id` or `.each()`. */
  readonly path: string
}

/** A primitive that every matching value has at a path: for `{ user: { id: 7 } }`, 7 at `user.id`. */
export interface Literal {
  readonly path: readonly PropertyKey[]
  readonly value: unknown
}

export const TRANSPARENT: Slot = { label: '', step: undefined, path: '' }

/** The slot of a form's sub-pattern: `.each()`, or `.record(1)` with the index of the argument. */
export function slot(form: string, index?: number): Slot {
  const step = { form, index }
  return { label: '', step, path: formatStep(step) }
}

/** The slot of one of many arguments or items: `.or(1)`, or `[1]` in an array. It is printed only if it is asked for. */
export class NumberedSlot implements Slot {
  readonly label = ''

  constructor(
    private readonly form: string | undefined,
    private readonly index: number | undefined,
  ) {}

  get step(): PatternStep {
    const { form, index } = this
    return form ? { form, index } : (index as number)
  }

  get path(): string {
    return formatStep(this.step)
  }
}

/** One mismatch. */
export interface Problem {
  readonly kind: MismatchKind
  readonly pattern: unknown
  readonly value: unknown
  /** What was expected, in words, where printing the pattern would not say it. */
  readonly expected?: () => string
  /** In a sequence: `expected` lists several things that could have come next. */
  readonly hasChoices?: boolean
  /** Words to end the message with, such as "it has 0 items". */
  readonly detail?: (() => string) | undefined
  /** Lines of their own in the report. */
  readonly notes?: () => readonly string[]
  /** The kind of value that the pattern is for, as `typeNameOf` names it. */
  readonly wants?: string
  /** The one value that would have matched. */
  readonly target?: { readonly value: unknown }
  /** For a `P.ref`: the captured value, with its place. */
  readonly captured?: ValueAt
  /** What the pattern looked for, from which the report finds a hint. */
  readonly sought?: Sought | undefined
  /** For a text that lacks what a RegExp or `P.substring` looks for. The report finds the nearest line by it. */
  readonly soughtText?: SoughtText
  /** The value may match after all: what the pattern asks about cannot be seen. */
  readonly isUnknown?: boolean
  /** A schema complains of a key that is not there, so the value is not really `undefined`. */
  readonly isAbsent?: boolean
  /** The second end of a swap or a move. The diff shows it, but the first end is the mismatch. */
  readonly isOtherEnd?: boolean
  /** A moved item leaves only the pattern at one end of the move, and has only the value at the other. */
  readonly only?: 'pattern' | 'value' | undefined
  /** For an item that is out of order: the index of the item that it should come before. */
  readonly belongsBefore?: number
  /** For a missing key: the key, and the value's keys that the pattern does not name. One may be its new name. */
  readonly key?: { readonly wanted: unknown; readonly others: () => readonly unknown[] }
}

/** The fields of a problem whose answer is "cannot tell". */
export function unknownBecause({ reason, cure }: Doubt): Pick<Problem, 'detail' | 'notes' | 'isUnknown'> {
  return { detail: () => reason, notes: () => [cure], isUnknown: true }
}

/** How a level of the pattern is written in a report: its brackets, and the notes beside them. */
export interface Frame {
  readonly open: string
  readonly close: string
  /**
   * A `wrapper` has one sub-pattern for the same value, as `P.exact(p)` has. A `view` has one for other values, as
   * `P.json(p)` and `P.each(p)` have. `fields` and `items` have several, whose order matters only in `items`.
   */
  readonly style: 'wrapper' | 'view' | 'fields' | 'items'
  /** A few words beside the opening line. */
  readonly note?: string | undefined
  /** For an array: the note, with another word for its items, such as "argument". */
  readonly noteWith?: (noun: string) => string | undefined
  /** A sentence below the entries. */
  readonly hint?: string | undefined
  /** Some entries with no failure may not have been tried, so the report must not say that they match. */
  readonly isPartial?: boolean
  /** It is an instance in a chain or a cycle, such as a parser's token, so one fault makes many of them differ. */
  readonly isLinked?: boolean
  /** For a union: the literals of the branch that is shown. */
  readonly literals?: readonly Literal[]
}

/** For a level that adds nothing to how the pattern is written. */
export const NO_FRAME: Frame = { open: '', close: '', style: 'wrapper' }

/** One sub-pattern of an outline, with its failure if it has one. */
export interface Entry {
  readonly slot: Slot
  readonly pattern: unknown
  readonly value?: unknown
  readonly step?: Step | undefined
  readonly failure?: Failure | undefined
  /** The value is the key itself, and not what the key holds. */
  readonly isKey?: boolean
  /** Added to the message of each mismatch below. */
  readonly remark?: string | undefined
  /** For a `P.ref`: the captured value, with its place. */
  readonly captured?: ValueAt
  /** How many more values failed in just this way, and were not kept. */
  readonly alike?: number
}

/** A level of the pattern that has mismatches below it. */
export interface Outline {
  readonly frame: Frame
  readonly entries: readonly Entry[]
  /** All mismatches below, kept or not. */
  readonly count: number
  /** `count`, less the mismatches of an object that the value holds twice and that is already reported. */
  readonly fresh: number
  /** Mismatches that were counted but have no entry, as in a very long list. */
  readonly unlisted: number
  /** Whether some mismatch below is inside a linked instance. */
  readonly hasLinked?: boolean
  /** The value is an empty list. The diff shows this one problem in place of every missing item. */
  readonly emptyList?: Problem | undefined
}

export type Failure = Problem | Outline

export function isOutline(failure: Failure): failure is Outline {
  return 'entries' in failure
}

export function countOf(failure: Failure | undefined): number {
  return !failure ? 0 : isOutline(failure) ? failure.count : failure.isOtherEnd ? 0 : 1
}

/** The failure of a pattern with these parts, or nothing if no part is to blame. */
export function outline(frame: Frame, entries: readonly Entry[], unlisted = 0): Outline | undefined {
  let [count, fresh] = [unlisted, unlisted]
  let hasLinked = false
  for (const { failure, alike = 0 } of entries) {
    count += countOf(failure) * (1 + alike)
    fresh += freshCountOf(failure) * (1 + alike)
    hasLinked ||= involvesLinked(failure)
  }
  return count > 0
    ? { frame, entries, count: Math.min(count, Number.MAX_SAFE_INTEGER), fresh, unlisted, hasLinked }
    : undefined
}

export function involvesLinked(failure: Failure | undefined): boolean {
  return !!failure && isOutline(failure) && !!(failure.hasLinked || failure.frame.isLinked)
}

export function freshCountOf(failure: Failure | undefined): number {
  return failure && isOutline(failure) ? failure.fresh : countOf(failure)
}

/** A cached failure, marked so that its mismatches are not counted twice. */
export function asRepeated(failure: Failure | undefined): Failure | undefined {
  return failure && isOutline(failure) ? { ...failure, fresh: 0 } : failure
}

export function wrap(frame: Frame, failure: Failure | undefined, path: Slot = TRANSPARENT): Outline | undefined {
  return outline(frame, [{ slot: path, pattern: undefined, failure }])
}

/**
 * The problem, if it is with the value as a whole. `P.exact(String)` on 1 has one, and `{ id: String }` on `{ id: 1 }`
 * has none.
 */
export function ownProblem(failure: Failure): Problem | undefined {
  let current: Failure | undefined = failure
  while (current && isOutline(current)) {
    if (current.frame.style !== 'wrapper') return undefined
    current = current.entries[0]?.failure
  }
  return current
}

/** What is inside a failure's wrappers. */
export function unwrapped(failure: Failure): Failure {
  let current = failure
  while (isOutline(current) && current.frame.style === 'wrapper' && current.entries[0]?.failure) {
    current = current.entries[0].failure
  }
  return current
}

/** Whether the value is simply another kind of thing or another literal, with nothing inside it to report. */
export function isShallow(failure: Failure): boolean {
  const kind = ownProblem(failure)?.kind
  return kind === 'type' || kind === 'value' || kind === 'union'
}

/** Adds a step to a failure's path without a level in the report, as for an issue that a schema found. */
export function under(failure: Failure, step: Step): Failure {
  return outline({ ...NO_FRAME, style: 'view' }, [{ slot: TRANSPARENT, pattern: undefined, step, failure }]) as Failure
}
