// A CommonJS helper in an ESM test gives a pattern from one build of the core to the matcher of the other.
import { createRequire } from 'node:module'
import * as esm from '@patma/core'
import * as fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { planted, plantings } from '../../packages/core/test/secret-places.ts'

const cjs = createRequire(import.meta.url)('@patma/core')
const options = { seed: Number(process.env.SEED ?? 634), numRuns: Number(process.env.RUNS ?? 500) / 2 }

describe.each([
  ['CommonJS', cjs.P, esm],
  ['ESM', esm.P, cjs],
])('with a pattern from the %s build', (_, P, { P: own, check }) => {
  test('a captured password is masked', () => {
    const { mismatches } = check({ password: 'abc', again: 'x' }, { password: P.capture('p'), again: P.ref('p') })
    expect(P).not.toBe(own)
    expect(mismatches.map(({ message }) => message)).toEqual([
      '$.again: expected [secret] (captured as "p" at $.password), received "x"',
    ])
  })

  test('a report is the same as with its own', async () => {
    const patterns = (P) => [[P.capture('a'), P.ref('a')], P.not(P.anywhere(String)), P.each(P.or(1, P.exact({})))]
    await fc.assert(
      fc.property(plantings, (planting) => {
        const reports = (P) => patterns(P).map((pattern) => check([planted(planting), 'other'], pattern).report())
        const [mixed, plain] = [P, own].map(reports)
        expect(mixed).toEqual(plain)
      }),
      options,
    )
  })
})
