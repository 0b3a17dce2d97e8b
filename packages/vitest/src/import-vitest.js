// In Node, the ESM build loads this in place of 'vitest'. A pnpm workspace can hold two copies of Vitest, and patma may
// be linked to the one that is not running. To import that would break the running one's `toMatchSnapshot`.
// The global is private, and is listed in private-state.ts.
export const { afterAll, chai, expect, Snapshots } = globalThis.__vitest_index__ ?? (await import('vitest'))
