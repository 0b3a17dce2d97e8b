import { afterEach, describe, expect, test, vi } from 'vitest'
import { maskSecrets, Secrets } from './secrets.js'

function isSecret(value: unknown, key: PropertyKey = 'note') {
  return new Secrets().see({ [key]: value }).holds(value)
}
const isSecretKey = (key) => isSecret('a81f03c2', key)

const encode = (value: unknown) => Buffer.from(JSON.stringify(value)).toString('base64url')
const JWT = `${encode({ alg: 'HS256' })}.${encode({ sub: 7 })}.c2lnbmF0dXJl`
const BCRYPT = `$2b$10$${'N9qo8uLOickgx2ZMRZoMye'.repeat(2)}./abcdefg`

afterEach(() => {
  vi.unstubAllEnvs()
  vi.unstubAllGlobals()
})

describe('the name of a key', () => {
  test.each(
    `password passwordHash password_digest PGPASSWORD passwd passphrase token accessToken refresh_tokens authtoken secret
    clientSecret apiKey APIKey api_key x-api-key privateKey Authorization proxy-authorization cookie set-cookie`.split(
      /\s+/,
    ),
  )('%s is that of a secret', (key) => expect(isSecretKey(key)).toBe(true))

  test.each([
    ...'author tokenizer key sortKey secretary passed passwordless token_type passwordChangedAt cookieName'.split(' '),
    3,
  ])('%s is not', (key) => expect(isSecretKey(key)).toBe(false))
})

