// Bodies that are compressed, binary, empty or not UTF-8, from every real client.
import zlib, { brotliCompressSync, deflateRawSync, deflateSync, gzipSync, inflateRawSync } from 'node:zlib'
import { ofetch } from 'ofetch'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { list, refusal, report, verdicts } from '../../../test/helpers.js'
import { serve } from '../../../test/http.js'
import { matches, P, PatternError, readResponse } from '../../index.js'

const NO_LEAK = P.not(P.anywhere(/hunter2/))
const MEGABYTE = 2 ** 20
const JSON_TYPE = 'application/json'
const users = { clean: { id: 7, name: 'Ada' }, leak: { id: 7, name: 'hunter2' } }

const packed = (bytes, encoding, type = JSON_TYPE) => [200, type, bytes, { 'content-encoding': encoding }]
const pdf = (text) => Buffer.concat([Buffer.from('%PDF-1.7\n%'), Buffer.of(0xe2, 0xe3, 0xcf, 0xd3), Buffer.from(text)])
/** A gzip file may be many in a row, so this takes no time to make. */
const padded = (megabytes, end) =>
  Buffer.concat([...Array(megabytes).fill(gzipSync(' '.repeat(MEGABYTE))), gzipSync(end)])

const routes = {
  '/empty': [200, JSON_TYPE, ''],
  '/none': [204],
  '/null': [200, JSON_TYPE, 'null'],
  '/ascii.pdf': [200, 'application/pdf; charset=ISO-8859-1', '%PDF-1.7'],
  '/query.sql': [200, 'application/sql; charset=utf-8', 'select "é"'],
  '/sheet.xls': [200, 'application/vnd.ms-excel; charset=ISO-8859-1', Buffer.of(0xd0, 0xcf, 0x11, 0xe0, 0, 0)],
  '/latin1.json': [200, 'application/json; charset=ISO-8859-1', Buffer.from('{"name":"Zoë"}', 'latin1')],
}
for (const [twin, user] of Object.entries(users)) {
  const [json, indented] = [JSON.stringify(user), JSON.stringify(user, null, 2)]
  Object.assign(routes, {
    [`/${twin}/deflate`]: packed(deflateSync(indented), 'deflate'),
    [`/${twin}/twice`]: packed(brotliCompressSync(gzipSync(json)), ['gzip', 'br'], 'text/plain'),
    [`/${twin}/large`]: packed(padded(2, json), 'gzip'),
    [`/${twin}/huge`]: packed(padded(65, json), 'gzip'),
    [`/${twin}/pdf`]: [200, 'application/pdf;charset=UTF-8', pdf(user.name)],
    [`/${twin}/aws`]: [200, 'application/x-amz-json-1.1', json],
    [`/${twin}/ascii`]: [200, 'text/plain; charset=ISO-8859-1', user.name],
    [`/${twin}/latin1`]: [200, 'text/plain; charset=ISO-8859-1', Buffer.from(`é ${user.name}`, 'latin1')],
    [`/${twin}/utf16`]: [200, 'text/plain; charset=utf-16le', Buffer.from(user.name, 'utf16le')],
    [`/${twin}/utf16-bom`]: [200, 'text/plain; charset=utf-16', Buffer.from(`\ufeffé ${user.name}`, 'utf16le')],
  })
}
const clients = serve(routes)
const bodyOf = async (response) => (await readResponse(response)).body
const twins = (get, path, options?) => Promise.all([get(`/clean/${path}`, options), get(`/leak/${path}`, options)])

/** Both on the result of `readResponse`, and on the response itself if its body can be read at once. */
async function expectLeakIsFound(name, [clean, leak]) {
  verdicts(NO_LEAK, { accepts: [await readResponse(clean)], rejects: [await readResponse(leak)] })
  if (name !== 'fetch' && name !== 'Playwright') verdicts(NO_LEAK, { accepts: [clean], rejects: [leak] })
}

