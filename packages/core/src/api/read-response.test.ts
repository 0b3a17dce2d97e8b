import { once } from 'node:events'
import { createServer, type ServerResponse } from 'node:http'
import { gzipSync } from 'node:zlib'
import ky from 'ky'
import mocks from 'node-mocks-http'
import { ofetch } from 'ofetch'
import { describe, expect, onTestFinished, test } from 'vitest'
import { refusal, report, verdicts } from '../../test/helpers.js'
import { serve } from '../../test/http.js'
import { assertPattern, P, PatternError, readResponse } from '../index.js'

const clients = serve()
const USED_UP = 'Match what the earlier read gave, or read the response only with readResponse.'
const user = { id: 7, password: 'hunter2' }

describe.each(Object.entries(clients))('%s', (name, get) => {
  test('gives exactly the status, the headers in any case, and the parsed body', async () => {
    const reply = await readResponse(get('/user'))
    expect(Reflect.ownKeys(reply)).toEqual(['status', 'headers', 'body'])
    expect([reply.status, reply.body]).toEqual([200, { id: 7, password: 'hunter2' }])
    assertPattern(reply, { headers: { 'X-DEBUG': '1', 'x-debug': '1', 'set-cookie': 'a=1, b=2', location: P.absent } })
  })

  test('reads a body as its type says', async () => {
    const bodyAt = async (path, options) => (await readResponse(get(path, options))).body
    expect(await bodyAt('/refused')).toEqual({ errors: [{ field: 'email', message: 'is already taken' }] })
    expect(await bodyAt('/text')).toBe('héllo')
    expect(await bodyAt('/empty')).toBeUndefined()
    expect(await bodyAt('/private')).toBeUndefined()
    expect([...(await bodyAt('/bytes', name === 'axios' && { responseType: 'arraybuffer' }))]).toEqual([0, 255])
    // supertest itself rejects broken JSON.
    if (name !== 'supertest') expect(await bodyAt('/broken')).toBe('{"id":')
  })

  test('unpacks a compressed body, and refuses one that it cannot', async () => {
    expect((await readResponse(get('/user.gz'))).body).toEqual(user)
    // supertest would throw by itself, as it parses the bytes as JSON.
    if (name === 'supertest') return
    await expect(readResponse(get('/user.Z', { decompress: false }))).rejects.toEqual(
      new PatternError(
        'readResponse has no body to read: this is an HTTP response, whose body has the encoding compress and cannot be unpacked. Send the request with Accept-Encoding: identity.',
      ),
    )
  })

  test('can be read again, and so can its result', async () => {
    const response = await get('/user')
    const first = await readResponse(response)
    expect([(await readResponse(response)).body, (await readResponse(first)).body]).toEqual([first.body, first.body])
  })
})

test('a body that a client gives as a stream is read once', async () => {
  for (const response of [
    await clients.axios('/user', { responseType: 'stream' }),
    await clients.inject('/user', { payloadAsStream: true }),
  ]) {
    expect((await readResponse(response)).body).toEqual({ id: 7, password: 'hunter2' })
    await expect(readResponse(response)).rejects.toEqual(
      new PatternError(`readResponse has no body to read: this is an HTTP response, whose body is used up. ${USED_UP}`),
    )
  }
})

test('a charset is obeyed', async () => {
  const headers = { 'content-type': 'text/plain; charset=iso-8859-1' }
  expect((await readResponse(new Response(Uint8Array.of(0xe9), { headers }))).body).toBe('é')
})

test('a body that was used up, or disposed of, is refused', async () => {
  const [used, disposed] = [await clients.fetch('/user'), await clients.Playwright('/user')]
  await Promise.all([used.text(), disposed.dispose()])
  for (const response of [used, disposed]) await expect(readResponse(response)).rejects.toBeInstanceOf(PatternError)
})

test('anything else is refused', async () => {
  await expect(readResponse({ status: 200, body: {} })).rejects.toEqual(
    new PatternError(
      'readResponse needs an HTTP response, not { status: 200, body: {} }. Pass the response of a client that patma knows, such as fetch, supertest or axios, or a plain { statusCode, body }.',
    ),
  )
})

test.each([
  ['supertest', "Add .responseType('blob') to the request.", () => clients.supertest('/zip').responseType('blob')],
  ['axios', "Pass responseType: 'arraybuffer' to axios.", () => clients.axios('/zip', { responseType: 'arraybuffer' })],
])(
  'a zip file that %s read as text is given as bytes, or refused with a cure that works',
  async (name, cure, cured) => {
    expect([...(await readResponse(clients[name]('/empty.zip'))).body]).toEqual([0x50, 0x4b, 5, 6, 0, 0])
    await expect(readResponse(clients[name]('/zip'))).rejects.toEqual(
      new PatternError(
        `readResponse cannot give the bytes of this body, since the client read them as text and lost some. ${cure}`,
      ),
    )
    expect([...(await readResponse(cured())).body]).toEqual([0x50, 0x4b, 3, 4, 0, 255])
  },
)

