// Checks of the arguments of `P` forms.

import { AWAIT_FIRST, badArgument } from '../engine/errors.js'
import type { Site } from '../engine/site.js'
import { isClass, MATCHER } from '../values/inspect/classes.js'
import { isAsymmetricMatcher, isSchema } from '../values/inspect/foreign.js'
import { ownKeys } from '../values/inspect/keys.js'
import { type AnyFunction, type Fields, isAutomaticMock, isPlainObject, tagOf } from '../values/inspect/predicates.js'
import { preview } from '../values/print/describe.js'
import { counted } from '../values/text/text.js'

/** Checks the number of arguments. A missing one cannot be found by its value, since `undefined` is a pattern. */
export function requireCount(site: Site, args: readonly unknown[], fewest: number, most: number, usage: string): void {
  if (args.length >= fewest && args.length <= most) return
  site.fail(`${usage.slice(0, usage.indexOf('('))} was given ${counted(args.length, 'argument')}`, `Write ${usage}.`)
}

export function requireThat(
  site: Site,
  isMet: boolean,
  argument: unknown,
  wanted: string,
  usage: string,
): asserts isMet {
  if (isMet) return
  const reason = (): string => `${usage.slice(0, usage.indexOf('('))} needs ${wanted}, not ${preview(argument, 40)}`
  throw badArgument(site, argument, reason, `Write ${usage}.`)
}

export function requireCallback(site: Site, callback: unknown, usage: string): void {
  requireThat(site, typeof callback === 'function', callback, 'a function', usage)
  requireThat(
    site,
    !tagOf(callback).endsWith('GeneratorFunction'),
    callback,
    'a function that is not a generator',
    usage,
  )
  if (tagOf(callback) === 'AsyncFunction') {
    site.fail('an async function returns a promise', AWAIT_FIRST)
  }
}

/** An anonymous function matches nothing but itself, so a negation of one that was meant as a test always passes. */
export function refusePredicate(site: Site, pattern: unknown): void {
  if (typeof pattern !== 'function' || isAutomaticMock(pattern) || pattern.name !== '') return
  if (isClass(pattern as AnyFunction) || isSchema(pattern) || MATCHER in pattern) return
  site.fail(
    'a bare function is never called, so this negation would always pass',
    'Write P.when(fn) to test the value with it, or P.is(fn) for the function itself.',
  )
}

export function requireLabel(site: Site, label: unknown, usage: string): void {
  requireThat(site, label === undefined || typeof label === 'string', label, 'a string as its label', usage)
}

export function requireName(site: Site, name: unknown, usage: string): void {
  requireThat(site, typeof name === 'string' && name !== '', name, 'a name', usage)
}

export function requireFields(site: Site, fields: unknown, usage: string): asserts fields is Fields {
  const isFields = isPlainObject(fields) && !isSchema(fields) && !isAsymmetricMatcher(fields)
  requireThat(site, isFields, fields, 'a plain object of fields', usage)
}

/** How many times. Both ends are included. */
export interface Bounds {
  readonly min?: number
  readonly max?: number
}

const UNBOUNDED = { min: 0, max: Number.POSITIVE_INFINITY }

export function readBounds(site: Site, bounds: unknown, usage: string): Required<Bounds> {
  if (bounds === undefined) return UNBOUNDED
  const isOptions = isPlainObject(bounds) && ownKeys(bounds).every((key) => key === 'min' || key === 'max')
  requireThat(site, isOptions, bounds, 'bounds with only min and max', usage)
  const { min = 0, max = UNBOUNDED.max } = bounds as Bounds
  requireThat(site, Number.isInteger(min) && min >= 0, min, 'a whole number of 0 or more', usage)
  requireThat(
    site,
    max === UNBOUNDED.max || (Number.isInteger(max) && max >= 0),
    max,
    'a whole number of 0 or more',
    usage,
  )
  if (min > max) site.fail(`min (${min}) is greater than max (${max})`, `Write { min: ${max}, max: ${min} }.`)
  return { min, max }
}
