// What the Jest and Vitest adapters need beyond the public names. It reaches them under a symbol
// on `toMatchPattern`, so it is not an export that users could come to depend on.
import { decide } from '../engine/decide.js'
import { Run, type Tester } from '../engine/run.js'
import { form, TESTERS } from '../patterns/form.js'
import { not } from '../patterns/logic.js'
import { explain } from '../report/report.js'
import { ShapeSyntaxError } from '../shape/scanner.js'
import { describeSyntaxError, readShape, repairedText, shapeText } from '../shape/stored.js'
import { onlyPattern } from './check.js'
import { failed, type MatcherContext, type MatcherResult, testersOf } from './matcher-context.js'

export const adapterKit = {
  /** Makes `P` patterns inside `toEqual` and the like use the runner's custom equality testers. */
  provideTesters(provide: () => readonly unknown[]): void {
    Reflect.set(globalThis, TESTERS, provide as () => readonly Tester[])
  },

  /** The asymmetric matcher for `expect.toMatchPattern(p)`, or negated for `expect.not.toMatchPattern(p)`. */
  asymmetric(given: readonly unknown[], isNegated: boolean): unknown {
    const pattern = onlyPattern(given, 'expect.toMatchPattern')
    if (isNegated) return not(pattern)
    return form({
      name: 'toMatchPattern',
      node: (site) => site.wrapped().node(pattern),
      source: (describer) => describer.describe(pattern),
    })
  },

  /** The text to store for a value that has no snapshot yet. */
  shapeText,

  /** The text to store when updating a snapshot that the value fails. */
  repairedText,

  /** The failure of a value against stored text, ending in the advice, or nothing if it matches. */
  shapeFailure(context: MatcherContext, value: unknown, text: string, advice: string): MatcherResult | undefined {
    try {
      const { node } = readShape(text)
      const run = new Run(testersOf(context))
      return decide(node, value, run) ? undefined : failed(explain(node, value, run), context, `\n\n${advice}`)
    } catch (error) {
      if (!(error instanceof ShapeSyntaxError)) throw error
      return { pass: false, message: () => `${describeSyntaxError(error, text)}\n\n${advice}` }
    }
  },
}

export type AdapterKit = typeof adapterKit
