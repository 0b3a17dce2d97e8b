// Takes one step of a pattern path, such as `.user` or `.each()`, from a pattern's code to a sub-pattern's.

import { isArray, isMap, isSet } from '../../values/inspect/predicates.js'
import { formatStep } from '../../values/print/paths.js'
import { ABSENT, argumentsOf, fieldOf, type Items, itemAt, itemsOf, lengthOf, type Resolver } from './containers.js'
import { formNameOf, partOf, runtimeArguments, runtimeLength, UNAVAILABLE } from './runtime-pattern.js'
import { dottedName, literalOf, returnedBy, type SourceNode } from './syntax.js'

/** A sub-pattern as code and as its run-time value, and the rest of the path from there. */
export interface Cursor {
  readonly written: SourceNode
  readonly runtime: unknown
  readonly path: string
}

// A step `.form(2)` leads to that argument, and `.form()` to the only one. These tables hold the exceptions,
// and the search stops at a form that fits neither.

/** For forms with several arguments, the index of the one that the step `.form()` leads to. */
const ARGUMENT_AFTER_STEP: Record<string, number> = { each: 0, regex: 1, repeat: 0, via: 1, withRest: 1 }
/** For forms that leave no step in a path, the index of the argument that holds their sub-pattern. */
const ARGUMENT_WITHOUT_STEP: Record<string, number> = {
  capture: 1,
  equal: 0,
  exact: 0,
  named: 1,
  optional: 0,
  partial: 0,
  toMatchPattern: 0,
  where: 0,
  withRest: 0,
}
/** `.form(2)` leads to that item of the first argument. */
const FORMS_OF_A_LIST = ['arrayContaining', 'unordered']

const KEY_STEP = /^(?:\.([\w$]+)(?![\w$(])|\[("(?:\\.|[^"\\])*")\])/
const INDEX_STEP = /^\[(\d+)\]/

/**
 * The cursor one step further, `ABSENT` if the code certainly lacks that key, or nothing if that is not certain.
 * If `cursor.written` was a variable, it must have been resolved to its value.
 */
export function stepInto(names: Resolver, cursor: Cursor): Cursor | typeof ABSENT | undefined {
  const { written, runtime, path } = cursor
  const { file, node } = written
  if (node.type === 'NewExpression') return intoCollection(names, cursor, names.nameOf({ file, node: node.callee }))
  const runnerMatcher = node.type === 'CallExpression' && /^expect\.(\w+)$/.exec(dottedName(node.callee) ?? '')?.[1]
  const form = formNameOf(names, written) ?? runnerMatcher
  if (form) return intoForm(names, cursor, form)

  const [indexStep, index] = INDEX_STEP.exec(path) ?? []
  if (indexStep) return cursorAtItem(itemsOf(names, written), Number(index), runtime, path.slice(indexStep.length))
  const [step, name, quoted] = KEY_STEP.exec(path) ?? []
  if (!step) return undefined
  const field = fieldOf(names, written, step)
  if (!field || field === ABSENT) return field
  const key = name ?? Object.keys(Object(runtime)).find((own) => formatStep(own) === `[${quoted}]`)
  return {
    written: field,
    runtime: key === undefined ? UNAVAILABLE : partOf(runtime, key),
    path: path.slice(step.length),
  }
}

export function cursorAtItem(items: Items, index: number, runtime: unknown, path: string): Cursor | undefined {
  const written = itemAt(items, index, runtimeLength(runtime))
  return written && { written, runtime: partOf(runtime, index), path }
}

function intoForm(names: Resolver, { written, runtime, path }: Cursor, form: string): Cursor | undefined {
  const args = argumentsOf(names, written)
  const [step = '', digits] = new RegExp(String.raw`^\.${form}\((\d*)\)`).exec(path) ?? []
  const argument = (index: number | undefined): Cursor | undefined =>
    index === undefined ? undefined : cursorAtItem(args, index, runtimeArguments(runtime), path.slice(step.length))

  if (digits && FORMS_OF_A_LIST.includes(form)) {
    const list = argument(0)
    return list && cursorAtItem(itemsOf(names, list.written), Number(digits), list.runtime, list.path)
  }
  if (step)
    return argument(digits ? Number(digits) : (ARGUMENT_AFTER_STEP[form] ?? (lengthOf(args) === 1 ? 0 : undefined)))
  if (form === 'instance') return intoInstance(names, argument(0), argument(1), argument(2))
  if (form !== 'lazy') return argument(ARGUMENT_WITHOUT_STEP[form])
  const callback = argument(0)
  const make = callback && names.expressionOf(callback.written)
  const node = make && returnedBy(make.node)
  return node && { written: { file: make.file, node }, runtime: UNAVAILABLE, path }
}

/** In `P.instance(Error, ['text'])` the path has `.message` for position 0, so names are mapped back to positions. */
function intoInstance(names: Resolver, type?: Cursor, second?: Cursor, third?: Cursor): Cursor | undefined {
  if (!type || !second) return undefined
  const positions = itemsOf(names, second.written)
  if (!third && !isArray(second.runtime) && lengthOf(positions) === undefined) return second
  if (typeof type.runtime !== 'function' || !isArray(second.runtime)) return undefined
  const keys: PropertyKey[] = Reflect.get(type.runtime, Symbol.for('patma.matchArgs')) ?? ['message', 'cause']
  const [step = ''] = KEY_STEP.exec(type.path) ?? []
  const index = keys.slice(0, second.runtime.length).map(formatStep).indexOf(step)
  return index < 0 ? third : cursorAtItem(positions, index, second.runtime, type.path.slice(step.length))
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
  const steps = keys.map((mapKey, index) => formatStep(type === 'Map' ? { mapKey } : index))
  const [step, another] = steps.filter((text) => path.startsWith(text))
  if (!step || another || (type === 'Map' && !runtimeValues && keys.includes(undefined))) return undefined
  const index = steps.indexOf(step)
  const found = (type === 'Map' ? parts(1) : entries)[index]
  return (
    found && {
      written: found,
      runtime: runtimeValues ? runtimeValues[index] : UNAVAILABLE,
      path: path.slice(step.length),
    }
  )
}
