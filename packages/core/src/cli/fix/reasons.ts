// Says why a failure was not fixed: which part of the written pattern stood in the way, and what to do.

import { signatureOf } from '../../patterns/signatures.js'
import { parameterOf } from '../../shape/syntax/arguments.js'
import { Bindings } from '../../source/locate/bindings.js'
import { nodesIn, type SourceFile } from '../../source/source.entry.js'
import { formatStep } from '../../values/print/paths.js'
import type { Secrets } from '../../values/secrets/secrets.js'
import { listed, oneLine } from '../../values/text/text.js'
import type { RecordedMismatch } from '../record/visits.js'
import type { Written } from './written.js'

/** Stands for the index or key of any item, as below `P.each`. */
const ANY_STEP = '*'

/** A part that `--fix` does not change, and the path of the values that it is for. */
interface FixedPart {
  readonly syntax: Written
  readonly steps: readonly string[]
}

/** A part of a pattern, and the step from the pattern's value to the part's value, if they differ. */
type Child = readonly [part: Written, step: string | undefined]

function childrenOf({ kind, name, members }: Written): Child[] {
  if (kind === 'object')
    return members.map(({ key, syntax }) => [syntax, typeof key === 'string' ? formatStep(key) : undefined])
  const parts = members.map(({ syntax }) => syntax)
  if (kind === 'array') {
    const hasPositions = parts.every((part) => signatureOf(part.name)?.run !== 'repeated')
    return parts.map((part, index) => [part, hasPositions ? formatStep(index) : ANY_STEP])
  }
  return parts.flatMap((part, index): Child[] => {
    const parameter = parameterOf(name, index)
    const step = parameter.isForItems ? ANY_STEP : undefined
    const patterns = parameter.kind === 'list' ? itemsOf(part) : [part]
    return (name === 'new Map' ? patterns.flatMap(itemsOf) : patterns).map((child) => [child, step])
  })
}

const itemsOf = (list: Written): Written[] => list.members.map(({ syntax }) => syntax)

function fixedPartsIn(syntax: Written, steps: readonly string[]): FixedPart[] {
  const inside = childrenOf(syntax).flatMap(([child, step]) => fixedPartsIn(child, step ? [...steps, step] : steps))
  return syntax.isCode ? [{ syntax, steps }, ...inside] : inside
}

export class Reasons {
  private readonly parts: readonly FixedPart[]
  private bindings: Bindings | undefined

  constructor(
    pattern: Written,
    private readonly file: SourceFile,
    private readonly secrets: Secrets,
  ) {
    this.parts = fixedPartsIn(pattern, [])
  }

  /** For a failure of a part that is not judged here. */
  inFixedPart(mismatch: RecordedMismatch): string {
    const parts = this.nearest(mismatch, (part, steps) => part.length <= steps.length)
    const form = parts.find((part) => part.protectedForm)?.protectedForm
    if (form && parts.every((part) => part.protectedForm))
      return this.line(`${form} is never changed, as this failure is what it is there for. Check the code`, mismatch)
    const culprit = parts.length > 0 ? `evaluate ${this.textOf(parts)}` : 'judge this'
    return this.line(`only the test itself can ${culprit}, so fix it by hand`, mismatch)
  }

  /** For a failure whose repair was taken back. */
  ofUndoneRepair(mismatch: RecordedMismatch): string {
    const parts = this.nearest(mismatch, (part, steps) => part.length >= steps.length)
    return parts.length > 0
      ? this.line(`fixing this would drop ${this.textOf(parts)}, so fix it by hand`, mismatch)
      : this.line('fixing this would leave no key to check. Empty the call to have it written afresh', mismatch)
  }

  /** A report shows a variable's value, and a secret that is compared with a literal. The command gives only the path. */
  line(reason: string, mismatch: RecordedMismatch): string {
    const { kind, message, path } = mismatch
    const quotesVariable = this.nearest(mismatch, () => true).some((part) => this.namesVariable(part))
    return `${reason}: ${quotesVariable || (kind === 'value' && this.secrets.areAny) ? this.secrets.mask(path) : message}`
  }

  private namesVariable({ node }: Written): boolean {
    this.bindings ??= new Bindings(this.file)
    const names = node ? nodesIn(node) : []
    return names.some((name) => name.type === 'Identifier' && name.name !== 'P' && this.bindings?.of(name))
  }

  /** Of the parts above or below the mismatch, those that share the most of its path. */
  private nearest(
    { steps }: RecordedMismatch,
    isWanted: (part: readonly string[], steps: readonly string[]) => boolean,
  ): Written[] {
    const isOnPath = (part: readonly string[]): boolean =>
      part.every((step, at) => at >= steps.length || step === ANY_STEP || step === steps[at])
    const onPath = this.parts.filter((part) => isWanted(part.steps, steps) && isOnPath(part.steps))
    const shared = (part: FixedPart): number => Math.min(part.steps.length, steps.length)
    const most = Math.max(...onPath.map(shared))
    return onPath.filter((part) => shared(part) === most).map(({ syntax }) => syntax)
  }

  private textOf(parts: readonly Written[]): string {
    const texts = parts.flatMap(({ node }) => (node ? oneLine(this.file.textOf(node).replace(/\s+/g, ' '), 40) : []))
    return listed([...new Set(texts)], 'and', 3)
  }
}
