// What reports and errors show of secrets, by example. test/secrets.test.ts holds the law.
import NodeFormData from 'form-data'
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest'
import { list, messages, refusal, report, thrownBy } from '../../test/helpers.js'
import { check, matches, P, printPattern } from '../index.js'
import { toMatchPattern } from '../matchers.js'

const SECRET = 'Zq7-x9Kd02mf'
const API_KEY = 'k_81f03c2e9d47'

const reply = (status, body) => ({ status, headers: new Headers({ 'content-type': 'application/json' }), body })
const lastLine = (text) => text.split('\n').at(-1).trim()

beforeEach(() => vi.stubEnv('BILLING_API_KEY', API_KEY))
afterEach(() => {
  vi.unstubAllEnvs()
  vi.unstubAllGlobals()
})

test.each([
  [422, { errors: { password: ['must contain a digit'] } }, '{ errors: { password: ["must contain a digit"] } }'],
  [400, { password: '8 characters minimum' }, '{ password: "8 characters minimum" }'],
  [400, { password: 'Le mot est trop court' }, '{ password: "Le mot est trop court" }'],
  [400, { password: 'validation.password.min' }, '{ password: "validation.password.min" }'],
  [400, { password: 'max_power' }, '{ password: [secret] }'],
  [200, { auth: { reason: 'account_locked' } }, '{ auth: { reason: "account_locked" } }'],
  [
    200,
    { tokens: [{ type: 'Punctuator' }, { type: SECRET }] },
    '{ tokens: [{ type: "Punctuator" }, { type: [secret] }] }',
  ],
  [200, { Name: 'password', Value: SECRET }, '{ Name: "password", Value: [secret] }'],
  [400, { password: ['Required'] }, '{ password: ["Required"] }'],
  [400, { password: 'muss eine Ziffer enthalten' }, '{ password: "muss eine Ziffer enthalten" }'],
  [400, { password: "'hunter2' is too weak" }, `{ password: "'[secret]' is too weak" }`],
  [400, { password: 'correct horse battery staple' }, '{ password: [secret] }'],
  [200, { password: 'Required' }, '{ password: [secret] }'],
  [
    400,
    { errors: [{ path: 'password', value: SECRET, msg: 'Too short' }] },
    '{ errors: [{ path: "password", value: [secret], msg: "Too short" }] }',
  ],
  [200, { tokens: { access: SECRET }, token_use: 'access' }, '{ tokens: { access: [secret] }, token_use: "access" }'],
  [
    200,
    { cookies: [{ name: 'sid', value: 'a', path: '/' }] },
    '{ cookies: [{ name: "sid", value: [secret], path: "/" }] }',
  ],
  [
    200,
    { user: { role: 'admin' }, token: { role: 'admin', id: 'abc' } },
    '{ user: { role: "admin" }, token: { role: "admin", id: [secret] } }',
  ],
  [200, { password: 'hunter2', log: 'tried hunter2 twice' }, '{ password: [secret], log: "tried [secret] twice" }'],
  [200, { password: 'password', note: 'a new password' }, '{ password: [secret], note: "a new password" }'],
  [200, [['password', 'swordfish']], '[["password", [secret]]]'],
])('the body of a %i, %j', (status, body, shown) => {
  expect(lastLine(report(reply(status, body), { status: 201 }))).toBe(shown)
})

test.each([
  [
    { user: { password: { hash: SECRET } } },
    P.not(P.anywhere({ password: P.any })),
    '$.user.password: expected no { password: P.any } at any depth, received { hash: [secret] }',
  ],
  [
    { 'set-cookie': [`sid=${SECRET}`] },
    { 'set-cookie': P.each(P.not(/^sid=/)) },
    '$["set-cookie"][0]: expected anything but /^sid=/, received "sid=[secret]"',
  ],
  [
    { 'set-cookie': [`sid=${SECRET}; HttpOnly`] },
    { 'set-cookie': P.each(/Secure/) },
    '$["set-cookie"][0]: expected /Secure/, received "sid=[secret]; HttpOnly"',
  ],
  [
    { body: JSON.stringify({ password: SECRET }) },
    { body: Number },
    '$.body: expected Number, received "{\\"password\\":\\"[secret]\\"}"',
  ],
  [{ note: API_KEY }, P.not(P.anywhere(API_KEY)), '$.note: expected no [secret] at any depth, received [secret]'],
  [{ stdout: `using ${API_KEY}` }, { stdout: /ready/ }, '$.stdout: expected /ready/, received "using [secret]"'],
  [{ note: 'a' }, { note: new RegExp(API_KEY) }, '$.note: expected /[secret]/, received "a"'],
  [{}, { [API_KEY]: 1 }, '$["[secret]"]: missing key, expected 1'],
  [{ note: '[secret]' }, { note: 1 }, '$.note: expected 1, received "[secret]"'],
  [{}, { login: { password: 'x' } }, '$.login: missing key, expected { password: "x" }'],
])('%j has no secret in its report', (value, pattern, message) => {
  expect(messages(value, pattern)).toEqual([message])
  expect(report(value, pattern)).not.toMatch(/x9Kd02|81f03c/)
})

