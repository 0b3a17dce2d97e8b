// What each form accepts. Those with more to them have test files of their own.
import { expect, test } from 'vitest'
import { paths, verdicts } from '../../../test/helpers.js'
import { P } from '../../index.js'

const same = {}
const UUID = '3f2b8c1e-9d4a-4c6b-8e2f-1a7d5c9b0e34'

test.each([
  [{ a: P.any }, [{ a: undefined }], [{}]],
  [P.or('a', Number), ['a', 1], ['b']],
  [P.and(Number, P.gt(1)), [2], [1, '2']],
  [{ role: P.not('admin') }, [{ role: 'member' }, { role: undefined }], [{ role: 'admin' }, { rol: 'admin' }]],
  [{ a: P.nullable(String) }, [{ a: null }, { a: '' }], [{ a: undefined }, {}]],
  [P.is(same), [same], [{}]],
  [P.is(0), [0], [-0]],
  [P.when((n) => n > 1), [2], [1]],
  [P.named('Id', Number), [1], ['1']],

  [{ a: P.optional(String) }, [{}, { a: undefined }, { a: '' }], [{ a: null }, { a: 1 }]],
  [{ a: P.named('A', P.or(1, P.exact(P.lazy(() => P.optional(2))))) }, [{}, { a: 1 }, { a: 2 }], [{ a: 3 }]],
  [{ a: P.and(P.optional(1), P.any) }, [{ a: 1 }], [{}]],
  [
    {
      a: P.or(
        P.where(P.optional(1), () => false),
        P.any,
      ),
    },
    [{ a: 1 }],
    [{}],
  ],
  [{ a: P.absent }, [{}], [{ a: undefined }, null]],
  [
    new Map([
      ['a', P.absent],
      ['b', P.optional(1)],
    ]),
    [new Map(), new Map([['b', 1]])],
    [new Map([['a', undefined]]), new Map([['b', 2]])],
  ],
  [P.exact({ a: P.optional(1) }), [{}, { a: 1 }], [{ b: undefined }, { [Symbol('b')]: 1 }]],
  [
    P.exact(new Map([['a', { b: 1 }]])),
    [new Map([['a', { b: 1 }]])],
    [
      new Map([['a', { b: 1, c: 2 }]]),
      new Map([
        ['a', { b: 1 }],
        ['z', 1],
      ]),
    ],
  ],
  [P.exact({ a: P.partial({ b: {} }) }), [{ a: { b: { c: 1 }, d: 1 } }], [{ a: { b: {} }, e: 1 }]],
  [
    P.record(/^\w$/, Number),
    [{}, { a: 1 }, new Map([['a', 1]])],
    [{ aa: 1 }, { a: '1' }, { [Symbol('a')]: 1 }, [], new Date(), null],
  ],
  [
    P.withRest({ id: Number }, P.record(String, String)),
    [{ id: 1 }, { id: 1, a: '' }],
    [{ id: 1, a: 2 }, { a: '' }, []],
  ],
  [P.exact(P.withRest({ id: Number }, { a: 1 })), [{ id: 1, a: 1 }], [{ id: 1, a: 1, b: 2 }]],

  [P.each(Number), [[], [1, 2], new Set([1])], [[1, '2'], new Array(1), '12', {}, new Map()]],
  [P.each(1, { min: 1, max: 2 }), [[1], [1, 1]], [[], [1, 1, 1]]],
  [P.iterable([1, P.rest]), [[1], new Set([1, 2]), new Uint8Array([1])], [[], 1, null, {}]],
  [P.iterable(Array), [new Map()], ['text', Object('text')]],
  [
    P.size(2),
    [
      'ab',
      [1, 2],
      new Uint16Array(2),
      new Set([1, 2]),
      new Map([
        [1, 1],
        [2, 2],
      ]),
    ],
    ['a', { length: 2 }, { size: 2 }, 2],
  ],
  [P.via((text) => text.trim(), 'a'), [' a '], [' b ']],
  [P.json({ a: 1 }), ['{"a":1}'], ['{"a":2}', '{a:1}', { a: 1 }]],
  [P.json(P.any), ['null'], ['', null]],
  [
    P.regex(/(?<major>\d+)(-(?<tag>\w+))?/g, { major: '2', tag: P.optional('rc') }),
    ['v2', 'v2-rc'],
    ['v3', 'v2-beta', 'v', 2],
  ],

  [P.integer, [0, -3], [1.5, Number.NaN, Infinity, '1', 1n]],
  [P.gt(1), [2], [1, '2', 2n, new Date(2), Number.NaN, [2]]],
  [P.gte(1n), [1n], [0n, 1]],
  [P.lt(new Date(5)), [new Date(4)], [new Date(5), 4, new Date(Number.NaN)]],
  [P.lte(0), [0], [1, null, false, '']],
  [P.between(1, 3), [1, 3], [0, 4, '2']],
  [P.closeTo(1, { within: 0.5 }), [0.5, 1.5], [1.6, Number.NaN, '1', new Date(1)]],
  [P.closeTo(Infinity, { within: 1 }), [Infinity], [-Infinity, 1e308]],
  [P.closeTo(new Date(100), { within: 10 }), [new Date(110)], [new Date(111), 100]],
  [P.startsWith('a'), ['ab'], ['ba', ['a']]],
  [P.endsWith('a'), ['ba'], ['ab']],
  [P.substring('1'), ['212'], ['2', 212, ['1']]],
  [P.uuid, [UUID, UUID.toUpperCase()], [`${UUID}\n`, UUID.slice(1), UUID.replaceAll('-', ''), [UUID]]],
  [
    P.email,
    ['a.b+c@example.co.uk', 'é@exämple.com'],
    ['a@b', 'a b@c.de', 'a@@b.cd', 'a..b@c.de', 'a@-b.cd', '@b.cd', 'a@b.cd\n'],
  ],
  [
    P.url,
    ['https://a.example/?q=1', 'file:///a', 'mailto:a@b.cd'],
    ['/path', 'a.example', 'localhost:3000', 'http://', ' http://a.example', new URL('http://a.example')],
  ],
  [
    P.isoDate,
    ['2024-02-29', '2000-02-29'],
    ['2023-02-29', '1900-02-29', '2024-04-31', '2024-13-01', '2024-00-10', '2024-1-1', '2024-02-29T00:00:00Z'],
  ],
  [
    P.isoDateTime,
    ['2024-02-29T23:59:59Z', '2024-02-29t01:00:00.123456-05:30', '2016-12-31T23:59:60Z', '2016-12-31T15:59:60-08:00'],
    [
      '2023-02-29T00:00:00Z',
      '2024-02-29T24:00:00Z',
      '2024-02-29T10:00:00',
      '2024-02-29T10:00Z',
      '2024-02-29T10:00:60Z',
      new Date(),
    ],
  ],
  [
    P.like({ id: 1, tags: ['a'] }),
    [{ id: 9, tags: [], more: 1 }],
    [
      { id: '9', tags: [] },
      { id: 9, tags: [1] },
    ],
  ],
])('%o', (pattern, accepts, rejects) => {
  verdicts(pattern, { accepts, rejects })
})

test('P.exact reaches every depth, through other forms', () => {
  expect(paths({ a: [{ b: 1, c: 2 }] }, P.exact({ a: P.each({ b: 1 }) }))).toEqual(['$.a[0].c'])
  expect(paths('[{"b":1,"c":2}]', P.exact(P.json(P.includes(P.or(null, { b: 1 })))))).toEqual(['$[0].c'])
})

test('P.exact never loosens a negation', () => {
  const admin = { id: 1, role: 'admin' }
  verdicts(P.exact(P.not(P.includes({ role: 'admin' }))), { accepts: [[]], rejects: [[admin]] })
  verdicts(P.exact(P.not(P.not({ role: 'admin' }))), { accepts: [{ role: 'admin' }], rejects: [admin] })
  verdicts(P.not(P.exact({ role: 'admin' })), { accepts: [admin], rejects: [{ role: 'admin' }] })
})
