const { assertPattern, P } = require('@patma/jest')
const { payloadsOf } = require('../github.cjs')

const User = P.named('User', { id: P.integer, login: String, avatar_url: P.url })

test('every issue event has an issue with an author and labels', () => {
  expect(payloadsOf('issues')).toMatchPattern(
    P.each(
      {
        action: String,
        sender: User,
        issue: {
          number: P.gt(0),
          user: User,
          created_at: P.isoDateTime,
          closed_at: P.nullable(P.isoDateTime),
          labels: P.optional(P.each({ name: String, color: /^[\da-f]{6}$/ })),
        },
      },
      { min: 20 },
    ),
  )
})

test('a push with commits ends at the last of them', () => {
  const push = payloadsOf('push').find(({ commits }) => commits.length > 0)
  expect(push).toMatchPattern({
    after: P.capture('head', /^[\da-f]{40}$/),
    commits: [P.rest, { id: P.ref('head'), author: { email: P.email } }],
  })
})

test('a comment is about the issue that its event names', () => {
  const [event] = payloadsOf('issue_comment')
  const { url } = assertPattern(event, { issue: { url: P.capture('url', P.url) } })
  expect(event.comment).toMatchPattern({ issue_url: url })
})
