import { Readable } from 'node:stream'
import { LRUCache } from 'lru-cache'
import { expect, test } from 'vitest'
import { captures, list, negatedReport, nest, refusal, report, verdicts } from '../../../test/helpers.js'
import { serve } from '../../../test/http.js'
import { prisma } from '../../../test/prisma.js'
import { MAKERS, User } from '../../../test/real-values.js'
import { matches, P, PatternError, printPattern } from '../../index.js'
import { readShape } from '../../shape/stored.js'

const clients = serve()
const noLeak = P.not(P.anywhere({ password: P.any }))
const user = { password: 'x' }

test('it looks at the value, and into items, fields and entries', () => {
  class Session {
    #user = user
    get user() {
      return this.#user
    }
  }
  verdicts(P.anywhere({ password: P.any }), {
    accepts: [
      user,
      [[user]],
      Object.assign([], { owner: user }),
      new Set([user]),
      new Map([['a', user]]),
      new Map([[user, 1]]),
      { query: new URLSearchParams('password=x') },
      new Error('no', { cause: user }),
      new AggregateError([user]),
      new Session(),
      new LRUCache({ max: 1 }).set('a', user),
      { rows: [new User(user)] },
      Object.assign(new Array(2 ** 32 - 1), { 7: user }),
    ],
    rejects: [null, 'password', {}, [{ name: 'password' }], () => user, new Date()],
  })
})

test.each(MAKERS.filter(([name]) => !/Blob|File|Response/.test(name)))('%s can be searched', (_, make) => {
  verdicts(P.not(P.anywhere({ passwordHash: P.any })), { accepts: [{ value: make('abcd') }] })
})

test('in a response it searches the reply, and not the request', async () => {
  for (const client of ['supertest', 'axios', 'inject']) {
    verdicts(noLeak, { accepts: [await clients[client]('/refused')], rejects: [await clients[client]('/user')] })
  }
  verdicts(P.not(P.anywhere(/Bearer/)), { accepts: [await clients.supertest('/user')] })
})

test('it gives the captures of the first find, depth first, unless a later reference needs another', () => {
  const value = { a: [{ inner: { id: 1 } }, { id: 2 }], wanted: 2 }
  expect(captures(value, P.anywhere({ id: P.capture('id') }))).toEqual({ id: 1 })
  expect(captures(value, { a: P.anywhere({ id: P.capture('id') }), wanted: P.ref('id') })).toEqual({ id: 2 })
})

test('it visits each object once, and keeps the limit on depth', () => {
  const cyclic = { name: 'loop' }
  cyclic.self = [cyclic]
  let visits = 0
  const counting = P.anywhere(P.when(() => visits++ < 0))
  verdicts(noLeak, { accepts: [cyclic, nest(999, (inner) => [inner], 1)] })
  expect([
    matches(
      nest(100, (inner) => [inner, inner], {}),
      counting,
    ),
    visits,
  ]).toEqual([false, 101])
  expect(
    refusal(
      nest(1001, (a) => ({ a }), 1),
      noLeak,
    ),
  ).toBe(
    'Cannot match $(.a × 1,000) (pattern at $.not()): the search of P.anywhere goes deeper than 1,000 levels. Match the deep part on its own.',
  )
})

test('what it cannot see is refused under a negation, unless it finds something elsewhere', async () => {
  class Vault {
    #user = user
    opens(guess) {
      return guess === this.#user
    }
  }
  for (const hidden of [
    Promise.resolve(user),
    prisma.user.findFirst(),
    await clients.fetch('/user'),
    Readable.from([]),
    new Blob([]),
    [user].values(),
    new WeakMap(),
    new Vault(),
    JSON.stringify({ team: [user] }),
    `{"msg":"start"}\nINFO ${JSON.stringify(user)}\n`,
    Buffer.from(JSON.stringify({ team: [user] })),
  ]) {
    expect(() => matches({ a: [hidden] }, noLeak)).toThrow(PatternError)
    verdicts(noLeak, { rejects: [{ hidden, user }] })
  }
  expect(refusal({ a: [Promise.resolve()] }, P.not(P.anywhere(7)))).toBe(
    'Cannot match $.a[0]: this is a promise, so what it will hold cannot be seen. Await it, or write expect(promise).resolves.toMatchPattern(…).',
  )
})