test('a cookie keeps its flags when none of a list matches', () => {
  const text = report({ 'set-cookie': [`sid=${SECRET}; HttpOnly`] }, { 'set-cookie': P.includes(/Secure/) })
  expect([text.includes('"sid=[secret]; HttpOnly"'), text.includes(SECRET)]).toEqual([true, false])
})

describe('compared with a literal', () => {
  test.each([
    [{ token: 'abd' }, { token: 'abc' }, '$.token: expected "abc", received "abd"'],
    ['/reset?token=abd', '/reset?token=abc', '$: expected "/reset?token=abc", received "/reset?token=abd"'],
  ])('%j is shown', (value, pattern, message) => expect(messages(value, pattern)).toEqual([message]))

  test.each([
    ['/reset?token=abd', '/login', '$: expected "/login", received "/reset?token=[secret]"'],
    [{ token: API_KEY }, { token: 'abc' }, '$.token: expected "abc", received [secret]'],
    [{ token: SECRET }, { token: '' }, '$.token: expected "", received [secret]'],
    [{ token: SECRET }, P.anywhere('abc'), '$.token: expected "abc", received [secret]'],
    [
      [{ token: SECRET }, { token: 'other' }],
      [{ token: P.capture('t') }, { token: P.ref('t') }],
      '$[1].token: expected [secret] (captured as "t" at $[0].token), received [secret]; they differ in a secret',
    ],
  ])('%j is not', (value, pattern, message) => expect(messages(value, pattern)).toEqual([message]))
})

test("a mismatch's path and received keep their secrets", () => {
  expect(check({ [API_KEY]: { password: SECRET } }, P.record(String, { password: Number })).mismatches).toMatchObject([
    {
      path: `$.${API_KEY}.password`,
      received: `"${SECRET}"`,
      message: '$["[secret]"].password: expected Number, received [secret]',
    },
  ])
})

test('printPattern is for pasting, and masks nothing', () => {
  expect(printPattern({ token: API_KEY })).toBe(`{ token: "${API_KEY}" }`)
})

test('a PatternError has no secret, even one that is cut, and no cause that has one', () => {
  expect(refusal(1, P.gt(API_KEY))).toBe(
    'Bad pattern at $: P.gt needs a number, a bigint or a valid Date, not [secret]. Write P.gt(bound).',
  )
  const refuse = (text) => {
    throw new Error(`${'-'.repeat(182)}${text}`)
  }
  const [withSecret, without] = ['token', 'name'].map((key) =>
    thrownBy(() => check({ [key]: SECRET }, { [key]: P.when(refuse) })),
  )
  expect(withSecret.message).toBe(without.message.replaceAll('$.name', '$.token').replace('Zq7-x9Kd02', '[secret]'))
  expect([withSecret.cause, without.cause]).toEqual([undefined, expect.any(Error)])
})

test('a row that points back to its owner does not make the owner a secret', () => {
  const user = { name: 'Ada Lovelace', tokens: [] }
  user.tokens.push({ value: SECRET, user })
  expect(messages(user, { name: Number })).toEqual(['$.name: expected Number, received "Ada Lovelace"'])
})

test('a row that prints as its JSON has that masked', () => {
  class Row {
    equals = () => false
    toJSON = () => ({ id: 7, password: SECRET })
  }
  expect(messages(new Row(), Number)).toEqual(['$: expected Number, received Row { id: 7, password: [secret] }'])
})

