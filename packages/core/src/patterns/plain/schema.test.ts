import { IncomingMessage } from 'node:http'
import { type } from 'arktype'
import * as v from 'valibot'
import { expect, test } from 'vitest'
import { z } from 'zod'
import { refusal, report, verdicts } from '../../../test/helpers.js'
import { P } from '../../index.js'

const SCHEMAS = {
  Zod: z.object({ password: z.string() }),
  Valibot: v.object({ password: v.string() }),
  ArkType: type({ password: 'string' }),
}
const NOT_AWAITED =
  'this is a promise, so what it will hold cannot be seen. Await it, or write expect(promise).resolves.toMatchPattern(…).'

test.each(Object.entries(SCHEMAS))('a negated schema of %s is refused where a plain pattern is', (_, schema) => {
  for (const negation of [P.not(schema), expect.not.schemaMatching(schema)]) {
    expect(refusal(Promise.resolve({ password: 'x' }), negation)).toBe(`Cannot match $: ${NOT_AWAITED}`)
    expect(refusal(Response.json({ password: 'x' }), { body: negation })).toMatch(
      /^Cannot match \$\.body: this is a stream/,
    )
    expect(refusal('{"password":"x"}', negation)).toMatch(/^Cannot match \$: this is JSON in a string/)
    verdicts(negation, {
      accepts: [{ name: 'Ada' }, { password: 1 }, null, '{"name":"Ada"}', new IncomingMessage(null)],
      rejects: [{ password: 'x' }],
    })
  }
})

test('a promise further down is refused, unless something else plainly differs', () => {
  const schema = z.object({ id: z.number(), user: SCHEMAS.Zod })
  const user = Promise.resolve({ password: 'x' })
  expect(refusal({ id: 1, user }, P.not(schema))).toBe(`Cannot match $: ${NOT_AWAITED}`)
  verdicts(P.not(schema), { accepts: [{ id: 'one', user }] })
})

test("a failing expect.schemaMatching shows the schema's issue at its path", () => {
  expect(report({ user: { password: 1 } }, { user: expect.schemaMatching(SCHEMAS.Zod) })).toMatchInlineSnapshot(`
    $.user.password: expected <zod schema>, received 1; Invalid input: expected string, received number

    - Pattern
    + Received

      {
    -   user: <zod schema>,
    +   password: 1,  // $.user.password
      }
  `)
})
