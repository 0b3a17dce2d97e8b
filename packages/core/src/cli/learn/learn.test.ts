import { EventEmitter } from 'node:events'
import { tmpdir } from 'node:os'
import * as fc from 'fast-check'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { richValue } from '../../../test/arbitraries.js'
import { MAKERS } from '../../../test/real-values.js'
import { runs } from '../../../test/runs.js'
import { evaluate, filled, flat, NOW } from '../../../test/write.js'
import { matches } from '../../index.js'

const [A, B, C, D] = ['a', 'b', 'c', 'd'].map((digit) => `${digit.repeat(8)}-0000-4000-8000-00000000000a`)
const twice = (make) => [make(), make()]
const list = (length, item = (index) => index) => Array.from({ length }, (_, index) => item(index))

/** The pattern on one line, once it is known to match the real values. */
function written(values, context, scope) {
  const { code } = filled(values, context)
  const [pattern] = evaluate(code, scope)
  expect(
    values.map((value) => matches(value, pattern)),
    code,
  ).not.toContain(false)
  return flat(code)
}

test.each([
  [
    'P.exact({ b: 1, a: [true, null] }, { ignoreUndefined: true })',
    twice(() => ({ b: 1, a: [true, null], c: undefined })),
  ],
  ['[NaN, -Infinity, 5n, Symbol.iterator]', twice(() => [Number.NaN, Number.NEGATIVE_INFINITY, 5n, Symbol.iterator])],
  [
    '[Number, Boolean, String, BigInt]',
    [
      [1, true, 'a', 1n],
      [2, false, 'b', 2n],
    ],
  ],
  [
    '[P.uuid, P.isoDate, P.isoDateTime]',
    [
      [A, '2001-01-01', '2001-01-01T00:00:00Z'],
      [B, '2001-01-02', '2001-01-02T00:00:00Z'],
    ],
  ],
  [
    '[P.url, P.email, Date, URL]',
    [1, 2].map((n) => [
      `${n > 1 ? 'ws' : 'http'}://${'xy'[n - 1]}`,
      `${n}@${n}.${'xy'[n - 1]}`,
      new Date(n),
      new URL(`http://b/${n}`),
    ]),
  ],
  [`'${A}'`, [A, A]],
  ['P.uuid', [A]],
  ["new Date('1970-01-01T00:00:00.000Z')", twice(() => new Date(0))],
  ["P.equal(new RegExp('a', 'g'))", twice(() => /a/g)],
  ['[Buffer.from([1]), Uint8Array]', twice(() => [Buffer.from([1]), new Uint8Array(40)])],
  [
    'P.exact({ a: P.nullable(1), k: 0, b: P.optional(2) })',
    [
      { a: 1, k: 0 },
      { a: null, k: 0, b: 2 },
      { a: 1, k: 0, b: 2 },
    ],
  ],
  ['P.each(Number, { min: 1 })', [[1], [1, 2]]],
  ['P.each(Number)', [[], [1, 2]]],
  ['P.exact(P.each({ k: String }))', [[], [{ k: 'seen once' }]]],
  ['[0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10]', twice(() => list(11))],
  [
    "P.unordered(['a', 'b'])",
    [
      ['b', 'a'],
      ['a', 'b'],
    ],
  ],
  ['new Set([1, 2])', [new Set([2, 1]), new Set([1, 2])]],
  ['P.and(Set, P.unordered([String, String]))', [new Set('ab'), new Set('cd')]],
  ["P.exact(new Map([['a', Number]]))", [new Map([['a', 1]]), new Map([['a', 2]])]],
  ['P.and(Map, P.record(P.uuid, 1), P.size(P.gt(0)))', [new Map([[A, 1]]), new Map([[B, 1]])]],
  ['P.exact(P.and(P.record(P.uuid, { n: 1 }), P.not(P.exact({}))))', [{ [A]: { n: 1 } }, { [B]: { n: 1 } }]],
  ['P.and(P.record(P.isoDate, 1), P.not(P.exact({})))', twice(() => ({ '2031-05-17': 1 }))],
  ["P.exact({ '1': 'a' })", twice(() => ({ 1: 'a' }))],
  [
    'P.exact(P.withRest({ total: 1 }, P.and(P.record(String, 1), P.not(P.exact({})))))',
    [
      { total: 1, t0k3n: 1 },
      { total: 1, t1k3n: 1 },
    ],
  ],
  ["P.exact({ q: ['1', '2'] })", twice(() => new URLSearchParams('q=1&q=2'))],
  ["P.instance(TypeError, { message: 'a', cause: 1 })", twice(() => new TypeError('a', { cause: 1 }))],
  [`["it's", 'a "b"', '\\u001b\\n\\\\']`, twice(() => ["it's", 'a "b"', '\x1b\n\\'])],
  ["P.exact({ ['__proto__']: 1 })", twice(() => JSON.parse('{"__proto__":1}'))],
])('writes %s', (code, values) => {
  expect(written(values)).toBe(code)
})

