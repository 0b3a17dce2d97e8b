import { expect } from 'vitest'
import { check, matches, PatternError } from '../src/index.js'
import { toMatchPattern } from '../src/matchers.js'

function failure(value, pattern) {
  const result = check(value, pattern)
  if (result.ok) throw new Error('The value matches.')
  return result
}

/** Without the positions in stack frames, which change with every edit, or the frames of the core, which a build hides. */
const unplaced = (text) =>
  text.replace(/\n +(?:thrown in|called from) .*/g, (line) =>
    line.includes('.test.ts') ? line.replace(/:\d+:\d+/, '') : '',
  )

export const report = (value, pattern) => unplaced(failure(value, pattern).report())
export const paths = (value, pattern) => failure(value, pattern).mismatches.map((mismatch) => mismatch.path)
export const messages = (value, pattern) => failure(value, pattern).mismatches.map((mismatch) => mismatch.message)

export function negatedReport(value, pattern) {
  const result = toMatchPattern.call({ isNot: true }, value, pattern)
  expect(result.pass).toBe(true)
  return unplaced(result.message())
}

export function captures(value, pattern) {
  const result = check(value, pattern)
  if (!result.ok) throw new Error(result.report())
  return result.captures
}

/** Asserts the verdict of both `matches` and `check` on each value. */
export function verdicts(pattern, { accepts = [], rejects = [] }) {
  const both = (value) => [matches(value, pattern), check(value, pattern).ok]
  expect(accepts.map(both)).toEqual(accepts.map(() => [true, true]))
  expect(rejects.map(both)).toEqual(rejects.map(() => [false, false]))
}

export function thrownBy(action) {
  try {
    action()
  } catch (error) {
    return error
  }
  throw new Error('Nothing was thrown.')
}

/** The message of the `PatternError` that matching throws. */
export function refusal(value, pattern) {
  const error = thrownBy(() => check(value, pattern))
  expect(error).toBeInstanceOf(PatternError)
  return error.message
}

export const list = (length, item = (index) => index) => Array.from({ length }, (_, index) => item(index))

export function nest(levels, wrap, innermost) {
  let value = innermost
  for (let level = 0; level < levels; level++) value = wrap(value)
  return value
}
