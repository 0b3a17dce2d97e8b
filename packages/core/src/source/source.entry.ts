// Reading the user's source. `sourceReader()` and `loadEntry('source')` in load.ts load this on demand.
export * from './calls.js'
export * from './edits.js'
export * from './file.js'
export * from './reader.js'
export * from './shape-call.js'
export * from './stack.js'
export * from './write-shapes.js'
