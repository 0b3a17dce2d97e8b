// A written pattern names the test's variables. links-property.test.js has those that it must not name.
// biome-ignore-all lint/suspicious/noTemplateCurlyInString: the strings are the code that the command writes
import { describe, expect, test } from 'vitest'
import { failingTitles, linkProject, patternsIn } from '../support/links.js'
import { NO_BABEL, RunnerProject } from '../support/runners.js'
import { compile } from '../support/typescript.js'
import { leftIn, write } from '../support/write.js'
import { FIRST_HOLDERS, STORE, STORE_TESTS } from './first-holder.js'

/** With `BUG`, each function gives a wrong value of the right type and format. */
const SHOP = `import { randomUUID } from 'node:crypto'
import express from 'express'
const bug = Boolean(process.env.BUG)
const other = (id) => (bug ? randomUUID() : id)
export const signUp = async () => ({ id: randomUUID(), createdAt: new Date().toISOString(), isNew: true })
export const place = async ({ userId }) => ({ id: randomUUID(), owner: other(userId), isNew: true })
export const last = {}
export const placeAndKeep = async (userId) => ({ ...Object.assign(last, await place({ userId })) })
export const placeFor = (user) => ({ id: randomUUID(), owner: other(user.id), since: user.createdAt })
export const profile = (id) => ({ link: '/users/' + other(id) })
export const receipt = (id) => 'Receipt ' + randomUUID() + ' for ' + other(id)
export const find = (id) => { throw new Error('No order \`' + other(id) + '\`') }
export const validate = (text) => ({ ok: false, code: bug || text ? 'E_SHORT' : 'E_EMPTY' })
export const errorOf = (text) => ({ error: text && !bug ? 'E_LONG' : undefined })
export const split = (text) => text.split(bug ? ';' : ',')
export const asJson = (text) => JSON.stringify({ code: validate(text).code })
export const logIn = async () => ({ token: randomUUID().replaceAll('-', '') })
export const echo = (token) => ({ token: other(token), authorization: 'Bearer ' + other(token) })
export const first = () => ({ id: 41 })
export const note = (userId) => ({ id: 41, userId: bug ? 42 : userId, path: '/users/' + userId })
export const row = () => ({ id: 1, note: bug ? 'left over' : undefined, ...(process.env.TIDY ? {} : { tag: undefined }) })
export class Row { id = 1; note = bug ? 'left over' : undefined }
export const app = express()
  .disable('x-powered-by')
  .get('/old', (_, reply) => reply.status(302).location(bug ? '/admin' : '/login').send('Moved'))
  .get('/new', (_, reply) => reply.json({ id: randomUUID() }))
  .get('/users/:id', ({ params }, reply) => reply.json({ id: other(params.id) }))
  .get('/empty', (_, reply) => reply.status(204).set('allow', bug ? 'PUT' : 'GET').end())`

