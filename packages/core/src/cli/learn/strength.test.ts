// A written pattern must fail on the bugs that a person's assertion would catch.
import * as fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { runs } from '../../../test/runs.js'
import { countsOfFix, evaluate, filled, fixed, flat, NOW, rows } from '../../../test/write.js'
import { inferPattern, matches, P } from '../../index.js'
import { repairedText, shapeText } from '../../shape/stored.js'
import { expressionFor } from './texts.js'

const twice = (make) => [make(), make()]
const [A, B, C, D] = ['a', 'b', 'c', 'd'].map((digit) => `${digit.repeat(8)}-0000-4000-8000-00000000000a`)

/** The code on one line, once it is known to match the sound values and none of the buggy ones. */
function written(sound, buggy, options) {
  const { code } = filled(sound, '', options)
  const [pattern] = evaluate(code)
  expect(
    sound.filter((value) => !matches(value, pattern)),
    code,
  ).toEqual([])
  expect(
    buggy.filter((value) => matches(value, pattern)),
    code,
  ).toEqual([])
  return flat(code)
}

describe('objects', () => {
  class User {
    id = 'u'
    settings = { theme: 'dark' }
  }

  test('are exact, by one P.exact at the top', () => {
    const reply = (more) => ({ users: [{ name: 'a', ...more }] })
    expect(written(twice(reply), [reply({ passwordHash: 'x' })])).toBe("P.exact({ users: [{ name: 'a' }] })")
  })

  test('may have other keys with --partial, unless they are empty', () => {
    const values = twice(() => ({ name: 'a', tags: {} }))
    expect(written(values, [{ name: 'a', tags: { a: 1 } }], { isPartial: true })).toBe(
      "{ name: 'a', tags: P.exact({}) }",
    )
  })

  test('stay partial if they are instances or Headers, and say so', () => {
    const values = twice(() => ({ user: new User(), headers: new Headers({ a: 'b', date: 'x', etag: 'y' }) }))
    expect(written(values, [])).toBe(
      "P.exact({ user: P.partial({ id: 'u', settings: P.exact({ theme: 'dark' }) }), headers: P.partial({ a: 'b' }) })",
    )
    expect(filled(values).notes).toEqual([
      '$.user: an instance, so its class is not checked, and other fields pass',
      '$.headers: headers, so others pass',
    ])
  })
})

describe('lists', () => {
  const names = [...'abcdefghijk'].map((Name) => ({ Name }))

  test('of one length are written item by item, with no note', () => {
    written([names, names], [names.with(10, { Name: 'z' }), names.slice(1)])
    expect(filled([names, names]).notes).toEqual([])
  })

  test('of rows in changing order keep what each row has', () => {
    const row = (id, name) => ({ id, name })
    const values = [
      [row(A, 'a'), row(B, 'b')],
      [row(C, 'b'), row(D, 'a')],
    ]
    expect(written(values, [[row(A, 'a'), row(B, 'a')]])).toBe(
      "P.exact(P.unordered([{ id: P.uuid, name: 'a' }, { id: P.uuid, name: 'b' }]))",
    )
  })

  test('of changing items are not taken for shuffled', () => {
    expect(
      written(
        [
          [1, 2],
          [2, 3],
        ],
        [[1]],
      ),
    ).toBe('[Number, Number]')
  })
})

test('a Map with object keys keeps its entries', () => {
  const map = (id = 1, value = 'a') => new Map([[{ id }, value]])
  expect(written(twice(map), [map(2), map(1, 'b'), new Map()])).toBe(
    "P.and(Map, P.iterable(P.exact([[{ id: 1 }, 'a']])))",
  )
})

test('nothing is written that {} or [] would match, unless that was a value', async () => {
  const data = fc.jsonValue({ maxDepth: 2 }).filter((value) => !/^(\{\}|\[\])$/.test(JSON.stringify(value)))
  const property = fc.property(
    fc.array(data, { minLength: 2, maxLength: 3 }),
    (values) => void written(values, [{}, []]),
  )
  await fc.assert(property, runs(200))
})

