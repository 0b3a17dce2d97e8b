import { expect, test } from 'vitest'
import { list, thrownBy } from '../../test/helpers.js'
import { assertPattern, check, P, PatternError, PatternMismatchError } from '../index.js'

test('a mismatch shows only its public fields', () => {
  const [mismatch] = check({ ids: ['7'] }, { ids: P.each(Number) }).mismatches
  expect(Reflect.ownKeys({ ...mismatch })).toEqual(['kind', 'path', 'patternPath', 'expected', 'received', 'message'])
  expect(mismatch).toStrictEqual(JSON.parse(JSON.stringify(mismatch)))
})

test('a pass has its captures', () => {
  expect(check({ id: 7 }, { id: P.capture('id') })).toEqual({ ok: true, captures: { id: 7 } })
  expect(assertPattern(1, Number)).toEqual({})
})

test('a mismatch is plain strings', () => {
  const { mismatches, omitted } = check(
    { users: [{ id: 1 }, { id: 2n }], 'a b': 1 },
    P.exact({ users: P.each({ id: Number }), next: P.url }),
  )
  expect(omitted).toBe(0)
  expect(mismatches).toEqual([
    {
      kind: 'type',
      path: '$.users[1].id',
      patternPath: '$.users.each().id',
      expected: 'Number',
      received: '2n',
      message: '$.users[1].id: expected Number, received 2n',
    },
    {
      kind: 'missing-key',
      path: '$.next',
      patternPath: '$.next',
      expected: 'P.url',
      received: 'no such key',
      message: '$.next: missing key, expected P.url',
    },
    {
      kind: 'unexpected-key',
      path: '$["a b"]',
      patternPath: '$',
      expected: 'no such key',
      received: '1',
      message: '$["a b"]: unexpected key, received 1',
    },
  ])
})

test('the first 100 mismatches are kept, and the rest counted', () => {
  const { mismatches, omitted } = check(
    list(5000, (id) => ({ id, on: id % 2 })),
    P.each({ id: String, on: 1 }),
  )
  expect(mismatches.map(({ path }) => path).slice(-2)).toEqual(['$[65].id', '$[66].id'])
  expect([mismatches.length, omitted]).toEqual([100, 7400])
})

test('assertPattern throws the report, with the mismatches', () => {
  const error = thrownBy(() => assertPattern({ a: 1 }, { a: 2 }))
  const result = check({ a: 1 }, { a: 2 })
  expect([error instanceof PatternMismatchError, error instanceof PatternError, error.name]).toEqual([
    true,
    false,
    'PatternMismatchError',
  ])
  expect([error.message, error.mismatches]).toEqual([result.report(), result.mismatches])
  expect(error.stack.split('\n').find((line) => line.startsWith('    at '))).toContain('check.test.ts')
})