const TESTS = `import request from 'supertest'
import * as shop from './shop.js'
import { place, signUp } from './shop.js'
let bob
beforeEach(async () => {
  bob = await signUp()
})
test('member', async () => {
  const ada = await signUp()
  const order = await place({ userId: ada.id })
  expect(order).toMatchPattern()
})
test('first holder', async () => {
  const { id } = bob
  expect(await place({ userId: bob.id })).toMatchPattern()
})
test('beforeEach', async () => {
  expect(await place({ userId: bob.id })).toMatchPattern()
})
test('resolves', async () => {
  const ada = await signUp()
  await expect(place({ userId: ada.id })).resolves.toMatchPattern()
})
test('whole argument, and no time', () => {
  expect(shop.placeFor(bob)).toMatchPattern()
})
test('template', () => {
  const { id } = bob
  expect(shop.profile(id)).toMatchPattern()
})
test('groups', () => {
  expect(shop.receipt(bob.id)).toMatchPattern()
})
test('thrown', () => {
  expect(() => shop.find(bob.id)).toThrowPattern()
})
test('caught', () => {
  try {
    shop.find(bob.id)
  } catch (error) {
    expect(error.message).toMatchPattern()
  }
})
test('getter', async () => {
  const made = await request(shop.app).get('/new')
  const reply = await request(shop.app).get('/users/' + made.body.id)
  expect(reply.body).toMatchPattern()
})
test('shadowed', async () => {
  const bob = await signUp()
  expect(await place({ userId: bob.id })).toMatchPattern()
})
test('reassigned before', async () => {
  let user = bob
  bob = undefined
  user = await signUp()
  expect(await place({ userId: user.id })).toMatchPattern()
})
test('reassigned after', async () => {
  let id = bob.id
  const order = await place({ userId: id })
  id = order.owner
  expect(order).toMatchPattern()
})
test('set by the call itself', async () => {
  const { last } = shop
  const { ...order } = await shop.placeAndKeep(bob.id)
  expect(order).toMatchPattern()
})
test('secret', async () => {
  const session = await shop.logIn()
  expect(shop.echo(session.token)).toMatchPattern()
})
test('serial id', () => {
  const user = shop.first()
  expect(shop.note(user.id)).toMatchPattern()
})
test.each([['', 'E_EMPTY'], ['a', 'E_SHORT']])('row', (text, code) => {
  expect(shop.validate(text)).toMatchPattern()
})
test.concurrent.each([['', undefined], ['a', 'E_LONG']])('row with undefined', async (text, error) => {
  const result = shop.errorOf(text)
  await signUp()
  expect(result).toMatchPattern()
})
test.each([{ text: 'a', parts: ['a'] }, { text: 'a,b', parts: ['a', 'b'] }])('row of lists', ({ text, parts }) => {
  expect(shop.split(text)).toMatchPattern()
})
test('loop', () => {
  for (const row of [{ text: '', code: 'E_EMPTY' }, { text: 'a', code: 'E_SHORT' }]) {
    expect(shop.asJson(row.text)).toMatchPattern()
  }
})
test('unset', () => {
  expect(shop.row()).toMatchPattern()
})
test('unset in an instance', () => {
  expect(new shop.Row()).toMatchPattern()
})
test('redirect', async () => {
  expect(await request(shop.app).get('/old')).toMatchPattern()
})
test('no body', async () => {
  expect(await request(shop.app).get('/empty')).toMatchPattern()
})
`

const HELPER = `import { validate } from './shop.js'
function expectCode(result, code) {
  expect(result).toMatchPattern()
}
test('helper', () => {
  expectCode(validate(''), 'E_EMPTY')
  expectCode(validate('a'), 'E_SHORT')
})
`

const TYPED = `import { place, signUp } from './shop.js'
const ada: { id: string } = { id: String(Math.random()) }
afterAll(() => void ada.id)
test('typed and shadowed', async () => {
  const ada = (await signUp()) as { id: string }
  expect(await place({ userId: ada.id })).toMatchPattern()
})
`

const orderOf = (owner) => `P.exact({ id: P.uuid, owner: ${owner}, isNew: true })`

const WRITTEN = {
  member: orderOf('ada.id'),
  'first holder': orderOf('bob.id'),
  beforeEach: orderOf('bob.id'),
  resolves: orderOf('ada.id'),
  'whole argument, and no time': 'P.exact({ id: P.uuid, owner: bob.id, since: P.isoDateTime })',
  template: 'P.exact({ link: `/users/${bob.id}` })',
  groups: 'P.regex(/^Receipt [\\w-]{36} for (?<id>[\\w-]{36})$/, { id: bob.id })',
  thrown: 'P.instance(Error, { message: `No order \\`${bob.id}\\`` })',
  caught: '`No order \\`${bob.id}\\``',
  getter: 'P.exact({ id: made.body.id })',
  shadowed: orderOf('bob.id'),
  'reassigned before': orderOf('user.id'),
  'reassigned after': orderOf('bob.id'),
  'set by the call itself': orderOf('bob.id'),
  secret: 'P.exact({ token: session.token, authorization: `Bearer ${session.token}` })',
  'serial id': 'P.exact({ id: 41, userId: user.id, path: `/users/${user.id}` })',
  row: 'P.exact({ ok: false, code })',
  'row with undefined': 'P.exact({ error })',
  'row of lists': 'P.equal(parts)',
  loop: 'P.json(P.exact({ code: row.code }))',
  unset: 'P.exact({ id: 1 }, { ignoreUndefined: true })',
  'unset in an instance': 'P.exact({ id: 1 }, { ignoreUndefined: true })',
  redirect: "{ status: 302, text: 'Moved', headers: { location: '/login' } }",
  'no body': "{ status: 204, text: '', headers: { allow: 'GET' } }",
}

