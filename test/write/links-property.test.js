// The law of links: if the code under test changes a value that is linked, the test fails.
// A link to a variable that comes from the value would change with it, and pass. So would one to what the code sent back.
import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { failingTitles, linkProject, patternsIn } from '../support/links.js'
import { write } from '../support/write.js'

const LEAVES = ['id', 'owner', 'link', 'ref']

/** The changed leaf keeps its format, and is the same for the same input, as a real bug's would be. */
const SHOP = `import { randomUUID } from 'node:crypto'
const changed = (text) => text.replace(/.$/, (last) => (last === '0' ? '1' : '0'))
export const state = { orders: [] }
export const signUp = async () => ({ id: randomUUID() })
export function placeNow(userId) {
  const order = { id: randomUUID(), owner: userId, link: '/users/' + userId, ref: randomUUID() }
  if (globalThis.BUG) order[globalThis.BUG] = changed(order[globalThis.BUG])
  state.orders.push({ ...order })
  state.id = order.id
  return order
}
export const place = async (userId) => placeNow(userId)
export const post = async (userId) => new Response(JSON.stringify(placeNow(userId)))
export const lastOrder = () => ({ ...state.orders.at(-1) })
export const lastId = () => state.id
export const copyOf = (order) => ({ ...order })
export const slowCopyOf = async (order) => JSON.parse(JSON.stringify(order))
export const readerOf = (order) => async (_) => ({ ...order })
export const pay = async (_) => {}
export class Page {
  #order
  constructor(order) { this.#order = order }
  field(key) { return this.#order[key] }
  toObject() { return { ...this.#order } }
}`

/** Each makes `user`, and gives the code for its id. */
const USERS = [
  ['const user = await shop.signUp()', 'user.id'],
  ['const { id: user } = await shop.signUp()', 'user'],
  ['const user = [{ account: await shop.signUp() }]', 'user[0].account.id'],
  ['let user = await shop.signUp()\nuser = await shop.signUp()', 'user.id'],
  ['', 'shared.id'],
]

/** Each makes `order` for the user, by the code under test. */
const ACTS = [
  (id) => `const order = await shop.place(${id})`,
  (id) => `const order = shop.placeNow(${id})`,
  (id) => `const { state } = shop\nconst [order] = [await shop.place(${id})]`,
  (id) => `const { state } = shop\nconst { ...order } = await shop.place(${id})`,
  (id) => `let order\norder = await shop.place(${id})`,
  (id) => `const reply = await shop.post(${id})\nconst order = await reply.json()`,
  (id) => `const pending = shop.place(${id})\nconst order = await pending`,
  (id) => `const order = await placeAndNote(${id})`,
  (id) => `await shop.place(${id})\nconst early = shop.lastId()\nconst order = shop.lastOrder()`,
  (id) =>
    `const page = new shop.Page(await shop.place(${id}))\nconst early = page.field('id')\nconst order = page.toObject()`,
  (id) => `let order\nawait shop.place(${id}).then((made) => { order = made })`,
  (id) => `const early = await shop.place(${id})\nconst order = await shop.place(${id})`,
]

/** Ways in which a variable `v` comes to hold the leaf of `order`, or all of it. */
const DERIVATIONS = [
  (v, leaf) => `const ${v} = order.${leaf}`,
  (v, leaf) => `const { ${leaf}: ${v} } = order`,
  (v, leaf) => `let ${v}\n${v} = order.${leaf}`,
  (v, leaf) => `var ${v} = String(order['${leaf}'])`,
  (v, leaf) => `const ${v} = fieldOf(order, '${leaf}')`,
  (v, leaf) => `const ${v} = (() => order.${leaf})()`,
  (v, leaf) => `let ${v}\nconst set${v} = (x) => { ${v} = x.${leaf} }\nset${v}(order)`,
  (v, leaf) => `let ${v}\nfor (const each of [order]) ${v} = each.${leaf}`,
  (v, leaf) => `const ${v} = []\nfor (const key in order) if (key === '${leaf}') ${v}.push(order[key])`,
  (v, leaf) => `const ${v} = await Promise.resolve(order).then((x) => x.${leaf})`,
  (v, leaf) => `const ${v} = { get x() { return order.${leaf} } }`,
  (v) => `const ${v} = order`,
  (v) => `const ${v} = { ...order }`,
  (v) => `const ${v} = structuredClone(order)`,
  (v) => `const ${v} = shop.copyOf(order)`,
  (v) => `const ${v} = {}\nObject.assign(${v}, order)`,
  (v) => `const ${v} = order.link.split('/').pop()`,
  (v) => `const ${v} = shop.lastOrder()`,
  (v) => `const ${v} = shop.state`,
  (_, leaf) => `await shop.pay(order.${leaf})`,
  (v) => `const ${v} = shop.lastId()\nawait shop.pay(${v})`,
  () => 'latest = order',
  () => 'o = order.owner',
  () => 'k.id = order.owner',
  () => 'Object.assign(k, { id: order.owner })',
]

