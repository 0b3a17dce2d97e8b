// The session that stops at a test's statements. The one that reads scripts for `findCall` never stops.
import { answerTo, connect } from '../../source/source.entry.js'
import { once } from '../../values/text/once.js'

export const session = once(connect)

export function ask<Answer>(method: string, params: object = {}): Answer | undefined {
  return answerTo(session(), method, params)
}
