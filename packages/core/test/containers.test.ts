// Boxes, keyed collections and rows of the real libraries.
import '@angular/compiler'
import { ServerResponse } from 'node:http'
import { HttpHeaders, HttpParams } from '@angular/common/http'
import { computed as angularComputed, signal as angularSignal } from '@angular/core'
import { computed as preactComputed, signal as preactSignal } from '@preact/signals-core'
import { BehaviorSubject } from 'rxjs'
import { describe, expect, test } from 'vitest'
import { computed, ref, shallowRef } from 'vue'
import { inferPattern, matches, P, printPattern } from '../src/index.js'
import { readShape, shapeText } from '../src/shape/stored.js'
import { list, messages, refusal, report, verdicts } from './helpers.js'
import { book, Row, realms } from './real-values.js'
import { filled } from './write.js'

const noText = P.not(P.anywhere(/hunter2/))
const noKey = P.not(P.anywhere({ password: P.any }))

const BOXES = {
  "Vue's ref": ref,
  "Vue's shallowRef": shallowRef,
  "Vue's computed": (held) => computed(() => held),
  "Preact's signal": preactSignal,
  "Preact's computed": (held) => preactComputed(() => held),
  "RxJS's BehaviorSubject": (held) => new BehaviorSubject(held),
}
const SIGNALS = { "Angular's signal": angularSignal, "Angular's computed": (held) => angularComputed(() => held) }

describe.each(Object.entries({ ...BOXES, ...SIGNALS }))('%s', (name, box) => {
  const isSignal = name in SIGNALS
  const cure = isSignal ? 'Write P.via((signal) => signal(), …).' : 'Write { value: … }.'
  const cured = (pattern) => (isSignal ? P.via((signal) => signal(), pattern) : { value: pattern })

  test('is searched for what it holds', () => {
    verdicts(noText, { accepts: [[box('fine')]], rejects: [[box('hunter2')], box({ inner: box(['hunter2']) })] })
    verdicts(noKey, { accepts: [box({ name: 'a' })], rejects: [box({ password: 'x' })] })
  })

  test.each([
    [{ password: P.absent }, { password: 'x' }, { id: 1 }],
    [P.not(true), true, false],
    [P.not(null), null, 1],
    [P.not(/hunter/), 'hunter2', 'fine'],
    [P.not(P.gte(0)), 1, null],
    [P.not(P.integer), 1, 0.5],
    [P.not(P.includes('admin')), ['admin'], ['user']],
    [P.not({ name: 'Ada' }), { name: 'Ada' }, { name: 'Bob' }],
    [P.not(new Date(0)), new Date(0), new Date(1)],
  ])('is refused for %s only if that is really there', (pattern, there, notThere) => {
    expect(refusal({ state: box(there) }, { state: pattern }).slice(-cure.length)).toBe(cure)
    verdicts({ state: pattern }, { accepts: [{ state: box(notThere) }] })
    verdicts(cured(pattern), { accepts: [box(notThere)], rejects: [box(there)] })
  })
})

test('a failure names the cure, and not the machinery', () => {
  expect(report({ count: computed(() => 2) }, { count: 2 })).toMatchInlineSnapshot(`
    $.count: expected 2, received ComputedRefImpl { value: 2 }

    - Pattern
    + Received

      {
    -   count: 2,
    +   count: ComputedRefImpl { value: 2 },  // $.count
        // This is an instance of ComputedRefImpl, and not the value that it holds. Write { value: … }.
      }
  `)
  expect(report(ref(2), { count: 2 })).toMatchInlineSnapshot(`
    $.count: missing key, expected 2

    - Pattern
    + Received

      {
    -   count: 2,
    +   // $.count is missing from RefImpl { value: 2 }
      }

    Was "count" renamed to "value"? Its value fits.
  `)
  expect(refusal(shallowRef(angularSignal({ password: 'x' })), { password: P.absent })).toMatchInlineSnapshot(
    `Cannot match $.password: this is an instance of RefImpl, and not the value that it holds. Write { value: P.via((signal) => signal(), …) }.`,
  )
})

test.each(Object.entries(BOXES))('%s is inferred, written and compared by its value', (_, box) => {
  const shape = 'P.exact({ value: { id: Number } })'
  expect([shapeText(box({ id: 1 })), printPattern(inferPattern(box({ id: 1 })))]).toEqual([shape, shape])
  verdicts(readShape(shape).node.pattern, { accepts: [box({ id: 2 })], rejects: [box({ id: 2, more: 1 }), box(2)] })
  expect(filled([box(2), box(2)]).code).toBe('{ value: 2 }')
  expect(messages(box(1), P.equal(box(2)))).toEqual(['$.value: expected 2, received 1'])
})

