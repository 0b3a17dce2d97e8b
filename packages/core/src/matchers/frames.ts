// Finds where a failed sub-pattern is written, so that an adapter can put that place at the top of the error's stack.
import { signatureOf } from '../patterns/signatures.js'
import { loadEntry, sourceReader } from '../source/load.js'
import type * as Locate from '../source/locate/locate.entry.js'
import type * as Source from '../source/source.entry.js'
import { splitStack } from '../source/split-stack.js'
import type { MatcherResult } from './matcher-context.js'
import { FIRST_PATTERN, type MockMatcherName } from './mock-calls.js'

export interface Located {
  /** With a `location` on each mismatch that has one. */
  readonly result: MatcherResult
  /** New frames for the stack: the first failed sub-pattern, and then the call. None if the stack is to stay as it is. */
  readonly frames?: string
}

/** For a result with mismatches. `origin` was made during the call of the matcher. It never throws. */
export function locate(name: string, args: readonly unknown[], result: MatcherResult, origin: Error): Located {
  try {
    const argument = patternArgumentOf(name, args, result)
    const reader = argument && sourceReader()
    if (!reader) return { result }
    const found = result.mismatches ?? []
    const failed = { name, args, origin, ...argument }
    const locations = loadEntry<typeof Locate>('locate')?.locationsOf(reader, failed, found, signatureOf) ?? []
    const mismatches = found.map((mismatch, at) =>
      locations[at] ? { ...mismatch, location: locations[at] } : mismatch,
    )
    const located = { ...result, mismatches }
    if (!locations[0] || process.env.PATMA_FRAME === 'call') return { result: located }

    const lines = splitStack(origin.stack).frames.split('\n')
    const call = lines.findIndex((line) => loadEntry<typeof Source>('source')?.callSiteOf(line))
    return { result: located, frames: [`    at pattern (${locations[0]})`, ...lines.slice(call)].join('\n') }
  } catch {
    return { result }
  }
}

/** Which of the call's arguments holds the pattern. None does if the shape is in a snapshot file, or nothing was thrown. */
function patternArgumentOf(
  name: string,
  args: readonly unknown[],
  result: MatcherResult,
): Pick<Locate.FailedCall, 'first' | 'role'> | undefined {
  if (name in FIRST_PATTERN) return { first: FIRST_PATTERN[name as MockMatcherName], role: 'items' }
  if (name.endsWith('ShapeSnapshot') && !('failedPins' in result))
    return name.includes('Inline') ? { first: args.length - 1, role: 'text' } : undefined
  const [first] = result.mismatches ?? []
  const isNotThrown = name === 'toThrowPattern' && first?.kind === 'count' && first.patternPath === '$'
  return isNotThrown ? undefined : { first: 0, role: 'pattern' }
}

export function withFrames(stack: string | undefined, frames: string): string {
  return `${splitStack(stack).head}\n${frames}`
}

export type AnyMatcher = (this: unknown, value: unknown, ...args: unknown[]) => MatcherResult

export function wrapEach(
  matchers: object,
  wrap: (matcher: AnyMatcher, name: string) => AnyMatcher,
): Record<string, AnyMatcher> {
  return Object.fromEntries(Object.entries(matchers).map(([name, matcher]) => [name, wrap(matcher, name)]))
}
