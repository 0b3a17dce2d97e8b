// Says why a failure was not mended: which part of the written pattern stood in the way, and what to do.
import type { Mismatch } from '../../report/mismatch.js'
import type { SourceFile } from '../../source/source.entry.js'
import { formatStep } from '../../values/print/paths.js'
import { listed, oneLine } from '../../values/print/text.js'
import { maskSecrets } from '../../values/secrets/secrets.js'
import type { FoundSecrets } from '../record/secret-finder.js'
import type { Written } from './written.js'

/** The steps of a path such as `$.users[3]["first name"]`. */
const STEPS = /\.[\w$]+|\[(?:"(?:[^"\\]|\\.)*"|[^\]]*)\]/g
const ANY_STEP = '*'

/** A part that `--fix` does not change, and the path of the values that it is for. */
interface FixedPart {
  readonly syntax: Written
  readonly steps: readonly string[]
}

/** The parts of a pattern that are patterns too, each with the step from its value to theirs. */
function childrenOf({ kind, name, members }: Written): (readonly [Written, string | undefined])[] {
  const items = members[0]?.syntax.members.map(({ syntax }) => syntax) ?? []
  if (name === 'new Map')
    return items.flatMap((entry) => entry.members.map(({ syntax }) => [syntax, ANY_STEP] as const))
  if (name === 'new Set' || name === 'P.unordered') return items.map((item) => [item, ANY_STEP])
  const hasPositions = kind === 'array' && !members.some(({ syntax }) => /^P\.(rest|repeat)$/.test(syntax.name ?? ''))
  const isForAnyItem = kind === 'array' || /^P\.(each|includes|record)$/.test(name ?? '')
  return members.map(({ key, syntax }, index) => {
    if (typeof key === 'string' || hasPositions) return [syntax, formatStep(key ?? index)]
    return [syntax, isForAnyItem ? ANY_STEP : undefined]
  })
}

function fixedPartsIn(syntax: Written, steps: readonly string[]): FixedPart[] {
  const inside = childrenOf(syntax).flatMap(([child, step]) => fixedPartsIn(child, step ? [...steps, step] : steps))
  return syntax.isCode ? [{ syntax, steps }, ...inside] : inside
}

export class Reasons {
  private readonly parts: readonly FixedPart[]

  constructor(
    pattern: Written,
    private readonly file: SourceFile,
    private readonly secrets: FoundSecrets,
  ) {
    this.parts = fixedPartsIn(pattern, [])
  }

  /** For a failure of a part that is not judged here. */
  inFixedPart(mismatch: Mismatch): string {
    const parts = this.nearest(mismatch, (part, steps) => part.length <= steps.length)
    const form = parts.find((part) => part.protectedForm)?.protectedForm
    if (form && parts.every((part) => part.protectedForm))
      return this.line(`${form} is never mended, as this failure is what it is there for. Check the code`, mismatch)
    const culprit = parts.length > 0 ? `evaluate ${this.textOf(parts)}` : 'judge this'
    return this.line(`only the test itself can ${culprit}, so mend it by hand`, mismatch)
  }

  /** For a failure whose repair was taken back. */
  ofUndoneRepair(mismatch: Mismatch): string {
    const parts = this.nearest(mismatch, (part, steps) => part.length >= steps.length)
    return parts.length > 0
      ? this.line(`mending this would drop ${this.textOf(parts)}, so mend it by hand`, mismatch)
      : this.line('mending this would leave no key to check. Empty the call to have it written afresh', mismatch)
  }

  /** A message quotes values, and may have cut a secret so that it can no longer be found and masked. */
  line(reason: string, { message, path }: Mismatch): string {
    return `${reason}: ${this.secrets.isAnyThere ? maskSecrets(path, this.secrets.known) : message}`
  }

  /** Of the parts above or below the mismatch, those that share the most of its path. */
  private nearest({ path }: Mismatch, isWanted: (part: readonly string[], steps: string[]) => boolean): Written[] {
    const steps: string[] = path.match(STEPS) ?? []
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
