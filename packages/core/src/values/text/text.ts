// Users' text, made safe to print: it stays on one line, shows what cannot be seen, and commands nothing.
import { maskedName } from './masking.js'

// `##[` starts a command anywhere in a line of a GitHub Actions or Azure Pipelines log.
const UNSAFE = /[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}\p{DI}\p{NChar}]|(?! )\p{Zs}|(?<=#)#(?=(?:vso|teamcity)?\[)/gu
const SHORT_ESCAPES: Readonly<Record<string, string>> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' }
const IDENTIFIER = /^[A-Za-z_$][\w$]*$/

export function escapeCharacter(character: string): string {
  const hex = (character.codePointAt(0) ?? 0).toString(16)
  return SHORT_ESCAPES[character] ?? (hex.length > 4 ? `\\u{${hex}}` : `\\u${hex.padStart(4, '0')}`)
}

export function escapeText(text: string): string {
  return text.replace(UNSAFE, escapeCharacter)
}

/** The inside of a double-quoted string literal. */
export function escapeString(text: string): string {
  return escapeText(text.replace(/["\\]/g, '\\$&'))
}

/** A key or a name as a string literal. A text of the value goes through `quoted`. */
export function quote(text: string): string {
  return `"${escapeString(maskedName(text))}"`
}

/** Cuts text that is already safe, never through a surrogate pair. */
export function clip(text: string, width: number): string {
  if (text.length <= width) return text
  return `${text.slice(0, Math.max(0, width - 1)).replace(/[\ud800-\udbff]$/, '')}…`
}

/** Keeps both ends of text that is already safe. */
export function clipMiddle(text: string, width: number): string {
  if (text.length <= width) return text
  const half = Math.floor(width / 2)
  return clip(text, half) + text.slice(-half).replace(/^[\udc00-\udfff]/, '')
}

/** A label or message on one line. */
export function oneLine(text: string, width = 200): string {
  return clip(escapeText(clip(maskedName(text), width)), width)
}

export function isIdentifier(text: string): boolean {
  return IDENTIFIER.test(text)
}

/** A name in any case style as lower-case words: `x api key` for `X-Api-Key` and `xApiKey`. */
export function wordsOf(name: string): string {
  return name
    .replace(/(?<=[a-z])(?=[A-Z])/g, ' ')
    .replace(/[^a-z]+/gi, ' ')
    .trim()
    .toLowerCase()
}

export function formatNumber(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ',')
}

/** `1 item`, `2,000 items`. */
export function counted(count: number, noun: string, plural = `${noun}s`): string {
  return `${formatNumber(count)} ${count === 1 ? noun : plural}`
}

/** `a, b or c`, with at most `most` spelt out. */
export function listed(words: readonly string[], conjunction: 'and' | 'or', most = 6): string {
  const shown = words.length > most ? [...words.slice(0, most - 1), counted(words.length - most + 1, 'other')] : words
  return shown.length < 2 ? shown.join('') : `${shown.slice(0, -1).join(', ')} ${conjunction} ${shown.at(-1)}`
}

/** The source of a RegExp that matches this very text. */
export function escapeRegExp(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')
}
