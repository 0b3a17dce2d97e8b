import { decide } from '../engine/decide.js'
import { blameCaller } from '../engine/errors.js'
import { Run, type Tester } from '../engine/run.js'
import type { AnyFunction } from '../values/inspect/predicates.js'
import { type Describer, describe, describeCode, TO_SOURCE } from '../values/print/describe.js'
import { bracketed, inline, type Source } from '../values/text/source.js'
import { isIdentifier } from '../values/text/text.js'
import { compile } from './compile.js'
import { isCallback, parameterAt } from './parameters.js'
import { FORM, type Form } from './protocol.js'

/** Under this key of the global object, an adapter leaves a function that gives its runner's equality testers. */
export const TESTERS: unique symbol = Symbol.for('patma.testers')

const PRINTED_WIDTH = 400

class PatternObject {
  declare readonly [FORM]: Form

  constructor(definition: Form) {
    this[FORM] = definition
    Object.freeze(this)
  }

  get $$typeof(): symbol {
    return Symbol.for('jest.asymmetricMatcher')
  }

  asymmetricMatch(value: unknown): boolean {
    const testers = (globalThis as { [TESTERS]?: () => readonly Tester[] })[TESTERS]?.()
    try {
      // The runner does not say whether it is under `.not`, so this assumes that it may be.
      return decide(compile(this), value, new Run(testers, true))
    } catch (error) {
      throw blameCaller(error, this.asymmetricMatch)
    }
  }

  toAsymmetricMatcher(): string {
    return inline(describe(this, true), PRINTED_WIDTH)
  }

  toString(): string {
    return this.toAsymmetricMatcher()
  }

  /** For `console.log`, and the first line of Vitest's failures. */
  [Symbol.for('nodejs.util.inspect.custom')](): string {
    return this.toAsymmetricMatcher()
  }

  [TO_SOURCE](describer: Describer): Source {
    const definition = this[FORM]
    const { name, args, source } = definition
    return (
      source?.(describer) ??
      (args ? bracketed(`P.${name}(`, printedArguments(definition), describer.describe, ')') : `P.${name}`)
    )
  }
}

function printedArguments({ args = [], parameters }: Form): readonly unknown[] {
  return args
    .map((argument, index) => (isCallback(parameterAt(parameters, index)) ? code(argument) : argument))
    .filter((argument) => argument !== OMITTED)
}

const OMITTED = Symbol('omitted')

/** For `args`: an optional argument, which is not printed if it is `undefined`. */
export function optionally(argument: unknown): unknown {
  return argument === undefined ? OMITTED : argument
}

class Code {
  constructor(private readonly fn: AnyFunction) {}

  [TO_SOURCE](): Source {
    const { fn } = this
    return isIdentifier(fn.name) ? fn.name : describeCode(fn)
  }
}

/** Makes a callback print as its name, or else its code. */
export function code(fn: unknown): unknown {
  if (typeof fn !== 'function') return fn
  return new Code(fn as AnyFunction)
}

/** Makes a `P` pattern. The result type is the caller's promise about what the form matches. */
export function form<Pattern>(definition: Form): Pattern {
  return new PatternObject(definition) as Pattern
}
