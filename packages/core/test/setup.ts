import fc from 'fast-check'
import { expect } from 'vitest'

fc.configureGlobal({
  seed: Number(process.env.SEED ?? 634),
  numRuns: Number(process.env.RUNS ?? 500),
  endOnFailure: true,
})

// Reports are stored as they are printed, without quotes around them.
expect.addSnapshotSerializer({ test: (value) => typeof value === 'string', serialize: (text) => text })
