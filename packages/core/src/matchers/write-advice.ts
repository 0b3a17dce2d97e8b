import { loadEntry } from '../source/load.js'
import type { MatcherContext } from './matcher-context.js'

/** What to tell of `patma write` when a call has no pattern. Bun and Cloudflare's Workers cannot load the recorder. */
export function writeAdvice({ hasAdapter }: MatcherContext): string {
  return hasAdapter && loadEntry('recorder')
    ? 'To have it written, run: npx patma write -- <your test command>.'
    : 'Write it by hand: patma write works only in Node, under Jest with patma/jest or Vitest with patma/vitest.'
}
