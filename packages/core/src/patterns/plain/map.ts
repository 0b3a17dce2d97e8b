import { Compound } from '../../engine/compound.js'
import { isEqual } from '../../engine/equality.js'
import type { Frame, Problem } from '../../engine/failure.js'
import { LITERAL_DEPTH } from '../../engine/literals.js'
import { type Node, type Part, usesOf } from '../../engine/node.js'
import { Assignment } from '../../engine/pairing/assignment.js'
import { LiteralIndex } from '../../engine/pairing/literal-index.js'
import type { Run } from '../../engine/run.js'
import { accepts } from '../../engine/search.js'
import type { Site } from '../../engine/site.js'
import { literalsOfValue } from '../../engine/value-literals.js'
import { isHelper } from '../../values/inspect/foreign.js'
import { MISSING } from '../../values/inspect/keys.js'
import { isMap, isObject } from '../../values/inspect/predicates.js'
import type { Doubt } from '../../values/kinds/kind.js'
import { preview } from '../../values/print/describe.js'
import { formatStep, type Step } from '../../values/print/paths.js'
import type { Sought } from '../../values/slips/slip.js'
import { HeldPatterns } from './held-patterns.js'
import { absentNode, Keyed } from './keyed.js'
import { wrongKind } from './leaf.js'

type AnyMap = ReadonlyMap<unknown, unknown>

const UNSURE_KEY: Doubt = {
  reason: 'one of the keys may or may not be equal to this one',
  cure: 'Use the very same object as the key, or match the entries with P.iterable.',
}

class MapEntry extends Keyed<unknown> {
  get label(): string {
    return `${preview(this.key, 40)} => `
  }

  get path(): string {
    return formatStep(this.step)
  }

  get step(): Step {
    return { mapKey: this.key }
  }
}

class MapNode extends Compound {
  constructor(
    private readonly map: AnyMap,
    private readonly entries: readonly MapEntry[],
    private readonly isExact: boolean,
  ) {
    super(map, usesOf(entries.map((entry) => entry.node)))
  }

  split(value: unknown, run: Run): readonly Part[] | Problem {
    if (!isMap(value)) return wrongKind(this.pattern, value, 'a Map')
    const unnamed = (): unknown[] => [...value.keys()].filter((key) => !this.map.has(key))
    const byObject = this.entries.filter(({ key }) => isObject(key))
    // Finds the keys that are the very same objects. `value.has` would not do: Immutable's goes by equality.
    const identical = new Set(byObject.length > 0 ? value.keys() : [])
    const lost = byObject.filter(({ key }) => !identical.has(key))
    const { found, unsure } = findByEquality(lost, lost.length > 0 ? unnamed() : [], value, run)
    const taken = new Set(found.values())
    const others = (): unknown[] => unnamed().filter((key) => !taken.has(key))
    const parts = this.entries.map((entry) => {
      const key = found.get(entry) ?? entry.key
      const read = (): unknown => (value.has(key) ? value.get(key) : MISSING)
      return entry.part(read, others, () => (unsure.has(entry) ? UNSURE_KEY : undefined))
    })
    // Each entry in doubt may belong to a key that is left over, so one key for each is not called unexpected.
    for (const key of this.isExact ? others().slice(unsure.size) : [])
      parts.push(new MapEntry(key).unexpected(value.get(key)))
    return parts
  }

  looksFor(): Sought {
    return { wanted: 'content' }
  }

  frame(): Frame {
    return { open: 'Map {', close: '}', style: 'fields' }
  }
}

/**
 * Pairs the pattern's object keys with equal keys of the Map. A Map can have two keys that both equal `{ id: 1 }`, so
 * an entry prefers the one whose value it matches. `unsure` has the entries for which equality could not tell.
 */
function findByEquality(
  entries: readonly MapEntry[],
  keys: readonly unknown[],
  map: AnyMap,
  run: Run,
): { readonly found: Map<MapEntry, unknown>; readonly unsure: Set<MapEntry> } {
  const [found, unsure] = [new Map<MapEntry, unknown>(), new Set<MapEntry>()]
  if (keys.length === 0) return { found, unsure }
  const index = new LiteralIndex(keys)
  const equalKeys = entries.map((entry) =>
    index.candidates(literalsOfValue(entry.key, run, LITERAL_DEPTH)).filter((position) => {
      const doubts = run.doubts.count
      const isFound = isEqual(entry.key, keys[position], run)
      if (run.doubts.count > doubts) unsure.add(entry)
      return isFound && run.doubts.count === doubts
    }),
  )
  const candidates = (entry: number): number[] => equalKeys[entry] as number[]
  const matchesValueAt = (entry: number, key: number): boolean => {
    const { node } = entries[entry] as MapEntry
    return candidates(entry).length === 1 || accepts(node, map.get(keys[key]), run.env, run)
  }
  const relation = { patterns: entries.length, items: keys.length, candidates, fits: matchesValueAt }
  const assignment = new Assignment(relation, run)
  const unpaired = [...entries.keys()].filter((entry) => !assignment.add(entry))
  const positions = [...assignment.itemOf]
  for (const entry of unpaired) positions[entry] = candidates(entry).find((key) => !positions.includes(key)) ?? -1
  for (const [position, entry] of entries.entries()) {
    const key = keys[positions[position] as number]
    if (key !== undefined) unsure.delete(entry)
    if (key !== undefined) found.set(entry, key)
  }
  return { found, unsure }
}

export function mapNode(map: AnyMap, isExact: boolean, toNode: (value: unknown, entry: MapEntry) => Node): Node {
  const entries: MapEntry[] = []
  for (const [key, value] of map) {
    const entry = new MapEntry(key)
    entry.node = toNode(value, entry)
    entries.push(entry)
  }
  return new MapNode(map, entries, isExact)
}

/** Compared as data, such a key would never be found, and a negation would always pass. */
export function refusePatternsInKeys(site: Site, map: AnyMap): void {
  for (const key of map.keys()) {
    if (!isObject(key) || !(isHelper(key) || new HeldPatterns(key).holders.size > 0)) continue
    site.fail(
      `a Map's key is data, so ${preview(key, 40)} would never be found`,
      'Match the entry instead: P.iterable(P.includes([key, value])).',
    )
  }
}

export function compileMap(site: Site, pattern: AnyMap): Node {
  refusePatternsInKeys(site, pattern)
  // To `toEqual` too, an entry that holds `undefined` is an entry.
  return mapNode(
    pattern,
    site.otherKeys !== 'any',
    (value, entry) => absentNode(value) ?? site.inside(entry).node(value),
  )
}
