// Each limit from just below and just above, in a process whose heap is capped.
import { expect, test } from 'vitest'
import { Project } from '../support/project.js'

/** What each `[value, pattern]` gives: a verdict, or the reason of its PatternError. Negating it must agree. */
async function outcomes(megabytes, ...cases) {
  const project = new Project({
    'a.mjs': `import { check, matches, P, PatternError } from '@patma/core'
      const list = (length, item = (index) => index) => Array.from({ length }, (_, index) => item(index))
      const nest = (levels, wrap, innermost) => list(levels).reduce(wrap, innermost)
      const link = (next) => ({ next })
      const chain = P.lazy(() => P.nullable({ next: chain }))
      function* zeros(count) { for (let index = 0; index < count; index++) yield 0 }
      const attempt = (decide) => {
        try { return decide() } catch (error) {
          if (!(error instanceof PatternError)) throw error
          return /: ([^:]+?)\\. [A-Z]/.exec(error.message)[1]
        }
      }
      console.log(JSON.stringify([${cases.map((source) => `() => ${source}`)}].map((make) => {
        const plain = attempt(() => { const result = check(...make()); return result.ok || !result.report() })
        const negated = attempt(() => { const [value, pattern] = make(); return !matches(value, P.not(pattern)) })
        return plain === negated ? plain : { plain, negated }
      })))`,
  })
  const { code, output } = await project.addPatma().node([`--max-old-space-size=${megabytes}`, 'a.mjs'])
  expect(code, output).toBe(0)
  return JSON.parse(output)
}

test.each([
  ['objects', '[nest(N, link, null), nest(N, link, null)]', 'it is nested deeper than 1,000 levels'],
  [
    'arrays',
    '[nest(N, (item) => [item], 1), nest(N, (item) => P.each(item), P.capture("all"))]',
    'it is nested deeper than 1,000 levels',
  ],
  ['recursion', '[nest(N, link, null), chain]', 'the recursion of P.lazy goes deeper than 1,000 levels'],
  ['equality', '[nest(N, link, null), P.equal(nest(N, link, null))]', 'the comparison goes deeper than 1,000 levels'],
])('1,000 levels of %s', async (_, source, reason) => {
  expect(await outcomes(64, ...[1000, 1001, 100_000].map((levels) => source.replaceAll('N', levels)))).toEqual([
    true,
    reason,
    reason,
  ])
})

test('a pattern that contains itself, and levels too heavy for the stack', async () => {
  const heavy =
    'P.lazy(function heavy() { return P.nullable({ next: nest(30, (inner) => P.and(inner), P.lazy(heavy)) }) })'
  expect(
    await outcomes(
      64,
      '{ const loop = {}; loop.self = loop; return [loop, loop] }',
      `[nest(1000, link, null), ${heavy}]`,
    ),
  ).toEqual(['it is nested deeper than 1,000 levels', 'the nesting is too deep for the call stack'])
})

test('10 million items from an iterable', async () => {
  const reason = 'the iterable has more than 10,000,000 items'
  const cases = ['1e7', '1e7 + 1', 'Infinity'].map((count) => `[zeros(${count}), P.iterable(P.size(1e7))]`)
  expect(await outcomes(400, ...cases)).toEqual([true, reason, reason])
})

test('the backtracking budget, which ends at the same size on every machine', async () => {
  const everySplit = (length) => `[list(${length}), P.where(P.each(P.or(P.capture('a'), P.capture('b'))), () => false)]`
  expect(await outcomes(64, everySplit(18), everySplit(19), everySplit(200))).toEqual([
    false,
    ...new Array(2).fill('the backtracking budget ran out'),
  ])
})

test('straight work is not charged to the budget', async () => {
  const owned =
    '[{ id: 1, rows: new Array(8e6).fill([1, 1, 1, 1, 1, 1, 1, 1]) }, { id: P.capture("id"), rows: P.each(P.each(P.ref("id"))) }]'
  expect(await outcomes(200, owned)).toEqual([true])
})

test('P.each needs no memory for each of a million records, passing or failing', async () => {
  const records = 'new Array(1e6).fill({ id: 1, tags: ["a"] })'
  expect(
    await outcomes(
      32,
      `[${records}, P.each({ id: Number, tags: [P.repeat(String)] })]`,
      `[${records}, P.each({ id: String })]`,
    ),
  ).toEqual([true, false])
})

test('sparse arrays of 150 and 100 million are compared, or refused as a pattern', async () => {
  const sparse = (length) => `Object.assign(new Array(${length}), { 7: 1 })`
  const [long, short] = [sparse(150e6), sparse(100e6)]
  expect(
    await outcomes(64, `[${long}, ${short}]`, `[${long}, P.equal(${short})]`, `[${long}, P.equal(${long})]`),
  ).toEqual(['it is an array with over 1,000,000 holes', false, true])
})

test.each([
  ['a.mjs', "import { check, P } from '@patma/core'"],
  ['a.cjs', "const { check, P } = require('@patma/core')"],
])('in %s, a long list is matched and explained where no code can be generated', async (file, imports) => {
  const project = new Project({
    [file]: `${imports}
      const records = Array.from({ length: 5000 }, (_, id) => ({ id }))
      console.log(check(records, P.each(P.like({ id: 1 }))).ok, check(records, P.each({ id: P.lt(4999) })).mismatches[0].path)`,
  })
  const { output } = await project.addPatma().node(['--disallow-code-generation-from-strings', file])
  expect(output).toBe('true $[4999].id\n')
})
