// Adds the matchers to Vitest's types.
import type { Anything, ArgumentPatternFor, PatternFor } from '@patma/core/internal'
import type { expect } from 'vitest'

// The majors give `Matchers` different type parameters, so none can be named, and `void` breaks `.resolves` in Vitest 5.
// biome-ignore lint/suspicious/noExplicitAny: see above
type Result = any

/** So the value's type is read from the assertion. `Anything` spares the compiler a comparison. */
type Received<Assertion> = 'resolves' extends keyof Assertion
  ? Assertion extends ReturnType<typeof expect<infer Value>> | Anything
    ? Value
    : never
  : unknown

declare module 'vitest' {
  interface Matchers extends PatmaMatchers<Result> {
    toMatchPattern(pattern?: PatternFor<Received<this>>): Result
    toMatchShapeSnapshot(pins?: PatternFor<Received<this>>): Result
    toMatchInlineShapeSnapshot(pins?: PatternFor<Received<this>>, text?: string): Result
    toHaveBeenCalledWithPattern(...patterns: ArgumentPatternFor<Received<this>>[]): Result
    toHaveBeenLastCalledWithPattern(...patterns: ArgumentPatternFor<Received<this>>[]): Result
    toHaveBeenNthCalledWithPattern(nth: number, ...patterns: ArgumentPatternFor<Received<this>>[]): Result
  }

  // `expect` inherits this from both interfaces, so the two must be the same.
  interface AsymmetricMatchersContaining {
    /**
     * An asymmetric matcher for any pattern.
     * @example
     * expect({ user: { id: 7 } }).toEqual({ user: expect.toMatchPattern({ id: Number }) })
     */
    toMatchPattern(pattern?: PatternFor<Received<this>>): Result
  }
}