test("a request's headers keep their names", () => {
  const request = new Request('http://shop.example/', { headers: { authorization: SECRET } })
  expect(messages(request, { headers: Number })).toEqual([
    '$.headers: expected Number, received new Headers([["authorization", [secret]]])',
  ])
})

test('a secret beyond the reach of the search is masked where it is printed', () => {
  const items = list(120_000, (id) => ({ id, a: { b: { token: `${SECRET}${id}` } } }))
  expect(messages({ items }, { items: P.each(P.when(({ id }) => id < 119_999)) })[0]).toMatch(
    /^\$\.items\[119999]: .* received \{ id: 119999, a: \{ b: \{ token: \[secret] } } }$/,
  )
})

test('the search runs only the getters that are named as a secret or an error, and gets past one that throws', () => {
  const read = []
  class Session {
    log = `issued ${SECRET}`
    get next() {
      return read.push('next')
    }
    get password() {
      throw new Error('hidden')
    }
    get token() {
      return SECRET
    }
  }
  const { proxy, revoke } = Proxy.revocable({}, {})
  revoke()
  expect(messages({ proxy, session: new Session() }, { session: { log: Number } })).toEqual([
    '$.session.log: expected Number, received "issued [secret]"',
  ])
  expect(read).toEqual([])
})

test('a passing match looks for no secrets', () => {
  const get = vi.fn(() => SECRET)
  const value = Object.defineProperty({ id: 7, tags: ['a', 'a'] }, 'token', { enumerable: true, get })
  const pattern = {
    id: P.or(String, P.named('an id', Number)),
    tags: [P.capture('the first tag'), P.ref('the first tag')],
  }
  const ownKeys = vi.fn(Reflect.ownKeys)
  vi.stubGlobal('process', { ...process, env: new Proxy({}, { ownKeys }) })
  const negated = toMatchPattern.call({ isNot: true }, value, { id: 8 })
  expect([matches(value, pattern), check(value, pattern).ok, matches(value, 1), negated.pass]).toEqual([
    true,
    true,
    false,
    false,
  ])
  expect([get.mock.calls.length, ownKeys.mock.calls.length]).toEqual([0, 0])
  check(value, 1)
  expect([get.mock.calls.length, ownKeys.mock.calls.length]).toEqual([1, 1])
})

test('a secret far down a long list is masked where it stands, and where it is repeated', () => {
  const secret = 'Zq7-x9Kd02mf'
  for (const row of [
    { auth: { pass: secret } },
    { header: ['authorization', secret] },
    { link: `postgres://app:${secret}@db` },
    { query: `%70assword=${secret}` },
    { name: 'sid', value: secret, httpOnly: true },
    new Map([['token', secret]]),
  ]) {
    const rows = Array.from({ length: 2000 }, (_, id) => (id === 1500 ? row : { id, name: 'a' }))
    const { mismatches } = check({ rows, log: `issued ${secret}` }, { log: /signed in/ })
    expect(mismatches.map(({ message }) => message)).toEqual([
      '$.log: expected /signed in/, received "issued [secret]"',
    ])
  }
})

test('a getter that a report reads unasked is searched for secrets too', () => {
  class Result {
    ok = false
    #details = { user: 'ada', password: SECRET }
    get details() {
      return this.#details
    }
  }
  expect(lastLine(report(new Result(), { ok: true }))).toBe('{ user: "ada", password: [secret] }')
  const get = () => reply(401, { token: SECRET })
  const error = Object.defineProperty(new Error('refused'), 'response', { get })
  expect(lastLine(report(error, { ok: true }))).toBe('{ token: [secret] }')
})

test('a field of a multipart form is masked by its name', () => {
  const form = new NodeFormData()
  form.setBoundary('b')
  form.append('password', SECRET)
  expect(messages(form, P.not(P.anywhere(/Zq7/)))).toEqual([
    '$._streams[1]: expected no /Zq7/ at any depth, received [secret]',
  ])
  expect(messages(String(form.getBuffer()), Number)).toEqual([
    String.raw`$: expected Number, received "--b\r\nContent-Disposition: form-data; name=\"password\"\r\n\r\n[secret]\r\n--b…" (73 characters)`,
  ])
})
