import type { Env } from '../../engine/env.js'
import { bindUnknown } from '../../engine/env.js'
import { tooDeep, within } from '../../engine/errors.js'
import { type Closeness, closenessOf, compareCloseness } from '../../engine/explain/closeness.js'
import { examine, fits } from '../../engine/explain/explain.js'
import { type Failure, outline, ownProblem, slot, under } from '../../engine/failure.js'
import { EXPLANATION_EFFORT, MAX_DEPTH } from '../../engine/limits.js'
import { type Explaining, Node, type Part, type Ways } from '../../engine/node.js'
import { Run } from '../../engine/run.js'
import { accepts, Search } from '../../engine/search.js'
import type { Site } from '../../engine/site.js'
import type { BoundBy } from '../../types/captures.js'
import type { Is, Matcher } from '../../types/matcher.js'
import { isSignal } from '../../values/inspect/containers.js'
import { contentsOf } from '../../values/inspect/contents.js'
import { Endless, type Trail } from '../../values/inspect/endless.js'
import { isPublicName } from '../../values/inspect/keys.js'
import { isObject } from '../../values/inspect/predicates.js'
import type { Content, Doubt } from '../../values/kinds/kind.js'
import { preview } from '../../values/print/describe.js'
import { below, formatPlace, type Place, ROOT, stepsTo } from '../../values/print/paths.js'
import { counted } from '../../values/print/text.js'
import { slipsOf } from '../../values/slips/table.js'
import { unseenContentOf } from '../../values/slips/unseen.js'
import { requireCount } from '../arguments.js'
import { form } from '../form.js'
import { PATTERN } from '../parameters.js'
import { callFrame } from '../wrapper.js'

const ANYWHERE = slot('anywhere')

/**
 * The value, or something at any depth inside it, matches. Under `P.not` it is the test for a leak.
 * @example
 * expect({ team: [{ name: 'Ada' }] }).toMatchPattern(P.not(P.anywhere({ password: P.any })))
 */
export function anywhere<const P>(...args: [pattern: P]): Matcher<Is<unknown>, BoundBy<P>> {
  return form({
    name: 'anywhere',
    args,
    parameters: [PATTERN],
    keptBy: ['--fix', '-u'],
    node(site, pattern) {
      requireCount(site, args, 1, 1, 'P.anywhere(pattern)')
      return new Anywhere(pattern, site.wrapped(ANYWHERE).node(args[0]), site)
    },
  })
}

/** A value inside the one that is searched, with its path from there. */
interface Candidate {
  readonly value: unknown
  readonly place: Place
}

/** An object that the search is inside. */
interface Level {
  readonly holder: object | undefined
  readonly place: Place
  readonly contents: Iterator<Content>
  readonly trail: Trail
  readonly distance: Distance
  readonly isInternal: boolean
}

/** How far something is from the public fields of the value. The further it is, the fewer of its doubts count. */
type Distance = typeof PUBLIC | typeof INDIRECT | typeof INCIDENTAL
const PUBLIC = 0
/** Behind a getter, or below a name that starts with `_` or `$`. */
const INDIRECT = 1
/** Among an instance's internals, or made from its fields. A promise or a socket there is not the test's business. */
const INCIDENTAL = 2

/** With `internals`, a getter that hands out a stored stream is told from one that makes a stream. */
function distanceOf([step, value, source]: Content, internals: ReadonlySet<unknown>): Distance {
  if (source?.isInternal || (source?.isSecondary && !(source.isFromGetter && internals.has(value)))) return INCIDENTAL
  return source?.isFromGetter || (typeof step === 'string' && !isPublicName(step)) ? INDIRECT : PUBLIC
}

const counts = ({ isStored, isOpaque }: Doubt, distance: Distance): boolean =>
  !!isStored || distance < (isOpaque ? INDIRECT : INCIDENTAL)

function locate(error: unknown, place: Place): unknown {
  return stepsTo(place).reduceRight<unknown>(within, error)
}

function joined(at: Place, place: Place): Place {
  return stepsTo(place).reduce(below, at)
}

class Anywhere extends Node {
  constructor(
    pattern: unknown,
    private readonly inner: Node,
    private readonly site: Site,
  ) {
    super(pattern, inner.uses)
  }

