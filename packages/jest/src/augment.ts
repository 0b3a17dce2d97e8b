// Adds the matchers to the types of `@jest/globals` and of `@types/jest`.
import type {} from '@jest/globals'
import type { AsymmetricPatternMatchers } from '@patma/core/internal'

declare module 'expect' {
  interface Matchers<R extends void | Promise<void>, T> extends PatmaMatchers<R, T> {}
  interface AsymmetricMatchers extends AsymmetricPatternMatchers {}
}

declare global {
  namespace jest {
    interface Matchers<R, T> extends PatmaMatchers<R, T> {}
    interface Expect extends AsymmetricPatternMatchers {}
    interface InverseAsymmetricMatchers extends AsymmetricPatternMatchers {}
  }
}
