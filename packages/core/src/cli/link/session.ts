// A session with V8's inspector, inside the tests' own thread. It opens no port.
import type { Session } from 'node:inspector'
import { createRequire } from 'node:module'

let connected: Session | undefined

/** It throws where Node is built without the inspector, or its permission model refuses it. */
export function session(): Session {
  if (connected) return connected
  const made: Session = new (createRequire(__filename)('node:inspector').Session)()
  made.connect()
  connected = made
  return made
}

/** Within one thread, the answer comes at once. There is none to a request that fails. */
export function ask<Answer>(method: string, params: object = {}): Answer | undefined {
  let answer: Answer | undefined
  session().post(method, params, (error, result) => {
    if (!error) answer = result as Answer
  })
  return answer
}