/** Each gives statements, and then the expression that is matched: `order`, or another view of it. */
const SUBJECTS = [
  ['', 'order'],
  ['', '{ ...order }'],
  ['', 'JSON.parse(JSON.stringify(order))'],
  ['', 'shop.copyOf(order)'],
  ['', 'await shop.slowCopyOf(order)'],
  ['', '[order].map((each) => ({ ...each }))[0]'],
  ['const same = order', 'same'],
  ['const text = JSON.stringify(order)', 'await parse(text)'],
  ['const list = [{ ...order }]\nconst { id } = order', 'list.find((each) => each.id === id)'],
  ['const read = () => ({ ...order })', 'read()'],
  ['const read = shop.readerOf(order)', "await read('all')"],
  ['const out = {}\nObject.assign(out, order)', 'out'],
  ['const out = {}\nfor (const key of Object.keys(order)) out[key] = order[key]', 'out'],
  ['let out = await shop.signUp()\nout = shop.copyOf(order)', 'out'],
  ['const { id, owner, link, ref } = order', '{ id, owner, link, ref }'],
  ['const { id, owner, link, ref } = order', 'pack(id, owner, link, ref)'],
  ['const seen = []\nseen.push({ ...order })', 'seen[0]'],
  ['const wrapped = new shop.Page(order)', 'wrapped.toObject()'],
]

const HEAD = `import * as shop from './shop.js'
let shared, n, latest
const g = { get x() { return latest?.owner ?? shared?.id } }
afterEach(() => { latest = g && undefined })
beforeEach(async () => {
  shared = await shop.signUp()
})
const fieldOf = (holder, key) => holder[key]
const pack = (id, owner, link, ref) => ({ id, owner, link, ref })
const parse = async (text) => JSON.parse(text)
async function placeAndNote(userId) {
  const made = await shop.place(userId)
  n = made.owner
  return made
}
`

const cases = fc.record({
  user: fc.constantFrom(...USERS),
  act: fc.constantFrom(...ACTS),
  derived: fc.array(fc.tuple(fc.constantFrom(...DERIVATIONS), fc.constantFrom(...LEAVES)), {
    minLength: 1,
    maxLength: 3,
  }),
  subject: fc.constantFrom(...SUBJECTS),
})

/** The derived variables have the shortest names, so each would win if it were allowed. */
function testFor({ user: [signUp, id], act, derived, subject: [prepare, subject] }, index) {
  const lines = [
    signUp,
    `let o = ${id}\nconst k = { id: o }`,
    act(id),
    ...derived.map(([derive, leaf], at) => derive('abc'[at], leaf)),
    prepare,
    `expect(${subject}).toMatchPattern()`,
  ]
  return `test('case ${index}', async () => {\n${lines.filter(Boolean).join('\n')}\n})\n`
}

/** A profile is updated. The bugs leave its name as it was, store another, or store it and give out another. */
const UPDATE_BUGS = ['ignored', 'stored', 'given']

const PROFILES = `import { randomUUID } from 'node:crypto'
const unless = (bug, name, wrong = randomUUID()) => (globalThis.BUG === bug ? wrong : name)
export class Profiles {
  rows = new Map()
  constructor(onChange) { this.onChange = onChange }
  async createLive() {
    const row = { id: randomUUID(), name: randomUUID() }
    return this.rows.set(row.id, row).get(row.id)
  }
  async create() { return { ...(await this.createLive()) } }
  async rename(id, { name }) {
    const row = this.rows.get(id)
    row.name = unless('ignored', unless('stored', name), row.name)
    this.onChange(this.get(id))
    return { ...row }
  }
  async update(user, changes) { return Object.assign(user, await this.rename(user.id, changes)) }
  get(id) { return { name: unless('given', this.rows.get(id).name) } }
  async read(id) { return this.get(id) }
  all() { return [...this.rows.keys()].map((id) => this.get(id)) }
}
export const buildChanges = () => ({ name: randomUUID() })`

