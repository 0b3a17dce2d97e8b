import type { Node } from '../engine/node.js'
import type { Element } from '../engine/sequence/elements.js'
import type { Site } from '../engine/site.js'
import { isObject } from '../values/inspect/predicates.js'
import type { Describer } from '../values/print/describe.js'
import type { Source } from '../values/print/source.js'

/** Registered, because a test can load both the ESM and the CommonJS build. */
export const FORM: unique symbol = Symbol.for('patma.form')

/** Marks the functions of `P`, which would otherwise be patterns that match only themselves, and pass under `.not`. */
export const UNCALLED: unique symbol = Symbol.for('patma.uncalled')

/** What a `P` pattern is made of. Its arguments are checked when it is compiled, where its place is known. */
export interface Form {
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
