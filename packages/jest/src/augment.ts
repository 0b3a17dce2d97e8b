// Adds the matchers to the types of `@jest/globals` and of `@types/jest`.
import type {} from '@jest/globals'

interface PatternMatchers<Result> {
  /**
   * Checks the value against a pattern, and reports each sub-pattern that fails.
   * @example
   * expect({ id: 7, tags: ['a'] }).toMatchPattern({ id: Number, tags: P.each(String) })
   */
  toMatchPattern(pattern: unknown): Result
  /**
   * Stores the value's shape in the snapshot file, and later matches against it. `pins` must match too.
   * @example
   * expect({ id: 7, status: 'paid' }).toMatchShapeSnapshot({ status: 'paid' })
   */
  toMatchShapeSnapshot(pins?: unknown): Result
  /**
   * Stores the value's shape in the test file, and later matches against it. `pins` must match too.
   * @example
   * expect({ id: 7 }).toMatchInlineShapeSnapshot(`P.exact({ id: Number })`)
   */
  toMatchInlineShapeSnapshot(pins?: unknown, text?: string): Result
}

interface AsymmetricPatternMatchers {
  /**
   * An asymmetric matcher for any pattern.
   * @example
   * expect({ user: { id: 7 } }).toEqual({ user: expect.toMatchPattern({ id: Number }) })
   */
  // biome-ignore lint/suspicious/noExplicitAny: it stands in for a value of any type, as the runner's own matchers do
  toMatchPattern(pattern: unknown): any
}

declare module 'expect' {
  interface Matchers<R extends void | Promise<void>> extends PatternMatchers<R> {}
  interface AsymmetricMatchers extends AsymmetricPatternMatchers {}
}

declare global {
  namespace jest {
    interface Matchers<R> extends PatternMatchers<R> {}
    interface Expect extends AsymmetricPatternMatchers {}
    interface InverseAsymmetricMatchers extends AsymmetricPatternMatchers {}
  }
}
