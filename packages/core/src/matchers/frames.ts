// Finds where a failed sub-pattern is written, so that an adapter can put that place at the top of the error's stack.
// That takes the file and a parser, and many failures are caught, as by `waitFor`. So it waits until someone asks.
import { signatureOf } from '../patterns/signatures.js'
import type { Mismatch } from '../report/mismatch.js'
import { loadEntry, sourceReader } from '../source/load.js'
import type * as Locate from '../source/locate/locate.entry.js'
import { splitStack } from '../source/split-stack.js'
import { once } from '../values/print/once.js'
import type { MatcherResult } from './matcher-context.js'
import { FIRST_PATTERN, type MockMatcherName } from './mock-calls.js'

export interface Located {
  /** With a `location` on each mismatch that has one. */
  readonly result: MatcherResult
  /** New frames for the stack: the first failed sub-pattern, and then the call. None if the stack is to stay as it is. */
  readonly frames?: () => string | undefined
}

/** For a result with mismatches. `origin` was made during the call of the matcher. Nothing here throws. */
export function locate(name: string, args: readonly unknown[], result: MatcherResult, origin: Error): Located {
  const argument = patternArgumentOf(name, args, result)
  if (!argument) return { result }
  const found = result.mismatches ?? []
  const mismatches = found.map((mismatch, at) => ({
    ...mismatch,
    get location() {
      return places()?.locations[at]
    },
  }))
  const places = once(() => {
    const located = search({ name, args, origin, ...argument }, found)
    // From now on the mismatches are plain data, which a runner may keep for the whole run.
    for (const [at, mismatch] of mismatches.entries()) {
      Reflect.deleteProperty(mismatch, 'location')
      if (located?.locations[at]) Reflect.set(mismatch, 'location', located.locations[at])
    }
    return located
  })
  const staysOnCall = globalThis.process?.env?.PATMA_FRAME === 'call'
  const frames = (): string | undefined => {
    const located = places()
    return staysOnCall ? undefined : located?.frames
  }
  return { result: { ...result, mismatches: mismatches as Mismatch[] }, frames }
}

function search(failed: Locate.FailedCall, mismatches: readonly Mismatch[]): Locate.Places | undefined {
  try {
    const reader = sourceReader()
    return reader && loadEntry<typeof Locate>('locate')?.placesOf(reader, failed, mismatches, signatureOf)
  } catch {
    return undefined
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

/** Has `make` give the error's stack when that is first read. One that is assigned before then goes through `remake`. */
export function deferStack(error: Error, make: () => string, remake?: (given: string) => string): void {
  // Jest keeps a failure for the whole run, and a getter would keep the test file's sandbox with it.
  const settle = (value: string): string => {
    Reflect.defineProperty(error, 'stack', { value, writable: true })
    return value
  }
  // Node 20 would format the old stack in order to redefine it, and the runners read source maps for that.
  Reflect.deleteProperty(error, 'stack')
  Reflect.defineProperty(error, 'stack', {
    configurable: true,
    get: () => settle(make()),
    set: (given: string) => (remake ? deferStack(error, () => remake(given), remake) : settle(given)),
  })
}

export type AnyMatcher = (this: unknown, value: unknown, ...args: unknown[]) => MatcherResult

export function wrapEach(
  matchers: object,
  wrap: (matcher: AnyMatcher, name: string) => AnyMatcher,
): Record<string, AnyMatcher> {
  return Object.fromEntries(Object.entries(matchers).map(([name, matcher]) => [name, wrap(matcher, name)]))
}
