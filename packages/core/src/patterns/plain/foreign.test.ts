import * as v from 'valibot'
import { expect, test } from 'vitest'
import * as yup from 'yup'
import { z } from 'zod'
import { paths, refusal } from '../../../test/helpers.js'

test("a schema's issue inside a Set is at the member, or else at the Set", () => {
  expect(paths(new Set([{ n: 1 }, { n: 'x' }]), v.set(v.object({ n: v.number() })))).toEqual(['$[1].n'])
  expect(paths({ all: new Set([{ n: 'x' }]) }, z.object({ all: z.set(z.object({ n: z.number() })) }))).toEqual([
    '$.all',
  ])
})

test('a schema that answers with a promise says why', () => {
  const throwing = z.string().refine((text) => JSON.parse(text))
  expect([refusal('', yup.string()), refusal('', throwing)]).toEqual([
    "Cannot match $ (pattern at $): this library's schemas answer only with a promise, and matching is synchronous. Write P.when((value) => schema.isValidSync(value, { strict: true })).",
    'Cannot match $ (pattern at $): a check in the schema threw SyntaxError: Unexpected end of JSON input. Make it return false instead.',
  ])
})
