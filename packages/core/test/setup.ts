import * as fc from 'fast-check'
import { expect } from 'vitest'
import { USUAL_RUNS } from './runs.js'

fc.configureGlobal({
  seed: Number(process.env.SEED ?? 634),
  numRuns: Number(process.env.RUNS ?? USUAL_RUNS),
  endOnFailure: true,
})

// Each report looks through the environment for secrets. The machine's own would change reports, and slow every one.
const NEEDED = /^(SEED|RUNS|LEAVES|PATH|HOME|TMPDIR|TEMP|SystemRoot|TZ|CI|\w+_COLOR|NODE_\w+|VITEST\w*)$/i
for (const name of Object.keys(process.env)) if (!NEEDED.test(name)) delete process.env[name]

// Reports are stored as they are printed, without quotes around them.
expect.addSnapshotSerializer({ test: (value) => typeof value === 'string', serialize: (text) => text })
