// What the parts of the learner share: its settings, and the way back to it for the values inside a value.

import type { Sample } from '../../shape/infer/samples.js'
import { call, type Member, type Syntax } from '../../shape/syntax/syntax.js'
import type { Key } from '../../values/inspect/keys.js'
import type { Secrets } from '../../values/secrets/secrets.js'
import type { Relations } from './relations.js'
import type { VolatileValues } from './volatile-values.js'

export interface TestVariables {
  /** The variable that holds a text of the item. It tells the item from others, although the text is new in each run. */
  codeFor(value: unknown, item: Sample): string | undefined
  /** A note for values whose first holder cannot be linked. */
  whyUnused(samples: readonly Sample[]): string | undefined
}

export interface Policy {
  readonly volatileValues: VolatileValues
  readonly secrets: Secrets
  /** How many runs reached the call. */
  readonly runs: number
  /** Whether plain objects may have other keys. */
  readonly isPartial: boolean
  /** The classes that the test's file can name. */
  readonly classes: readonly unknown[]
  /** Finds the places for `P.capture` and `P.ref`. Without it, neither is written. */
  readonly relations?: Relations
  /** The test's variables, where links are written. */
  readonly holders?: TestVariables
  /** Under `--fix`, a promise is a missing `await`. Changing `{ id: Number }` to `{ id: Promise }` would hide it. */
  readonly refusesPromises?: boolean
}

export interface Learning {
  readonly policy: Policy
  /** The pattern for all the values at one place. */
  union(samples: readonly Sample[]): Syntax
  /** The same for the items of `P.each` or the entries of `P.record`, each of which has captures of its own. */
  ofRepeated(samples: readonly Sample[]): Syntax
  member(key: Key, samples: readonly Sample[], total: number): Member
  withOtherKeys(fields: Syntax, objects: readonly Sample[]): Syntax
  isDataKey(key: unknown, samples: readonly Sample[]): boolean
}

export function exactUnlessPartial(syntax: Syntax, { isPartial }: Policy): Syntax {
  return isPartial ? syntax : call('P.exact', syntax)
}
