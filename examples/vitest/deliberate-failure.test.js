import { P } from '@patma/vitest'
import { expect, test } from 'vitest'
import { payloadsOf } from '../github.cjs'

const User = {
  id: Number,
  login: String,
}

test('one id among all the issue events has turned into a string', () => {
  const events = structuredClone(payloadsOf('issues'))
  events[17].issue.user.id = String(events[17].issue.user.id)

  expect(events).toMatchPattern(
    P.each({
      action: String,
      issue: { title: String, user: User },
    }),
  )
})
