import { expect, test } from 'vitest'
import { negatedReport, report } from '../../../test/helpers.js'
import { serve } from '../../../test/http.js'
import { P, readResponse } from '../../index.js'

const clients = serve()
const { fetch, supertest, axios, inject, Playwright } = clients

const wrongStatus = (key, heading) => `$.${key}: expected 201, received 422

- Pattern
+ Received

  {
-   ${key}: 201,
+   ${key}: 422,  // $.${key}
  }

${heading} /refused answered 422:
  { errors: [{ field: "email", message: "is already taken" }] }`

test('a wrong status comes with the body, from every client', async () => {
  expect(report(await supertest('/refused'), { status: 201 })).toBe(wrongStatus('status', 'GET'))
  expect(report(await axios('/refused'), { status: 201 })).toBe(wrongStatus('status', 'GET'))
  expect(report(await inject('/refused'), { statusCode: 201 })).toBe(wrongStatus('statusCode', 'GET'))
  for (const [name, get] of Object.entries(clients)) {
    const heading = name === 'fetch' || name === 'Playwright' ? 'The request to' : 'GET'
    const expected = wrongStatus('status', heading)
    // A mock of a response answers no request.
    expect(report(await readResponse(get('/refused')), { status: 201 })).toBe(
      name === 'node-mocks-http' ? expected.replace('GET /refused', 'The server') : expected,
    )
  }
})

test('a body that cannot be read at once names readResponse, and is left unread', async () => {
  const response = await fetch('/refused')
  expect(report(response, { status: 201 })).toMatchInlineSnapshot(`
    $.status: expected 201, received 422

    - Pattern
    + Received

      {
    -   status: 201,
    +   status: 422,  // $.status
      }

    The request to /refused answered 422:
      Its body is not read yet. To match it and see it here, write expect(await readResponse(response)).
  `)
  expect([response.bodyUsed, response.body.locked]).toEqual([false, false])
  expect(
    report(
      await Playwright('/refused'),
      P.via((reply) => reply.status(), 201, 'status'),
    ),
  ).toMatchInlineSnapshot(`
    $: expected 201, received 422; via status

    - Pattern
    + Received

      P.via((reply) => reply.status(), 
    -   201,
    +   422,
      "status")

    The request to /refused answered 422:
      Its body is not read yet. To match it and see it here, write expect(await readResponse(response)).
  `)
})

test('a redirect gives its target, or says that it was followed', async () => {
  expect(report(await supertest('/private'), { status: 200 })).toMatchInlineSnapshot(`
    $.status: expected 200, received 302

    - Pattern
    + Received

      {
    -   status: 200,
    +   status: 302,  // $.status
      }

    GET /private answered 302, a redirect to /text?token=[secret], with no body.
  `)
  const followed = await readResponse(fetch('/private', { redirect: 'follow' }))
  expect(report(followed, { body: { id: 7 } })).toMatchInlineSnapshot(`
    $.body: expected an object, received "héllo"

    - Pattern
    + Received

      {
    -   body: { id: 7 },
    +   body: "héllo",  // $.body
      }

    The request to /text?token=[secret] answered 200, after a redirect.
  `)
})

test('HTML is shown as its text, and bytes by their size', async () => {
  expect(report(await supertest('/crash'), { status: 200 })).toMatchInlineSnapshot(`
    $.status: expected 200, received 500

    - Pattern
    + Received

      {
    -   status: 200,
    +   status: 500,  // $.status
      }

    GET /crash answered 500:
      "TypeError: no <id>"
      "at find (db.js:3:9)"
  `)
  expect(report(await inject('/bytes'), { statusCode: 404 })).toMatchInlineSnapshot(`
    $.statusCode: expected 404, received 200

    - Pattern
    + Received

      {
    -   statusCode: 404,
    +   statusCode: 200,  // $.statusCode
      }

    GET /bytes answered 200:
      (2 bytes of application/octet-stream)
  `)
})

