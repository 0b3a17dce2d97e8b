// A getter such as `get negated() { return new Vector(-this.x) }` leads to new instances without end.
// A walk finds that out by going down it once, and from then on follows it for only a few levels.
import { attempt, getterCode } from './getters.js'
import type { Key } from './keys.js'
import { type Fields, isArray, isObject } from './predicates.js'

/** The getters on the way to an object that made what they gave. Each is known by its name and its code. */
export type Trail = readonly string[]

/** A getter or `toJSON` method that gave an object. */
export interface Maker {
  readonly name: string
  /** Whether it made the object, and so may go on making more. Asking runs the getter again. */
  makes(): boolean
}

/** A chain of wrappers that does end, such as the parents of a tree's node, is shorter than this. */
const MAX_TRAIL = 200
const FEW_LEVELS = 3
/** With more endless getters than this, as a vector's `xy`, `yx` and so on, a few levels are millions of objects. */
const FEW_GETTERS = 6

export class Endless {
  private readonly getters = new Set<string>()

  /** How many getters have been found to be endless. */
  get count(): number {
    return this.getters.size
  }

  /** The trail to what the getter gave, or nothing if the walk stops here. */
  follow(trail: Trail, { name, makes }: Maker): Trail | undefined {
    // Only a getter that comes up again can be endless, so no other is run a second time.
    if ((trail.includes(name) || this.getters.has(name)) && !makes()) return trail
    const next = [...trail, name]
    if (next.length > MAX_TRAIL)
      for (const [at, each] of next.entries()) if (next.indexOf(each) < at) this.getters.add(each)
    const levels = next.filter((each) => this.getters.has(each)).length
    return levels <= (this.count <= FEW_GETTERS ? FEW_LEVELS : 1) ? next : undefined
  }
}

/** As deep as a match goes. */
const LONGEST_CHAIN = 1000

/**
 * `return (this.#next ??= new Node())` gives the same twice, and has no end either. A chain that is too long for a
 * match is taken for one of those only if the getter constructs something. Any other is refused as too deep.
 */
export function growsWithoutEnd(value: object, key: Key): boolean {
  if (!/\bnew\s+(?![\w.]*(?:Error|Exception)\b)/.test(getterCode(value, key))) return false
  const chain = new Set([value])
  for (const link of chain) {
    if (chain.size > LONGEST_CHAIN) return true
    const result = attempt(() => (link as Fields)[key])
    const next = isArray(result) ? result[0] : result
    if (isObject(next)) chain.add(next)
  }
  return false
}
