import * as fc from 'fast-check'
import { ModuleMocker } from 'jest-mock'
import { describe, expect, test, vi } from 'vitest'
import { thrownBy } from '../../test/helpers.js'
import { runs } from '../../test/runs.js'
import { matches, P, PatternError } from '../index.js'
import {
  toHaveBeenLastCalledWithPattern as last,
  toHaveBeenNthCalledWithPattern as nth,
  toHaveBeenCalledWithPattern as some,
} from '../matchers.js'

function calledWith(calls, mock = vi.fn()) {
  for (const args of calls) mock(...args)
  return mock
}

const jest = new ModuleMocker(globalThis)
const firstOf = (result) => result.mismatches[0]

test('each verdict is that of the array pattern on the calls that the matcher looks at', async () => {
  const argument = fc.constantFrom(1, 'a', undefined, { id: 1 })
  const pattern = fc.constantFrom(1, String, undefined, { id: Number }, P.rest, P.optional(1))
  const calls = fc.array(fc.array(argument, { maxLength: 2 }), { maxLength: 3 })
  await fc.assert(
    fc.property(calls, fc.array(pattern, { maxLength: 2 }), (made, patterns) => {
      const mock = calledWith(made, jest.fn())
      const verdicts = made.map((args) => matches(args, patterns))
      const results = [some(mock, ...patterns), last(mock, ...patterns), nth(mock, 2, ...patterns)]
      expect(results.map(({ pass }) => pass)).toEqual([verdicts.includes(true), !!verdicts.at(-1), !!verdicts[1]])
      for (const { pass, mismatches, message } of results)
        expect(message().startsWith(pass ? '$[' : mismatches[0].message)).toBe(true)
    }),
    runs(200),
  )
})

describe('the nearest call', () => {
  test.each([
    [
      'has the same literals',
      [
        ['load', { id: 1 }],
        ['save', { id: 'x' }],
      ],
      ['save', { id: Number }],
      '$[1][1].id',
    ],
    [
      'has them before P.rest too',
      [[{ op: 'load', id: 1 }], [{ op: 'save', id: 'x' }, 0]],
      [{ op: 'save', id: Number }, P.rest],
      '$[1][0].id',
    ],
    ['has the argument', [[], ['text'], [{ a: 1, b: 1 }]], [{ a: String, b: String }], '$[2][0].a'],
    ['has the key', [[{ name: 'x' }], [{ id: 'x' }]], [{ id: Number }], '$[1][0].id'],
  ])('%s', (_, calls, patterns, path) => {
    expect(firstOf(some(calledWith(calls), ...patterns)).path).toBe(path)
  })
})

test('the path is in mock.calls, and the pattern path counts the patterns only', () => {
  expect(firstOf(nth(calledWith([[], ['a', { id: 1 }]]), 2, 'a', { id: 2 }))).toMatchObject({
    path: '$[1][1].id',
    patternPath: '$[1].id',
  })
})

test('each call has its own captures', () => {
  const same = [P.capture('id'), P.ref('id')]
  expect(
    some(
      calledWith([
        [1, 2],
        [3, 3],
      ]),
      ...same,
    ).pass,
  ).toBe(true)
  expect(firstOf(some(calledWith([[0], [1, 2], [2, 1]]), ...same)).message).toBe(
    '$[1][1]: expected 1 (captured as "id" at $[1][0]), received 2; in argument 2 of call 2, the nearest of 3 calls',
  )
})

test('a call that cannot be judged fails, but does not hide one that matches', () => {
  const pending = [Promise.resolve({ role: 'admin' })]
  expect(some(calledWith([pending]), { role: 'admin' }).pass).toBe(false)
  expect(some(calledWith([pending, [{ role: 'admin' }]]), { role: 'admin' }).pass).toBe(true)
})

test('a call that was not made', () => {
  expect(firstOf(nth(calledWith([[1]]), 2, 1)).message).toBe(
    '$: expected call 2 with the arguments [1], received [[1]]; the mock has only 1 call',
  )
})

test('surplus arguments get no advice to write P.each', () => {
  expect(some(calledWith([[1, 2]]), Number).message()).not.toContain('P.each')
})

test.each([
  [
    'a plain function',
    () => some.call({ isNot: true }, function save() {}),
    "toHaveBeenCalledWithPattern needs a mock or a spy, not [Function save]. Pass the function that the runner's fn() or spyOn() made, without calling it.",
  ],
  ['a look-alike', () => last.call({ isNot: true }, { mock: { calls: [] } }), 'needs a mock or a spy'],
  ['a pattern in place of the number', () => nth.call({ isNot: true }, vi.fn(), { id: 1 }), 'not { id: 1 }'],
  [
    'a promise that was not awaited',
    () => some.call({ isNot: true }, calledWith([[], [Promise.resolve()]]), { role: 'admin' }),
    'Cannot match $[1][0]',
  ],
  ['a fraction', () => nth.call({ isNot: true }, vi.fn(), 1.5), 'not 1.5'],
  ['a bad pattern, with no calls', () => some.call({ isNot: true }, vi.fn(), 1, P.or()), 'Bad pattern at $[1]'],
  [
    'a callback that throws',
    () =>
      some.call(
        { isNot: true },
        calledWith([[{}], [null]]),
        P.when((user) => user.id),
      ),
    'Cannot match $[1][0] (pattern at $[0])',
  ],
])('%s is refused, under .not too', (_, action, text) => {
  const error = thrownBy(action)
  expect(error).toBeInstanceOf(PatternError)
  expect(error.message).toContain(text)
})
