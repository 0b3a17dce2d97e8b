// Tells the texts that were made from random bytes from those that people write.
import type { Span } from './spans.js'

/** An unbroken run of the characters of Base64 and UUIDs. A colour, and the words of a path before it, are passed over. */
const RUN = /#[\da-fA-F]{3,8}\b|\/{0,2}[a-z]{3,20}\/|([\w+/-]+)/g
/** A change between letters, capitals and digits, other than the start of a word in `camelCase`. */
const CHANGE = /(?=\d[a-zA-Z]|[a-zA-Z]\d|[a-z][A-Z](?![a-z]{2})|[A-Z]{2}[a-z])/g
const HEX = /[\da-f]{12,}/gi

function isRandom(run: string): boolean {
  const changes = run.match(CHANGE)?.length ?? 0
  // `utf8ToBase64` and `A128CBC-HS256` have three changes.
  if (changes >= Math.max(run.length < 20 ? 4 : 3, run.length / 8)) return true
  return !!run.match(HEX)?.some((digits) => /\d/.test(digits) && /\D/.test(digits))
}

/** Right under a secret's name, `test-token-000001` is masked too. */
export function randomRunsIn(text: string, isRightUnderName: boolean): Span[] {
  const spans: Span[] = []
  for (const { 1: run, index } of text.matchAll(RUN)) {
    if (!run || run.length < 8) continue
    if (isRandom(run) || (isRightUnderName && run.length >= 16 && /\d/.test(run)))
      spans.push([index, index + run.length])
  }
  return spans
}

/** Bytes that hold a text are judged as that text. Of any others, random ones seldom repeat. */
export function areRandom(bytes: Uint8Array): boolean {
  const start = bytes.subarray(0, 64)
  const isText = start.every((byte) => byte < 127 && (byte >= 32 || byte === 9 || byte === 10 || byte === 13))
  return !isText && start.length >= 8 && new Set(start).size > start.length / 2
}
