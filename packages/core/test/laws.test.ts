import { runInThisContext } from 'node:vm'
import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { check, matches, P, printPattern } from '../src/index.js'
import { pattern, value } from './arbitraries.js'
import { negatedReport } from './helpers.js'

const law = (holds, examples = []) =>
  fc.assert(
    fc.property(fc.array(value, { minLength: 4, maxLength: 4 }), pattern, (values, p) => {
      for (const v of values) holds(v, p)
    }),
    { examples },
  )

function deepFreeze(subject) {
  if (typeof subject !== 'object' || subject === null || Object.isFrozen(subject)) return subject
  Object.freeze(subject)
  const members = subject instanceof Map || subject instanceof Set ? [...subject] : []
  for (const inner of [...Object.values(subject), ...members]) deepFreeze(inner)
  return subject
}

test('the random patterns match a fair share of the random values', async () => {
  const pairs = await fc.sample(fc.tuple(value, pattern), { numRuns: 2000 })
  const share = pairs.filter(([v, p]) => matches(v, p)).length / 2000
  expect(share).toBeGreaterThan(0.05)
  expect(share).toBeLessThan(0.95)
})

test('matches agrees with check', async () => {
  await law((v, p) => expect(check(v, p).ok).toBe(matches(v, p)))
})

test('a failure always has a mismatch with a real cause, which heads its report', async () => {
  await law((v, p) => {
    const result = check(v, p)
    if (result.ok) return
    expect(result.mismatches.filter(({ kind }) => kind === 'unstable' || kind === 'error')).toEqual([])
    expect(result.report().startsWith(result.mismatches[0].message)).toBe(true)
    expect(JSON.parse(JSON.stringify(result.mismatches))).toEqual(result.mismatches)
  })
})

test('a match can always be reported under .not', async () => {
  await law((v, p) => matches(v, p) && expect(negatedReport(v, p)).toMatch(/^\$: expected anything but /))
})

test('P.not(p) is the opposite of p, or is refused in place of a pass that rests on a slip', async () => {
  // The slips that these values allow, each with its refusal and the sub-pattern that it needs.
  const slips = [
    [/: this is a bigint, and the bound is a number\. Write P\.via\(Number, …\)\.$/, /P\.gt\(0\)/],
    [
      /: this is a Map, and an object pattern does not see its entries\. Write a Map as the pattern/,
      /P\.(exact|withRest)\(/,
    ],
    [/: this is text, and not a list\. Write P\.substring\(…\)\.$/, /P\.includes\(/],
  ]
  const holds = (v, p) => {
    const isMatch = matches(v, p)
    let negation: boolean
    try {
      negation = matches(v, P.not(p))
    } catch (error) {
      const [, subPattern] = slips.find(([refusal]) => refusal.test(error.message)) ?? expect.unreachable(error.message)
      expect(printPattern(p)).toMatch(subPattern)
      expect(isMatch).toBe(false)
      return
    }
    expect(negation).toBe(!isMatch)
  }
  await law(holds, [
    [[1n], P.gt(0)],
    [[new Map([['k', 0]])], P.exact({})],
  ])
})

test('a capture or a true guard changes no verdict', async () => {
  await law((v, p) =>
    expect(
      matches(
        v,
        P.where(P.capture('all', p), () => true),
      ),
    ).toBe(matches(v, p)),
  )
})

test('deep-frozen values and patterns give the same result', async () => {
  await law((v, p) => {
    const before = check(v, p).mismatches
    expect(check(deepFreeze(v), deepFreeze(p)).mismatches).toEqual(before)
  })
})

test('a printed pattern, pasted back, gives the same verdicts', async () => {
  await law((v, p) => expect(matches(v, runInThisContext(`(P) => (${printPattern(p)})`)(P))).toBe(matches(v, p)))
})

test('a value equals its clone, and equality is symmetric', async () => {
  await fc.assert(
    fc.property(value, value, (left, right) => {
      expect(matches(structuredClone(left), P.equal(left))).toBe(true)
      expect(matches(left, P.equal(right))).toBe(matches(right, P.equal(left)))
    }),
  )
})
