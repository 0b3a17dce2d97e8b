import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { captures, list, paths, verdicts } from '../../../test/helpers.js'
import { check, matches, P } from '../../index.js'

const { element } = fc.letrec((tie) => {
  const few = (minLength) => fc.array(tie('element'), { minLength, maxLength: 3 })
  const sources = (parts) => parts.map(([, source]) => source)
  const patterns = (parts) => parts.map(([pattern]) => pattern)
  return {
    element: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(
        ['a', 'a'],
        ['b', 'b'],
        [P.any, '.'],
        [P.rest, '.*'],
        [P.optional('a'), 'a?'],
        [P.not('a'), '[^a]'],
      ),
      few(0).map((parts) => [P.group(...patterns(parts)), `(?:${sources(parts).join('')})`]),
      few(1).map((parts) => [P.or(...patterns(parts)), `(?:${sources(parts).join('|')})`]),
      fc
        .tuple(tie('element'), fc.nat(3), fc.constantFrom(0, 1, 2, 40, Infinity))
        .map(([[pattern, source], min, more]) => [
          P.repeat(pattern, { min, max: min + more }),
          `(?:${source}){${min},${more === Infinity ? '' : min + more}}`,
        ]),
    ),
  }
})

test('verdicts agree with RegExp on the same grammar', async () => {
  const text = fc.array(fc.constantFrom('a', 'b'), { maxLength: 6 })
  await fc.assert(
    fc.property(fc.array(element, { maxLength: 3 }), fc.array(text, { minLength: 6, maxLength: 6 }), (parts, texts) => {
      const pattern = parts.map(([part]) => part)
      const regex = new RegExp(`^${parts.map(([, source]) => source).join('')}$`)
      for (const items of texts) {
        const isMatch = regex.test(items.join(''))
        expect([matches(items, pattern), check(items, P.and(pattern, P.capture('all'))).ok]).toEqual([isMatch, isMatch])
        if (!isMatch) expect(check(items, pattern).mismatches[0].kind).not.toBe('unstable')
      }
    }),
  )
})

test('a repeat gives items back, and the ends of a pattern do not overlap', () => {
  verdicts([1, P.repeat(Number), P.repeat(Number), 5], {
    accepts: [
      [1, 6, 6, 5],
      [1, 5],
    ],
    rejects: [[1], [1, 6], '15'],
  })
  verdicts([1, P.rest, 1], { accepts: [[1, 1]], rejects: [[1]] })
})

test('a group matches whole or not at all', () => {
  verdicts([P.repeat(P.group(Number, String))], { accepts: [[], [1, 'a', 2, 'b']], rejects: [[1, 'a', 2]] })
})

test('max is included', () => {
  verdicts([P.repeat(1, { min: 1, max: 2 })], { accepts: [[1], [1, 1]], rejects: [[], [1, 1, 1]] })
  verdicts([P.repeat(1, 2)], { accepts: [[1, 1]], rejects: [[1], [1, 1, 1]] })
})

test('an optional item may be missing or undefined', () => {
  verdicts(['a', P.optional(Number)], {
    accepts: [['a'], ['a', 1], ['a', undefined]],
    rejects: [
      ['a', null],
      ['a', 1, 2],
    ],
  })
})

test('a named run is still a run', () => {
  verdicts([P.named('Pairs', P.repeat(P.group(1, 2))), 3], { accepts: [[1, 2, 1, 2, 3]], rejects: [[1, 3]] })
})

test('a capture binds a run as a list, and an optional item as itself', () => {
  expect(
    captures([1, 2, 3], [P.capture('a', P.rest), P.capture('b', P.group(Number)), P.capture('c', P.optional(String))]),
  ).toEqual({ a: [1, 2], b: [3], c: undefined })
  expect(captures(['x'], [P.capture('c', P.optional(String))])).toEqual({ c: 'x' })
})

test('100,000 items need no recursion', () => {
  const numbers = list(100_000)
  expect(paths(numbers, [P.repeat(P.repeat(Number, { min: 1 })), 'end'])).toEqual(['$[100000]'])
  expect(matches(numbers, [P.repeat(Number, 100_000)])).toBe(true)
  expect(matches(numbers, [P.repeat(P.or(Number, P.group(Number, Number)), 50_000)])).toBe(true)
  expect(captures(numbers, [P.repeat(P.group(P.capture('even'), Number))]).even).toHaveLength(50_000)
})

test('a huge count of rounds that can be empty costs nothing', () => {
  verdicts([P.repeat(P.optional(1), 1e9)], { accepts: [[], [1, 1]], rejects: [[2]] })
})
