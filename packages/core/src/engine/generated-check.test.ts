import * as fc from 'fast-check'
import { afterEach, expect, test, vi } from 'vitest'
import { pattern, value } from '../../test/arbitraries.js'
import { list, paths, refusal } from '../../test/helpers.js'
import { inferPattern, matches, P } from '../index.js'
import { compile } from '../patterns/compile.js'
import { generateSkip, LONG_LIST } from './generated-check.js'

afterEach(() => vi.unstubAllGlobals())

const isSure = (subject, p) => generateSkip(compile(p))?.skip([subject], 0) === 1
const longList = (last) => [...list(LONG_LIST, (id) => ({ id })), last]

test('what it is sure of, the engine accepts, and a long list has the verdict of its item', async () => {
  let sure = 0
  const own = value.map((subject) => [subject, inferPattern(subject)])
  const another = fc.tuple(value, value).map(([subject, sample]) => [subject, P.like(sample)])
  await fc.assert(
    fc.property(fc.oneof(fc.tuple(value, pattern), own, another), ([subject, p]) => {
      const verdict = matches(subject, p)
      if (isSure(subject, p)) {
        sure++
        expect(verdict).toBe(true)
      }
      if (generateSkip(compile(p))) expect(matches(new Array(LONG_LIST).fill(subject), P.each(p))).toBe(verdict)
    }),
    { numRuns: 3 * fc.readConfigureGlobal().numRuns },
  )
  expect(sure).toBeGreaterThan(fc.readConfigureGlobal().numRuns / 2)
})

test('it is never sure of what hides its content', () => {
  const hiders = [Promise.resolve(), new Map([['a', 1]]), new Headers({ a: '1' })]
  for (const p of [{ a: P.absent }, { a: P.optional(2) }, P.exact({})])
    expect([{}, ...hiders].map((subject) => isSure(subject, p))).toEqual([true, false, false, false])
  expect(isSure(new URLSearchParams(), { sort: P.any })).toBe(false)
  expect(isSure(new URLSearchParams('size=9'), { size: P.or(1, 2) })).toBe(false)
})

test('keys and literals are data, never code', () => {
  const text = '"]; throw 1; `${globalThis.leaked = 1}` //\n'
  const made = vi.fn(Function)
  vi.stubGlobal('Function', made)
  expect(isSure({ [text]: [text, 1, 2, 3, 4, 5, 6] }, { [text]: [text, 1, 2, 3, 4, 5, 6] })).toBe(true)
  expect(made.mock.calls.flat().join()).toMatch(/^(?![\s\S]*leaked)[\s\S]*function skip0/)
})

test('the engine finds the path of a wrong item, and of a getter that throws', () => {
  expect(paths(longList({ id: '1' }), P.each({ id: Number }))).toEqual(['$[1000].id'])
  const broken = Object.defineProperty({}, 'id', { get: () => JSON.parse('') })
  expect(refusal(longList(broken), P.each({ id: Number }))).toMatch(
    /^Cannot match \$\[1000\]\.id: reading the value threw/,
  )
})
