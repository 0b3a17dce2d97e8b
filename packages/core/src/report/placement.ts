/** What a report has said so far, so that it says nothing twice. */
export class ShownTexts {
  private readonly texts = new Map<object, Set<string>>()

  /** `headline` is the first line, if that is about the only mismatch. */
  constructor(private readonly headline: string) {}

  /** Whether this has yet to be said about the subject. It then counts as said. */
  isNew(subject: object, text: string): boolean {
    const texts = this.texts.get(subject) ?? new Set()
    this.texts.set(subject, texts)
    return !texts.has(text) && !!texts.add(text)
  }

  isInHeadline(text: string): boolean {
    return this.headline.includes(`; ${text}`)
  }
}

/** What surrounds a sub-pattern on its lines. */
export interface Placement {
  readonly depth: number
  /** Less than `depth` if the last line also closes levels that were opened further out. */
  readonly closingDepth: number
  /** Its key, if the received value belongs under the same one. */
  readonly label: string
  /** The forms that hug it, with its key. */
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
