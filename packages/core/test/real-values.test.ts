import { once } from 'node:events'
import { createServer } from 'node:http'
import { Temporal } from '@js-temporal/polyfill'
import Immutable from 'immutable'
import { DateTime } from 'luxon'
import { observable } from 'mobx'
import { describe, expect, onTestFinished, test } from 'vitest'
import { check, inferPattern, matches, P, PatternError, printPattern } from '../src/index.js'
import { readShape, shapeText } from '../src/shape/stored.js'
import { getterKeys } from '../src/values/inspect/getters.js'
import { messages, paths, refusal, verdicts } from './helpers.js'
import { Book, book, formData, MAKERS, Row, realms, User } from './real-values.js'

function outcome(value, pattern) {
  try {
    return matches(value, pattern)
  } catch (error) {
    if (error instanceof PatternError) return 'refused'
    throw error
  }
}

describe.each(MAKERS)('%s', (_, make) => {
  test('matches its own shape, also after its getters were read', () => {
    const value = make('Emma')
    const shapes = [inferPattern(value), P.like(value), readShape(shapeText(value)).node.pattern]
    expect(shapes.map((shape) => matches(value, shape))).toEqual([true, true, true])
    for (const key of getterKeys(value)) outcome(value, { [key]: P.any })
    expect(shapes.map((shape) => matches(value, shape))).toEqual([true, true, true])
    expect(printPattern(shapes[0])).not.toContain('Symbol(')
  })

  test('differs from another, and no report has the same on both sides without saying why', () => {
    const [expected, different] = [make('Emma'), make('Persuasion')]
    verdicts(P.not(P.equal(expected)), { accepts: [different] })
    for (const value of [different, make('Emma')]) {
      for (const { expected: left, received, message } of check(value, P.equal(expected)).mismatches ?? [])
        if (left === received || left === `P.equal(${received})`) expect(message).toMatch(/; (?!they print)\w/)
    }
  })

  test('never passes the negation of one built in the same way', () => {
    for (const pattern of [make('Emma'), P.equal(make('Emma'))])
      expect([false, 'refused']).toContain(outcome(make('Emma'), P.not(pattern)))
  })
})

test('all are equal to one built in the same way, but for those that cannot be seen into', () => {
  expect(MAKERS.filter(([, make]) => !matches(make('Emma'), P.equal(make('Emma')))).map(([name]) => name)).toEqual([
    'an Immutable Map of objects',
    'an Immutable List of objects',
    'an Immutable Record',
    "Node's Blob",
    "Node's File",
    "Node's Response",
    "jsdom's Blob",
    "jsdom's File",
    "happy-dom's Response",
  ])
})

test('a real response, by status, headers and body', async () => {
  const server = createServer((_, response) => {
    response.writeHead(201, { 'Content-Type': 'application/json', 'X-Debug': '1' }).end('{"id":7}')
  }).listen(0, '127.0.0.1')
  onTestFinished(() => server.close().closeAllConnections())
  await once(server, 'listening')
  const response = await fetch(`http://127.0.0.1:${server.address().port}/`)

  verdicts({ status: 201, headers: { 'content-type': /json/, etag: P.absent } }, { accepts: [response] })
  expect(messages(response, { headers: { 'X-DEBUG': P.absent, 'content-type': /xml/ } })).toEqual([
    '$.headers["X-DEBUG"]: unexpected key, received "1"',
    '$.headers["content-type"]: expected /xml/, received "application/json"',
  ])
  expect(matches(response, P.exact({ status: 201 }))).toBe(false)
  const body = response.json()
  expect(outcome(body, { password: P.absent })).toBe('refused')
  verdicts(P.exact({ id: 7 }), { accepts: [await body], rejects: [body] })
})

