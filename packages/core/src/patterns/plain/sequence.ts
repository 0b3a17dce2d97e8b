import { capturedValue, EMPTY, type Env, lookUp } from '../../engine/env.js'
import { within } from '../../engine/errors.js'
import { SequenceExplanation } from '../../engine/explain/sequence.js'
import { NumberedSlot } from '../../engine/failure.js'
import { type Explaining, Node, type Part, type Ways } from '../../engine/node.js'
import type { Run } from '../../engine/run.js'
import { everyMember, everyPart, type Members } from '../../engine/search.js'
import {
  areItems,
  capture,
  type Element,
  group,
  type Item,
  type Repeat,
  withoutCounts,
} from '../../engine/sequence/elements.js'
import { COSTLY_COUNT, Program } from '../../engine/sequence/program.js'
import { SequenceSearch } from '../../engine/sequence/search.js'
import type { Site } from '../../engine/site.js'
import { isSparse, MAX_HOLES, namedKeys } from '../../values/inspect/keys.js'
import { isArray } from '../../values/inspect/predicates.js'
import { preview } from '../../values/print/describe.js'
import type { Place } from '../../values/print/paths.js'
import type { Sought } from '../../values/slips/slip.js'
import { counted, formatNumber } from '../../values/text/text.js'
import { ARRAY_FRAME, ArrayNode } from './array.js'
import { ArrayWithKeys } from './array-keys.js'
import { Anything, wrongKind } from './leaf.js'
import { compileObject } from './object.js'

export function compileArray(site: Site, pattern: readonly unknown[]): Node {
  if (isSparse(pattern))
    site.fail(
      `it is an array with over ${formatNumber(MAX_HOLES)} holes`,
      'Write P.size(…) for its length, or P.equal(…) around it.',
    )
  const elements: Element[] = []
  for (let index = 0; index < pattern.length; index++) {
    elements.push(site.inside(new NumberedSlot(undefined, index)).element(pattern[index]))
  }
  const node = nodeOf(site, pattern, elements)
  const keys = namedKeys(pattern)
  if (keys.length === 0 && site.otherKeys === 'any') return node
  return new ArrayWithKeys(node, compileObject(site, pattern as never, site.otherKeys, keys))
}

function nodeOf(site: Site, pattern: unknown, elements: Element[]): Node {
  if (areItems(elements))
    return new ArrayNode(
      pattern,
      elements.map((element) => element.node),
    )
  const root = group({ pattern, slot: site.slot, frame: () => ARRAY_FRAME }, elements)
  const [run, another] = elements.filter((element) => element.kind !== 'item')
  const hasOneRepeat = !another && run?.kind === 'repeat' && run.body.kind === 'item'
  return hasOneRepeat ? new OneRepeatNode(root, run) : new SequenceNode(root)
}

/** An array pattern with repeats, groups or optional items. */
class SequenceNode extends Node {
  private testing: Program | undefined = undefined
  private binding: Program | undefined = undefined

  constructor(protected readonly root: Element) {
    super(root.pattern, root.uses)
  }

  private program(isBinding: boolean): Program {
    if (isBinding) this.binding ??= new Program(this.root, true)
    else this.testing ??= new Program(this.root, false)
    return (isBinding ? this.binding : this.testing) as Program
  }

  /**
   * A quick no for a count such as `{ min: 500 }`, which is slow to search. If the items fail even with the counts
   * loosened, this gives the loosened program, from which to explain the failure.
   */
  private failedLoosely(program: Program, items: readonly unknown[], run: Run): Program | undefined {
    if (program.highestCount <= COSTLY_COUNT || this.uses.reads.length > 0) return undefined
    const loose = new Program(withoutCounts(this.root), false)
    try {
      return new SequenceSearch(loose, items, EMPTY, run).next() ? undefined : loose
    } catch {
      // With loose counts, a callback may meet an item that it otherwise would not. So an error proves nothing.
      return undefined
    }
  }

  private search(items: unknown, isBinding: boolean, env: Env, run: Run, at?: Place): SequenceSearch | undefined {
    if (!isArray(items)) return undefined
    const program = this.program(isBinding)
    const search = new SequenceSearch(program, items, env, run, at)
    return search.cannotMatch() || this.failedLoosely(program, items, run) ? undefined : search
  }

  test(value: unknown, run: Run): boolean {
    return isArray(value)
      ? this.search(value, false, run.env, run)?.next() !== undefined
      : this.verdictOnWrongKind(value, run)
  }

