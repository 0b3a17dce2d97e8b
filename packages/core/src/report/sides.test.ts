import { diffLines } from 'diff'
import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { list, nest } from '../../test/helpers.js'
import { runs } from '../../test/runs.js'
import { P } from '../index.js'
import { toMatchPattern } from '../matchers.js'

function diff(value, pattern) {
  const { actual, expected } = toMatchPattern.call({}, value, pattern)
  return diffLines(`${expected}\n`, `${actual}\n`)
    .flatMap(({ added, removed, value }) =>
      value.match(/.+/g).map((line) => (added ? '+ ' : removed ? '- ' : '  ') + line),
    )
    .join('\n')
}

test('the two sides are the whole value, and differ only at the mismatches', () => {
  const value = { id: '7', token: 'a81f03c2', tags: ['a', 'x', 'b'], meta: { at: new Date(0), debug: true }, ids: [1] }
  const pattern = { id: P.gt(0), tags: ['a', 'b', 'c'], meta: P.exact({ at: Date }), name: String, ids: P.size(2) }
  expect(diff(value, pattern)).toMatchInlineSnapshot(`
    {
    -   id: P.gt(0),
    +   id: "7",
        token: [secret],
        tags: [
          "a",
    +     "x",
          "b",
    -     "c",
        ],
        meta: {
          at: new Date("1970-01-01T00:00:00.000Z"),
    +     debug: true,
        },
    -   ids: P.size(2),
    -   name: String,
    +   ids: [
    +     1,
    +   ],
      }
  `)
})

test('in Maps, Sets, headers and JSON', () => {
  const value = {
    map: new Map([['a', 1]]),
    set: new Set([1]),
    headers: new Headers({ etag: 'a', vary: 'b' }),
    json: '{"id":1,"ok":true}',
  }
  const pattern = { map: new Map([['a', 2]]), set: P.includes(1, 2), headers: { ETag: 'b' }, json: P.json({ id: 2 }) }
  expect(diff(value, pattern)).toMatchInlineSnapshot(`
    {
        map: Map {
    -     "a" => 2,
    +     "a" => 1,
        },
        set: Set [
          1,
    -     2,
        ],
        headers: Headers {
    -     etag: "b",
    +     etag: "a",
          vary: "b",
        },
        json: {
    -     id: 2,
    +     id: 1,
          ok: true,
        },
      }
  `)
})

test('beyond 2,000 lines, what matches is folded', () => {
  const users = list(5000, (id) => ({ id: id === 137 ? '137' : id, roles: ['member'] }))
  const shared = nest(100, (inner) => [inner, inner], 1)
  expect(diff({ users, shared }, { users: P.each({ id: Number }) })).toMatchInlineSnapshot(`
    {
        users: [
          … 137 items
          {
    -       id: Number,
    +       id: "137",
            roles: ["member"],
          },
          … 4,862 items
        ],
        shared: [[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[…], …], …], …], …], …], …], …], …], …], …], …], …], …], …], …], …], …], …], …], …], …], …], …], …], …], …], …], …], …], …], …], …], …], …], …], …], …], …], …], …], …], …], …], …], …], …], …], …], …],
      }
  `)
})

test('a very long text is cut, and says how long it is', () => {
  const { actual } = toMatchPattern.call({}, { id: 1, page: '<p class="a">\n'.repeat(100_000) }, { id: 2 })
  expect([actual.length < 101_000, actual.endsWith('…" (1,400,000 characters),\n}')]).toEqual([true, true])
})

test('a runner that would print a second diff gets neither', () => {
  expect(Object.keys(toMatchPattern.call({ soft: false }, 1, 2))).toEqual(['pass', 'message', 'mismatches', 'omitted'])
})

test('for a shuffled list, the expected side has the order of the pattern', async () => {
  const letters = [...'abcdef']
  await fc.assert(
    fc.property(fc.shuffledSubarray(letters, { minLength: letters.length }), (items) => {
      fc.pre(items.join() !== letters.join())
      const { actual, expected } = toMatchPattern.call({}, items, letters)
      expect([actual.match(/\w/g), expected.match(/\w/g)]).toEqual([items, letters])
    }),
    runs(200),
  )
})

test('bytes are not listed as keys', () => {
  expect(diff(Buffer.from('{"a":1}'), { a: 1 })).toBe('  Buffer {\n-   a: 1,\n  }')
})
