// Adds the matchers to the types of `@jest/globals` and of `@types/jest`.
import type {} from '@jest/globals'
import type { AsymmetricPatternMatchers, PatternMatchers } from '@patma/core/internal'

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
