// Tests whose links must name where a value came from, for links.test.js. With `BUG`, each of them must fail.

export const STORE = `import { randomUUID } from 'node:crypto'
import { existsSync, writeFileSync } from 'node:fs'
const bug = Boolean(process.env.BUG)
const other = (id) => (bug ? randomUUID() : id)
const at = (time) => (bug ? new Date(0) : time)
export const randomName = () => randomUUID().slice(-12)
export const buildUser = () => ({ name: randomName(), tags: ['a'] })

export const rows = new Map()
export const createLive = async () => rows.set('live', { name: randomName() }).get('live')
export const create = async () => ({ ...(await createLive()) })
export const rename = async (key, changes) => ({ ...Object.assign(rows.get(key), bug ? {} : changes) })
export const read = async (key) => ({ ...rows.get(key) })

export const save = (task) => ({ dueAt: at(task.dueAt), createdAt: new Date() })
export const secondOf = (time) => time.toISOString().replace(/\\.\\d+/, '')
export const saveAsText = (task) => ({ dueAt: secondOf(at(new Date(task.dueAt))), createdAt: secondOf(new Date()) })
export const saveInSeconds = (task) => ({ dueAt: bug ? 0 : task.dueAt, createdAt: Math.floor(Date.now() / 1000) })
export const serviceWith = ({ clock }) => ({ open: (title) => ({ title, openedAt: at(clock.now()) }) })
export const issue = async (days) => ({ expiresAt: at(new Date(Date.now() + days * 86_400_000)) })
export const keep = async (key, days) => rows.set(key, await issue(days)) && { ...rows.get(key) }
export const reread = async (key) => ({ expiresAt: bug ? new Date(1) : rows.get(key).expiresAt })

export const notify = async (send, userId) => send({ to: other(userId) })
export const notifierWith = ({ send }) => ({ notify: (userId) => notify(send, userId) })
export class Store {
  rows = []
  async add(row) { return { ...this.rows[this.rows.push({ ...row, id: randomUUID(), name: other(row.name) }) - 1] } }
  get(id) { return { ...this.rows.find((row) => row.id === id) } }
  names() { return this.rows.map(({ name }) => ({ name })) }
}
export const openAccount = async () => ({ client: { id: randomUUID() } })
export const billFor = async (id) => ({ client: other(id) })
export const postBy = async (author) => ({ author: bug ? new author.constructor() : author })
export const postAsText = async (author) => ({ author: String((await postBy(author)).author) })

export class Refusal extends Error { code = 'E_FULL'; retryAt = bug ? 1 : undefined; detail = undefined }

export const placeFirst = async () => ({ id: 1 })
export const findOrder = async (id) => ({ id: bug ? 2 : id, userId: 1 })

/** The names of the first run are in order, and those of every later run are not. */
export function twoNames(mark) {
  const names = [randomName(), randomName()].sort()
  if (existsSync(mark)) return names.reverse()
  writeFileSync(mark, '')
  return names
}
export const withRoles = async (names) => Object.entries(names).map(([role, name]) => ({ name: other(name), role }))
export const sorted = async (...names) => names.sort().map((name) => ({ name: other(name) }))`

