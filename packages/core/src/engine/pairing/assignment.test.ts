import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { list, paths, verdicts } from '../../../test/helpers.js'
import { check, matches, P } from '../../index.js'

/** The most patterns that can have an item each, by trying every assignment. */
function mostPaired([allowed, ...others], free) {
  if (!allowed) return 0
  const takings = free
    .filter((item) => allowed.includes(item))
    .map(
      (item) =>
        1 +
        mostPaired(
          others,
          free.filter((other) => other !== item),
        ),
    )
  return Math.max(mostPaired(others, free), ...takings)
}

test('pairing agrees with brute force, and blames only the patterns that cannot have a partner', async () => {
  const graph = fc.integer({ min: 1, max: 6 }).chain((size) =>
    fc.tuple(
      fc.constant(list(size)),
      fc.array(fc.shuffledSubarray(list(size), { minLength: 1, maxLength: Math.min(size, 3) }), {
        minLength: 1,
        maxLength: 6,
      }),
    ),
  )
  await fc.assert(
    fc.property(graph, ([items, allowed]) => {
      const patterns = allowed.map((choices) => P.or(...choices))
      const unpaired = allowed.length - mostPaired(allowed, items)
      const isPerfect = unpaired === 0 && items.length === allowed.length
      expect(check(items, P.includes(...patterns)).mismatches?.length ?? 0).toBe(unpaired)
      expect(matches(items, P.unordered(patterns))).toBe(isPerfect)
      expect(matches(new Set(items), new Set(patterns))).toBe(isPerfect)
    }),
  )
})

test('the index of literals changes no verdict', async () => {
  const record = fc.record({ a: fc.nat(2), b: fc.nat(2) }, { noNullPrototype: true })
  const scenario = fc.array(fc.tuple(record, fc.subarray(['a', 'b']), fc.nat(20)), { minLength: 9, maxLength: 14 })
  await fc.assert(
    fc.property(scenario, (rows) => {
      const items = rows.map(([item]) => item).reverse()
      const patterns = rows.map(([item, keys, luck]) =>
        Object.fromEntries(keys.map((key) => [key, luck === 0 ? 0 : item[key]])),
      )
      expect(matches(items, P.unordered(patterns))).toBe(
        matches(items, P.unordered(patterns.map((fields) => P.or(fields)))),
      )
    }),
  )
})

test('a broad pattern does not take the item that a narrow one needs', () => {
  verdicts(P.unordered([String, 'ok']), {
    accepts: [['ok', 'no'], new Set(['no', 'ok'])],
    rejects: [['no', 'no'], ['ok'], ['ok', 'a', 'b']],
  })
})

test('one item cannot serve two patterns', () => {
  verdicts(P.includes('x', 'x'), { accepts: [['x', 'y', 'x']], rejects: [['x', 'y'], 'xx'] })
  verdicts(new Set([{ n: 5 }, { n: 6 }]), {
    accepts: [new Set([{ n: 6 }, { n: 5, more: 1 }])],
    rejects: [new Set([{ n: 5 }, { n: 5 }]), [{ n: 5 }, { n: 6 }]],
  })
})

test('items are matched as patterns are everywhere: partially, and not backwards', () => {
  expect(matches([{ sku: 'p', qty: 2 }], P.includes({ sku: 'p' }))).toBe(true)
  expect(paths([{ sku: 'p' }], P.includes({ sku: 'p', qty: 2 }))).toEqual(['$[0].qty'])
})

test('patterns without captures are not permuted for the sake of a guard', () => {
  const pattern = P.where(P.unordered([...list(14, () => Number), P.capture('last')]), ({ last }) => last === 0)
  expect(check(list(15), pattern).captures).toEqual({ last: 0 })
})

test('a broad pattern gives up the item that an unpaired one is nearest to', () => {
  const events = [
    { type: 'error', code: 500 },
    { type: 'log', code: 1 },
  ]
  expect(paths(events, P.unordered([{ type: String }, { type: 'error', code: 404 }]))).toEqual(['$[0].code'])
})
