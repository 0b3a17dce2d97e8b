// The call that the runner's own frame is on. Without a source map that may not be the call that ran, so a code frame
// moves within it only if its source agrees with the pattern. An edit needs more: see `SourceReader.findCall`.
import type { Node, ObjectExpression } from '@babel/types'
import { formOf } from '../../patterns/protocol.js'
import { isArray, isObject } from '../../values/inspect/predicates.js'
import {
  endOf,
  type MatcherCall,
  matcherCallAt,
  matcherCallsIn,
  type Position,
  type SourceFile,
  startOf,
} from '../source.entry.js'
import type { Resolver } from './containers.js'
import { formNameOf, partOf, UNAVAILABLE } from './runtime-pattern.js'
import { keyOf, literalOf, uncast } from './syntax.js'

export function callAtFrame(file: SourceFile, frame: Position, matcher: string): MatcherCall | undefined {
  const exact = matcherCallAt(file, frame, matcher)
  if (exact) return exact
  // Columns can be off. SWC maps `.resolves` into the argument of `expect`, and some maps have lines alone.
  const lineAt = (offset: number): number => file.positionAt(offset).line
  const onLine = matcherCallsIn(file, matcher).filter(
    ({ node }) => lineAt(startOf(node)) <= frame.line && frame.line <= lineAt(endOf(node)),
  )
  const offset = file.offsetAt(frame) ?? -1
  const around = onLine.filter(({ node }) => startOf(node) <= offset && offset < endOf(node))
  const [only, another] = around.length > 0 ? around : onLine
  return another ? undefined : only
}

/** Whether the keys, lengths and primitives that the call spells out are those of the arguments that the matcher got. */
export function agrees(names: Resolver, { file, args }: MatcherCall, given: readonly unknown[]): boolean {
  const agreesWith = (written: Node | null, runtime: unknown): boolean => {
    if (!written || runtime === UNAVAILABLE) return true
    const node = uncast(written)
    if (node.type === 'ArrayExpression') return isArray(runtime) && itemsAgree(node.elements, runtime)
    if (node.type === 'ObjectExpression') return isObject(runtime) && fieldsAgree(node.properties, runtime)
    if (node.type !== 'CallExpression') return literalOf(node) === undefined || literalOf(node) === runtime
    const form = formOf(runtime)
    if (!form?.args || form.name !== formNameOf(names, { file, node })) return true
    // A form lists an optional argument even if it was left out.
    return itemsAgree(node.arguments, form.args.slice(0, node.arguments.length))
  }
  const itemsAgree = (items: readonly (Node | null)[], runtime: readonly unknown[]): boolean =>
    items.some((item) => item?.type === 'SpreadElement') ||
    (items.length === runtime.length && items.every((item, at) => agreesWith(item, partOf(runtime, at))))
  const fieldsAgree = (properties: ObjectExpression['properties'], runtime: object): boolean => {
    const fields = new Map<string, Node | null>()
    for (const part of properties) {
      const key = part.type === 'SpreadElement' ? undefined : keyOf(part.key, part.computed)
      if (key === undefined || key === '__proto__') return true
      fields.set(key, 'value' in part ? part.value : null)
    }
    return (
      Object.getOwnPropertyNames(runtime).length === fields.size &&
      [...fields].every(([key, value]) => Object.hasOwn(runtime, key) && agreesWith(value, partOf(runtime, key)))
    )
  }
  return itemsAgree(args, given)
}
