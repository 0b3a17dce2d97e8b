// The laws of the search and of equality. Their oracles are JSON.stringify, a plain walk, and what the server sent.
import { once } from 'node:events'
import { createServer } from 'node:http'
import { brotliCompressSync, deflateRawSync, deflateSync, gzipSync } from 'node:zlib'
import axios from 'axios'
import * as fc from 'fast-check'
import Fastify from 'fastify'
import got from 'got'
import mocks from 'node-mocks-http'
import supertest from 'supertest'
import { expect, onTestFinished, test } from 'vitest'
import { matches, P, PatternError, readResponse } from '../src/index.js'
import { allThatShows, builder, fieldlessIn, plans, showsNothing } from './classes.js'

const { numRuns } = fc.readConfigureGlobal()
const NO_TEXT = [P.not(P.anywhere(/hunter2/)), P.not(P.anywhere(P.substring('hunter2')))]
const NO_KEY = P.not(P.anywhere({ password: P.any }))

function outcome(value, pattern) {
  try {
    return matches(value, pattern) ? 'passes' : 'fails'
  } catch (error) {
    if (error instanceof PatternError) return 'refused'
    throw error
  }
}

test('a search finds each text and key that is in the JSON, or in a public field or getter', async () => {
  const shown = { text: 0, key: 0 }
  await fc.assert(
    fc.property(plans(false), (plan) => {
      const make = () => builder(plan)(['hunter2', 'other', null, 7])
      const shows = allThatShows(make())
      if (shows.includes('hunter2')) {
        shown.text++
        for (const pattern of [...NO_TEXT, P.not(P.anywhere('hunter2'))])
          expect(outcome(make(), pattern)).not.toBe('passes')
      }
      if (shows.includes('"password":')) {
        shown.key++
        expect(outcome(make(), NO_KEY)).not.toBe('passes')
      }
    }),
  )
  expect(Math.min(shown.text, shown.key)).toBeGreaterThan(numRuns / 5)
})

const isPublic = (name) => !/^[_$]/.test(name)
const CLEAN = ['some', 'other', null, 7]

test('a search for what is nowhere passes, unless public fields lead to an instance that shows nothing', async () => {
  let sound = 0
  await fc.assert(
    fc.property(plans(false, true), (plan) => {
      const make = () => builder(plan)(CLEAN)
      const isBlank = fieldlessIn(make(), isPublic, true).some(showsNothing)
      if (!isBlank) sound++
      for (const pattern of [...NO_TEXT, P.not(P.anywhere({ token: P.any }))])
        expect(isBlank ? ['passes', 'refused'] : ['passes']).toContain(outcome(make(), pattern))
    }),
  )
  expect(sound).toBeGreaterThan(numRuns / 2)
})

test('twins are equal, unless public fields lead to an instance with no fields, or any fields to one that shows nothing', async () => {
  let sound = 0
  await fc.assert(
    fc.property(plans(true, true), (plan) => {
      const make = builder(plan)
      const used = make(CLEAN)
      // Reading its getters fills their caches, which are fields too.
      allThatShows(used)
      if (fieldlessIn(make(CLEAN), isPublic).length > 0 || fieldlessIn(used, Boolean).some(showsNothing)) return
      sound++
      expect(outcome(make(CLEAN), P.equal(make(CLEAN)))).toBe('passes')
    }),
  )
  expect(sound).toBeGreaterThan(numRuns / 5)
})

test('instances that differ in their JSON or in a public getter are not equal, and twins never surely differ', async () => {
  let differing = 0
  const leaves = fc.array(fc.constantFrom('a', 'b', null), { minLength: 4, maxLength: 4 })
  await fc.assert(
    fc.property(plans(true), leaves, leaves, (plan, some, others) => {
      const make = builder(plan)
      if (allThatShows(make(some)) !== allThatShows(make(others))) {
        differing++
        expect(outcome(make(some), P.equal(make(others)))).toBe('fails')
      }
      expect(outcome(make(some), P.not(P.equal(make(some))))).not.toBe('passes')
    }),
  )
  expect(differing).toBeGreaterThan(numRuns / 5)
})

const PACKERS = {
  identity: ['identity', Buffer.from],
  gzip: ['gzip', gzipSync],
  deflate: ['deflate', deflateSync],
  'raw deflate': ['deflate', deflateRawSync],
  br: ['br', brotliCompressSync],
}

/** Each client is a function from the headers and bytes that the server is to send, to its own kind of response. */
async function clientsOfOwnServer() {
  let sent = { headers: {}, bytes: Buffer.of() }
  const server = createServer((_, response) => response.writeHead(200, sent.headers).end(sent.bytes))
  const app = Fastify().get('/', (_, reply) => void reply.hijack().raw.writeHead(200, sent.headers).end(sent.bytes))
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => server.close().closeAllConnections())
  const url = `http://127.0.0.1:${server.address().port}`
  const clients = {
    fetch: () => readResponse(fetch(url)),
    "a handler's Response": () => readResponse(new Response(sent.bytes, { headers: sent.headers })),
    supertest: () => supertest(url).get('/'),
    axios: () => axios.get(url, { proxy: false }),
    got: () => got(url),
    'got, not unpacking': () => got(url, { decompress: false }),
    inject: () => app.inject('/'),
    'node-mocks-http'() {
      const response = mocks.createResponse()
      response.set(sent.headers).end(sent.bytes)
      return response
    },
  }
  return Object.fromEntries(
    Object.entries(clients).map(([name, get]) => [
      name,
      (headers, bytes) => {
        sent = { headers, bytes }
        return get()
      },
    ]),
  )
}

test('a search of a response finds what the server sent, and nothing else', async () => {
  const clients = await clientsOfOwnServer()
  const sending = fc
    .record({
      client: fc.constantFrom(...Object.keys(clients)),
      type: fc.constantFrom('application/json', 'text/html', 'text/plain', 'application/octet-stream', 'image/png', ''),
      packer: fc.constantFrom(...Object.keys(PACKERS)),
      key: fc.constantFrom('password', 'name'),
      text: fc.constantFrom('hunter2', 'Ada'),
      wrap: fc.constantFrom('%', '[%]', '{"user":%}'),
    })
    // These clients themselves throw for this.
    .filter(({ client, packer }) => packer !== 'raw deflate' || !['supertest', 'got'].includes(client))
  await fc.assert(
    fc.property(sending, async ({ client, type, packer, key, text, wrap }) => {
      const [encoding, pack] = PACKERS[packer]
      const body = wrap.replace('%', JSON.stringify({ [key]: text }))
      const headers = { 'content-encoding': encoding, ...(type && { 'content-type': type }) }
      const response = await clients[client](headers, pack(body))
      const bodyKey = ['data', 'body'].find((each) => each in response)
      const placings = [(pattern) => pattern, ...(bodyKey ? [(pattern) => ({ [bodyKey]: pattern })] : [])]
      const passes = (value, pattern) => outcome(value, pattern) === 'passes'
      const read = await readResponse(response)
      for (const [pattern, isThere] of [
        [NO_TEXT[0], text === 'hunter2'],
        [NO_KEY, key === 'password'],
      ]) {
        const results = [passes(read, pattern), ...placings.map((placed) => passes(response, placed(pattern)))]
        expect(results).toEqual(results.map(() => !isThere))
      }
      if (bodyKey && wrap === '%' && key === 'password')
        expect(passes(response, { [bodyKey]: { password: P.absent } })).toBe(false)
    }),
    // Each case is a request.
    { numRuns: numRuns > 1000 ? numRuns : numRuns / 2 },
  )
})
