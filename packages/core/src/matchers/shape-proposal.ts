// Which text suits all the values that reach one inline call.
import { inferShape } from '../shape/infer/infer.js'
import { repairedText, shapeText } from '../shape/stored.js'
import { print } from '../shape/syntax/syntax.js'
import { shapeLiteral } from '../source/shape-literal.js'

/** The text that a call should hold. With a reason, it is not written. */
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

  /** A hand-written text can match a value that has no shape to infer. */
  private shapeNow(): string | undefined {
    try {
      return shapeText(this.value)
    } catch {
      return undefined
    }
  }
}

/** `repairable` with a repair for the sample. Without it, a text inferred from all the samples. */
export function proposalFor(sample: Sample, earlier: readonly Sample[], repairable: string): Proposal {
  const alone = repairable ? repairedText(repairable, sample.value) : shapeText(sample.value)
  if (!earlier.every((each) => each.isUnchanged()))
    return { text: alone, reason: 'a value that reached it earlier has changed since' }

  const samples = [...earlier, sample]
  const suits = (text: string): boolean => samples.every(({ matches }) => matches(text))
  if (repairable && suits(alone)) return { text: alone }
  const values = samples.map(({ value }) => value)
  const text = print({ syntax: inferShape(values, true) })
  return { text, reason: !repairable && suits(text) ? undefined : NO_COMMON_SHAPE }
}
