// A report runs no more of the value's own code than the match did, and than printing the value would.
import * as fc from 'fast-check'
import { expect, test, vi } from 'vitest'
import { check, matches, P } from '../src/index.js'
import { toHaveBeenNthCalledWithPattern } from '../src/matchers.js'
import { list, report } from './helpers.js'
import { runs } from './runs.js'

/** The names that a report is most interested in. */
const GETTERS = ['error', 'errors', 'reason', 'stderr', 'details', 'id', 'title', 'owner', 'response']

/** A subclass whose getters note that they ran. */
function watched(Base, ran) {
  class Watched extends Base {}
  for (const name of GETTERS) Object.defineProperty(Watched.prototype, name, { get: () => void ran.add(name) })
  return Watched
}

const BASES = [
  Object,
  class {
    equals() {
      return false
    }
    toString() {
      return 'the same for all'
    }
  },
]

const PATTERNS = [
  () => ({ ok: true }),
  () => ({ total: 3 }),
  () => ({ a: 1, b: 2, c: 3 }),
  () => P.exact({ ok: false }),
  () => null,
  () => P.not({ ok: false }),
  (Class) => Object.assign(new Class(), { ok: true, count: 3 }),
]

const PLACES = [
  (part) => part,
  (part) => ({ result: part }),
  (part) => [part, part],
  (part) => new Map([['key', part]]),
]

test('a report runs no getter of a class that the match did not', async () => {
  const choices = [BASES, PATTERNS, PLACES].map((each) => fc.constantFrom(...each))
  await fc.assert(
    fc.property(...choices, (Base, patternOf, placed) => {
      const ran = new Set()
      const Class = watched(Base, ran)
      const [value, pattern] = [Object.assign(new Class(), { ok: false, count: 3 }), patternOf(Class)].map(placed)
      expect(matches(value, pattern)).toBe(false)
      const byMatch = [...ran]
      check(value, pattern).report()
      expect([...ran]).toEqual(byMatch)
    }),
    runs(200),
  )
})

test("an error's response is read only if it is the error's own", () => {
  const response = vi.fn()
  class Refused extends Error {}
  Object.defineProperty(Refused.prototype, 'response', { get: response })
  expect(report(new Refused('no'), { message: 'yes' })).toContain('Refused')
  expect(response).not.toHaveBeenCalled()
})

/** How many properties are read from `size` rows that stand where the pattern does not go. */
function readsOf(size, messageOf) {
  let reads = 0
  const count = (action) => (target, key) => {
    reads++
    return action(target, key)
  }
  const traps = { get: count(Reflect.get), getOwnPropertyDescriptor: count(Reflect.getOwnPropertyDescriptor) }
  messageOf({ rows: list(size, (id) => new Proxy({ id, name: `row ${id}` }, traps)) })
  return reads
}

test.each([
  ['beside a wrong tag', (data) => report({ type: 'a', data }, { type: 'b' })],
  ['beside a missing key', (data) => report({ data }, { total: 1 })],
  ['in a value of another kind', (data) => report({ data }, { data: null })],
  ['in a surplus item', (data) => report([{ id: 1 }, { id: 2, data }], [{ id: 1 }])],
  [
    'in another call',
    (data) => {
      const mock = vi.fn()
      mock('a')
      mock(data)
      return toHaveBeenNthCalledWithPattern(mock, 1, 'b').message()
    },
  ],
])('a report reads no more of a long list %s than of a shorter one', (_, messageOf) => {
  expect(readsOf(20_000, messageOf)).toBe(readsOf(2000, messageOf))
})
