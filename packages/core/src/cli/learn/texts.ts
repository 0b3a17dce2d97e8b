// A regular expression for texts that change in part. It keeps the words that they share.
import { isUuid } from '../../values/inspect/formats.js'
import { allSame } from './changes.js'

/** A stretch of a text, from its start up to its end. */
export type Span = readonly [start: number, end: number]

interface Token {
  readonly text: string
  /** Today's date or a path: it will differ some day, even if all the texts have it now. */
  readonly isVolatile?: boolean
}

/** Constant text, or the source of an expression for a part that changes. */
type Piece = string | { readonly source: string }

export const UUIDS = /[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}/gi

/** A UUID, a word or any one character. `1.5` and `10:30` are one word, as their halves agree only by chance. */
const TOKENS = new RegExp(`${UUIDS.source}|[\\p{L}\\p{N}]+(?:(?<=\\d)[.,:]\\d[\\p{L}\\p{N}]*)*|.`, 'gisu')
const NUMBER_IN_WORD = /^(\p{L}*)(\d[\d.,:]*)(\p{L}*)$/u

const ANYTHING = { source: '.+' }
/** With more of `ANYTHING`, an expression is hard to read, and slow to fail. */
const MAX_GAPS = 4
const MAX_SOURCE_LENGTH = 2000

const hasWord = (piece: Piece | undefined): boolean => typeof piece === 'string' && /\p{L}/u.test(piece)

function tokensOf(text: string, volatileSpans: readonly Span[]): Token[] {
  const tokens: Token[] = []
  let at = 0
  const readUpTo = (end: number): void => {
    for (const [token] of text.slice(at, end).matchAll(TOKENS)) tokens.push({ text: token })
  }
  for (const [start, end] of volatileSpans.toSorted(([left], [right]) => left - right)) {
    if (end <= at) continue
    readUpTo(start)
    tokens.push({ text: text.slice(Math.max(at, start), end), isVolatile: true })
    at = end
  }
  readUpTo(text.length)
  return tokens
}

/** A column is the token that each text has at one position. */
function isConstant(column: readonly (Token | undefined)[]): boolean {
  return column.every((token) => token && !token.isVolatile && token.text === column[0]?.text)
}

function piecesOf(column: readonly Token[]): Piece[] {
  const texts = column.map(({ text }) => text)
  if (isConstant(column)) return texts.slice(0, 1)
  if (texts.every(isUuid)) return [{ source: '[\\w-]{36}' }]
  const words = texts.map((text) => NUMBER_IN_WORD.exec(text) ?? [])
  const [[, before, , after] = []] = words
  if (before === undefined || after === undefined || !allSame(words.map((word) => `${word[1]} ${word[3]}`)))
    return [ANYTHING]
  const isWhole = words.every(([, , number = '']) => /^\d+$/.test(number))
  // `17.5.2031` may be `5/17/2031` on another machine.
  if (!isWhole && column.some(({ isVolatile }) => isVolatile)) return [ANYTHING]
  return [before, { source: isWhole ? '\\d+' : '[\\d.,:]+' }, after]
}

/** `No order 7` and `No order 12` give `No order ` and `\d+`. The texts must have as many tokens as each other. */
function byColumns(rows: readonly (readonly Token[])[]): Piece[] | undefined {
  if (!allSame(rows.map((row) => row.length))) return undefined
  const pieces: Piece[] = []
  for (const piece of (rows[0] ?? []).flatMap((_, index) => piecesOf(rows.map((row) => row[index] as Token)))) {
    const last = pieces.at(-1)
    if (typeof piece === 'string' && typeof last === 'string') pieces.splice(-1, 1, last + piece)
    else pieces.push(piece)
    // `kxq-bfa` and `mrt-zzp` give one `.+`, since the dash is part of what is random.
    while (piece === ANYTHING && pieces.at(-2) === ANYTHING) pieces.pop()
    if (piece === ANYTHING && pieces.at(-3) === ANYTHING && !hasWord(pieces.at(-2))) pieces.splice(-2)
  }
  return pieces.filter((piece) => piece === ANYTHING).length > MAX_GAPS ? undefined : pieces
}

/** Keeps only what the texts start and end with. */
function byEnds(rows: readonly (readonly Token[])[]): Piece[] {
  const [first = []] = rows
  const shortest = rows.reduce((least, row) => Math.min(least, row.length), first.length)
  let [head, tail] = [0, 0]
  while (head < shortest && isConstant(rows.map((row) => row[head]))) head++
  while (head + tail < shortest && isConstant(rows.map((row) => row.at(-1 - tail)))) tail++
  const textOf = (tokens: readonly Token[]): string => tokens.map(({ text }) => text).join('')
  const middle = head + tail < shortest ? ANYTHING : { source: '.*' }
  return [textOf(first.slice(0, head)), middle, textOf(first.slice(first.length - tail))]
}

/** The result has no character that cannot be seen, and no `/` that would end a literal. */
function escaped(text: string): string {
  const byCodeUnit = (character: string): string =>
    character.replace(/[\s\S]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`)
  return text
    .replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&')
    .replaceAll('\n', '\\n')
    .replace(/[^\p{L}\p{N}\p{P}\p{S} ]|\p{DI}/gu, byCodeUnit)
}

/** Nothing, if the texts share no word, or nothing in them changes. */
export function expressionFor(texts: readonly string[], volatileSpansIn: (text: string) => Span[]): RegExp | undefined {
  const distinct = [...new Set(texts)]
  const rows = distinct.map((text) => tokensOf(text, volatileSpansIn(text)))
  const pieces = byColumns(rows) ?? byEnds(rows)
  if (!pieces.some(hasWord) || pieces.every((piece) => typeof piece === 'string')) return undefined
  const source = pieces.map((piece) => (typeof piece === 'string' ? escaped(piece) : piece.source)).join('')
  const flags = distinct.some((text) => /[\n\r\u2028\u2029]/.test(text)) ? 's' : ''
  return source.length > MAX_SOURCE_LENGTH ? undefined : new RegExp(`^${source}$`, flags)
}
