import { spawnSync } from 'node:child_process'
import { buildSchema, graphql } from 'graphql'
import * as v from 'valibot'
import { afterEach, expect, test, vi } from 'vitest'
import { z } from 'zod'
import { z as z3 } from 'zod-3'
import { list, negatedReport, nest, report } from '../../../test/helpers.js'
import { P } from '../../index.js'

afterEach(() => {
  vi.unstubAllEnvs()
  vi.unstubAllGlobals()
})

/** All that follows the diff. */
const contextOf = (value, pattern) => report(value, pattern).split('\n\n').slice(3).join('\n\n')

function loadUser() {
  throw new TypeError('no connection', { cause: Object.assign(new Error('refused'), { code: 'ECONNREFUSED' }) })
}

test("a GraphQL reply's errors, as the server has them and as JSON", async () => {
  const schema = buildSchema('type User { id: ID } type Query { user: User }')
  const reply = await graphql({ schema, source: '{ user { id } }', rootValue: { user: loadUser } })
  expect(report(reply, { data: { user: { id: String } } })).toMatchInlineSnapshot(`
    $.data.user: expected an object, received null

    - Pattern
    + Received

      { data: {
    -   user: { id: String },
    +   user: null,  // $.data.user
      } }

    Received at $.errors:
      GraphQLError: "no connection"
        path: ["user"], locations: [{ line: 1, column: 3 }], extensions: {},
        thrown in Object.loadUser [as user] (src/report/context/context.test.ts)
      caused by TypeError: "no connection"
      caused by Error: "refused"
        code: "ECONNREFUSED",
        thrown in Object.loadUser [as user] (src/report/context/context.test.ts)
  `)
  expect(report(JSON.parse(JSON.stringify(reply)), { data: { user: { id: String } } })).toMatchInlineSnapshot(`
    $.data.user: expected an object, received null

    - Pattern
    + Received

      { data: {
    -   user: { id: String },
    +   user: null,  // $.data.user
      } }

    Received at $.errors:
      [{ message: "no connection", locations: [{ line: 1, column: 3 }], path: ["user"] }]
  `)
})

test("a validator's failed result, which stays as it was", () => {
  const old = z3.object({ email: z3.string() }).safeParse({})
  expect(report(old, { success: true })).toMatchInlineSnapshot(`
    $.success: expected true, received false

    - Pattern
    + Received

      {
    -   success: true,
    +   success: false,  // $.success
      }

    Received at $.error:
      ZodError: [{ code: "invalid_type", expected: "string", received: "undefined", path: ["email"], message: "Required" }]
  `)
  expect(Object.keys(old)).toEqual(['success', 'error'])
  expect(report(z.object({ email: z.string() }).safeParse({}), { success: true })).toMatchInlineSnapshot(`
    $.success: expected true, received false

    - Pattern
    + Received

      {
    -   success: true,
    +   success: false,  // $.success
      }

    Received at $.error:
      ZodError: [
        {
          expected: "string", code: "invalid_type", path: ["email"],
          message: "Invalid input: expected string, received undefined",
        },
      ]
  `)
  expect(contextOf(v.safeParse(v.string(), 7), { success: true })).toMatchInlineSnapshot(`
    Received at $.issues:
      [
        {
          kind: "schema", type: "string", input: 7, expected: "string", received: "7",
          message: "Invalid type: Expected string but received 7", requirement: undefined, path: undefined,
          issues: undefined, lang: undefined, abortEarly: undefined, abortPipeEarly: undefined,
        },
      ]

    Other keys of $:
      typed: false, output: 7,
  `)
})

