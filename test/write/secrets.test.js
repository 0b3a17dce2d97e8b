// `patma write` and inline shapes put no secret into a test, and the command prints none.
import { generateKeyPairSync } from 'node:crypto'
import { expect, test } from 'vitest'
import { NO_BABEL, RunnerProject } from '../support/runners.js'
import { leftIn, write } from '../support/write.js'

const encode = (value) => Buffer.from(JSON.stringify(value)).toString('base64url')

/** All are made up. Each has a stretch that must turn up nowhere. */
const SECRETS = {
  inUrl: 'Tr0ub4dor',
  lateKey: 'late-7f3a91c2',
  lateBytes: '9d41c07be2f35a68',
  basic: btoa('ada:opensesame'),
  bearer: 'mF9B5f41JqM',
  jwt: `${encode({ alg: 'HS256' })}.${encode({ sub: 'ada'.repeat(30) })}.c2lnbmF0dXJl`,
  bcrypt: `$2b$10$${'N9qo8uLOickgx2ZMRZoMye'.repeat(2)}IjZAgcfl7`,
  pem: generateKeyPairSync('ed25519').privateKey.export({ type: 'pkcs8', format: 'pem' }),
  plain: 'swordfish',
}
const STRETCHES = [
  ...Object.values(SECRETS).map((secret) => secret.replace(/^-.*\n/, '').slice(0, 16)),
  [...Buffer.from(SECRETS.lateBytes, 'hex')].slice(0, 3).join(', '),
]
const leaksIn = (text) => STRETCHES.filter((stretch) => text.replace(/,\s+/g, ', ').includes(stretch))

/** In `«before|after»`, the text that the command finds, and the text that it leaves. */
const side = (text, index) => text.replace(/«(.*?)\|(.*?)»/gs, (_, ...sides) => sides[index])

const PRELUDE = `const fs = process.getBuiltinModule('node:fs')
const s = JSON.parse(fs.readFileSync('secrets.json', 'utf8'))
// As dotenv does, long after the command and the runner have started.
const loadEnv = () => Object.assign(process.env, process.getBuiltinModule('node:util').parseEnv(fs.readFileSync('.env', 'utf8')))`

const TESTS = `${PRELUDE}
test('fill', () => {
  loadEnv()
  const { DATABASE_URL, STRIPE_KEY, CIPHER_KEY } = process.env
  expect(DATABASE_URL).toMatchPattern(«|P.url»)
  expect([new URL(DATABASE_URL).password]).toMatchPattern(«|[String]»)
  expect([STRIPE_KEY, 'sent ' + STRIPE_KEY]).toMatchPattern(«|[String, String]»)
  expect([Buffer.from(STRIPE_KEY), Buffer.from(CIPHER_KEY, 'hex')]).toMatchPattern(«|[Uint8Array, Uint8Array]»)
  expect(['Basic ' + s.basic, 'Bearer ' + s.bearer]).toMatchPattern(«|[String, String]»)
  expect(['sid=' + s.jwt, s.bcrypt, s.pem]).toMatchPattern(«|[String, String, String]»)
  expect({ password: s.plain }).toMatchPattern(«|P.exact({ password: String })»)
  const lexed = { tokens: ['let', 'x1', '='] }
  expect(lexed).toMatchPattern(«|P.exact({ tokens: ['let', 'x1', '='] })»)
  const login = { password: 'a fixture' }
  expect(login).toMatchPattern(«|P.exact({ password: 'a fixture' })»)
  const error = new Error('no key ' + STRIPE_KEY)
  expect(error).toMatchPattern(«|P.instance(Error, { message: String })»)
  const table = { [STRIPE_KEY]: 1 }
  expect(table).toMatchPattern(«|P.and(P.record(String, 1), P.not(P.exact({})))»)
})
test('fix', () => {
  loadEnv()
  expect({ via: process.env.STRIPE_KEY }).toMatchPattern({ via: «'old'|String» })
  expect({ n: 1, hash: s.bcrypt }).toMatchPattern(P.exact({ n: 1«|, hash: String» }))
})
test('shapes', () => {
  loadEnv()
  expect({ [process.env.STRIPE_KEY]: 1, [s.jwt]: 2 }).toMatchInlineShapeSnapshot(«|\`P.record(String, Number)\`»)
})
test('left 1', () => expect({ password: s.plain }).toMatchPattern({ password: P.absent }))
test('left 2', () => expect({ line: s.jwt }).toMatchPattern({ line: s.other }))
test('left 3', () => expect({ get a() { throw new Error('bad ' + loadEnv().STRIPE_KEY) } }).toMatchPattern())`

const projectFor = (runner, tests) =>
  new RunnerProject(runner, {
    ...NO_BABEL,
    'secrets.json': JSON.stringify(SECRETS),
    '.env': `STRIPE_KEY=${SECRETS.lateKey}\nCIPHER_KEY=${SECRETS.lateBytes}\n`,
  }).writeTest('a.test.js', tests)

const DATABASE_URL = `postgres://app:${SECRETS.inUrl}@db/shop`

const bodyOf = (project) => project.read('a.test.js').replace(/^.*\n/, '').trimEnd()

// Jest gives each test file a copy of the environment, and Vitest does not.
test.each(['jest30', 'vitest4'])('%s: the command writes types for secrets, and prints none', async (runner) => {
  const project = projectFor(runner, side(TESTS, 0))
  const { output } = await write(project, ['--fix', '--yes', '--runs=1'], [], { DATABASE_URL })
  // The last run is the tests' own, with the reports of those that still fail.
  const [own] = output.split('Last run')
  expect([leaksIn(project.read('a.test.js')), leaksIn(own)]).toEqual([[], []])
  expect(bodyOf(project)).toBe(side(TESTS, 1))
  expect(leftIn(output)).toEqual([
    '  a.test.js:34 toMatchPattern',
    '    P.absent is never changed, as this failure is what it is there for. Check the code: $.password: unexpected key, received [secret]',
    '  a.test.js:35 toMatchPattern',
    '    only the test itself can evaluate s.other, so fix it by hand: $.line',
    '  a.test.js:36 toMatchPattern',
    '    Cannot infer a shape for $.a: reading it threw Error: bad [secret]. Leave it out of the value.',
  ])
  expect(output).toMatch(/Tests:? +3 failed[, |]+3 passed/)
})

test('jest30: PATMA_SECRETS=show changes nothing that the command writes', async () => {
  const project = projectFor('jest30', side(TESTS, 0))
  await write(project, ['--fix', '--yes', '--runs=1'], [], { DATABASE_URL, PATMA_SECRETS: 'show' })
  expect(bodyOf(project)).toBe(side(TESTS, 1))
})

test("jest30: a runner's own write of an inline shape has no secret as a key", async () => {
  const tests = `${PRELUDE}
test('shapes', () => {
  expect({ [loadEnv().STRIPE_KEY]: 1, [s.jwt]: 2 }).toMatchInlineShapeSnapshot(«|\`P.record(String, Number)\`»)
})`
  const project = projectFor('jest30', side(tests, 0))
  const { code, output } = await project.run()
  expect([code, bodyOf(project)], output).toEqual([0, side(tests, 1)])
})
