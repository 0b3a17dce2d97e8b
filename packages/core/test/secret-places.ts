// Generated values for the two laws of secrets: one with a secret where docs/guides/secrets.md lists it, and one with none.
import * as fc from 'fast-check'

const run = (letters: string, minLength: number, maxLength: number) =>
  fc.string({ unit: fc.constantFrom(...letters), minLength, maxLength })

/** Letters and digits in turn, so that no piece of it is in a report by chance. */
const randomText = (pairs: number) =>
  fc
    .array(fc.tuple(run('BCDFGHJKLMNPQRSTVWXZbcdfghjkmnpqrstvwxz', 1, 1), run('23456789', 1, 1)), {
      minLength: pairs,
      maxLength: pairs,
    })
    .map((all) => all.flat().join(''))

/** Long ones are cut by a report, and the odd characters are escaped by JSON, a URL or both. */
const secrets = fc.oneof(
  randomText(6),
  randomText(20),
  randomText(150),
  fc.tuple(randomText(5), run('"\\/&+% é\n\'}]', 1, 3), randomText(5)).map((parts) => parts.join('')),
)

/** Without the characters that would end it where nothing is escaped. */
const bare = (secret: string) => secret.replace(/[^\w-]/g, '')
const base64 = (value: unknown) => Buffer.from(JSON.stringify(value)).toString('base64url')

class Account {
  constructor(fields) {
    Object.assign(this, fields)
  }
}

class Vault {
  readonly #token: string
  readonly id = 7
  constructor(token: string) {
    this.#token = token
  }
  get token() {
    return this.#token
  }
}

export const NAMES = ['password', 'passwordHash', 'access_token', 'clientSecret', 'x-api-key', 'Authorization']

type Place = (secret: string, name: string) => unknown

/** These are plain data, so they can also stand in JSON. */
const DATA: Record<string, Place> = {
  'under a name': (secret, name) => ({ id: 7, [name]: secret }),
  'in a list': (secret, name) => ({ [name]: [secret] }),
  'below a name': (secret, name) => ({ [name]: { current: { value: secret } } }),
  'tokens.access': (secret) => ({ tokens: { access: secret } }),
  'auth.pass': (secret) => ({ auth: { user: 'ada', pass: secret } }),
  'a pair': (secret, name) => [[name, secret]],
  'raw headers': (secret, name) => ['Host', 'shop.example', name, secret],
  'name and value': (secret, name) => ({ name, value: secret }),
  'value and path': (secret, name) => ({ errors: [{ value: secret, msg: 'Too short', path: name }] }),
  'in an error': (secret, name) => ({ errors: { [name]: [secret] } }),
  'a cookie': (secret) => ({ 'set-cookie': [`sid=${encodeURIComponent(secret)}; Path=/; HttpOnly`] }),
  'a cookie jar': (secret) => ({ cookies: [{ name: 'sid', value: secret, path: '/' }] }),
  'a form': (secret, name) => String(new URLSearchParams({ 'user[name]': 'ada', [`user[${name}]`]: secret })),
  'a query': (secret, name) => `https://shop.example/reset?${name}=${encodeURIComponent(bare(secret))}&page=2`,
  'a URL with a password': (secret) => `postgres://app:${encodeURIComponent(secret)}@db/shop`,
  'a header line': (secret) => `GET / HTTP/1.1\r\nAuthorization: Token ${bare(secret)}\r\nHost: shop.example`,
  'Bearer credentials': (secret) => `sent Bearer ${bare(secret)} twice`,
  'a JWT': (secret) => `${base64({ alg: 'HS256' })}.${base64({ sub: 7 })}.${bare(secret)}`,
  'a password hash': (secret) => `$2b$10$${bare(secret).padEnd(53, '.')}`,
  'a private key': (secret) => `-----BEGIN PRIVATE KEY-----\n${bare(secret)}\n-----END PRIVATE KEY-----\n`,
  'repeated in a text': (secret, name) => ({ log: `${'and so on '.repeat(7)}${secret}\nend\n`, [name]: secret }),
  'repeated whole': (secret, name) => ({ echo: secret, inner: { [name]: secret } }),
  'a key of a table': (secret) => ({ tokens: { [bare(secret)]: { id: 7 } } }),
}

const OBJECTS: Record<string, Place> = {
  'a Map': (secret, name) => new Map([[name, secret]]),
  'a Set': (secret, name) => ({ [name]: new Set([secret]) }),
  Headers: (secret, name) => new Headers({ [name]: bare(secret) }),
  URLSearchParams: (secret, name) => new URLSearchParams({ [name]: secret }),
  'a URL': (secret, name) => new URL(`https://shop.example/?${new URLSearchParams({ [name]: secret })}`),
  'an instance': (secret, name) => new Account({ id: 7, [name]: secret }),
  'a getter': (secret) => ({ vault: new Vault(secret) }),
  'an error': (secret, name) => Object.assign(new Error(`refused ${secret}`), { config: { [name]: secret } }),
  bytes: (secret, name) => ({ [name]: Buffer.from(bare(secret)) }),
}

