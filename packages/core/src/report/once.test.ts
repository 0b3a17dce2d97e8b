// A report says each thing once, and each `+` line shows what came.
import * as fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import { list, messages, paths, report } from '../../test/helpers.js'
import { runs } from '../../test/runs.js'
import { P } from '../index.js'

const users = (count, more = (_id) => ({})) => list(count, (id) => ({ id, name: `user ${id}`, ...more(id) }))

describe('an empty list', () => {
  test('is one fault, and the first line says so', () => {
    expect(report({ data: [] }, { data: users(12) })).toMatchInlineSnapshot(`
      $.data[0]: the list is empty, and lacks { id: 0, name: "user 0" }

      - Pattern
      + Received

        {
      -   data: [{ id: 0, name: "user 0" }, { id: 1, name: "user 1" }, …],
      +   data: [],  // $.data
          // 12 items are missing
        }
    `)
    expect(paths({ data: [] }, { data: users(12) })).toEqual(list(12, (index) => `$.data[${index}]`))
  })

  test('under any pattern of items', () => {
    const value = { a: new Set(), b: [], c: [], d: [] }
    const pattern = { a: P.unordered([1, 2]), b: P.includes('x'), c: [P.repeat(Number, { min: 1 })], d: P.exact([1]) }
    expect(report(value, pattern)).toMatchInlineSnapshot(`
      $.a: the list is empty, and lacks 1 (and 3 more)

      - Pattern
      + Received

        {
      -   a: P.unordered([1, 2]),
      +   a: new Set([]),  // $.a
          // 2 items are missing
      -   b: P.includes("x"),
      +   b: [],           // $.b
      -   c: [P.repeat(Number, { min: 1 })],
      +   c: [],           // $.c
      -   d: P.exact([1]),
      +   d: [],           // $.d
        }
    `)
  })

  test('is kept apart from a list that is only short', () => {
    expect(report([[], ['a']], P.each(['a', 'b']))).toMatchInlineSnapshot(`
      $[0][0]: the list is empty, and lacks "a" (and 1 more)

      - Pattern
      + Received

        P.each(  // 2 of 2 items fail
      -   ["a", "b"],
      +   [],    // $[0]
          // 2 items are missing
          [      // has 1 item, not 2
            "a",
      -     "b",
      +     // $[1][1] is missing
          ],
        )
    `)
  })
})

