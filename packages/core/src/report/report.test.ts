import * as v from 'valibot'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import { list, negatedReport, nest, report } from '../../test/helpers.js'
import { check, P } from '../index.js'

const users = (change) => list(200, (id) => ({ id, name: `u${id}`, role: 'member', ...change(id) }))
const user = { id: Number, name: String, role: P.or('admin', 'member') }

describe('blame', () => {
  test('one wrong field among many records, and a misspelt key', () => {
    const value = { status: 200, users: users((id) => id === 137 && { id: '137' }), next_page: 'https://a.example' }
    expect(report(value, { status: 200, users: P.each(user), nextPage: P.url })).toMatchInlineSnapshot(`
      $.users[137].id: expected Number, received "137" (and 1 more)

      - Pattern
      + Received

        {
          status: 200,
          users: P.each({  // 1 of 200 items fails
      -     id: Number,
      +     id: "137",     // $.users[137].id, in { id: "137", name: "u137", role: "member" }
            // This is a number in a string.
            …              // 2 other keys match
          }),
      -   nextPage: P.url,
      +   // $.nextPage is missing; did you mean "next_page"?
        }

      Keys of $ that the pattern does not name:
        next_page: "https://a.example",
    `)
  })

  test('many items that fail one sub-pattern are grouped, and a rare failure is not lost among them', () => {
    expect(
      report(
        users((id) => (id === 199 ? { name: null } : { role: 'guest' })),
        P.each(user),
      ),
    ).toMatchInlineSnapshot(`
      $[0].role: expected "admin" or "member", received "guest" (and 199 more)

      - Pattern
      + Received

        P.each({          // 200 of 200 items fail
      -   name: String,
      +   name: null,     // $[199].name, in { id: 199, name: null, role: "member" }
      -   role: P.or("admin", "member"),
      +   role: "guest",  // $[0].role, in { id: 0, name: "u0", role: "guest" }
      +   role: "guest",  // $[1].role, in { id: 1, name: "u1", role: "guest" }
      +   role: "guest",  // $[2].role, in { id: 2, name: "u2", role: "guest" }
      +   …               // 196 more like this
          …               // 1 other key matches
        })
    `)
  })

  test('keys that must not be there', () => {
    expect(
      report({ id: 1, password: 'x', debug: true }, P.exact({ id: Number, password: P.absent })),
    ).toMatchInlineSnapshot(`
      $.password: unexpected key, received [secret] (and 1 more)

      - Pattern
      + Received

        P.exact({
      -   password: P.absent,
      +   password: [secret],  // $.password is unexpected
      +   debug: true,         // $.debug is unexpected
          …                    // 1 other key matches
        })

      A secret in the failing value is masked. Run with PATMA_SECRETS=show to see it.
    `)
  })

  test('a name stands for its pattern unless the failure is inside it', () => {
    const User = P.named('User', { id: Number })
    expect(
      report({ owner: { id: true }, editor: null }, { owner: User, editor: User, viewer: User }),
    ).toMatchInlineSnapshot(`
      $.owner.id: expected Number, received true (and 2 more)

      - Pattern
      + Received

        {
          owner: P.named("User", {
      -     id: Number,
      +     id: true,    // $.owner.id
          }),
      -   editor: User,
      +   editor: null,  // $.editor
          // User is { id: Number }
      -   viewer: User,
      +   // $.viewer is missing from { owner: { id: true }, editor: null }
        }
    `)
  })

  test('records, counts and views', () => {
    const value = {
      stock: { nut: 1, Bolt: 2, cog: null },
      tags: [],
      body: '{"ok":false}',
      pin: '123',
      error: new TypeError('no'),
    }
    const pattern = {
      stock: P.record(/^[a-z]/, Number),
      tags: P.each(String, { min: 1 }),
      body: P.json({ ok: true }),
      pin: P.size(4),
      error: P.instance(Error, ['yes']),
    }
    expect(report(value, pattern)).toMatchInlineSnapshot(`
      $.stock.Bolt: expected /^[a-z]/, received "Bolt"; this is the key (and 5 more)

      - Pattern
      + Received

        {
          stock: P.record(  // 2 of 3 entries fail
      -     /^[a-z]/,
      +     "Bolt",         // $.stock.Bolt
            // this is the key
      -     Number,
      +     cog: null,      // $.stock.cog
          ),
      -   tags: P.each(String, { min: 1 }),
      +   tags: [],         // $.tags
          // it has 0 items
          body: P.json({
      -     ok: true,
      +     ok: false,      // $.body.ok
          }),
          pin: P.size(
      -     4,
      +     3,              // $.pin
            // that is its size, not its value
          ),
          error: P.instance(Error, {
      -     message: "yes",
      +     message: "no",  // $.error.message
          }),
        }

      Received at $.error:
        TypeError
          thrown in src/report/report.test.ts
    `)
  })
})

