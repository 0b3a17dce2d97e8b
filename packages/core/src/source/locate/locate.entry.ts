// Finds where a failing sub-pattern is written. A wrong place is worse than none, so the search stops when in doubt.

import type { Mismatch } from '../../report/mismatch.js'
import { stepsOf } from '../../report/mismatch-steps.js'
import { callSiteOf, endOf, type MatcherCall, type SourceReader, startOf } from '../source.entry.js'
import { splitStack } from '../split-stack.js'
import { ABSENT, argumentsOf, itemAt, type Resolver } from './containers.js'
import { agrees, callAtFrame } from './framed-call.js'
import { NameResolver } from './name-resolver.js'
import { contradicts, UNAVAILABLE } from './runtime-pattern.js'
import { offsetOfPart, shapeIn } from './shape-text.js'
import { type Cursor, cursorAtItem, type SignatureOf, stepInto } from './steps.js'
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

export interface Places {
  /** The `file:line:column` of each mismatch's sub-pattern, where it is known. */
  readonly locations: readonly (string | undefined)[]
  /** The frames of a stack that starts at the first mismatch's place, and goes on with the call. */
  readonly frames: string | undefined
}

export function placesOf(
  reader: SourceReader,
  failed: FailedCall,
  mismatches: readonly Mismatch[],
  signatureOf: SignatureOf,
): Places | undefined {
  const lines = splitStack(failed.origin.stack).frames.split('\n')
  const depth = lines.findIndex(callSiteOf)
  const site = callSiteOf(lines[depth] ?? '')
  const file = site && reader.read(site.path)
  const call = file && !('reason' in file) && callAtFrame(file, site, failed.name)
  const names = new NameResolver(reader)
  if (!call || !agrees(names, call, failed.args)) return undefined
  const locations = locationsIn(names, call, failed, mismatches, signatureOf)
  return { locations, frames: locations[0] && [`    at pattern (${locations[0]})`, ...lines.slice(depth)].join('\n') }
}

function locationsIn(
  names: Resolver,
  call: MatcherCall,
  { args, first, role }: FailedCall,
  mismatches: readonly Mismatch[],
  signatureOf: SignatureOf,
): Places['locations'] {
  const written = argumentsOf(names, call)
  const isAtCall = ({ file, node }: SourceNode): boolean =>
    file === call.file && startOf(call.node) <= startOf(node) && endOf(node) <= endOf(call.node)
  const argument = role === 'text' ? itemAt(written, first, args.length) : undefined
  const text = argument && names.expressionOf(argument)
  const shape = text && shapeIn(text, args[first])

  const startOfPath = (path: Cursor['path']): Cursor | undefined => {
    if (role === 'text') return shape && { written: shape, runtime: UNAVAILABLE, path }
    if (role === 'pattern') return cursorAtItem(written, first, args, path)
    const [index, ...rest] = path
    return typeof index === 'number' ? cursorAtItem(written, first + index, args, rest) : undefined
  }
  return mismatches.map((mismatch) => {
    const start = startOfPath(stepsOf(mismatch).inPattern)
    const place = start && followPath(names, start, mismatch.kind.startsWith('unexpected'), isAtCall, signatureOf)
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
  signatureOf: SignatureOf,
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
    if (!expression || !(cursor.path.length > 0 || wantsContainer)) break
    place = expression
    cursor = stepInto(names, { ...cursor, written: expression }, signatureOf)
  }
  return place
}
