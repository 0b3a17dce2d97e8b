import type {
  CallExpression,
  MemberExpression,
  Node,
  OptionalCallExpression,
  OptionalMemberExpression,
} from '@babel/types'
import { childrenOf, endOf, type Position, type SourceFile, startOf } from './file.js'
import { keyOf } from './locate/syntax.js'
import type { CallSite } from './stack.js'

/** The path of a file that holds what a compiler made of the user's source. */
export const COMPILED = 'compiled.js'

type Call = CallExpression | OptionalCallExpression
type Member = MemberExpression | OptionalMemberExpression

/** A place that names a matcher. Mostly it is a call, but a compiler may write `method = expect(a).matcher`. */
export interface Mention {
  readonly file: SourceFile
  /** The call, or whatever else holds `….matcher`. */
  readonly node: Node
  /** The matcher's name. */
  readonly name: Node
  /** The nodes around `node`, from the program inwards. */
  readonly ancestors: readonly Node[]
}

/** A call such as `expect(value).not.toMatchPattern(pattern)`. */
export interface MatcherCall extends Mention {
  readonly node: Call
  readonly args: Call['arguments']
}

function isCall(node: Node): node is Call {
  return node.type === 'CallExpression' || node.type === 'OptionalCallExpression'
}

const isMember = (node: Node): node is Member =>
  node.type === 'MemberExpression' || node.type === 'OptionalMemberExpression'

/** The node of the matcher's name, if the callee is that matcher. A compiler writes `a.m(...b)` as `a.m.apply(a, b)`. */
function nameIn(file: SourceFile, callee: Node, matcher: string): Node | undefined {
  if (!isMember(callee)) return undefined
  const name = keyOf(callee.property, callee.computed)
  if (name === matcher) return callee.property
  const isIndirect = file.path === COMPILED && (name === 'apply' || name === 'call')
  return isIndirect ? nameIn(file, callee.object, matcher) : undefined
}

/** Every `.matcher` in the file, in the order of the text. */
export function mentionsIn(file: SourceFile, matcher: string): Mention[] {
  const mentions: Mention[] = []
  const path: Node[] = []
  const pending: [Node, depth: number][] = [[file.program, 0]]
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [node, depth] = next
    path.length = depth
    if (isMember(node) && keyOf(node.property, node.computed) === matcher)
      mentions.push({ file, node: path.at(-1) as Node, name: node.property, ancestors: path.slice(0, -1) })
    path.push(node)
    for (const child of childrenOf(node)) pending.push([child, depth + 1])
  }
  return mentions.sort((first, second) => startOf(first.name) - startOf(second.name))
}

export function asCall({ node, ...mention }: Mention): MatcherCall | undefined {
  const isCalled = isCall(node) && isMember(node.callee) && node.callee.property === mention.name
  return isCalled ? { ...mention, node, args: node.arguments } : undefined
}

export function matcherCallsIn(file: SourceFile, matcher: string): MatcherCall[] {
  return mentionsIn(file, matcher).flatMap((mention) => asCall(mention) ?? [])
}

export function siteOf({ file, name }: MatcherCall): CallSite {
  return { path: file.path, ...file.positionAt(startOf(name)) }
}

/** The nodes that hold the offset, from the program inwards. */
export function nodesAt(file: SourceFile, offset: number): Node[] {
  const nodes: Node[] = []
  for (let node: Node | undefined = file.program; node;) {
    nodes.push(node)
    node = childrenOf(node).find((child) => startOf(child) <= offset && offset < endOf(child))
  }
  return nodes
}

/**
 * The call of the matcher at a position anywhere in `expect(…).resolves.matcher(`, but not in an argument.
 * A stack frame's position may be wrong: before an edit, ask `SourceReader.findCall` for the call that ran.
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
