// Adds the matchers to Vitest's types.
import type {} from 'vitest'

// The majors give `Matchers` different type parameters, so the result cannot be named, and `void` breaks `.resolves` in Vitest 5.
// biome-ignore lint/suspicious/noExplicitAny: see above
type Result = any

declare module 'vitest' {
  interface Matchers {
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

  interface AsymmetricMatchersContaining {
    /**
     * An asymmetric matcher for any pattern.
     * @example
     * expect({ user: { id: 7 } }).toEqual({ user: expect.toMatchPattern({ id: Number }) })
     */
    toMatchPattern(pattern: unknown): Result
  }
}
