// Takes one step of a pattern path, such as `.user` or `.each()`, from a pattern's code to a sub-pattern's.

import { INNER_PATTERN, ITEM_PATTERN_LIST, PATTERN, type Parameter, parameterAt } from '../../patterns/parameters.js'
import type { Signature } from '../../patterns/protocol.js'
import { isArray, isMap, isSet } from '../../values/inspect/predicates.js'
import { formatStep, isFormStep, type PatternStep } from '../../values/print/paths.js'
import { ABSENT, argumentsOf, fieldOf, type Items, itemAt, itemsOf, lengthOf, type Resolver } from './containers.js'
import { formNameOf, partOf, runtimeArguments, runtimeLength, UNAVAILABLE } from './runtime-pattern.js'
import { dottedName, literalOf, returnedBy, type SourceNode } from './syntax.js'

/** A sub-pattern as code and as its run-time value, and the rest of the path from there. */
export interface Cursor {
  readonly written: SourceNode
  readonly runtime: unknown
  readonly path: readonly PatternStep[]
}

/** Gives the signature for a name such as `P.each`. It is passed in, so that this bundle needs no copy of the forms. */
export type SignatureOf = (name: string) => Signature | undefined

/** The members of `expect` that hold sub-patterns. */
const RUNNER_MATCHERS = new Map<string, readonly Parameter[]>([
  ['arrayContaining', [ITEM_PATTERN_LIST]],
  ['arrayOf', [PATTERN]],
  ['objectContaining', [PATTERN]],
  ['toMatchPattern', [INNER_PATTERN]],
])

/**
 * The cursor one step further, `ABSENT` if the code certainly lacks that key, or nothing if that is not certain.
 * If `cursor.written` was a variable, it must have been resolved to its value.
 */
export function stepInto(
  names: Resolver,
  cursor: Cursor,
  signatureOf: SignatureOf,
): Cursor | typeof ABSENT | undefined {
  const { written, runtime } = cursor
  const { file, node } = written
  if (node.type === 'NewExpression') return intoCollection(names, cursor, names.nameOf({ file, node: node.callee }))
  const form = formNameOf(names, written)
  if (form === 'instance') return intoInstance(names, cursor)
  if (form) return intoCall(names, cursor, form, signatureOf(`P.${form}`)?.parameters)
  const matcher = node.type === 'CallExpression' && /^expect\.(\w+)$/.exec(dottedName(node.callee) ?? '')?.[1]
  if (matcher) return intoCall(names, cursor, matcher, RUNNER_MATCHERS.get(matcher))

  const [step, ...path] = cursor.path
  if (typeof step === 'number') return cursorAtItem(itemsOf(names, written), step, runtime, path)
  if (typeof step !== 'string') return undefined
  const field = fieldOf(names, written, step)
  return !field || field === ABSENT ? field : { written: field, runtime: partOf(runtime, step), path }
}

export function cursorAtItem(items: Items, index: number, runtime: unknown, path: Cursor['path']): Cursor | undefined {
  const written = itemAt(items, index, runtimeLength(runtime))
  return written && { written, runtime: partOf(runtime, index), path }
}

function intoCall(
  names: Resolver,
  cursor: Cursor,
  form: string,
  parameters: readonly Parameter[] = [],
): Cursor | undefined {
  const args = argumentsOf(names, cursor.written)
  const [first, ...rest] = cursor.path
  const step = isFormStep(first) && first.form === form ? first : undefined
  const argument = (index: number): Cursor | undefined =>
    cursorAtItem(args, index, runtimeArguments(cursor.runtime), step ? rest : cursor.path)

  if (step?.index !== undefined) {
    // `.or(1)` is an argument, and `.unordered(1)` an item of one.
    const listIndex = parameters.findIndex(({ kind }) => kind === 'list')
    if (listIndex < 0) return argument(step.index)
    const list = argument(listIndex)
    return list && cursorAtItem(itemsOf(names, list.written), step.index, list.runtime, rest)
  }
  // The path gives no index, as in `.each()` or below `P.exact`, so it must fit one argument alone.
  const given = Array.from({ length: lengthOf(args) ?? parameters.length }, (_, index) =>
    parameterAt(parameters, index),
  )
  const isMeant = ({ kind, hasNoStep = false }: Parameter): boolean =>
    step ? kind === 'pattern' && !hasNoStep : hasNoStep
  const index = given.findIndex(isMeant)
  const found = index >= 0 && index === given.findLastIndex(isMeant) ? argument(index) : undefined
  return found && given[index]?.kind === 'thunk' ? intoResult(names, found) : found
}

/** From `() => p` to `p`. */
function intoResult(names: Resolver, { written, path }: Cursor): Cursor | undefined {
  const thunk = names.expressionOf(written)
  const node = thunk && returnedBy(thunk.node)
  return node && { written: { file: thunk.file, node }, runtime: UNAVAILABLE, path }
}

/** In `P.instance(Error, ['text'])` the path has `.message` for position 0, so names are mapped back to positions. */
function intoInstance(names: Resolver, { written, runtime, path }: Cursor): Cursor | undefined {
  const args = argumentsOf(names, written)
  const [type, second, third] = [0, 1, 2].map((index) => cursorAtItem(args, index, runtimeArguments(runtime), path))
  if (!type || !second) return undefined
  const positions = itemsOf(names, second.written)
  if (!third && !isArray(second.runtime) && lengthOf(positions) === undefined) return second
  if (typeof type.runtime !== 'function' || !isArray(second.runtime)) return undefined
  const keys: unknown[] = Reflect.get(type.runtime, Symbol.for('patma.matchArgs')) ?? ['message', 'cause']
  const index = keys.slice(0, second.runtime.length).indexOf(path[0])
  return index < 0 ? third : cursorAtItem(positions, index, second.runtime, path.slice(1))
}

/** A Map or Set drops duplicates, so its entries line up with the source only if none was dropped. */
function intoCollection(
  names: Resolver,
  { written, runtime, path }: Cursor,
  type: string | undefined,
): Cursor | undefined {
  const list = type === 'Map' || type === 'Set' ? itemAt(argumentsOf(names, written), 0) : undefined
  const items = list ? itemsOf(names, list) : []
  const entries = Array.from({ length: lengthOf(items) ?? 0 }, (_, index) => itemAt(items, index))
  const parts = (index: number) => entries.map((entry) => entry && itemAt(itemsOf(names, entry), index))
  const runtimeValues = isMap(runtime) || isSet(runtime) ? [...runtime.values()] : undefined
  const texts = (type === 'Map' ? parts(0) : entries).map((part) => part?.file.textOf(part.node))
  if ((runtimeValues?.length ?? new Set(texts).size) !== entries.length) return undefined

  const keys = isMap(runtime) ? [...runtime.keys()] : parts(0).map((key) => key && literalOf(key.node))
  // Two keys that print alike cannot be told apart in the report either.
  const steps = keys.map((mapKey, index) => formatStep(type === 'Map' ? { mapKey } : index))
  const wanted = path[0] === undefined ? '' : formatStep(path[0])
  const index = steps.indexOf(wanted)
  const isUnique = index >= 0 && index === steps.lastIndexOf(wanted)
  if (!isUnique || (type === 'Map' && !runtimeValues && keys.includes(undefined))) return undefined
  const found = (type === 'Map' ? parts(1) : entries)[index]
  return found && { written: found, runtime: runtimeValues ? runtimeValues[index] : UNAVAILABLE, path: path.slice(1) }
}