test.each(['jest30', 'vitest4'])('%s: each link passes, and fails on its bug', async (runner) => {
  const files = { 'shop.js': SHOP, 'a.test.js': TESTS, 'b.test.ts': TYPED, 'c.test.js': HELPER }
  const project = linkProject(runner, { ...files, 'store.js': STORE, 'd.test.js': STORE_TESTS })
  project.link('packages/core', ['express', 'mongoose', 'supertest'])
  const { code, output } = await write(project, ['--yes'], ['--maxWorkers=1'])
  expect(patternsIn(project.read('a.test.js'))).toEqual(WRITTEN)
  expect(patternsIn(project.read('b.test.ts'))).toEqual({ 'typed and shadowed': orderOf('ada.id') })
  expect(project.read('c.test.js')).toContain('  expect(result).toMatchPattern(P.exact({ ok: false, code }))\n')
  expect(patternsIn(project.read('d.test.js'))).toEqual(FIRST_HOLDERS)
  // The two are 'read back as a list' and 'sorted by chance'.
  const mayShuffle =
    '$: in the same order in each run, but that may be chance. Check it with --runs 10, or use P.unordered'
  expect(output.match(/(?<=note: ).*in the same order.*/g)).toEqual([mayShuffle, mayShuffle])
  expect(code, output).toBe(0)
  // Each id and token of the runs has 12 hexadecimal digits in a row.
  expect(output).not.toMatch(/[\da-f]{12}/)

  const titles = [...Object.keys({ ...WRITTEN, ...FIRST_HOLDERS }), 'typed and shadowed', 'helper'].sort()
  expect(await failingTitles(project, ['--maxWorkers=1'], { BUG: '1' })).toEqual(titles)
  // A refactoring that drops a key which held `undefined` fails nothing, and no link to a time holds only by chance.
  project.write({ 'd.test.js': project.read('d.test.js').replace(/^test\(/gm, 'test.each(Array(50).fill(0))(') })
  const args = ['a.test', 'd.test', '--maxWorkers=1', '-t', 'unset|time|seconds|clock']
  expect(await failingTitles(project, args, { TIDY: '1' })).toEqual([])
})

const SMALL_SHOP = `const signUp = async () => ({ id: crypto.randomUUID() })
const place = async (userId) => (await signUp()) && { owner: userId }
`

test.each([
  ['jest29', []],
  ['jest30', ['--coverage']],
  ['vitest3', []],
  ['vitest4', ['--pool=threads']],
  ['vitest5', ['--pool=vmThreads']],
])('%s %j: variables are read, and not those that come later', async (runner, args) => {
  const project = linkProject(runner, {
    'a.test.ts': `${SMALL_SHOP}test('a', async () => {
  const ada = await signUp()
  const placed = await place(ada.id)
  const { owner } = placed
  expect(placed).toMatchPattern()
})
`,
  })
  const { output } = await write(project, ['--dry-run', '--runs=1'], args)
  expect(output).toContain('+   expect(placed).toMatchPattern(P.exact({ owner: ada.id }))\n')
})

test('a scope with a million keys, a proxy and a getter is neither changed nor read at length', async () => {
  const project = new RunnerProject('jest30', NO_BABEL).writeTest(
    'a.test.js',
    `${SMALL_SHOP}let touches = 0
const big = Object.fromEntries(Array.from({ length: 1e6 }, (_, at) => ['k' + at, at]))
const list = Array.from({ length: 1e6 }, (_, at) => at)
const spy = new Proxy({}, new Proxy({}, { get: () => void touches++ }))
const lazy = { _id: 0, get id() { return touches++ }, inner: Object.create(spy), spy }
const placeIn = (_, id) => place(id)
test.each(Array.from({ length: 10 }, (_, at) => at))('a', async () => {
  const ada = await signUp()
  let sum = 0
  for (const at of list.slice(0, 1e5)) sum += at
  expect(await placeIn([lazy, spy], ada.id)).toMatchPattern()
  expect([touches, big.k7, sum]).toEqual([0, 7, 4_999_950_000])
})`,
  )
  const { output } = await write(project, ['--dry-run', '--runs=1'])
  expect(output).toContain('.toMatchPattern(P.exact({ owner: ada.id }))\n')
  expect(output).not.toContain('Some tests failed')
})

test('no link is made by chance, through a secret, or to another reading of the same token', async () => {
  const project = linkProject('vitest4', {
    'shop.js': `export const seed = async () => ({ keys: { [process.env.API_KEY]: { user: crypto.randomUUID() } } })
      export const whose = async (db) => ({ id: crypto.randomUUID(), owner: Object.values(db.keys)[0].user })
      export const issue = async () => btoa(JSON.stringify({ jti: crypto.randomUUID() }))
      export const claimsOf = (token) => JSON.parse(atob(token))
      export const verify = async (token) => claimsOf(token)
      export const signUp = async () => ({ id: 1 })
      export const place = async (userId) => ({ order: { id: 1, userId }, link: '/orders/1' })
      export const open = async () => ({ id: crypto.randomUUID(), at: new Date(), second: Math.floor(Date.now() / 1000) })
      export const logOf = async () => ({ at: new Date(last.row.at), second: last.row.second })
      export const last = {}
      export const keep = async (row) => Object.assign(last, { row }).row
      export const rename = async (key, name) => void Object.assign(last[key], { name })
      export const read = async (key) => ({ ...last[key] })
      export const pageOf = () => keep({ id: crypto.randomUUID() }).then((row) => ({ toObject: () => ({ ...row }) }))
      export const lastRow = () => ({ ...last.row })
      export const may = (isOwner) => ({ allowed: isOwner })`,
    'a.test.js': `import { readFile, writeFile } from 'node:fs/promises'
import * as shop from './shop.js'
test('same file', async () => {
  await writeFile('out.json', atob(await shop.issue()))
  const { jti } = JSON.parse(await readFile('out.json'))
  expect(JSON.parse(await readFile('./out.json', 'utf8'))).toMatchPattern()
})
test('secret key', async () => {
  const db = await shop.seed()
  expect(await shop.whose(db)).toMatchPattern()
})
test('same token', async () => {
  const token = await shop.issue()
  const { jti } = shop.claimsOf(token)
  expect(await shop.verify(token)).toMatchPattern()
})
test('own helper', async () => {
  const { jti } = shop.claimsOf(await shop.issue())
  const tidy = (text) => ({ jti: text.trim() })
  expect(tidy(jti)).toMatchPattern()
})
test('own path', async () => {
  const user = await shop.signUp()
  expect(await shop.place(user.id)).toMatchPattern()
})
test('taken from the value', async () => {
  const ticket = await shop.open()
  const { id } = ticket
  expect({ id: ticket.id }).toMatchPattern()
})
test('kept by the code', async () => {
  const row = { name: crypto.randomUUID() }
  expect(await shop.keep(row)).toMatchPattern()
})
test('earlier result', async () => {
  const kept = { ...(await shop.keep(await shop.open())) }
  expect({ id: shop.lastRow().id }).toMatchPattern()
})
test('pushed by the test', async () => {
  const seen = []
  const ticket = await shop.open()
  seen.push(ticket.id)
  expect(seen).toMatchPattern()
})
test('changed by the code', async () => {
  const row = await shop.keep({ name: crypto.randomUUID() })
  await shop.rename('row', crypto.randomUUID())
  expect(await shop.read('row')).toMatchPattern()
})
test('hidden in a reply', async () => {
  const page = await shop.pageOf('ticket')
  const id = shop.lastRow().id
  await shop.read(id)
  expect(page.toObject()).toMatchPattern()
})
test('set by the test', async () => {
  const query = new URLSearchParams()
  const ticket = await shop.open()
  query.set('id', ticket.id)
  expect(Object.fromEntries(query)).toMatchPattern()
})
test('time that was not sent', async () => {
  const ticket = await shop.keep(await shop.open())
  expect(await shop.logOf(ticket.id)).toMatchPattern()
})
test.each([[true, true], [false, false]])('expected column', (own, allowed) => {
  expect(shop.may(own)).toMatchPattern()
})
`,
  })
  const { output } = await write(project, ['--yes'], [], { API_KEY: 'swordfish' })
  expect(patternsIn(project.read('a.test.js'))).toEqual({
    'same file': 'P.exact({ jti: P.uuid })',
    'secret key': 'P.exact({ id: P.uuid, owner: P.uuid })',
    'same token': 'P.exact({ jti: P.uuid })',
    'own helper': 'P.exact({ jti: P.uuid })',
    'own path': "P.exact({ order: { id: 1, userId: user.id }, link: '/orders/1' })",
    'taken from the value': 'P.exact({ id: P.uuid })',
    'kept by the code': 'P.exact({ name: P.uuid })',
    'earlier result': 'P.exact({ id: P.uuid })',
    'pushed by the test': '[P.uuid]',
    'changed by the code': 'P.exact({ name: P.uuid })',
    'hidden in a reply': 'P.exact({ id: P.uuid })',
    'set by the test': 'P.exact({ id: P.uuid })',
    'time that was not sent': 'P.exact({ at: Date, second: Number })',
    'expected column': 'P.exact({ allowed })',
  })
  const alike = 'it was read in the same way as the matched value, so a bug would change both'
  const tooLate = 'it may not have been set before the matched value was made, so one may be a copy of the other'
  const byChance = 'the two times may be equal only by chance'
  expect(output.match(/(?<=note: ).*held this value.*/g)).toEqual(
    [
      ['$.jti: jti', alike],
      ['$.jti: jti', alike],
      ['$.id: id', tooLate],
      ['$.name: row.name', 'it shares an object with the matched value'],
      ['$.id: kept.id', 'the call that gave the matched value may only hand out an earlier result'],
      ['$.name: row.name', 'the code changed it in place, so it would also agree if the change were lost'],
      ['$.id: id', tooLate],
      ['$.at: ticket.at', byChance],
      ['$.second: ticket.second', byChance],
    ].map(([holder, why]) => `${holder} held this value, but is not linked: ${why}`),
  )
  expect(output).toContain('note: $.order.userId: a serial id. Check that it does not equal the variable by chance\n')
  expect(output).not.toContain('swordfish')
})

test('a call in a long loop gets types, so that reading variables does not make its test time out', async () => {
  const project = linkProject('vitest4', {
    'a.test.js': `${SMALL_SHOP}test('long', async () => {
  const users = await Promise.all(Array.from({ length: 400 }, signUp))
  for (const user of users) {
    expect(await place(user.id)).toMatchPattern()
  }
}, 60_000)
test('next', async () => {
  const ada = await signUp()
  expect(await place(ada.id)).toMatchPattern()
})
`,
  })
  const { output } = await write(project, ['--dry-run', '--runs=1'])
  expect(output.match(/P\.exact\(.*/g)).toEqual(['P.exact({ owner: P.uuid }))', 'P.exact({ owner: ada.id }))'])
})

test('where variables cannot be read, it writes types and says so once', async () => {
  const project = new RunnerProject('jest30', {
    'package.json': '{ "jest": { "transform": { "test.js$": "./spaces.js" } } }',
    'spaces.js': "exports.process = (code) => ({ code: code.replace('const ada =', 'const ada  =') })",
  }).writeTest(
    'a.test.js',
    `${SMALL_SHOP}test('a', async () => {
  const ada = await signUp()
  expect(await place(ada.id)).toMatchPattern()
  expect([await place(ada.id)]).toMatchPattern()
})`,
  )
  const { output } = await write(project, ['--dry-run'])
  expect(output.match(/.*could not be read.*/g)).toEqual([
    "  At some calls the test's variables could not be read, so those patterns have types in their place. Reading them needs a source map that leads to the test's file, and is given up in a long loop.",
  ])
  expect(output.match(/P\.exact\(.*/g)).toEqual(['P.exact({ owner: P.uuid }))', 'P.exact([{ owner: P.uuid }]))'])
})

describe('in TypeScript', () => {
  const CASES = `import { expect, test } from 'vitest'
import '@patma/vitest'
const signUp = async () => ({ id: String(Math.random()) })
const place = async (user: unknown) => ({ id: Math.random(), owner: (user as { id: string }).id })
const placeForFirst = async (made: any) => place(made.clients[0])
// The offsets after 'é😀' differ between UTF-8 and UTF-16: ${'😀'.repeat(40)}
let maybe: { id: string } | undefined
test('known', async () => {
  const ada = await signUp()
  expect(await place({ id: ada.id })).toMatchPattern()
})
test('never read', async () => {
  const ada = await signUp()
  expect(await place(ada)).toMatchPattern()
})
test('unknown', async () => {
  const eve: unknown = await signUp()
  expect(await place(eve)).toMatchPattern()
})
test('optional', async () => {
  const made: { client?: { id: string } } = { client: await signUp() }
  expect(await place({ id: made.client?.id })).toMatchPattern()
})
test('optional and never read', async () => {
  const made: { clients?: ({ id: string } | null)[] } = await (async () => ({ clients: [await signUp()] }))()
  expect(await placeForFirst(made)).toMatchPattern()
})
test('asserted', async () => {
  await signUp().then((user) => Object.assign(globalThis, { user }))
  maybe = Reflect.get(globalThis, 'user')
  expect(await place({ id: maybe!.id })).toMatchPattern()
})
`
  const owned = (owner) => `P.exact({ id: Number, owner: ${owner} })`

  test.each([
    [5.9, 'test/runners/jest30'],
    [7, '.'],
  ])('%s: a link that would not compile is left out', async (_, folder) => {
    const project = new RunnerProject('vitest4', { 'a.test.mts': CASES }).link(folder, ['typescript'])
    const options = { skipLibCheck: true }
    await compile(project, 7, options)
    const { output } = await write(project, ['--yes'], ['a.test.mts'])
    expect(patternsIn(project.read('a.test.mts'))).toEqual({
      known: owned('ada.id'),
      'never read': owned('ada.id'),
      unknown: owned('String'),
      optional: owned('made.client?.id'),
      'optional and never read': owned('made.clients?.[0]?.id'),
      asserted: owned('maybe!.id'),
    })
    expect(output).toContain(
      "note: $.owner: eve.id held this value, but is not linked: the project's TypeScript rejects it\n",
    )
    expect(await compile(project, 7, options)).toBe('')
  })
})

test('--fix keeps a link that holds, and lists one that fails', async () => {
  const tests = (status) => `${SMALL_SHOP}test.each(['a', 'b'])('holds', async (code) => {
  const { id } = await signUp()
  const order = { owner: id, code, link: '/users/' + id, text: 'For ' + id, status: 'paid', note: undefined }
  expect(order).toMatchPattern(P.exact({ owner: id, code, link: \`/users/\${id}\`, text: P.regex(/For (?<id>.+)/, { id }), status: '${status}' }, { ignoreUndefined: true }))
})
test('fails', async () => {
  const ada = await signUp()
  expect({ owner: 'nobody' }).toMatchPattern({ owner: ada.id })
})
test('is gone', async () => {
  const ada = await signUp()
  expect({ n: 1 }).toMatchPattern({ n: 1, link: \`/users/\${ada.id}\` })
})`
  const project = new RunnerProject('jest30', NO_BABEL).writeTest('a.test.js', tests('open'))
  const { output } = await write(project, ['--yes', '--fix'])
  expect(project.read('a.test.js')).toContain(tests('paid'))
  expect(leftIn(output)).toEqual([
    '  a.test.js:11 toMatchPattern',
    '    only the test itself can evaluate ada.id, so fix it by hand: $.owner',
    '  a.test.js:15 toMatchPattern',
    '    only the test itself can evaluate `/users/${ada.id}`, so fix it by hand: $.link',
  ])
})
