// What is known of one call, and what is made of it.
import type { Edit, MatcherCall } from '../source/source.entry.js'
import type { Style } from './edit/style.js'
import type { Note, Root } from './learn/evidence.js'
import type { VolatileValues } from './learn/volatile-values.js'
import type { Visit } from './record/visits.js'

export interface Subject {
  readonly call: MatcherCall
  readonly matcher: string
  readonly style: Style
  /** The value of each visit. */
  readonly roots: readonly (Root & { readonly visit: Visit })[]
  readonly volatileValues: VolatileValues
}

export interface Draft {
  readonly edits: readonly Edit[]
  readonly notes?: readonly Note[]
  readonly usesP?: boolean
  /** What will still fail, and why. */
  readonly left?: readonly string[]
}
