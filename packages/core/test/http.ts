// A server on localhost, and every HTTP client that patma knows.
import { gzipSync } from 'node:zlib'
import axios from 'axios'
import Fastify from 'fastify'
import got from 'got'
import mocks from 'node-mocks-http'
import { request as playwright } from 'playwright-core'
import supertest from 'supertest'
import { afterAll, beforeAll } from 'vitest'

const ROUTES = {
  '/user': [200, 'application/json', '{"id":7,"password":"hunter2"}', { 'X-Debug': '1', 'Set-Cookie': ['a=1', 'b=2'] }],
  '/refused': [422, 'application/problem+json', '{"errors":[{"field":"email","message":"is already taken"}]}'],
  '/text': [200, 'text/plain; charset=utf-8', 'héllo'],
  '/broken': [200, 'application/json', '{"id":'],
  '/bytes': [200, 'application/octet-stream', Buffer.of(0, 255)],
  '/zip': [200, 'application/zip', Buffer.of(0x50, 0x4b, 3, 4, 0, 255)],
  '/empty.zip': [200, 'application/zip', Buffer.of(0x50, 0x4b, 5, 6, 0, 0)],
  '/user.html': [200, 'text/html', '{"id":7,"password":"hunter2"}'],
  '/user.gz': [200, 'application/json', gzipSync('{"id":7,"password":"hunter2"}'), { 'Content-Encoding': 'gzip' }],
  '/user.Z': [200, 'application/json', Buffer.of(0x1f, 0x9d, 0x90, 0xff), { 'Content-Encoding': 'compress' }],
  '/empty': [204],
  '/private': [302, undefined, undefined, { Location: '/text?token=a81f03c2' }],
  '/crash': [
    500,
    'text/html',
    '<html><head><style>p { color: red }</style></head><body><pre>TypeError: no &lt;id&gt;<br> &nbsp;at find (db.js:3:9)</pre></body></html>',
  ],
  '/long': [
    500,
    'application/json',
    JSON.stringify({ data: Array.from({ length: 999 }, (_, n) => n), errors: ['late'] }),
  ],
}

/** Each client is a function from a path to its own kind of response. None follows redirects, or throws for a status. */
export function serve(routes = ROUTES) {
  const app = Fastify({ forceCloseConnections: true })
  for (const [path, [status, type, body, headers = {}]] of Object.entries(routes))
    app.get(path, (_, reply) =>
      reply
        .code(status)
        .headers({ ...headers, ...(type && { 'content-type': type }) })
        .send(body && Buffer.from(body)),
    )
  let origin: string
  let context: Awaited<ReturnType<typeof playwright.newContext>>
  beforeAll(async () => {
    origin = await app.listen({ host: '127.0.0.1', port: 0 })
    context = await playwright.newContext({ baseURL: origin, maxRedirects: 0 })
  })
  afterAll(() => Promise.all([context.dispose(), app.close()]))
  return {
    fetch: (path, options) => fetch(origin + path, { redirect: 'manual', ...options }),
    Playwright: (path) => context.get(path),
    supertest: (path, { method = 'get' } = {}) =>
      supertest(origin)[method](path).set('Authorization', 'Bearer 0123456789'),
    axios: (path, options) =>
      axios.get(origin + path, { maxRedirects: 0, proxy: false, validateStatus: null, ...options }),
    got: (path, options) =>
      got(origin + path, { followRedirect: false, throwHttpErrors: false, retry: { limit: 0 }, ...options }),
    inject: (path, options) => app.inject({ url: path, ...options }),
    'node-mocks-http'(path) {
      const [status, type, body, headers = {}] = routes[path]
      const response = mocks.createResponse().status(status)
      for (const [name, text] of Object.entries({ ...headers, ...(type && { 'content-type': type }) }))
        response.setHeader(name, text)
      response.end(body)
      return response
    },
  }
}
