// node-mocks-http against what Express sends for the same handler.
import { once } from 'node:events'
import express from 'express'
import mocks from 'node-mocks-http'
import supertest from 'supertest'
import { expect, onTestFinished, test } from 'vitest'
import { verdicts } from '../../../test/helpers.js'
import { P, PatternError, readResponse } from '../../index.js'

function mocked(handler) {
  const response = mocks.createResponse()
  handler(response)
  return response
}

async function served(handler) {
  const server = express()
    .get('/', (_, response) => void handler(response))
    .listen(0, '127.0.0.1')
  await once(server, 'listening')
  onTestFinished(() => server.close())
  return supertest(server).get('/')
}

const readBoth = (handler) => Promise.all([readResponse(mocked(handler)), readResponse(served(handler))])

test.each([
  { path: '/' },
  { path: '/admin', domain: 'example.com', httpOnly: true, secure: true, sameSite: 'lax' },
  { path: '/', expires: new Date(0), httpOnly: false, partitioned: true, priority: 'high', sameSite: true },
  { path: '/', maxAge: 90_500 },
  { path: '/', maxAge: 0 },
])('a cookie has the options %j', async (options) => {
  const replies = await readBoth((response) => response.cookie('sid', '1', options).end())
  const [mock, real] = replies.map(({ headers }) => headers.get('set-cookie'))
  const expiry = (cookie) => Date.parse(/Expires=([^;]*)/.exec(cookie)?.[1]) || 0
  expect(mock.replace(/(?<=Expires=)[^;]*/, '')).toBe(real.replace(/(?<=Expires=)[^;]*/, ''))
  expect(Math.abs(expiry(mock) - expiry(real))).toBeLessThan(30_000)
})

test("a leak check sees a cookie's options", async () => {
  const [narrow, wide] = [{ httpOnly: true }, { domain: 'example.com' }].map((options) =>
    mocked((response) => response.cookie('sid', '1', options)),
  )
  verdicts(P.not(P.anywhere(/Domain=/)), { accepts: [narrow], rejects: [wide] })
  const [accepts, rejects] = [[await readResponse(narrow)], [await readResponse(wide)]]
  verdicts({ headers: { 'set-cookie': P.not(/Domain=/) } }, { accepts, rejects })
  verdicts({ headers: { 'set-cookie': /HttpOnly/ } }, { accepts, rejects })
})

test.each([
  ['location', (response) => response.redirect('/café/東京?q=😀')],
  ['location', (response) => response.redirect('/a\r\nb')],
  ['set-cookie', (response) => response.cookie('city', '東京', { path: '/' }).end()],
])('a %s that no header can hold is URL-encoded', async (name, handler) => {
  const [mock, real] = await readBoth(handler)
  expect(mock.headers.get(name)).toBe(real.headers.get(name))
})

test('a leak check on the mock sees a cookie as the handler gave it', () => {
  const [clean, leak] = ['大阪', '東京'].map((city) => mocked((response) => response.cookie('city', city)))
  verdicts(P.not(P.anywhere(/東京/)), { accepts: [clean], rejects: [leak] })
})

test('a header whose name HTTP does not allow is refused', async () => {
  await expect(readResponse(mocked((response) => response.set('x debug', '1')))).rejects.toEqual(
    new PatternError(
      'readResponse cannot read the header "x debug", since HTTP does not allow that name. Fix the code that sets it.',
    ),
  )
})

test.each([
  ['text/plain', Buffer.from('first, '), 'last'],
  ['application/json', Buffer.from('['), '{"id":7}]'],
  ['application/json', '[', Buffer.from('{"id":7}]')],
  ['text/html', '<!DOCTYPE html>', Buffer.from('<p>Hi</p>')],
  ['text/html', Buffer.from('<p>Hi'), '</p>'],
])('bytes and text of %s come in the order of writing', async (type, first, last) => {
  const [mock, real] = await readBoth((response) => {
    response.setHeader('content-type', type)
    response.write(first)
    response.end(last)
  })
  expect(mock.body).toEqual(real.body)
})
