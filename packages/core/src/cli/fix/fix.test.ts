import * as fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import { pattern, value } from '../../../test/arbitraries.js'
import { book } from '../../../test/real-values.js'
import { runs } from '../../../test/runs.js'
import { evaluate, fixed } from '../../../test/write.js'
import { matches, P, printPattern } from '../../index.js'

class Gone extends Error {}
const scope = { Id: P.integer, base: { k: 1 }, more: [1], Gone, z, status: 'paid' }

/** The mended code, once it is known to match the real values. One value stands for two runs. */
function mended(code, ...values) {
  const result = fixed(code, values.length > 1 ? values : [...values, ...values], scope)
  expect(result.left).toEqual([])
  const [mendedPattern] = evaluate(result.code, scope)
  expect(
    values.map((each) => matches(each, mendedPattern)),
    result.code,
  ).not.toContain(false)
  return result.code
}

test.each([
  ['{ a :  "x" , /* b */ b:Id }', '{ a :  "y" , /* b */ b:Id }', { a: 'y', b: 1, c: 1 }],
  [
    'P.exact({ a: 1 }, { ignoreUndefined: true })',
    'P.exact({ a: 2, c: 3 }, { ignoreUndefined: true })',
    { a: 2, b: undefined, c: 3 },
  ],
  ['{ a: 1 }', '{ a: Number }', { a: 1 }, { a: 2 }],
  ['{ a: null, b: P.email }', "{ a: 'x', b: null }", { a: 'x', b: null }],
  ['{ a: { b : 1 } }', '{ a: P.nullable({ b : 2 }) }', { a: { b: 2 } }, { a: null }, { a: { b: 2 } }],
  ['{ k: 0, a: /x/ }', '{ k: 0, a: P.optional(/x/) }', { k: 0, a: 'x' }, { k: 0 }],
  [
    'P.each({ a: 1, b: 2 })',
    'P.each({ a: 1, b: Number })',
    [
      { a: 1, b: 2 },
      { a: 1, b: 3 },
    ],
  ],
  ['P.each(1, { min: 2 })', 'P.each(1)', [1]],
  ['P.or({ t : "a" }, 1)', 'P.or({ t : "a" }, 1, P.exact({ t: "b" }))', { t: 'b' }],
  ['[1, 3]', '[1, 2, 3]', [1, 2, 3]],
  ['[(1), (2), (3)]', '[(1), (3)]', [1, 3]],
  ['[1]', '[]', []],
  ['{ a: 1, b: 2, c: 3 }', '{ b: 2 }', { b: 2 }],
  ['P.exact({ z: 1 })', 'P.exact({ z: 1, y: 2, a: 3 })', { y: 2, z: 1, a: 3 }],
  ['P.exact({ z: 1 })', 'P.exact({ y: 2 })', { y: 2 }],
  ["{ a: 'x' as const }", '{ a: String }', { a: 'y' }, { a: 'z' }],
  ["{ id: P.capture('id', 1), to: P.ref('id') }", "{ id: P.capture('id', 2), to: P.ref('id') }", { id: 2, to: 2 }],
  ['P.exact({ ...base, status, a: 1 })', 'P.exact({ ...base, status, a: 2 })', { k: 1, status: 'paid', a: 2 }],
  ['[...more, 2]', '[...more, 3]', [1, 3]],
  ["P.instance(Gone, { message: 'a' })", "P.instance(Gone, { message: 'b' })", new Gone('b')],
  ["{ name: 'TypeError', message: 'a' }", "{ name: 'TypeError', message: 'b' }", new TypeError('b')],
  [
    "{ ok: true, headers: { ETag: 'a' } }",
    "{ ok: true, headers: { ETag: 'b' } }",
    new Response('', { headers: { etag: 'b' } }),
  ],
  ["{ title: 'a', meta: { pages: 1 } }", "{ title: 'b', meta: { pages: 1 } }", book('b')],
  [
    "new Map([['a', 1], ['b', Id]])",
    "new Map([['a', 2], ['b', Id]])",
    new Map([
      ['a', 2],
      ['b', 1],
    ]),
  ],
])('%s becomes %s', (before, after, ...values) => {
  expect(mended(before, ...values)).toBe(after)
})

test('comments stay, also those of what is replaced or removed', () => {
  const before = `P.exact({
    // the first
    a: 1, // gone
    b: 2,
    c: [/* inside */ 1, // too
      2],
    d: 4 // last
  })`
  expect(mended(before, { c: 'x', d: 4, e: { f: 5 } })).toBe(`P.exact({
    // the first
    // gone
    c: /* inside */ // too
    'x',
    d: 4, // last
    e: { f: 5 }
  })`)
  expect(fixed(before, [{ c: [1, 2], d: 4 }]).notes).toEqual(['a: 1: no longer checked', 'b: 2: no longer checked'])
})

