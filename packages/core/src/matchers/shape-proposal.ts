// Which text suits all the values that reach one inline call.
import { inferShape } from '../shape/infer/infer.js'
import { repairedText, shapeText } from '../shape/stored.js'
import { print } from '../shape/syntax/syntax.js'
import { shapeLiteral } from '../source/shape-literal.js'

/** The text that a call should hold. If there is a `reason`, the text is not written but shown for pasting. */
export interface Proposal {
  readonly text: string
  readonly reason?: string | undefined
}

export const NO_COMMON_SHAPE = 'no repair matches every value that reaches it'

export function pasteAdvice({ text, reason }: Proposal): string {
  return `because ${reason}. Paste this as its text:\n\n${shapeLiteral(text)}`
}

/** A value that reached a call, and whether the test has changed it since. */
export class Sample {
  private readonly shape: string | undefined

  constructor(
    readonly value: unknown,
    readonly matches: (text: string) => boolean,
  ) {
    this.shape = this.shapeNow()
  }

  isUnchanged(): boolean {
    return this.shapeNow() === this.shape
  }

  /** Inference throws on some values, such as a DOM node, that a hand-written text can still match. */
  private shapeNow(): string | undefined {
    try {
      return shapeText(this.value)
    } catch {
      return undefined
    }
  }
}

/** Repairs the `stored` text so that the sample matches it too. If that is empty, infers a text from all the samples. */
export function proposalFor(sample: Sample, earlier: readonly Sample[], stored: string): Proposal {
  const alone = stored ? repairedText(stored, sample.value) : shapeText(sample.value)
  if (!earlier.every((each) => each.isUnchanged()))
    return { text: alone, reason: 'a value that reached it earlier has changed since' }

  const samples = [...earlier, sample]
  const suits = (text: string): boolean => samples.every(({ matches }) => matches(text))
  if (stored && suits(alone)) return { text: alone }
  const values = samples.map(({ value }) => value)
  const text = print({ syntax: inferShape(values, true) })
  return { text, reason: !stored && suits(text) ? undefined : NO_COMMON_SHAPE }
}
