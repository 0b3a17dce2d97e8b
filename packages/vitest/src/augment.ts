// Adds the matchers to Vitest's types.
import type { Anything, ArgumentPatternFor, PatternFor } from '@patma/core/internal'
import type { expect } from 'vitest'

// `Matchers` has different type parameters in each major version of Vitest, so this file can name none of them.
// That leaves the matchers' result as `any`, since `void` would break `await expect(…).resolves` in Vitest 5.
// biome-ignore lint/suspicious/noExplicitAny: see above
type Result = any

/**
 * The type of the value that an assertion is about. It is inferred from one small member that names it. Inferring it
 * from the whole assertion would go through the matchers below, which need it, and so never end.
 */
type Received<Assertion> = Assertion extends {
  toMatchSnapshot: ReturnType<typeof expect<infer Value>>['toMatchSnapshot'] | Anything
}
  ? Value
  : unknown

declare module 'vitest' {
  // The matchers that offer the value's keys are declared again, because an `extends` clause cannot use `this`.
  interface Matchers extends PatmaMatchers<Result> {
    toMatchPattern(pattern?: PatternFor<Received<this>>): Result
    toMatchShapeSnapshot(pattern?: PatternFor<Received<this>>): Result
    toMatchInlineShapeSnapshot(pattern?: PatternFor<Received<this>>, text?: string): Result
    toHaveBeenCalledWithPattern(...patterns: ArgumentPatternFor<Received<this>>[]): Result
    toHaveBeenLastCalledWithPattern(...patterns: ArgumentPatternFor<Received<this>>[]): Result
    toHaveBeenNthCalledWithPattern(nth: number, ...patterns: ArgumentPatternFor<Received<this>>[]): Result
  }

  // `expect` inherits `toMatchPattern` from here and from `Matchers`, so the two signatures must be the same.
  interface AsymmetricMatchersContaining {
    /**
     * An asymmetric matcher for any pattern.
     * @example
     * expect({ user: { id: 7 } }).toEqual({ user: expect.toMatchPattern({ id: Number }) })
     */
    toMatchPattern(pattern?: PatternFor<Received<this>>): Result
  }
}