test('says when a check is given up that no literal stands for', () => {
  const { code, notes } = fixed("{ a: P.capture('a'), b: P.ref('a'), c: P.email }", [{ a: 1, b: 2, c: 3 }])
  expect([code, ...notes]).toEqual([
    "{ a: P.capture('a'), b: 2, c: 3 }",
    "P.ref('a'): no longer checked",
    'P.email: no longer checked',
  ])
})

test("a mock's arguments are an array pattern without brackets", () => {
  const args = (code, call) => fixed(code, [call, call], scope, 'toHaveBeenCalledWithPattern').code
  expect([args('', [1, 'a']), args('1,  P.rest', [2, 3]), args('1, 2', [1]), args('1, 2', [3])]).toEqual([
    "1, 'a'",
    '2,  P.rest',
    '1',
    '3',
  ])
})

describe('what it cannot judge', () => {
  const inCode = (text) => `only the test itself can evaluate ${text}, so fix it by hand`
  const wouldDrop = (text) => `fixing this would drop ${text}, so fix it by hand`
  const never = (form) => `${form} is never changed, as this failure is what it is there for. Check the code`
  test.each([
    ['Id', 'x', inCode('Id')],
    ['{ a: Id }', {}, inCode('Id')],
    ['{ ...base }', { k: 2 }, inCode('...base')],
    ['{ ...base, a: [status, Id] }', { k: 1, a: ['paid', 'x'] }, inCode('Id')],
    ['{ status, a: P.each({ n: Id }) }', { status: 'paid', a: [{ n: 1 }, { n: 'x' }] }, inCode('Id')],
    ['P.when((n) => n > 1)', 1, inCode('P.when((n) => n > 1)')],
    ['P.not(Id)', 1, never('P.not')],
    ['P.gt(more[0])', 0, inCode('P.gt(more[0])')],
    ['[z.string()]', [1], inCode('z.string()')],
    ['{ k: 5, ...base }', { k: 2 }, inCode('...base')],
    ["P.instance(Gone, { message: 'a' })", 'text', inCode("P.instance(Gone, { message: 'a' })")],
    ['{ a: { id: Id } }', { a: 'text' }, wouldDrop('Id')],
    ['{ a: { id: Id }, b: 1 }', { b: 1 }, wouldDrop('Id')],
    [
      '{ a: 1, b: P.optional(1) }',
      { c: 2 },
      'fixing this would leave no key to check. Empty the call to have it written afresh',
    ],
    ['{ id: 1, password: P.absent }', { id: 1, password: 'hunter2' }, never('P.absent')],
    ['P.anywhere({ id: 1 })', { user: { id: 2 } }, never('P.anywhere')],
    ['P.not(P.anywhere({ pin: P.any }))', { user: { pin: 2 } }, never('P.not')],
    ["{ role: P.not('admin') }", { role: 'admin' }, never('P.not')],
    ["P.and(String, P.not(''))", '', never('P.not')],
    ["new Map([['a', P.absent]])", new Map([['a', 1]]), never('P.absent')],
    ['{ user: { pin: P.absent }, n: 1 }', { user: 'ada', n: 1 }, wouldDrop('P.absent')],
  ])('%s is left, and listed', (code, received, reason) => {
    expect(fixed(code, [received], scope)).toEqual({ code, notes: [], left: [expect.stringContaining(`${reason}: $`)] })
  })

  test('does not stop the rest from being mended', () => {
    expect(fixed('{ a: Id, b: 1 }', [{ a: 'x', b: 2 }], scope)).toEqual({
      code: '{ a: Id, b: 2 }',
      notes: [],
      left: [`${inCode('Id')}: $.a: expected P.integer, received "x"`],
    })
  })

  test('a promise is not fixed into Promise', () => {
    expect(() => fixed('{ a: 1 }', [Promise.resolve({ a: 1 })])).toThrow('$: it is a promise')
    expect(() => fixed('{ a: 1 }', [{ a: Promise.resolve(1) }])).toThrow('$.a: it is a promise')
  })
})

test('a pattern that fails at another place after its repair is listed too', () => {
  const { left } = fixed('P.includes(P.includes(P.like([]), P.not(P.like(new Set([])))), P.iterable(String))', [[[]]])
  expect(left).toMatchInlineSnapshot(`
    [
      fixing this would drop P.not(P.like(new Set([]))), so fix it by hand: $[0]: the list is empty, and lacks [],
      fixing this would drop P.not(P.like(new Set([]))), so fix it by hand: $[0]: the list is empty, and lacks P.and(P.any),
    ]
  `)
})

test('any pattern then matches every value, or its failure is listed; and one that passes is untouched', async () => {
  const property = fc.property(pattern, fc.array(value, { minLength: 1, maxLength: 2 }), (before, values) => {
    const code = printPattern(before)
    const result = fixed(code, values)
    const matchesAll = (each) => values.every((received) => matches(received, each))
    if (matchesAll(before)) expect(result).toEqual({ code, notes: [], left: [] })
    else expect(matchesAll(evaluate(result.code)[0]), result.code).toBe(result.left.length === 0)
  })
  await fc.assert(property, runs(200))
})
