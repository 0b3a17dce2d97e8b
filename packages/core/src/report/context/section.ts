import { jsonIn } from '../../values/inspect/decode.js'
import { ownKeys, storedField } from '../../values/inspect/keys.js'
import { isArray, isObject, isPlainObject } from '../../values/inspect/predicates.js'
import { describe } from '../../values/print/describe.js'
import { below, type Place } from '../../values/print/paths.js'
import { inline, wholeInline } from '../../values/print/source.js'
import { LINE_WIDTH } from '../lines.js'
import { Places } from '../places.js'
import { pathOf } from '../value-location.js'
import { Block } from './block.js'

/** A heading, and the value below it. */
export interface Section {
  readonly heading: string
  readonly block: Block
  /** The values that it is there to print. */
  readonly subjects: readonly Place[]
  /** Those that it has printed with all that they hold. */
  readonly whole: Place[]
}

/** What the diff shows of the value. */
export interface Diff {
  readonly text: string
  readonly whole: Places
}

const [MAX_COMPARED, OPENING, MAX_KEYS] = [2000, 300, 25]
/** A short value such as `"open"` may be printed elsewhere by chance, and a longer one be a part of some message. */
const [SHORTEST_VALUE, SHORTEST_PART] = [16, 32]

export function receivedAt(place: Place): string {
  return place.parent ? `Received at ${pathOf(place)}:` : 'Received:'
}

/** Collects the sections of one report's context, and knows what the reader has already been shown. */
export class Sections {
  readonly all: Section[] = []
  /** The values that are printed, with all that they hold. */
  readonly printed = new Places()
  private readonly begun = new Set<string>()

  constructor(
    readonly diff: Diff,
    readonly isFull: boolean,
  ) {}

  /** A section that prints about this many characters of the value. */
  add(heading: string, characters: number, ...subjects: Place[]): Section {
    const section = { heading, block: new Block(this.isFull ? 100 * characters : characters), subjects, whole: [] }
    this.all.push(section)
    return section
  }

  /** Notes that the latest section has printed all of the value at this place. */
  notePrinted(place: Place): void {
    this.printed.add(place)
    this.all.at(-1)?.whole.push(place)
  }

  /** Notes that a section prints this value, as far as it has room. */
  noteBegun(value: unknown): void {
    this.begun.add(this.startOf(value))
  }

  /** Whether a section has printed the same under another name. A ZodError has its `issues` as its `message` too. */
  isRepeat(value: unknown): boolean {
    const start = this.startOf(value)
    if (this.begun.has(start)) return true
    const whole = wholeInline(describe(value, false), MAX_COMPARED) ?? ''
    // A list that a section had no room to finish would be cut short again.
    const opening = isObject(value) && start.length > OPENING ? withoutLayout(start.slice(0, OPENING)) : undefined
    return this.all.some(({ block: { lines, isCut } }) => {
      const text = lines.join('')
      if (whole.length >= SHORTEST_VALUE && text.includes(whole)) return true
      if (whole.length >= SHORTEST_PART && withoutLayout(text).includes(withoutLayout(whole))) return true
      return isCut && !!opening && withoutLayout(text).includes(opening)
    })
  }

  /** Whether the diff has the whole of this value: on one line, or key by key. */
  isInDiff(value: unknown, place?: Place): boolean {
    const text = wholeInline(describe(value, false), LINE_WIDTH)
    return (text !== undefined && this.diff.text.includes(text)) || (!!place && this.hasEachPart(value, place, 0))
  }

  private hasEachPart(value: unknown, place: Place, depth: number): boolean {
    if (this.diff.whole.has(place)) return true
    const isShortList = isArray(value) && value.length <= MAX_KEYS
    const keys = isShortList ? [...value.keys()] : isPlainObject(value) ? ownKeys(value) : []
    if (keys.length === 0 || depth > MAX_KEYS) return false
    return keys.every((key) => this.hasEachPart(storedField(value, key), below(place, key), depth + 1))
  }

  private startOf(value: unknown): string {
    return inline(describe((typeof value === 'string' && jsonIn(value)) || value, false), MAX_COMPARED)
  }
}

/** A value reads the same in this form whether it is on one line, on many, or inside a longer text. */
function withoutLayout(text: string): string {
  return text.replace(/[\s,"]|\\n/g, '')
}