test('a connection that is cut in the body is said to be', async () => {
  let serving: ServerResponse
  const server = createServer((_, response) => {
    serving = response
    response.writeHead(200, { 'content-length': 100 }).write('ab')
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => server.close())
  const response = await fetch(`http://127.0.0.1:${server.address().port}`)
  serving.destroy()
  await expect(readResponse(response)).rejects.toThrow(
    'readResponse cannot read the body to its end (TypeError: terminated). The connection was cut, or the client was closed, before all of it was read.',
  )
})

test("the body that ofetch has read is still there, and one of ky's gets a cure that works", async () => {
  const { url } = await clients.fetch('/user')
  const fetched = await ofetch.raw(url)
  expect((await readResponse(fetched)).body).toEqual(user)
  expect(report(fetched, { status: 201 })).toMatchInlineSnapshot(`
    $.status: expected 201, received 200

    - Pattern
    + Received

      {
    -   status: 201,
    +   status: 200,  // $.status
      }

    The request to /user answered 200:
      { id: 7, password: [secret] }
  `)
  const used = await ky(url)
  const body = await used.json()
  expect(report(used, { status: 201 })).toMatchInlineSnapshot(`
    $.status: expected 201, received 200

    - Pattern
    + Received

      {
    -   status: 201,
    +   status: 200,  // $.status
      }

    The request to /user answered 200:
      Its body is used up. Match what the earlier read gave, or read the response only with readResponse.
  `)
  expect(refusal(used, { body: { password: P.absent } })).toBe(
    `Cannot match $.body.password: this is a stream, so what it holds cannot be seen. ${USED_UP}`,
  )
  expect([body, (await readResponse(ky(url))).body]).toEqual([user, user])
})

test("the responses of got and node-mocks-http are reported without the clients' machinery", async () => {
  expect(report(await clients.got('/refused'), { status: 200 })).toMatchInlineSnapshot(`
    $.status: missing key, expected 200; this HTTP client calls that statusCode

    - Pattern
    + Received

      {
    -   status: 200,
    +   // $.status is missing
        // Write { statusCode: … }.
      }

    GET /refused answered 422:
      { errors: [{ field: "email", message: "is already taken" }] }
  `)
  expect(report(clients['node-mocks-http']('/refused'), { statusCode: 200 })).toMatchInlineSnapshot(`
    $.statusCode: expected 200, received 422

    - Pattern
    + Received

      {
    -   statusCode: 200,
    +   statusCode: 422,  // $.statusCode
      }

    The server answered 422:
      { errors: [{ field: "email", message: "is already taken" }] }
  `)
})

test('node-mocks-http gives what was sent in any way', async () => {
  const sent = (send) => {
    const response = mocks.createResponse()
    send(response)
    return response
  }
  const responses = [
    sent((response) => response.json(user)),
    sent((response) => response.send(user)),
    sent((response) => response.render('page', user)),
    sent((response) => response.cookie('sid', 'hunter2')),
    sent((response) => response.cookie('user', { password: 'hunter2' })),
    sent((response) => Object.assign(response, { locals: { user } }).render('page')),
    sent((response) => Object.assign(response, { user })),
    sent((response) => response.redirect('/login?password=hunter2')),
  ]
  verdicts(P.not(P.anywhere(/hunter2/)), {
    accepts: [sent((response) => response.json({ id: 7 }))],
    rejects: responses,
  })
  expect((await readResponse(responses[1])).body).toEqual(user)
  expect((await readResponse(responses[4])).headers.get('set-cookie')).toBe('user=j:{"password":"hunter2"}')
  expect((await readResponse(responses[5])).body).toEqual({ user })
  // A test of a middleware is about the fields that it sets on the response.
  verdicts({ user: P.absent }, { accepts: [responses[0]], rejects: [responses[6]] })
  expect(refusal(responses[0], { password: P.absent })).toBe(
    'Cannot match $.password: this is an HTTP response, not its body. Write expect(await readResponse(response)).toMatchPattern({ body: … }).',
  )
})

test("a handler's plain result is read, shown as context, and matched as plain data", async () => {
  const result = { statusCode: 400, body: '{"message":"id is required"}' }
  assertPattern(await readResponse(result), P.exact({ status: 400, headers: {}, body: { message: 'id is required' } }))
  const packed = {
    statusCode: 200,
    headers: { 'Content-Type': 'application/json', 'Content-Encoding': 'gzip' },
    cookies: ['a=1', 'b=2'],
    isBase64Encoded: true,
    body: gzipSync(JSON.stringify(user)).toString('base64'),
  }
  assertPattern(await readResponse(packed), { headers: { 'set-cookie': ['a=1', 'b=2'] }, body: user })
  expect((await readResponse({ statusCode: 204 })).body).toBeUndefined()
  verdicts({ message: P.absent, status: P.absent }, { accepts: [result] })
  expect(report(result, { statusCode: 200 })).toMatchInlineSnapshot(`
    $.statusCode: expected 200, received 400

    - Pattern
    + Received

      {
    -   statusCode: 200,
    +   statusCode: 400,  // $.statusCode
      }

    The server answered 400:
      { message: "id is required" }
  `)
})