test('a long body is cut, and its errors are still shown', async () => {
  expect(report(await axios('/long'), { status: 200 })).toMatchInlineSnapshot(`
    $.status: expected 200, received 500

    - Pattern
    + Received

      {
    -   status: 200,
    +   status: 500,  // $.status
      }

    GET /long answered 500:
      {
        data: [
          0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29, 30,
          31, 32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46, 47, 48, 49, 50, 51, 52, 53, 54, 55, 56, 57, 58,
          59, 60, 61, 62, 63, 64, 65, 66, 67, 68, 69, 70, 71, 72, 73, 74, 75, 76, 77, 78, 79, 80, 81, 82, 83, 84, 85, 86,
          87, 88, 89, 90, 91, 92, 93, 94, 95, 96, 97, 98, 99, 100, 101, 102, 103, 104, 105, 106, 107, 108, 109, 110, 111,
          112, 113, 114, 115, 116, 117, 118, 119, 120, 121, 122, 123, 124, 125, 126, 127, 128, 129, 130, 131, 132, 133, 134,
          135, 136, 137, 138, 139, 140, 141, 142, 143, 144, 145, 146, 147, 148, 149, 150, 151, 152, 153, 154, 155, 156, 157,
          158, 159, 160, 161, 162, 163, 164, 165, 166, 167, 168, 169, 170, 171, 172, 173, 174, 175, 176, 177, 178, 179, 180,
          181, 182, 183, 184, 185, 186, 187, 188, 189, 190, 191, 192, 193, 194, 195, 196, 197, 198, 199, 200, 201, 202, 203,
          204, 205, 206, 207, 208, 209, 210, 211, 212, 213, 214, 215, 216, 217, 218, 219, 220, 221, 222, 223, 224, 225, 226,
          227, 228, 229, 230, 231, 232, 233, 234, 235, 236, 237, 238, 239, 240, 241, 242, 243, 244, 245, 246, 247, 248, 249,
          250, 251, 252, 253, 254, 255, 256, 257, 258, 259, 260, 261, 262, 263, 264, 265, 266, 267, 268, 269, 270, 271, 272,
          273, 274, 275,
          …
        ],
        …
      }

    Received at $.data.errors:
      ["late"]
    Some of the value is left out. Run with PATMA_REPORT=full to see all of it.
  `)
})

test('a record that fails beyond the start of a long body is shown too', async () => {
  const orders = Array.from({ length: 25 }, (_, id) => ({
    id,
    total: id === 17 ? '12.50' : 1250,
    note: 'Ring twice, then leave it with a neighbour',
  }))
  expect(
    report(await readResponse(Response.json({ orders })), { body: { orders: P.each({ total: Number }) } }),
  ).toMatchInlineSnapshot(`
    $.body.orders[17].total: expected Number, received "12.50"

    - Pattern
    + Received

      { body: { orders: P.each({  // 1 of 25 items fails
    -   total: Number,
    +   total: "12.50",           // $.body.orders[17].total, in { id: 17, … }
        // This is a number in a string.
      }) } }

    The server answered 200:
      {
        orders: [
          { id: 0, total: 1250, note: "Ring twice, then leave it with a neighbour" },
          { id: 1, total: 1250, note: "Ring twice, then leave it with a neighbour" },
          { id: 2, total: 1250, note: "Ring twice, then leave it with a neighbour" },
          { id: 3, total: 1250, note: "Ring twice, then leave it with a neighbour" },
          { id: 4, total: 1250, note: "Ring twice, then leave it with a neighbour" },
          { id: 5, total: 1250, note: "Ring twice, then leave it with a neighbour" }, …,
        ],
      }

    Received at $.body.orders[17]:
      { id: 17, total: "12.50", note: "Ring twice, then leave it with a neighbour" }
    Some of the value is left out. Run with PATMA_REPORT=full to see all of it.
  `)
})

test("an error body is shown once, in place of the invoice's keys", async () => {
  const invoice = { id: Number, number: String, total: Number, due: P.isoDate, paid: false }
  expect(report(await supertest('/refused'), { status: 200, body: invoice })).toMatchInlineSnapshot(`
    $.status: expected 200, received 422 (and 5 more)

    - Pattern
    + Received

      {
    -   status: 200,
    +   status: 422,  // $.status
        body: {
    -     id: Number, number: String, total: Number, due: P.isoDate, paid: false,
    +     // $.body lacks these 5 keys
        },
      }

    GET /refused answered 422:
      { errors: [{ field: "email", message: "is already taken" }] }
  `)
})

test('secrets in the body and in the request stay out of the report', async () => {
  expect(report(await supertest('/user'), { body: { id: 8 } })).toMatchInlineSnapshot(`
    $.body.id: expected 8, received 7

    - Pattern
    + Received

      { body: {
    -   id: 8,
    +   id: 7,  // $.body.id
      } }

    GET /user answered 200:
      { id: 7, password: [secret] }
  `)
  expect(negatedReport(await supertest('/user'), { status: 200 })).toMatchInlineSnapshot(`
    $: expected anything but { status: 200 }, received Response { status: 200, body: { id: 7, password: [secret] }, … }

    - Pattern
    + Received

    - not { status: 200 }
    + Response { … }  // shown below

    GET /user answered 200:
      { id: 7, password: [secret] }
  `)
})

test("axios's error comes with its response", async () => {
  const error = await axios('/refused', { validateStatus: (status) => status < 400 }).catch((thrown) => thrown)
  expect(report(error, { response: { status: 404 } })).toMatchInlineSnapshot(`
    $.response.status: expected 404, received 422

    - Pattern
    + Received

      { response: {
    -   status: 404,
    +   status: 422,  // $.response.status
      } }

    GET /refused answered 422:
      { errors: [{ field: "email", message: "is already taken" }] }

    Received:
      AxiosError: "Request failed with status code 422"
        isAxiosError: true, code: "ERR_BAD_REQUEST", status: 422,
        thrown in src/report/context/response.test.ts
  `)
})
