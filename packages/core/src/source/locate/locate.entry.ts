// Finds where a failing sub-pattern is written. A wrong place is worse than none, so the search stops when in doubt.
import type { Mismatch } from '../../report/mismatch.js'
import { endOf, type SourceReader, startOf } from '../source.entry.js'
import { ABSENT, argumentsOf, itemAt, type Resolver } from './containers.js'
import { NameResolver } from './name-resolver.js'
import { contradicts, UNAVAILABLE } from './runtime-pattern.js'
import { offsetOfPart, shapeIn } from './shape-text.js'
import { type Cursor, cursorAtItem, stepInto } from './steps.js'
import type { SourceNode } from './syntax.js'

/** A failed call of a matcher, and which of its arguments the pattern paths start from. */
export interface FailedCall {
  readonly name: string
  readonly args: readonly unknown[]
  readonly origin: Error
  readonly first: number
  /** What argument `first` is: the pattern, the first item of an array pattern (for mocks), or an inline shape's text. */
  readonly role: 'pattern' | 'items' | 'text'
}

/** A guard against an endless loop through constants that refer to each other. No real pattern is this deep. */
const MAX_MOVES = 10_000

/** The `file:line:column` of each mismatch's sub-pattern, where it is known. */
export function locationsOf(
  reader: SourceReader,
  failed: FailedCall,
  mismatches: readonly Mismatch[],
): (string | undefined)[] {
  const call = reader.findCall(failed.origin, failed.name)
  if ('reason' in call) return []
  const { args, first, role } = failed
  const names = new NameResolver(reader)
  const written = argumentsOf(names, call)
  const isAtCall = ({ file, node }: SourceNode): boolean =>
    file === call.file && startOf(call.node) <= startOf(node) && endOf(node) <= endOf(call.node)
  const argument = role === 'text' ? itemAt(written, first, args.length) : undefined
  const text = argument && names.expressionOf(argument)
  const shape = text && shapeIn(text, args[first])

  const startOfPath = (path: string): Cursor | undefined => {
    if (role === 'text') return shape && { written: shape, runtime: UNAVAILABLE, path }
    if (role === 'pattern') return cursorAtItem(written, first, args, path)
    const [step, index] = /^\[(\d+)\]/.exec(path) ?? []
    return step ? cursorAtItem(written, first + Number(index), args, path.slice(step.length)) : undefined
  }
  return mismatches.map(({ patternPath, kind }) => {
    const start = startOfPath(patternPath.slice(1))
    const place = start && followPath(names, start, kind.startsWith('unexpected'), isAtCall)
    if (!place) return undefined
    const { file } = text ?? place
    const { line, column } = file.positionAt(text ? offsetOfPart(text, place) : startOf(place.node))
    return `${file.path}:${line}:${column}`
  })
}

/**
 * Follows a pattern path through the source as far as it can. If the path ends on a variable or a wrapper such as
 * `P.exact(…)`, that is the answer. With `wantsContainer`, as for an unexpected key, it is the object or list inside.
 */
function followPath(
  names: Resolver,
  start: Cursor,
  wantsContainer: boolean,
  isAtCall: (written: SourceNode) => boolean,
): SourceNode | undefined {
  let place: SourceNode | undefined
  let lastAtCall: SourceNode | undefined
  let cursor: ReturnType<typeof stepInto> = start
  for (let moves = 0; cursor && moves < MAX_MOVES; moves++) {
    // The source lacks a key that the real pattern has, so some constant on the way was changed at run time.
    if (cursor === ABSENT) return lastAtCall
    place = cursor.written
    if (isAtCall(place)) lastAtCall = place
    const expression = names.expressionOf(place)
    // A literal in the call itself cannot have been changed. If it differs, the file is not the code that ran.
    if (contradicts(names, place, cursor.runtime)) return expression && isAtCall(expression) ? undefined : lastAtCall
    if (!expression || !(cursor.path || wantsContainer)) break
    place = expression
    cursor = stepInto(names, { ...cursor, written: expression })
  }
  return place
}
