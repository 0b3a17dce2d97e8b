import { describe } from '../../values/print/describe.js'
import { formatPlace, type Place } from '../../values/print/paths.js'
import { wholeInline } from '../../values/print/source.js'
import { clipMiddle } from '../../values/print/text.js'
import { LINE_WIDTH } from '../lines.js'
import { Block } from './block.js'

/** A heading, and the value below it. */
export interface Section {
  readonly heading: string
  readonly block: Block
}

export function pathOf(place: Place): string {
  return clipMiddle(formatPlace(place), 70)
}

export function receivedAt(place: Place): string {
  return place.parent ? `Received at ${pathOf(place)}:` : 'Received:'
}

/** Collects the sections of one report's context, and knows what the reader has already been shown. */
export class Sections {
  readonly all: Section[] = []
  private readonly printed = new Set<string>()

  constructor(
    private readonly diff: string,
    private readonly isFull: boolean,
  ) {}

  /** A section that prints about this many characters of the value. */
  add(heading: string, characters: number): Block {
    const block = new Block(this.isFull ? 100 * characters : characters)
    this.all.push({ heading, block })
    return block
  }

  /** Notes that the value at this place is printed, with all that is inside it. */
  notePrinted(place: Place): void {
    this.printed.add(formatPlace(place))
  }

  isPrinted(place: Place): boolean {
    if (this.printed.size === 0) return false
    const path = formatPlace(place)
    return [...this.printed].some((outer) => path.startsWith(outer) && /^[.[]?$/.test(path.charAt(outer.length)))
  }

  /** Whether the diff has the whole of this value. */
  isInDiff(value: unknown): boolean {
    const text = wholeInline(describe(value, false), LINE_WIDTH)
    return text !== undefined && this.diff.includes(text)
  }
}
