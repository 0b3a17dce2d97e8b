import * as fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { pattern, value } from '../../test/arbitraries.js'
import { list, messages, paths, refusal, thrownBy, verdicts } from '../../test/helpers.js'
import { runs } from '../../test/runs.js'
import { inferPattern, matches, P, PatternError } from '../index.js'
import { toMatchPattern } from '../matchers.js'

class Vault {
  #secret
  constructor(secret) {
    this.#secret = secret
  }
  opens(guess) {
    return guess === this.#secret
  }
}
const later = Promise.resolve({ password: 'x' })
const AWAIT =
  'this is a promise, so what it will hold cannot be seen. Await it, or write expect(promise).resolves.toMatchPattern(…).'
const underNot = (subject, p) => toMatchPattern.call({ isNot: true }, subject, p).pass

describe('a promise that was not awaited', () => {
  test.each([{ password: P.absent }, { password: P.optional(String) }, P.not({ password: 'x' })])('refuses %o', (p) => {
    expect(refusal({ user: later }, { user: p })).toBe(`Cannot match $.user.password: ${AWAIT}`)
  })

  test.each(
    [
      [1],
      [P.rest, 1],
      [P.rest, 1, P.rest],
      P.each(1),
      P.includes(1),
      new Set([1]),
      new Map(),
      P.record(String, 1),
      P.size(1),
      P.serialized({}),
      P.exact({}),
      P.equal({ a: 1 }),
      P.instance(Error, { code: 1 }),
      P.where([P.capture('a')], ({ a }) => a === 1),
      P.where(P.each(P.capture('a')), ({ a }) => a.length > 0),
    ].map((p) => [p]),
  )('fails %o, and refuses its negation', (p) => {
    verdicts(p, { rejects: [later] })
    expect(refusal(later, P.not(p))).toBe(`Cannot match $: ${AWAIT}`)
    expect(thrownBy(() => underNot(later, p)).message).toBe(`Cannot match $: ${AWAIT}`)
    expect(thrownBy(() => P.and(p).asymmetricMatch(later))).toBeInstanceOf(PatternError)
  })

  test('is still a promise', () => {
    const labelled = Object.assign(Promise.resolve(), { label: 'a' })
    for (const p of [Promise, P.any, P.is(labelled), P.not(null), { label: 'a' }, P.not({ label: 'b' })])
      verdicts(p, { accepts: [labelled] })
    verdicts(P.or({ password: P.absent }, Promise), { accepts: [later] })
    verdicts(P.not(Promise.resolve()), { accepts: [later] })
  })
})

test('a difference elsewhere settles a doubt, wherever it is written', () => {
  const subject = { vault: new Vault(1), id: 1 }
  for (const p of [
    { vault: new Vault(1), id: 2 },
    { id: 2, vault: new Vault(1) },
    P.equal({ vault: new Vault(1), id: 2 }),
  ])
    expect([matches(subject, P.not(p)), underNot(subject, p)]).toEqual([true, false])
  expect(refusal(subject, P.not({ vault: new Vault(1), id: 1 }))).toBe(
    'Cannot match $.vault: Vault keeps its state out of sight. Match what it shows with P.instance(Vault, { … }), read its content with P.via, or write P.is for the same one.',
  )
})

test('a remembered verdict does not hide a doubt', () => {
  const subject = { rows: list(300), vault: new Vault(1) }
  const remembered = P.lazy(() => ({ rows: P.each(Number), vault: new Vault(1) }))
  expect(() => matches(subject, P.or(remembered, P.not(remembered)))).toThrow(PatternError)
})

test('with its objects and lists behind promises, a value passes no negation that it fails when they are awaited', async () => {
  const behindPromises = (subject) =>
    Object.fromEntries(Object.entries(subject).map(([key, inner]) => [key, Promise.resolve(inner)]))
  let refused = 0
  await fc.assert(
    fc.property(value, pattern, (v, p) => {
      if (p?.constructor !== Object && !Array.isArray(p)) return
      if (!matches(v, p)) return
      try {
        expect(matches(behindPromises({ v }), { v: P.not(p) })).toBe(false)
      } catch (error) {
        if (!(error instanceof PatternError)) throw error
        refused++
      }
    }),
    runs(3000),
  )
  expect(refused).toBeGreaterThan(0)
})

