import type { Node } from '../engine/node.js'
import type { Element } from '../engine/sequence/elements.js'
import type { Site } from '../engine/site.js'
import { isObject } from '../values/inspect/predicates.js'
import type { Describer } from '../values/print/describe.js'
import type { Source } from '../values/text/source.js'
import type { Parameter } from './parameters.js'

/** Registered, because a test can load both the ESM and the CommonJS build. */
export const FORM: unique symbol = Symbol.for('patma.form')

/** Marks the functions of `P`, which would otherwise be patterns that match only themselves, and pass under `.not`. */
export const UNCALLED: unique symbol = Symbol.for('patma.uncalled')

/** What is true of a form whatever its arguments are. Most forms have only `parameters`. */
export interface Signature {
  /** What each argument is. A constant such as `P.any` has none. */
  readonly parameters: readonly Parameter[]
  /** It matches when its one sub-pattern matches the same value, as `P.named` does. A repair mends that sub-pattern. */
  readonly isWrapper?: boolean
  /** The values that a wrapper matches whatever is inside it: `null` for `P.nullable`. */
  readonly alsoMatches?: readonly unknown[]
  /** Whether `P.exact` applies inside it. Without this, it applies if it does outside. */
  readonly exactness?: 'on' | 'off'
  /** In an array pattern it stands for a run of items: its sub-patterns once, or again and again. */
  readonly run?: 'once' | 'repeated'
  /** As a field, it passes if the key is missing. */
  readonly allowsMissingKey?: boolean
  /** It matches values of several types, as `P.size` does, so a repair of `P.and` puts a type beside it. */
  readonly isVague?: boolean
  /** The repairs that must leave it as it is, because its failure is what it is there for. */
  readonly keptBy?: readonly Repair[]
}

/** `-u` is the user's word that the new value is right, so it keeps less than `patma write --fix`. */
export type Repair = '--fix' | '-u'

/** What a `P` pattern is made of. Its arguments are checked when it is compiled, where its place is known. */
export interface Form extends Signature {
  readonly name: string
  /** As they were passed. A constant such as `P.any` has none. */
  readonly args?: readonly unknown[]
  node(site: Site, pattern: unknown): Node
  /** For a form that can stand for a run of items in an array pattern. */
  element?(site: Site, pattern: unknown): Element
  /** For a form that does not print as `P.name(args)`. */
  source?(describer: Describer): Source | undefined
}

export function formOf(pattern: unknown): Form | undefined {
  return isObject(pattern) && FORM in pattern ? (pattern[FORM] as Form) : undefined
}