describe('arrays', () => {
  const steps = ['a', 'b', 'c', 'd', 'e', 'f']
  const log = ['open', P.repeat(P.group('query', 'rows'), { min: 2 }), 'close']

  test('an inserted item', () =>
    expect(report(['a', 'b', 'x', 'c', 'd', 'e', 'f'], steps)).toMatchInlineSnapshot(`
      $[2]: unexpected item, received "x"

      - Pattern
      + Received

        [       // has 7 items, not 6
          "a",
          "b",
      +   "x",  // $[2] is unexpected
          "c",
          …     // 3 other items match
        ]
    `))
  test('a dropped item', () =>
    expect(report(['a', 'b', 'c', 'd', 'f'], steps)).toMatchInlineSnapshot(`
      $[4]: missing item, expected "e"

      - Pattern
      + Received

        [    // has 5 items, not 6
          …  // 3 other items match
          "d",
      -   "e",
      +   // $[4] is missing
          "f",
        ]
    `))
  test('swapped items', () =>
    expect(report(['a', 'e', 'c', 'd', 'b', 'f'], steps)).toMatchInlineSnapshot(`
      $[1]: expected "b", received "e"; items 1 and 4 are swapped

      - Pattern
      + Received

        [
          "a",
      -   "b",
      +   "e",  // $[1]
          "c",
          "d",
      -   "e",
      +   "b",  // $[4]
          "f",
        ]
    `))
  test('a moved item', () =>
    expect(report(['b', 'c', 'd', 'a', 'e', 'f'], steps)).toMatchInlineSnapshot(`
      $[0]: expected "a", received "b"; "a" is at index 3, out of order

      - Pattern
      + Received

        [
      -   "a",
          "b",
          "c",
          "d",
      +   "a",  // $[3] is out of order
          "e",
          "f",
        ]
    `))

  test('an inserted item beside a changed one', () => {
    expect(
      report(
        [
          { id: 9, n: 0 },
          { id: 1, n: 5 },
          { id: 2, n: 2 },
        ],
        [
          { id: 1, n: 1 },
          { id: 2, n: 2 },
        ],
      ),
    ).toMatchInlineSnapshot(`
      $[0]: unexpected item, received { id: 9, n: 0 } (and 1 more)

      - Pattern
      + Received

        [                   // has 3 items, not 2
      +   { id: 9, n: 0 },  // $[0] is unexpected
          {
            id: 1,
      -     n: 1,
      +     n: 5,           // $[1].n, in { id: 1, n: 5 }
          },
          { id: 2, n: 2 },
        ]
    `)
  })

  test('what could have come next', () => {
    expect(report(['open', 'query', 'rows', 'query', 'rows', 'abort'], log)).toMatchInlineSnapshot(`
      $[5]: expected "query" or "close", received "abort"

      - Pattern
      + Received

        [           // got past the first 5 of 6 items
          "open",
          P.repeat(P.group("query", "rows"), { min: 2 }),
      -   "close",
      +   "abort",  // $[5]
          // next could come "query" or "close"
        ]
    `)
  })

  test('an item inserted among repeats', () => {
    expect(report(['open', 'query', 'rows', 'query', 'rows', 'ping', 'close'], log)).toMatchInlineSnapshot(`
      $[5]: unexpected item, received "ping"; next could come "query" or "close"

      - Pattern
      + Received

        [          // got past the first 5 of 7 items
          "open",
          P.repeat(P.group("query", "rows"), { min: 2 }),
      +   "ping",  // $[5] is unexpected
          "close",
        ]
    `)
  })

  test('a count that was not met', () =>
    expect(report(['open', 'query', 'rows', 'close'], log)).toMatchInlineSnapshot(`
      $[3]: expected "query", received "close"; the repeat needs at least 2 rounds, and found 1

      - Pattern
      + Received

        [             // got past the first 3 of 4 items
          "open",
          P.repeat(P.group(
      -     "query",
      +     "close",  // $[3]
            "rows",
          ), { min: 2 }),
          "close",
        ]
    `))
  test('a count that was passed', () =>
    expect(report([1, 2, 3], [P.repeat(Number, { max: 2 })])).toMatchInlineSnapshot(`
      $[2]: unexpected item, received 3; the repeat before it takes at most 2 items

      - Pattern
      + Received

        [     // got past the first 2 of 3 items
          P.repeat(Number, { max: 2 }),
      +   3,  // $[2] is unexpected
        ]
    `))
  test('an array that ends too soon', () =>
    expect(report(['open', 'query', 'rows', 'query'], log)).toMatchInlineSnapshot(`
      $[4]: missing item, expected "rows"; the repeat needs at least 2 rounds, and found 1

      - Pattern
      + Received

        [  // got past all 4 items
          "open",
          P.repeat(P.group(
            "query",
      -     "rows",
      +     // $[4] is missing
          ), { min: 2 }),
          "close",
        ]
    `))

  test('an optional item that is nearly right', () => {
    expect(
      report(['get', { retries: null }, 'done'], ['get', P.optional({ retries: Number }), 'done']),
    ).toMatchInlineSnapshot(`
      $[1].retries: expected Number, received null; "done" could also come here

      - Pattern
      + Received

        [                   // got past the first 1 of 3 items
          "get",
          P.optional({
      -     retries: Number,
      +     retries: null,  // $[1].retries
          }),
          "done",
        ]
    `)
  })

  test('after P.rest, the item that was nearly right', () => {
    const events = [{ type: 'boot' }, { type: 'login', user: 'bob' }, { type: 'exit' }]
    expect(report(events, [P.rest, { type: 'login', user: 'ada' }, P.rest])).toMatchInlineSnapshot(`
      $[1].user: expected "ada", received "bob"; no item matches here; this is the nearest of 3

      - Pattern
      + Received

        [                 // got past the first 1 of 3 items
          P.rest,
          {
            type: "login",
      -     user: "ada",
      +     user: "bob",  // $[1].user, in { type: "login", user: "bob" }
          },
          P.rest,
        ]
    `)
  })

  test('after P.rest, an item that never came', () => {
    expect(report(['x', 'a', 'c'], [P.rest, 'a', P.rest, 'b', P.rest])).toMatchInlineSnapshot(`
      $[3]: missing item, expected "b"; none from index 2 on matches

      - Pattern
      + Received

        [    // got past all 3 items
          …  // 2 other patterns
          P.rest,
      -   "b",
      +   // $[3] is missing
          P.rest,
        ]
    `)
  })
})

