// What the arguments of a call in a syntax are.
import { ITEM_PATTERN_LIST, type Parameter, parameterAt } from '../../patterns/parameters.js'
import { signatureOf } from '../../patterns/signatures.js'

/** For a callee such as `P.each` or `new Set`. What an unknown callee takes is data. */
export function parameterOf(callee: string | undefined, index: number): Parameter {
  const isCollection = callee === 'new Set' || callee === 'new Map'
  return isCollection ? ITEM_PATTERN_LIST : parameterAt(signatureOf(callee)?.parameters, index)
}
