// A failure on a real library's object sets nothing off in that library.

import { DataSource, EntitySchema } from 'typeorm'
import { expect, onTestFinished, test, vi } from 'vitest'
import { createRenderer } from 'vue'
import { P } from '../src/index.js'
import { list, messages, report, verdicts } from './helpers.js'

test("a report runs no query for TypeORM's lazy relations", async () => {
  class User {}
  class Token {}
  const id = { type: Number, primary: true }
  const queries = []
  const database = await new DataSource({
    type: 'sqljs',
    synchronize: true,
    logger: { logQuery: (query) => queries.push(query), logSchemaBuild() {}, log() {} },
    entities: [
      new EntitySchema({
        name: 'User',
        target: User,
        columns: { id },
        relations: Object.fromEntries(
          ['tokens', 'errors'].map((name) => [
            name,
            { type: 'many-to-many', target: 'Token', joinTable: true, lazy: true },
          ]),
        ),
      }),
      new EntitySchema({ name: 'Token', target: Token, columns: { id } }),
    ],
  }).initialize()
  onTestFinished(() => database.destroy())
  await database.manager.insert(
    User,
    list(200, (id) => ({ id })),
  )
  const users = await database.manager.find(User)

  queries.length = 0
  report({ total: 200, users }, { total: 201 })
  report(users[0], { id: -1 })
  report(users, P.each({ id: String }))
  report(users, P.includes({ id: -1 }))
  report(users, [])
  // The very same row is equal, so no getter needs to be read.
  verdicts({ user: users[0] }, { accepts: [{ user: users[0] }] })
  verdicts(new Map([[users[0], 1]]), { accepts: [new Map([[users[0], 1]])] })
  await new Promise((resolve) => setTimeout(resolve, 20))
  expect([queries, new Set(users.flatMap(Object.keys))]).toEqual([[], new Set(['id'])])

  await users[0].tokens
  expect(queries).toHaveLength(1)
})

test("a report on Vue's component instance logs no warning", () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  onTestFinished(() => warn.mockRestore())
  const { createApp } = createRenderer({ createComment: () => ({}), insert() {} })
  const vm = createApp({ data: () => ({ count: 1, user: { name: 'Ada' } }), render: () => null }).mount({})

  for (const pattern of [{ count: 2 }, { cnt: 1 }, null]) report(vm, pattern)
  expect(messages(vm, P.exact({ count: 1 }))).toEqual(['$.user: unexpected key, received { name: "Ada" }'])
  expect(warn).not.toHaveBeenCalled()

  verdicts(P.anywhere('Ada'), { accepts: [vm] })
  verdicts(P.not(P.anywhere('Bob')), { accepts: [vm] })
  // Listing its keys is what Vue warns of.
  Object.keys(vm)
  expect(warn).toHaveBeenCalled()
})