test('a leak is reported where it was found', () => {
  const team = { name: 'core', members: [{ id: 1 }, { id: 2, profile: { password: 'hunter2' } }] }
  expect(report({ team }, { team: noLeak })).toMatchInlineSnapshot(`
    $.team.members[1].profile.password: expected no { password: P.any } at any depth, received [secret]

    - Pattern
    + Received

      {
    -   team: P.not(P.anywhere({ password: P.any })),
    +   password: [secret],  // $.team.members[1].profile.password
      }

    A secret in the failing value is masked. Run with PATMA_SECRETS=show to see it.
  `)
  expect(negatedReport(team, P.anywhere({ password: P.any }))).toMatchInlineSnapshot(`
    $: expected anything but P.anywhere({ password: P.any }), received { name: "core", members: [{ id: 1 }, { id: 2, profile: { password: [secret] } }] }

    - Pattern
    + Received

    - not P.anywhere({ password: P.any })
    + { name: "core", members: [{ id: 1 }, { id: 2, profile: { password: [secret] } }] }
      // $.members[1].profile is { password: [secret] }: it matches { password: P.any }
  `)
})

test('an unset column is a key, and the report has the cure', () => {
  expect(report(new User({}), noLeak)).toMatchInlineSnapshot(`
    $.password: expected no { password: P.any } at any depth, received undefined

    - Pattern
    + Received

    - P.not(P.anywhere({ password: P.any }))
    + password: undefined  // $.password
      // The key is there, but unset. To search only what JSON would carry, put P.serialized around the pattern.
  `)
  verdicts(P.serialized(noLeak), { accepts: [new User({}), { home: new URL('file:///a') }] })
})

test("a client's error is searched as JSON, since it holds a socket", async () => {
  const error = await clients.axios('/refused', { validateStatus: () => false }).catch((thrown) => thrown)
  for (const pattern of [noLeak, P.not(P.anywhere(/hunter2/))]) {
    // From Node 24 on, the request has its agent before its socket, and the agent holds the socket too.
    expect(refusal(error, pattern).replace(/agent\.freeSockets\S+(?=: )/, 'socket')).toBe(
      'Cannot match $.request.socket: this is a stream, so what it holds cannot be seen. Read it first, or put P.serialized around the pattern to search only what JSON would carry.',
    )
    verdicts(P.serialized(pattern), { accepts: [error] })
  }
})

test('a failure explains the nearest candidate', () => {
  const log = { events: list(3, (id) => ({ type: id === 1 ? 'paid' : 'seen', id })), page: 1 }
  expect(report(log, P.anywhere({ type: 'paid', id: 2 }))).toMatchInlineSnapshot(`
    $.events[1].id: expected 2, received 1; nothing matches; this is the nearest of 4 candidates

    - Pattern
    + Received

      P.anywhere({
        type: "paid",
    -   id: 2,
    +   id: 1,  // $.events[1].id, in { type: "paid", id: 1 }
      })
  `)
  expect(report({ a: 1, later: Promise.resolve() }, P.anywhere(/paid/))).toMatchInlineSnapshot(`
    $: expected /paid/ at any depth, received { a: 1, later: Promise {} }

    - Pattern
    + Received

    - P.anywhere(/paid/)
    + { a: 1, later: Promise {} }
      // $.later: this is a promise, so what it will hold cannot be seen. Await it, or write
      // expect(promise).resolves.toMatchPattern(…).
  `)
})

test('it is printed, and read from stored text', () => {
  const text = printPattern(noLeak)
  expect(text).toBe('P.not(P.anywhere({ password: P.any }))')
  expect(printPattern(readShape(text).node.pattern)).toContain(text)
})

test('it finds a field that stands beside other content, or behind a getter with an underscore', () => {
  class Session {
    #user = user
    id = 1
    get _user() {
      return this.#user
    }
  }
  const holders = [new Date(), /a/, new Map(), new Set()].map((holder) => Object.assign(holder, { user }))
  verdicts(noLeak, { accepts: [new Date(), new Map([[1, 2]]), Buffer.from('a')], rejects: [...holders, new Session()] })
})

test('it cannot tell what an iterable keeps in private', () => {
  class Open {
    items = [1];
    *[Symbol.iterator]() {
      yield* this.items
    }
  }
  class Closed {
    #items = [user]
    id = 1;
    *[Symbol.iterator]() {
      yield* this.#items
    }
  }
  verdicts(noLeak, { accepts: [new Open()] })
  expect(refusal({ page: new Closed() }, noLeak)).toMatchInlineSnapshot(
    `Cannot match $.page: Closed keeps its state out of sight. Match what it shows with P.instance(Closed, { … }), read its content with P.via, or write P.is for the same one.`,
  )
})
