import { expect, test } from 'vitest'
import { messages, paths } from '../../test/helpers.js'
import { match, matches, P } from '../index.js'

function* count() {
  yield* [1, 2, 3]
}

test('a generator is read once, however many patterns look at it', () => {
  expect(messages(count(), P.iterable([1, 2, 4]))).toEqual(['$[2]: expected 4, received 3'])
  expect(matches(count(), P.or(P.iterable([]), P.and(P.iterable([1, P.rest]), P.iterable([P.rest, 3]))))).toBe(true)
  const verdict = match(count())
    .case(P.iterable([1]), () => 'one')
    .case(P.iterable([1, 2, 3]), () => 'three')
    .orThrow()
  expect(verdict).toBe('three')
})

test('a function that uses its value up is explained by what it first returned', () => {
  expect(messages(count(), P.via(Array.from, [1, 2, 4], 'items'))).toEqual(['$[2]: expected 4, received 3; via items'])
})

test('paths run on through views', () => {
  expect(paths({ body: '{"a":[1]}' }, { body: P.json({ a: [2] }) })).toEqual(['$.body.a[0]'])
  expect(paths({ at: 'v1' }, { at: P.regex(/v(?<major>\d)/, { major: '2' }) })).toEqual(['$.at.major'])
})
