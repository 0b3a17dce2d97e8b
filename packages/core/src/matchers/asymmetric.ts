import { onlyPattern } from '../api/check.js'
import { form, TESTERS } from '../patterns/form.js'
import { not } from '../patterns/forms/not.js'

/** A runner's `expect`, after `expect.extend` has given it the asymmetric matcher. */
interface ExtendedExpect {
  toMatchPattern(...pattern: unknown[]): unknown
  readonly not: { toMatchPattern(...pattern: unknown[]): unknown }
}

/**
 * Replaces the generated `expect.toMatchPattern(p)`, which prints as `[object Object]`, with a `P` pattern.
 * Inside `toEqual`, every `P` pattern gets the runner's custom equality testers from `customTesters`.
 */
export function installAsymmetric(runnerExpect: object, customTesters: () => readonly unknown[]): void {
  Reflect.set(globalThis, TESTERS, customTesters)
  const expect = runnerExpect as ExtendedExpect
  expect.not.toMatchPattern = (...given) => not(onlyPattern(given, 'expect.not.toMatchPattern'))
  expect.toMatchPattern = (...given) => {
    const pattern = onlyPattern(given, 'expect.toMatchPattern')
    return form({
      name: 'toMatchPattern',
      parameters: [],
      node: (site) => site.wrapped().node(pattern),
      source: ({ describe }) => describe(pattern),
    })
  }
}