export const STORE_TESTS = `import mongoose from 'mongoose'
import * as store from './store.js'
import { randomName } from './store.js'
const { ObjectId } = mongoose.Types
const mocks = globalThis.vi ?? jest
afterEach(() => void mocks.useRealTimers())
test('sent back', async () => {
  await store.create()
  const changes = { name: randomName() }
  const res = await store.rename('live', changes)
  expect(await store.read('live')).toMatchPattern()
})
test('live row', async () => {
  const user = await store.createLive()
  const changes = { name: randomName() }
  await store.rename('live', changes)
  expect(await store.read('live')).toMatchPattern()
})
test('imported store', async () => {
  const changes = { name: randomName() }
  store.rows.clear()
  await store.create()
  await store.rename('live', changes)
  expect(await store.read('live')).toMatchPattern()
})
test('live row, made with the changes', async () => {
  const [user, changes] = [await store.createLive(), { patch: { name: randomName() } }]
  expect(await store.rename('live', changes.patch)).toBeDefined()
  expect(await store.read('live')).toMatchPattern()
})
test('time that was sent', () => {
  const dueAt = new Date()
  expect(store.save({ dueAt })).toMatchPattern()
})
test('seconds that were sent', () => {
  const dueAt = Math.floor(Date.now() / 1000)
  expect(store.saveInSeconds({ dueAt })).toMatchPattern()
})
test('text of a time that was sent', () => {
  const dueAt = store.secondOf(new Date())
  expect(store.saveAsText({ dueAt })).toMatchPattern()
})
test('injected clock', () => {
  const now = new Date()
  const clock = { now: () => now }
  const service = store.serviceWith({ clock })
  expect(service.open('a')).toMatchPattern()
})
test('fixed clock', async () => {
  mocks.useFakeTimers({ now: Date.now() - (Date.now() % 60_000) })
  const tomorrow = new Date(Date.now() + 86_400_000)
  expect(await store.issue(1)).toMatchPattern()
})
test('time far from now', async () => {
  const made = await store.keep('token', 7)
  expect(await store.reread('token')).toMatchPattern()
})
test('mock', async () => {
  const send = mocks.fn()
  const userId = crypto.randomUUID()
  await store.notify(send, userId)
  expect(send.mock.calls[0][0]).toMatchPattern()
})
test('injected mock', async () => {
  const send = mocks.fn()
  const notifier = store.notifierWith({ send })
  const { client } = await store.openAccount()
  await notifier.notify(client.id)
  expect(send.mock.calls[0][0]).toMatchPattern()
})
test('read back', async () => {
  const users = new store.Store()
  const payload = { name: randomName(), tags: ['a'] }
  const made = await users.add(payload)
  expect(users.get(made.id)).toMatchPattern()
})
test('read back as a list', async () => {
  const users = new store.Store()
  const [ada, bob] = [store.buildUser(), store.buildUser()]
  await users.add(ada)
  await users.add(bob)
  expect(users.names()).toMatchPattern()
})
test('optional member', async () => {
  const made = await store.openAccount()
  expect(await store.billFor(made.client?.id)).toMatchPattern()
})
test('ObjectId', async () => {
  const user = { _id: new ObjectId() }
  expect(await store.postBy(user._id)).toMatchPattern()
})
test('ObjectId as a text', async () => {
  const user = { _id: new ObjectId() }
  expect(await store.postAsText(user._id)).toMatchPattern()
})
test('unset in an error', () => {
  expect(new store.Refusal('full')).toMatchPattern()
})
test('serial ids', async () => {
  const order = await store.placeFirst()
  expect(await store.findOrder(order.id)).toMatchPattern()
})
test('serial ids of two records', async () => {
  const user = await store.placeFirst()
  const order = await store.placeFirst()
  expect(await store.findOrder(order.id)).toMatchPattern()
})
test('sorted by chance', async () => {
  const [first, second] = [randomName(), randomName()].sort()
  expect(await store.withRoles({ admin: first, guest: second })).toMatchPattern()
})
test('sorted by random names', async () => {
  const [first, second] = store.twoNames('has-run')
  expect(await store.sorted(first, second)).toMatchPattern()
})
`

export const FIRST_HOLDERS = {
  'sent back': 'P.exact({ name: changes.name })',
  'live row': 'P.exact({ name: changes.name })',
  'imported store': 'P.exact({ name: changes.name })',
  'live row, made with the changes': 'P.exact({ name: changes.patch.name })',
  'time that was sent': 'P.exact({ dueAt, createdAt: Date })',
  'seconds that were sent': 'P.exact({ dueAt, createdAt: Number })',
  'text of a time that was sent': 'P.exact({ dueAt, createdAt: P.isoDateTime })',
  'injected clock': "P.exact({ title: 'a', openedAt: now })",
  'fixed clock': 'P.exact({ expiresAt: tomorrow })',
  'time far from now': 'P.exact({ expiresAt: made.expiresAt })',
  mock: 'P.exact({ to: userId })',
  'injected mock': 'P.exact({ to: client.id })',
  'read back': "P.exact({ name: payload.name, tags: ['a'], id: made.id })",
  'read back as a list': 'P.exact([{ name: ada.name }, { name: bob.name }])',
  'optional member': 'P.exact({ client: made.client?.id })',
  ObjectId: 'P.exact({ author: P.serialized(String(user._id)) })',
  'ObjectId as a text': 'P.exact({ author: String(user._id) })',
  'unset in an error': "P.exact(P.instance(Error, { message: 'full', code: 'E_FULL' }), { ignoreUndefined: true })",
  'serial ids': 'P.exact({ id: order.id, userId: 1 })',
  'serial ids of two records': 'P.exact({ id: order.id, userId: user.id })',
  'sorted by chance': "P.exact([{ name: first, role: 'admin' }, { name: second, role: 'guest' }])",
  'sorted by random names': 'P.exact(P.unordered([{ name: first }, { name: second }]))',
}
