// Loaded into the tests' processes, and only under `patma write`.

import { existsSync } from 'node:fs'
import type { AnyMatcher } from '../../matchers/frames.js'
import type { MatcherContext } from '../../matchers/matcher-context.js'
import type { Recorder, RecordingOrder } from '../../matchers/recording.js'
import { secretsInEnvironment } from '../../values/secrets/environment.js'
import { watchVariables } from '../link/variables.js'
import { RecordedAssertion, type Session } from './assertion.js'
import { isEmpty } from './subjects.js'
import { mark } from './visits.js'

export const recording: Recorder['recording'] = (matchers, text, support, newError, environment, realm) => {
  const order = orderIn(text)
  if (!order) return matchers
  mark(order.folder, 'recorder-started')
  const secrets = (): string[] => secretsInEnvironment(environment())
  const session: Session = { ...order, ...support, newError, secrets, matchers: matchers as Session['matchers'] }
  startFile(session)
  watchVariables({ realm, sourceMapOf: support.sourceMapOf })
  const wrapped = Object.entries(session.matchers).map(([name, matcher]) => [name, recorded(session, name, matcher)])
  return Object.fromEntries(wrapped)
}

/** A `PATMA_WRITE` left over in a shell names a folder that is gone, and must not let failures pass. */
function orderIn(text: string): RecordingOrder | undefined {
  try {
    const order: RecordingOrder = JSON.parse(text)
    return existsSync(order.folder) ? order : undefined
  } catch {
    return undefined
  }
}

/** A test goes on past a failing assertion while it is recorded, so its file must save no snapshots. */
function startFile(session: Session): void {
  session.startFile(() => mark(session.folder, 'failed-test'))
}

function recorded(session: Session, name: string, matcher: AnyMatcher): AnyMatcher {
  return function (received, ...args) {
    // Without isolation, a worker goes on to other test files and does not load the adapter again.
    startFile(session)
    // The command writes inline shapes itself. Their matcher still runs, so that the test's other snapshots keep their numbers.
    const context = Object.assign(this as MatcherContext, { isRecording: true })
    const isWanted = name !== 'toMatchShapeSnapshot' && (session.isFixing || isEmpty(name, args))
    if (!isWanted) return matcher.call(context, received, ...args)
    return new RecordedAssertion(session, name, context, args).run(received)
  }
}
