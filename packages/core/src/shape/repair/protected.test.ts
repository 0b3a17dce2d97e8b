import { expect, test } from 'vitest'
import { repairedText } from '../stored.js'

const NO_LEAK = 'P.not(P.anywhere({ pin: P.any }))'

test.each([
  ['P.anywhere({ id: 1 })', { user: { id: 2 } }],
  [`P.and({ id: Number }, ${NO_LEAK})`, { id: 1, user: { pin: 2 } }],
  ['{ id: 1, user: P.anywhere(1) }', { id: 1 }],
  ['{ user: P.anywhere(1) }', { user: null }],
  ['{ user: { roles: P.anywhere(1) } }', { user: 'ada' }],
  ['P.each({ id: 1, user: P.anywhere(1) })', [{ id: 1, user: [1] }, { id: 1 }]],
  ['P.each(P.anywhere(1))', [[1], 'a']],
])('-u does not repair %s', (stored, value) => {
  expect(() => repairedText(stored, value)).toThrow(
    'The shape was not repaired, because -u never drops or weakens P.anywhere. Run without -u to see the failure, and fix the code or the shape by hand.',
  )
})

test('-u repairs the rest of a shape whose P.anywhere holds', () => {
  expect(repairedText(`P.and({ id: Number }, ${NO_LEAK})`, { id: 'a' })).toBe(`P.and({ id: String }, ${NO_LEAK})`)
})
