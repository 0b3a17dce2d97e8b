// What can be told from one node, without following any name.
import type { Node } from '@babel/types'
import type { SourceFile } from '../file.js'

/** An expression, and the file that it is in. */
export interface SourceNode {
  readonly file: SourceFile
  readonly node: Node
}

/** Without `as`, `satisfies`, `!` and their like. */
export function uncast(node: Node): Node {
  const isCast = /^(TS(As|Satisfies|NonNull)Expression|TSTypeAssertion|TypeCastExpression)$/.test(node.type)
  return isCast && 'expression' in node ? uncast(node.expression as Node) : node
}

/** The value of a primitive that is written out in full, or else `undefined`. */
export function literalOf(node: Node): string | number | boolean | null | undefined {
  switch (node.type) {
    case 'StringLiteral':
    case 'NumericLiteral':
    case 'BooleanLiteral':
      return node.value
    case 'NullLiteral':
      return null
    case 'TemplateLiteral':
      return node.quasis.length === 1 ? node.quasis[0]?.value.cooked : undefined
    case 'UnaryExpression':
      return node.operator === '-' && node.argument.type === 'NumericLiteral' ? -node.argument.value : undefined
    default:
      return undefined
  }
}

/** The value of a string that is written out in full. */
export function plainStringOf(node: Node | null | undefined): string | undefined {
  const value = node && literalOf(node)
  return typeof value === 'string' ? value : undefined
}

/** The key of a property, a member or an import, unless it is computed from something else. */
export function keyOf(key: Node, isComputed = false): string | undefined {
  if (key.type === 'Identifier' && !isComputed) return key.name
  return literalOf(key)?.toString()
}

/** What a name or a literal says. */
export const wordOf = (node: Node): unknown => ('name' in node ? node.name : 'value' in node && node.value)

/** The text of `a` or `a.b.c`. */
export function dottedName(node: Node): string | undefined {
  if (node.type === 'Identifier') return node.name
  if (node.type !== 'MemberExpression') return undefined
  const [owner, key] = [dottedName(node.object), keyOf(node.property, node.computed)]
  return owner && key && `${owner}.${key}`
}

/** What a function returns, if it has only one way to. */
export function returnedBy(node: Node): Node | undefined {
  if (!('params' in node && 'body' in node)) return undefined
  const { body } = node
  if (body.type !== 'BlockStatement') return body
  const end = body.body.find(({ type }) => !type.endsWith('Declaration'))
  return (end?.type === 'ReturnStatement' && end.argument) || undefined
}