describe('unions', () => {
  const shape = P.or({ type: 'dot', r: Number }, { type: 'box', w: Number, h: Number }, null)

  test('the closest branch', () =>
    expect(report({ type: 'box', r: 1, w: true }, shape)).toMatchInlineSnapshot(`
      $.w: expected Number, received true (and 1 more)

      - Pattern
      + Received

        P.or(…, {   // branch 2 of 3 is the closest
          type: "box",
      -   w: Number,
      +   w: true,  // $.w
      -   h: Number,
      +   // $.h is missing from { type: "box", r: 1, w: true }
        }, …)
    `))
  test('a tag that no branch has', () =>
    expect(report({ type: 'star', r: 1 }, shape)).toMatchInlineSnapshot(`
      $.type: expected "dot" or "box", received "star"

      - Pattern
      + Received

        P.or({           // no branch of 3 has this tag
      -   type: P.or("dot", "box"),
      +   type: "star",  // $.type
        })

      Other keys of $:
        r: 1,
    `))
  test('no branch gets past the kind', () =>
    expect(report({ shape: 'box' }, { shape })).toMatchInlineSnapshot(`
    $.shape: expected { type: "dot", r: Number }, { type: "box", w: Number, h: Number } or null, received "box"

    - Pattern
    + Received

      {
    -   shape: P.or({ type: "dot", r: Number }, { type: "box", w: Number, h: Number }, null),
    +   shape: "box",  // $.shape
      }
  `))
})

