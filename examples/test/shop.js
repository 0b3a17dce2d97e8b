// Gives each test a shop of its own on localhost, so that no test depends on another.
import { once } from 'node:events'
import supertest from 'supertest'
import { createApp } from '../src/app.js'

export const ADA = { name: 'Ada', email: 'ada@example.com', password: 'correct horse' }
export const BOB = { name: 'Bob', email: 'bob@example.com', password: 'battery staple' }

/** Call it once at the top of a test file. */
export function useShop() {
  let server

  beforeEach(async () => {
    server = createApp().listen(0, '127.0.0.1')
    await once(server, 'listening')
  })

  afterEach(async () => {
    server.close().closeAllConnections()
    await once(server, 'close')
  })

  const url = (path = '') => `http://127.0.0.1:${server.address().port}${path}`

  /** A client that is not logged in. It keeps the cookies that it is sent. */
  const visitor = () => supertest.agent(url())

  /** Signs a new user up, and logs them in. */
  async function logIn(account) {
    const client = visitor()
    const { body: user } = await client.post('/users').send(account)
    await client.post('/login').send(account)
    return { client, user }
  }

  return { url, visitor, logIn }
}