describe('a text that changes in part', () => {
  const today = new Date(NOW)
  test.each([
    [String.raw`/^No row with ID \d+$/`, ['No row with ID 4711', 'No row with ID 4712'], 'No table with ID 4711'],
    [String.raw`/^\/orders\/[\w-]{36}$/`, [`/orders/${A}`, `/orders/${B}`], '/orders/undefined'],
    [String.raw`/^\/orders\/[\w-]{36}$/`, [`/orders/${A}`], '/orders/undefined'],
    [
      String.raw`/^took [\d.,:]+ms \(user\d+\)$/`,
      ['took 12.5ms (user1)', 'took 12.7ms (user22)'],
      'took NaNms (user1)',
    ],
    ['/^ord_.+$/', ['ord_Vx1-Gk', 'ord_9aB-q2'], 'usr_Vx1-Gk'],
    ['/^Hello, .+!$/', ['Hello, Ann!', 'Hello, Mary Jane!'], 'Bye, Ann!'],
    [String.raw`/^say "it's"\n\u001b\d+$/s`, ['say "it\'s"\n\x1b1', 'say "it\'s"\n\x1b2'], 'say 1'],
    ['/^Due on .+, or else$/', twice(() => `Due on ${today.toUTCString()}, or else`), 'Paid'],
    ['/^Saved at .+$/', twice(() => `Saved at ${today.toISOString()}`), 'Lost'],
    ['/^Saved at .+ by ada$/', twice(() => `Saved at ${today.toString()} by ada`), 'Lost'],
    [
      '/^Error: no.+$/s',
      twice(() => 'Error: no\n    at f (/home/ada/shop/a.js:1:2)\n    at g (node:a:3:4)'),
      'Error: yes',
    ],
    ['String', ['Vx1-Gk', '9aB-q2'], 1],
    ['P.json(P.exact({ id: P.uuid, n: 1 }))', [A, B].map((id) => JSON.stringify({ id, n: 1 })), `{"id":"${A}","n":2}`],
  ])('is %s', (code, sound, buggy) => {
    expect(written(sound, [buggy])).toBe(code)
  })

  test('always matches the texts that it came from', async () => {
    const part = fc.oneof(
      fc.constantFrom('a', 'No', ' ', '-', '1', '22', '.', '\n', A),
      fc.string({ unit: 'binary', maxLength: 2 }),
    )
    const text = fc.array(part, { maxLength: 6 }).map((parts) => parts.join(''))
    let found = 0
    await fc.assert(
      fc.property(text, fc.array(text, { minLength: 2, maxLength: 3 }), text, (start, middles, end) => {
        const texts = middles.map((middle) => start + middle + end)
        const expression = expressionFor(texts, () => [])
        if (!expression) return
        found++
        expect(
          texts.filter((each) => !evaluate(String(expression))[0].test(each)),
          String(expression),
        ).toEqual([])
      }),
    )
    expect(found).toBeGreaterThan(20)
  })
})

describe('a path in the project, on Windows', () => {
  test.each([
    String.raw`C:\Users\ada\shop\src\a.js`,
    String.raw`c:\Users\ada\shop\src\a.js`,
    'c:/Users/ada/shop/src/a.js',
    'file:///c%3A/Users/ada/shop/src/a.js',
    String.raw`failed: {"file":"C:\\Users\\ada\\shop\\src\\a.js"}`,
    String.raw`"in\nC:\\\\Users\\\\ada\\\\shop\\\\a.js`,
  ])('%s is not written', (text) => {
    const options = { project: String.raw`C:\Users\ada\shop` }
    expect(written([text, text], ['b.js'], options)).toMatch(/^\/\^[^U]*\.\+a\\\.js/)
    expect(filled([text, text], '', options).notes).toEqual(['$: a path on this machine'])
  })
})

describe("what follows from the test's input", () => {
  const reason = (path) =>
    `${path} differs from one row or caller to the next, and is the same in every run, so it follows from the test's input. Put the expected value in each row, or write the pattern by hand.`

  test.each([
    ['$.code', { code: 'E_NAME' }, { code: 'E_AGE' }],
    ['$', { name: 'a' }, { age: 1 }],
    ['$.owner', { owner: null }, { owner: 'a' }],
    ['$.owner', { owner: undefined }, { owner: 'a' }],
    ['$.items', { items: [] }, { items: [1] }],
    ['$', ['a', 'b'], ['b', 'a']],
    ['$', `Paid at ${NOW}`, `Sent at ${NOW}`],
    ['$', new TypeError('a'), new RangeError('a')],
  ])('is left: %s of %o', (path, ...values) => {
    expect(() => filled([rows(...values), rows(...values.toReversed())])).toThrow(reason(path))
  })

  test('is left, even with a new id in it', () => {
    const run = (user, order) => rows(`No user ${user}`, `No order ${order}`)
    expect(() => filled([run(A, B), run(C, D)])).toThrow(reason('$'))
  })

  test('is left after one run, which cannot tell', () => {
    expect(() => filled([rows({ id: A, n: 1 }, { id: B, n: 2 })])).toThrow(
      "$.n differs from one row or caller to the next, and one run cannot tell whether that follows from the test's input. Leave out --runs 1.",
    )
  })

  test('is not what changes from run to run as well', () => {
    const run = (...ids) => rows(...ids.map((id) => ({ id, ok: true })))
    expect(filled([run(A, B), run(C, D)]).code).toBe('P.exact({ id: P.uuid, ok: true })')
  })

  test.each([
    ['{ n: 1 }', '$.n', { n: 1 }, { n: 2 }],
    ['{ n: 1 }', '$.n', { n: 1 }, { n: null }],
    ['{ n: Number }', '$.n', { n: 1 }, { n: 'a' }],
    ['{ k: 1, n: 1 }', '$', { k: 1, n: 1 }, { k: 1 }],
  ])('is not fixed away: %s', (code, path, ...values) => {
    expect(() =>
      fixed(
        code,
        twice(() => rows(...values)),
      ),
    ).toThrow(reason(path))
  })

  test('does not stop a mend of what all rows share', () => {
    const run = () => rows({ n: 1, v: 2, more: 1 }, { n: 2, v: 2 })
    expect(fixed('{ n: Number, v: 1 }', twice(run)).code).toBe('{ n: Number, v: 2 }')
  })
})

