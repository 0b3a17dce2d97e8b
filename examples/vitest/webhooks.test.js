import { inferPattern, P } from '@patma/vitest'
import { expect, test } from 'vitest'
import { payloadsOf } from '../github.cjs'

test('a star has a time only when it is created', () => {
  const star = P.or({ action: 'created', starred_at: P.isoDateTime }, { action: 'deleted', starred_at: null })
  expect(payloadsOf('star')).toMatchPattern(P.each(star, { min: 2 }))
})

test('a pull request was opened, and one was closed, under its own number', () => {
  const numbered = (action) => ({ action, number: P.capture(action), pull_request: { number: P.ref(action) } })
  expect(payloadsOf('pull_request')).toMatchPattern(P.includes(numbered('opened'), numbered('closed')))
})

test('a label keeps its shape', () => {
  const [{ label }, ...others] = payloadsOf('label')
  expect(label).toMatchInlineShapeSnapshot(`
    P.exact({
      color: String,
      default: Boolean,
      id: Number,
      name: String,
      node_id: String,
      url: String,
    })
  `)
  expect({ ...label, id: 1, name: 'another' }).toMatchPattern(
    inferPattern(label, ...others.map((event) => event.label)),
  )
})
