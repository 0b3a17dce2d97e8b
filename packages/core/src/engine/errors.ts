import { isError } from '../values/inspect/classes.js'
import { storedField } from '../values/inspect/keys.js'
import { isObject, isThenable } from '../values/inspect/predicates.js'
import { preview } from '../values/print/describe.js'
import { below, type PatternStep, type Place, ROOT, type Step, stepsTo } from '../values/print/paths.js'
import { collapseRepeatedSteps } from '../values/print/repeated-steps.js'
import { maskerFor } from '../values/secrets/secrets.js'
import { currentMasker, masked, withMasker } from '../values/text/masking.js'
import { clipMiddle, formatNumber, oneLine } from '../values/text/text.js'
import { MAX_DEPTH } from './limits.js'

/** Makes `instanceof` hold across the ESM and CommonJS builds, which one test may load both of. */
export function brandClass(type: { readonly prototype: object }, name: string): void {
  const brand = Symbol.for(`patma.${name}`)
  Object.defineProperty(type.prototype, brand, { value: true })
  Object.defineProperty(type.prototype, 'name', { value: name, writable: true, configurable: true })
  Object.defineProperty(type, Symbol.hasInstance, {
    value(this: { readonly prototype: object }, value: unknown) {
      return (
        isObject(value) && (this === type ? brand in value : Object.prototype.isPrototypeOf.call(this.prototype, value))
      )
    },
  })
}

/**
 * The pattern is malformed, or the match cannot be decided. It is thrown under `.not` too.
 * @example
 * expect(() => matches(1, P.or())).toThrow(PatternError)
 */
export class PatternError extends Error {
  constructor(message = '', options?: ErrorOptions) {
    // Where a masker is at work, each text in the message was masked as it was printed.
    const current = currentMasker()
    const masker = current ?? maskerFor(undefined)?.()
    const said = isError(options?.cause) ? storedField(options.cause, 'message') : options?.cause
    // A runner prints the cause too, and the message has already quoted it.
    const isCauseSecret = masker && typeof said === 'string' && masker.mask(said) !== said
    super(current?.maskRepeats(message) ?? masker?.mask(message) ?? message, isCauseSecret ? undefined : options)
  }
}
brandClass(PatternError, 'PatternError')

/** Where something is written in a pattern. */
export interface Located {
  readonly steps: readonly PatternStep[]
}

/**
 * Thrown inside a match, and turned into a `PatternError` at the top. Each level adds its step as the stack unwinds,
 * so a match that passes never builds a path.
 */
export class Undecided {
  /** Innermost first. */
  readonly steps: Step[] = []

  constructor(
    readonly reason: string,
    readonly cure: string,
    readonly site?: Located,
    readonly options?: ErrorOptions,
  ) {}

  get place(): Place {
    return this.steps.reduceRight<Place>(below, ROOT)
  }
}
brandClass(Undecided, 'Undecided')

function shortened(steps: readonly PatternStep[]): string {
  return clipMiddle(collapseRepeatedSteps(steps), 300)
}

export function badPattern(site: Located, reason: string, cure: string, options?: ErrorOptions): PatternError {
  return new PatternError(`Bad pattern at ${shortened(site.steps)}: ${reason}. ${cure}`, options)
}

/** An error whose message prints the value, or the part of it that is at `place`. */
export function errorAbout(value: unknown, message: () => string, options?: ErrorOptions, place = ROOT): PatternError {
  return withMasker(
    maskerFor(value, (secrets) => secrets.seeAt(place)),
    () => new PatternError(message(), options),
  )
}

/** As `badPattern`, where the reason prints an argument of the pattern. */
export function badArgument(site: Located, argument: unknown, reason: () => string, cure: string): PatternError {
  return withMasker(maskerFor(argument), () => badPattern(site, reason(), cure))
}

export function toPatternError(error: unknown, value: unknown): PatternError {
  const { place, site, reason, cure, options } = asUndecided(error)
  const inPattern = site ? ` (pattern at ${shortened(site.steps)})` : ''
  const message = (): string => `Cannot match ${shortened(stepsTo(place))}${inPattern}: ${masked(`${reason}. ${cure}`)}`
  return errorAbout(value, message, options, place)
}

export function tooDeep(subject: string, site?: Located): Undecided {
  return new Undecided(
    `${subject} goes deeper than ${formatNumber(MAX_DEPTH)} levels`,
    'Match the deep part on its own.',
    site,
  )
}

/** Uses no regular expression: the stack is nearly full when this is called, and compiling one there would crash V8. */
export function isStackOverflow(error: unknown): boolean {
  const message = isObject(error) && 'message' in error ? error.message : undefined
  return (
    typeof message === 'string' && (message.startsWith('Maximum call stack size') || message === 'too much recursion')
  )
}

export function describeThrown(error: unknown): string {
  return isError(error) ? oneLine(`${error.name}: ${error.message}`) : preview(error)
}

export function threw(subject: string, cause: unknown, site?: Located, cure = 'Make it return instead.'): Undecided {
  if (isStackOverflow(cause)) {
    const reason = 'the nesting is too deep for the call stack'
    return new Undecided(reason, 'Match the deep part on its own, or use fewer helpers at each level.', site, { cause })
  }
  return new Undecided(`${subject} threw ${describeThrown(cause).replace(/\.$/, '')}`, cure, site, { cause })
}

/** Wraps whatever a match threw. An error that is not an `Undecided` came from a getter, a proxy or an iterator. */
export function asUndecided(error: unknown): Undecided {
  if (error instanceof Undecided) return error
  return threw('reading the value', error, undefined, 'Fix the value, or leave this part out of the pattern.')
}

/** Adds a step to the front of the error's path, for rethrowing from one level up. */
export function within(error: unknown, step: Step | undefined): Undecided {
  const undecided = asUndecided(error)
  if (step !== undefined) undecided.steps.push(step)
  return undecided
}

export const AWAIT_FIRST = 'Matching is synchronous: await first, then match the result.'

/** Runs a user's callback, which must neither throw nor answer later. */
export function callBack<Argument, Result>(
  subject: string,
  site: Located | undefined,
  callback: (argument: Argument) => Result,
  argument: Argument,
): Result {
  let result: Result
  try {
    result = callback(argument)
  } catch (error) {
    throw threw(subject, error, site, 'Make it return instead, or check the kind first, as in P.and(String, …).')
  }
  if (!isThenable(result)) return result
  // Nobody will wait for it, and its rejection must not bring the test process down.
  Promise.resolve(result).catch(() => {})
  throw new Undecided(`${subject} returned a promise`, AWAIT_FIRST, site)
}

/** Starts the error's stack at the call of a public function, so that a runner shows the user's line. */
export function blameCaller(error: unknown, entry: (...args: never[]) => unknown): unknown {
  const { captureStackTrace } = Error as { captureStackTrace?: (error: object, below: unknown) => void }
  if (isObject(error)) captureStackTrace?.(error, entry)
  return error
}
