import * as fc from 'fast-check'

/** The number of cases that a property gets unless `RUNS` is set. */
export const USUAL_RUNS = 500

/** The options of a property that usually has `count` cases. `RUNS` scales them, as it does those of any other. */
export const runs = (count: number) => ({ numRuns: Math.ceil((count * fc.readConfigureGlobal().numRuns) / USUAL_RUNS) })
