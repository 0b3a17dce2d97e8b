// Compares the source with the pattern that the matcher got at run time. The two differ if a module was mocked,
// or if other code changed a constant. Nothing here calls a getter or a callback.
import { formOf } from '../../patterns/protocol.js'
import { isArray, isObject, isPlainObject, isRegExp } from '../../values/inspect/predicates.js'
import { argumentsOf, itemsOf, lengthOf, type Resolver } from './containers.js'
import { literalOf, type SourceNode } from './syntax.js'

/** Stands for a part of the pattern that cannot be read without running code, such as the result of `P.lazy`. */
export const UNAVAILABLE = Symbol('unavailable')

export function partOf(runtime: unknown, key: PropertyKey): unknown {
  const field =
    isObject(runtime) || typeof runtime === 'function' ? Object.getOwnPropertyDescriptor(runtime, key) : undefined
  return field && 'value' in field ? field.value : UNAVAILABLE
}

/** The arguments of a form, or of one of the runner's matchers. */
export function runtimeArguments(runtime: unknown): unknown {
  const sample = partOf(runtime, 'sample')
  return formOf(runtime)?.args ?? (sample === UNAVAILABLE ? UNAVAILABLE : [sample])
}

export function runtimeLength(runtime: unknown): number | undefined {
  return isArray(runtime) ? runtime.length : undefined
}

/** The member of `P` that the code uses: `each` for `P.each(…)`, and `uuid` for `P.uuid`. */
export function formNameOf(names: Resolver, written: SourceNode): string | undefined {
  const { file, node } = names.expressionOf(written) ?? written
  const name = names.nameOf({ file, node: node.type === 'CallExpression' ? node.callee : node })
  return /^patma\.P\.(\w+)$/.exec(name ?? '')?.[1]
}

const TYPE = /^(Array|BigInt|Boolean|Function|Number|Object|String|Symbol)$/

/** Whether this code cannot have produced that pattern. Only the outermost level is compared. */
export function contradicts(names: Resolver, written: SourceNode, runtime: unknown): boolean {
  if (runtime === UNAVAILABLE) return false
  const expression = names.expressionOf(written)
  const form = formNameOf(names, written)
  if (form) {
    const args = expression ? argumentsOf(names, expression) : []
    const differs = (arg: (typeof args)[number], index: number): boolean =>
      isObject(arg) &&
      literalOf(arg.node) !== undefined &&
      contradicts(names, arg, partOf(runtimeArguments(runtime), index))
    return formOf(runtime)?.name !== form || (lengthOf(args) !== undefined && args.some(differs))
  }
  if (!expression) {
    const name = names.nameOf(written) ?? ''
    return TYPE.test(name) && partOf(runtime, 'name') !== name
  }
  const { node } = expression
  if (node.type === 'RegExpLiteral') return !isRegExp(runtime) || runtime.source !== node.pattern
  if (node.type === 'ObjectExpression') return !isPlainObject(runtime)
  if (node.type === 'ArrayExpression')
    return !isArray(runtime) || runtime.length !== (lengthOf(itemsOf(names, expression)) ?? runtime.length)
  return literalOf(node) !== undefined && literalOf(node) !== runtime
}
