// What patma's own adapters need beyond the public names. It is not stable: any release may change it.
// The build makes this the one file that holds the core, and the other entries re-export from it.
export * from './api/asymmetric.js'
export * from './api/frames.js'
export * from './api/matcher-context.js'
export * from './api/recording.js'
export * from './api/shape-assertion.js'
export { blameCaller } from './engine/errors.js'
export * from './index.js'
export * from './matchers.js'
export * as matchers from './matchers.js'
export type * from './types/expect.js'
