import { jsonIn } from '../../values/inspect/decode.js'
import { ownKeys, storedField } from '../../values/inspect/keys.js'
import { isArray, isObject, isPlainObject } from '../../values/inspect/predicates.js'
import { describe } from '../../values/print/describe.js'
import { masked } from '../../values/print/masking.js'
import { below, type Place } from '../../values/print/paths.js'
import { inline } from '../../values/print/source.js'
import { Places, type PrintedInDiff } from '../places.js'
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

const [MAX_COMPARED, MAX_KEYS] = [2000, 25]
/** A shorter text, such as `"open"`, may stand in two places by chance. */
const SHORTEST_REPEAT = 16

export function receivedAt(place: Place): string {
  return place.parent ? `Received at ${pathOf(place)}:` : 'Received:'
}

/** Collects the sections of one report's context, and knows what the reader has already been shown. */
export class Sections {
  readonly all: Section[] = []
  /** The values that are printed, with all that they hold. */
  readonly printed = new Places()
  /** The values that have a section, even if it is cut short. */
  readonly subjects = new Places()
  private readonly begun = new Set<string>()

  constructor(
    readonly diff: PrintedInDiff,
    readonly isFull: boolean,
  ) {}

  /** A section that prints about this many characters of the value. */
  add(heading: string, characters: number, ...subjects: Place[]): Section {
    const section = { heading, block: new Block(this.isFull ? 100 * characters : characters), subjects, whole: [] }
    this.all.push(section)
    for (const place of subjects) this.subjects.add(place)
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
    if (!isDistinctive(value)) return false
    if (this.begun.has(this.startOf(value))) return true
    const text = typeof value === 'string' && value.length <= MAX_COMPARED ? masked(value).trim() : undefined
    const printed = this.all.flatMap(({ block }) => [...block.subjects])
    return printed.some((each) => (text && typeof each === 'string' ? each.includes(text) : each === value))
  }

  /** Whether the diff has the whole of this value: on one line, or key by key. */
  isInDiff(value: unknown, place?: Place): boolean {
    if (isDistinctive(value) && this.diff.values.has(value)) return true
    return !!place && (isObject(value) ? this.hasEachPart(value, place, 0) : this.diff.places.covers(place))
  }

  private hasEachPart(value: unknown, place: Place, depth: number): boolean {
    if (this.diff.places.has(place)) return true
    const isShortList = isArray(value) && value.length <= MAX_KEYS
    const keys = isShortList ? [...value.keys()] : isPlainObject(value) ? ownKeys(value) : []
    if (keys.length === 0 || depth > MAX_KEYS) return false
    return keys.every((key) => this.hasEachPart(storedField(value, key), below(place, key), depth + 1))
  }

  private startOf(value: unknown): string {
    return inline(describe((typeof value === 'string' && jsonIn(value)) || value, false), MAX_COMPARED)
  }
}

/** The same object or long text in two places is one fact. The same number or word in two places may be chance. */
function isDistinctive(value: unknown): boolean {
  return typeof value === 'string' ? value.length >= SHORTEST_REPEAT : isObject(value)
}