test('a shape that names the fields of a box still matches, and other fields of a box still count', () => {
  const subject = new BehaviorSubject(1)
  verdicts(P.exact({ ...subject }), { accepts: [subject] })
  class Money {
    currency = 'EUR'
    _value = 1
    get value() {
      return this._value
    }
  }
  expect(shapeText(new Money())).toBe('P.exact({ currency: String, value: Number })')
  for (const pattern of [{ value: 1 }, { currency: 'EUR' }]) verdicts(P.exact(pattern), { rejects: [new Money()] })
})

test('a search leaves a computed value working', () => {
  const count = ref(1)
  const double = computed(() => count.value * 2)
  verdicts(noText, { accepts: [double] })
  count.value = 4
  expect(double.value).toBe(8)
})

test('a box that holds itself has no slip', () => {
  const loop = shallowRef()
  loop.value = loop
  verdicts(P.and(P.not(1), { password: P.absent }, noText), { accepts: [loop] })
})

describe.each([
  ['HttpParams', (name, text) => new HttpParams().append(name, 'first').append(name, text)],
  ['HttpHeaders', (name, text) => new HttpHeaders().append(name, 'first').append(name, text)],
])("Angular's %s", (type, make) => {
  test('is searched by its entries', () => {
    verdicts(noText, { accepts: [make('q', 'fine')], rejects: [make('q', 'hunter2')] })
    expect(() => matches({ params: make('password', 'x') }, noKey)).toThrow('has that as an entry')
  })

  test('is refused only for an entry that it has, with a cure that works', () => {
    const reason = `Cannot match $.q: ${type} has that as an entry, and an object pattern does not see its entries.`
    expect(refusal(make('q', 'a'), { q: P.absent })).toBe(`${reason} Write P.via((it) => it.has("q"), false).`)
    expect(refusal(make('q', 'a'), P.not({ q: 'a' }))).toBe(`${reason} Write P.via((it) => it.get("q"), …).`)
    verdicts(P.and({ password: P.absent }, P.not({ q: 'b' })), { accepts: [make('q', 'a')] })
    verdicts(
      P.via((it) => it.has('q'), false),
      { accepts: [make('r', 'a')], rejects: [make('q', 'a')] },
    )
  })
})

describe("an ORM's row", () => {
  test('is reported by its columns', () => {
    expect(report(book('Emma'), { name: 'Emma', meta: { pages: 1 } })).toMatchInlineSnapshot(`
      $.name: missing key, expected "Emma"

      - Pattern
      + Received

        {
      -   name: "Emma",
      +   // $.name is missing
          …  // 1 other key matches
        }

      Keys of $ that the pattern does not name:
        title: "Emma",
        tags: [],
        _id: new ObjectId("64b7f0c2a1b2c3d4e5f60718"),

      Was "name" renamed to "title"? Its value fits.
    `)
    expect(report(book('Emma'), P.exact({ title: 'Emma' }))).toMatchInlineSnapshot(`
      $: expected an object with exactly the keys of { title: "Emma" }, received model { title: "Emma", tags: [], meta: { pages: 1 }, … }; its class keeps other fields in it

      - Pattern
      + Received

        P.exact({
          title: "Emma",
      -   { title: "Emma" },
      +   model { … },  // shown below
          // To be exact about its JSON, put P.serialized around the pattern.
        })

      Received:
        model { title: "Emma", tags: [], meta: { pages: 1 }, _id: new ObjectId("64b7f0c2a1b2c3d4e5f60718") }
    `)
  })

  test("is searched without its model's schema and connection", () => {
    verdicts(P.and(noKey, P.not(P.anywhere('postgres'))), { accepts: [Row.build({ title: 'a' }), book('Emma')] })
    verdicts(noText, { rejects: [Row.build({ title: 'hunter2' }), book('hunter2')] })
  })
})

test.each(Object.entries(realms))("a list pattern gets the cookies of %s's Headers as a list", (_, realm) => {
  const headers = new realm.Headers()
  for (const cookie of ['sid=1', 'theme=dark']) headers.append('Set-Cookie', cookie)
  for (const pattern of [
    ['sid=1', 'theme=dark'],
    P.optional(P.each(/^\w+=\w+$/)),
    P.and(P.size(2), P.includes(/^theme=/)),
    P.not(P.includes(/^admin=/)),
    expect.arrayContaining(['theme=dark']),
    'sid=1, theme=dark',
    P.or(/theme/, [/theme/]),
  ])
    verdicts({ 'Set-Cookie': pattern }, { accepts: [headers] })
  for (const pattern of [{ 'set-cookie': P.not(P.includes(/^theme=/)) }, P.not(P.anywhere(/^theme=/))])
    verdicts(pattern, { rejects: [headers] })
})

