import { capturedValue, EMPTY, type Env, lookUp } from '../../engine/env.js'
import { NumberedSlot } from '../../engine/failure.js'
import { type Explaining, Node, type Part, type Ways } from '../../engine/node.js'
import type { Run } from '../../engine/run.js'
import { areItems, capture, type Element, group } from '../../engine/sequence/elements.js'
import { SequenceExplanation } from '../../engine/sequence/explain.js'
import { Program } from '../../engine/sequence/program.js'
import { SequenceSearch } from '../../engine/sequence/search.js'
import type { Site } from '../../engine/site.js'
import { preview } from '../../values/describe.js'
import { isArray } from '../../values/kinds.js'
import type { Place } from '../../values/paths.js'
import { counted } from '../../values/text.js'
import { ARRAY_FRAME, ArrayNode } from './array.js'
import { Anything, wrongKind } from './leaf.js'

export function compileArray(pattern: readonly unknown[], site: Site): Node {
  const elements: Element[] = []
  for (let index = 0; index < pattern.length; index++) {
    elements.push(site.inside(new NumberedSlot(undefined, index)).element(pattern[index]))
  }
  if (areItems(elements))
    return new ArrayNode(
      pattern,
      elements.map((element) => element.node),
    )
  return new SequenceNode(group({ pattern, slot: site.slot, frame: () => ARRAY_FRAME }, elements))
}

/** An array pattern with repeats, groups or optional items. */
class SequenceNode extends Node {
  private testing: Program | undefined = undefined
  private binding: Program | undefined = undefined

  constructor(private readonly root: Element) {
    super(root.pattern, root.uses)
  }

  private program(isBinding: boolean): Program {
    if (isBinding) this.binding ??= new Program(this.root, true)
    else this.testing ??= new Program(this.root, false)
    return (isBinding ? this.binding : this.testing) as Program
  }

  test(value: unknown, run: Run): boolean {
    if (!isArray(value)) return false
    const search = new SequenceSearch(this.program(false), value, EMPTY, run)
    return !search.isHopeless() && search.next() !== undefined
  }

  override *ways(value: unknown, env: Env, run: Run, at: Place | undefined): Ways {
    if (!isArray(value)) return
    const search = new SequenceSearch(this.program(true), value, env, run, at)
    if (search.isHopeless()) return
    for (let way = search.next(); way; way = search.next()) yield way
  }

  *explain(value: unknown, env: Env, run: Run, at: Place): Explaining {
    if (!isArray(value)) return wrongKind(this.pattern, value, 'an array')
    const program = this.program(this.uses.reads.length > 0)
    return yield* new SequenceExplanation(program, value, run, at, isWildcard).explain(env)
  }

  override matchedParts(value: unknown, env: Env, run: Run): readonly Part[] {
    const items = value as readonly unknown[]
    const { root } = this
    // Capturing each element's run of items shows where it matched.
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

function isWildcard(element: Element): boolean {
  if (element.kind === 'item') return element.node instanceof Anything
  return element.kind === 'repeat' && element.max === Number.POSITIVE_INFINITY && isWildcard(element.body)
}
