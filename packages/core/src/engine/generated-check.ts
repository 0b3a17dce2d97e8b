// For a long list, code that skips the items that surely match. The engine decides all the others.
// Keys, literals and tests go in as data: the code is made only of the fixed pieces in this file and in `writeCheck`
// methods.

import { isArray, isPlainObject } from '../values/inspect/predicates.js'
import type { Node, Writer } from './node.js'

/** Skips the items that surely match, and gives the index of the next item or the length. */
export type Skip = (items: readonly unknown[], start: number) => number

/** Below this many items, making the code takes longer than it saves. */
export const LONG_LIST = 1000
const [MAX_CHECKS, MAX_REMEMBERED] = [500, 50]
const UNWRITABLE = Symbol('unwritable')

/** Compiled code by its source. The source holds no key or literal, so `{ a: 1 }` and `{ b: 2 }` can share an entry. */
const factories = new Map<string, (...given: unknown[]) => Skip>()

class Program implements Writer {
  readonly values: unknown[] = []
  readonly functions: string[] = []
  checks = 0
  private variables: string[] = []

  data(value: unknown): string {
    return `d${this.values.push(value) - 1}`
  }

  variable(): string {
    const name = `v${this.variables.length}`
    this.variables.push(name)
    return name
  }

  check(node: Node, variable: string): string {
    const code = this.checks++ < MAX_CHECKS ? node.writeCheck(variable, this) : undefined
    if (code === undefined) throw UNWRITABLE
    return `(${code})`
  }

  skip(node: Node): string {
    const outer = this.variables
    this.variables = []
    const item = this.variable()
    const check = this.check(node, item)
    const name = `skip${this.functions.length}`
    // If a getter throws, the engine meets the error again, and knows its path.
    this.functions.push(`function ${name}(items, index) {
      let ${this.variables.join()}
      try { for (; index < items.length; index++) { ${item} = items[index]; if (!${check}) break } } catch {}
      return index
    }`)
    this.variables = outer
    return name
  }
}

/**
 * Gives `undefined` if part of the pattern has no `writeCheck`, as `P.when` has none, or if `new Function` is refused.
 */
export function generateSkip(node: Node): { readonly skip: Skip; readonly size: number } | undefined {
  const program = new Program()
  try {
    const main = program.skip(node)
    // Parameters are the quickest to read before the code is optimized.
    const names = ['isArray', 'isPlainObject', ...program.values.map((_, index) => `d${index}`)]
    const text = `'use strict'; return (${names.join()}) => {\n${program.functions.join('\n')}\nreturn ${main}\n}`
    const factory = factories.get(text) ?? new Function(text)()
    if (factories.size === MAX_REMEMBERED) factories.clear()
    factories.set(text, factory)
    return { skip: factory(isArray, isPlainObject, ...program.values), size: program.checks }
  } catch {
    return undefined
  }
}
