// Finds what a form says of itself, for code that has only its name, from a test file or a stored shape.
import * as forms from './forms/all.js'
import { formOf, type Signature } from './protocol.js'

let signatures: ReadonlyMap<string | undefined, Signature | undefined> | undefined

/** For a name as it is written, such as `P.each`. Any other name, such as `new Map`, has none. */
export function signatureOf(name: string | undefined): Signature | undefined {
  // A form checks its arguments only when it is compiled, so it can be made without any.
  signatures ??= new Map(
    Object.entries<unknown>(forms).map(([key, member]) => [
      `P.${key}`,
      formOf(typeof member === 'function' ? member() : member),
    ]),
  )
  return signatures.get(name)
}
