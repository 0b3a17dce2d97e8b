import Decimal from 'decimal.js'
import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { verdicts } from '../../../test/helpers.js'
import { matches, P } from '../../index.js'

test('P.closeTo takes the distance between numbers as they are written', async () => {
  const cents = (count) => new Decimal(count).div(100)
  await fc.assert(
    fc.property(fc.integer(), fc.integer({ min: -4, max: 4 }), fc.nat(3), (target, off, within) => {
      const pattern = P.closeTo(cents(target).toNumber(), { within: cents(within).toNumber() })
      expect(matches(cents(target + off).toNumber(), pattern)).toBe(Math.abs(off) <= within)
    }),
  )
})

test('P.closeTo allows no more than that', () => {
  verdicts(P.closeTo(20, { within: 0.01 }), { accepts: [19.99, 20.01], rejects: [19.9899, 19.989999999999995] })
  verdicts(P.closeTo(0.3, { within: 0 }), { rejects: [0.1 + 0.2] })
  verdicts(P.closeTo(2 ** 53, { within: 1 }), { rejects: [2 ** 53 + 2, Number.POSITIVE_INFINITY] })
})
