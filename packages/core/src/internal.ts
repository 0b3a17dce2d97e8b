// What patma's own adapters need beyond the public names. It is not stable: any release may change it.
// The build makes this the one file that holds the core, and the other entries re-export from it.

export { blameCaller } from './engine/errors.js'
export * from './index.js'
export * from './matchers/asymmetric.js'
export * from './matchers/frames.js'
export * from './matchers/matcher-context.js'
export * from './matchers/recording.js'
export * from './matchers/shape-assertion.js'
export * from './matchers.js'
export * as matchers from './matchers.js'
export { splitStack } from './source/split-stack.js'
export type * from './types/expect.js'