describe('a search', () => {
  class Vector {
    constructor(x) {
      this.x = x
    }
    get negated() {
      return new Vector(-this.x)
    }
    get around() {
      return [new Vector(this.x - 1), new Vector(this.x + 1)]
    }
  }

  test('follows a getter without end for a few levels, and one that ends to its end', () => {
    verdicts(noText, { accepts: [list(20, (x) => new Vector(x))] })
    verdicts(P.anywhere({ x: 103 }), { accepts: [[new Vector(-5000), new Vector(100)]] })
    verdicts(P.equal(new Vector(1)), { accepts: [new Vector(1)], rejects: [new Vector(2)] })
    class Wrapper {
      #left
      #end
      constructor(left, end) {
        this.#left = left
        this.#end = end
      }
      get parent() {
        return this.#left > 0 ? new Wrapper(this.#left - 1, this.#end) : this.#end
      }
    }
    verdicts(noText, { accepts: [new Wrapper(100, 'fine')], rejects: [new Wrapper(100, 'hunter2')] })
    verdicts(P.not(new Wrapper(100, 'a')), { accepts: [new Wrapper(100, 'b')] })
  })

  test('is not refused for a promise that a getter makes from the fields', () => {
    class Job {
      result = 'fine'
      get done() {
        return Promise.resolve(this.result)
      }
    }
    verdicts(P.and(noText, noKey), { accepts: [new Job()] })
    class Login {
      id = 1
      get done() {
        return Object.assign(Promise.resolve(), { password: 'x' })
      }
    }
    expect(messages(new Login(), noKey)).toEqual([
      '$.done.password: expected no { password: P.any } at any depth, received [secret]',
    ])
  })

  test('is not refused for a function that a getter gives', () => {
    class Model {
      id = 1
      get $ref() {
        return () => 'id'
      }
      get save() {
        return () => {}
      }
    }
    verdicts(P.and(noText, noKey), { accepts: [new Model()] })
  })

  test("finds a header that is set on Node's response", () => {
    const response = (text) => new ServerResponse({ method: 'GET' }).setHeader('x-debug', text)
    verdicts(noText, { accepts: [response('fine')], rejects: [response('hunter2')] })
  })

  test('is refused for a key in JSON that a cookie or a query has encoded', () => {
    const cookie = (data) => `user=${encodeURIComponent(`j:${JSON.stringify(data)}`)}; Path=/`
    verdicts(noKey, { accepts: [cookie({ id: 7 })] })
    expect(refusal(cookie({ password: 'x' }), noKey)).toBe(
      'Cannot match $: this is JSON that has not been parsed, and it has a match inside. Parse it first, a line at a time if it is a log.',
    )
  })

  test('finds a text in the built-in objects', () => {
    const { document } = realms.jsdom
    const form = Object.assign(document.createElement('form'), { innerHTML: '<input>' })
    form.firstChild.value = 'hunter2'
    const fragment = document.createDocumentFragment()
    fragment.append('hunter2')
    const redacted = new Error('bad password hunter2')
    redacted.message = redacted.stack && 'bad password'
    const hidden = Object.defineProperty({}, 'note', { value: 'hunter2' })
    const withJson = { toJSON: () => 'hunter2' }
    verdicts(noText, { rejects: [Object('hunter2'), /hunter2/, form, fragment, redacted, hidden, withJson] })
    verdicts(P.not(P.anywhere('hunter2')), { rejects: [new URL('postgres://ada:hunter2@db')] })
    verdicts(P.not(P.anywhere(/containers\.test/)), { accepts: [new Error('fine')] })
  })

  test("is refused for a Date's own text, and not for any date", () => {
    const user = { born: new Date('1990-05-17') }
    expect(refusal(user, P.not(P.anywhere(/1990-05-17/)))).toBe(
      'Cannot match $.born: this is a Date, and its JSON has a match. Put P.serialized around the pattern.',
    )
    for (const text of [String, P.isoDateTime, /^\d{4}-/, /1991/, P.includes(0)])
      verdicts(P.not(P.anywhere(text)), { accepts: [user] })
  })

  test.each([
    'INFO {"password":"x"} 3ms',
    'a {"id":1} b {\n  "user": { "password": "}" }\n} c',
    '{"user":{"password":"x"},"cut off',
    '{"cut off {"password":"x"}',
    '{"a":1,"cut off\n{"password":"x"}',
    'level=info msg="{\\"password\\":\\"x\\"}" took=3',
  ])('is refused for a key in the log %j', (log) => {
    expect(refusal(log, noKey)).toBe(
      'Cannot match $: this is JSON that has not been parsed, and it has a match inside. Parse it first, a line at a time if it is a log.',
    )
    verdicts(noKey, { accepts: [log.replace('password', 'name')] })
  })
})
