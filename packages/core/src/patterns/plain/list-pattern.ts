// `Headers` has its cookies both as one text and as a list, and gives a pattern the one that it is written for.
import { isAsymmetricMatcher } from '../../values/inspect/foreign.js'
import { isArray, isObject } from '../../values/inspect/predicates.js'
import { parameterAt } from '../parameters.js'
import { formOf } from '../protocol.js'

/** Whether it says nothing about a text, as `[a, b]`, `P.includes(a)` and `P.not(P.includes(a))` do not. */
export function isListPattern(pattern: unknown): boolean {
  if (isArray(pattern) || pattern === Array) return true
  const form = formOf(pattern)
  if (!form) return isObject(pattern) && isAsymmetricMatcher(pattern) && /^(Not)?Array/.test(String(pattern))
  const { name, args = [], parameters } = form
  if (parameters.some(({ isForItems }) => isForItems)) return true
  const isForSameValue = form.isWrapper || parameters.some(({ hasNoStep }) => hasNoStep) || /^(and|or|not)$/.test(name)
  const inner = args.filter((_, index) => isForSameValue && parameterAt(parameters, index).kind === 'pattern')
  // `P.or(/a/, [/a/])` is written to take a text too.
  const branches = inner.filter((branch) => branch !== null && branch !== undefined)
  return branches.length > 0 && (name === 'or' ? branches.every(isListPattern) : branches.some(isListPattern))
}
