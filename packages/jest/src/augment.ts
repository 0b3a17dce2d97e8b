// Adds the matchers to the types of `@jest/globals` and of `@types/jest`.
import type {} from '@jest/globals'
import type { AsymmetricPatternMatchers } from '@patma/core/internal'

// Every assertion of `@jest/globals` has this interface as well as `Matchers`. jest-dom extends `Matchers` through a
// re-export, and TypeScript forgets what it added if a later file extends `Matchers` in the module `expect`.
declare module 'jest-snapshot' {
  interface SnapshotMatchers<R extends void | Promise<void>, T> extends PatmaMatchers<R, T> {}
}

declare module 'expect' {
  interface AsymmetricMatchers extends AsymmetricPatternMatchers {}
}

declare global {
  namespace jest {
    // The default is that of `@types/jest`. Where that is not installed, it lets a project still declare `Matchers<R>`.
    // biome-ignore lint/complexity/noBannedTypes: every declaration must give the same default
    interface Matchers<R, T = {}> extends PatmaMatchers<R, T> {}
    interface Expect extends AsymmetricPatternMatchers {}
    interface InverseAsymmetricMatchers extends AsymmetricPatternMatchers {}
  }
}