describe('pairing', () => {
  test('each lone pattern against its nearest item, and what is left over', () => {
    const pattern = P.unordered([
      { id: 2, name: 'B' },
      { id: 1, name: 'a' },
    ])
    expect(
      report(
        [
          { id: 3, name: 'c' },
          { id: 1, name: 'a' },
          { id: 2, name: 'b' },
        ],
        pattern,
      ),
    ).toMatchInlineSnapshot(`
      $[2].name: expected "B", received "b"; no item matches; this is the nearest of 2 remaining items (and 1 more)

      - Pattern
      + Received

        P.unordered([
          {
            id: 2,
      -     name: "B",
      +     name: "b",           // $[2].name, in { id: 2, name: "b" }
            // no item matches; this is the nearest of 2 remaining items
          },
      +   { id: 3, name: "c" },  // $[0] is unexpected
          …                      // 1 other pattern matches
        ])
    `)
  })

  test('two patterns that need the same item', () => {
    expect(report(new Set(['admin']), P.includes(/^ad/, 'admin'))).toMatchInlineSnapshot(`
      $: missing item, expected "admin"; it matches item 0, but the other pattern /^ad/ needs that item too

      - Pattern
      + Received

        P.includes(
      -   "admin",
      +   // $ has no item for it
          …  // 1 other pattern matches
        )
    `)
  })
})

describe('captures and callbacks', () => {
  test('a reference', () => {
    expect(
      report({ user: { id: 7 }, owner: 8 }, { user: { id: P.capture('id') }, owner: P.ref('id') }),
    ).toMatchInlineSnapshot(`
      $.owner: expected 7 (captured as "id" at $.user.id), received 8

      - Pattern
      + Received

        {
      -   owner: P.ref("id"),
      +   owner: 8,  // $.owner
          // "id" is 7, captured at $.user.id
          …          // 1 other key matches
        }
    `)
  })

  test('a reference to an object', () => {
    expect(
      report(
        [
          { x: 1, y: 2 },
          { x: 1, y: 3 },
        ],
        [P.capture('point'), P.ref('point')],
      ),
    ).toMatchInlineSnapshot(`
      $[1].y: expected 2, received 3; it should equal the value captured as "point" at $[0]

      - Pattern
      + Received

        […, P.ref("point") = {
          x: 1,
      -   y: 2,
      +   y: 3,  // $[1].y, in { x: 1, y: 3 }
        }]
    `)
  })

  test('a guard', () => {
    const range = P.where(
      { from: P.capture('from'), to: P.capture('to') },
      ({ from, to }) => from < to,
      'from before to',
    )
    expect(report({ range: { from: 5, to: 2 } }, { range })).toMatchInlineSnapshot(`
      $.range: expected from before to, received { from: 5, to: 2 }; the guard was given { from: 5, to: 2 }

      - Pattern
      + Received

        {
      -   range: P.where({ from: P.capture("from"), to: P.capture("to") }, …),
      +   range: { from: 5, to: 2 },  // $.range
          // the guard that failed: from before to
        }
    `)
  })

  test('predicates, by label or by source', () => {
    expect(
      report({ a: 3, b: 3 }, { a: P.when((n) => n % 2 === 0, 'an even number'), b: P.when((n) => n > 5) }),
    ).toMatchInlineSnapshot(`
      $.a: expected an even number, received 3 (and 1 more)

      - Pattern
      + Received

        {
      -   a: P.when(…, "an even number"),
      +   a: 3,  // $.a
      -   b: P.when((n) => n > 5),
      +   b: 3,  // $.b
        }
    `)
  })
})