describe('like faults', () => {
  test('a key that each item of a written list lacks', () => {
    const pattern = users(12, () => ({ group: 'g' }))
    expect(report(users(12), pattern)).toMatchInlineSnapshot(`
      $[0].group: missing key, expected "g" (and 11 more)

      - Pattern
      + Received

        [{
      -   group: "g",
      +   // $[0].group is missing from { id: 0, name: "user 0" }
      +   // $[1].group is missing from { id: 1, name: "user 1" }
      +   // $[2].group is missing from { id: 2, name: "user 2" }
      +   …  // 9 more like this: $[3].group, …, $[11].group
          …  // 2 other keys match
        }, …]
    `)
    expect(paths(users(12), pattern)).toEqual(list(12, (index) => `$[${index}].group`))
  })

  test('a rare fault is not lost among them', () => {
    const value = users(12, (id) => ({ price: 11 * id + 11, ...(id === 7 && { name: null }) }))
    const pattern = users(12, (id) => ({ price: 10 * id + 10 }))
    expect(report(value, pattern)).toMatchInlineSnapshot(`
      $[0].price: expected 10, received 11 (and 12 more)

      - Pattern
      + Received

        [
          {
      -     price: 10,
      +     price: 11,   // $[0].price, in { id: 0, name: "user 0", price: 11 }
      -     price: 20,
      +     price: 22,   // $[1].price, in { id: 1, name: "user 1", price: 22 }
      -     price: 30,
      +     price: 33,   // $[2].price, in { id: 2, name: "user 2", price: 33 }
      +     …            // 9 more like this: $[3].price, …, $[11].price
            …            // 2 other keys match
          },
          {
            id: 7,
      -     name: "user 7",
      +     name: null,  // $[7].name, in { id: 7, name: null, price: 88 }
          },
        ]
    `)
  })

  test('one pattern that fails at one key, at any depth', () => {
    const order = (at) => ({ at, buyer: { at }, lines: list(3, () => ({ at })) })
    expect(report(order(0), order(String))).toMatchInlineSnapshot(`
      $.at: expected String, received 0 (and 4 more)

      - Pattern
      + Received

        {
      -   at: String,
      +   at: 0,  // $.at
      +   at: 0,  // $.buyer.at
      +   at: 0,  // $.lines[0].at
      +   …       // 2 more like this: $.lines[1].at, $.lines[2].at
        }
    `)
  })

  test('the items that a short list lacks', () => {
    expect(report(users(2), users(12))).toMatchInlineSnapshot(`
      $[2]: missing item, expected { id: 2, name: "user 2" } (and 9 more)

      - Pattern
      + Received

        [    // has 2 items, not 12
          { id: 0, name: "user 0" },
          { id: 1, name: "user 1" },
      -   { id: 2, name: "user 2" },
      +   // $[2] is missing
      -   { id: 3, name: "user 3" },
      +   // $[3] is missing
      -   { id: 4, name: "user 4" },
      +   // $[4] is missing
      +   …  // 7 more like this: $[5], …, $[11]
        ]
    `)
  })

  test('wrong items that share nothing but their list are each shown', () => {
    expect(report([1, 2, 3, 4, 5], [11, 12, 13, 14, 15])).toMatchInlineSnapshot(`
      $[0]: expected 11, received 1 (and 4 more)

      - Pattern
      + Received

        [
      -   11,
      +   1,  // $[0]
      -   12,
      +   2,  // $[1]
      -   13,
      +   3,  // $[2]
      -   14,
      +   4,  // $[3]
      -   15,
      +   5,  // $[4]
        ]
    `)
  })

  test('every mismatch is shown or counted, once', async () => {
    const item = fc.record({ a: fc.nat(1), b: fc.nat(1), c: fc.record({ a: fc.nat(1) }) })
    await fc.assert(
      fc.property(fc.array(item, { minLength: 1, maxLength: 9 }), (items) => {
        const wrong = JSON.stringify(items).match(/1/g)?.length
        fc.pre(wrong !== undefined)
        const text = report(
          items,
          list(items.length, () => ({ a: P.lt(1), b: P.lt(1), c: { a: P.lt(1) } })),
        )
        const counts = [...text.matchAll(/^\+ +(?:[ab]: 1,|… +\/\/ (\d+) more like this)/gm)]
        expect(counts.reduce((sum, [, count = 1]) => sum + Number(count), 0)).toBe(wrong)
      }),
      runs(100),
    )
  })
})

