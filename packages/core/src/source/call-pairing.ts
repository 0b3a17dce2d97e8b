// Decides which call in a source file is the one that ran. Inline shapes and `patma write` ask here before they edit.
//
// Without a source map, a stack frame has the compiled code's line and column, and those can lie exactly on another
// call. So a call is taken only if two witnesses, which do not depend on each other, both name it:
//   1. The compiled code. Its calls are paired with those of the source by their words, and like ones by their order.
//   2. The frame, as the runner has mapped it.
import type { Node } from '@babel/types'
import { asCall, COMPILED, type MatcherCall, type Mention, matcherCallAt, mentionsIn } from './calls.js'
import { endOf, nodesIn, type Position, type SourceFile, startOf } from './file.js'
import { plainStringOf, wordOf } from './locate/syntax.js'
import { NO_SOURCE_MAP, type Refusal } from './refusal.js'
import type { CompiledFrame } from './running-code.js'

export class CallPairing {
  /** For the matcher's name in each compiled call, the call that it was made from. */
  private readonly originals: ReadonlyMap<Node, Mention>

  constructor(
    private readonly source: SourceFile,
    private readonly compiled: SourceFile,
    private readonly matcher: string,
  ) {
    this.originals = pair(mentionsIn(compiled, matcher), mentionsIn(source, matcher))
  }

  /** `site` is where the runner says that the frame is in the source. */
  callThatRan(frame: CompiledFrame, site: Position): MatcherCall | Refusal {
    const { source, compiled, matcher } = this
    const position = compiled.positionAt(frame.offset)
    const ran = matcherCallAt(compiled, position, matcher)
    const original = ran && this.originals.get(ran.name)
    if (ran && !original) return NO_SOURCE_MAP
    const call = original && asCall(original)
    // As in `expect(a)[name]()`, where no source map would help.
    if (!call) return { reason: `the stack trace does not lead to a call of ${matcher}` }

    const lineAt = (offset: number): number => source.positionAt(offset).line
    const leadsToCall = (place: Position | undefined): boolean => {
      if (!place || place.line < lineAt(startOf(call.node)) || place.line > lineAt(endOf(call.node))) return false
      // Runners put a wrapper before the compiled code's first line, which makes the columns there wrong.
      const pointedAt = position.line > 1 ? matcherCallAt(source, place, matcher) : undefined
      return !pointedAt || pointedAt.node === call.node
    }
    // Vitest's frame is on `.resolves`. SWC maps that into the argument of `expect`, or leaves it out of the map.
    return leadsToCall(site) || leadsToCall(frame.siteFor(compiled.positionAt(startOf(ran.name))))
      ? call
      : NO_SOURCE_MAP
  }
}

/**
 * Compilers keep most calls in order, but hoist `jest.mock`, move a class's fields and drop dead code. So the calls are
 * first sorted into groups by their words, and only those of one group are paired by their order.
 */
function pair(compiled: readonly Mention[], written: readonly Mention[]): Map<Node, Mention> {
  const calls = [...compiled, ...written]
  const groups = new Map(calls.map((call) => [call, 0]))
  // A word that is in more calls on one side tells nothing. It is a type, say, or a name that the compiler made up.
  const evenGroupsOf = (some: readonly Mention[]): Mention[][] =>
    [...groupBy(some, (call) => [groups.get(call)])].filter(
      (group) => group.filter(({ file }) => file.path === COMPILED).length * 2 === group.length,
    )

  let lastGroup = 0
  for (const withWord of [...groupBy(calls, labelsAround), ...groupBy(calls, wordsIn)])
    for (const group of evenGroupsOf(withWord)) {
      lastGroup++
      for (const call of group) groups.set(call, lastGroup)
    }

  // The first half of a group is its compiled calls. An uneven one has lost or gained a call, which could be any.
  const pairs = evenGroupsOf(calls).flatMap((group) =>
    group.slice(group.length / 2).map((call, index) => [(group[index] as Mention).name, call] as const),
  )
  return new Map(pairs)
}

/** The names and strings in the call. Not its numbers: compilers add too many, as in `(0, _db.find)()`. */
function wordsIn({ node }: Mention): unknown[] {
  return nodesIn(node)
    .map(wordOf)
    .filter((word) => typeof word === 'string')
}

/** The titles of the tests and the names of the functions around the call. */
function labelsAround({ ancestors }: Mention): unknown[] {
  return ancestors.flatMap(labelsOf).filter(Boolean)
}

/** `a` for `test('a', …)`, `function a() {…}`, `const a = …`, `{ a() {…} }` and `this.a = …`. */
function labelsOf(node: Node): unknown[] {
  if (node.type === 'CallExpression') return node.arguments.map(plainStringOf)
  if (node.type === 'AssignmentExpression') return [wordOf('property' in node.left ? node.left.property : node.left)]
  const name = 'key' in node ? node.key : 'id' in node && node.id
  return name ? [wordOf(name)] : []
}

/** For each key, the items that have it. */
function groupBy<Item>(items: readonly Item[], keysOf: (item: Item) => unknown[]): Iterable<Item[]> {
  const groups = new Map<unknown, Item[]>()
  for (const item of items)
    for (const key of new Set(keysOf(item))) if (!groups.get(key)?.push(item)) groups.set(key, [item])
  return groups.values()
}
