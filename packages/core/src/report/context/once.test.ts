// The diff and the context below it share the facts between them.
import { execFileSync } from 'node:child_process'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import { z as z3 } from 'zod-3'
import { list, negatedReport, report, thrownBy } from '../../../test/helpers.js'
import { P, readResponse } from '../../index.js'

const users = (count, more = (_id) => ({})) => list(count, (id) => ({ id, name: `user ${id}`, ...more(id) }))
const reply = (status, body) => readResponse(Response.json(body, { status }))
const redirect = (location) =>
  readResponse(new Response(`Found. Redirecting to ${location}`, { status: 302, headers: { location } }))
const contextOf = (value, pattern) => report(value, pattern).split('\n\n').slice(3).join('\n\n')
const timesIn = (text, fact) => text.split(fact).length - 1

describe('a body', () => {
  const cached = { headers: { 'cache-control': /max-age/ } }

  test('is left out if only a header fails, and the status is a success or the expected one', async () => {
    expect(report(await reply(200, users(40)), cached)).toMatchInlineSnapshot(`
      $.headers["cache-control"]: missing key, expected /max-age/

      - Pattern
      + Received

        { headers: {
      -   "cache-control": /max-age/,
      +   // $.headers["cache-control"] is missing from new Headers([["content-type", "application/json"]])
        } }

      The server answered 200.
    `)
    expect(contextOf(await reply(404, { error: 'no' }), { status: 404, ...cached })).toBe('The server answered 404.')
    expect(contextOf(Response.json({}), cached)).toBe('The server answered 200.')
  })

  test('is shown if it may say why the header is wrong, or fails too', async () => {
    expect(contextOf(await reply(500, { error: 'no' }), cached)).toBe('The server answered 500:\n  { error: "no" }')
    expect(contextOf(await reply(200, [1]), { status: 201, ...cached })).toBe('The server answered 200:\n  [1]')
    expect(contextOf(await reply(200, { a: 1, b: 1 }), { ...cached, body: { a: 2 } })).toBe(
      'The server answered 200:\n  { a: 1, b: 1 }',
    )
  })

  test('is left out if the diff has each of its keys', async () => {
    expect(report(await reply(200, { id: 2, ok: true }), { body: { id: 1, ok: true } })).toMatchInlineSnapshot(`
      $.body.id: expected 1, received 2

      - Pattern
      + Received

        { body: {
      -   id: 1,
      +   id: 2,  // $.body.id
          ok: true,
        } }

      The server answered 200.
    `)
  })

  test('is not printed in part in the diff', async () => {
    const body = { items: users(5), total: 5 }
    expect(report(await reply(200, body), { body: P.each({ id: Number }) })).toMatchInlineSnapshot(`
      $.body: expected an array or Set, received { items: [{ id: 0, name: "user 0" }, { id: 1, name: "user 1" }, { id: 2, … }, …], … }

      - Pattern
      + Received

        {
      -   body: P.each({ id: Number }),
      +   body: { … },  // $.body, shown below
        }

      The server answered 200:
        {
          items: [
            { id: 0, name: "user 0" }, { id: 1, name: "user 1" }, { id: 2, name: "user 2" }, { id: 3, name: "user 3" },
            { id: 4, name: "user 4" },
          ],
          total: 5,
        }
    `)
  })

  test('is not quoted beside a missing key or a wrong item', async () => {
    const pattern = { body: { owner: { name: String }, items: P.each({ id: 0 }) } }
    expect(report(await reply(200, { owner: { id: 2 }, items: users(2) }), pattern)).toMatchInlineSnapshot(`
      $.body.owner.name: missing key, expected String (and 1 more)

      - Pattern
      + Received

        { body: {
          owner: {
      -     name: String,
      +     // $.body.owner.name is missing
          },
          items: P.each({  // 1 of 2 items fails
      -     id: 0,
      +     id: 1,         // $.body.items[1].id, in { name: "user 1", … }
          }),
        } }

      The server answered 200:
        { owner: { id: 2 }, items: [{ id: 0, name: "user 0" }, { id: 1, name: "user 1" }] }
    `)
  })

  test('has room for what follows a long list', async () => {
    const body = { items: users(80), page: 3 }
    expect(contextOf(await reply(200, body), { body: { items: P.size(20) } })).toMatchInlineSnapshot(`
      The server answered 200:
        {
          items: [
            { id: 0, name: "user 0" }, { id: 1, name: "user 1" }, { id: 2, name: "user 2" }, { id: 3, name: "user 3" },
            { id: 4, name: "user 4" }, { id: 5, name: "user 5" }, { id: 6, name: "user 6" }, { id: 7, name: "user 7" },
            { id: 8, name: "user 8" }, { id: 9, name: "user 9" }, { id: 10, name: "user 10" }, { id: 11, name: "user 11" },
            { id: 12, name: "user 12" }, { id: 13, name: "user 13" }, { id: 14, name: "user 14" }, …,
          ],
          page: 3,
        }
      Some of the value is left out. Run with PATMA_REPORT=full to see all of it.
    `)
  })

  test('has its errors printed once, however many they are', async () => {
    const errors = list(60, (row) => ({ row, reason: 'has no price' }))
    expect(timesIn(report(await reply(422, { errors }), { status: 200 }), 'row: 0,')).toBe(1)
  })
})

