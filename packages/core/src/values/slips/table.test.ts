import { Readable } from 'node:stream'
import { signal } from '@angular/core'
import Decimal from 'decimal.js'
import express from 'express'
import NodeFormData from 'form-data'
import Immutable from 'immutable'
import mongoose from 'mongoose'
import supertest from 'supertest'
import { describe, expect, test } from 'vitest'
import { ref } from 'vue'
import { list, messages, refusal, report, thrownBy, verdicts } from '../../../test/helpers.js'
import { serve } from '../../../test/http.js'
import { prisma } from '../../../test/prisma.js'
import { check, matches, P, PatternError, readResponse } from '../../index.js'
import { toMatchPattern, toThrowPattern } from '../../matchers.js'
import { SLIPS } from './table.js'

const clients = serve()
const USER = '{"id":7,"password":"hunter2"}'
const user = { password: 'hunter2' }
const READ_BODY = 'Write expect(await readResponse(response)).toMatchPattern({ body: … }).'

class Params {
  has = (name) => name in user
  get = (name) => user[name]
  keys = () => Object.keys(user)
}

class Account {
  #password = 'hunter2'
  role() {
    return 'admin'
  }
  toJSON() {
    return { password: this.#password }
  }
}

async function* roles() {
  yield 'admin'
}

// For each slip: a value, the pattern that looks in the wrong way, and the cure that the message gives.
// `at` is the key under which the slip happens. `inner` is what the cure's `…` stands for, if not the pattern.
// `key` is for a slip by which a key seems to be missing. `follow` does what a cure says in words.
const CASES = {
  'a promise or query that was not awaited': [() => Promise.resolve(user), () => prisma.user.findFirst()].map(
    (make) => ({
      make: () => ({ row: make() }),
      at: 'row',
      pattern: { password: String },
      key: 'password',
      cure: 'Await it, or write expect(promise).resolves.toMatchPattern(…).',
      follow: async (value, pattern) => [await value, pattern],
    }),
  ),
  'a response whose body was not read': ['fetch', 'Playwright'].map((client) => ({
    make: () => clients[client]('/user'),
    pattern: user,
    key: 'password',
    cure: 'Write expect(await readResponse(response)).toMatchPattern(…).',
    inner: { body: user },
  })),
  'a stream that was not read': [
    {
      make: () => clients.fetch('/user'),
      at: 'body',
      pattern: user,
      key: 'password',
      cure: 'Write expect(await readResponse(response)).toMatchPattern(…).',
      inner: { body: user },
    },
    ...[() => new Blob([USER]).stream(), () => Readable.from([Buffer.from(USER)])].map((make) => ({
      make: () => ({ body: make() }),
      at: 'body',
      pattern: user,
      key: 'password',
      cure: 'Read it first: expect(await new Response(stream).json()).toMatchPattern(…).',
    })),
  ],
  'a form of the form-data package': [
    {
      make() {
        const form = new NodeFormData()
        form.append('password', 'hunter2')
        return form
      },
      pattern: user,
      key: 'password',
      cure: 'Read it first: expect(Object.fromEntries(await new Response(form.getBuffer(), { headers: form.getHeaders() }).formData())).toMatchPattern(…).',
    },
  ],
  'a Blob that was not read': [
    { pattern: user, key: 'password', cure: 'Read it first: expect(await blob.text()).toMatchPattern(P.json(…)).' },
    { pattern: /hunter2/, cure: 'Read it first: expect(await blob.text()).toMatchPattern(…).' },
  ].map((each) => ({ ...each, make: () => new Blob([USER]) })),
  'an iterator that was not read': [
    { make: () => ['admin'].values(), pattern: P.includes('admin'), cure: 'Write P.iterable(…).' },
    {
      make: roles,
      pattern: ['admin'],
      cure: 'Collect them into an array first, with for await.',
      async follow(value, pattern) {
        const items = []
        for await (const item of value) items.push(item)
        return [items, pattern]
      },
    },
  ],
  'a method that was not called': [
    ...[
      ['status', 200],
      ['status', P.lt(300)],
      ['headers', { 'x-debug': '1' }, 'x-debug'],
    ].map(([at, pattern, key]) => ({
      make: () => clients.Playwright('/user'),
      at,
      pattern,
      key,
      cure: 'Write expect(await readResponse(response)).toMatchPattern(…).',
      inner: { [at]: pattern },
    })),
    {
      make: () => new Account(),
      at: 'role',
      pattern: /admin/,
      cure: 'For the object that has it, write P.via((it) => it.role(), …).',
      isForHolder: true,
    },
  ],
  'a box in place of what it holds': [
    { make: () => ref(user), pattern: user, key: 'password', cure: 'Write { value: … }.' },
    { make: () => signal(ref(true)), pattern: true, cure: 'Write P.via((signal) => signal(), { value: … }).' },
  ],
  "a keyed collection's entry as a field": [
    {
      make: () => new Params(),
      pattern: user,
      inner: 'hunter2',
      cure: 'Write P.via((it) => it.get("password"), …).',
    },
  ],
  'a body that the client did not parse or unpack': [
    { pattern: user, key: 'password', cure: 'For the response, write { text: P.json(…) }.' },
    { pattern: /hunter2/, cure: 'For the response, write { text: … }.' },
  ]
    .map((each) => ({ ...each, make: () => clients.supertest('/user.html'), at: 'body', isForHolder: true }))
    .concat(
      [
        [/hunter2/, P.anywhere(/hunter2/)],
        [P.json(user), user],
      ].map(([pattern, body]) => ({
        make: () => clients.inject('/user.gz'),
        at: 'body',
        pattern,
        inner: { body },
        cure: 'Write expect(await readResponse(response)).toMatchPattern(…).',
      })),
    ),
  'JSON in a string or in bytes': [
    { make: () => USER, pattern: user, cure: 'To match what it holds, write P.json(…).' },
    { make: () => `[${USER}]`, pattern: P.includes(user), cure: 'To match what it holds, write P.json(…).' },
    {
      make: () => Buffer.from(USER),
      pattern: user,
      key: 'password',
      cure: 'Write P.via((bytes) => new TextDecoder().decode(bytes), P.json(…)).',
    },
  ],
  'text in bytes': [/hunter2/, USER, P.substring('hunter2'), P.json(user), expect.stringContaining('hunter2')].map(
    (pattern) => ({
      make: () => Buffer.from(USER),
      pattern,
      cure: 'Write P.via((bytes) => new TextDecoder().decode(bytes), …).',
    }),
  ),
  "text in an error's message": [
    {
      make: () => new Error('a timeout'),
      pattern: P.substring('timeout'),
      cure: 'Write { message: P.substring("timeout") }.',
    },
  ],
  'an object that stands for a text, as a URL or an ObjectId does': [
    { make: () => new URL('file:///a?token=1'), pattern: /token=/, cure: 'Write P.via(String, …).' },
    {
      make: () => new mongoose.Types.ObjectId('a'.repeat(24)),
      pattern: 'a'.repeat(24),
      cure: 'Write P.via(String, …).',
    },
  ],
  "Node's list of cookies as one text": [
    {
      make: async () => (await clients.supertest('/user')).headers,
      at: 'set-cookie',
      pattern: /^b=/,
      cure: 'Write P.includes(…).',
    },
  ],
  'P.includes on a string': [
    { make: () => 'user,admin', pattern: P.includes('admin'), cure: 'Write P.substring("admin").' },
  ],
  'items of a collection that is no array or Set': [Uint8Array.of(1, 0), Immutable.List([1, 0])].map((value) => ({
    make: () => value,
    pattern: P.includes(0),
    cure: 'Write P.iterable(…).',
  })),
  'a bound on a number of another type': [
    ...[-5n, '-5.50', new Decimal('-0.5')].map((value) => ({
      make: () => value,
      pattern: P.lt(0),
      cure: 'Write P.via(Number, …).',
    })),
    { make: () => -5, pattern: P.lt(0n), cure: 'Write P.via(BigInt, …).' },
  ],
  'a bound on a date in a string': [
    {
      make: () => '2024-01-01T00:00:00Z',
      pattern: P.gt(new Date(0)),
      cure: 'Write P.via((text) => new Date(text), …).',
    },
  ],
  'a class in place of its instance': [{ make: () => Account, pattern: Account, cure: 'Write P.is(Account).' }],
  "a Map's entry as a field": [
    {
      make: () => new Map([['role', 'admin']]),
      pattern: { role: 'admin' },
      inner: 'admin',
      cure: 'Write a Map as the pattern: new Map([["role", …]]).',
    },
  ],
  "another client's name for the status or the body": [
    {
      make: () => clients.inject('/user'),
      pattern: { status: 200 },
      key: 'status',
      inner: 200,
      cure: 'Write { statusCode: … }.',
    },
    {
      make: () => clients.axios('/user'),
      pattern: { body: user },
      key: 'body',
      inner: user,
      cure: 'Write { data: … }.',
    },
    {
      make: () => clients['node-mocks-http']('/user'),
      pattern: { body: user },
      key: 'body',
      cure: 'Write expect(await readResponse(response)).toMatchPattern(…).',
    },
  ],
  'a response in place of its body': Object.entries({
    supertest: 'body: …',
    axios: 'data: …',
    got: 'body: P.json(…)',
    inject: 'body: P.json(…)',
  })
    .map(([client, field]) => ({
      make: () => clients[client]('/user'),
      pattern: user,
      key: 'password',
      cure: `Write { ${field} }.`,
    }))
    .concat(
      [
        ['supertest', '/user.html', 'Write { text: P.json(…) }.'],
        ['inject', '/user.gz', READ_BODY],
        ['node-mocks-http', '/user', READ_BODY],
      ].map(([client, path, cure]) => ({ make: () => clients[client](path), pattern: user, key: 'password', cure })),
    ),
  "a key that only an instance's JSON has": [
    { make: () => new Account(), pattern: user, key: 'password', cure: 'Write P.serialized(…).' },
  ],
  'a path as a key': [
    {
      make: () => ({ users: [{}, user] }),
      pattern: { 'users.1.password': String },
      key: 'users.1.password',
      inner: String,
      cure: 'Write { users: [P.repeat(P.any, 1), { password: … }, P.rest] }.',
    },
  ],
  'a header in another case': [
    { make: () => clients.supertest('/user'), at: 'headers' },
    { make: () => ({ headers: { 'x-debug': '1' } }), at: 'headers' },
    { make: async () => (await clients.supertest('/user')).headers },
    { make: async () => (await clients.axios('/user')).headers },
  ].map((each) => ({
    ...each,
    pattern: { 'X-Debug': '1' },
    key: 'X-Debug',
    inner: '1',
    cure: 'Write { "x-debug": … }.',
  })),
}

const AsyncFunction = (async () => {}).constructor

/** Runs the code in the cure, and gives the value and the pattern that come of it. */
async function cured({ cure, at, follow, pattern, inner = pattern, isForHolder }, whole) {
  const value = at && !isForHolder ? whole[at] : whole
  if (follow) return follow(value, pattern)
  const code = /(?:: |[Ww]rite (?!a Map))(.*)\.$/.exec(cure)[1].replace('…', 'inner')
  const fakeExpect = (subject) => ({ toMatchPattern: (p) => ({ subject, p }) })
  const names = {
    P,
    Account,
    readResponse,
    inner,
    expect: fakeExpect,
    response: whole,
    stream: value,
    blob: value,
    form: value,
  }
  const result = await new AsyncFunction(...Object.keys(names), `return ${code}`)(...Object.values(names))
  return code.startsWith('expect(') ? [result.subject, result.p] : [value, result]
}

// Those that only a search makes are in test/containers.test.ts.
test('every slip has cases', () => {
  const slips = SLIPS.filter(({ affects }) => String(affects) !== 'search')
  expect(Object.keys(CASES)).toEqual(slips.map(({ name }) => name))
})

describe.each(Object.entries(CASES))('%s', (_, cases) => {
  test.each(cases)('fails with its cure, is refused in every negation, and the cure works (%#)', async (each) => {
    const { make, at, pattern, key, cure } = each
    const value = await make()
    const placed = (p) => (at ? { [at]: p } : p)
    expect(report(value, placed(pattern)).replace(/\n +\/\/ /g, ' ')).toContain(cure)

    const negations = [
      () => toMatchPattern.call({ isNot: true }, value, placed(pattern)),
      () => check(value, placed(P.not(pattern))),
      () => check(value, P.not(placed(pattern))),
      // With a capture that a guard reads, the match takes another way through the engine.
      () => check(value, P.not(P.where(placed(P.capture('x', pattern)), () => true))),
      () =>
        check(
          list(20, () => value),
          P.not(P.includes(...list(4, () => placed(pattern)))),
        ),
      () => expect(value).not.toEqual(P.and(placed(pattern))),
      ...(key ? [P.absent, P.optional(null)] : []).flatMap((p) => [
        () => check(value, placed({ [key]: p })),
        // A long list is matched by generated code.
        () =>
          check(
            list(1000, () => value),
            P.each(placed({ [key]: p })),
          ),
      ]),
    ]
    const outcomes = negations
      .map(thrownBy)
      .map((error) => [error instanceof PatternError, error.message.slice(-cure.length)])
    expect(outcomes).toEqual(negations.map(() => [true, cure]))

    const [subject, mended] = await cured(each, value)
    expect(matches(subject, mended)).toBe(true)
  })
})

test('a refusal gives the path, the reason and the cure', async () => {
  expect(refusal(await clients.fetch('/user'), { body: { password: P.absent } })).toBe(
    'Cannot match $.body.password: this is a stream, so what it holds cannot be seen. Write expect(await readResponse(response)).toMatchPattern(…).',
  )
  const run = () => JSON.parse('timeout')
  expect(thrownBy(() => toThrowPattern.call({ isNot: true }, run, P.substring('timeout'))).message).toBe(
    'Cannot match $: this is an error, not its message. Write { message: P.substring("timeout") }.',
  )
})

test('a negation that cannot be told says why, after what is plainly wrong', () => {
  expect(report({ balance: -5n, id: 1 }, { balance: P.not(P.lt(0)), id: 2 })).toMatchInlineSnapshot(`
    $.id: expected 2, received 1 (and 1 more)

    - Pattern
    + Received

      {
    -   balance: P.not(P.lt(0)),
    +   balance: -5n,  // $.balance
        // cannot tell whether it matches: this is a bigint, and the bound is a number
        // Write P.via(Number, …).
    -   id: 2,
    +   id: 1,         // $.id
      }
  `)
})

test('a key that is absent from a whole response is refused, even if the body lacks it too', async () => {
  expect(refusal(await clients.supertest('/refused'), { password: P.absent })).toBe(
    'Cannot match $.password: this is an HTTP response, not its body. Write { body: … }.',
  )
})

test('a request that a route of Express gets is an ordinary object, though it has a next', async () => {
  const requests = []
  const app = express().get('/', (request, response) => response.json(requests.push(request)))
  await supertest(app).get('/')
  const [request] = requests
  verdicts({ user: P.absent }, { accepts: [request] })
  expect(messages(request, { user: { id: 1 } })).toEqual(['$.user: missing key, expected { id: 1 }'])
})

test('of two slips that a key could be, the one that would match counts', async () => {
  const reply = await readResponse(Response.json({ data: user }))
  expect(refusal(reply, P.not({ data: user }))).toBe(
    'Cannot match $.data: this is an HTTP response, not its body. Write { body: … }.',
  )
})

test('sound negations still pass', async () => {
  const { fetch, Playwright, supertest } = clients
  for (const [value, pattern] of [
    [null, P.not(user)],
    [[], P.not({ length: 0 })],
    ...[String, Number, Array, Date, Map, TypeError].map((type) => [{ type }, P.not({ type })]),
    [{ id: 1 }, { ID: P.absent }],
    [{ 'x-debug': 1 }, { 'X-Debug': P.absent }],
    [{ a: {} }, { 'a.b': P.absent }],
    [Readable.from([]), { user: P.absent }],
    [{ view() {} }, { view: P.and({ displayName: P.optional(String) }, P.not('x')) }],
    [new Account(), { role: P.and(P.not(null), P.not(undefined), P.not(String), Function) }],
    [new URLSearchParams(), P.not({ sort: 'name' })],
    ['{"id":7}', P.not(user)],
    [Buffer.from('{"id":7}'), P.and({ password: P.absent }, P.not(/secret/))],
    [new Error('fine'), P.not(/secret/)],
    ['user', P.not(P.includes('admin'))],
    [5n, P.not(P.lt(0))],
    [new Date(), P.not(P.isoDateTime)],
    [Immutable.List([1]), P.not(P.includes(0))],
    [new Headers({ vary: 'a' }), expect.not.objectContaining({ 'x-debug': '1' })],
    ['7', P.and(P.not(7), P.not(Number))],
    [await fetch('/empty'), { password: P.absent }],
    [await fetch('/user'), { status: P.not(500), headers: { location: P.absent } }],
    [await supertest('/user'), { body: { token: P.absent }, headers: { Location: P.absent } }],
    [await clients.inject('/user'), P.not(P.anywhere({ status: 'deleted' }))],
    [await readResponse(Playwright('/user')), { status: P.not(500) }],
  ])
    verdicts(pattern, { accepts: [value] })
})

test('a verdict that was remembered outside a negation does not hide a slip', () => {
  const remembered = P.lazy(() => ({ rows: P.each(Number), log: /secret/ }))
  const value = { rows: list(300), log: Buffer.from('a secret') }
  expect(() => matches(value, P.or(remembered, P.not(remembered)))).toThrow(PatternError)
})

describe("the runners' matchers", () => {
  test.each([
    [Buffer.from('a secret'), expect.not.stringContaining('secret')],
    [{ error: new Error('a secret') }, expect.objectContaining({ error: expect.not.stringMatching(/secret/) })],
    [Promise.resolve(user), expect.not.objectContaining({ password: expect.anything() })],
    [new Headers({ 'x-debug': '1' }), expect.not.objectContaining({ 'x-debug': '1' })],
    [Readable.from(['a secret']), expect.not.stringContaining('secret')],
    ['user,admin', expect.not.arrayContaining(['admin'])],
    [new Response(USER), P.not(expect.objectContaining({ status: 200, body: expect.objectContaining(user) }))],
  ])('are refused too (%#)', (value, pattern) => {
    expect(() => matches(value, pattern)).toThrow(PatternError)
  })

  test('keep their own verdict otherwise', () => {
    verdicts(expect.not.stringContaining('secret'), {
      accepts: ['fine', Buffer.from('fine'), 7],
      rejects: ['a secret'],
    })
    verdicts(P.not(expect.objectContaining({ status: 500, body: expect.objectContaining(user) })), {
      accepts: [new Response(USER)],
    })
    verdicts(P.not(expect.objectContaining({ a: { b: expect.stringContaining('x') } })), {
      accepts: [{ a: { b: 'x', c: 1 } }],
    })
  })
})
