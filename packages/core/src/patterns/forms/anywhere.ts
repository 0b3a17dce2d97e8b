import type { Env } from '../../engine/env.js'
import { bindUnknown } from '../../engine/env.js'
import { tooDeep, within } from '../../engine/errors.js'
import { type Closeness, closenessOf, compareCloseness } from '../../engine/explain/closeness.js'
import { examine, fits } from '../../engine/explain/explain.js'
import { type Failure, outline, ownProblem, slot, under } from '../../engine/failure.js'
import { EXPLANATION_EFFORT, MAX_DEPTH } from '../../engine/limits.js'
import { type Explaining, Node, type Part, type Ways } from '../../engine/node.js'
import type { Run } from '../../engine/run.js'
import { Search } from '../../engine/search.js'
import type { Site } from '../../engine/site.js'
import type { BoundBy } from '../../types/captures.js'
import type { Is, Matcher } from '../../types/matcher.js'
import { type Content, contentsOf, unseenContentOf } from '../../values/inspect/contents.js'
import { jsonIn, jsonLinesIn } from '../../values/inspect/decode.js'
import { isObject } from '../../values/inspect/predicates.js'
import { preview } from '../../values/print/describe.js'
import { below, formatPlace, type Place, ROOT, stepsTo } from '../../values/print/paths.js'
import { counted } from '../../values/print/text.js'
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
    const visited = new Set<object>()
    const open = [{ holder: root, place: ROOT, contents: [[undefined, root] as Content].values() as Iterator<Content> }]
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
      const [step, value] = next.value
      if (visited.has(value as object)) continue
      const place = below(top.place, step)
      run.budget.spend(1)
      run.noteOrigin(value, top.holder as object, step)
      yield { value, place }
      if (!isObject(value)) continue
      visited.add(value)
      open.push({ holder: value, place, contents: contentsOf(value) })
    }
  }

  /** The verdict on what the search cannot go into. JSON in a text is such, if searching it would find something. */
  private mayHide(value: unknown, run: Run, finds: (parsed: object) => boolean): boolean {
    if (!run.doubts.isWatching) return false
    const doubt = isObject(value) ? unseenContentOf(value) : undefined
    if (doubt) return run.doubts.raise(doubt)
    const parsed = jsonIn(value) ?? jsonLinesIn(value)
    return !!parsed && finds(parsed) && run.doubts.raise(JSON_TEXT)
  }

  test(root: unknown, run: Run): boolean {
    const finds = (parsed: object): boolean => this.test(parsed, run)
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
    const finds = (parsed: object): boolean => !this.ways(parsed, env, run, undefined).next().done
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
      const doubt = isObject(value) && notes.length === 0 ? unseenContentOf(value) : undefined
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

const JSON_TEXT = {
  reason: 'this is JSON that has not been parsed, and it has a match inside',
  cure: 'Parse it first, a line at a time if it is a log.',
}
