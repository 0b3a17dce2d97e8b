import { Compound } from '../../engine/compound.js'
import type { Frame, Problem } from '../../engine/failure.js'
import { type Node, type Part, usesOf } from '../../engine/node.js'
import type { Site } from '../../engine/site.js'
import { preview } from '../../values/describe.js'
import { readEntry } from '../../values/keys.js'
import { isMap } from '../../values/kinds.js'
import { formatStep, type Step } from '../../values/paths.js'
import { absentNode, Keyed } from './keyed.js'
import { wrongKind } from './leaf.js'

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
    private readonly map: ReadonlyMap<unknown, unknown>,
    private readonly entries: readonly MapEntry[],
    private readonly isExact: boolean,
  ) {
    super(map, usesOf(entries.map((entry) => entry.node)))
  }

  split(value: unknown): readonly Part[] | Problem {
    if (!isMap(value)) return wrongKind(this.pattern, value, 'a Map')
    const others = (): unknown[] => [...value.keys()].filter((key) => !this.map.has(key))
    const parts = this.entries.map((entry) => entry.part(() => readEntry(value, entry.key), others))
    for (const key of this.isExact ? others() : []) parts.push(new MapEntry(key).unexpected(value.get(key)))
    return parts
  }

  frame(): Frame {
    return { open: 'Map {', close: '}', style: 'fields' }
  }
}

export function mapNode(
  map: ReadonlyMap<unknown, unknown>,
  isExact: boolean,
  toNode: (value: unknown, entry: MapEntry) => Node,
): Node {
  const entries: MapEntry[] = []
  for (const [key, value] of map) {
    const entry = new MapEntry(key)
    entry.node = toNode(value, entry)
    entries.push(entry)
  }
  return new MapNode(map, entries, isExact)
}

export function compileMap(site: Site, pattern: ReadonlyMap<unknown, unknown>): Node {
  return mapNode(pattern, site.isExact, (value, entry) => absentNode(value) ?? site.inside(entry).node(value))
}