export const PLACES = { ...DATA, ...OBJECTS }

const ENVIRONMENT: Record<string, Place> = {
  'a variable': (secret) => secret,
  'a variable in a log': (secret) => ({ stdout: `starting\nusing ${secret}\nready\n` }),
  'a variable as a key': (secret) => ({ [secret]: 1 }),
  'a variable in a URL': (secret) => `https://shop.example/?k=${encodeURIComponent(secret)}`,
}

const TEXTS: Record<string, (data: unknown) => unknown> = {
  JSON: (data) => JSON.stringify(data),
  'indented JSON': (data) => JSON.stringify(data, null, 2),
  'JSON in JSON': (data) => JSON.stringify({ body: JSON.stringify(data) }),
  'JSON in a log': (data) => `12:00 sent ${JSON.stringify({ data })} to the shop\n12:01 done\n`,
  'JSON in a URL': (data) => `/next?state=${encodeURIComponent(JSON.stringify(data))}`,
}

const reply = (status: number, body: unknown) => ({ status, headers: new Headers({ etag: 'a' }), body })

const HAY = { rows: Array.from({ length: 400 }, (_, id) => id * 1000) }

const HOLDERS: Record<string, (inner: unknown) => unknown> = {
  object: (inner) => ({ id: 7, data: inner }),
  list: (inner) => [{ id: 1 }, inner],
  rows: (inner) => [1, 2, 3].map((id) => ({ id, item: inner })),
  Map: (inner) => new Map([['entry', inner]]),
  instance: (inner) => new Account({ inner }),
  'failed result': (inner) => ({ ok: false, error: inner }),
  cause: (inner) => new Error('it failed', { cause: inner }),
  // There is too much before it for the look around a failure, so it must be recognised as it is printed.
  haystack: (inner) => ({ ...HAY, data: inner }),
  '200': (inner) => reply(200, inner),
  '422': (inner) => reply(422, inner),
}

const keyOf = (table: object) => fc.constantFrom(...Object.keys(table))
const holders = fc.array(keyOf(HOLDERS), { maxLength: 2 })
const held = (value: unknown, around: readonly string[]) => around.reduce((inner, name) => HOLDERS[name](inner), value)

/** Names, so that a counterexample can be read. `planted` makes the value. */
export const plantings = fc
  .record({
    secret: secrets,
    name: fc.constantFrom(...NAMES),
    place: keyOf({ ...PLACES, ...ENVIRONMENT }),
    text: fc.option(keyOf(TEXTS), { freq: 2 }),
    holders,
  })
  .map((planting) => ({ ...planting, isInEnvironment: planting.place in ENVIRONMENT }))

export function planted({ secret, name, place, text, holders }): unknown {
  const value = { ...PLACES, ...ENVIRONMENT }[place](secret, name)
  return held(text && !(place in OBJECTS) ? TEXTS[text](value) : value, holders)
}

const MESSAGES = ['must contain a digit', 'Required', 'is too short (minimum is 8 characters)', 'too_short']

/** Data that is near to a secret, and is none. */
const nearMisses = fc.oneof(
  fc.constantFrom(...MESSAGES).map((message) => ({ errors: { password: [message] } })),
  fc.constantFrom(...MESSAGES).map((message) => ({ statusCode: 400, body: { token: { message } } })),
  fc.constantFrom(...MESSAGES).map((msg) => ({ errors: [{ path: 'password', msg }] })),
  fc.constantFrom(
    { token_use: 'access', token_type: 'Bearer', passwordChangedAt: '2031-05-17T10:30:00Z' },
    { required: ['password', 'email', 'token', 'confirmPassword'] },
    { type: 'password', label2: 'Password:' },
    { password: '', token: null, maxTokens: 4096 },
    { 'set-cookie': ['sid=; Path=/; Max-Age=0'] },
    { author: 'Ada L0velace', tokenizer: 'cl100k_base', sortKey: 'a1b2c3d4e5' },
    'Invalid token: expired',
    'Bearer token is missing',
    'https://shop.example:8443/auth?email=ada@shop.example',
  ),
  fc.dictionary(fc.constantFrom('id', 'name', 'value', 'key', 'path'), fc.oneof(secrets, fc.integer()), {
    noNullPrototype: true,
  }),
)

export const harmlessValues = fc
  .tuple(fc.array(nearMisses, { minLength: 1, maxLength: 3 }), fc.option(keyOf(TEXTS), { freq: 2 }), holders)
  .map(([data, text, around]) => held(text ? TEXTS[text](data) : data, around))
