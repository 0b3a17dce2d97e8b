// A call with the values that reached it, and the edit that is proposed for it.

import type { MatcherCall } from '../source/source.entry.js'
import { Secrets } from '../values/secrets/secrets.js'
import type { Style } from './edit/style.js'
import type { Note, Root } from './learn/evidence.js'
import type { VolatileValues } from './learn/volatile-values.js'
import type { LinkedEdit } from './link/code.js'
import type { Copy } from './record/copy.js'
import { standInFor } from './record/stand-in.js'
import type { Visit } from './record/visits.js'

export interface Subject {
  readonly call: MatcherCall
  readonly matcher: string
  readonly style: Style
  /** The value of each visit. */
  readonly roots: readonly (Root & { readonly visit: Visit; readonly copy: Copy })[]
  readonly volatileValues: VolatileValues
  readonly secrets: Secrets
  /** Whether plain objects may have other keys. */
  readonly isPartial: boolean
}

export function valuesOf(visits: readonly Visit[]): Pick<Subject, 'roots' | 'secrets'> {
  const roots = visits.map((visit) => {
    const copy = visit.copy()
    return { visit, copy, run: visit.run, value: standInFor(copy) }
  })
  const secrets = new Secrets([...new Set(roots.flatMap(({ copy }) => ('secrets' in copy ? copy.secrets : [])))])
  for (const { value } of roots) secrets.see(value, 'forWriting')
  return { roots, secrets }
}

export interface Draft {
  readonly edits: readonly LinkedEdit[]
  readonly notes?: readonly Note[]
  /** How many places it checks only by their type, and how many written checks it takes away. */
  readonly typeChecks?: number
  readonly removedChecks?: number
  readonly usesP?: boolean
  /** What will still fail, and why. */
  readonly left?: readonly string[]
}
