import { describe, expect, test } from 'vitest'
import { serve } from '../../test/http.js'
import { assertPattern, P, PatternError, readResponse } from '../index.js'

const clients = serve()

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
    await expect(readResponse(response)).rejects.toThrow(
      new PatternError(
        'readResponse cannot read the body, which may be used up already (Error: its stream has been read). Call it before anything else reads the body, and keep its result.',
      ).message,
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
      "readResponse needs an HTTP response, not { status: 200, body: {} }. Pass what fetch, Playwright, supertest, axios or Fastify's inject returns.",
    ),
  )
})
