import { expect, test, vi } from 'vitest'
import { thrownBy } from '../../test/helpers.js'
import { P, PatternError } from '../index.js'
import { outcomeOf, replayOf, toThrowPattern } from './to-throw-pattern.js'

const throwing = (value) => () => {
  throw value
}

test('anything can be thrown, and returning it is not throwing it', () => {
  for (const value of [undefined, null, 0, 'text', { code: 1 }, new PatternError('inner')]) {
    expect(toThrowPattern(throwing(value), P.equal(value)).pass).toBe(true)
    expect(toThrowPattern(() => value, P.equal(value)).pass).toBe(false)
  }
})

test('a bad pattern is refused before the function is called', () => {
  const action = vi.fn()
  expect(() => toThrowPattern(action, P.or())).toThrow(PatternError)
  expect(() => toThrowPattern(action)).toThrow('toThrowPattern was given no pattern')
  expect(action).not.toHaveBeenCalled()
})

test.each([
  [undefined, Error, 'needs a function to call, not undefined. Write expect(() => …).toThrowPattern(…).'],
  [Promise.resolve(), Error, 'was given a promise. Put .rejects before the matcher, and await it.'],
  [
    async () => JSON.parse('{'),
    Error,
    'was given a function that returns a promise. Write await expect(fn()).rejects.toThrowPattern(…).',
  ],
  [class {}, RangeError, 'was given a class, which cannot be called. Write expect(() => new …).toThrowPattern(…).'],
  [function* () {}, Error, 'was given a generator, which a call does not run. Pass a function that reads its items.'],
])('what would pass .not by accident is refused (%#)', (received, pattern, text) => {
  const error = thrownBy(() => toThrowPattern.call({ isNot: true }, received, pattern))
  expect([error instanceof PatternError, error.message]).toEqual([true, `toThrowPattern ${text}`])
})

test('.not cannot pass on a thrown value that hides its content', () => {
  expect(() => toThrowPattern.call({ isNot: true }, throwing(Promise.resolve()), { code: 1 })).toThrow(PatternError)
})

test('text that is not in the message passes .not', () => {
  expect(toThrowPattern.call({ isNot: true }, throwing(new Error('late')), /early/).pass).toBe(false)
})

test.each([
  [throwing(1), {}, true],
  [() => 1, {}, false],
  [1, { promise: 'rejects' }, true],
])('a replay has the verdict of what it stands for (%#)', (received, context, pass) => {
  expect(toThrowPattern.call(context, replayOf(outcomeOf(received, context), context), 1).pass).toBe(pass)
})

test.each([
  [/late/, '/late/'],
  ['late', 'P.substring("late")'],
  [P.substring('late'), 'P.substring("late")'],
])('text that is in the message is refused under .not (%#)', (pattern, cure) => {
  const error = thrownBy(() => toThrowPattern.call({ isNot: true }, throwing(new Error('too late')), pattern))
  expect([error instanceof PatternError, error.message]).toEqual([
    true,
    `Cannot match $: this is an error, not its message. Write { message: ${cure} }.`,
  ])
})
