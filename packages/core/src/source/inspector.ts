// Sessions with V8's inspector, inside the tests' own thread. They open no port.
import type { Session } from 'node:inspector'
import { createRequire } from 'node:module'

/** It throws where Node is built without the inspector, or its permission model refuses it. */
export function connect(): Session {
  const session: Session = new (createRequire(__filename)('node:inspector').Session)()
  session.connect()
  return session
}

/** Within one thread, the answer comes at once. There is none to a request that fails. */
export function answerTo<Answer>(session: Session, method: string, params: object): Answer | undefined {
  let answer: Answer | undefined
  session.post(method, params, (error, result) => {
    if (!error) answer = result as Answer
  })
  return answer
}
