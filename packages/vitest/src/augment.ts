// Adds the matchers to Vitest's types.
import type { PatternMatchers } from '@patma/core/internal'
import type {} from 'vitest'

// The majors give `Matchers` different type parameters, so the result cannot be named, and `void` breaks `.resolves` in Vitest 5.
// biome-ignore lint/suspicious/noExplicitAny: see above
type Result = any

declare module 'vitest' {
  interface Matchers extends PatternMatchers<Result> {}
  interface AsymmetricMatchersContaining extends Pick<PatternMatchers<Result>, 'toMatchPattern'> {}
}
