import type { CallExpression, Node, OptionalCallExpression } from '@babel/types'
import { childrenOf, endOf, type Position, type SourceFile, startOf } from './file.js'

type Call = CallExpression | OptionalCallExpression

/** A call such as `expect(value).not.toMatchPattern(pattern)`. */
export interface MatcherCall {
  readonly file: SourceFile
  readonly node: Call
  /** The matcher's name, as it stands in the callee. */
  readonly name: Node
  readonly args: Call['arguments']
  /** The nodes around the call, from the program inwards. */
  readonly ancestors: readonly Node[]
}

function isCall(node: Node): node is Call {
  return node.type === 'CallExpression' || node.type === 'OptionalCallExpression'
}

/** The node of the matcher's name, if this is a call of that matcher. */
function nameIn({ callee }: Call, matcher: string): Node | undefined {
  if (callee.type !== 'MemberExpression' && callee.type !== 'OptionalMemberExpression') return undefined
  const { property, computed } = callee
  const name = computed
    ? property.type === 'StringLiteral' && property.value
    : property.type === 'Identifier' && property.name
  return name === matcher ? property : undefined
}

/** The nodes that hold the offset, from the program inwards. */
export function nodesAt(file: SourceFile, offset: number): Node[] {
  const nodes: Node[] = []
  for (let node: Node | undefined = file.program; node; ) {
    nodes.push(node)
    node = childrenOf(node).find((child) => startOf(child) <= offset && offset < endOf(child))
  }
  return nodes
}

/**
 * The call of the matcher at a stack frame's position, or nothing if that is not certain.
 * Runners put the frame anywhere in `expect(…).resolves.matcher(`, but never in an argument.
 */
export function matcherCallAt(file: SourceFile, position: Position, matcher: string): MatcherCall | undefined {
  const offset = file.offsetAt(position)
  const nodes = offset === undefined ? [] : nodesAt(file, offset)
  const calls: MatcherCall[] = []
  for (const [depth, node] of nodes.entries()) {
    const isArgument = (parent?: Node): boolean => !!parent && isCall(parent) && parent.callee !== node
    // A position in an argument or a function's body does not belong to the calls around that.
    if (isArgument(nodes[depth - 1]) || 'body' in node) calls.length = 0
    const name = isCall(node) && nameIn(node, matcher)
    if (name) calls.push({ file, node, name, args: node.arguments, ancestors: nodes.slice(0, depth) })
  }
  // Vitest's matchers can be chained, and then only the name itself tells them apart.
  return calls.length === 1 ? calls[0] : calls.find(({ name }) => name === nodes.at(-1))
}
