import { formatPlace, type Place } from '../values/print/paths.js'

/** A set of places in the value. */
export class Places {
  private readonly paths = new Set<string>()

  add(place: Place): void {
    this.paths.add(formatPlace(place))
  }

  has(place: Place): boolean {
    return this.paths.size > 0 && this.paths.has(formatPlace(place))
  }

  /** Whether it has this place, or one that holds it. */
  covers(place: Place): boolean {
    if (this.paths.size === 0) return false
    const path = formatPlace(place)
    return [...this.paths].some((outer) => path.startsWith(outer) && /^[.[]?$/.test(path.charAt(outer.length)))
  }
}

/** What the context below the diff prints, so that the diff need not. */
export class PrintedBelow {
  /** The values that have a section of their own, even if it is cut short. */
  readonly subjects = new Places()
  /** The values that are printed with all that they hold. */
  readonly whole = new Places()
}
