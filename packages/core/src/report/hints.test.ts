import { expect, test } from 'vitest'
import { report } from '../../test/helpers.js'
import { matches, P } from '../index.js'

const JSON_HINT = 'This is JSON in a string. To match what it holds, write P.json(…).'
const LIST_HINT = 'This is a list of one. To match its item, put [ ] around the pattern.'
const roundingHint = (args) => `They differ only by rounding. Write P.closeTo(${args}).`

const notesOf = (value, pattern) => [...report(value, pattern).matchAll(/^[ +] +\/\/ (.*)/gm)].map(([, text]) => text)

class Row {
  get deletedAt() {
    return undefined
  }

  toJSON() {
    return {}
  }
}

test.each([
  ['JSON for an object', '{"id":1}', { id: 1 }, JSON_HINT, P.json({ id: 1 })],
  ['JSON for a list', ' [1]', P.each(1), JSON_HINT, P.json(P.each(1))],
  ['JSON for Object', '{}', Object, JSON_HINT, P.json(Object)],
  ['a list of one object', [{ id: 1 }], P.exact({ id: 1 }), LIST_HINT, [P.exact({ id: 1 })]],
  ['a sum of floats', 0.1 + 0.2, 0.3, roundingHint('0.3, { within: 1e-12 }'), P.closeTo(0.3, { within: 1e-12 })],
  ['a remainder near 0', 0.1 + 0.2 - 0.3, 0, roundingHint('0, { within: 1e-12 }'), P.closeTo(0, { within: 1e-12 })],
  ['cents from a price', 19.99 * 100, 1999, roundingHint('1999, { within: 1e-8 }'), P.closeTo(1999, { within: 1e-8 })],
  ['a list of one string', ['a'], String, LIST_HINT, [String]],
  [
    'text for an error',
    new Error('no'),
    /no/,
    'This is an error, not its message. Write { message: /no/ }.',
    { message: /no/ },
  ],
  [
    'a key one level down',
    { status: 200, data: { id: 1 } },
    { id: 1 },
    '$.id is missing; did you mean .data.id, one level down?',
    { data: { id: 1 } },
  ],
  [
    'length on an array',
    [1, 2],
    { length: 2 },
    'An object pattern does not match an array. For its length, write P.size(2).',
    P.size(2),
  ],
  [
    'P.absent on an unset column',
    new Row(),
    { deletedAt: P.absent },
    'Its class has this key even when it is unset. Write P.optional(undefined), or P.serialized({ deletedAt: P.absent }).',
    { deletedAt: P.optional(undefined) },
  ],
  [
    'P.absent on undefined',
    { note: undefined },
    { note: P.absent },
    'The key is there, and holds undefined. To allow that, write P.optional(undefined).',
    { note: P.optional(undefined) },
  ],
])('%s has a hint, whose cure works', (_, value, pattern, hint, cured) => {
  expect(notesOf(value, pattern).join(' ')).toBe(hint)
  expect(matches(value, cured)).toBe(true)
})

test('P.serialized cures an unset column too', () => {
  expect(matches(new Row(), P.serialized({ deletedAt: P.absent }))).toBe(true)
})

test('a promise is told once, however many keys it lacks', () => {
  expect(report(Promise.resolve(), { a: 1, b: 1 })).toMatchInlineSnapshot(`
    $.a: missing key, expected 1; this is a promise, so what it will hold cannot be seen (and 1 more)

    - Pattern
    + Received

      {
    -   a: 1, b: 1,
    +   // $ lacks these 2 keys
        // this is a promise, so what it will hold cannot be seen
        // Await it, or write expect(promise).resolves.toMatchPattern(…).
      }
  `)
})

test.each([
  ['broken JSON', '{"id":', { id: 1 }],
  ['JSON of another kind', '[1]', { id: 1 }],
  ['a list of two', [{ id: 1 }, { id: 1 }], { id: 1 }],
  ['a list of one of another kind', [1], String],
  ['a price that is a cent off', 1_000_000.01, 1_000_000],
  ['a time stamp that is a millisecond off', 1_700_000_000_001, 1_700_000_000_000],
  ['a tiny number that is twice too large', 2e-20, 1e-20],
  ['a finite number for an infinite one', 0.5, Number.POSITIVE_INFINITY],
  ['a key with a value', { note: 1 }, { note: P.absent }],
])('%s has no hint', (_, value, pattern) => {
  expect(notesOf(value, pattern)).toEqual([])
})

test('a key is not looked for behind a getter or among internals, or guessed among several', () => {
  const lazy = Object.defineProperty({}, 'data', { enumerable: true, get: () => ({ id: 1 }) })
  expect(notesOf(lazy, { id: 1 })).toEqual(['$.id is missing from { data: { id: 1 } }'])
  expect(notesOf({ __props: { id: 1 } }, { id: 1 })).toEqual(['$.id is missing from { __props: { id: 1 } }'])
  expect(notesOf({ a: { id: 1 }, b: { id: 1 } }, { id: 1 })).toEqual([
    '$.id is missing from { a: { id: 1 }, b: { id: 1 } }',
  ])
})
