// What the code around an assertion means to do with its failure.
import type { Node } from '@babel/types'
import { type MatcherCall, type Refusal, type SourceReader, traceOf } from '../../source/source.entry.js'

/** The assertion is `meant` to fail, `retried` until it passes, or may be `caught`. */
export type Handling = 'meant' | 'retried' | 'caught'

const MEANT_TO_FAIL = /^(fails|failing|throws|rejects|toThrow\w*)$/
const RETRYING = /^(waitFor\w*|waitUntil|poll|eventually|p?retry)$/i

/** Looks at every frame in the user's code, since the assertion may be in a helper. */
export function handlingsIn(
  origin: Error,
  call: MatcherCall | Refusal,
  reader: SourceReader,
): Set<Handling | undefined> {
  return new Set(
    traceOf(origin).flatMap((frame, index) => {
      // The first frame can be anywhere in the assertion, whose own `.rejects` says nothing about its failure.
      const nodes = index === 0 && 'node' in call ? [...call.ancestors, call.node] : reader.nodesAround(frame)
      return nodes.slice(0, -1).map((node, depth) => handlingBy(nodes[depth - 1], node, nodes[depth + 1]))
    }),
  )
}

/** What `node` does with a failure in its child `inner`. */
function handlingBy(outer: Node | undefined, node: Node, inner: Node | undefined): Handling | undefined {
  if (node.type === 'TryStatement') return node.handler && inner === node.block ? 'caught' : undefined
  if (node.type !== 'CallExpression') return undefined
  if (inner === node.callee) {
    const method = namesIn(node.callee).at(-1)
    return method === 'catch' || (method === 'then' && node.arguments.length > 1) ? 'caught' : undefined
  }
  // In `expect(() => …).toThrow()`, the name that tells comes after the call.
  const names = namesIn(outer?.type === 'MemberExpression' ? outer : node.callee)
  if (names.some((name) => RETRYING.test(name))) return 'retried'
  return names.some((name) => MEANT_TO_FAIL.test(name)) ? 'meant' : undefined
}

/** `test`, `failing` and `each` for `test.failing.each(rows)`. */
function namesIn(callee: Node): string[] {
  if (callee.type === 'Identifier') return [callee.name]
  if (callee.type === 'MemberExpression') return [callee.object, callee.property].flatMap(namesIn)
  if (callee.type === 'TaggedTemplateExpression') return namesIn(callee.tag)
  return callee.type === 'CallExpression' ? namesIn(callee.callee) : []
}
