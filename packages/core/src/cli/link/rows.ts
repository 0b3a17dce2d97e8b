// The constants that a test's author has typed for a variable: in the table of a `test.each` or a loop, or in the
// calls of a helper. Such a value was chosen before anything ran, so it cannot come from the code under test.
import type { Node } from '@babel/types'
import { dottedName, keyOf, literalOf, uncast } from '../../source/locate/syntax.js'
import { childrenOf, nodesIn, startOf } from '../../source/source.entry.js'
import type { Outline } from './outline.js'
import { chainOf, isCall, isFunction, isInside, type Variable } from './recipes.js'

const TAKES_TABLE = /^(each|for)$/
const ITERATES = /^(forEach|map)$/

/** Nothing, unless the variable is a parameter or that of a loop. */
export function typedValuesOf(name: string, variable: Variable, outline: Outline): Set<unknown> | undefined {
  const tables = tablesOf(name, variable, outline)
  return tables && new Set([undefined, ...tables.flatMap((table) => constantsIn(table, outline))])
}

const methodOf = (node: Node | undefined): string =>
  (node?.type === 'MemberExpression' && keyOf(node.property, node.computed)) || ''

function tablesOf(name: string, { scope }: Variable, outline: Outline): Node[] | undefined {
  if (scope.type === 'ForOfStatement') return [scope.right]
  if (!('params' in scope && isFunction(scope))) return undefined
  const index = scope.params.findIndex((param) => nodesIn(param).some((node) => dottedName(node) === name))
  const parent = outline.parents.get(scope)
  if (index < 0) return undefined
  if (parent?.type !== 'CallExpression') return argumentsFor(scope, index, outline)
  const [callee, left] = chainOf(parent.callee)
  if (ITERATES.test(methodOf(callee))) return [left as Node]
  if (!TAKES_TABLE.test(methodOf(left))) return undefined
  return callee?.type === 'TaggedTemplateExpression' ? callee.quasi.expressions : childrenOf(callee as Node).slice(1)
}

/** What each use of a helper passes at that position, provided that all pass constants. */
function argumentsFor(helper: Node, index: number, { bindings, parents }: Outline): Node[] | undefined {
  const passed: (Node | undefined)[] = []
  for (const [node, parent] of parents) {
    if (node.type !== 'Identifier' || bindings.of(node)?.origin?.node !== helper) continue
    const isDeclaration = 'id' in parent && parent.id === node
    if (!isDeclaration) passed.push(parent.type === 'CallExpression' ? parent.arguments[index] : undefined)
  }
  return passed.length > 0 && passed.every((node) => node && isConstant(node)) ? (passed as Node[]) : undefined
}

function isConstant(cast: Node): boolean {
  const node = uncast(cast)
  if (node.type === 'ObjectProperty') return !node.computed && isConstant(node.value)
  return /^(Array|Object)Expression$/.test(node.type)
    ? childrenOf(node).every(isConstant)
    : literalOf(node) !== undefined
}

/** The arguments of `create('Ada')` are left out: the row holds what the call gave. */
function constantsIn(cast: Node, outline: Outline): unknown[] {
  const node = uncast(cast)
  const constant = literalOf(node)
  if (constant !== undefined) return [constant]
  if (node.type === 'Identifier') {
    const origin = outline.bindings.of(node)?.origin?.node
    return origin && startOf(origin) < startOf(node) && !isInside(node, origin) ? constantsIn(origin, outline) : []
  }
  const inside = (nodes: readonly Node[]): unknown[] => nodes.flatMap((child) => constantsIn(child, outline))
  if (node.type === 'ObjectProperty') return [keyOf(node.key, node.computed), ...inside([node.value])]
  if (node.type === 'CallExpression' && dottedName(node.callee)?.startsWith('Object.')) return inside(node.arguments)
  return !isCall(node) && /^(Array|Object)Expression$|^SpreadElement$/.test(node.type) ? inside(childrenOf(node)) : []
}