  override *ways(value: unknown, env: Env, run: Run, at: Place | undefined): Ways {
    const search = this.search(value, true, env, run, at)
    if (!search) yield* super.ways(value, env, run, at)
    for (let way = search?.next(); way; way = search?.next()) yield way
  }

  *explain(value: unknown, env: Env, run: Run, at: Place): Explaining {
    if (!isArray(value)) return wrongKind(this.pattern, value, 'an array')
    const exact = this.program(this.uses.reads.length > 0)
    const program = this.failedLoosely(exact, value, run) ?? exact
    return yield* new SequenceExplanation(program, value, run, at, isWildcard).explain(env)
  }

  override looksFor(): Sought {
    return { wanted: 'items' }
  }

  override matchedParts(value: unknown, env: Env, run: Run): readonly Part[] {
    const items = value as readonly unknown[]
    const { root } = this
    // To learn which items each element took, match again with a hidden capture around each one.
    const nameOf = (position: number): string => `\0${position}`
    const marked = root.children.map((element, position) =>
      capture(element, nameOf(position), group(element, [element])),
    )
    const way = new SequenceSearch(new Program(group(root, marked), true), items, env, run).next()
    let start = 0
    return root.children.flatMap((element, position): Part[] => {
      const binding = way && lookUp(way, nameOf(position))
      const step = start
      start += binding ? (capturedValue(binding, run) as readonly unknown[]).length : 0
      if (start === step || (isWildcard(element) && element.kind !== 'item')) return []
      const subject = start - step > 1 ? `with the next ${counted(start - step - 1, 'item')}, it` : 'it'
      const node = element.kind === 'item' ? element.node : new Anything(element.pattern)
      return [
        {
          slot: element.slot,
          node,
          value: items[step],
          step,
          remark: `${subject} matches ${preview(element.pattern, 50)}`,
        },
      ]
    })
  }
}

/**
 * The commonest sequence: one repeat of a single item among single items, such as `[1, P.rest, 4]`. The array's length
 * gives the number of rounds, so no search is needed.
 */
class OneRepeatNode extends SequenceNode {
  private readonly position: number

  constructor(
    root: Element,
    private readonly repeat: Repeat,
  ) {
    super(root)
    this.position = root.children.indexOf(repeat)
  }

  override test(value: unknown, run: Run): boolean {
    const { root, position } = this
    if (!isArray(value)) return this.verdictOnWrongKind(value, run)
    if (value.length < root.least || value.length > root.most) return false
    const rounds = value.length - root.children.length + 1
    let index = 0
    try {
      for (; index < value.length; index++) {
        const isRepeated = index >= position && index < position + rounds
        const element = isRepeated ? this.repeat.body : root.children[index < position ? index : index - rounds + 1]
        if (!(element as Item).node.test(value[index], run)) break
      }
    } catch (error) {
      throw within(error, index)
    }
    run.budget.spend(index)
    return index === value.length
  }

  override ways(value: unknown, env: Env, run: Run, at: Place | undefined): Ways {
    const { root, position, repeat } = this
    if (!isArray(value) || value.length < root.least || value.length > root.most) return super.ways(value, env, run, at)
    const rounds = value.length - root.children.length + 1
    const partOf = ({ slot, node }: Item, step: number): Part => ({ slot, node, value: value[step], step })
    const members: Members = { length: rounds, at: (round) => partOf(repeat.body as Item, position + round) }
    const parts = root.children.map((child, index) =>
      index === position
        ? { slot: repeat.slot, node: new Rounds(repeat.pattern, repeat.uses), value: members }
        : partOf(child as Item, index < position ? index : index + rounds - 1),
    )
    return everyPart(parts, env, run, at)
  }
}

/** Stands for the repeat of a `OneRepeatNode`. Its value is the items that the repeat takes. */
class Rounds extends Node {
  test(members: Members, run: Run): boolean {
    return !this.ways(members, run.env, run, undefined).next().done
  }

  explain(): undefined {
    return undefined
  }

  override ways(members: Members, env: Env, run: Run, at: Place | undefined): Ways {
    return everyMember(members, this.uses.binds, env, run, at)
  }
}

function isWildcard(element: Element): boolean {
  if (element.kind === 'item') return element.node instanceof Anything
  return element.kind === 'repeat' && element.max === Number.POSITIVE_INFINITY && isWildcard(element.body)
}
