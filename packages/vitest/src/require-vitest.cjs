// The CommonJS build loads this in place of 'vitest', which refuses `require`. Under Yarn's Plug'n'Play, that is the
// build that Vitest picks for a set-up file. The global is private, and is listed in private-state.ts.
module.exports = globalThis.__vitest_index__ ?? require('vitest')
