// Values of real libraries that `toEqual` takes as equal, and so must patma.
import { ServerResponse } from 'node:http'
import { AxiosError } from 'axios'
import Immutable from 'immutable'
import { LRUCache } from 'lru-cache'
import { createFetch } from 'ofetch'
import { Between, LessThan, MoreThan, Not } from 'typeorm'
import { expect, onTestFinished, test } from 'vitest'
import { z } from 'zod'
import { z as z3 } from 'zod-3'
import { P } from '../src/index.js'
import { captures, messages, refusal, report, verdicts } from './helpers.js'
import { prisma } from './prisma.js'
import { realms } from './real-values.js'

test('an immutable Set has no order, and an ordered one has', () => {
  verdicts(Immutable.Set([1, 2]), { accepts: [Immutable.Set([2, 1])], rejects: [Immutable.Set([1, 3])] })
  verdicts(Immutable.Map({ a: Immutable.Set([1, 2]) }), { accepts: [Immutable.Map({ a: Immutable.Set([2, 1]) })] })
  verdicts(Immutable.OrderedSet([1, 2]), { rejects: [Immutable.OrderedSet([2, 1])] })
})

test("forms and asymmetric matchers count inside TypeORM's operators", () => {
  const now = new Date()
  for (const anyDate of [expect.any(Date), P.gt(new Date(0))]) {
    verdicts(LessThan(anyDate), {
      accepts: [LessThan(now)],
      rejects: [LessThan(1), MoreThan(now), { ...LessThan(now) }],
    })
    verdicts(Not(Between(anyDate, now)), {
      accepts: [Not(Between(now, now))],
      rejects: [Not(Between(now, new Date(0)))],
    })
    verdicts(P.equal(LessThan(anyDate)), { rejects: [LessThan(now)] })
  }
  expect(captures(LessThan(7), LessThan(P.capture('limit')))).toEqual({ limit: 7 })
  expect(report({ at: LessThan('today') }, { at: LessThan(expect.any(Date)) })).toMatchInlineSnapshot(`
    $.at._value: expected Any<Date>, received "today"

    - Pattern
    + Received

      { at: FindOperator {
    -   _value: Any<Date>,
    +   _value: "today",  // $.at._value
        …                 // 6 other keys match
      } }
  `)
})

test('all else in such an instance must be equal, its private state too', () => {
  class User {
    #role
    constructor(name, role, more = { type: Number }) {
      Object.assign(this, { name, more })
      this.#role = role
    }
    get role() {
      return this.#role
    }
    get greeting() {
      return `Dear ${this.name}`
    }
  }
  verdicts(new User(expect.any(String), 'admin'), {
    accepts: [new User('Ada', 'admin')],
    rejects: [
      new User('Ada', 'guest'),
      new User('Ada', 'admin', { type: 1 }),
      new User('Ada', 'admin', { type: Number, b: 1 }),
    ],
  })
})

test("the printing method of Prisma's rows is no key", async () => {
  const [row, another] = [await prisma.user.findFirst(), await prisma.user.findFirst()]
  const data = { id: '1', password: 'x', name: 'user 1' }
  for (const pattern of [P.exact(data), P.equal(data), P.equal(another), another]) verdicts(pattern, { accepts: [row] })
  expect(messages(row, P.exact({ id: '1', password: 'x' }))).toEqual(['$.name: unexpected key, received "user 1"'])
})

test.each([
  [3, z3],
  [4, z],
])('two errors of Zod %i are equal if their issues are', (_, zod) => {
  const errorOf = (value) => zod.object({ a: zod.string() }).safeParse(value).error
  verdicts(errorOf({}), { accepts: [errorOf({})], rejects: [errorOf({ a: 1 })] })
  verdicts(P.not(errorOf({})), { accepts: [errorOf({ a: 1 })], rejects: [errorOf({})] })
})

test('errors differ in a function that is not a copy of the same code', () => {
  const failure = (retry) => Object.assign(new Error('down'), { retry })
  const after = () => () => 1
  verdicts(failure(after()), { accepts: [failure(after())], rejects: [failure(() => 2), new Error('down')] })
})

test('an array in an instance with patterns keeps its named keys', () => {
  const page = (item, total) => LessThan(Object.assign([item], { total }))
  verdicts(page(P.integer, 2), { accepts: [page(1, 2)], rejects: [page(1, 1), LessThan([1])] })
  verdicts(page(1, P.integer), { accepts: [page(1, 2)], rejects: [page(1, 'two')] })
})