describe.each(Object.entries(clients))('%s', (name, get) => {
  const readsAsText = name === 'supertest' || name === 'axios'

  test('indented JSON is inflated once', async () => {
    expect(await bodyOf(get('/leak/deflate'))).toEqual(users.leak)
    await expectLeakIsFound(name, await twins(get, 'deflate'))
  })

  test('each Content-Encoding line is undone', async () => {
    if (readsAsText) {
      for (const response of await twins(get, 'twice'))
        expect(refusal(response, NO_LEAK)).toBe(
          'Cannot match $: this is an HTTP response, whose body has the encoding gzip, br and cannot be unpacked. Send the request with Accept-Encoding: identity.',
        )
    } else {
      expect(await bodyOf(get('/leak/twice'))).toBe(JSON.stringify(users.leak))
      await expectLeakIsFound(name, await twins(get, 'twice'))
    }
  })

  test('a binary type is bytes, whatever its charset', async () => {
    const [clean, leak] = await twins(get, 'pdf', name === 'axios' ? { responseType: 'arraybuffer' } : {})
    expect([...(await bodyOf(leak))]).toEqual([...pdf('hunter2')])
    verdicts(NO_LEAK, { accepts: [await readResponse(clean)] })
    expect(refusal(await readResponse(leak), NO_LEAK)).toMatch(
      /^Cannot match \$\.body: these are bytes, not a string\./,
    )
  })

  test("AWS's JSON is parsed", async () => {
    expect(await bodyOf(get('/leak/aws'))).toEqual(users.leak)
    await expectLeakIsFound(name, await twins(get, 'aws'))
  })

  test('a text in another charset is right, if the client lost none of it', async () => {
    for (const path of ['ascii', 'utf16', ...(readsAsText ? [] : ['latin1', 'utf16-bom'])]) {
      expect(await bodyOf(get(`/leak/${path}`))).toBe(/latin1|bom/.test(path) ? 'é hunter2' : 'hunter2')
      await expectLeakIsFound(name, await twins(get, path))
    }
  })
})

test('a body that the client has inflated is left alone, though it is also a deflate stream', async () => {
  const headers = { 'content-type': JSON_TYPE, 'content-encoding': 'deflate' }
  const texts = list(40, (length) => JSON.stringify({ ['k'.repeat(length)]: 'hunter2' }, null, 2))
  expect(inflateRawSync(texts[2]).length).toBeLessThan(10)
  for (const text of texts)
    for (const sent of [text, deflateRawSync(text)])
      expect(await bodyOf(new Response(sent, { headers }))).toEqual(JSON.parse(text))
})

test('a type that patma does not know is text only if it reads as text in its charset', async () => {
  expect(await bodyOf(clients.fetch('/query.sql'))).toBe('select "é"')
  expect(await bodyOf(clients.fetch('/sheet.xls'))).toEqual(Uint8Array.of(0xd0, 0xcf, 0x11, 0xe0, 0, 0))
  expect(await bodyOf(clients.fetch('/ascii.pdf'))).toEqual(new TextEncoder().encode('%PDF-1.7'))
})

