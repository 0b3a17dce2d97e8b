import type { Env } from '../../engine/env.js'
import { within } from '../../engine/errors.js'
import { explainMembers, failingNote } from '../../engine/explain/members.js'
import { type Entry, outline, type Problem, slot, TRANSPARENT } from '../../engine/failure.js'
import { generateSkip, LONG_LIST } from '../../engine/generated-check.js'
import type { Writer } from '../../engine/node.js'
import { type Explaining, Node, type Part, type Ways } from '../../engine/node.js'
import type { Run } from '../../engine/run.js'
import { everyMember, type Members } from '../../engine/search.js'
import type { BoundBy, Gathered } from '../../types/captures.js'
import type { Each, Matcher } from '../../types/matcher.js'
import { itemsOf } from '../../values/inspect/predicates.js'
import { preview } from '../../values/print/describe.js'
import type { Place } from '../../values/print/paths.js'
import type { Sought } from '../../values/slips/slip.js'
import { counted } from '../../values/text/text.js'
import { type Bounds, readBounds, requireCount } from '../arguments.js'
import { form } from '../form.js'
import { DATA, ITEM_PATTERN } from '../parameters.js'
import { Anything, wrongKind } from '../plain/leaf.js'
import { callFrame } from '../wrapper.js'

const EACH = slot('each')

/**
 * An array or Set whose items all match. An empty one matches unless `min` says otherwise.
 * @example
 * expect([1, 2, 3]).toMatchPattern(P.each(Number, { min: 1 }))
 */
export function each<const P>(pattern: P): Matcher<Each<P>, Gathered<BoundBy<P>>, 'one', [Each<P>]>
export function each<const P>(pattern: P, bounds?: Bounds): Matcher<Each<P>, Gathered<BoundBy<P>>>
export function each(...args: [pattern: unknown, bounds?: Bounds]): unknown {
  return form({
    name: 'each',
    args,
    parameters: [ITEM_PATTERN, DATA],
    node(site, pattern) {
      requireCount(site, args, 1, 2, 'P.each(pattern, { min, max }?)')
      const bounds = readBounds(site, args[1], 'P.each(pattern, { min, max }?)')
      return new EachNode(pattern, site.inside(EACH).node(args[0]), bounds, args[1])
    },
  })
}

class EachNode extends Node {
  private generated: ReturnType<typeof generateSkip> | null = null

  constructor(
    pattern: unknown,
    private readonly item: Node,
    private readonly bounds: Required<Bounds>,
    private readonly boundsAsWritten: unknown,
  ) {
    super(pattern, item.uses)
  }

  allows({ length }: readonly unknown[]): boolean {
    return length >= this.bounds.min && length <= this.bounds.max
  }

  /** The index of the next item that the engine has to judge. */
  private nextToCheck(items: readonly unknown[], start: number, run: Run): number {
    if (items.length < LONG_LIST) return start
    if (this.generated === null) this.generated = generateSkip(this.item)
    const end = this.generated?.skip(items, start) ?? start
    run.budget.spend((end - start) * (this.generated?.size ?? 0))
    return end
  }

  private members(items: readonly unknown[]): Members {
    return { length: items.length, at: (index) => ({ slot: EACH, node: this.item, value: items[index], step: index }) }
  }

  test(value: unknown, run: Run): boolean {
    const items = itemsOf(value)
    if (!items) return this.verdictOnWrongKind(value, run)
    if (!this.allows(items)) return false
    const { item } = this
    const { length } = items
    let index = 0
    try {
      if (length < LONG_LIST) while (index < length && item.test(items[index], run)) index++
      else {
        index = this.nextToCheck(items, 0, run)
        while (index < length && item.test(items[index], run)) index = this.nextToCheck(items, index + 1, run)
      }
    } catch (error) {
      throw within(error, index)
    }
    run.budget.spend(index)
    return index === length
  }

  override *ways(value: unknown, env: Env, run: Run, at: Place | undefined): Ways {
    const items = itemsOf(value)
    if (!items) yield* super.ways(value, env, run, at)
    else if (this.allows(items)) yield* everyMember(this.members(items), this.uses.binds, env, run, at)
  }

  *explain(value: unknown, env: Env, run: Run, at: Place): Explaining {
    const items = itemsOf(value)
    if (!items) return wrongKind(this.pattern, value, 'an array or Set')
    const nextToCheck = (start: number): number => this.nextToCheck(items, start, run)
    const { entries, failing, unlisted } = yield* explainMembers(this.members(items), env, run, at, nextToCheck)
    const miscount = this.allows(items) ? undefined : this.miscount(value, items.length)
    if (miscount && failing === 0) return miscount
    const frame = callFrame('each', 'view', '', this.boundsAsWritten ? preview(this.boundsAsWritten) : '')
    const all: readonly Entry[] = miscount
      ? [{ slot: TRANSPARENT, pattern: this.pattern, failure: miscount }, ...entries]
      : entries
    return outline({ ...frame, note: failingNote(failing, items.length, 'item') }, all, unlisted)
  }

  override looksFor(): Sought {
    return { wanted: 'items' }
  }

  override writeCheck(value: string, writer: Writer): string {
    const isCounted = this.boundsAsWritten === undefined || `${writer.data(this)}.allows(${value})`
    return `isArray(${value}) && ${isCounted} && ${writer.skip(this.item)}(${value}, 0) === ${value}.length`
  }

  private miscount(value: unknown, length: number): Problem {
    const { min, max } = this.bounds
    const wanted =
      min === max
        ? counted(min, 'item')
        : length < min
          ? `at least ${counted(min, 'item')}`
          : `at most ${counted(max, 'item')}`
    return {
      kind: 'count',
      pattern: this.pattern,
      value,
      expected: () => wanted,
      detail: () => `it has ${counted(length, 'item')}`,
    }
  }

  override matchedParts(value: unknown): readonly Part[] {
    const items = itemsOf(value) ?? []
    if (items.length === 0)
      return [
        { slot: TRANSPARENT, node: new Anything(undefined), value, remark: 'P.each matches it because it is empty' },
      ]
    return items.slice(0, 20).map((_, index) => this.members(items).at(index))
  }
}
