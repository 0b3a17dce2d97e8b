import { createElement } from 'react'
import { expect, test } from 'vitest'
import { captures, list, messages, refusal, verdicts } from '../../../test/helpers.js'
import { realms } from '../../../test/real-values.js'
import { P } from '../../index.js'

test.each(Object.entries(realms))('a helper counts inside an event of %s', (_, { CustomEvent }) => {
  const pick = (n, type = 'pick') => new CustomEvent(type, { detail: { n } })
  for (const positive of [P.gt(0), expect.closeTo(1)]) {
    verdicts(pick(positive), { accepts: [pick(1)], rejects: [pick(0), pick(1, 'drop')] })
    verdicts(P.not(pick(positive)), { accepts: [pick(0)], rejects: [pick(1)] })
  }
  expect(messages(pick(0), pick(P.gt(0)))).toEqual(['$.detail.n: expected P.gt(0), received 0'])
})

test('a helper counts behind any getter', () => {
  class Private {
    id = 1
    #detail
    constructor(detail) {
      this.#detail = detail
    }
    get detail() {
      return this.#detail
    }
  }
  class Closed {
    id = 1
    constructor(detail) {
      Object.defineProperty(this, 'detail', { get: () => detail })
    }
  }
  class Copying extends Private {
    get detail() {
      return { ...super.detail }
    }
  }
  const makers = [
    (n) => new Copying({ n }),
    (n) => new Private({ n }),
    (n) => new Closed({ n }),
    (n) => new Private(new Closed([n])),
    (n) => new Error('failed', { cause: { n } }),
    (n) => new Private(createElement('b', { n })),
  ]
  for (const make of makers) {
    verdicts(make(P.gt(0)), { accepts: [make(1)], rejects: [make(0)] })
    verdicts(P.not(make(P.gt(0))), { accepts: [make(0)], rejects: [make(1)] })
    expect(captures(make(7), make(P.capture('n')))).toEqual({ n: 7 })
  }
  const withId = (detail, id) => Object.assign(new Closed(detail), { id })
  verdicts(withId('a', P.integer), { accepts: [withId('a', 2)], rejects: [withId('b', 2)] })
})

test('a helper that is too deep in an instance to be found is refused', () => {
  class Page {
    constructor(last) {
      this.rows = list(3000, (id) => ({ id: id === 2999 ? last : id }))
    }
  }
  expect(refusal(new Page(1), P.not(new Page(P.gt(0))))).toBe(
    'Cannot match $.rows[2999].id: a helper stands too deep inside an instance to be found. Write P.instance with the fields to match.',
  )
  class Cell {
    #size
    constructor(size) {
      this.#size = size
    }
    get size() {
      return this.#size
    }
    get halves() {
      return [new Cell(this.#size), new Cell(this.#size)]
    }
  }
  expect(refusal(new Cell(1), P.not(new Cell(P.gt(0))))).toMatch(/: a helper stands too deep inside an instance/)
})

test('a helper behind a getter that calls something is refused', () => {
  class Batch {
    id = 1
    #sizes
    constructor(...sizes) {
      this.#sizes = sizes
    }
    get sizes() {
      return this.#sizes.slice()
    }
  }
  expect(refusal(new Batch(1), P.not(new Batch(P.gt(0))))).toBe(
    'Cannot match $.sizes: a helper stands too deep inside an instance to be found. Write P.instance with the fields to match.',
  )
})

test("a helper in a Map's key is refused, and the cure works", () => {
  const roles = new Map([['admin', 1]])
  const keys = [P.startsWith('adm'), expect.any(String), { name: P.any }]
  const patterns = [...keys.map((key) => new Map([[key, 1]])), new Error('a', { cause: new Map([[P.any, 1]]) })]
  expect(patterns.map((pattern) => refusal(roles, P.not(pattern))).join('\n')).toMatchInlineSnapshot(`
    Bad pattern at $.not(): a Map's key is data, so P.startsWith("adm") would never be found. Match the entry instead: P.iterable(P.includes([key, value])).
    Bad pattern at $.not(): a Map's key is data, so Any<String> would never be found. Match the entry instead: P.iterable(P.includes([key, value])).
    Bad pattern at $.not(): a Map's key is data, so { name: P.any } would never be found. Match the entry instead: P.iterable(P.includes([key, value])).
    Bad pattern at $.not().cause: a Map's key is data, so P.any would never be found. Match the entry instead: P.iterable(P.includes([key, value])).
  `)
  verdicts(P.iterable(P.includes([P.startsWith('adm'), 1])), { accepts: [roles], rejects: [new Map([['user', 1]])] })
  verdicts(new Map([[String, 1]]), { accepts: [new Map([[String, 1]])], rejects: [roles] })
})