describe("a redirect's target", () => {
  test('is in the heading alone, if the status fails', async () => {
    expect(contextOf(await redirect('/login'), { status: 200 })).toBe('The server answered 302, a redirect to /login.')
  })

  test('is in the diff alone, if it fails itself', async () => {
    expect(report(await redirect('/login'), { headers: { location: '/home' } })).toMatchInlineSnapshot(`
      $.headers.location: expected "/home", received "/login"

      - Pattern
      + Received

        { headers: {
      -   location: "/home",
      +   location: "/login",  // $.headers.location
        } }

      The server answered 302.
    `)
  })

  test('is below the diff, if it is too long for it', async () => {
    const response = await redirect(`https://example.com/authorize?scope=${'email+'.repeat(8)}profile`)
    expect(report(response, { status: 302, headers: { location: /github/ } })).toMatchInlineSnapshot(`
      $.headers.location: expected /github/, received "https://example.com/authorize?scope=email+email+email+email+email+email+email+e…" (91 characters)

      - Pattern
      + Received

        { status: 302, headers: {
      -   location: /github/,
      +   location: "…",  // $.headers.location, shown below
        } }

      The server answered 302, a redirect to 
      https://example.com/authorize?scope=email+email+email+email+email+email+email+email+profile.
    `)
  })
})

describe('an error', () => {
  test.each([
    ['Zod 3', z3],
    ['Zod 4', z],
  ])('of %s has its issues printed once, whichever part of it fails', (_, zod) => {
    const schema = zod.object({ age: zod.number().min(18, 'is too young to vote'), name: zod.string() })
    const error = thrownBy(() => schema.parse({ age: 7 }))
    const patterns = [{ issues: [] }, { issues: P.size(1) }, { message: /email/ }, { name: 'Error' }, null]
    const counts = patterns.map((pattern) => timesIn(contextOf(error, pattern), 'is too young to vote'))
    expect(counts).toEqual([1, 1, 1, 1, 1])
  })

  test("of a command has the command's output once", () => {
    const script = 'console.error("no such file: ".repeat(3) + 7 * 6); process.exitCode = 3'
    const error = thrownBy(() => execFileSync(process.execPath, ['-e', script], { encoding: 'utf8', stdio: 'pipe' }))
    expect(timesIn(report(error, { status: 0 }), 'file: 42')).toBe(1)
  })

  test('does not repeat the fields that the diff has', () => {
    const error = Object.assign(new TypeError('no'), { code: 7, path: 'a.txt' })
    expect(report(error, { message: 'yes', code: 8 })).toMatchInlineSnapshot(`
      $.message: expected "yes", received "no" (and 1 more)

      - Pattern
      + Received

        {
      -   message: "yes",
      +   message: "no",  // $.message
      -   code: 8,
      +   code: 7,        // $.code
        }

      Received:
        TypeError
          path: "a.txt",
          thrown in src/report/context/once.test.ts
    `)
  })

  test('is shown once under .not', () => {
    expect(negatedReport(new RangeError('too far'), Error)).toMatchInlineSnapshot(`
      $: expected anything but Error, received new RangeError("too far")

      - Pattern
      + Received

      - not Error
      + RangeError { … }  // shown below

      Received:
        RangeError: "too far"
          thrown in src/report/context/once.test.ts
    `)
  })
})

test('a key that was renamed in every item is named once', () => {
  const value = users(12, (id) => ({ totalCents: id, note: 'Ring twice, then leave it' }))
  expect(
    contextOf(
      value,
      users(12, (id) => ({ total: id })),
    ),
  ).toMatchInlineSnapshot(`
    Keys of $[0] that the pattern does not name:
      totalCents: 0,
      note: "Ring twice, then leave it",

    Was "total" renamed to "totalCents"? Its value fits.
  `)
})

test('keys that all lie one level down are pointed at', () => {
  expect(report({ order: { id: 1, total: 3 } }, { id: 1, total: 3 })).toMatchInlineSnapshot(`
    $.id: missing key, expected 1 (and 1 more)

    - Pattern
    + Received

      {
    -   id: 1, total: 3,
    +   // $ lacks these 2 keys
        // For "id", did you mean .order.id, one level down?
      }

    Received:
      { order: { id: 1, total: 3 } }
  `)
})

test('bytes are shown as their text or their size, and never as keys', () => {
  expect(report(Buffer.from('{"type":"hi"}'), { type: 'hi' })).toMatchInlineSnapshot(`
    $.type: missing key, expected "hi"; this is JSON in bytes

    - Pattern
    + Received

      {
    -   type: "hi",
    +   // $.type is missing
        // Write P.via((bytes) => new TextDecoder().decode(bytes), P.json(…)).
      }

    Received:
      the bytes of "{\\"type\\":\\"hi\\"}"
  `)
  expect(contextOf(new Uint8Array(50), { type: 'hi' })).toBe('Received:\n  (50 bytes)')
  expect(contextOf(new Uint8Array(50), { type: 'hi', id: 1 })).toBe('Received:\n  (50 bytes)')
})

test('bytes that are a secret are not decoded', () => {
  const value = { user: { password: Buffer.from('correct horse battery staple, and more') } }
  expect(report(value, { user: { password: { hash: String } } })).toMatchInlineSnapshot(`
    $.user.password.hash: missing key, expected String

    - Pattern
    + Received

      { user: { password: {
    -   hash: String,
    +   // $.user.password.hash is missing from [secret]
      } } }
  `)
})
