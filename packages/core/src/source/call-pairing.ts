// Decides which call in a source file is the one that ran. Inline shapes, `patma write` and code frames all ask here.
//
// Without a source map, a stack frame has the compiled code's line and column, and those can lie exactly on another
// call. So a call is taken only if two witnesses, which do not depend on each other, both name it:
//   1. The compiled code. Its calls are paired with those of the source by their words, and like ones by their order.
//   2. The frame, as the runner has mapped it.
import type { Node } from '@babel/types'
import { type MatcherCall, matcherCallAt, matcherCallsIn } from './calls.js'
import { endOf, nodesIn, type Position, type SourceFile, startOf } from './file.js'
import { plainStringOf, wordOf } from './locate/syntax.js'

export class CallPairing {
  /** For the node of each compiled call, the call that it was made from. */
  private readonly originals: ReadonlyMap<Node, MatcherCall>

  constructor(
    private readonly source: SourceFile,
    private readonly compiled: SourceFile,
    private readonly matcher: string,
  ) {
    this.originals = pair(matcherCallsIn(compiled, matcher), matcherCallsIn(source, matcher))
  }

  /** `offset` is where the call is in the compiled code, and `frame` is where the runner says that it is in the source. */
  callThatRan(offset: number, frame: Position): MatcherCall | undefined {
    const { source, compiled, matcher } = this
    const position = compiled.positionAt(offset)
    const ran = matcherCallAt(compiled, position, matcher)
    const call = ran && this.originals.get(ran.node)
    if (!call) return undefined

    // Any line of the call will do: SWC maps `.resolves` into the argument of `expect`.
    const lineAt = (at: number): number => source.positionAt(at).line
    const isOnItsLines = lineAt(startOf(call.node)) <= frame.line && frame.line <= lineAt(endOf(call.node))
    // Runners put a wrapper before the compiled code's first line, which makes the columns there wrong.
    const pointedAt = position.line > 1 ? matcherCallAt(source, frame, matcher) : undefined
    return isOnItsLines && (!pointedAt || pointedAt.node === call.node) ? call : undefined
  }
}

/** Compilers mostly keep calls in order. The words pair those that are hoisted, as in `jest.mock`, or beside dead code. */
function pair(compiled: readonly MatcherCall[], written: readonly MatcherCall[]): Map<Node, MatcherCall> {
  const words = new Map([...compiled, ...written].map((call) => [call, wordsOf(call)]))
  // A word that is in more calls on one side tells nothing. It is a type, say, or a name that the compiler made up.
  const surplus = new Map<string, number>()
  for (const [index, ofCall] of [...words.values()].entries())
    for (const word of ofCall) surplus.set(word, (surplus.get(word) ?? 0) + (index < compiled.length ? 1 : -1))
  const keptWords = (call: MatcherCall): string => JSON.stringify(words.get(call)?.filter((word) => !surplus.get(word)))

  const writtenAlike = groupBy(written, keptWords)
  const byWords = [...groupBy(compiled, keptWords)].flatMap(([key, alike]) => inOrder(alike, writtenAlike.get(key)))
  return new Map([...inOrder(compiled, written), ...byWords])
}

/** No pairs if a call was added or dropped, since that could be any of them. */
function inOrder(compiled: readonly MatcherCall[], written: readonly MatcherCall[] = []): [Node, MatcherCall][] {
  if (compiled.length !== written.length) return []
  return compiled.map(({ node }, index) => [node, written[index] as MatcherCall])
}

/** The names and literals in the call, and the titles of the tests and the names of the functions around it. */
function wordsOf({ node, ancestors }: MatcherCall): string[] {
  const words = [...nodesIn(node).map(wordOf), ...ancestors.map(labelOf)]
  return [...new Set(words.filter((word) => typeof word === 'string' || typeof word === 'number').map(String))].sort()
}

/** `a` for `test('a', …)`, `function a() {…}`, `const a = …` and `{ a() {…} }`. */
function labelOf(node: Node): unknown {
  if (node.type === 'CallExpression') return plainStringOf(node.arguments[0])
  const name = 'key' in node ? node.key : 'id' in node && node.id
  return name && wordOf(name)
}

/** Node 20 has no `Map.groupBy`. */
function groupBy<Item>(items: readonly Item[], keyOf: (item: Item) => string): Map<string, Item[]> {
  const groups = new Map<string, Item[]>()
  for (const item of items) {
    const key = keyOf(item)
    if (!groups.get(key)?.push(item)) groups.set(key, [item])
  }
  return groups
}
