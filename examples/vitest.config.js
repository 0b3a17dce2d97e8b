// With globals, the same test files run under Jest too.
export default { test: { include: ['test/*.test.js'], setupFiles: ['@patma/vitest'], globals: true } }
