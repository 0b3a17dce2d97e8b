import { haveSameClass } from '../values/inspect/classes.js'
import { isHelper } from '../values/inspect/foreign.js'
import { indexesOf, isSparse, type Key, namedKeys, ownKeys } from '../values/inspect/keys.js'
import { PairMap } from '../values/inspect/pair-map.js'
import {
  type Fields,
  isArray,
  isMap,
  isObject,
  isPrimitive,
  isPromise,
  isSame,
  isSet,
} from '../values/inspect/predicates.js'
import { SteadyReader } from '../values/inspect/readings.js'
import type { KindComparison } from '../values/kinds/kind.js'
import { classify } from '../values/kinds/table.js'
import type { Step } from '../values/print/paths.js'
import { NOT_AWAITED } from '../values/slips/unread.js'
import { callBack, tooDeep, Undecided, within } from './errors.js'
import { MAX_DEPTH, SEARCH_STEP } from './limits.js'
import { LITERAL_DEPTH } from './literals.js'
import { Assignment, FEW_PAIRS } from './pairing/assignment.js'
import { LiteralIndex } from './pairing/literal-index.js'
import { goesBySight, type Route, routeThrough } from './route.js'
import type { Run } from './run.js'
import { literalsOfValue } from './value-literals.js'

/** Two objects that are waiting to be compared. */
interface Pair {
  readonly expected: object
  readonly actual: object
  readonly depth: number
  readonly parent: Pair | undefined
  readonly step: Step | undefined
  readonly route: Route
}

/** Where a comparison starts. */
type Start = Pick<Pair, 'depth' | 'route'>

/** `route` is given for a part of an instance that is a pattern. */
export function isEqual(expected: unknown, actual: unknown, run: Run, route?: Route): boolean {
  if (isSame(expected, actual)) return true
  if (run.testers.length === 0 && (isPrimitive(expected) || isPrimitive(actual))) return false
  return new Comparison(run, route !== undefined).equal(expected, actual, route)
}

/** How two objects compare, as the table of kinds has it. */
export function compareByKind(expected: object, actual: object, reader = new SteadyReader()): KindComparison {
  const kind = classify(expected)
  const isAlike = haveSameClass(expected, actual) && kind === classify(actual)
  return isAlike ? kind.compare(expected, actual, reader) : { differs: true }
}

/**
 * Deep equality, breadth first. Each pair of objects is looked at once and assumed equal meanwhile,
 * so cycles end and shared subtrees cost their size.
 */
export class Comparison {
  private readonly verdicts: Partial<Record<Route, PairMap<boolean>>> = {}
  /** The pairs taken as equal, in order, to withdraw them when a comparison fails. */
  private readonly assumed: Pair[] = []
  private readonly reader = new SteadyReader()

  constructor(
    private readonly run: Run,
    /** The expected value is a pattern, whose helpers were looked for, and so must not be met here. */
    private readonly isPattern = false,
    private readonly testers = run.testers,
  ) {}

  private verdictsBy(route: Route): PairMap<boolean> {
    this.verdicts[route] ??= new PairMap()
    return this.verdicts[route]
  }

  equal(expected: unknown, actual: unknown, route: Route = 'public', depth = 0): boolean {
    const { assumed } = this
    const start = assumed.length
    const queue: Pair[] = []
    let pair: Pair | undefined
    try {
      let isEqualSoFar = this.visit(expected, actual, queue, { depth, route })
      for (let index = 0; isEqualSoFar && index < queue.length; index++) {
        pair = queue[index] as Pair
        if (pair.depth > MAX_DEPTH) throw tooDeep('the comparison')
        isEqualSoFar = this.compare(pair, queue)
      }
      if (isEqualSoFar) return true
    } catch (error) {
      this.withdraw(start)
      let located = within(error, undefined)
      for (; pair; pair = pair.parent) located = within(located, pair.step)
      throw located
    }
    this.withdraw(start)
    for (; pair; pair = pair.parent) this.verdictsBy(pair.route).set(pair.expected, pair.actual, false)
    return false
  }

  private withdraw(start: number): void {
    for (const pair of this.assumed.splice(start)) this.verdictsBy(pair.route).delete(pair.expected, pair.actual)
  }

  /** Decides at once if it can. If not, it queues the pair and says yes for now. */
  private visit(expected: unknown, actual: unknown, queue: Pair[], from: Pair | Start, step?: Step): boolean {
    this.run.budget.spend(1)
    if (isSame(expected, actual)) return true
    const parent = 'expected' in from ? from : undefined
    const route = parent ? routeThrough(parent.route, parent.expected, step) : from.route
    const verdicts = this.verdictsBy(route)
    const known = verdicts.get(expected, actual) ?? this.askTesters(expected, actual, route, from.depth)
    if (known !== undefined) return known
    if (this.isPattern && isHelper(expected)) {
      const cure = 'Write P.instance with the fields to match.'
      throw new Undecided('a helper stands too deep inside an instance to be found', cure)
    }
    if (!isObject(expected) || !isObject(actual)) return false
    const pair = { expected, actual, depth: from.depth + 1, parent, step, route }
    this.run.budget.spend(4 * SEARCH_STEP)
    verdicts.set(expected, actual, true)
    this.assumed.push(pair)
    queue.push(pair)
    return true
  }