describe('foreign matchers', () => {
  test("each of a schema's issues", () => {
    const pattern = {
      user: z.object({ age: z.number(), tags: z.array(z.string()) }),
      page: v.object({ size: v.number() }),
    }
    expect(report({ user: { age: '1', tags: ['a', 2] }, page: { size: null } }, pattern)).toMatchInlineSnapshot(`
      $.user.age: expected <zod schema>, received "1"; Invalid input: expected number, received string (and 2 more)

      - Pattern
      + Received

        {
      -   user: <zod schema>,
      +   age: "1",    // $.user.age
          // Invalid input: expected number, received string
      +   2,           // $.user.tags[1]
          // Invalid input: expected string, received number
      -   page: <valibot schema>,
      +   size: null,  // $.page.size
          // Invalid type: Expected number but received null
        }
    `)
  })

  test('asymmetric matchers', () => {
    const pattern = { a: expect.any(String), b: expect.stringContaining('x'), c: expect.closeTo(2) }
    expect(report({ a: 1, b: 'y', c: 1 }, pattern)).toMatchInlineSnapshot(`
      $.a: expected Any<String>, received 1 (and 2 more)

      - Pattern
      + Received

        {
      -   a: Any<String>,
      +   a: 1,    // $.a
      -   b: StringContaining "x",
      +   b: "y",  // $.b
      -   c: NumberCloseTo 2 (2 digits),
      +   c: 1,    // $.c
        }
    `)
  })
})

describe('strings and bytes', () => {
  test('a word diff', () => {
    const sentence = (animal) =>
      `The quick brown fox, after a long day in the forest, jumps over the lazy ${animal} and goes home.`
    expect(report(sentence('dog'), sentence('cat'))).toMatchInlineSnapshot(`
      $: expected "…jumps over the lazy cat and goes home.", received "…jumps over the lazy dog and goes home."; they first differ at index 73

      - Pattern
      + Received

      - "…jumps over the lazy cat and goes home."
      + "…jumps over the lazy dog and goes home."
    `)
  })

  test('a line diff', () => {
    const text = (changes) => list(300, (line) => changes[line] ?? `line ${line}`).join('\n')
    expect(report(text({ 100: 'changed', 200: '::error::raw' }), text({}))).toMatchInlineSnapshot(`
      $: expected "… 97\\nline 98\\nline 99\\nline 100\\nline 101\\nline 102\\nline …", received "… 97\\nline 98\\nline 99\\nchanged\\nline 101\\nline 102\\nline 1…"; they first differ at index 790

      - Pattern
      + Received

        // diff of $ from line 100
          "line 99\\n"
      -   "line 100\\n"
      +   "changed\\n"
          "line 101\\n"
          …  // 97 equal lines
          "line 199\\n"
      -   "line 200\\n"
      +   "::error::raw\\n"
          "line 201\\n"
    `)
  })

  test('differences that cannot be seen', () => {
    const value = { a: 'ok ', b: 'a\r\nb', c: '10\u00a0kg', d: 'id\u200b', e: 'caf\u00e9' }
    expect(report(value, { a: 'ok', b: 'a\nb', c: '10 kg', d: 'id', e: 'cafe\u0301' })).toMatchInlineSnapshot(`
      $.a: expected "ok", received "ok "; they differ only in trailing white space (and 4 more)

      - Pattern
      + Received

        {
      -   a: "ok",
      +   a: "ok ",         // $.a
          // they differ only in trailing white space
      -   b: "a\\nb",
      +   b: "a\\r\\nb",      // $.b
          // they differ only in line endings (\\r\\n and \\n)
      -   c: "10 kg",
      +   c: "10\\u00a0kg",  // $.c
          // they differ only in the kind of space, such as a non-breaking one
      -   d: "id",
      +   d: "id\\u200b",    // $.d
          // they differ only in zero-width characters
      -   e: "café",
      +   e: "café",        // $.e
          // they differ only in Unicode normal form: "e\\u0301" and "\\u00e9"
        }
    `)
  })

  test('binary data', () => {
    expect(report(Buffer.alloc(5000, 1).fill(255, 4000, 4001), Buffer.alloc(5000, 1))).toMatchInlineSnapshot(`
      $: expected Buffer.from([1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, …]), received Buffer.from([1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, …]); they first differ at byte 4,000: expected 01 01 01 01 [01] 01 01 01 01, received 01 01 01 01 [ff] 01 01 01 01

      - Pattern
      + Received

      - Buffer.from([1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, …])
      + Buffer.from([1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, …])
        // they first differ at byte 4,000: expected 01 01 01 01 [01] 01 01 01 01, received 01 01 01 01 [ff] 01 01 01 01
    `)
  })
})

