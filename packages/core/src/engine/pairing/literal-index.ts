import { isArray, isPlainObject, isPrimitive } from '../../values/inspect/predicates.js'
import { isOrdinary } from '../../values/slips/table.js'
import type { Literal } from '../failure.js'
import { readPath, UNREADABLE } from '../literals.js'

/** Indexing a path reads every item. Without a limit, `{ a: 1 }`, `{ b: 1 }` and so on would cost one pass each. */
const MAX_PATHS = 32
const NO_ITEMS: readonly number[] = []

type Column = Map<unknown, number[]>

interface PathNode {
  readonly children: Map<PropertyKey, PathNode>
  column?: Column
}

/**
 * Finds the items that could match a pattern by its literals, so that a pairing need not try every pair. For `{ id: 7,
 * name: String }`, those are the items whose `id` is 7.
 */
export class LiteralIndex {
  readonly all: readonly number[]
  private readonly root: PathNode = { children: new Map() }
  private paths = 0

  constructor(readonly items: readonly unknown[]) {
    this.all = [...items.keys()]
  }

  /** The positions, in order, of the items that have the rarest of the literals. Every match is among them. */
  candidates(literals: readonly Literal[]): readonly number[] {
    let fewest = this.all
    for (const literal of literals) {
      const positions = this.having(literal)
      if (positions.length < fewest.length) fewest = positions
      if (fewest.length <= 1) break
    }
    return fewest
  }

  /** The positions of the items that may have this literal. */
  having({ path, value }: Literal): readonly number[] {
    const column = this.column(path)
    // An item that cannot be read must be tried, to raise its error.
    return !column || column.has(UNREADABLE) ? this.all : (column.get(value) ?? NO_ITEMS)
  }

  private column(path: readonly PropertyKey[]): Column | undefined {
    let node = this.root
    for (const key of path) {
      let child = node.children.get(key)
      if (!child) {
        if (this.paths >= MAX_PATHS) return undefined
        child = { children: new Map() }
        node.children.set(key, child)
      }
      node = child
    }
    if (!node.column && this.paths++ < MAX_PATHS) node.column = this.read(path)
    return node.column
  }

  private read(path: readonly PropertyKey[]): Column {
    const column: Column = new Map()
    for (const position of this.all) {
      const found = readPath(this.items[position], path)
      if (isArray(found) || (isPlainObject(found) && isOrdinary(found))) continue
      // `{ id: 7 }` against `{ id: Promise }` may be a forgotten `await`. The item must be tried, for the slip to be
      // seen.
      const value = isPrimitive(found) ? found : UNREADABLE
      const positions = column.get(value)
      if (positions) positions.push(position)
      else column.set(value, [position])
    }
    return column
  }
}