describe('in a text', () => {
  test.each([
    [`sid=${JWT}; HttpOnly`, 'sid=[secret]; HttpOnly'],
    [`j%3A${JWT}. Then`, 'j%3A[secret]. Then'],
    [`hash ${BCRYPT} stored`, 'hash [secret] stored'],
    ['$argon2id$v=19$m=65536,t=3,p=4$c2FsdHNhbHQ$aGFzaGhhc2g', '[secret]'],
    ['pbkdf2_sha256$600000$c2FsdHNhbHQ$aGFzaGhhc2g=', '[secret]'],
    ['a\n-----BEGIN RSA PRIVATE KEY-----\nMIIB\n-----END RSA PRIVATE KEY-----\nb', 'a\n[secret]\nb'],
    ['cut: -----BEGIN PRIVATE KEY-----\nMIIB', 'cut: [secret]'],
    ['at postgres://app:p@ss#1@db:5432/shop', 'at postgres://app:[secret]@db:5432/shop'],
    ['redis://:hunter2@cache', 'redis://:[secret]@cache'],
    [`sent Basic ${btoa('ann:hunter2')} twice`, 'sent Basic [secret] twice'],
    ['[info] password: hunter2, user: ada77', '[info] password: [secret], user: ada77'],
    ['> Authorization: Token a81f03c2', '> Authorization: Token [secret]'],
    ['DEBUG Cookie: sid=a81f03c2; theme=dark', 'DEBUG Cookie: sid=[secret]; theme=dark'],
    ['sent Bearer abc123', 'sent Bearer [secret]'],
    [
      'Host: a\r\nCookie: sid=a81f03c2; theme=dark\r\nAccept: b',
      'Host: a\r\nCookie: sid=[secret]; theme=dark\r\nAccept: b',
    ],
    ['{"name":"a","password":"x\\"y","n":1}', '{"name":"a","password":"[secret]","n":1}'],
    ['{"body":"{\\"secret\\":\\"x\\",\\"n\\":1}"}', '{"body":"{\\"secret\\":\\"[secret]\\",\\"n\\":1}"}'],
    ["{ apiKey: 'a81f03c2', n: 1 }", "{ apiKey: '[secret]', n: 1 }"],
    ['next=/reset?token=a81f03c2&page=2', 'next=/reset?token=[secret]&page=2'],
    ['user%5Bpassword%5D=a%26b&n=1', 'user%5Bpassword%5D=[secret]&n=1'],
    ['state=%7B%22token%22%3A%22a81f03c2%22%7D', 'state=%7B%22token%22%3A%22[secret]%22%7D'],
    ['{&quot;token&quot;:&quot;a81f03c2&quot;}', '{&quot;token&quot;:&quot;[secret]&quot;}'],
    ['{"pass\\u0077ord":"x"}', '{"pass\\u0077ord":"[secret]"}'],
    ["got { tokens: { access: 'a81f03c2' }, id: 'a' }", "got { tokens: { access: '[secret]' }, id: 'a' }"],
    ['got {"value":"a81f03c2","name":"x-api-key"}', 'got {"value":"[secret]","name":"x-api-key"}'],
    ['cut: {"tokens":["a81f03c2",\n\nthen "a"', 'cut: {"tokens":["[secret]",\n\nthen "a"'],
    ['Server=db;Password=x;Port=1', 'Server=db;Password=[secret];Port=1'],
  ])('%j is masked', (text, masked) => {
    expect(maskSecrets(text)).toBe(masked)
    expect(maskSecrets(masked)).toBe(masked)
    expect([isSecret(text), isSecret(Buffer.from(text))]).toEqual([true, true])
  })

  test.each([
    'Invalid token: expired',
    'next=/reset?token=undefined&page=2',
    '{"tokens":["let","counter1","="]}',
    'password is too short',
    'Bearer token is missing',
    'Bearer authentication failed.',
    'Basic realm="shop"',
    'the Basic plan',
    'http://localhost:3000?email=a@b.example',
    '{"url":"http://localhost:3000","email":"a@b.example"}',
    'ssh://git@host:22/a',
    '{"password":"","token":null,"token_type":"Bearer"}',
    `cursor=${encode({ id: 4711, page: 2 })}`,
    '{"label":"Password:","type":"password","line2":"a"}',
    'it costs $5$ or $1$',
  ])('%j is kept', (text) => {
    expect(maskSecrets(text)).toBe(text)
    expect(isSecret(text)).toBe(false)
  })

  test.each(['eyJ', 'a', 'a=', 'token="', '://a:', '$2b$', 'scrypt:', 'Basic ', '-----BEGIN ', 'aB', '\n'])(
    'a long run of %j does not stall it',
    (part) => expect(maskSecrets(`${part.repeat(100_000)}" end`)).toMatch(/" end$/),
  )
})

describe('the environment', () => {
  test('is read at the time of the call', () => {
    expect(maskSecrets('sent sk/live"4711')).toBe('sent sk/live"4711')
    vi.stubEnv('STRIPE_KEY', 'sk/live"4711')
    expect(maskSecrets('sent sk/live"4711, sk/live\\"4711, sk%2Flive%224711')).toBe('sent [secret], [secret], [secret]')
  })

  test('gives the password in a URL of any name', () => {
    vi.stubEnv('DATABASE_URL', 'postgres://app:correct-horse@db/shop')
    expect(maskSecrets('app with correct-horse at db')).toBe('app with [secret] at db')
  })

  test.each(['utf8', 'hex', 'base64', 'base64url'] as const)('is found in bytes that were read as %s', (encoding) => {
    const key = Buffer.from('a key???>>> of 24 bytes.')
    expect(isSecret(key)).toBe(false)
    vi.stubEnv('SIGNING_KEY', key.toString(encoding))
    expect(isSecret(key)).toBe(true)
  })

  test('has no secret in a short value, a default password or another name', () => {
    vi.stubEnv('API_TOKEN', 'test')
    vi.stubEnv('DB_PASSWORD', 'password')
    vi.stubEnv('COOKIE_DOMAIN', 'localhost')
    vi.stubEnv('PWD', '/some/folder')
    expect(isSecret('test password localhost /some/folder')).toBe(false)
  })

  test('need not exist', () => {
    vi.stubGlobal('process', undefined)
    const masked = maskSecrets('token=a81f03c2')
    vi.unstubAllGlobals()
    expect(masked).toBe('token=[secret]')
  })
})

test('under the name of a password, any text or bytes are a secret, unless they are empty', () => {
  const values = ['x', Buffer.from([1]), new ArrayBuffer(1), '', Buffer.alloc(0), 3, null, { a: 'x' }]
  expect(values.filter((value) => isSecret(value, 'password'))).toEqual(values.slice(0, 3))
  expect(values.filter((value) => isSecret(value, 'token'))).toEqual([])
})

test('under a name with "key", only random bytes are a secret', () => {
  const values = [
    Buffer.from('9f86d081884c7d659a2feaa0c55ad015', 'hex'),
    Buffer.from('order-7'),
    Buffer.alloc(16),
    'a81f03c2',
  ]
  expect(values.filter((value) => isSecret(value, 'key'))).toEqual(values.slice(0, 1))
  expect(values.filter((value) => isSecret(value, 'name'))).toEqual([])
})

describe('below the name of a secret', () => {
  const maskedAt = (text: string, value: object) => new Secrets().see(value).mask(text)

  test.each([
    ['Zq7-x9Kd02mf', '[secret]'],
    ['Token k7Qp2xVd9LmZ41sTfB0w', 'Token [secret]'],
    ['https://shop.example/reset/a81f03c2e9d4?page=2', 'https://shop.example/reset/[secret]?page=2'],
    ['123456789abc', '[secret]'],
  ])('%j is masked where it looks random', (text, masked) => {
    expect(maskedAt(text, { auth: { grant: { data: text } } })).toBe(masked)
  })

  test.each(
    `#a1b2c3 #a1b2c3d4 utf8ToBase64 A128CBC-HS256 2031-05-17T10:30:00Z 12345678901234567890 u_17 src/v2/token.ts
    getJSDocTagsOfNode cl100k_base test-token-00000001 https://id.example/oauth2/v2.0/token`.split(/\s+/),
  )('%s is not', (text) => expect(maskedAt(text, { auth: { grant: { data: text } } })).toBe(text))

  test('right under it, 16 unbroken characters with a digit count as random', () => {
    const texts = ['test-token-00000001', 'test-token-1', 'not-a-real-token-at-all']
    expect(texts.map((token) => maskedAt(token, { token }))).toEqual(['[secret]', ...texts.slice(1)])
  })

  test('numbers are never a secret', () => {
    const ids = [15, 99, 3, 250, 7, 181, 42, 8, 77]
    expect([ids, Uint32Array.from(ids)].map((value) => isSecret(value, 'tokens'))).toEqual([false, false])
  })
})