  /** Depth first, and each object once. It keeps its own stack, so depth costs no call stack. */
  private *candidates(root: unknown, run: Run): Generator<Candidate, void> {
    // An object is searched again if it is met at a shorter distance, since more of its doubts then count.
    const [visited, internals, endless] = [new Map<unknown, Distance>(), new Set<unknown>(), new Endless()]
    const start: Content[] = [[undefined, root]]
    const open: Level[] = [
      { holder: undefined, place: ROOT, contents: start.values(), trail: [], distance: PUBLIC, isInternal: false },
    ]
    for (let top = open.at(-1); top; top = open.at(-1)) {
      let next: IteratorResult<Content>
      try {
        next = top.contents.next()
        if (!next.done && open.length > MAX_DEPTH + 1) throw tooDeep('the search of P.anywhere', this.site)
      } catch (error) {
        throw locate(error, top.place)
      }
      if (next.done) {
        open.pop()
        continue
      }
      const [step, value, source] = next.value
      const hasContents = isObject(value) || isSignal(value)
      const distance = Math.max(top.distance, distanceOf(next.value, internals)) as Distance
      if (hasContents && distance >= (visited.get(value) ?? Infinity)) continue
      const trail = hasContents && source?.maker ? endless.follow(top.trail, source.maker) : top.trail
      if (!trail) continue
      const place = below(top.place, step)
      run.budget.spend(1)
      if (top.holder) run.noteOrigin(value, top.holder, step)
      const unseen = distance > PUBLIC ? unseenContentOf(value) : undefined
      if (!unseen || counts(unseen, distance) || this.surelyMatches(value, run)) yield { value, place }
      if (!hasContents) continue
      visited.set(value, distance)
      const isInternal = top.isInternal || !!source?.isInternal
      if (isInternal) internals.add(value)
      open.push({ holder: value, place, contents: contentsOf(value), trail, distance, isInternal })
    }
  }

  /** A run of its own has no negation around it, so a slip counts as a plain no. */
  private surelyMatches(value: unknown, run: Run): boolean {
    return accepts(this.inner, value, run.env, new Run(run.testers))
  }

  /** The verdict on what the search cannot go into. JSON in a text is such, if searching it would find something. */
  private mayHide(value: unknown, run: Run, finds: (hidden: unknown) => boolean): boolean {
    if (!run.doubts.isWatching) return false
    const isFound = ({ hidden }: Doubt): boolean =>
      !hidden ||
      ('unless' in hidden
        ? this.surelyMatches(hidden.value, run) && !this.surelyMatches(hidden.unless, run)
        : finds(hidden.value))
    const doubt =
      unseenContentOf(value) ?? slipsOf(value, { wanted: 'search', origin: run.originOf(value) }).find(isFound)
    return !!doubt && run.doubts.raise(doubt)
  }

  test(root: unknown, run: Run): boolean {
    const finds = (hidden: unknown): boolean => this.test(hidden, run)
    for (const { value, place } of this.candidates(root, run)) {
      try {
        run.budget.allowItem()
        // The search's own doubt comes first, since its cure is the one that works here.
        if (this.mayHide(value, run, finds) || this.inner.test(value, run)) return true
      } catch (error) {
        throw locate(error, place)
      }
    }
    return false
  }

  override *ways(root: unknown, env: Env, run: Run, at: Place | undefined): Ways {
    const finds = (hidden: unknown): boolean => !this.ways(hidden, env, run, undefined).next().done
    for (const { value, place } of this.candidates(root, run)) {
      try {
        const search = new Search(this.inner, value, env, run, at && joined(at, place))
        for (let way = search.next(); way; way = search.next()) yield way
        if (this.mayHide(value, run, finds)) yield bindUnknown(env, this.uses.binds)
      } catch (error) {
        throw locate(error, place)
      }
    }
  }

  *explain(root: unknown, env: Env, run: Run, at: Place): Explaining {
    const { inner, pattern } = this
    const end = run.budget.steps + EXPLANATION_EFFORT / 10
    let best: (Candidate & { failure: Failure; closeness: Closeness }) | undefined
    let [count, notes] = [0, [] as string[]]
    for (const { value, place } of this.candidates(root, run)) {
      if (run.budget.steps > end) break
      const doubt = notes.length === 0 ? unseenContentOf(value) : undefined
      if (doubt) notes = [`${formatPlace(joined(at, place))}: ${doubt.reason}. ${doubt.cure}`]
      const failure = yield* examine(inner, value, env, run, joined(at, place))
      if (!failure || doubt || ownProblem(failure)?.kind === 'type') continue
      count++
      const closeness = closenessOf(inner, value, failure, run)
      if (!best || compareCloseness(closeness, best.closeness) < 0) best = { value, place, failure, closeness }
    }
    const expected = (): string => `${preview(inner.pattern)} at any depth`
    if (!best) return { kind: 'constraint', pattern, value: root, expected, notes: () => notes }
    const steps = stepsTo(best.place)
    const step = steps.pop()
    const remark = count > 1 ? `nothing matches; this is the nearest of ${counted(count, 'candidate')}` : undefined
    const entry = { slot: ANYWHERE, pattern: inner.pattern, value: best.value, step, failure: best.failure, remark }
    return steps.reduceRight<Failure>(
      under,
      outline({ ...callFrame('anywhere', 'view'), hint: notes[0] }, [entry]) as Failure,
    )
  }

  override matchedParts(root: unknown, env: Env, run: Run): readonly Part[] {
    const { inner: node } = this
    for (const { value, place } of this.candidates(root, run)) {
      if (!fits(node, value, env, run)) continue
      return [{ slot: ANYWHERE, node, value, steps: stepsTo(place), remark: `it matches ${preview(node.pattern, 50)}` }]
    }
    return []
  }
}
