import { type PrintedBelow, PrintedInDiff } from './places.js'
import type { DiffSize } from './string-diff.js'

/** What the reader is shown, so that the diff prints nothing twice. */
export class ShownTexts {
  readonly whole = new PrintedInDiff()
  private readonly texts = new Map<object, Set<string>>()

  constructor(
    /** The clauses that the report's first line ends with, if it is about the only mismatch. */
    readonly inHeadline: readonly string[],
    readonly below: PrintedBelow,
    readonly diffSize: DiffSize,
  ) {}

  /** True the first time that it is called with this subject and text. */
  isNew(subject: object, text: string): boolean {
    const texts = this.texts.get(subject) ?? new Set()
    this.texts.set(subject, texts)
    return !texts.has(text) && !!texts.add(text)
  }
}

/** Where a sub-pattern is printed: its indent, and the text that shares its first and last lines. */
export interface Placement {
  readonly depth: number
  /** Less than `depth` if the last line also closes levels that were opened further out. */
  readonly closingDepth: number
  /** Its key, if the received value belongs under the same one. */
  readonly label: string
  /** The text before and after it on those lines, such as `id: P.optional(` and `),`. */
  readonly before: string
  readonly after: string
  readonly notes: readonly string[]
  /** The `-` lines written for it: a schema is one sub-pattern, however many issues it has. */
  readonly written: Set<string>
  readonly shown: ShownTexts
}

export function placementAt(depth: number, shown: ShownTexts): Placement {
  return { depth, closingDepth: depth, label: '', before: '', after: '', notes: [], written: new Set(), shown }
}