describe('the rows of an ORM', () => {
  test('with one id are compared by their JSON, which the report goes into', () => {
    for (const make of [book, (title) => Row.build({ title })])
      expect(messages(make('Emma'), P.equal(make('Dune')))).toEqual(['$.title: expected "Dune", received "Emma"'])
  })

  test('differ by a column that their JSON leaves out', () => {
    const user = (password) => new User({ _id: '64b7f0c2a1b2c3d4e5f60718', password })
    verdicts(user('a'), { accepts: [user('a')] })
    expect(messages(user('a'), user('b'))).toEqual(['$.password: expected "b", received "a"'])
  })

  test('are exact under P.serialized, and are stored so', () => {
    expect(paths(Row.build({ id: 1, title: 'Emma' }), P.serialized(P.exact({ id: 1 })))).toEqual(['$.title'])
    expect(check(book('Emma'), P.exact({ title: 'Emma' })).report()).toContain('put P.serialized around the pattern')
    verdicts(P.serialized({ note: P.absent }), { accepts: [book('Emma')], rejects: [book('Emma', { note: 'a' })] })
    expect(shapeText(Row.build({ id: 1, title: 'Emma' }))).toBe('P.exact(P.serialized({ id: Number, title: String }))')
  })

  test('do not hide a column that has no getter', () => {
    const row = Row.build({ id: 1, secret: 'x' }, { raw: true })
    expect(refusal(row, { secret: P.absent })).toBe(
      'Cannot match $.secret: Row has no such field, but its JSON has. Write P.serialized(…).',
    )
    verdicts({ other: P.absent }, { accepts: [row] })
  })

  test('are not hidden by a query that was not awaited', () => {
    expect(outcome(Book.findOne(), { password: P.absent })).toBe('refused')
  })
})

describe.each(Object.entries(realms))('in %s', (_, realm) => {
  test('an object pattern reads the entries of Headers, whatever their case', () => {
    const headers = new realm.Headers({ 'Content-Type': 'text/html', ETag: 'a' })
    for (const pattern of [
      { 'CONTENT-type': /html/, vary: P.absent, get: Function },
      P.exact({ etag: 'a', 'Content-Type': String }),
      P.record(/^[a-z-]+$/, String),
      P.withRest({ ETAG: 'a' }, P.exact({ 'content-type': 'text/html' })),
      P.and(Headers, new Headers({ etag: 'a', 'content-type': 'text/html' })),
    ])
      verdicts(pattern, { accepts: [headers] })
    verdicts(P.withRest({}, { ETAG: P.absent }), { rejects: [headers] })
    expect(paths(headers, P.exact({ etag: P.absent }))).toEqual(['$.etag', '$["content-type"]'])
  })

  test('a repeated parameter or form field is a list', () => {
    const values = [
      new realm.URLSearchParams('tag=a&tag=b&q=c'),
      formData(realm, ['tag', 'a'], ['tag', 'b'], ['q', 'c']),
    ]
    verdicts(P.exact({ tag: ['a', 'b'], q: 'c' }), { accepts: values })
    verdicts({ tag: 'a' }, { rejects: values })
  })

  test('a name that is also a field matches as either, and never by accident', () => {
    const query = new realm.URLSearchParams('size=10&page=2')
    for (const pattern of [{ size: '10' }, { size: 2 }, { sort: P.absent }]) verdicts(pattern, { accepts: [query] })
    for (const pattern of [{ size: P.not('10') }, { size: P.via(Number, P.lt(5)) }, { size: 3 }, { sort: P.any }])
      verdicts(pattern, { rejects: [query] })
  })

  test('a pairing finds entries through its index', () => {
    const ids = Array.from({ length: 12 }, (_, id) => ({ id: String(id) }))
    verdicts(P.unordered(ids), { accepts: [ids.map((id) => new realm.Headers(id)).reverse()] })
  })

  test('its classes match those of every other library', () => {
    for (const other of Object.values(realms)) {
      verdicts([realm.URL, realm.Blob, realm.File], {
        accepts: [[new other.URL('file:///a'), new other.File([], 'a'), new other.File([], 'a')]],
        rejects: [[new other.URL('file:///a'), new other.Blob([]), new other.Blob([])]],
      })
    }
  })

  test('events differ by what they are, and not by when or where they were dispatched', () => {
    const dispatched = new realm.CustomEvent('saved', { detail: 1 })
    new realm.EventTarget().dispatchEvent(dispatched)
    verdicts(new realm.CustomEvent('saved', { detail: 1 }), { accepts: [dispatched] })
    expect(messages(dispatched, new realm.CustomEvent('deleted', { detail: 1 }))).toEqual([
      '$.type: expected "deleted", received "saved"',
    ])
  })

  test('a report shows the one header, or the name of the file', () => {
    const [headers, file] = [
      (id) => new realm.Headers({ a: 'a', b: 'b', id }),
      (name) => new realm.File([], name, { lastModified: 1 }),
    ]
    expect(messages([headers('1'), file('a')], [headers('2'), file('b')])).toEqual([
      '$[0].id: expected "2", received "1"',
      '$[1].name: expected "b", received "a"',
    ])
  })
})

