// Tells whether a getter only hands out a stored value, as supertest's `body` does with `_body`, and a column of
// Sequelize's with `dataValues`. V8 runs it for that in a mode that aborts before any effect.
import type { Runtime } from 'node:inspector'
import { ask } from './session.js'

/** For a moment, the global object has this key: the inspector can evaluate only text. */
const TRIAL = '__patmaGetter__'
const MAX_MILLISECONDS = 100

const verdicts = new WeakMap<object, boolean>()

/** Each getter is run once. One that has an effect, throws or takes too long gives false. */
export function handsOut(getter: () => unknown, holder: object, stored: unknown): boolean {
  const known = verdicts.get(getter)
  if (known !== undefined) return known
  Reflect.set(globalThis, TRIAL, { getter, holder, stored })
  const answer = ask<Runtime.EvaluateReturnType>('Runtime.evaluate', {
    expression: `${TRIAL}.getter.call(${TRIAL}.holder) === ${TRIAL}.stored`,
    throwOnSideEffect: true,
    timeout: MAX_MILLISECONDS,
    silent: true,
  })
  Reflect.deleteProperty(globalThis, TRIAL)
  const verdict = answer?.result.value === true
  verdicts.set(getter, verdict)
  return verdict
}
