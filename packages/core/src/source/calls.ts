import type { CallExpression, Node, OptionalCallExpression } from '@babel/types'
import { childrenOf, endOf, type Position, type SourceFile, startOf } from './file.js'
import { keyOf } from './locate/syntax.js'
import type { CallSite } from './stack.js'

/** The path of a file that holds what a compiler made of the user's source. */
export const COMPILED = 'compiled.js'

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

/** The node of the matcher's name, if the callee is that matcher. A compiler writes `a.m(...b)` as `a.m.apply(a, b)`. */
function nameIn(file: SourceFile, callee: Node, matcher: string): Node | undefined {
  if (callee.type !== 'MemberExpression' && callee.type !== 'OptionalMemberExpression') return undefined
  const name = keyOf(callee.property, callee.computed)
  if (name === matcher) return callee.property
  const isIndirect = file.path === COMPILED && (name === 'apply' || name === 'call')
  return isIndirect ? nameIn(file, callee.object, matcher) : undefined
}

/** Every call of the matcher, in the order in which their names are written. */
export function matcherCallsIn(file: SourceFile, matcher: string): MatcherCall[] {
  const calls: MatcherCall[] = []
  const ancestors: Node[] = []
  const pending: [Node, depth: number][] = [[file.program, 0]]
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [node, depth] = next
    ancestors.length = depth
    const name = isCall(node) && nameIn(file, node.callee, matcher)
    if (name) calls.push({ file, node, name, args: node.arguments, ancestors: [...ancestors] })
    ancestors.push(node)
    for (const child of childrenOf(node)) pending.push([child, depth + 1])
  }
  return calls.sort((first, second) => startOf(first.name) - startOf(second.name))
}

export function siteOf({ file, name }: MatcherCall): CallSite {
  return { path: file.path, ...file.positionAt(startOf(name)) }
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
 * The call of the matcher at a position anywhere in `expect(…).resolves.matcher(`, but not in an argument.
 * A stack frame's position may be wrong: for the call that ran, ask `SourceReader.findCall`.
 */
export function matcherCallAt(file: SourceFile, position: Position, matcher: string): MatcherCall | undefined {
  const offset = file.offsetAt(position)
  const nodes = offset === undefined ? [] : nodesAt(file, offset)
  const calls: MatcherCall[] = []
  for (const [depth, node] of nodes.entries()) {
    const isArgument = (parent?: Node): boolean => !!parent && isCall(parent) && parent.callee !== node
    // A position in an argument or a function's body does not belong to the calls around that.
    if (isArgument(nodes[depth - 1]) || 'body' in node) calls.length = 0
    const name = isCall(node) && nameIn(file, node.callee, matcher)
    if (name) calls.push({ file, node, name, args: node.arguments, ancestors: nodes.slice(0, depth) })
  }
  // Vitest's matchers can be chained, and then only the name itself tells them apart.
  return calls.length === 1 ? calls[0] : calls.find(({ name }) => name === nodes.at(-1))
}
