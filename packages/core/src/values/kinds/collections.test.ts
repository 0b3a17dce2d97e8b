import { expect, test } from 'vitest'
import { messages } from '../../../test/helpers.js'

test('a subclass of Array keeps its name', () => {
  class Sequence extends Array {}
  expect([Sequence.of(1), Object.assign(Sequence.of(), { tag: 'x' })].flatMap((each) => messages(each, null))).toEqual([
    '$: expected null, received Sequence [1]',
    '$: expected null, received Object.assign(Sequence [], { tag: "x" })',
  ])
})
