// Writes inline shapes once a test file has run. By then the runner, a formatter or another worker may have
// written to the file too, so each call is found again.
import { realpathSync } from 'node:fs'
import { type MatcherCall, matcherCallsIn } from './calls.js'
import type { CallChange } from './edits.js'
import { nodesIn, type SourceFile } from './file.js'
import { plainStringOf, wordOf } from './locate/syntax.js'
import { SourceReader } from './reader.js'
import { FILE_CHANGED, type Refusal } from './refusal.js'
import { isWritable, saveChanges } from './save.js'
import { shapeEdit } from './shape-call.js'
import { dedent, INLINE_MATCHER, type ShapeArguments } from './shape-literal.js'
import { isSharedWithUnselected } from './shared-calls.js'
import type { TestSelection } from './test-selection.js'

export interface ShapeWrite {
  readonly call: MatcherCall
  readonly given: ShapeArguments
  readonly text: string
  /** Whether all the call's values match this text, which another worker has written in the meantime. */
  accepts(text: string): boolean
  selection(): TestSelection
}

const SHARED: Refusal = { reason: 'tests that were left out of this run may rely on its text' }

/** Why a run of that test file cannot write the call. It is asked early, so that the assertion itself can fail. */
export function whyUnwritable(
  call: MatcherCall,
  given: ShapeArguments,
  testPath: string,
  selection: () => TestSelection,
): string | undefined {
  const edit = shapeEdit(call, given, '')
  if ('reason' in edit) return edit.reason
  if (!isWritable(call.file.path)) return 'its file is read-only'
  // A repair for the values of this run could break the text for the values that it has not seen.
  if (!given.text) return undefined
  if (realpathSync(call.file.path) !== realpathSync(testPath))
    return 'it is in a helper file, and other test files may rely on its text'
  return isSharedWithUnselected(call, selection()) ? SHARED.reason : undefined
}

/** Gives the writes back, with a reason on those that were not made. */
export function writeShapes(writes: readonly ShapeWrite[]): (ShapeWrite & { readonly reason: string | undefined })[] {
  return [...new Set(writes.map(({ call }) => call.file))].flatMap((file) => {
    const own = writes.filter(({ call }) => call.file === file)
    const reasons = writeFile(file, own)
    return own.map((write, index) => ({ ...write, reason: reasons[index] }))
  })
}

/** How often to start again when another worker writes to the file between our read and our write. */
const ATTEMPTS = 5

function writeFile(original: SourceFile, writes: readonly ShapeWrite[]): (string | undefined)[] {
  const refuseAll = ({ reason }: Refusal): string[] => writes.map(() => reason)
  const callsAsRun = matcherCallsIn(original, INLINE_MATCHER)
  for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
    const file = new SourceReader().read(original.path)
    if ('reason' in file) return refuseAll(file)
    const callsNow = matcherCallsIn(file, INLINE_MATCHER)
    if (fingerprintOf(callsNow) !== fingerprintOf(callsAsRun)) return refuseAll(FILE_CHANGED)

    const outcomes = writes.map((write) =>
      changeFor(write, callsNow[callsAsRun.findIndex(({ node }) => node === write.call.node)] as MatcherCall),
    )
    const unsaved = saveChanges(
      file,
      outcomes.filter((outcome) => 'edits' in outcome),
    )
    if ([...unsaved.values()].includes(FILE_CHANGED)) continue
    return outcomes.map((outcome) => ('edits' in outcome ? unsaved.get(outcome) : outcome)?.reason)
  }
  return refuseAll(FILE_CHANGED)
}

/** It has no edits if another worker has written a text that will do. */
function changeFor({ given, text, accepts, selection }: ShapeWrite, call: MatcherCall): CallChange | Refusal {
  // A test can also be left out after the call has run, as by `context.skip()` or `--bail`.
  if (given.text && isSharedWithUnselected(call, selection())) return SHARED
  const edit = shapeEdit(call, given, text)
  if (!('reason' in edit)) return { call, edits: [edit] }
  const other = dedent(plainStringOf(call.args.at(-1)) ?? '')
  return edit === FILE_CHANGED && (other === text || accepts(other)) ? { call, edits: [] } : edit
}

/**
 * A text that changes if inline calls are added, removed or swapped, but not if the file is only formatted.
 * It is made of the titles of their tests, and the names and literals in each `expect(…)`.
 */
function fingerprintOf(calls: readonly MatcherCall[]): string {
  return calls
    .flatMap(({ ancestors, node }) => [
      ...ancestors.map((outer) => outer.type === 'CallExpression' && plainStringOf(outer.arguments[0])),
      ...nodesIn(node.callee).map((part) => part.type !== 'JSXText' && wordOf(part)),
    ])
    .filter((word) => typeof word === 'number' || (typeof word === 'string' && word.trim()))
    .join()
}