describe('hints', () => {
  class Coin {
    #cents = 1
    get cents() {
      return this.#cents
    }
  }

  test('a date in a string', () =>
    expect(report({ at: '2024-02-29T12:00:00Z' }, { at: Date })).toMatchInlineSnapshot(`
    $.at: expected Date, received "2024-02-29T12:00:00Z"

    - Pattern
    + Received

      {
    -   at: Date,
    +   at: "2024-02-29T12:00:00Z",  // $.at
        // This is a date in a string, as JSON has them. Write P.isoDateTime to match it.
      }
  `))
  test('a RegExp meant as a value', () =>
    expect(report(/a/, /a/)).toMatchInlineSnapshot(`
      $: expected /a/, received /a/; as a pattern this stands for other values; to match the thing itself, put P.equal around it

      - Pattern
      + Received

      - /a/
      + /a/
        // as a pattern this stands for other values; to match the thing itself, put P.equal around it
    `))
  test('a promise', () =>
    expect(report(Promise.resolve([]), [])).toMatchInlineSnapshot(`
      $: expected an array, received Promise {}

      - Pattern
      + Received

      - []
      + Promise {}
        // This is a promise, so what it will hold cannot be seen. Await it, or write
        // expect(promise).resolves.toMatchPattern(…).
    `))
  test('a bare function', () =>
    expect(report({ n: 2 }, { n: (n) => n > 1 })).toMatchInlineSnapshot(`
    $.n: expected [Function n], received 2

    - Pattern
    + Received

      {
    -   n: [Function n],
    +   n: 2,  // $.n
        // A bare function is never called. To test the value with it, write P.when(fn).
      }
  `))
  test('[p] meant as P.each(p)', () =>
    expect(report([1, 2, 3], [Number])).toMatchInlineSnapshot(`
    $[1]: unexpected item, received 2 (and 1 more)

    - Pattern
    + Received

      [     // has 3 items, not 1
        Number,
    +   2,  // $[1] is unexpected
    +   3,  // $[2] is unexpected
        // [p] is an array of one item. For any number, write P.each(Number).
      ]
  `))
  test('P.includes on a string', () =>
    expect(report('not-admin', P.includes('admin'))).toMatchInlineSnapshot(`
      $: expected an array or Set, received "not-admin"

      - Pattern
      + Received

      - P.includes("admin")
      + "not-admin"
        // This is text, and not a list. Write P.substring("admin").
    `))
  test('an instance with nothing visible', () =>
    expect(report(new Coin(), new Coin())).toMatchInlineSnapshot(`
      $: expected Coin {}, received Coin {}; cannot tell: Coin keeps its state out of sight

      - Pattern
      + Received

      - Coin {}
      + Coin {}
        // cannot tell: Coin keeps its state out of sight
        // Match what it shows with P.instance(Coin, { … }), read its content with P.via, or write P.is for the same one.
    `))
})