describe('what came', () => {
  test('is shown at both ends of a swap, which is one mismatch', () => {
    expect(report(['low', 'mid', 'high'], ['high', 'mid', 'low'])).toMatchInlineSnapshot(`
      $[0]: expected "high", received "low"; items 0 and 2 are swapped

      - Pattern
      + Received

        [
      -   "high",
      +   "low",   // $[0]
          "mid",
      -   "low",
      +   "high",  // $[2]
        ]
    `)
    expect(paths(['low', 'mid', 'high'], ['high', 'mid', 'low'])).toEqual(['$[0]'])
  })

  test('is shown where a moved item arrived', () => {
    expect(report([...'dabce'], [...'abcde'])).toMatchInlineSnapshot(`
      $[3]: expected "d", received "c"; "d" is at index 0, out of order

      - Pattern
      + Received

        [
      +   "d",  // $[0] is out of order
          "a",
          "b",
          "c",
      -   "d",
          "e",
        ]
    `)
  })

  test('a list in reverse is named', () => {
    expect(report(users(12).reverse(), users(12))).toMatchInlineSnapshot(`
      $[0]: expected { id: 0, name: "user 0" }, received { id: 11, name: "user 11" }; the items are in reverse order (and 5 more)

      - Pattern
      + Received

        [
      -   { id: 0, name: "user 0" },
      +   { id: 11, name: "user 11" },  // $[0]
          // the items are in reverse order
      -   { id: 1, name: "user 1" },
      +   { id: 10, name: "user 10" },  // $[1]
      -   { id: 2, name: "user 2" },
      +   { id: 9, name: "user 9" },    // $[2]
      +   …                             // 9 more like this: $[3], …, $[11]
        ]
    `)
  })

  test('each + line of a shuffled list has the item at the index that it names', async () => {
    const letters = [...'abcdefg']
    await fc.assert(
      fc.property(fc.shuffledSubarray(letters, { minLength: letters.length }), (items) => {
        fc.pre(items.join() !== letters.join())
        const lines = [...report(items, letters).matchAll(/^\+ +"(\w)", +\/\/ \$\[(\d)\]/gm)]
        expect(lines.length).toBeGreaterThan(0)
        expect(lines.map(([, item]) => item)).toEqual(lines.map(([, , index]) => items[index]))
      }),
      runs(100),
    )
  })

  test("has its key under a schema's issue, and is shown once for all its issues", () => {
    const body = z.object({ id: z.string().min(3).startsWith('u'), name: z.string(), tags: z.array(z.string()) })
    expect(report({ body: { id: 'x', tags: [1] } }, { body })).toMatchInlineSnapshot(`
      $.body.id: expected <zod schema>, received "x"; Too small: expected string to have >=3 characters (and 3 more)

      - Pattern
      + Received

        {
      -   body: <zod schema>,
      +   id: "x",  // $.body.id
          // Too small: expected string to have >=3 characters
          // Invalid string: must start with "u"
      +   // $.body.name is missing
          // Invalid input: expected string, received undefined
      +   1,        // $.body.tags[0]
          // Invalid input: expected string, received number
        }
    `)
  })

  test('has its key under P.anywhere', () => {
    const value = { team: [{ role: 'admin' }] }
    expect(report(value, P.not(P.anywhere('admin')))).toMatchInlineSnapshot(`
      $.team[0].role: expected no "admin" at any depth, received "admin"

      - Pattern
      + Received

      - P.not(P.anywhere("admin"))
      + role: "admin"  // $.team[0].role
    `)
    expect(report(value, { team: P.anywhere(/owner/) })).toMatchInlineSnapshot(`
      $.team[0].role: expected /owner/, received "admin"

      - Pattern
      + Received

        { team: P.anywhere(
      -   /owner/,
      +   role: "admin",  // $.team[0].role
        ) }
    `)
  })

  test('two long URLs show where they differ', () => {
    const url = (scope) => new URL(`https://example.com/authorize?redirect_uri=${'x'.repeat(60)}&scope=${scope}`)
    expect(messages(url('email'), url('profile'))).toMatchInlineSnapshot(`
      [
        $: expected new URL("https://example.com/authorize?redirect_uri=xxxxxxxxxxxxxxxxxxxxxxxxxxx…" (117 characters)), received new URL("https://example.com/authorize?redirect_uri=xxxxxxxxxxxxxxxxxxxxxxxxxxx…" (115 characters)); printed in full, the pattern has …xxxxxxxxxxxxx&scope=profile") where the value has …xxxxxxxxxxxxx&scope=email"),
      ]
    `)
  })
})

test('an exact pattern does not list bytes as keys', () => {
  expect(report(Buffer.from('{"type":"hi"}'), P.exact({ type: 'hi' }))).toMatchInlineSnapshot(`
    $: expected an object with exactly the keys of { type: "hi" }, received Buffer.from([123, 34, 116, 121, 112, 101, 34, 58, 34, 104, 105, 34, 125])

    - Pattern
    + Received

    - P.exact({ type: "hi" })
    + Buffer.from([123, 34, 116, 121, 112, 101, 34, 58, 34, 104, 105, 34, 125])
      // This is JSON in bytes. Write P.via((bytes) => new TextDecoder().decode(bytes), P.json(…)).
  `)
})