describe('getters', () => {
  let ticks = 0
  class Cart {
    kind = 'cart'
    #items
    #total = null
    cache = null
    constructor(...items) {
      this.#items = items
    }
    get items() {
      return [...this.#items]
    }
    get count() {
      this.cache ??= this.#items?.length
      return this.cache
    }
    get tick() {
      return ticks++
    }
    get next() {
      return new Cart(...this.#items, 0)
    }
    get broken() {
      return this.#total.cents
    }
    get saved() {
      return Promise.reject(new Error('offline'))
    }
  }

  test('show a difference, unless they throw or give a new result each time', () => {
    const used = new Cart(1)
    expect(used.count).toBe(1)
    verdicts(new Cart(1), { accepts: [new Cart(1), used] })
    expect(paths(new Cart(1), new Cart(2))).toEqual(['$.items[0]'])
  })

  test('that fill a cache do not change the shape, and are not run on the value to infer it', () => {
    class Word {
      text = 'a'
      cache = null
      get upper() {
        this.cache ??= this.text.toUpperCase()
        return this.cache
      }
    }
    const word = new Word()
    const shape = inferPattern(word)
    expect([word.cache, matches(word, shape), word.upper, matches(word, shape)]).toEqual([null, true, 'A', true])
  })
})

test('P.exact({}) is for an empty object', () => {
  class Empty {}
  verdicts(P.exact({}), {
    accepts: [{}, new Empty(), new Headers()],
    rejects: [new Date(0), new Map(), new Set([1]), new Error('no'), /a/, new URL('file:///a'), new Blob([]), () => {}],
  })
  expect(messages(new Date(0), P.exact({}))).toEqual([
    '$: expected an empty object, received new Date("1970-01-01T00:00:00.000Z"); it has content of its own',
  ])
  expect(() => matches(new Vault(1), P.exact({}))).toThrow(PatternError)
})

test('an object key of a Map pattern is found by identity, and then by equality', () => {
  const key = { n: 1 }
  const twins = new Map([
    [{ n: 1 }, 'a'],
    [key, 'b'],
  ])
  verdicts(
    new Map([
      [{ n: 1 }, 'b'],
      [{ n: 1 }, String],
    ]),
    { accepts: [twins], rejects: [new Map([[key, 'b']])] },
  )
  verdicts(new Map([[key, 'a']]), { accepts: [new Map([[{ n: 1 }, 'a']])], rejects: [twins] })
  verdicts(new Map([[{ n: 1 }, P.absent]]), { accepts: [new Map([[{ n: 2 }, 'a']])], rejects: [twins] })
  verdicts(P.exact(new Map([[{ n: 1 }, 'b']])), { accepts: [new Map([[key, 'b']])], rejects: [twins] })
  expect(() => matches(new Map([[new Vault(1), 1]]), new Map([[new Vault(1), P.absent]]))).toThrow(PatternError)
})

test('the named keys of an array', () => {
  const page = (total, ...items) => Object.assign(items, { total })
  verdicts(page(Number, P.rest), { accepts: [page(4, 'a')], rejects: [['a'], page('4')] })
  verdicts(P.and(['a'], P.exact(P.each('a'))), { accepts: [page(4, 'a')] })
  expect(messages(page(4, 'a'), page(5, 'b'))).toEqual([
    '$[0]: expected "b", received "a"',
    '$.total: expected 5, received 4',
  ])
  expect(messages(page(4, 'a'), P.exact(['a']))).toEqual(['$.total: unexpected key, received 4'])
  expect(messages(page(4), P.equal(page(5)))).toEqual(['$.total: expected 5, received 4'])
})

test('a misspelt form, or a bare predicate under a negation', () => {
  expect(
    [() => P.strng, () => P.number, () => P.optinal, () => P.positive].map((get) => thrownBy(get).message),
  ).toEqual([
    'P.strng is not a form of P. Write String.',
    'P.number is not a form of P. Write Number.',
    'P.optinal is not a form of P. Write P.optional.',
    'P.positive is not a form of P. Write a type as String or Number, and a test of your own as P.when(test).',
  ])
  const reason =
    'a bare function is never called, so this negation would always pass. Write P.when(fn) to test the value with it, or P.is(fn) for the function itself.'
  expect(
    refusal(
      1,
      P.not((n) => n > 0),
    ),
  ).toBe(`Bad pattern at $.not(): ${reason}`)
  expect(thrownBy(() => underNot(1, (n) => n > 0)).message).toBe(`Bad pattern at $: ${reason}`)
})

test('two closures are told apart', () => {
  const closure = () => () => {}
  expect(messages(closure(), P.equal(closure()))).toEqual([
    '$: expected P.equal([Function (anonymous)]), received [Function (anonymous)]; it is another function, and those are compared by identity',
  ])
})

test('exactness returns under a second P.not, with a P.lazy between', () => {
  verdicts(P.exact(P.not(P.lazy(() => P.not({ a: 1 })))), { accepts: [{ a: 1 }], rejects: [{ a: 1, b: 2 }] })
})

test('a leap second ends a month', () => {
  verdicts(P.isoDateTime, {
    accepts: ['2016-12-31T23:59:60Z', '2024-02-29T23:59:60Z', '2017-01-01T00:59:60+01:00', '1990-12-31T15:59:60-08:00'],
    rejects: ['2024-03-15T23:59:60Z', '2024-02-28T23:59:60Z', '2016-12-31T23:59:60+01:00'],
  })
})

test('no view or index hides a promise', () => {
  expect(refusal({ user: later }, P.serialized({ user: { password: P.absent } }))).toBe(
    `Cannot match $.user.password: ${AWAIT}`,
  )
  const times = list(20, (time) => ({ at: new Date(time) }))
  const promised = times.map(({ at }) => ({ at: Promise.resolve(at) }))
  expect(() => matches(promised, P.not(P.unordered(times)))).toThrow(PatternError)
})

test('a Map hides a number as its key too, and a reference picks among equal keys', () => {
  verdicts({ 1: P.absent }, { accepts: [new Map([[2, 1]])], rejects: [new Map([[1, 1]])] })
  const twins = new Map([
    [{ a: 1 }, 1],
    [{ a: 1 }, 2],
  ])
  verdicts([P.capture('x'), new Map([[{ a: 1 }, P.ref('x')]])], { accepts: [[2, twins]], rejects: [[3, twins]] })
})