describe('negation', () => {
  test('.not says which branch and which item matched', () => {
    const pattern = { role: P.or('admin', 'owner'), tags: P.includes(/^x/), log: [P.rest, 'stop', P.rest] }
    expect(negatedReport({ role: 'owner', tags: ['a', 'x1'], log: ['go', 'stop'] }, pattern)).toMatchInlineSnapshot(`
      $: expected anything but { role: P.or("admin", "owner"), tags: P.includes(/^x/), log: [P.rest, "stop", …] }, received { role: "owner", tags: ["a", "x1"], log: ["go", "stop"] }

      - Pattern
      + Received

      - not { role: P.or("admin", "owner"), tags: P.includes(/^x/), log: [P.rest, "stop", P.rest] }
      + { role: "owner", tags: ["a", "x1"], log: ["go", "stop"] }
        // $.role is "owner": it matches branch 2 of 2, "owner"
        // $.tags[1] is "x1": it matches /^x/
        // $.log[1] is "stop": it matches "stop"
    `)
  })

  test('so does P.not', () => {
    expect(report({ roles: ['user', 'admin'] }, { roles: P.not(P.includes('admin')) })).toMatchInlineSnapshot(`
      $.roles: expected anything but P.includes("admin"), received ["user", "admin"]

      - Pattern
      + Received

        {
      -   roles: P.not(P.includes("admin")),
      +   roles: ["user", "admin"],  // $.roles
          // $.roles[1] is "admin": it matches "admin"
        }
    `)
  })
})

describe('size', () => {
  test('the middle of a deep path is left out', () => {
    const lines = report(
      nest(500, (a) => ({ a }), 1),
      nest(500, (a) => ({ a }), 2),
    ).split('\n')
    expect(
      lines
        .map((line) => line.trim())
        .filter((line) => /^[+-]|left out/.test(line))
        .join('\n'),
    ).toMatchInlineSnapshot(`
      - Pattern
      + Received
      { a: { a: { a: { a: { a: { a: { a: { a: …  // 480 levels left out
      -     a: 2,
      +     a: 1,
    `)
  })

  test('a long report says what it left out', () => {
    const fields = (value) => Object.fromEntries(list(500, (index) => [`field${index}`, value]))
    const lines = report(fields(1), fields(2)).split('\n')
    expect([...lines.slice(0, 8), ...lines.slice(-4)].join('\n')).toMatchInlineSnapshot(`
      $.field0: expected 2, received 1 (and 499 more)

      - Pattern
      + Received

        {
      -   field0: 2,
      +   field0: 1,   // $.field0
      +   field24: 1,  // $.field24
        }

      475 more mismatches are not shown.
    `)
  })
})

test('colour adds nothing but colour, and leaves the first line alone', () => {
  const result = check({ a: 1, b: [] }, { a: 2, b: Array })
  const coloured = result.report({ color: true })
  expect(coloured.replaceAll('\u001b', '^')).toMatchInlineSnapshot(`
    $.a: expected 2, received 1

    ^[32m- Pattern^[39m
    ^[31m+ Received^[39m

    ^[0m  {^[0m
    ^[32m-   a: 2,^[39m
    ^[31m+   a: 1,^[39m  ^[0m^[2m// $.a^[22m^[0m
    ^[0m    …^[0m      ^[0m^[2m// 1 other key matches^[22m^[0m
    ^[0m  }^[0m
  `)
  expect(coloured.replaceAll('\u001b', '^').replace(/\^\[\d+m/g, '')).toBe(result.report())
})