describe('a body that the client damaged by reading it as UTF-8', () => {
  const lost = (cure) =>
    new PatternError(
      `readResponse cannot give the bytes of this body, since the client read them as text and lost some. ${cure}`,
    )
  const FOR_AXIOS = "Pass responseType: 'arraybuffer' to axios."
  const viaFetch = (path, options) => clients.axios(path, { adapter: 'fetch', ...options })
  const viaOfetch = async (path, options) => ofetch.raw((await clients.fetch(path)).url, options)

  test.each([
    ['supertest', "Add .responseType('blob') to the request.", (path) => clients.supertest(path).responseType('blob')],
    ['axios', FOR_AXIOS, (path) => clients.axios(path, { responseType: 'arraybuffer' })],
    ["axios's fetch adapter", FOR_AXIOS, (path) => viaFetch(path, { responseType: 'arraybuffer' }), viaFetch],
    [
      'ofetch',
      "Pass responseType: 'arrayBuffer' to ofetch.",
      (path) => viaOfetch(path, { responseType: 'arrayBuffer' }),
      viaOfetch,
    ],
  ])('is refused for %s, with a cure that works', async (name, cure, cured, get = clients[name]) => {
    for (const path of ['/leak/latin1', '/leak/utf16-bom', '/latin1.json'])
      await expect(readResponse(get(path))).rejects.toEqual(lost(cure))
    for (const response of await twins(get, 'utf16-bom'))
      expect(refusal(response, NO_LEAK)).toBe(
        `Cannot match $: this is an HTTP response, whose client read the body as UTF-8 and lost some of it. ${cure}`,
      )
    expect(matches(await get('/leak/latin1'), P.anywhere(/hunter2/))).toBe(true)
    expect(await bodyOf(cured('/latin1.json'))).toEqual({ name: 'Zoë' })
    for (const path of ['latin1', 'utf16-bom']) await expectLeakIsFound(name, await twins(cured, path))
  })

  test('is refused if it is a PDF with a charset', async () => {
    await expect(readResponse(clients.axios('/leak/pdf'))).rejects.toEqual(lost(FOR_AXIOS))
  })

  test('is not assumed if the test told the client how to read it', async () => {
    const asLatin1 = (response, done) => {
      response.text = ''
      response.setEncoding('latin1').on('data', (chunk) => (response.text += chunk))
      response.on('end', done)
    }
    expect(await bodyOf(clients.supertest('/clean/latin1').buffer().parse(asLatin1))).toBe('é Ada')
    expect(await bodyOf(clients.axios('/clean/latin1', { responseEncoding: 'latin1' }))).toBe('é Ada')
  })
})

test('an empty body is undefined, and a body of null is null', async () => {
  expect(await bodyOf(clients.supertest('/clean/aws', { method: 'head' }))).toBeUndefined()
  expect(await bodyOf(clients.supertest('/null', { method: 'head' }))).toBeUndefined()
  for (const responseType of [undefined, 'json', 'text', 'stream', 'arraybuffer', 'blob']) {
    const bodyAt = (path) => bodyOf(clients.axios(path, { adapter: 'fetch', responseType }))
    expect([await bodyAt('/none'), await bodyAt('/empty'), await bodyAt('/null')]).toEqual([undefined, undefined, null])
  }
})

describe('a body that unpacks to more than 64 MB', () => {
  const TOO_LARGE =
    'this is an HTTP response, whose body unpacks to more than 64 MB. If it is meant to be that large, send the request with Accept-Encoding: identity.'

  test.each(['fetch', 'inject'])('is refused by readResponse, for %s', async (name) => {
    await expect(readResponse(clients[name]('/clean/huge'))).rejects.toEqual(
      new PatternError(`readResponse has no body to read: ${TOO_LARGE}`),
    )
    await expectLeakIsFound(name, await twins(clients[name], 'large'))
  })

  test('is refused by a leak check, wherever the response is', async () => {
    const response = await clients.inject('/leak/huge')
    const hidden = Object.defineProperty({}, 'response', { value: response })
    expect(refusal(response, NO_LEAK)).toBe(`Cannot match $: ${TOO_LARGE}`)
    expect(refusal(hidden, NO_LEAK)).toBe(`Cannot match $.response: ${TOO_LARGE}`)
    expect(refusal(response, { body: NO_LEAK })).toBe(`Cannot match $.body: ${TOO_LARGE}`)
    expect(refusal(response, { rawPayload: NO_LEAK })).toBe(`Cannot match $.rawPayload: ${TOO_LARGE}`)
  })

  test('is not unpacked to match its status, and not shown in the report', async () => {
    const response = await clients.inject('/leak/huge')
    const gunzip = vi.spyOn(zlib, 'gunzipSync')
    onTestFinished(() => gunzip.mockRestore())
    verdicts({ statusCode: 200 }, { accepts: [response] })
    expect(gunzip).not.toHaveBeenCalled()
    expect(report(response, { statusCode: 201 })).toBe(`$.statusCode: expected 201, received 200

- Pattern
+ Received

  {
-   statusCode: 201,
+   statusCode: 200,  // $.statusCode
  }

GET /leak/huge answered 200, with a compressed body that is too long to unpack here.
Some of the value is left out. Run with PATMA_REPORT=full to see all of it.`)
    expect(gunzip.mock.calls.filter(([, options]) => options.maxOutputLength > MEGABYTE)).toEqual([])
  })
})
