import { describe } from '../values/print/describe.js'
import { type Place, type Step, stepsTo } from '../values/print/paths.js'
import { subjectsOf } from '../values/print/source.js'

/** A set of places in the value, kept as a tree of their steps. */
export class Places {
  private isMember = false
  private readonly byKey = new Map<unknown, Places>()
  private readonly byMapKey = new Map<unknown, Places>()

  add(place: Place): void {
    let tree: Places = this
    for (const step of stepsTo(place)) {
      const [branches, key] = tree.branchesFor(step)
      tree = branches.get(key) ?? new Places()
      branches.set(key, tree)
    }
    tree.isMember = true
  }

  has(place: Place): boolean {
    return !!this.along(place).at(-1)?.isMember
  }

  /** Whether it has this place, or one that holds it. */
  covers(place: Place): boolean {
    return this.along(place).some((tree) => tree?.isMember)
  }

  private along(place: Place): (Places | undefined)[] {
    const trees: (Places | undefined)[] = [this]
    for (const step of stepsTo(place)) {
      const [branches, key] = trees.at(-1)?.branchesFor(step) ?? []
      trees.push(branches?.get(key))
    }
    return trees
  }

  private branchesFor(step: Step): [branches: Map<unknown, Places>, key: unknown] {
    return typeof step === 'object' ? [this.byMapKey, step.mapKey] : [this.byKey, step]
  }
}

/** What the diff has printed whole. The values are kept too, since one value can stand at several places. */
export class PrintedInDiff {
  readonly places = new Places()
  readonly values = new Set<unknown>()
  /** The failing values that it had no room for. */
  readonly cut = new Places()

  add(place: Place, value: unknown): void {
    this.places.add(place)
    for (const each of [value, ...subjectsOf(describe(value, false))]) this.values.add(each)
  }
}

/** What the context below the diff prints, so that the diff need not. */
export class PrintedBelow {
  /** The values that have a section of their own, even if it is cut short. */
  readonly subjects = new Places()
  /** The values that are printed with all that they hold. */
  readonly whole = new Places()
}