test('what is empty, or has no key that is always there, does not match everything', () => {
  expect(written(twice(() => [{}, new Map(), new Headers(), [], new Set()]))).toBe(
    'P.exact([{}, new Map(), Headers, [], new Set([])])',
  )
  expect(written([{ a: 1 }, { b: 1 }])).toBe('P.or(P.exact({ a: Number }), P.exact({ b: Number }))')
  expect(written([{ a: 1 }, {}])).toBe('P.exact({ a: P.optional(Number) })')
})

test('fields that are never set give way to ignoreUndefined, which is written once', () => {
  const option = '{ ignoreUndefined: true }'
  expect(written(twice(() => ({ a: 1, rows: [{ b: undefined, c: 2 }, { b: undefined }] })))).toBe(
    `P.exact({ a: 1, rows: [{ c: 2 }, {}] }, ${option})`,
  )
  expect(written([{ a: 1, b: undefined }, { a: 1 }])).toBe(`P.exact({ a: 1 }, ${option})`)
  expect(written(twice(() => [undefined, new Map([['a', undefined]])]))).toBe(
    "P.exact([undefined, new Map([['a', undefined]])])",
  )
  expect(filled([{ a: 1, b: undefined }], '', { isPartial: true }).code).toBe('{ a: 1, b: undefined }')
})

test("an emitter's workings are left out", () => {
  const response = () => Object.assign(new EventEmitter(), { status: 200, socket: new EventEmitter() })
  expect(written(twice(response))).toBe('{ status: 200, socket: Object }')
})

test('a web stream is written as its type', () => {
  expect(written(twice(() => ({ body: new ReadableStream() })))).toBe('P.exact({ body: Object })')
})

test('a built-in class whose name the file has taken is reached through globalThis', () => {
  const values = [1, 2].map((n) => ({ URL: new URL('http://a.b/URL'), String: `${n}`, n }))
  expect(filled(values, "const URL = 'a'; import { String } from 'effect'").code.replace(/\s+/g, ' ')).toBe(
    "P.exact({ URL: new globalThis.URL('http://a.b/URL'), String: globalThis.String, n: Number, })",
  )
})

test("an error's own class is written if the file can name it", () => {
  class Gone extends RangeError {}
  const errors = twice(() => new Gone('no'))
  expect(written(errors, "import { Gone } from './a.js'", { Gone })).toBe("P.instance(Gone, { message: 'no' })")
  expect(filled(errors, "import type { Gone } from './a.js'")).toEqual({
    code: "P.instance(RangeError, { message: 'no' })",
    notes: ['$: of a class that is not checked'],
  })
})

describe('what is bound to differ', () => {
  const now = new Date(NOW)
  test.each([
    [now, 'Date'],
    [now.toISOString(), 'P.isoDateTime'],
    ['2031-06-16', 'P.isoDate'],
    [NOW, 'Number'],
    [NOW / 1000, 'Number'],
    [BigInt(NOW) * 1_000_000n, 'BigInt'],
    ...[
      String(NOW),
      now.toUTCString(),
      now.toString(),
      '2031-05-17 10:30:00',
      '5/17/2031',
      '17.05.31',
      'May 17, 2031',
      '10:30',
    ].map((text) => [text, 'String']),
    ['log-20310517.csv', String.raw`/^log-\d+\.csv$/`],
    ['/home/ada/shop/a.js', String.raw`/^.+a\.js$/`],
    ['file:///home/ada/shop/a.js', String.raw`/^file:\/\/.+a\.js$/`],
    [`cannot open ${tmpdir()}/a`, '/^cannot open .+a$/'],
  ])('%s is %s', (value, code) => {
    expect(written([value, value])).toBe(code)
  })

  test.each(['2030-05-17', '3:47', '/home/ada/shopping', 'v1.2.3', 1_500_000_000, 2031])('%s stays', (value) => {
    expect(evaluate(written([value, value]))).toEqual([value])
  })

  test('a secret is not written down', () => {
    vi.stubEnv('SHOP_TOKEN', 'made-up-for-this-test')
    onTestFinished(() => vi.unstubAllEnvs())
    expect(filled(twice(() => 'Bearer made-up-for-this-test'))).toEqual({
      code: 'String',
      notes: ['$: a secret'],
    })
  })

  test('a year by that name changes, and a day that the file spells out does not', () => {
    expect(
      written(
        twice(() => ({ year: 2031, day: '2031-05-18' })),
        "const day = '2031-05-18'",
      ),
    ).toBe("P.exact({ year: Number, day: '2031-05-18' })")
  })
})

