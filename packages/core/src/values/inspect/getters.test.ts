import { expect, test } from 'vitest'
import { messages, verdicts } from '../../../test/helpers.js'
import { inferPattern, matches, P, PatternError } from '../../index.js'

class Tile {
  queue = [1, 2]
  memo = {}
  constructor(x) {
    this.x = x
  }
  get east() {
    this._east ??= new Tile(this.x + 1)
    return this._east
  }
  get around() {
    this._around ??= [new Tile(this.x - 1), new Tile(this.x + 1)]
    return this._around
  }
  get id() {
    this._id ??= crypto.randomUUID()
    return this._id
  }
  get square() {
    this.memo.square ??= this.x ** 2
    return this.memo.square
  }
  get next() {
    return this.queue.shift()
  }
}

test('getters that keep, make or use up things leave the value as it was', () => {
  const tile = new Tile(1)
  verdicts(new Tile(1), { accepts: [tile], rejects: [new Tile(2)] })
  const shape = inferPattern(tile)
  expect({ ...tile }).toEqual({ queue: [1, 2], memo: {}, x: 1 })
  expect([tile.east.x, tile.around.length, tile.square, matches(tile, shape)]).toEqual([2, 2, 1, true])
})

test('state is seen in a WeakMap, in a fresh URL, in JSON and on a subclass', () => {
  const secrets = new WeakMap()
  class Weak {
    kind = 'a'
    constructor(state) {
      secrets.set(this, state)
    }
    get state() {
      return secrets.get(this) ?? 'none'
    }
  }
  class Link {
    kind = 'a'
    #path
    #twin
    constructor(path) {
      this.#path = path
    }
    get url() {
      return new URL(`file:///${this.#path}`)
    }
    get twin() {
      this.#twin ??= new Link(this.#path)
      return this.#twin
    }
  }
  class Money {
    currency = 'EUR'
    #amount
    constructor(amount) {
      this.#amount = amount
    }
    toJSON() {
      return { amount: this.#amount }
    }
  }
  class Zoned extends Date {
    #zone
    constructor(zone) {
      super(0)
      this.#zone = zone
    }
    get zone() {
      return this.#zone
    }
  }
  class Cart {
    items = new Set()
    size = 0
    constructor(owner) {
      this.owner = owner
    }
    has() {}
    add() {}
    values() {
      return this.items.values()
    }
  }
  Cart.prototype[Symbol.iterator] = Cart.prototype.values
  for (const Class of [Weak, Link, Money, Zoned, Cart])
    verdicts(new Class('a'), { accepts: [new Class('a')], rejects: [new Class('b')] })
  expect(messages(new Money(1), new Money(2))).toEqual([
    '$: expected Money { currency: "EUR" }, received Money { currency: "EUR" }; its JSON is {"amount":1}, not {"amount":2}',
  ])
})

test('a function or promise of its own behind a getter proves nothing either way', () => {
  const event = (detail) => new CustomEvent('a', { detail })
  const same = () => {}
  verdicts(event(same), { accepts: [event(same)], rejects: [event(() => {})] })
  expect(() => matches(event(Promise.resolve(1)), P.not(event(Promise.resolve(2))))).toThrow(PatternError)
})

test('JSON that comes from visible fields adds nothing to them', () => {
  class Tags {
    constructor(...names) {
      this.names = new Set(names)
    }
    toJSON() {
      return [...this.names]
    }
  }
  verdicts(new Tags('a', 'b'), { accepts: [new Tags('b', 'a')], rejects: [new Tags('a')] })
})

test('a comment or a text in a getter changes nothing', () => {
  const WORDS = ['this', 'states.get(this)', 'this.#held', 'new Tile()']
  const wrappings = (words) => [
    `// ${words}\n`,
    `/* ${words} */`,
    `'it\\'s ${words}';`,
    `;/["']${words.replace(/[().]/g, '\\$&')}/;`,
    `\`\${{ a: \`}\` }.a} ${words}\`;`,
  ]
  for (const remark of WORDS.flatMap(wrappings)) {
    const Report = new Function(`return class Report {
      rows = ['a']
      get summary() { ${remark} return (this._summary ??= { rows: this.rows.length }) }
    }`)()
    const report = new Report()
    verdicts(P.not(P.anywhere(/hunter2/)), { accepts: [report] })
    verdicts(new Report(), { accepts: [report] })
    expect({ ...report }, remark).toEqual({ rows: ['a'] })
  }
})

test('code in a template is still code', () => {
  const states = new WeakMap()
  class Tagged {
    id = 1
    get label() {
      this._label ??= `is ${states.get(this)}`
      return this._label
    }
  }
  const tagged = new Tagged()
  states.set(tagged, 'hunter2')
  expect(matches(tagged, P.anywhere(/hunter2/))).toBe(true)
})

test('a search runs a getter that opens something once', () => {
  let opened = 0
  class Client {
    number = ++opened
  }
  class Caching {
    url = 'db://a'
    get client() {
      this._client ??= new Client(this.url)
      return this._client
    }
  }
  class Private {
    id = 1
    #client
    get client() {
      this.#client ??= new Client()
      return this.#client
    }
  }
  class Fresh {
    url = 'db://a'
    get client() {
      return new Client(this.url)
    }
  }
  for (const Service of [Caching, Private, Fresh]) {
    opened = 0
    expect([matches(new Service(), P.not(P.anywhere(/hunter2/))), opened], Service.name).toEqual([true, 1])
  }
})
