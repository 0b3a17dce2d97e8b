// Whatever is in the value, the report is short, harmless text.
import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { z } from 'zod'
import { list, negatedReport, nest, report } from '../../test/helpers.js'
import { runs } from '../../test/runs.js'
import { check, P } from '../index.js'

function expectSafe(text) {
  const lines = text.split('\n')
  const isUnsafe = (line) => /[\p{Cc}\p{Cs}\u2028\u2029\uffff]|##\[|^\s*(::|at\s)/u.test(line)
  expect(lines.length).toBeLessThan(100)
  expect(text.length).toBeLessThan(10_000)
  expect(lines.filter((line, index) => isUnsafe(line) || (index > 0 && line.length > 120))).toEqual([])
}

test("users' text stays text", () => {
  const hostile = '\n::error::x\u001b[31m\u0000\n    at run (a.js:1:1) ##[error]'
  expect(report({ [hostile]: hostile }, P.exact({ a: P.optional(1) }))).toMatchInlineSnapshot(`
    $["\\n::error::x\\u001b[31m\\u0000\\n    at run (a.js:1:1) #\\u0023[error]"]: unexpected key, received "\\n::error::x\\u001b[31m\\u0000\\n    at run (a.js:1:1) #\\u0023[error]"

    - Pattern
    + Received

      P.exact({
    +   "\\n::error::x\\u001b[31m\\u0000…n (a.js:1:1) #\\u0023[error]": "…",
        // $["\\n::error::x\\u001b[31m\\u0000\\n … at run (a.js:1:1) #\\u0023[error]"] is unexpected, shown below
        …  // 1 other key matches
      })

    Received at $["\\n::error::x\\u001b[31m\\u0000\\n … at run (a.js:1:1) #\\u0023[error]"]:
      ""
      "::error::x\\u001b[31m\\u0000"
      "    at run (a.js:1:1) #\\u0023[error]"
  `)
})

test('wherever hostile text stands, it is escaped', async () => {
  const piece = fc.constantFrom(
    '\n',
    '\r',
    '::error::',
    'at x (a.js:1:1)',
    '    ',
    '\u001b[2J',
    '\u0000',
    '\u0085',
    '\u2028',
    '\ud83d',
    '😀',
    '\uffff',
    '##[',
    'word ',
    'x'.repeat(50),
  )
  const text = fc.array(piece, { minLength: 1, maxLength: 8 }).map((pieces) => pieces.join(''))
  await fc.assert(
    fc.property(text, text, (a, b) => {
      const Named = Object.defineProperty(class {}, 'name', { value: a })
      const values = [
        a,
        { [a]: b },
        new Map([[a, b]]),
        Symbol(a),
        new Error(a),
        new Named(),
        Named,
        new RegExp(a.replace(/[[()]/g, '')),
      ]
      const patterns = [
        `${b}!`,
        P.exact({ [`${b}!`]: 1 }),
        P.named(b, 1),
        P.when(() => false, b),
        z.never({ error: b }),
        P.json(P.not(P.any)),
        P.via(() => a, 1, b),
        P.capture(b, 1),
      ]
      for (const value of values) expectSafe(report([value, 1], [1, P.named(b, 1)]))
      for (const pattern of patterns) expectSafe(report([a, { [a]: b }, 1], [pattern, 1, P.named(b, 1)]))
      expectSafe(negatedReport(values, P.includes(P.named(b, a))))
    }),
    runs(60),
  )
})

test('values that fight back are printed', () => {
  const cyclic = { name: 'loop' }
  cyclic.self = cyclic
  const { proxy: revoked, revoke } = Proxy.revocable({}, {})
  revoke()
  const catchAll = () => new Proxy({}, { get: catchAll, has: () => true })
  const values = {
    cyclic,
    shared: nest(100, (inner) => [inner, inner], 1),
    getter: Object.defineProperty({}, 'a', { enumerable: true, get: () => JSON.parse('') }),
    revoked: [revoked],
    catchAll: catchAll(),
    bare: Object.create(null),
    text: 'x'.repeat(10_000_000),
    bytes: Buffer.alloc(10_000_000),
  }
  expect(report(values, Object.fromEntries(Object.keys(values).map((key) => [key, null])))).toMatchInlineSnapshot(`
    $.cyclic: expected null, received { name: "loop", self: [Circular] } (and 7 more)

    - Pattern
    + Received

      {
    -   cyclic: null,
    +   cyclic: { name: "loop", self: [Circular] },  // $.cyclic
    -   shared: null,
    +   shared: […],                  // $.shared, shown below
    -   getter: null,
    +   getter: { a: [unreadable] },  // $.getter
    -   revoked: null,
    +   revoked: [[unreadable]],      // $.revoked
    -   catchAll: null,
    +   catchAll: Object {},          // $.catchAll
    -   bare: null,
    +   bare: {},                     // $.bare
    -   text: null,
    +   text: "…",                    // $.text, shown below
    -   bytes: null,
    +   bytes: Buffer.from([0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, …]),  // $.bytes
      }

    Received at $.shared:
      [
        [
          [
            [
              [
                [
                  [
                    [
                      [
      … 46 more lines

    Received at $.text:
      "xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx"
      "xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx"
      "xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx"
      "xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx"
      "xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx"
      "xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx"
      "xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx"
      "xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx"
      "xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx"
      … 5 more lines
    Some of the value is left out. Run with PATMA_REPORT=full to see all of it.
  `)
})

test('a report is bounded, and keeps its first failure, however wide, deep and wordy the failure is', () => {
  const long = (seed) => list(80, (line) => `${seed} ${'word '.repeat(60)}${line}`).join('\n')
  const build = (seed) =>
    list(60).reduce(
      (inner, level) => ({ ['k'.repeat(300)]: [0, 0, 0, inner, 0, 0], [`other${level}`]: long(seed) }),
      long(seed),
    )
  const result = check(build('a'), build('b'))
  const text = result.report({ color: true })
  expect(text.length).toBeLessThan(10_000)
  expectSafe(result.report())
  expect(text.startsWith(result.mismatches[0].message)).toBe(true)
  expect(text).toMatch(/58 more mismatches are not shown\.$/)
})
