import { onlyPattern } from '../api/check.js'
import { form, TESTERS } from '../patterns/form.js'
import { not } from '../patterns/forms/not.js'

/** A runner's `expect`, after `expect.extend` has given it the asymmetric matcher. */
interface ExtendedExpect {
  toMatchPattern(...pattern: unknown[]): unknown
  readonly not: { toMatchPattern(...pattern: unknown[]): unknown }
}

interface GeneratedMatcher {
  getMatcherContext?(): { readonly customTesters?: readonly unknown[] }
}

/** Replaces the generated `expect.toMatchPattern(p)`, which prints as `[object Object]`, with a `P` pattern. */
export function installAsymmetric(runnerExpect: object): void {
  const expect = runnerExpect as ExtendedExpect
  // A generated matcher can see the runner's custom equality testers, which `P` patterns inside `toEqual` need too.
  const generated = expect.toMatchPattern(undefined) as GeneratedMatcher
  Reflect.set(globalThis, TESTERS, () => generated.getMatcherContext?.().customTesters)

  expect.not.toMatchPattern = (...given) => not(onlyPattern(given, 'expect.not.toMatchPattern'))
  expect.toMatchPattern = (...given) => {
    const pattern = onlyPattern(given, 'expect.toMatchPattern')
    return form({
      name: 'toMatchPattern',
      node: (site) => site.wrapped().node(pattern),
      source: ({ describe }) => describe(pattern),
    })
  }
  // Vitest fills the `expect` of each test's own context from here. Its `expect.not` is shared already.
  const copied = Reflect.get(globalThis, Symbol.for('asymmetric-matchers-object')) as ExtendedExpect | undefined
  if (copied) copied.toMatchPattern = expect.toMatchPattern
}
