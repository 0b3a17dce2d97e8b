// The matchers as each adapter adds them to its runner's types.
import type { Hinted } from './hint.js'
import type { Unchecked } from './matcher.js'

export type { Anything } from './hint.js'

/** Any pattern, with the keys of `Value` offered. It is awaited since after `.resolves` most runners give the promise. */
export type PatternFor<Value> = Hinted<Awaited<Value>>
/** Any pattern, with the keys of the mock's parameters offered. */
export type ArgumentPatternFor<Mock> = Hinted<
  Mock extends (...args: never) => unknown ? Parameters<Mock>[number] : never
>

// A project may load both the ESM and the CommonJS declarations. Global ones merge, where two exports would clash.
declare global {
  interface PatmaMatchers<Result, Value = unknown> {
    /**
     * Checks the value against a pattern, and reports each sub-pattern that fails.
     * With no pattern it is an error, until `patma write` fills one in.
     * @example
     * expect({ id: 7, tags: ['a'] }).toMatchPattern({ id: Number, tags: P.each(String) })
     */
    toMatchPattern(pattern?: PatternFor<Value>): Result
    /**
     * Stores the value's shape in the snapshot file, and later matches against it. `pattern` must match too.
     * @example
     * expect({ id: 7, status: 'paid' }).toMatchShapeSnapshot({ status: 'paid' })
     */
    toMatchShapeSnapshot(pattern?: PatternFor<Value>): Result
    /**
     * Stores the value's shape in the test file, and later matches against it. `pattern` must match too.
     * @example
     * expect({ id: 7 }).toMatchInlineShapeSnapshot(`P.exact({ id: Number })`)
     */
    toMatchInlineShapeSnapshot(pattern?: PatternFor<Value>, text?: string): Result
    /**
     * Checks that the arguments of some call to the mock match the patterns, as an array pattern.
     * @example
     * const save = vi.fn()
     * save({ id: 7 }, 'draft')
     * expect(save).toHaveBeenCalledWithPattern({ id: Number }, P.rest)
     */
    toHaveBeenCalledWithPattern(...patterns: ArgumentPatternFor<Value>[]): Result
    /**
     * Checks that the arguments of the mock's last call match the patterns, as an array pattern.
     * @example
     * const save = vi.fn()
     * save({ id: 7 })
     * expect(save).toHaveBeenLastCalledWithPattern({ id: Number })
     */
    toHaveBeenLastCalledWithPattern(...patterns: ArgumentPatternFor<Value>[]): Result
    /**
     * Checks that the arguments of one call to the mock, counted from 1, match the patterns, as an array pattern.
     * @example
     * const save = vi.fn()
     * save({ id: 7 })
     * expect(save).toHaveBeenNthCalledWithPattern(1, { id: Number })
     */
    toHaveBeenNthCalledWithPattern(nth: number, ...patterns: ArgumentPatternFor<Value>[]): Result
    /**
     * Checks what the function throws against a pattern. After `.rejects`, it checks the reason.
     * With no pattern it is an error, until `patma write` fills one in.
     * @example
     * expect(() => JSON.parse('{')).toThrowPattern(P.instance(SyntaxError, { message: /JSON/ }))
     */
    toThrowPattern(pattern?: Hinted<Error>): Result
  }
}

export interface AsymmetricPatternMatchers {
  /**
   * An asymmetric matcher for any pattern. It stands in for a value of any type, as the runner's own do.
   * @example
   * expect({ user: { id: 7 } }).toEqual({ user: expect.toMatchPattern({ id: Number }) })
   */
  toMatchPattern(pattern: unknown): Unchecked
}
