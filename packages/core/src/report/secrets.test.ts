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
  [200, { password: 'Required' }, '{ password: "Required" }'],
  [200, { password: 'Le mot est trop court' }, '{ password: [secret] }'],
  [200, { password: { message: 'Weak', value: 'abc' } }, '{ password: { message: "Weak", value: [secret] } }'],
  [
    400,
    { errors: [{ path: 'password', value: SECRET, msg: 'Too short' }] },
    '{ errors: [{ path: "password", value: [secret], msg: "Too short" }] }',
  ],
  [200, { tokens: { access: SECRET }, token_use: 'access' }, '{ tokens: { access: [secret] }, token_use: "access" }'],
  [
    200,
    { cookies: [{ name: 'sid', value: SECRET, path: '/' }] },
    '{ cookies: [{ name: "sid", value: [secret], path: "/" }] }',
  ],
  [
    200,
    { user: { role: 'admin' }, token: { role: 'admin', id: 'abc' } },
    '{ user: { role: "admin" }, token: { role: "admin", id: "abc" } }',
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
  [
    { stdout: `using ${API_KEY}` },
    { stdout: /ready/ },
    '$.stdout: expected /ready/, received "using [secret]"; the secret has 14 characters',
  ],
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
    [{ password: 'abd' }, { password: 'abc' }, '$.password: expected "abc", received "abd"'],
    [{ token: SECRET }, { token: 'abc' }, `$.token: expected "abc", received "${SECRET}"`],
    ['/reset?pwd=abd', '/reset?pwd=abc', '$: expected "/reset?pwd=abc", received "/reset?pwd=abd"'],
    [
      { password: Buffer.from('abd') },
      { password: Buffer.from('abc') },
      '$.password: expected Buffer.from([97, 98, 99]), received Buffer.from([97, 98, 100]); they first differ at byte 2: expected 61 62 [63], received 61 62 [64]',
    ],
  ])('%j is shown', (value, pattern, message) => expect(messages(value, pattern)).toEqual([message]))

  test.each([
    ['/reset?pwd=abd', '/login', '$: expected "/login", received "/reset?pwd=[secret]"'],
    [{ token: API_KEY }, { token: 'abc' }, '$.token: expected "abc", received [secret]; the secret has 14 characters'],
    [{ token: SECRET }, { token: '' }, '$.token: expected "", received [secret]; the secret has 12 characters'],
    [{ token: SECRET }, P.anywhere('abc'), '$.token: expected "abc", received [secret]; the secret has 12 characters'],
    [
      [{ pwd: SECRET }, { pwd: 'other' }],
      [{ pwd: P.capture('t') }, { pwd: P.ref('t') }],
      '$[1].pwd: expected [secret] (captured as "t" at $[0].pwd), received [secret]; they differ in a secret; the secret has 5 characters',
    ],
  ])('%j is not', (value, pattern, message) => expect(messages(value, pattern)).toEqual([message]))
})

test("a mismatch's path and received keep their secrets", () => {
  expect(check({ [API_KEY]: { password: SECRET } }, P.record(String, { password: Number })).mismatches).toMatchObject([
    {
      path: `$.${API_KEY}.password`,
      received: `"${SECRET}"`,
      message: '$["[secret]"].password: expected Number, received [secret]; the secret has 12 characters',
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

test('the look for repeats gets past a part that cannot be read', () => {
  const { proxy, revoke } = Proxy.revocable({}, {})
  revoke()
  expect(messages({ proxy, session: { token: SECRET }, log: `the shop issued ${SECRET}` }, { log: Number })).toEqual([
    '$.log: expected Number, received "the shop issued [secret]"',
  ])
})

describe('a secret that is itself the fault', () => {
  const KEY = 'k7Qp2xVd9LmZ41sTfB0w'

  test('leaves a clue, and the report says once how to see it', () => {
    const value = { apiKey: KEY, password: 'correct horse battery' }
    expect(report(value, { apiKey: /^pk_/, password: /^\$2b\$/ })).toMatchInlineSnapshot(`
      $.apiKey: expected /^pk_/, received [secret]; the secret has 20 characters and starts with "k7Qp" (and 1 more)

      - Pattern
      + Received

        {
      -   apiKey: /^pk_/,
      +   apiKey: [secret],    // $.apiKey
          // the secret has 20 characters and starts with "k7Qp"
      -   password: /^\\$2b\\$/,
      +   password: [secret],  // $.password
          // the secret has 21 characters
        }

      A secret in the failing value is masked. Run with PATMA_SECRETS=show to see it.
    `)
  })

  test.each([
    [{ field: `postgres://a:${KEY}@b` }, '"postgres://a:[secret]@b"; the secret has 20 characters'],
    [{ field: KEY, password: KEY }, '[secret]; the secret has 20 characters'],
    [{ field: 'k_81f03c2e9d47-long' }, '[secret]; the secret has 19 characters'],
    [{ field: `Bearer ${KEY}` }, '"Bearer [secret]"; the secret has 20 characters and starts with "k7Qp"'],
  ])('%j shows its start only if it is no password and not from the environment', (value, ending) => {
    vi.stubEnv('BILLING_API_KEY', 'k_81f03c2e9d47-long')
    expect(messages(value, { field: /^x/ })).toEqual([`$.field: expected /^x/, received ${ending}`])
  })

  test('is shown with PATMA_SECRETS=show, in errors too', () => {
    vi.stubEnv('PATMA_SECRETS', 'show')
    expect(report({ password: 'hunter2', note: API_KEY }, { password: Number, note: Number })).toMatchInlineSnapshot(`
      $.password: expected Number, received "hunter2" (and 1 more)

      - Pattern
      + Received

        {
      -   password: Number,
      +   password: "hunter2",     // $.password
      -   note: Number,
      +   note: "k_81f03c2e9d47",  // $.note
        }
    `)
    expect(refusal(1, P.gt(API_KEY))).toContain(API_KEY)
  })
})

test('the names in a pattern make no secret of its helpers', () => {
  expect(messages({}, { login: { password: P.capture('first', /^\$2b\$/) } })).toEqual([
    '$.login: missing key, expected { password: P.capture("first", /^\\$2b\\$/) }',
  ])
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
  check(value, { id: 8 })
  expect([get.mock.calls.length, ownKeys.mock.calls.length]).toEqual([0, 1])
})

test('a password that was captured far down a long list is masked', () => {
  const rows = list(2000, (id) => ({ id, password: `p${id}` }))
  const pattern = { rows: P.includes({ id: 1500, password: P.capture('p') }), again: P.ref('p') }
  expect(messages({ rows, again: 'other' }, pattern)).toEqual([
    '$.again: expected [secret] (captured as "p" at $.rows[1500].password), received "other"',
  ])
})

test('what a report reads unasked is masked too', () => {
  const result = {
    ok: false,
    get details() {
      return { user: 'ada', password: SECRET }
    },
  }
  expect(lastLine(report(result, { ok: true }))).toBe('{ user: "ada", password: [secret] }')
  const error = Object.defineProperty(new Error('refused'), 'response', { value: reply(401, { token: SECRET }) })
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
