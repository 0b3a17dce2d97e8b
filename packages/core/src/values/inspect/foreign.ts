// The two protocols by which other libraries' matchers are recognised.

import type { Source } from '../print/source.js'
import { oneLine } from '../print/text.js'
import { classNameOf, isClass } from './classes.js'
import { type AnyFunction, type Fields, hasMethods, isAutomaticMock, isObject } from './predicates.js'

export interface SchemaIssue {
  readonly message: string
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined
}

export interface Schema {
  readonly '~standard': {
    readonly vendor: string
    validate(value: unknown): { readonly issues?: readonly SchemaIssue[] | undefined }
  }
}

export interface AsymmetricMatcher {
  asymmetricMatch(value: unknown, testers?: readonly unknown[]): unknown
  toAsymmetricMatcher?(): string
  readonly sample?: unknown
}

/** A class in its place, as in `{ asymmetricMatch: Function }`, is a pattern for the field, and must not be called. */
function isMethod(member: unknown): boolean {
  return typeof member === 'function' && !isClass(member as AnyFunction)
}

// Both ask with `in` first, because a catch-all proxy answers every read.
export function isSchema(value: object): value is Schema {
  if (!('~standard' in value)) return false
  const standard = value['~standard']
  return isObject(standard) && isMethod((standard as Fields).validate)
}

export function isAsymmetricMatcher(value: object): value is AsymmetricMatcher {
  return 'asymmetricMatch' in value && isMethod(value.asymmetricMatch)
}

/** A helper of `P`, or an asymmetric matcher of a runner. */
export function isHelper(value: unknown): boolean {
  return isObject(value) && isAsymmetricMatcher(value) && !isAutomaticMock(value)
}

/** As the runners print it: `Any<Number>`, `StringContaining "x"`, `NumberCloseTo 1 (2 digits)`. */
export function printAsymmetricMatcher(matcher: AsymmetricMatcher, describe: (value: unknown) => Source): Source {
  const name = String(matcher)
  if (/^(Array|Object|String)(Not)?(Containing|Matching)$|^(Not)?ArrayOf$|^Schema(Not)?Matching$/.test(name)) {
    return { label: `${name} `, source: describe(matcher.sample) }
  }
  if (typeof matcher.toAsymmetricMatcher === 'function') return oneLine(String(matcher.toAsymmetricMatcher()))
  return oneLine(name.startsWith('[object ') ? `<${classNameOf(matcher)} matcher>` : name)
}

/** The name by which `expect` makes the matcher, if it is one that holds other values and is not negated. */
export function containerNameOf(matcher: AsymmetricMatcher): string | undefined {
  const name = hasMethods(matcher, 'toString') && 'sample' in matcher ? String(matcher) : ''
  return /^(ObjectContaining|ArrayContaining|ArrayOf)$/.test(name)
    ? name.replace(/^./, (first) => first.toLowerCase())
    : undefined
}
