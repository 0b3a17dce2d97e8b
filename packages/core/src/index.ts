import { adapterKit } from './api/adapter-kit.js'
import { check } from './api/check.js'

Object.defineProperty(check, Symbol.for('patma.adapterKit'), { value: adapterKit })

export { assertPattern, type CheckResult, check, matches, PatternMismatchError } from './api/check.js'
export { inferPattern } from './api/infer-pattern.js'
export { type Cases, match } from './api/match.js'
export { printPattern } from './api/print-pattern.js'
export { PatternError } from './engine/errors.js'
export type { MismatchKind } from './engine/failure.js'
/**
 * The forms that plain data cannot express.
 * @example
 * expect({ id: 7, tags: ['a'] }).toMatchPattern({ id: P.integer, tags: P.each(String) })
 */
export * as P from './p.js'
export type { Mismatch } from './report/mismatch.js'
export type { Captures } from './types/captures.js'
export type { Infer } from './types/infer.js'
// The others appear inside `Matcher`, and a project that emits declarations must be able to name them.
export type { All, Binding, Each, Entries, Is, Matcher } from './types/matcher.js'
export type { Pattern } from './types/pattern.js'