test("a child process's stderr, from its start to its end", () => {
  const exit = (code) => ({ ...spawnSync(process.execPath, ['-e', `${code}; process.exitCode = 3`]), pid: 7 })
  expect(report(exit('console.error("No config.\\n    at load (a.js:1:1)")'), { status: 0 })).toMatchInlineSnapshot(`
    $.status: expected 0, received 3

    - Pattern
    + Received

      {
    -   status: 0,
    +   status: 3,  // $.status
      }

    Received at $.stderr:
      "No config."
      "    at load (a.js:1:1)"

    Other keys of $:
      pid: 7,
  `)
  expect(contextOf(exit('console.error("step\\n".repeat(900) + "Disk full")'), { status: 0 })).toMatchInlineSnapshot(`
    Received at $.stderr:
      "step\\nstep\\nstep\\nstep\\nstep\\nstep\\nstep\\nstep\\nstep\\nstep\\nstep\\nstep\\nstep\\nstep\\nstep\\nstep\\nstep\\nstep\\nstep\\n"
      "step\\nstep\\nstep\\nstep\\nstep\\nstep\\nstep\\nstep\\nstep\\nstep\\nstep\\nstep\\nstep\\nstep\\nstep\\nstep\\nstep\\nstep\\nstep\\n"
      "step\\nstep\\nstep\\nstep\\nstep\\nstep\\nstep\\nstep\\nstep\\nstep\\nstep\\nstep\\nstep\\nstep\\nstep\\nstep\\nstep\\nstep\\nstep\\n"
      "step\\nstep\\nstep\\nstep\\nstep\\nstep\\nstep\\nstep\\nstep\\nstep\\nstep\\nstep\\nstep\\nstep\\nstep\\nstep\\nstep\\nstep\\nstep\\n"
      "step\\nstep\\nstep\\nstep\\nstep\\nstep\\nstep\\nstep\\nstep\\nstep\\nstep\\nstep\\nstep\\nstep\\nstep\\nstep\\nstep\\nstep\\nstep\\n"
      "step\\nstep\\nstep\\nstep\\nstep\\nstep\\nstep\\nstep\\nstep\\nstep\\nstep\\nstep\\nstep\\nstep\\nstep\\nstep\\nstep\\nstep\\nstep\\n"
      "step\\nstep\\nstep\\nstep\\nstep\\nstep\\nstep\\nstep\\nstep\\nstep\\nstep\\nstep\\nstep\\nstep\\nstep\\nstep\\nstep\\nstep\\nstep\\n"
      "step\\nstep\\nstep\\nstep\\nstep\\nstep\\nstep\\nstep\\nstep\\nstep\\nstep\\nstep\\nstep\\nstep\\nstep\\nstep\\nstep\\nstep\\nstep\\n"
      "step\\nstep\\nstep\\nstep\\nstep\\nstep\\nstep\\nstep\\nstep\\nstep\\nstep\\nstep\\nstep\\nstep\\nstep\\nstep\\nstep\\nstep\\nstep\\n"
      "step\\nstep\\nstep\\nstep\\nstep\\nstep\\nstep\\nstep\\nstep\\nstep\\nstep\\nstep\\nstep\\nstep\\nstep\\nstep\\nstep\\nstep\\nstep\\n"
      "step\\nstep\\nstep\\nstep\\nstep\\nstep\\nstep\\nstep\\nstep\\nstep\\n"
      … 3,510 more characters
      ending with
        "step\\nstep\\nstep\\nstep\\nstep\\nstep\\nstep\\nstep\\nstep\\nstep\\nstep\\nstep\\nstep\\nstep\\nstep\\nstep\\nstep\\nstep\\nstep"
        "\\nstep\\nstep\\nstep\\nstep\\nstep\\nstep\\nstep\\nstep\\nstep\\nstep\\nstep\\nstep\\nstep\\nstep\\nstep\\nstep\\nstep\\nstep\\nst"
        "ep\\nstep\\nstep\\nstep\\nstep\\nstep\\nstep\\nstep\\nstep\\nstep\\nstep\\nstep\\nstep\\nstep\\nstep\\nstep\\nstep\\nstep\\nstep\\n"
        "step\\nstep\\nDisk full\\n"

    Other keys of $:
      pid: 7,
    Some of the value is left out. Run with PATMA_REPORT=full to see all of it.
  `)
})

test('an error that was not expected, with where it was thrown and its causes', () => {
  const result = { user: null, error: null }
  try {
    loadUser()
  } catch (error) {
    result.error = error
  }
  expect(report(result, { error: null })).toMatchInlineSnapshot(`
    $.error: expected null, received new TypeError("no connection", …)

    - Pattern
    + Received

      {
    -   error: null,
    +   error: TypeError { … },  // $.error, shown below
      }

    Received at $.error:
      TypeError: "no connection"
        thrown in loadUser (src/report/context/context.test.ts)
        called from src/report/context/context.test.ts
      caused by Error: "refused"
        code: "ECONNREFUSED",
        thrown in loadUser (src/report/context/context.test.ts)
  `)
  expect(contextOf({ job: { done: false }, lastError: 'timed out' }, { job: { done: true } })).toBe(
    'Received at $.lastError:\n  "timed out"',
  )
  expect(negatedReport(result.error.cause, Error)).toMatchInlineSnapshot(`
    $: expected anything but Error, received Object.assign(new Error("refused"), { code: "ECONNREFUSED" })

    - Pattern
    + Received

    - not Error
    + Error { … }  // shown below

    Received:
      Error: "refused"
        code: "ECONNREFUSED",
        thrown in loadUser (src/report/context/context.test.ts)
        called from src/report/context/context.test.ts
  `)
})

test.each([
  ['an empty error', { ok: false, error: null, errors: [], message: '', stderr: Buffer.of() }, { ok: true }],
  ['a field that only sounds like one', { done: false, messageId: 'm1', open_issues: 3 }, { done: true }],
  ['an error that the pattern names', { ok: false, message: 'hello' }, { ok: true, message: String }],
  ['an error beside the way', { a: { ok: false }, b: { error: 'no' } }, { a: { ok: true } }],
  ['a long text that the diff compares', { message: 'word '.repeat(50) }, { message: 'other '.repeat(50) }],
])('%s is no context', (_, value, pattern) => {
  expect(contextOf(value, pattern)).toBe('')
})