test('an instance with patterns is refused if some of its state would go unchecked', () => {
  class Serialized {
    #role = 'admin'
    id = P.integer
    toJSON() {
      return { id: this.id, role: this.#role }
    }
  }
  class Comparable {
    #role = 'admin'
    id = P.integer
    equals(other) {
      return this.#role === other.#role
    }
  }
  const others = [Object.assign(new Date(0), { id: P.integer }), Object.assign(new Map([[1, P.any]]), { id: 1 })]
  const patterns = [new Serialized(), new Comparable(), ...others.map((other) => LessThan(other))]
  expect(patterns.map((pattern) => refusal(1, pattern)).join('\n')).toMatchInlineSnapshot(`
    Bad pattern at $: this Serialized holds a pattern, but also state that can only be compared as a whole. Write P.instance(Serialized, { … }) with the fields to match.
    Bad pattern at $: this Comparable holds a pattern, but also state that can only be compared as a whole. Write P.instance(Comparable, { … }) with the fields to match.
    Bad pattern at $._value: this Date holds a pattern, but also state that can only be compared as a whole. Write P.instance(Date, { … }) with the fields to match.
    Bad pattern at $._value: this Map holds a pattern, but also state that can only be compared as a whole. Write P.instance(Map, { … }) with the fields to match.
  `)
})

test('P.exact does not overlook the content of a value that also has the field', () => {
  const holders = [new Map([['k', 1]]), new Set([1]), new Date(0)].map((holder) => Object.assign(holder, { a: 1 }))
  verdicts(P.exact({ a: 1 }), { accepts: [{ a: 1 }], rejects: holders })
  verdicts(P.exact({ size: 1 }), { accepts: [new Map([['k', 1]])] })
})

test('errors differ by a getter of their own and by their JSON, but not by the stack in that', async () => {
  const refused = (error) =>
    createFetch({ fetch: async () => Response.json({ error }, { status: 400 }) })('/users').catch((thrown) => thrown)
  verdicts(P.equal(await refused('taken')), { accepts: [await refused('taken')], rejects: [await refused('short')] })

  class ApiError extends Error {
    #code
    constructor(code) {
      super('failed')
      this.#code = code
    }
    toJSON() {
      return { code: this.#code, stack: this.stack }
    }
  }
  verdicts(P.equal(new ApiError(1)), { accepts: [new ApiError(1)], rejects: [new ApiError(2)] })
  verdicts(P.equal(new AxiosError('failed')), { accepts: [new AxiosError('failed')] })
})

test('the items of a collection count, also where they are private', () => {
  const cache = (value) => new LRUCache({ max: 3 }).set('a', value)
  verdicts(P.equal(cache(1)), { accepts: [cache(1)] })
  expect(messages(cache(2), P.equal(cache(1)))).toEqual(['$[Symbol.iterator][0][1]: expected 1, received 2'])
})

test("comparing Node's responses reads no deprecated getter", async () => {
  const warnings = []
  const listener = ({ code }) => warnings.push(code)
  process.on('warning', listener)
  onTestFinished(() => void process.off('warning', listener))
  const response = (statusCode) => Object.assign(new ServerResponse({ method: 'GET' }), { statusCode })
  verdicts(P.equal(response(200)), { rejects: [response(404)] })
  await new Promise(setImmediate)
  expect(warnings).toEqual([])
})

test('a getter that a subclass of Array adds counts', () => {
  class Page extends Array {
    #total = 0
    static of(total, ...items) {
      const page = Page.from(items)
      page.#total = total
      return page
    }
    get total() {
      return this.#total
    }
  }
  verdicts(P.equal(Page.of(9, 'a')), { accepts: [Page.of(9, 'a')], rejects: [Page.of(9, 'b'), Page.of(9, 'a', 'b')] })
  expect(messages(Page.of(8, 'a'), P.equal(Page.of(9, 'a')))).toEqual(['$.total: expected 9, received 8'])
})

test('what was typed or ticked in a form counts', () => {
  const form = (state) => {
    const made = realms.jsdom.document.createElement('form')
    made.innerHTML = '<input>'
    Object.assign(made.firstChild, state)
    return made
  }
  verdicts(P.equal(form({ value: 'a' })), {
    accepts: [form({ value: 'a' })],
    rejects: [form({ value: 'a', checked: true })],
  })
  expect(messages(form({ value: 'b' }).firstChild, P.equal(form({ value: 'a' }).firstChild))).toEqual([
    '$: expected P.equal(<input>), received <input>; a form control has another value, or is not checked alike',
  ])
})
