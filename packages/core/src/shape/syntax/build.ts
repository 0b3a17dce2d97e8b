// Makes the pattern that a syntax stands for, from a fixed list of names.

import { describeThrown } from '../../engine/errors.js'
import * as forms from '../../patterns/forms/all.js'
import { isCallback } from '../../patterns/parameters.js'
import { formOf } from '../../patterns/protocol.js'
import { signatureOf } from '../../patterns/signatures.js'
import { oneLine } from '../../values/text/text.js'
import { classNamed, isConstructible } from './built-ins.js'
import { symbolOf } from './parse.js'
import { ShapeSyntaxError } from './scanner.js'
import type { Syntax } from './syntax.js'

/** Forms to use beside those of `P`, or instead of them, by name. */
export type ExtraForms = Readonly<Record<string, unknown>>

export function build(syntax: Syntax, extra: ExtraForms = {}): unknown {
  const { kind, members } = syntax
  if (kind === 'literal') return syntax.value
  const values: unknown[] = []
  for (const member of members) values.push(build(member.syntax, extra))
  if (kind === 'array') return values
  if (kind === 'object') return Object.fromEntries(members.map(({ key }, index) => [key, values[index]]))
  return symbolOf(syntax) ?? resolve(syntax, values, extra)
}

function resolve({ kind, name = '', offset = 0 }: Syntax, args: readonly unknown[], extra: ExtraForms): unknown {
  const fail = (reason: string): never => {
    throw new ShapeSyntaxError(`${oneLine(name, 40)} ${reason}`, offset)
  }
  if (signatureOf(name)?.parameters.some(isCallback))
    return fail('takes a function, which stored text cannot hold; pass it in the pattern argument')
  if (name.startsWith('P.')) {
    const key = name.slice(2)
    const found: unknown = Object.hasOwn(extra, key)
      ? extra[key]
      : Object.hasOwn(forms, key)
        ? Reflect.get(forms, key)
        : undefined
    if (typeof found === 'function') return kind === 'call' ? found(...args) : fail('needs arguments')
    if (!formOf(found)) return fail('is not a helper of P')
    return kind === 'name' ? found : fail('takes no arguments')
  }
  if (kind === 'name') return classNamed(name) ?? fail('is not a built-in type that stored text can name')
  if (!name.startsWith('new ') || !isConstructible(name.slice(4))) return fail('cannot be called in stored text')
  try {
    return Reflect.construct(classNamed(name.slice(4)) as new () => unknown, args)
  } catch (error) {
    return fail(`threw ${describeThrown(error)}`)
  }
}
