import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { list, refusal, report, verdicts } from '../../../test/helpers.js'
import { matches, P, printPattern } from '../../index.js'
import { repair } from '../../shape/repair/repair.js'
import { readShape } from '../../shape/stored.js'
import { parse } from '../../shape/syntax/parse.js'
import { print } from '../../shape/syntax/syntax.js'

const lenient = (pattern) => P.exact(pattern, { ignoreUndefined: true })

test('with ignoreUndefined, data without undefined matches what toEqual says it equals', async () => {
  const { data } = fc.letrec((tie) => ({
    data: fc.oneof(
      { maxDepth: 2 },
      fc.constant(1),
      fc.array(tie('data'), { maxLength: 1 }),
      fc.dictionary(fc.constantFrom('a', 'b'), fc.option(tie('data'), { nil: undefined, freq: 2 })),
    ),
  }))
  const outcomes = new Set()
  await fc.assert(
    fc.property(data, data, fc.boolean(), (value, other, isSame) => {
      const expected = JSON.parse(JSON.stringify(isSame ? value : other))
      const isMatch = matches(value, lenient(expected))
      outcomes.add(isMatch)
      if (isMatch) expect(value).toEqual(expected)
      else expect(value).not.toEqual(expected)
    }),
  )
  expect(outcomes.size).toBe(2)
})

test('it lets in nothing else, and the innermost P.exact decides', () => {
  const unset = { a: 1, b: undefined }
  verdicts(lenient({ a: 1 }), { accepts: [unset], rejects: [{ a: 1, b: null }] })
  verdicts(lenient({ a: 1, b: undefined }), { accepts: [unset], rejects: [{ a: 1 }] })
  verdicts(lenient({}), { accepts: [{ b: undefined }], rejects: [new Date(), new Headers({ a: '1' })] })
  verdicts(lenient(new Map()), { rejects: [new Map([['b', undefined]])] })
  verdicts(lenient([P.exact({ a: 1 })]), { rejects: [[unset]] })
  verdicts(P.exact({ a: 1 }, { ignoreUndefined: false }), { rejects: [unset] })
  const rows = list(1000, () => unset)
  verdicts(lenient(P.each({ a: 1 })), { accepts: [rows], rejects: [[...rows, { a: 1, b: 0 }]] })
})

test('the report has the option, and leaves out the keys that it allows', () => {
  expect(report({ a: 1, b: undefined, c: 2 }, lenient({ a: 1 }))).toMatchInlineSnapshot(`
    $.c: unexpected key, received 2

    - Pattern
    + Received

      P.exact({
        a: 1,
    +   c: 2,  // $.c is unexpected
      }, { ignoreUndefined: true })
  `)
})

test('a stored shape keeps the option, also through a repair', () => {
  const text = printPattern(lenient({ a: Number }))
  expect(text).toBe('P.exact({ a: Number }, { ignoreUndefined: true })')
  verdicts(readShape(text).node.pattern, { accepts: [{ a: 1, b: undefined }], rejects: [{ a: 1, b: 1 }] })
  expect(print({ syntax: repair(parse(text).syntax, { a: 1, b: undefined, c: 'x' }) })).toBe(
    'P.exact({ a: Number, c: String }, { ignoreUndefined: true })',
  )
})

test.each([{ ignoreUndefind: true }, { ignoreUndefined: 'yes' }, true])('the options %j are refused', (options) => {
  expect(refusal({}, P.exact({}, options))).toBe(
    `Bad pattern at $: P.exact needs options with only ignoreUndefined, as true or false, not ${printPattern(options)}. Write P.exact(pattern, { ignoreUndefined }?).`,
  )
})