test('a failing error field is not cut as the diff cuts it', () => {
  const stderr = `${'Loading the configuration. '.repeat(5)}No such file.`
  expect(contextOf({ status: 0, stderr }, { stderr: '' })).toMatchInlineSnapshot(`
    Received at $.stderr:
      "Loading the configuration. Loading the configuration. Loading the configuration. Loading the configuration. "
      "Loading the configuration. No such file."
  `)
})

test('a missing key comes with the other keys, the likely new name first', () => {
  const job = { id: 64, title: 'Engineer', salary: 90_000, equity: '0.1', company: 'acme', apiKey: 'a81f03c2' }
  expect(report({ job }, { job: { id: 64, title: String, companyHandle: 'acme' } })).toMatchInlineSnapshot(`
    $.job.companyHandle: missing key, expected "acme"

    - Pattern
    + Received

      { job: {
        id: 64,
    -   companyHandle: "acme",
    +   // $.job.companyHandle is missing
        …  // 1 other key matches
      } }

    Keys of $.job that the pattern does not name:
      company: "acme",
      salary: 90000,
      equity: "0.1",
      apiKey: [secret],

    Was "companyHandle" renamed to "company"? Its value fits.
  `)
})

test('a value of another kind is shown whole', () => {
  const page = { items: list(3, (id) => ({ id, name: `user ${id}`, role: 'member' })), total: 3, nextCursor: null }
  expect(report({ users: page }, { users: P.each({ id: Number }) })).toMatchInlineSnapshot(`
    $.users: expected an array or Set, received { items: [{ id: 0, name: "user 0", role: "member" }, …], total: 3, … }

    - Pattern
    + Received

      {
    -   users: P.each({ id: Number }),
    +   users: { … },  // $.users, shown below
      }

    Received at $.users:
      {
        items: [
          { id: 0, name: "user 0", role: "member" }, { id: 1, name: "user 1", role: "member" },
          { id: 2, name: "user 2", role: "member" },
        ],
        total: 3,
        nextCursor: null,
      }
  `)
})

test('a long message is wrapped, in an object that lacks most keys', () => {
  const body = { statusCode: 400, message: `${'The invoice cannot be made, '.repeat(8)}since it has no lines.` }
  expect(report(body, { id: Number, number: String, total: Number })).toMatchInlineSnapshot(`
    $.id: missing key, expected Number (and 2 more)

    - Pattern
    + Received

      {
    -   id: Number, number: String, total: Number,
    +   // $ lacks these 3 keys
      }

    Received:
      {
        statusCode: 400,
        message:
          "The invoice cannot be made, The invoice cannot be made, The invoice cannot be made, The invoice cannot be "
          "made, The invoice cannot be made, The invoice cannot be made, The invoice cannot be made, The invoice cannot "
          "be made, since it has no lines.",
      }
  `)
})

test('secrets are masked', () => {
  vi.stubEnv('STRIPE_KEY', 'sk_test_0123456789')
  const error = {
    text: 'sk_test_0123456789 was refused by postgres://app:hunter2@db/app',
    headers: new Headers({ authorization: 'a81f03c2' }),
    token: Buffer.from('9f86d081884c7d65', 'hex'),
    passwords: ['a'],
  }
  expect(contextOf({ ok: false, error }, { ok: true })).toMatchInlineSnapshot(`
    Received at $.error:
      {
        text: "[secret] was refused by postgres://app:[secret]@db/app",
        headers: new Headers([["authorization", [secret]]]),
        token: [secret],
        passwords: [[secret]],
      }
  `)
})

test('a secret that leaked is not printed, and one that the test compares is', () => {
  const user = { id: 1, password: 'hunter2' }
  for (const pattern of [{ password: P.absent }, P.exact({ id: 1 }), P.not(P.anywhere({ password: P.any })), []])
    expect(report(user, pattern)).not.toContain('hunter2')
  expect(negatedReport([user], P.includes({ id: 1 }))).not.toContain('hunter2')
  expect(report(user, { password: 'other' })).toContain('received "hunter2"')
})

test('it runs no iterator, and no getter that is not listed', () => {
  const rows = [1][Symbol.iterator]()
  const getters = { listed: { enumerable: true, get: () => 1 }, lazy: { get: vi.fn() } }
  const value = Object.defineProperties({ rows, nested: { rows } }, getters)
  const context = contextOf(value, { items: P.or(P.iterable([1]), { rows: P.iterable([1]) }) })
  // Before Node 22, an iterator's class is Object.
  expect(context.replaceAll('Iterator {}', 'Object {}')).toMatchInlineSnapshot(`
    Keys of $ that the pattern does not name:
      rows: Object {},
      nested: { rows: Object {} },
      listed: [Getter],
  `)
  expect([...rows]).toEqual([1])
  expect(Object.getOwnPropertyDescriptor(value, 'lazy').get).not.toHaveBeenCalled()
})