test.each(['jsdom', 'happy-dom'])('a report shows where two trees of %s differ', (name) => {
  const tree = (word) =>
    Object.assign(realms[name].document.createElement('p'), { innerHTML: `${'x'.repeat(300)}<b>${word}</b>` })
  verdicts(tree('one'), { accepts: [tree('one')] })
  expect(messages(tree('one'), tree('two')).map((message) => message.replace(/x{30,}/g, 'x'))).toEqual([
    '$: expected <p>x…, received <p>x…; printed in full, the pattern has …xxxxxxxxxxxxxxxxx<b>two</b></p> where the value has …xxxxxxxxxxxxxxxxx<b>one</b></p>',
  ])
})

test('a report shows the locale of a time', () => {
  const inLocale = (locale) => DateTime.fromMillis(0, { zone: 'utc', locale })
  const printed = 'new DateTime("1970-01-01T00:00:00.000Z")'
  expect(messages(inLocale('de'), inLocale('fr'))).toEqual([
    `$: expected ${printed}, received ${printed}; its loc.locale is "de", not "fr"`,
  ])
})

test('what a Map pattern accepts, Map accepts, and no object pattern sees into', () => {
  const maps = [new Map([['a', 1]]), observable.map({ a: 1 }), Immutable.Map({ a: 1 })]
  for (const pattern of [new Map([['a', 1]]), Map, { size: 1, b: P.absent }, P.record('a', 1), P.not({ a: 2 })])
    verdicts(pattern, { accepts: maps })
  for (const pattern of [{ a: 1 }, { a: P.absent }, { a: P.optional(2) }, P.exact({})])
    verdicts(pattern, { rejects: maps })
  for (const pattern of [P.not({ a: 1 }), { a: P.optional(1) }, P.withRest({}, P.exact({}))])
    expect(maps.map((map) => outcome(map, pattern))).toEqual(['refused', 'refused', 'refused'])
  verdicts(Map, { rejects: [Immutable.List([1]), Immutable.Set([1]), new URLSearchParams()] })
})

test('an immutable collection as a pattern is a value to equal', () => {
  expect(paths(Immutable.Map({ a: 1 }), Immutable.Map({ a: 2 }))).toEqual(['$.get("a")'])
  verdicts(Immutable.Map({ a: 1 }), { accepts: [Immutable.Map({ a: 1 })], rejects: [Immutable.Map({ a: 1, b: 2 })] })
  expect(outcome(Immutable.Map({ a: { x: 1 }, b: 2 }), P.not(Immutable.Map({ b: 2, a: { x: 1 } })))).toBe('refused')
  verdicts(P.exact(new Map([[Immutable.List([1]), 1]])), { accepts: [Immutable.Map([[Immutable.List([1]), 1]])] })
  verdicts(P.not(Immutable.OrderedMap({ a: 1, b: 2 })), { accepts: [Immutable.OrderedMap({ b: 2, a: 1 })] })
})

test('a Temporal duration is compared by value', () => {
  verdicts(Temporal.Duration.from('PT1H'), { accepts: [Temporal.Duration.from({ hours: 1 })] })
})

test('a key cannot be told from another of its algorithm', async () => {
  const key = (length) => crypto.subtle.generateKey({ name: 'AES-GCM', length }, true, ['encrypt'])
  const [one, another, longer] = await Promise.all([128, 128, 256].map(key))
  expect([one, another, longer].map((value) => outcome(value, P.not(one)))).toEqual([false, 'refused', true])
})
