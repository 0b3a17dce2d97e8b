// GitHub's webhook payloads, from @octokit/webhooks-examples (MIT, by the Octokit contributors).
const events = require('@octokit/webhooks-examples')

exports.payloadsOf = (name) => events.find((event) => event.name === name).examples