test('it takes 25 lines at most and is safe in a log, whatever the value', () => {
  const cyclic = new Error('\n::error::x\n    at run (a.js:1:1) ##[error]')
  cyclic.cause = cyclic
  const catchAll = () => new Proxy({}, { get: catchAll, has: () => true, ownKeys: () => JSON.parse('') })
  const Named = (name) => Object.defineProperty(class {}, 'name', { value: name })
  for (const error of [
    cyclic,
    nest(1000, (cause) => new Error('x'.repeat(10_000), { cause }), null),
    nest(100, (inner) => [inner, inner], 1),
    new Array(2 ** 32 - 1),
    'line\n'.repeat(2_000_000),
    catchAll(),
    [new (Named('::error::x'))(), 'x'.repeat(200), new (Named('at run (a.js:1:1)'))()],
    Object.fromEntries(list(5000, (n) => [`${n}\n`.repeat(50), n])),
  ]) {
    const lines = contextOf({ ok: false, error, reason: error, inner: { error } }, { ok: true, inner: { a: 1 } }).split(
      '\n',
    )
    expect(lines.length).toBeLessThan(25)
    expect(lines.filter((line) => line.length > 120 || /\p{Cc}|##\[|^\s*(::|at\s)/u.test(line))).toEqual([])
  }
})

test('PATMA_REPORT=full adds the whole value, and lifts the limits', () => {
  vi.stubEnv('PATMA_REPORT', 'full')
  expect(report({ id: 1, tags: ['a'], password: 'x' }, { id: 2 })).toMatchInlineSnapshot(`
    $.id: expected 2, received 1

    - Pattern
    + Received

      {
    -   id: 2,
    +   id: 1,  // $.id
      }

    The whole value:
      {
        id: 1,
        tags: [
          "a",
        ],
        password: [secret],
      }
  `)
  const wide = Object.fromEntries(list(100, (n) => [`k${n}`, n]))
  const lines = report({ wide, list: list(50) }, { wide: P.record(String, null), list: P.each(String) }).split('\n')
  expect(lines.filter((line) => /^\+ .*\/\/ \$/.test(line))).toHaveLength(150)
})

test('an exact pattern on a value with content of its own', () => {
  class Counter {
    #count = 0
    next() {
      return this.#count++
    }
  }
  expect(report(new Map([['b', 1]]), P.exact({ a: 1 }))).toMatchInlineSnapshot(`
    $: expected an object with exactly the keys of { a: 1 }, received new Map([["b", 1]]); this is a Map, and an object pattern does not see its entries

    - Pattern
    + Received

    - P.exact({ a: 1 })
    + new Map([["b", 1]])
      // Write a Map as the pattern: new Map([[key, …]]).
  `)
  expect(report(Promise.resolve(), P.exact({ a: 1 }))).toMatchInlineSnapshot(`
    $: expected an object with exactly the keys of { a: 1 }, received Promise {}; this is a promise, so what it will hold cannot be seen

    - Pattern
    + Received

    - P.exact({ a: 1 })
    + Promise {}
      // Await it, or write expect(promise).resolves.toMatchPattern(…).
  `)
  expect(report(new Counter(), P.exact({ c: {} }))).toMatchInlineSnapshot(`
    $: expected an object with exactly the keys of { c: {} }, received Counter {}; Counter keeps its state out of sight

    - Pattern
    + Received

    - P.exact({ c: {} })
    + Counter {}
      // Match what it shows with P.instance(Counter, { … }), read its content with P.via, or write P.is for the same one.
  `)
})

test('what is plainly wrong comes before what cannot be told', () => {
  expect(report({ user: Promise.resolve(), id: 1 }, { user: { name: 'a' }, id: 2 })).toMatchInlineSnapshot(`
    $.id: expected 2, received 1 (and 1 more)

    - Pattern
    + Received

      {
        user: {
    -     name: "a",
    +     // $.user.name is missing from Promise {}
          // this is a promise, so what it will hold cannot be seen
          // Await it, or write expect(promise).resolves.toMatchPattern(…).
        },
    -   id: 2,
    +   id: 1,  // $.id
      }
  `)
})

test('a stubbed Date does not change how dates print', () => {
  const [RealDate, at] = [Date, new Date(0)]
  vi.stubGlobal('Date', function stub() {
    return new RealDate(1e12)
  })
  expect(report(at, null).split('\n')[0]).toBe('$: expected null, received new Date("1970-01-01T00:00:00.000Z")')
})
