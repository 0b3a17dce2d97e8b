import type { Env } from '../../../engine/env.js'
import { type Closeness, closenessOf, closest, literalsOf } from '../../../engine/explain/closeness.js'
import { examine, fits } from '../../../engine/explain/explain.js'
import {
  type Failure,
  isOutline,
  NumberedSlot,
  outline,
  ownProblem,
  type Problem,
  unwrapped,
  wrap,
} from '../../../engine/failure.js'
import type { Writer } from '../../../engine/node.js'
import { type Explaining, Node, type Part, usesOf, type Ways } from '../../../engine/node.js'
import type { Run } from '../../../engine/run.js'
import { Search } from '../../../engine/search.js'
import { isPrimitive } from '../../../values/inspect/predicates.js'
import { preview } from '../../../values/print/describe.js'
import type { Place } from '../../../values/print/paths.js'
import { listed } from '../../../values/text/text.js'
import { form } from '../../form.js'
import { PATTERN } from '../../parameters.js'
import { callFrame } from '../../wrapper.js'

export type Name = 'or' | 'nullable'

export function slotOf(name: Name, index: number): NumberedSlot {
  return new NumberedSlot(name, name === 'or' ? index : undefined)
}

interface Branch {
  readonly index: number
  readonly node: Node
  readonly failure: Failure
  readonly closeness: Closeness
}

export class Union extends Node {
  constructor(
    pattern: unknown,
    private readonly name: Name,
    private readonly branches: readonly Node[],
  ) {
    super(pattern, usesOf(branches))
  }

  test(value: unknown, run: Run): boolean {
    const { branches } = this
    run.budget.spend(branches.length)
    for (let index = 0; index < branches.length; index++) if ((branches[index] as Node).test(value, run)) return true
    return false
  }

  override *ways(value: unknown, env: Env, run: Run, at: Place | undefined): Ways {
    for (const branch of this.branches) {
      const search = new Search(branch, value, env, run, at)
      for (let way = search.next(); way; way = search.next()) yield way
    }
  }

  override writeCheck(value: string, writer: Writer): string {
    return this.branches.map((branch) => writer.check(branch, value)).join(' || ')
  }

  override ifMissing(): Node | undefined {
    const branches = this.branches.flatMap((branch) => branch.ifMissing() ?? [])
    return branches.length > 1 ? new Union(this.pattern, this.name, branches) : branches[0]
  }

  *explain(value: unknown, env: Env, run: Run, at: Place): Explaining {
    const failed: Branch[] = []
    for (const [index, node] of this.branches.entries()) {
      const failure = yield* examine(node, value, env, run, at)
      if (!failure) return undefined
      failed.push({ index, node, failure, closeness: closenessOf(node, value, failure, run) })
    }
    const deep = failed.filter((branch) => branch.closeness.isDeep)
    const best = closest(deep)
    const isTie = deep.length > 1 && deep.every((branch) => ownProblem(branch.failure))
    if (!best || isTie) return this.noChoice(value, failed)
    const unknownTag = unknownTagOf(deep, best)
    if (unknownTag)
      return wrap(
        { ...callFrame('or', 'wrapper'), note: `no branch of ${this.branches.length} has this tag` },
        unknownTag,
      )

    const literals = literalsOf(best.node, best.failure, run)
    if (this.name === 'nullable')
      return wrap({ ...callFrame('nullable', 'wrapper'), literals }, best.failure, slotOf('nullable', 1))
    const last = this.branches.length - 1
    const frame = callFrame('or', 'wrapper', best.index > 0 ? '…' : '', best.index < last ? '…' : '')
    const note = last > 0 ? `branch ${best.index + 1} of ${last + 1} is the closest` : undefined
    return wrap({ ...frame, note, literals }, best.failure, slotOf('or', best.index))
  }

  private noChoice(value: unknown, failed: readonly Branch[]): Problem {
    const problems = failed.map((branch) => ownProblem(branch.failure))
    const wants = problems.find((problem) => problem?.wants === 'number' || problem?.wants === 'Date')?.wants
    const notes = (): string[] => problems.flatMap((problem) => problem?.notes?.() ?? []).slice(0, 2)
    return {
      kind: 'union',
      pattern: this.pattern,
      value,
      wants,
      sought: problems.find((problem) => problem?.sought)?.sought,
      notes,
      expected: () => choicesOf(this.branches.map((node) => node.pattern)),
    }
  }

  override matchedParts(value: unknown, env: Env, run: Run): readonly Part[] {
    const index = this.branches.findIndex((branch) => fits(branch, value, env, run))
    const node = this.branches[index]
    if (!node) return []
    const remark = `it matches branch ${index + 1} of ${this.branches.length}, ${preview(node.pattern, 50)}`
    return [{ slot: slotOf(this.name, index), node, value, remark }]
  }
}

function choicesOf(patterns: readonly unknown[]): string {
  return listed([...new Set(patterns.map((pattern) => preview(pattern, 40)))], 'or', 8)
}

/**
 * For `P.or({ type: 'card' }, { type: 'cash' })` against `{ type: 'gift' }`, no branch is the closest. The one
 * thing to report is that `type` is not "card" or "cash".
 */
function unknownTagOf(branches: readonly Branch[], best: Branch): Failure | undefined {
  const shown = unwrapped(best.failure)
  if (branches.length < 2 || !isOutline(shown) || shown.frame.style === 'view') return undefined
  if (branches.some((branch) => branch.closeness.literals !== best.closeness.literals)) return undefined
  for (const entry of shown.entries) {
    const tags = branches.map(({ failure }) => {
      const inner = unwrapped(failure)
      const found = isOutline(inner) ? inner.entries.find((other) => other.step === entry.step)?.failure : undefined
      const problem = found && ownProblem(found)
      const isLiteral = problem && (problem.target || (problem.kind === 'missing-key' && isPrimitive(problem.pattern)))
      return isLiteral ? problem : undefined
    })
    const [first] = tags
    const choices = [...new Set(tags.map((tag) => tag?.pattern))]
    if (!first || tags.includes(undefined) || choices.length < 2) continue
    const kind = first.kind === 'missing-key' ? first.kind : 'union'
    const failure: Problem = {
      kind,
      // This `P.or` of the tags is only printed in the report, so its node is never used.
      pattern: form({ name: 'or', args: choices, parameters: [PATTERN], node: () => best.node }),
      value: first.value,
      key: first.key,
      expected: () => choicesOf(choices),
    }
    return outline({ ...shown.frame, note: undefined, hint: undefined }, [{ ...entry, failure }])
  }
  return undefined
}
