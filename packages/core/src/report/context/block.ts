// Prints values over several lines, within a budget of characters.
import { inline, type Source, subjectsOf, wholeInline } from '../../values/print/source.js'
import { clip, clipMiddle, counted, escapeString } from '../../values/print/text.js'
import { LINE_WIDTH, wrapped } from '../lines.js'

/** A text is not cut before this, however little of the budget is left. */
const SHORTEST_TEXT = 300
/** A text of more lines than this is printed with `\n` for its line breaks, which takes less room. */
const [MAX_TEXT_LINES, MAX_SHARED_LINES] = [20, 12]
/** The outermost list or object has a line for each item, up to this many. Items inside it always share lines. */
const MAX_UNPACKED = 8
const MAX_INDENT = 30
const MAX_SEARCHED = 100_000
const LIBRARY_FRAMES = /(?:\n {0,8}at .{0,300}?(?:node_modules|node:).*){2,}/g

export class Block {
  readonly lines: string[] = []
  /** Whether something was left out. */
  isCut = false
  /** The texts that it has printed, and the objects that a second try would get no further with. */
  readonly subjects = new Set<unknown>()
  /** The indent of the last line, if more items may go on it. */
  private openIndent: string | undefined = undefined

  constructor(private charactersLeft: number) {}

  line(text: string, indent = '  '): void {
    this.lines.push(clip(indent + text, LINE_WIDTH))
    this.openIndent = undefined
  }

  /** The value, with `lead` before it and `tail` after it. */
  value(source: Source, indent = '  ', lead = '', tail = '', mayShareLine = false): void {
    const room = LINE_WIDTH - indent.length - lead.length - tail.length
    const isLog = !lead && typeof source === 'object' && 'quoted' in source && /\n./.test(source.quoted)
    const whole = isLog ? undefined : wholeInline(source, room)
    if (whole !== undefined) {
      this.item(lead + whole + tail, indent, mayShareLine)
      for (const subject of subjectsOf(source)) this.subjects.add(subject)
    } else if (typeof source === 'string' && indent.length <= MAX_INDENT) this.code(lead + source, indent, tail)
    else if (typeof source === 'string' || indent.length > MAX_INDENT) {
      this.isCut = true
      this.item(lead + inline(source, room) + tail, indent, false)
    } else if ('label' in source) this.value(source.source, indent, lead + clipMiddle(source.label, 50), tail)
    else if ('quoted' in source) this.text(source.quoted, source.omitted ?? 0, indent, lead, tail)
    else {
      const { charactersLeft } = this
      this.item(lead + source.open, indent, false)
      this.items(source.items(), `${indent}  `)
      this.line(source.close + tail, indent)
      if (this.charactersLeft > 0 || charactersLeft >= SHORTEST_TEXT) this.subjects.add(source.subject)
    }
  }

  private item(text: string, indent: string, mayShareLine: boolean): void {
    this.charactersLeft -= text.replaceAll(' ', '').length
    const joined = `${this.lines.at(-1)} ${text}`
    if (mayShareLine && this.openIndent === indent && joined.length <= LINE_WIDTH) this.lines.splice(-1, 1, joined)
    else this.line(text, indent)
    this.openIndent = mayShareLine ? indent : undefined
  }

  private items(sources: Iterable<Source>, indent: string): void {
    const items: Source[] = []
    try {
      // Each takes a character at least, so no more can be printed.
      for (const item of sources) if (items.push(item) > Math.max(this.charactersLeft, MAX_UNPACKED)) break
    } catch {
      items.push('[unreadable]')
    }
    for (const item of items) {
      if (this.charactersLeft <= 0) {
        this.isCut = true
        this.line('…', indent)
        return
      }
      this.value(item, indent, '', ',', items.length > MAX_UNPACKED || indent.length > 4)
    }
  }

  /** Markup, JSX or the like, which is escaped already. */
  private code(whole: string, indent: string, tail: string): void {
    const kept = clip(whole, Math.max(this.charactersLeft, SHORTEST_TEXT))
    for (const piece of wrapped(kept + tail, LINE_WIDTH - indent.length - 1)) this.item(piece.trimEnd(), indent, false)
    this.isCut ||= kept !== whole
  }

  /** Every line is quoted, so that none can pass for a stack frame or a command of the CI system. */
  private text(whole: string, omitted: number, outer: string, lead: string, tail: string): void {
    const text = withoutLibraryFrames(whole)
    if (lead) this.line(lead.trimEnd(), outer)
    const indent = lead ? `${outer}  ` : outer
    const kept = text.slice(0, Math.max(this.charactersLeft, SHORTEST_TEXT))
    const wrap = (line: string): string[] => wrapped(escapeString(line), LINE_WIDTH - indent.length - '" ",'.length)
    const lines = kept.trimEnd().split('\n')
    const byLine = lines.length <= MAX_TEXT_LINES ? lines.flatMap(wrap) : undefined
    // A text beside others, or one that is cut, must leave room for what follows it.
    const most = lead || kept !== text ? MAX_SHARED_LINES : MAX_TEXT_LINES
    const pieces = byLine && byLine.length <= most ? byLine : wrap(kept)
    const rest = text.length + omitted - kept.length
    for (const [index, piece] of pieces.entries())
      this.line(`"${piece}"${index === pieces.length - 1 && rest === 0 ? tail : ''}`, indent)
    if (rest > 0) this.line(`… ${counted(rest, 'more character')}${tail}`, indent)
    this.subjects.add(rest > 0 ? kept : whole)
    this.charactersLeft -= kept.length
    this.isCut ||= rest > 0
  }
}

/** A stack in an error page or a log is mostly frames of Node and of libraries, which would crowd out the rest. */
function withoutLibraryFrames(text: string): string {
  const start = text.slice(0, MAX_SEARCHED).replace(LIBRARY_FRAMES, (frames) => {
    return `\n… ${counted(frames.split('\n').length - 1, 'frame')} in libraries`
  })
  return start + text.slice(MAX_SEARCHED)
}
