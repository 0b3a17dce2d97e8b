// Finds the part of a long text that a failure is about, since a preview has only the text's start.
import { masked } from './masking.js'
import { inline } from './source.js'
import { formatNumber } from './text.js'

/** What a pattern looks for in a text. */
export interface SoughtText {
  /** The index of its first occurrence, or -1. */
  indexIn(text: string): number
  /** Its words. A line that has much the same ones is the nearest. */
  readonly words: string
  /** Only the end of the text counts. */
  readonly isAtEnd?: boolean
}

const [WIDTH, LEAD] = [100, 30]
const MAX_SEARCHED = 1_000_000
const [GRAM, GRAMS] = [3, 2 ** 16]

/** The line in which the pattern found what it looks for. There is none if that was a part of a secret. */
export function foundLine(whole: string, sought: SoughtText): string | undefined {
  const text = masked(whole)
  const index = sought.indexIn(text)
  return index < 0 ? undefined : lineAt(text, index)
}

/** The line that is most like what the pattern looks for, if any is much like it. */
export function nearestLine(whole: string, { words, isAtEnd }: SoughtText): string | undefined {
  if (isAtEnd) return lastLine(masked(whole))
  const text = masked(whole).slice(0, MAX_SEARCHED)
  const index = nearestIndex(text.toLowerCase(), words.slice(0, WIDTH).toLowerCase())
  return index < 0 ? undefined : lineAt(text, index)
}

function lastLine(text: string): string {
  const start = Math.max(text.length - WIDTH, text.lastIndexOf('\n', text.length - 2) + 1)
  const end = text.slice(start).replace(/^[\udc00-\udfff]/, '')
  const isWhole = start === 0 || text[start - 1] === '\n'
  return `line ${formatNumber(linesIn(text, start))}: ${inline({ quoted: isWhole ? end : `…${end}` }, 2 * WIDTH)}`
}

/** A number for the three letters at an index. Different letters seldom share one. */
function gramAt(text: string, at: number): number {
  return (text.charCodeAt(at) * 1291 + text.charCodeAt(at + 1) * 37 + text.charCodeAt(at + 2)) & (GRAMS - 1)
}

/** Slides a window along the text, and counts the different runs of three letters in it that the words have too. */
function nearestIndex(text: string, words: string): number {
  const wanted = new Set(Array.from(words.slice(GRAM - 1), (_, at) => gramAt(words, at)))
  /** How often each wanted run is in the window, and -1 for any other. */
  const counts = new Int8Array(GRAMS).fill(-1)
  for (const gram of wanted) counts[gram] = 0
  let shared = 0
  const count = (at: number, change: 1 | -1): void => {
    const gram = gramAt(text, at)
    const before = counts[gram] as number
    if (before < 0) return
    counts[gram] = before + change
    if (before === 0 || before + change === 0) shared += change
  }
  let [best, index] = [wanted.size / 3, -1]
  for (let at = 0; at < text.length; at++) {
    count(at, 1)
    if (at >= words.length) count(at - words.length, -1)
    if (shared > best) [best, index] = [shared, at]
  }
  if (index < 0) return index
  let start = Math.max(0, index - words.length + GRAM, text.lastIndexOf('\n', index) + 1)
  while (start < index && !wanted.has(gramAt(text, start))) start++
  return start
}

function lineAt(text: string, index: number): string {
  const lineStart = index > 0 ? text.lastIndexOf('\n', index - 1) + 1 : 0
  const lineEnd = text.indexOf('\n', index + 1) + 1 || text.length + 1
  const start = lineEnd - lineStart <= WIDTH ? lineStart : Math.max(lineStart, index - LEAD)
  const part = text.slice(start, Math.min(lineEnd - 1, start + WIDTH)).replace(/^[\udc00-\udfff]|[\ud800-\udbff]$/g, '')
  const excerpt = (start > lineStart ? '…' : '') + part + (start + WIDTH < lineEnd - 1 ? '…' : '')
  const isOneLine = lineStart === 0 && lineEnd >= text.length
  const where = isOneLine ? `index ${formatNumber(index)}` : `line ${formatNumber(linesIn(text, lineStart))}`
  return `${where}: ${inline({ quoted: excerpt }, 2 * WIDTH)}`
}

function linesIn(text: string, end: number): number {
  let lines = 1
  for (let at = text.indexOf('\n'); at >= 0 && at < end; at = text.indexOf('\n', at + 1)) lines++
  return lines
}
