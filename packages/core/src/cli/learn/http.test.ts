import { once } from 'node:events'
import axios from 'axios'
import express from 'express'
import fastify from 'fastify'
import { request } from 'playwright-core'
import supertest from 'supertest'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { evaluate, filled, fixed } from '../../../test/write.js'
import { matches, readResponse } from '../../index.js'

const app = express()
  .get('/user', (_, reply) => reply.json({ id: crypto.randomUUID(), name: 'Ada' }))
  .get('/leak', (_, reply) => reply.json({ id: crypto.randomUUID(), name: 'Ada', hash: 'x' }))
  .get('/moved', (_, reply) => reply.redirect('/user'))
  .get('/none', (_, reply) =>
    reply.status(204).cookie('a', 'a81f03c2').cookie('b', 'b92e14d3').set('allow', 'GET').end(),
  )
  .get('/text', (_, reply) => reply.send('pong'))
  .get('/gone', (_, reply) => reply.status(410).json({ error: 'Gone' }))
const server = app.listen(0, '127.0.0.1')
const url = (path) => `http://127.0.0.1:${server.address().port}${path}`
const http = axios.create({ proxy: false })

beforeAll(async () => server.listening || (await once(server, 'listening')))
afterAll(() => server.close().closeAllConnections())

async function written(get) {
  const { code, notes } = filled([await get(), await get()])
  const [pattern] = evaluate(code)
  expect(matches(await get(), pattern), code).toBe(true)
  return { code: code.replace(/,\n\s*}/g, ' }').replace(/\n\s*/g, ' '), notes, pattern }
}

const USER = "P.exact({ id: P.uuid, name: 'Ada' })"
const injected = fastify()
  .get('/user', () => ({ id: crypto.randomUUID(), name: 'Ada' }))
  .get('/moved', (_, reply) => reply.redirect('/user'))
  .get('/leak', () => ({ id: crypto.randomUUID(), name: 'Ada', hash: 'x' }))

test.each([
  ['supertest', `{ status: 200, body: ${USER} }`, (path) => supertest(server).get(path)],
  ['axios', `{ status: 200, data: ${USER} }`, (path) => http.get(url(path))],
  ['Fastify', `{ statusCode: 200, body: P.json(${USER}) }`, (path) => injected.inject(path)],
])('a response of %s is its status and body', async (_, expected, get) => {
  const { code, notes, pattern } = await written(() => get('/user'))
  expect([code, notes.length]).toEqual([expected, 1])
  expect(matches(await get('/leak'), pattern)).toBe(false)
})

test('the result of readResponse is exact, without the headers that will change', async () => {
  const { code, pattern } = await written(() => readResponse(fetch(url('/user'))))
  expect(code).toBe(
    "P.exact({ status: 200, headers: P.partial({ 'content-type': 'application/json; charset=utf-8', 'x-powered-by': 'Express' }), body: { id: P.uuid, name: 'Ada' } })",
  )
  expect(matches(await readResponse(fetch(url('/leak'))), pattern)).toBe(false)
})

test.each([
  ['supertest', (path) => supertest(server).get(path)],
  ['axios', (path) => http.get(url(path), { maxRedirects: 0, validateStatus: null })],
  ['fetch', (path) => fetch(url(path), { redirect: 'manual' })],
  ['Fastify', (path) => injected.inject(path)],
])('a redirect of %s has its Location', async (_, get) => {
  expect((await written(() => get('/moved'))).code).toMatch(/, headers: \{ location: '\/user' \} \}$/)
})

test.each([
  ['supertest', '[String, String]', () => supertest(server).get('/none')],
  ['axios', '[String, String]', () => http.get(url('/none'))],
  ['fetch', 'String', () => fetch(url('/none'))],
])('a response of %s with no body has the headers that last', async (_, cookies, get) => {
  const { code } = await written(get)
  for (const header of ["allow: 'GET'", `'set-cookie': ${cookies}`]) expect(code).toContain(header)
  expect(code).not.toMatch(/date|connection/)
})

test('a text that supertest does not parse is its `text`', async () => {
  expect((await written(() => supertest(server).get('/text'))).code).toBe("{ status: 200, text: 'pong' }")
})

test("an axios error has none of the client's fields", async () => {
  const { code } = await written(() => http.get(url('/gone')).catch((error) => error))
  expect(code).toBe(
    "P.instance(Error, { message: 'Request failed with status code 410', name: 'AxiosError', code: 'ERR_BAD_REQUEST', response: { status: 410, data: P.exact({ error: 'Gone' }) }, status: 410 })",
  )
})

test("fetch's body is not read, and the note names readResponse", async () => {
  expect(await written(() => fetch(url('/user')))).toMatchObject({
    code: '{ status: 200 }',
    notes: [
      '$: a response whose body cannot be read at once, and is not checked. Match await readResponse(response) instead',
    ],
  })
})

test("Playwright's response is left, and the reason names readResponse", async () => {
  const client = await request.newContext()
  const response = await client.get(url('/user'))
  expect(() => filled([response])).toThrow(
    "Cannot infer a shape for $: this response's status and body are behind methods. Match await readResponse(response) instead.",
  )
  await client.dispose()
})

test('--fix still sees the other fields that the pattern names', async () => {
  const response = await supertest(server).get('/gone')
  expect(fixed("{ status: 404, type: 'text/html', body: { error: 'Gone' } }", [response, response])).toEqual({
    code: "{ status: 410, type: 'application/json', body: { error: 'Gone' } }",
    notes: [],
    left: [],
  })
})