  private askTesters(expected: unknown, actual: unknown, route: Route, depth: number): boolean | undefined {
    const { testers } = this
    if (testers.length === 0) return undefined
    const equals = (left: unknown, right: unknown, given: Run['testers'] = []): boolean => {
      const areSame = given.length === testers.length && given.every((tester, at) => tester === testers[at])
      return (areSame ? this : new Comparison(this.run, this.isPattern, given)).equal(right, left, route, depth + 1)
    }
    const context = { equals }
    for (const tester of testers) {
      const ask = (): unknown => tester.call(context as never, actual, expected, testers as never)
      const verdict = callBack('a custom equality tester', undefined, ask, undefined)
      if (verdict !== undefined) return Boolean(verdict)
    }
    return undefined
  }

  private compare(pair: Pair, queue: Pair[]): boolean {
    const { expected, actual, route, depth } = pair
    const { differs, isCollection, views, doubt, internals } = compareByKind(expected, actual, this.reader)
    if (differs) return !isPromise(expected) && isPromise(actual) && this.run.doubts.raise(NOT_AWAITED)
    if (isCollection && isSet(expected) && !this.compareSets(expected, actual as never, pair)) return false
    if (isCollection && isMap(expected) && !this.compareMaps(expected, actual as never, pair, queue)) return false
    if (views && !this.compareViews(views[0], views[1], pair, queue)) return false
    if (!doubt || (doubt.isOpaque && !internals && goesBySight(expected, route))) return true
    return (!!internals && this.equal(internals[0], internals[1], route, depth)) || this.run.doubts.raise(doubt)
  }

  private compareViews(left: object, right: object, pair: Pair, queue: Pair[]): boolean {
    if (!isArray(left) || !isArray(right))
      return isArray(left) === isArray(right) && this.compareFields(left, right, ownKeys, pair, queue)
    if (left.length !== right.length) return false
    const indexes = isSparse(left) && isSparse(right) ? [...indexesOf(left), ...indexesOf(right)] : undefined
    for (let position = 0; position < (indexes ?? left).length; position++) {
      const index = indexes?.[position] ?? position
      if (!this.visit(left[index], right[index], queue, pair, index)) return false
    }
    return this.compareFields(left, right, namedKeys, pair, queue)
  }

  private compareFields(
    left: object,
    right: object,
    keysOf: (of: object) => Key[],
    pair: Pair,
    queue: Pair[],
  ): boolean {
    const keys = keysOf(left)
    const actualKeys = keysOf(right)
    if (keys.length !== actualKeys.length) return false
    if (keys.some((key, index) => key !== actualKeys[index])) {
      const present = new Set(actualKeys)
      if (!keys.every((key) => present.has(key))) return false
    }
    for (const key of keys) {
      try {
        const [expected, actual] = [(left as Fields)[key], (right as Fields)[key]]
        if (!this.visit(expected, actual, queue, pair, key)) return false
      } catch (error) {
        throw within(error, key)
      }
    }
    return true
  }

  private compareSets(expected: ReadonlySet<unknown>, actual: ReadonlySet<unknown>, pair: Pair): boolean {
    if (expected.size !== actual.size) return false
    this.run.budget.spend(expected.size)
    const wanted = [...expected].filter((member) => !actual.has(member))
    return this.pairUp(
      wanted,
      [...actual].filter((member) => !expected.has(member)),
      pair,
    )
  }

  private compareMaps(
    expected: ReadonlyMap<unknown, unknown>,
    actual: ReadonlyMap<unknown, unknown>,
    pair: Pair,
    queue: Pair[],
  ): boolean {
    if (expected.size !== actual.size) return false
    const wanted: unknown[] = []
    for (const [key, value] of expected) {
      if (!isPrimitive(key)) wanted.push([key, value])
      else if (!actual.has(key) || !this.visit(value, actual.get(key), queue, pair, { mapKey: key })) return false
    }
    // An entry is a level of its own only here, so it is not counted as one.
    return this.pairUp(
      wanted,
      [...actual].filter(([key]) => !isPrimitive(key)),
      { route: pair.route, depth: pair.depth - 1 },
    )
  }

  private pairUp(expected: readonly unknown[], actual: readonly unknown[], { route, depth }: Start): boolean {
    if (expected.length !== actual.length) return false
    // The common case of one member needs no matching, and saves the stack that deep Sets need.
    if (expected.length <= 1) return this.equal(expected[0], actual[0], route, depth)
    const index = new LiteralIndex(actual)
    const isSmall = expected.length ** 2 <= FEW_PAIRS
    const candidates = expected.map((member) =>
      index.candidates(isSmall ? [] : literalsOfValue(member, this.run, LITERAL_DEPTH)),
    )
    const assignment = new Assignment(
      {
        patterns: expected.length,
        items: actual.length,
        candidates: (pattern) => candidates[pattern] as readonly number[],
        fits: (pattern, item) => this.equal(expected[pattern], actual[item], route, depth),
      },
      this.run,
    )
    for (let pattern = 0; pattern < expected.length; pattern++) if (!assignment.add(pattern)) return false
    return true
  }
}