test('a constant whole number under an id is written, with a note', () => {
  const note = 'if this is a serial id, it depends on the order of the tests. A variable of the test would not'
  expect(filled(twice(() => ({ id: 8, userIds: [3], count: 2, paid: 1 })))).toEqual({
    code: 'P.exact({ id: 8, userIds: [3], count: 2, paid: 1 })',
    notes: [`$.id: ${note}`, `$.userIds[0]: ${note}`],
  })
})

test('so is a path with a number in it', () => {
  expect(filled(twice(() => ['/orders/8', '/v2/orders'])).notes).toEqual([
    expect.stringContaining('$[0]: if this is a serial id'),
  ])
})

test('a bare type says that a variable would check more, and --fix writes the rest around one', () => {
  const values = [7, 9].map((deleted) => ({ deleted, queue: 'mail' }))
  expect(filled(values).notes).toEqual(['$.deleted: not always the same'])
  expect(fixed('P.exact({ deleted: job.id })', [values[0], values[0]], { job: { id: 7 } })).toEqual({
    code: "P.exact({ deleted: job.id, queue: 'mail' })",
    notes: [],
    left: [],
  })
})

describe('--fix and a rename', () => {
  const logo = 'https://a.example/logo.png'
  test.each([
    ['{ id: 1, logoUrl: P.url /* why */ }', '{ id: 1, logo: P.url /* why */ }', { id: 1, logo, name: 'a' }],
    ['P.exact({ "logoUrl" : /png$/ })', 'P.exact({ "logo" : /png$/ })', { logo }],
    ["{ ['logoUrl']: P.url }", "{ ['logo']: P.url }", { logo }],
    ['P.each({ logoUrl: P.url })', "P.each({ 'logo-url': P.url })", [{ 'logo-url': logo }]],
    ['{ a: 1, b: 2 }', '{ y: 1, x: 2 }', { x: 2, y: 1 }],
    ['{ id: 1, logoUrl: P.url }', '{ id: 1 }', { id: 1, logo, banner: logo }],
    ['{ id: 1, a: P.url, b: P.url }', '{ id: 1 }', { id: 1, logo }],
    ['{ id: 1, logoUrl: P.url }', '{ id: 1 }', { id: 1, logo: 5 }],
  ])('%s becomes %s', (before, after, value) => {
    expect(fixed(before, [value, value])).toMatchObject({ code: after, left: [] })
  })

  test('is noted, and takes no check away', () => {
    expect(fixed('{ logoUrl: P.url }', [{ logo }]).notes).toEqual(['logoUrl: taken to be renamed to logo'])
    expect(countsOfFix('{ logoUrl: P.url }', [{ logo }])).toEqual({ typeChecks: 0, removedChecks: 0 })
  })
})

test('--fix counts the checks that it takes away, and not the literals that it brings up to date', () => {
  const values = [2, 3].map((n) => ({ n, status: 'sent' }))
  expect(countsOfFix("{ n: 1, status: 'paid', gone: true }", values)).toEqual({ typeChecks: 1, removedChecks: 2 })
})

describe('a query that was not awaited', () => {
  // biome-ignore lint/suspicious/noThenProperty: as Prisma's queries have
  const plain = () => ({ spec: { model: 'User' }, then() {}, catch() {} })
  class Query {
    table = 'users'
    // biome-ignore lint/suspicious/noThenProperty: as the queries of Knex and Mongoose have
    then() {}
    toJSON() {
      return { table: this.table }
    }
  }

  test.each([
    ['a pattern', (value) => filled([value, value])],
    ['a mend', (value) => fixed('{ id: 1, users: [{ id: 1 }] }', [value, value])],
    ['a stored shape', shapeText],
    ['a repaired shape', (value) => repairedText('{ id: Number, users: P.each({ id: Number }) }', value)],
    ['inferPattern', inferPattern],
    ['P.like', (value) => matches(value, P.like(value))],
  ])('gives no %s', (_, describeValue) => {
    for (const query of [plain(), new Query()]) {
      expect(() => describeValue(query)).toThrow(
        'Cannot infer a shape for $: it is a promise. Await it, or put .resolves before the matcher.',
      )
      expect(() => describeValue({ id: 1, users: [query] })).toThrow(
        'Cannot infer a shape for $.users[0]: it is a promise. Await it.',
      )
    }
  })
})

test('a server error is written with a note, as it is more often a bug than a wish', () => {
  expect(filled(twice(() => ({ status: 500 }))).notes).toEqual([
    '$.status: a server error. Check that the test is meant to expect one',
  ])
})
