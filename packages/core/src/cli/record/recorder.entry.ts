// Loaded into the tests' processes, and only under `patma write`.

import { existsSync } from 'node:fs'
import type { AnyMatcher } from '../../matchers/frames.js'
import type { Recorder, RecordingOrder } from '../../matchers/recording.js'
import { INLINE_MATCHER } from '../../source/shape-literal.js'
import { RecordedAssertion, type RunnerContext, type Session } from './assertion.js'
import { NOT_SAVED, stopSaving } from './snapshots.js'
import { isEmpty } from './subjects.js'

export const recording: Recorder['recording'] = (matchers, runner, text, realm) => {
  const order = orderIn(text)
  if (!order) return matchers
  stopSaving(realm.globals)
  const session: Session = { ...order, ...realm, runner, matchers: matchers as Session['matchers'] }
  const wrapped = Object.entries(session.matchers).map(([name, matcher]) => [name, recorded(session, name, matcher)])
  return Object.fromEntries(wrapped)
}

/** A variable that has outlived its command must not let failures pass. */
function orderIn(text: string): RecordingOrder | undefined {
  try {
    const order: RecordingOrder = JSON.parse(text)
    return existsSync(order.folder) ? order : undefined
  } catch {
    return undefined
  }
}

function recorded(session: Session, name: string, matcher: AnyMatcher): AnyMatcher {
  return function (received, ...args) {
    const context = this as RunnerContext
    const { snapshotState: state = { save: undefined, _updateSnapshot: '' } } = context
    const update = state._updateSnapshot
    // Inline shapes are the command's to write. The matcher still runs, since it counts among the test's snapshots.
    if (name === INLINE_MATCHER) state._updateSnapshot = 'none'
    try {
      const isWanted = name !== 'toMatchShapeSnapshot' && (session.isFixing || isEmpty(name, args))
      if (!isWanted) return matcher.call(context, received, ...args)
      return new RecordedAssertion(session, name, context, args).run(received)
    } finally {
      state._updateSnapshot = update
      // The test may now get further than it should, so no snapshot of its file is to be kept.
      state.save = () => NOT_SAVED
    }
  }
}
