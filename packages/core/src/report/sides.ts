// The two texts that an editor shows side by side: the whole value, and the same with the pattern in each failing
// place.

import { shownDataOf } from '../values/contents/shown.js'
import { classNameOf } from '../values/inspect/classes.js'
import { isMap, isObject, isPlainObject } from '../values/inspect/predicates.js'
import { classify } from '../values/kinds/table.js'
import { describe, describeField, describeKey, describePart, preview } from '../values/print/describe.js'
import type { Step } from '../values/print/paths.js'
import { maskedRepeats } from '../values/text/masking.js'
import { inline, type Source } from '../values/text/source.js'
import { counted, oneLine } from '../values/text/text.js'
import { expandedLines } from './expanded.js'
import { isMissing, isUnexpected } from './mismatch.js'
import { type RawMismatch, trailOf } from './raw-mismatches.js'

export interface Sides {
  readonly actual: string
  readonly expected: string
}

const MAX_LINES = 2000
/** Each try folds more: first nothing, then matching values to a line each, then all that match. */
const SIBLINGS_SHOWN = [Number.POSITIVE_INFINITY, 30, 0]

/** A place in the value that fails, or that leads to one which does. */
class Spot {
  value: unknown
  /** What the other side has here. `null` is nothing, for a key or an item that must not be there. */
  replacement: Source | null | undefined = undefined
  readonly inside = new Map<unknown, Spot>()
  /** The keys and items that the value lacks here. */
  readonly missing: { readonly key: unknown; readonly pattern: Source }[] = []
}

function keyOf(step: Step | undefined, holder: unknown): unknown {
  if (typeof step === 'object') return step.mapKey
  return (typeof step === 'string' && isObject(holder) && classify(holder).entryName?.(step)) || step
}

function spotsOf(mismatches: readonly RawMismatch[], value: unknown): Spot {
  const root = Object.assign(new Spot(), { value })
  for (const mismatch of mismatches) {
    const { problem } = mismatch
    const isLacking = isMissing(problem) || problem.only === 'pattern' || problem.isAbsent
    let spot = root
    let pattern = describe(problem.pattern, false)
    for (const { value: holder, level } of trailOf(mismatch, value)) {
      if (!level) break
      const { entry, outline } = level
      const key = keyOf(entry.step, holder)
      if (level === mismatch.level && isLacking) {
        spot.value = holder
        spot.missing.push({ key: problem.belongsBefore ?? key, pattern })
      } else if (entry.step !== undefined) {
        // Behind a form such as `P.json`, this is no longer the value that was found at this place.
        spot.value = holder
        spot = spot.inside.get(key) ?? (spot.inside.set(key, new Spot()).get(key) as Spot)
        spot.value ??= 'value' in entry ? entry.value : problem.value
      } else if (level === mismatch.level && outline.frame.style === 'view') {
        const inner = pattern
        pattern = { open: outline.frame.open, close: outline.frame.close, items: () => [inner] }
      }
    }
    if (!isLacking) spot.replacement = isUnexpected(problem) || problem.only === 'value' ? null : pattern
  }
  return root
}

class TooLong extends Error {}

class Writer {
  readonly actual: string[] = []
  readonly expected: string[] = []

  constructor(private readonly siblingsShown: number) {}

  spot({ value, replacement, inside, missing }: Spot, indent: string, label: string, tail: string): void {
    if (replacement !== undefined || !isObject(value)) {
      this.add([this.actual], describe(value, false), indent, label, tail)
      if (replacement !== null) this.add([this.expected], replacement ?? '…', indent, label, tail)
      return
    }
    const items = classify(value).items?.(value)
    const inner = indent.length < 100 ? `${indent}  ` : indent
    const name = isPlainObject(value) || items === value ? '' : `${oneLine(classNameOf(value))} `
    this.both(label + name + (items ? '[' : '{'), indent)
    if (items) this.items(value, items, inside, missing, inner)
    else this.fields(value, inside, missing, inner)
    this.both((items ? ']' : '}') + tail, indent)
  }

  private items(
    list: object,
    items: readonly unknown[],
    inside: Spot['inside'],
    missing: Spot['missing'],
    indent: string,
  ): void {
    const { length } = items
    if (length > MAX_LINES && length <= this.siblingsShown) throw new TooLong()
    const indexOf = (key: unknown): number => (typeof key === 'number' ? Math.min(key, length) : length)
    const stops = new Set([...inside.keys(), ...missing.map(({ key }) => key), length].map(indexOf))
    let next = 0
    for (const stop of [...stops].sort((left, right) => left - right)) {
      if (length > this.siblingsShown) this.fold(stop - next, 'item', indent)
      else for (; next < stop; next++) this.matching(describePart(list, next, items[next]), indent, '')
      for (const { key, pattern } of missing)
        if (indexOf(key) === stop) this.add([this.expected], pattern, indent, labelOf(key, items), ',')
      next = stop
      for (const [key, spot] of inside) {
        if (indexOf(key) !== stop) continue
        this.spot(spot, indent, labelOf(key, items), ',')
        next = Math.min(stop + 1, length)
      }
    }
  }

  private fields(value: object, inside: Spot['inside'], missing: Spot['missing'], indent: string): void {
    const { entries, keys: fields } = shownDataOf(value)
    const keys = new Set([...(entries?.keys() ?? fields), ...inside.keys()])
    const isFolded = keys.size > this.siblingsShown
    for (const key of isFolded ? inside.keys() : keys) {
      const [spot, label] = [inside.get(key), labelOf(key, value)]
      if (spot) this.spot(spot, indent, label, ',')
      else this.matching(describeField(value, key, entries), indent, label)
    }
    for (const { key, pattern } of missing) this.add([this.expected], pattern, indent, labelOf(key, value), ',')
    if (isFolded) this.fold(keys.size - inside.size, 'other key', indent)
  }

  private matching(source: Source, indent: string, label: string): void {
    this.add([this.actual, this.expected], source, indent, label, ',')
  }

  private fold(count: number, noun: string, indent: string): void {
    if (count > 0) this.both(`… ${counted(count, noun)}`, indent)
  }

  private both(line: string, indent: string): void {
    this.push([this.actual, this.expected], indent + line)
  }

  private add(sides: readonly string[][], source: Source, indent: string, label: string, tail: string): void {
    if (Number.isFinite(this.siblingsShown)) this.push(sides, indent + label + inline(source, 100) + tail)
    else for (const line of expandedLines(source, indent, label, tail)) this.push(sides, line)
  }

  private push(sides: readonly string[][], line: string): void {
    for (const side of sides) if (side.push(line) > MAX_LINES && this.siblingsShown > 0) throw new TooLong()
  }
}

function labelOf(key: unknown, holder: object): string {
  if (isMap(holder)) return `${preview(key)} => `
  return typeof key === 'string' || typeof key === 'symbol' ? `${describeKey(key)}: ` : ''
}

/** Nothing, if the value cannot be read. */
export function sidesOf(mismatches: readonly RawMismatch[], value: unknown): Sides | undefined {
  for (const siblingsShown of SIBLINGS_SHOWN) {
    try {
      const writer = new Writer(siblingsShown)
      writer.spot(spotsOf(mismatches, value), '', '', '')
      return { actual: maskedRepeats(writer.actual.join('\n')), expected: maskedRepeats(writer.expected.join('\n')) }
    } catch (error) {
      if (!(error instanceof TooLong)) return undefined
    }
  }
  return undefined
}
