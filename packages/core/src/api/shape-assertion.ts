// The part of a shape snapshot assertion that is the same in every runner.
import { decide } from '../engine/decide.js'
import { PatternError } from '../engine/errors.js'
import { Run } from '../engine/run.js'
import { explain } from '../report/report.js'
import { describeSyntaxError, readShape, repairedText, shapeText } from '../shape/stored.js'
import { ShapeSyntaxError } from '../shape/syntax/scanner.js'
import { preview } from '../values/describe.js'
import { tagOf } from '../values/kinds.js'
import { oneLine } from '../values/text.js'
import { failed, type MatcherContext, type MatcherResult, testersOf } from './matcher-context.js'
import { toMatchPattern } from './to-match-pattern.js'

// For the build, which loads chalk and diff with it.
export { loadUnmocked } from '../source/unmocked.js'

/** What the runner knows about the snapshot. */
export interface Stored {
  readonly key: string
  readonly text: string | undefined
  /** Which snapshots it is allowed to write. */
  readonly update: 'all' | 'new' | 'none'
}

/** What to hand to the runner, and what to report if the runner then says that the assertion failed. */
export interface ShapeVerdict {
  readonly text: string
  readonly isMatch: boolean
  readonly failure: MatcherResult
}

/** Both runners put a text of several lines on lines of its own. */
export function asStored(text: string): string {
  return text.includes('\n') ? `\n${text}\n` : text
}

export class ShapeAssertion {
  private readonly pins: unknown
  readonly inlineText: string | undefined

  constructor(
    private readonly context: MatcherContext,
    private readonly value: unknown,
    args: readonly unknown[],
    private readonly isInline: boolean,
  ) {
    const name = isInline ? 'toMatchInlineShapeSnapshot' : 'toMatchShapeSnapshot'
    const refuse = (reason: string, cure: string): never => {
      throw new PatternError(`${name} ${reason}. ${cure}`)
    }
    const [pins, text] = isInline && args.length === 1 && typeof args[0] === 'string' ? [undefined, args[0]] : args
    if (context.isNot) refuse('cannot be used with .not', 'Write .not.toMatchPattern(…) with the pattern itself.')
    if (args.length > (isInline ? 2 : 1))
      refuse('was given too many arguments', `Write ${name}(${isInline ? 'pins?, text?' : 'pins?'}).`)
    if (text !== undefined && typeof text !== 'string')
      refuse(`needs a string as its text, not ${preview(text, 40)}`, 'Leave it out to have it written.')
    if (isInline && typeof pins === 'string')
      refuse(
        'cannot have a string as its pins, since the runner would overwrite it',
        'Check the string with toMatchPattern.',
      )
    if (tagOf(value) === 'Promise') refuse('was given a promise', 'Await it, or put .resolves before the matcher.')
    this.pins = pins
    this.inlineText = text as string | undefined
  }

  /** The failure of the pins, if there are any and the value fails them. */
  pinsFailure(): MatcherResult | undefined {
    const result = this.pins === undefined ? undefined : toMatchPattern.call(this.context, this.value, this.pins)
    if (!result || result.pass) return undefined
    const hint = typeof this.pins === 'string' ? ' The argument is a pattern, not a name for the snapshot.' : ''
    return {
      ...result,
      message: () =>
        `${result.message()}\n\nThe value fails the pins, so its shape was neither checked nor written.${hint}`,
    }
  }

  judge({ key, text: raw, update }: Stored): ShapeVerdict {
    const name = this.isInline ? 'The inline shape snapshot' : `The shape snapshot ${preview(oneLine(key), 120)}`
    const text = dedent(raw ?? '')
    if (!text) {
      const advice =
        raw === undefined && update === 'none'
          ? 'In CI none is written: run the test locally, or with -u, and commit the result'
          : 'Run with -u to write it'
      return {
        text: shapeText(this.value),
        isMatch: false,
        failure: { pass: false, message: () => `${name} has not been written. ${advice}.` },
      }
    }
    const failure = this.failureAgainst(text, name)
    if (!failure)
      return {
        text,
        isMatch: true,
        failure: { pass: false, message: () => `${name} matches, but the runner did not accept its text.` },
      }
    return { text: update === 'all' ? repairedText(text, this.value) : text, isMatch: false, failure }
  }

  private failureAgainst(text: string, name: string): MatcherResult | undefined {
    try {
      const { node } = readShape(text)
      const run = new Run(testersOf(this.context))
      if (decide(node, this.value, run)) return undefined
      return failed(
        explain(node, this.value, run),
        this.context,
        `\n\n${name} does not match. If the change is intended, run with -u to repair it.`,
      )
    } catch (error) {
      if (!(error instanceof ShapeSyntaxError)) throw error
      return {
        pass: false,
        message: () =>
          `${describeSyntaxError(error, text)}\n\n${name} is unchanged. Mend it by hand, or run with -u to replace it.`,
      }
    }
  }
}

/** The text without the line breaks and indentation that a runner or an editor put around it. */
function dedent(text: string): string {
  const lines = text
    .replace(/^\s*\n/, '')
    .trimEnd()
    .split(/\r?\n/)
  const indentation = /^[ \t]*/.exec(lines[0] ?? '')?.[0] ?? ''
  return lines.map((line) => (line.startsWith(indentation) ? line.slice(indentation.length) : line)).join('\n')
}
