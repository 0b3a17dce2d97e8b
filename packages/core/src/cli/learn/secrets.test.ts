import { afterEach, expect, test, vi } from 'vitest'
import { evaluate, filled, fixed, flat } from '../../../test/write.js'
import { matches } from '../../index.js'
import { repairedText, shapeText } from '../../shape/stored.js'

const encode = (value) => Buffer.from(JSON.stringify(value)).toString('base64url')
const JWT = `${encode({ alg: 'HS256' })}.${encode({ sub: 'a'.repeat(90) })}.c2lnbmF0dXJl`
const KEY = 'made-up-4711'
const NOT_EMPTY = 'P.not(P.exact({}))'

afterEach(() => vi.unstubAllEnvs())

test.each([
  ['{ url: P.url }', { url: 'postgres://app:hunter2@db/shop' }],
  ['{ url: URL }', { url: new URL('postgres://app:hunter2@db/shop') }],
  ['{ sent: String }', { sent: `Basic ${btoa('ada:hunter2')}` }],
  ["{ 'set-cookie': [String] }", { 'set-cookie': ['sid=a81f03c2'] }],
  ['{ line: String }', { line: `sid=${JWT}` }],
  ['{ digest: String }', { digest: `$2b$10$${'a'.repeat(53)}` }],
  ['{ tokens: { refresh: String, ttl: 60 } }', { tokens: { refresh: 'a81f03c2', ttl: 60 } }],
  ['{ key: Uint8Array }', { key: Buffer.from('9f86d081884c7d65', 'hex') }],
  ['{ iv: Uint8Array }', { iv: Buffer.from(KEY) }],
  ["{ secret: { type: 'Buffer', data: P.each(Number, { min: 1 }) } }", { secret: Buffer.from('12345678').toJSON() }],
  ["{ raw: ['X-Api-Key', String, 'token', 'email'] }", { raw: ['X-Api-Key', 'a81f03c2', 'token', 'email'] }],
  ['{ token: String, log: String }', { token: 'a81f03c2', log: 'issued a81f03c2' }],
  ["{ body: P.json({ name: 'a', password: String }) }", { body: '{"name":"a","password":"x"}' }],
  ["{ body: P.json({ name: 'a', via: String }) }", { body: `{"name":"a","via":"${KEY}"}` }],
  ["new Map([['apiKey', String]])", new Map([['apiKey', 'a81f03c2']])],
  [`P.and(P.record(String, { n: 1 }), ${NOT_EMPTY})`, { [JWT]: { n: 1 } }],
  [`P.withRest({ n: 1 }, P.and(P.record(String, 2), ${NOT_EMPTY}))`, { n: 1, [KEY]: 2 }],
  [`{ tokens: P.and(P.record(String, 1), ${NOT_EMPTY}) }`, { tokens: { a81f03c2: 1 } }],
])('a secret gets its type: %s', (code, value) => {
  vi.stubEnv('STRIPE_KEY', KEY)
  const written = filled([value, value]).code
  expect(flat(written)).toBe(`P.exact(${code})`)
  expect(matches(value, evaluate(written)[0])).toBe(true)
})

test("a lexer's tokens are written as they are", () => {
  const value = { tokens: ['let', 'counter1', '='] }
  expect(filled([value, value])).toEqual({ code: "P.exact({ tokens: ['let', 'counter1', '='] })", notes: [] })
})

test('PATMA_SECRETS=show changes nothing that is written', () => {
  const value = { password: 'hunter2', token: 'a81f03c2', [JWT]: 1 }
  const written = () => [filled([value, value]), fixed('P.exact({})', [value, value]).code, shapeText(value)]
  const withMasking = written()
  vi.stubEnv('PATMA_SECRETS', 'show')
  expect(written()).toEqual(withMasking)
  expect(JSON.stringify(withMasking)).not.toMatch(/hunter2|a81f03c2|eyJ/)
})

test('one that the file spells out is a fixture', () => {
  const value = { password: 'hunter2', token: 'a81f03c2' }
  expect(filled([value, value], "login('hunter2')")).toEqual({
    code: "P.exact({ password: 'hunter2', token: String })",
    notes: ['$.password: a secret that the test spells out. Check that it is not a leak', '$.token: a secret'],
  })
})

test('a note does not have it in its path', () => {
  const values = [1, 2].map((n) => new Map([[JWT, n]]))
  expect(filled(values).notes.join()).not.toContain('eyJ')
  expect(filled(values.map(Object.fromEntries)).notes).toContain('$["[secret]"]: not always the same')
})

test.each([
  ["{ token: 'old' }", '{ token: String }', { token: 'a81f03c2' }],
  ['P.exact({ n: 1 })', 'P.exact({ n: 1, line: String })', { n: 1, line: JWT }],
  ['P.exact({ n: 1 })', `P.exact(P.withRest({ n: 1 }, P.and(P.record(String, 2), ${NOT_EMPTY})))`, { n: 1, [JWT]: 2 }],
  ['{ n: 1, old: 2 }', '{ n: 1 }', { n: 1, [JWT]: 2 }],
  [
    "P.exact(new Map([['n', 1]]))",
    'P.exact(P.and(Map, P.record(String, 1), P.size(P.gt(0))))',
    new Map([
      ['n', 1],
      [JWT, 1],
    ]),
  ],
])('--fix makes %s into %s', (before, after, value) => {
  expect(flat(fixed(before, [value, value]).code)).toBe(after)
})

test('a failure that is left is listed without its secret, even one that a report would show', () => {
  const reason = 'only the test itself can evaluate wanted, so fix it by hand: $.a'
  expect(fixed('{ a: wanted }', [{ a: JWT }], { wanted: 'x' }).left).toEqual([reason])
  expect(fixed('{ a: wanted }', [{ a: null }], { wanted: JWT }).left).toEqual([
    `${reason}: expected [secret], received null`,
  ])
})

test('a shape never has one as a key', () => {
  vi.stubEnv('STRIPE_KEY', KEY)
  expect(shapeText({ [JWT]: 1 })).toBe('P.record(String, Number)')
  expect(shapeText({ n: 1, [KEY]: true })).toBe('P.exact(P.withRest({ n: Number }, P.record(String, Boolean)))')
  expect(repairedText('P.exact({ n: 1 })', { n: 1, [JWT]: true })).toBe(
    'P.exact(P.withRest({ n: 1 }, P.record(String, Boolean)))',
  )
})