describe('equal values', () => {
  test('are captured where they first stand, under names that differ', () => {
    const order = (id, user) => ({ id, user: { id: user }, lines: list(id === A ? 1 : 2, () => ({ order: id, user })) })
    expect(written([order(A, B), order(C, D)])).toBe(
      "P.exact({ id: P.capture('id', P.uuid), user: { id: P.capture('id2', P.uuid) }, lines: P.each({ order: P.ref('id'), user: P.ref('id2') }, { min: 1 }) })",
    )
  })

  test('are referred to within a round, and not after it', () => {
    const page = (...ids) => ({ rows: ids.map((id) => ({ id, self: id })), first: ids[0] })
    expect(written([page(A), page(B, C)])).toBe(
      "P.exact({ rows: P.each({ id: P.capture('id', P.uuid), self: P.ref('id') }, { min: 1 }), first: P.uuid })",
    )
  })

  test('are not tied if they are times or booleans, or differ once', () => {
    const at = (n) => ({ made: NOW + n, saved: NOW + n, a: n > 0, b: n > 0, c: n, d: n * n })
    expect(written([0, 1, 2].map(at))).toBe(
      'P.exact({ made: Number, saved: Number, a: Boolean, b: Boolean, c: Number, d: Number })',
    )
    expect(written([0, 1].map((n) => ({ id: NOW + n, orderId: NOW + n })))).toBe(
      "P.exact({ id: P.capture('id', Number), orderId: P.ref('id') })",
    )
  })
})

test('says where it checks less than a literal would', () => {
  const make = (n) => {
    const value = {
      n,
      rows: list(n, (id) => ({ id })),
      run() {},
      text: 'x'.repeat(3000),
      page: Object.assign([], { total: 1 }),
      [Symbol('s')]: 1,
    }
    return Object.assign(value, { self: value })
  }
  expect(filled([make(1), make(2)]).notes).toEqual([
    '$: with keys that change or cannot be written',
    '$.n: not always the same',
    '$.rows: of changing length',
    '$.rows[*].id: not always the same',
    '$.run: with content that cannot be written',
    '$.text: too long to write out',
    '$.page: with named keys that are not checked',
    '$.self: the end of a cycle',
  ])
})

test.each([
  [
    { a: [new (class Vault {})()] },
    'Cannot infer a shape for $.a[0]: a Vault has no fields that describe it. Turn it into plain data first.',
  ],
  [
    {
      get a() {
        throw new Error('no')
      },
    },
    'Cannot infer a shape for $.a: reading it threw Error: no. Leave it out of the value.',
  ],
  [Promise.resolve(), 'Cannot infer a shape for $: it is a promise. Await it, or put .resolves before the matcher.'],
  [() => {}, 'its pattern would be Function, which says next to nothing. Match what the value gives or holds.'],
])('refuses what it cannot write: %#', (value, message) => {
  expect(() => filled([value])).toThrow(message)
})

test('many records are each written out, up to a limit at which the call is left', () => {
  const row = (id) => ({ id, kind: 'row' })
  const table = () => Object.fromEntries(list(300, (id) => [`user-${id}`, row(id)]))
  expect(written(twice(table))).toBe(
    `P.exact({ ${list(300, (id) => `'user-${id}': { id: ${id}, kind: 'row' }`).join(', ')} })`,
  )
  expect(() => filled(twice(() => list(20, () => list(10, () => list(10, row)))))).toThrow(
    'its pattern would have more than 5,000 parts. Match a smaller part of the value, or use toMatchShapeSnapshot.',
  )
})

// Its JSON, which is what the pattern says that it checks, has no locale.
const makers = MAKERS.filter(([title]) => title !== 'a Luxon time in a locale')

test.each(makers)('%s matches its pattern, and another does not unless a note says why', (_, make) => {
  const { code, notes } = filled(twice(() => make('some')))
  const [pattern] = evaluate(code)
  expect(matches(make('some'), pattern), code).toBe(true)
  if (notes.length === 0) expect(matches(make('another'), pattern), code).toBe(false)
})

test('any values match the code that is written for them', async () => {
  const inLists = fc.array(fc.tuple(richValue), { minLength: 1, maxLength: 3 })
  await fc.assert(
    fc.property(inLists, (values) => void written(values)),
    runs(200),
  )
})

test("a promise in an instance's JSON is written as one", () => {
  class Row {
    #fields = { id: 1, owner: Promise.resolve('ada') }
    toJSON() {
      return this.#fields
    }
  }
  expect(written(twice(() => new Row()))).toBe('P.serialized(P.exact({ id: 1, owner: Promise }))')
})
