import { runInNewContext } from 'node:vm'
import { expect, test } from 'vitest'
import { captures, paths, verdicts } from '../../../test/helpers.js'
import { P } from '../../index.js'

class Point {
  static [P.matchArgs] = ['x', 'y']
  constructor(x, y, label = '') {
    Object.assign(this, { x, y, label })
  }
}

class Even {
  value
  static [P.matchArgs] = ['half']
  static [P.matcher](value) {
    return Number.isInteger(value / 2) ? { half: value / 2 } : null
  }
}

test('fields are matched by name, by position, or both', () => {
  verdicts(P.instance(Point, { x: 1 }), { accepts: [new Point(1, 2)], rejects: [new Point(2, 2), { x: 1 }] })
  verdicts(P.instance(Point, [1]), { accepts: [new Point(1, 2)], rejects: [new Point(2, 1)] })
  expect(paths(new Point(1, 2, 'a'), P.instance(Point, [1, 3], { label: 'b' }))).toEqual(['$.y', '$.label'])
})

test('under P.exact, positions count as named keys', () => {
  expect(paths(new Point(1, 2), P.exact(P.instance(Point, [1, 2])))).toEqual(['$.label'])
})

test("an error's positions are its message and cause, in any realm", () => {
  const pattern = P.instance(Error, ['outer', P.instance(RangeError, [/inner/])])
  verdicts(pattern, {
    accepts: [
      new TypeError('outer', { cause: new RangeError('inner') }),
      runInNewContext('new Error("outer", { cause: new RangeError("inner") })'),
    ],
    rejects: [new Error('outer'), new Error('outer', { cause: new Error('inner') })],
  })
})

test('P.matcher replaces instanceof, bare and in P.instance', () => {
  verdicts(Even, { accepts: [4], rejects: [3, new Even()] })
  expect(captures(8, P.instance(Even, [P.capture('half')]))).toEqual({ half: 4 })
})

test('built-in types have fields too', () => {
  verdicts(P.instance(Array, { length: 2 }), { accepts: [[1, 2]], rejects: [[1], 'ab'] })
  verdicts(P.instance(String, { length: 2 }), { accepts: ['ab'], rejects: [[1, 2]] })
})
