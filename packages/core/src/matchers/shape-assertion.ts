// The part of a shape snapshot assertion that is the same in every runner.
import { decide } from '../engine/decide.js'
import { PatternError } from '../engine/errors.js'
import { Run } from '../engine/run.js'
import { explain } from '../report/report.js'
import { describeSyntaxError, readShape, repairedText, shapeText } from '../shape/stored.js'
import { ShapeSyntaxError } from '../shape/syntax/scanner.js'
import { dedent, INLINE_MATCHER } from '../source/shape-literal.js'
import type { TestSelection } from '../source/test-selection.js'
import { tagOf } from '../values/inspect/predicates.js'
import { preview } from '../values/print/describe.js'
import { oneLine } from '../values/text/text.js'
import { deepError } from './deep-error.js'
import type { InlineShapes } from './inline-shapes.js'
import { failed, type MatcherContext, type MatcherResult, PASSED, testersOf } from './matcher-context.js'
import { NO_COMMON_SHAPE, type Proposal, pasteAdvice, Sample } from './shape-proposal.js'
import { toMatchPattern } from './to-match-pattern.js'

export type { TestSelection } from '../source/test-selection.js'
export { InlineShapes } from './inline-shapes.js'
export type { Proposal } from './shape-proposal.js'

/** Which snapshots may be written: `all` under -u, and `none` in CI or in a test that is meant to fail. */
export type Update = 'all' | 'new' | 'none'

export interface ShapeResult extends MatcherResult {
  /** What the snapshot should hold, and why that was not written. */
  readonly unwritten?: Proposal
  /** The mismatches are those of the pins, and not of the text. */
  readonly failedPins?: true
}

/** How the runner is to count the snapshot. One that is `pending` is counted when it has been written. */
export interface ShapeVerdict {
  readonly outcome: 'matched' | 'unmatched' | 'pending'
  readonly result: ShapeResult
  /** The snapshot's text from now on. */
  readonly text: string
}

/** What the adapter knows of an inline assertion. */
export interface InlineRun {
  readonly update: Update
  readonly shapes: InlineShapes
  /** After `.resolves` and `.rejects`, only an error that the runner made earlier shows the call. */
  readonly origin: Error | undefined
  isRetried(): boolean
  /** Asked for only before a repair. */
  selection(): TestSelection
}

/** Both runners put a text of several lines on lines of its own. */
export function asStored(text: string): string {
  return text.includes('\n') ? `\n${text}\n` : text
}

interface ShapeContext extends MatcherContext {
  /** Set under `patma write`, which writes the inline shapes itself. */
  readonly isRecording?: boolean
}

export class ShapeAssertion {
  private readonly pins: unknown
  private readonly inlineText: string | undefined

  constructor(
    private readonly context: ShapeContext,
    private readonly value: unknown,
    args: readonly unknown[],
    isInline: boolean,
  ) {
    const name = isInline ? INLINE_MATCHER : 'toMatchShapeSnapshot'
    const refuse = (reason: string, cure: string): never => {
      throw new PatternError(`${name} ${reason}. ${cure}`)
    }
    const [pins, text] = isInline && args.length === 1 && typeof args[0] === 'string' ? [undefined, args[0]] : args
    if (context.isNot) refuse('cannot be used with .not', 'Write .not.toMatchPattern(…) with the pattern itself.')
    if (args.length > (isInline ? 2 : 1))
      refuse('was given too many arguments', `Write ${name}(${isInline ? 'pattern?, text?' : 'pattern?'}).`)
    if (text !== undefined && typeof text !== 'string')
      refuse(`needs a string as its text, not ${preview(text, 40)}`, 'Leave it out to have it written.')
    if (isInline && typeof pins === 'string')
      refuse(
        'cannot have a string as its pattern, since the runner would overwrite it',
        'Check the string with toMatchPattern.',
      )
    if (tagOf(value) === 'Promise') refuse('was given a promise', 'Await it, or put .resolves before the matcher.')
    this.pins = pins
    this.inlineText = text as string | undefined
  }

