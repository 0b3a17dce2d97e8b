import { expect, test } from 'vitest'
import { captures, messages, paths, verdicts } from '../../../test/helpers.js'
import { P } from '../../index.js'

test('a capture binds the value itself, not a copy', () => {
  const user = { id: 1 }
  expect(captures({ user }, { user: P.capture('user') }).user).toBe(user)
})

test('any name can be bound', () => {
  expect(Object.entries(captures([1, 2], [P.capture('__proto__'), P.capture('constructor')]))).toEqual([
    ['__proto__', 1],
    ['constructor', 2],
  ])
})

test('undefined is a pattern to capture by, not a missing argument', () => {
  verdicts(P.capture('x', undefined), { accepts: [undefined], rejects: [1] })
})

test('a failed branch leaves no captures', () => {
  expect(captures([1, 'b'], P.or([P.capture('x'), 'a'], [1, P.capture('y')]))).toStrictEqual({ y: 'b' })
})

test('collections gather a list, with an entry for each round that bound the name', () => {
  expect(captures([{ id: 1 }, {}, { id: 2 }], P.each({ id: P.optional(P.capture('ids')) }))).toEqual({ ids: [1, 2] })
  expect(captures([], P.each(P.capture('none')))).toEqual({ none: [] })
  expect(captures([[1, 2], [], [3]], P.each([P.repeat(P.capture('rows'))]))).toEqual({ rows: [[1, 2], [], [3]] })
  expect(captures({ a: 1, b: 2 }, P.record(P.capture('keys'), P.capture('values')))).toEqual({
    keys: ['a', 'b'],
    values: [1, 2],
  })
})

test("a reference sees its own round's capture, and after the repeat the list", () => {
  verdicts(P.each([P.capture('x'), P.ref('x')]), {
    accepts: [
      [
        [1, 1],
        [2, 2],
      ],
    ],
    rejects: [
      [
        [1, 1],
        [2, 1],
      ],
    ],
  })
  verdicts(
    { rows: P.each({ id: P.capture('ids') }), order: P.ref('ids') },
    { accepts: [{ rows: [{ id: 1 }], order: [1] }], rejects: [{ rows: [{ id: 1 }], order: 1 }] },
  )
  verdicts(P.record(P.capture('key'), { id: P.ref('key') }), {
    accepts: [{ a: { id: 'a' } }],
    rejects: [{ a: { id: 'b' } }],
  })
})

test('a reference to a skipped capture matches nothing, not even undefined', () => {
  verdicts({ a: P.optional(P.capture('x')), b: P.ref('x') }, { accepts: [{ a: 1, b: 1 }], rejects: [{ b: undefined }] })
})

test('the search goes back across nesting', () => {
  const join = { users: P.includes({ id: P.capture('u') }), orders: P.includes({ userId: P.ref('u') }) }
  const users = [{ id: 1 }, { id: 2 }, { id: 3 }]
  expect(captures({ users, orders: [{ userId: 9 }, { userId: 3 }] }, join)).toEqual({ u: 3 })
  verdicts(join, { rejects: [{ users, orders: [{ userId: 9 }] }] })
})

test('a guard sees every earlier capture, and the value', () => {
  const seen = []
  captures([1, 2, 3], [P.capture('a'), P.where(P.capture('b'), (...args) => seen.push(args)), P.capture('c')])
  expect(seen).toEqual([[{ a: 1, b: 2 }, 2]])
})

test('P.not can use earlier captures, and keeps its own to itself', () => {
  const pattern = { all: P.includes(P.capture('x')), banned: P.not(P.includes(P.capture('y', P.ref('x')))) }
  expect(captures({ all: [1, 2], banned: [1] }, pattern)).toStrictEqual({ x: 2 })
})

test('a reference is not blamed for a capture that another choice would mend, or that failed', () => {
  const pattern = { users: P.includes({ id: P.capture('u') }), order: { owner: P.ref('u'), status: 'paid' } }
  expect(paths({ users: [{ id: 1 }, { id: 2 }], order: { owner: 2, status: 'open' } }, pattern)).toEqual([
    '$.order.status',
  ])
  expect(paths({ a: '1', b: 1, c: 2 }, { a: P.capture('x', Number), b: P.ref('x'), c: P.not(P.ref('x')) })).toEqual([
    '$.a',
  ])
})

test('a reference within one pairing is explained with the capture that it failed on', () => {
  expect(messages([0, 1], P.includes(P.capture('x'), P.ref('x')))).toEqual([
    '$[1]: expected 0 (captured as "x" at $[0]), received 1; it matches item 0, but the other pattern P.capture("x") needs that item too',
  ])
})
