import { expect, test } from 'vitest'
import { thrownBy } from '../../test/helpers.js'
import { match, P, PatternError, PatternMismatchError } from '../index.js'

const shapes = (value) =>
  match(value)
    .case({ type: 'dot' }, () => 0)
    .case({ type: 'box', w: P.capture('w', Number) }, ({ w }, box) => w * box.h)
    .case({ type: 'box', h: 2 }, () => 'later')

test('the first case that matches wins', () => {
  expect(shapes({ type: 'box', w: 3, h: 2 }).orThrow()).toBe(6)
  expect(shapes({ type: 'dot' }).otherwise(() => 'other')).toBe(0)
  expect(shapes(5).otherwise((value) => value)).toBe(5)
})

test('orThrow reports the closest case', () => {
  const error = thrownBy(() => shapes({ type: 'box', w: '3', h: 1 }).orThrow())
  expect(error).toBeInstanceOf(PatternMismatchError)
  expect(error.message).toMatchInlineSnapshot(`
    $.w: expected Number, received "3"

    - Pattern
    + Received

      {
        type: "box",
    -   w: P.capture("w", Number),
    +   w: "3",  // $.w
        // This is a number in a string.
      }

    No case matches. This is the closest: case 2 of 3.
  `)
})

test('exhaustive ends the cases as orThrow does, for a value that its type did not foresee', () => {
  expect(shapes({ type: 'box', w: 3, h: 2 }).exhaustive()).toBe(6)
  const cases = shapes({ type: 'box', w: Number.NaN, h: 1 })
  const error = thrownBy(() => cases.exhaustive())
  expect(error).toBeInstanceOf(PatternMismatchError)
  expect(error.message).toBe(thrownBy(() => cases.orThrow()).message)
  expect(error.stack.split('\n    at ')[1]).toContain('match.test.ts')
})

test('a bad case is refused even if an earlier one matches', () => {
  expect(() => shapes({ type: 'dot' }).case(P.or(), () => 1)).toThrow(PatternError)
  expect(thrownBy(() => match(1).case(1)).message).toBe(
    'match needs a function as a handler, not undefined. Write .case(pattern, (captures, value) => …).',
  )
  expect(thrownBy(() => match(1).orThrow()).message).toBe(
    'match has no cases. Write match(value).case(pattern, handler).orThrow().',
  )
})

test("a handler's own error is not wrapped", () => {
  const error = new Error('mine')
  const cases = match(1).case(1, () => {
    throw error
  })
  expect(thrownBy(() => cases.orThrow())).toBe(error)
})