/** `u` and `r` have the shortest names, and come to hold the new name only if the code works. */
const updates = fc.record({
  user: fc.constantFrom('const u = await profiles.create()', 'const u = await profiles.createLive()'),
  changes: fc.constantFrom(
    ['const changes = { name: crypto.randomUUID() }', 'changes'],
    ['const changes = buildChanges()', 'changes'],
    ['const request = { body: { name: crypto.randomUUID() } }', 'request.body'],
    ['const wantedName = crypto.randomUUID()', '{ name: wantedName }'],
    ['const base = buildChanges()\nconst changes = { ...base }', 'changes'],
  ),
  isUserFirst: fc.boolean(),
  act: fc.constantFrom(
    (changes) => `const r = await profiles.rename(u.id, ${changes})`,
    (changes) => `const { name: r } = await profiles.rename(u.id, ${changes})`,
    (changes) => `await profiles.rename(u.id, ${changes})`,
    (changes) => `await profiles.update(u, ${changes})`,
    (changes) => `const r = await profiles.update(u, ${changes})`,
    (changes) => `expect(await profiles.rename(u.id, ${changes})).toBeDefined()`,
  ),
  subject: fc.constantFrom(
    ['', 'await profiles.read(u.id)'],
    ['', 'profiles.get(u.id)'],
    ['', 'profiles.all()'],
    ['', 'onChange.mock.calls[0][0]'],
    ['const found = await profiles.read(u.id)', 'found'],
  ),
})

function updateFor({ user, changes: [declare, changes], isUserFirst, act, subject: [prepare, subject] }, index) {
  const lines = [
    'const onChange = (globalThis.vi ?? jest).fn()\nconst profiles = new Profiles(onChange)',
    ...(isUserFirst ? [user, declare] : [declare, user]),
    act(changes),
    prepare,
    `expect(${subject}).toMatchPattern()`,
  ]
  return `test('update ${index}', async () => {\n${lines.filter(Boolean).join('\n')}\n})\n`
}

const SEED = Number(process.env.SEED ?? 1)
const RUNS = Number(process.env.RUNS ?? 60)

test.each([
  ['jest30', SEED],
  ['vitest4', SEED + 1],
])('%s: a change to any linked leaf fails its test, and so does a lost update', async (runner, seed) => {
  const tests = (await fc.sample(cases, { seed, numRuns: RUNS })).map(testFor)
  const updateTests = (await fc.sample(updates, { seed, numRuns: Math.ceil(RUNS / 2) })).map(updateFor)
  const project = linkProject(runner, {
    'shop.js': SHOP,
    'profiles.js': PROFILES,
    'a.test.js': HEAD + tests.join(''),
    'b.test.js': `import { buildChanges, Profiles } from './profiles.js'\n${updateTests.join('')}`,
  })
  const { code, output } = await write(project, ['--yes'], ['--maxWorkers=1'])
  expect(code, output.slice(-3000)).toBe(0)

  const written = project.read('a.test.js')
  const patterns = Object.entries(patternsIn(written))
  expect(patterns).toHaveLength(RUNS)
  const linksOf = (leaf) => patterns.filter(([, pattern]) => !new RegExp(`\\b${leaf}: (P\\.uuid|/\\^)`).test(pattern))
  for (const leaf of LEAVES) {
    const titled = written.replaceAll("test('case", `test('${leaf} of case`)
    project.write({ [`bugs/${leaf}.test.js`]: `globalThis.BUG = '${leaf}'\n${titled.replace('./shop', '../shop')}` })
  }
  const writtenUpdates = project.read('b.test.js').replace('./profiles', '../profiles')
  for (const bug of UPDATE_BUGS) {
    const titled = writtenUpdates.replaceAll("test('update", `test('${bug} in update`)
    project.write({ [`bugs/${bug}.test.js`]: `globalThis.BUG = '${bug}'\n${titled}` })
  }
  const failing = new Set(await failingTitles(project, ['bugs/', '--maxWorkers=1']))
  const passing = LEAVES.flatMap((leaf) => linksOf(leaf).filter(([title]) => !failing.has(`${leaf} of ${title}`)))
  expect(passing.map(([title, pattern]) => tests[title.slice(5)] + pattern)).toEqual([])
  const missed = Object.entries(patternsIn(writtenUpdates)).flatMap(([title, pattern], at) =>
    UPDATE_BUGS.filter((bug) => !failing.has(`${bug} in ${title}`)).map(
      (bug) => `${bug}: ${updateTests[at]}${pattern}`,
    ),
  )
  expect(missed).toEqual([])
  // The law is easy to keep by linking nothing.
  expect(linksOf('owner').length).toBeGreaterThan(RUNS / 3)
})
