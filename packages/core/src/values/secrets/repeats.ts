// Finds known secrets wherever a text repeats them, in time that is linear in the text however many there are.
// Each secret is kept as its overlapping pieces of six characters, so one that was cut short is found too.
import { layersOf } from '../inspect/escapes.js'
import type { Span } from './spans.js'
import { isShortWord } from './words.js'

const PIECE = 6
const MIN_CUT_SECRET = 8
const MAX_LENGTH = 10_000

/** Looking up a piece costs far more than this test, which most places in a text fail. */
const hashAt = (text: string, at: number): number =>
  (text.charCodeAt(at) * 961 + text.charCodeAt(at + 2) * 31 + text.charCodeAt(at + PIECE - 1)) & 0x3fff

export class Repeats {
  /** For each piece, the length of the shortest secret that starts with it. It is infinite if none does. */
  private readonly pieces = new Map<string, number>()
  private readonly lastPieces = new Set<string>()
  private readonly hashes = new Uint8Array(0x4000)

  get size(): number {
    return this.pieces.size
  }

  add(secret: string): void {
    // A form has `+` for a space.
    const spellings = layersOf(secret.slice(0, MAX_LENGTH)).flatMap((layer) => [layer, layer.replaceAll(' ', '+')])
    for (const spelling of new Set(spellings)) {
      this.lastPieces.add(spelling.slice(-PIECE))
      for (let at = 0; at + PIECE <= spelling.length; at++) {
        const piece = spelling.slice(at, at + PIECE)
        const shortest = this.pieces.get(piece) ?? Number.POSITIVE_INFINITY
        this.pieces.set(piece, at === 0 ? Math.min(shortest, spelling.length) : shortest)
        this.hashes[hashAt(spelling, at)] = 1
      }
    }
  }

  private pieceAt(text: string, at: number): number | undefined {
    return this.hashes[hashAt(text, at)] ? this.pieces.get(text.slice(at, at + PIECE)) : undefined
  }

  /** Each run of known pieces that holds a whole secret, or is what a cut has left of one. */
  find(text: string): Span[] {
    const spans: Span[] = []
    for (let at = 0; this.pieces.size > 0 && at + PIECE <= text.length; at++) {
      const start = at
      let firstEnd = Number.POSITIVE_INFINITY
      for (let length = this.pieceAt(text, at); length !== undefined; length = this.pieceAt(text, ++at))
        firstEnd = Math.min(firstEnd, at + length)
      const end = at - 1 + PIECE
      if (at > start && (firstEnd <= end || this.isCut(text, start, end))) spans.push([start, end])
    }
    return spans
  }

  /** Whether a run stands beside an ellipsis, or the edge of the text is where the secret breaks off. */
  private isCut(text: string, start: number, end: number): boolean {
    if (end - start < MIN_CUT_SECRET || isShortWord(text.slice(start, end))) return false
    const [before, after] = [text.slice(Math.max(0, start - 4), start), text.slice(end, end + 6)]
    if (/(?:\u2026|\.\.\.)"?$/.test(before) || /^\\?\w{0,2}"?(?:\u2026|\.\.\.)/.test(after)) return true
    const isStart = Number.isFinite(this.pieceAt(text, start))
    const isEnd = this.lastPieces.has(text.slice(end - PIECE, end))
    return before === '' ? isEnd || after === '' : isStart && after === ''
  }
}
