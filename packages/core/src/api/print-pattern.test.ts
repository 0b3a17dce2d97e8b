import { expect, test } from 'vitest'
import { P, printPattern } from '../index.js'

class Point {
  x = 1
}
const isEven = (n) => n % 2 === 0

test('it prints source, broken over lines as a formatter would', () => {
  const pattern = P.exact({
    id: P.named('Id', P.or(P.uuid, 1n, -0)),
    'a b': [/x/i, P.repeat(Date, { min: 1 }), P.rest],
    [Symbol.for('tag')]: new Map([['k', new Set([P.when(isEven, 'even')])]]),
    values: P.equal([
      new Date(0),
      new URL('file:///a'),
      new Uint8Array([1]),
      new TypeError('no', { cause: 1 }),
      new Point(),
    ]),
  })
  expect(printPattern(pattern)).toMatchInlineSnapshot(`
    P.exact({
      id: P.named("Id", P.or(P.uuid, 1n, -0)),
      "a b": [/x/i, P.repeat(Date, { min: 1 }), P.rest],
      values: P.equal([
        new Date("1970-01-01T00:00:00.000Z"),
        new URL("file:///a"),
        new Uint8Array([1]),
        new TypeError("no", { cause: 1 }),
        Object.assign(Object.create(Point.prototype), { x: 1 }),
      ]),
      [Symbol.for("tag")]: new Map([["k", new Set([P.when(isEven, "even")])]]),
    })
  `)
})
