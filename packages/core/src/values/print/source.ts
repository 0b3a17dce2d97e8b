import { currentMasker, MASK } from './masking.js'
import { safely } from './safely.js'
import { clip, clipMiddle, escapeString, formatNumber } from './text.js'

/** Text with structure, so that it can be cut to a width or laid out over lines. */
export type Source = string | Quoted | Labelled | Bracketed

/** Made by `quoted`, or cut from a text that was. */
interface Quoted {
  readonly quoted: string
  /** How many more characters the text has, which no report has room for. */
  readonly omitted?: number
}

interface Labelled {
  readonly label: string
  readonly source: Source
  /** Comments on the lines above it, and at the end of its last line. */
  readonly above?: readonly string[]
  readonly beside?: readonly string[]
  /** How many of its characters do not count towards the width of a line. */
  readonly uncounted?: number | undefined
}

export interface Bracketed {
  readonly open: string
  readonly close: string
  /** Lazy, so that a huge or cyclic value costs only as much as is printed. */
  readonly items: () => Iterable<Source>
  /** The object that it prints. A report knows by this what it has already shown. */
  readonly subject?: object
}

/** The most of one text that is ever printed. */
export const MAX_TEXT = 100_000

/** A text of the value or the pattern, with its secrets masked. Masking more of it than `MAX_TEXT` would be wasted. */
export function quoted(text: string): Source {
  const masker = currentMasker()
  if (!masker) return { quoted: text }
  // The cut comes before a word, since half a JWT would not be recognised.
  const wordAtCut = text.length > MAX_TEXT ? /[^\s"',;]*$/.exec(text.slice(MAX_TEXT - 2000, MAX_TEXT)) : undefined
  const length = wordAtCut ? MAX_TEXT - wordAtCut[0].length : text.length
  const shown = masker.mask(text, length)
  return shown === MASK && masker.areAny ? MASK : { quoted: shown, omitted: text.length - length }
}

function literalOf(source: Quoted): string {
  return `"${escapeString(source.quoted)}"`
}

export function bracketed<Item>(
  open: string,
  items: Iterable<Item>,
  toSource: (item: Item, index: number) => Source,
  close: string,
): Bracketed {
  return {
    open,
    close,
    *items() {
      let index = 0
      for (const item of items) yield toSource(item, index++)
    },
  }
}

export function call(name: string, ...args: readonly Source[]): Bracketed {
  return { open: `${name}(`, close: ')', items: () => args }
}

export function onOneLine({ open, close }: Pick<Bracketed, 'open' | 'close'>, items: readonly string[]): string {
  const padding = open.endsWith('{') && items.length > 0 ? ' ' : ''
  return `${open}${padding}${items.join(', ')}${padding}${close}`
}

const SHORTEST_ITEM = 12

/** A source on one line, and whether any of it was left out to make it fit. */
export interface Preview {
  readonly text: string
  readonly isCut: boolean
}

/** One line of about `width` characters, with `…` for what does not fit. */
export function inline(source: Source, width: number): string {
  return cutToFit(source, width).text
}

export function cutToFit(source: Source, width: number): Preview {
  if (typeof source === 'string') {
    const most = Math.max(width, 2 * SHORTEST_ITEM)
    return { text: clip(source, most), isCut: source.length > most }
  }
  if ('quoted' in source) return inlineString(source, Math.max(width, SHORTEST_ITEM))
  if ('label' in source) {
    const label = clipMiddle(source.label, Math.max(width, 3 * SHORTEST_ITEM))
    const { text, isCut } = cutToFit(source.source, width - label.length)
    return { text: label + text, isCut: isCut || label !== source.label }
  }
  const items: string[] = []
  let room = width - source.open.length - source.close.length
  let isCut = false
  try {
    for (const item of source.items()) {
      const part = room > 0 ? cutToFit(item, room) : undefined
      const isWorthShowing = part !== undefined && (items.length === 0 || part.text.length <= room)
      items.push(isWorthShowing ? part.text : '…')
      isCut ||= !isWorthShowing || part.isCut
      if (!isWorthShowing) break
      room -= part.text.length + 2
    }
  } catch {
    items.push('[unreadable]')
  }
  return { text: onOneLine(source, items), isCut }
}

/** The source on one line, if all of it fits in `width`. */
export function wholeInline(source: Source, width: number): string | undefined {
  const fitting = (text: string): string | undefined => (text.length <= width ? text : undefined)
  if (typeof source === 'string') return fitting(source)
  if ('quoted' in source)
    return source.quoted.length <= width && !source.omitted ? fitting(literalOf(source)) : undefined
  if ('label' in source) {
    const text = wholeInline(source.source, width - source.label.length)
    return text && source.label + text
  }
  const items: string[] = []
  let room = width - source.open.length - source.close.length
  try {
    for (const item of source.items()) {
      const text = room > 0 ? wholeInline(item, room) : undefined
      if (text === undefined) return undefined
      items.push(text)
      room -= text.length + 2
    }
  } catch {
    items.push('[unreadable]')
  }
  return fitting(onOneLine(source, items))
}

/** The objects and texts that a source prints. It reads all of the source, so that must be known to be short. */
export function subjectsOf(source: Source): unknown[] {
  if (typeof source === 'string') return []
  if ('quoted' in source) return [source.quoted]
  if ('label' in source) return subjectsOf(source.source)
  const inside = safely(() => [...source.items()].flatMap(subjectsOf)) ?? []
  return source.subject ? [source.subject, ...inside] : inside
}

function inlineString({ quoted: text, omitted = 0 }: Quoted, width: number): Preview {
  const whole = text.length <= width && !omitted ? literalOf({ quoted: text }) : undefined
  if (whole && whole.length <= width + 2) return { text: whole, isCut: false }
  // Escapes make a text longer, so the longest start that fits is found by halving.
  const characters = [...text.slice(0, width + 1)]
  const startOf = (count: number): string => escapeString(characters.slice(0, count).join(''))
  let [fits, tooLong] = [0, characters.length + 1]
  while (tooLong - fits > 1) {
    const middle = Math.floor((fits + tooLong) / 2)
    if (startOf(middle).length < width) fits = middle
    else tooLong = middle
  }
  const length = width >= 60 ? ` (${formatNumber(text.length + omitted)} characters)` : ''
  return { text: `"${startOf(fits)}…"${length}`, isCut: true }
}
