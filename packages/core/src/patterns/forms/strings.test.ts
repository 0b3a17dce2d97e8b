import { expect, test } from 'vitest'
import { messages, report } from '../../../test/helpers.js'
import { P } from '../../index.js'

const NO_OFFSET = 'no offset, such as Z or +01:00'
const ODD_OFFSET = 'it has an offset that is not written as Z or +01:00'

test.each([
  ['isoDateTime', '2024-05-01T10:00:00.123456', `it has ${NO_OFFSET}`],
  ['isoDateTime', '2024-05-01 10:00:00', `it has a space in place of the T and ${NO_OFFSET}`],
  ['isoDateTime', '2024-05-01T10:00Z', 'it has no seconds'],
  ['isoDateTime', '2024-05-01T10:00:00+0100', ODD_OFFSET],
  ['isoDateTime', '2024-05-01T10:00:00 UTC', ODD_OFFSET],
  ['isoDateTime', '2024-05-01T10:00:00+24:00', 'there is no such offset'],
  ['isoDateTime', '2024-05-01T24:00:00Z', 'there is no such time of day'],
  ['isoDateTime', '2024-05-01T10:00:60Z', 'a leap second can only end a month in UTC'],
  ['isoDateTime', '2024-04-31T10:00:00Z', 'its month has no such day'],
  ['isoDateTime', '2024-05-01', 'it has no time'],
  ['isoDateTime', 'Wed, 01 May 2024 10:00:00 GMT', 'it is not written as YYYY-MM-DDThh:mm:ss, with Z or an offset'],
  ['isoDate', '2023-02-29', 'its month has no such day'],
  ['isoDate', '2023-13-01', 'there is no such month'],
  ['isoDate', '2023-02-01T00:00:00.000Z', 'it has a time after the date'],
  ['isoDate', '2023-2-1', 'it is not written as YYYY-MM-DD'],
  ['email', 'root@localhost', 'its domain has no dot'],
  ['email', 'ada', 'it has no @'],
  ['email', 'a@b@example.com', 'it has more than one @'],
  ['email', '@example.com', 'it has nothing before the @'],
  ['email', 'ada@', 'it has nothing after the @'],
  ['email', 'Ada <ada@example.com>', 'it has white space'],
  ['email', 'ada.@example.com', 'the part before the @ has a stray dot, or a character that is not allowed'],
  ['email', 'ada@example..com', 'its domain is not a valid host name'],
  ['url', '/orders/7', 'it has no scheme, such as https://'],
  ['url', 'localhost:3000', 'it has no scheme, such as https://'],
  ['url', 'https://', 'it has nothing after the scheme'],
  ['url', 'https://example.com/a b', 'it has white space or a control character'],
  ['url', 'http://localhost:undefined/', 'its host or port is not valid'],
  ['uuid', '507f1f77bcf86cd799439011', 'it has 24 hex digits, not 32'],
  ['uuid', '3f2b8c1e9d4a4c6b8e2f1a7d5c9b0e34', 'its digits are not in groups of 8-4-4-4-12'],
  ['uuid', 'usr_3f2b8c1e', 'it has a character other than hex digits and hyphens'],
])('P.%s says why it refuses %s', (name, text, reason) => {
  expect(messages(text, P[name])).toEqual([`$: expected P.${name}, received "${text}"; ${reason}`])
})

test('an empty text, or another type, needs no reason', () => {
  expect(messages(['', 7], P.each(P.uuid))).toEqual([
    '$[0]: expected P.uuid, received ""',
    '$[1]: expected P.uuid, received 7',
  ])
})

test('a reason that holds for many values is given once', () => {
  expect(report(['a@host', 'b@host'], P.each(P.email))).toMatchInlineSnapshot(`
    $[0]: expected P.email, received "a@host"; its domain has no dot (and 1 more)

    - Pattern
    + Received

      P.each(      // 2 of 2 items fail
    -   P.email,
    +   "a@host",  // $[0]
        // its domain has no dot
    +   "b@host",  // $[1]
      )
  `)
})