  judgeFile(key: string, stored: string | undefined, update: Update): ShapeVerdict {
    const name = `The shape snapshot ${preview(oneLine(key), 120)}`
    return this.judge(name, stored, update, (text, isMatch) => {
      if (isMatch) return undefined
      const proposed = text ? repairedText(text, this.value) : shapeText(this.value)
      return { text: proposed, reason: this.matches(proposed) ? undefined : NO_COMMON_SHAPE }
    })
  }

  judgeInline({ update, shapes, origin, isRetried, selection }: InlineRun): ShapeVerdict {
    const allowed = this.context.isRecording ? 'none' : update
    return this.judge('The inline shape snapshot', this.inlineText, allowed, (text, isMatch) => {
      const sample = new Sample(this.value, (other) => this.matches(other))
      const given = { hasPins: this.pins !== undefined, text }
      return shapes.propose({ sample, given, origin: origin ?? deepError(), isRetried, selection }, isMatch)
    })
  }

  /** `propose` gives the text that the snapshot should have, and is called only if this run may write it. */
  private judge(
    name: string,
    stored: string | undefined,
    update: Update,
    propose: (text: string, isMatch: boolean) => Proposal | undefined,
  ): ShapeVerdict {
    const text = dedent(stored ?? '')
    const unmatched = (result: ShapeResult): ShapeVerdict => ({ outcome: 'unmatched', result, text })
    const pinsFailure = this.pinsFailure()
    if (pinsFailure) return unmatched(pinsFailure)

    const isMatch = this.matches(text)
    const mayWrite = update === 'all' || (update === 'new' && !text)
    const proposal = mayWrite ? propose(text, isMatch) : undefined
    if (proposal?.reason) {
      const refusal = `${name} was not ${text ? 'repaired' : 'written'}, ${pasteAdvice(proposal)}`
      const failure = text && !isMatch ? this.failure(text, name, refusal) : { pass: false, message: () => refusal }
      return unmatched({ ...failure, unwritten: proposal })
    }
    if (isMatch) return { outcome: 'matched', result: PASSED, text }
    if (proposal) return { outcome: 'pending', result: PASSED, text: proposal.text }
    if (text) return unmatched(this.failure(text, name))
    const advice = 'In CI none is written: run the test locally, or with -u, and commit the result'
    return unmatched({ pass: false, message: () => `${name} has not been written. ${advice}.` })
  }

  /** The failure of the pins, if there are any and the value fails them. */
  private pinsFailure(): ShapeResult | undefined {
    const result = this.pins === undefined ? undefined : toMatchPattern.call(this.context, this.value, this.pins)
    if (!result || result.pass) return undefined
    const hint = typeof this.pins === 'string' ? ' The argument is a pattern, not a name for the snapshot.' : ''
    return {
      ...result,
      failedPins: true,
      message: () =>
        `${result.message()}\n\nThe value fails the pattern, so its shape was neither checked nor written.${hint}`,
    }
  }

  private matches(text: string): boolean {
    try {
      return text !== '' && decide(readShape(text).node, this.value, new Run(testersOf(this.context)))
    } catch (error) {
      if (error instanceof ShapeSyntaxError) return false
      throw error
    }
  }

  /** The report on a text that the value does not match. A `refusal` takes the place of the advice to run with -u. */
  private failure(text: string, name: string, refusal?: string): MatcherResult {
    try {
      const { node } = readShape(text)
      const run = new Run(testersOf(this.context))
      decide(node, this.value, run)
      const footer = refusal ?? `${name} does not match. If the change is intended, run with -u to repair it.`
      return failed(explain(node, this.value, run), this.context, `\n\n${footer}`)
    } catch (error) {
      if (!(error instanceof ShapeSyntaxError)) throw error
      const footer = refusal ?? `${name} is unchanged. Fix it by hand, or run with -u to replace it.`
      return { pass: false, message: () => `${describeSyntaxError(error, text)}\n\n${footer}` }
    }
  }
}
