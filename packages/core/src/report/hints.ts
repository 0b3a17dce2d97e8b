// Likely causes that can be told from any problem. Those special to one kind of pattern come with its problem.
import type { Problem } from '../engine/failure.js'
import { preview } from '../values/describe.js'
import { isIsoDate, isIsoDateTime } from '../values/formats.js'
import { isDate, isPrimitive, isRegExp, tagOf } from '../values/kinds.js'
import { isNearName } from '../values/similarity.js'
import type { Finding } from './findings.js'

const NUMERIC = /^-?\d{1,40}(\.\d{1,40})?(e[+-]?\d{1,3})?$/i

export function hintsOf({ problem, level }: Finding): string[] {
  const subject = problem.kind === 'missing-key' ? level?.subject : problem.value
  const isForgottenAwait =
    tagOf(subject) === 'Promise' && problem.wants !== 'Promise' && problem.kind !== 'unexpected-key'
  if (isForgottenAwait) return ['This is a promise. Await it, or write expect(promise).resolves.toMatchPattern(…).']
  if (
    problem.kind === 'type' &&
    (isRegExp(subject) ? isRegExp(problem.pattern) : subject === problem.pattern && !isPrimitive(subject))
  ) {
    return ['As a pattern this stands for other values. To match the thing itself, put P.equal around it.']
  }
  const hint = typeHint(problem)
  return hint ? [hint] : []
}

function typeHint({ wants, value, target }: Problem): string | undefined {
  if (typeof value !== 'string') {
    if (wants === 'string' && isDate(value)) return 'This is a Date, not a string. Write Date to match it.'
    return typeof value === 'number' && target?.value === String(value) ? 'This is a number, not a string.' : undefined
  }
  if (
    (wants === 'number' || wants === 'bigint') &&
    NUMERIC.test(value) &&
    (!target || Number(target.value) === Number(value))
  ) {
    return 'This is a number in a string.'
  }
  if (wants !== 'Date' || !(isIsoDateTime(value) || isIsoDate(value))) return undefined
  return `This is a date in a string, as JSON has them. Write ${isIsoDate(value) ? 'P.isoDate' : 'P.isoDateTime'} to match it.`
}

/** The key that the value has in place of a missing one. */
export function nearKeyOf({ key }: Problem): string | undefined {
  if (!key) return undefined
  const { wanted } = key
  const isName = (name: unknown): boolean => typeof name === 'string' || typeof name === 'number'
  const near = key
    .others()
    .find((other) => isName(wanted) && isName(other) && isNearName(String(wanted), String(other)))
  return near === undefined ? undefined : preview(near, 40)
}
