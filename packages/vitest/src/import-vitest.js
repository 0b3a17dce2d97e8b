// In Node, the ESM build loads this in place of 'vitest'. A pnpm workspace can hold two copies of Vitest, and patma may
// be linked to the one that is not running. To import that would break the running one's `toMatchSnapshot`.
// Bundlers for browsers get 'vitest' itself, since some refuse a top-level await. The global is listed in private-state.ts.
export const { afterAll, chai, expect, Snapshots } = globalThis.__vitest_index__ ?? (await import('vitest'))
