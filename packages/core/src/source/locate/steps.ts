// One move from a pattern to a sub-pattern, as a pattern path says.

import { formatStep } from '../../values/paths.js'
import { isArray, isMap, isSet } from '../../values/predicates.js'
import { ABSENT, argumentsOf, fieldOf, type Items, itemAt, itemsOf, lengthOf, type Resolver } from './containers.js'
import { formNameOf, liveArguments, liveLength, partOf, UNSEEN } from './live.js'
import { dottedName, literalOf, returnedBy, type Written } from './syntax.js'

/** A sub-pattern, and the rest of the path from there. */
export interface Stop {
  readonly written: Written
  readonly live: unknown
  readonly path: string
}

// A step `.form(2)` leads to that argument, and `.form()` to the only one. These tables hold the exceptions,
// and the search stops at a form that fits neither.

/** The argument that `.form()` leads to, among several. */
const STEPPED: Record<string, number> = { each: 0, regex: 1, repeat: 0, via: 1, withRest: 1 }
/** The argument that is reached with no step. */
const STEPLESS: Record<string, number> = {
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
const LISTED = ['arrayContaining', 'unordered']

const KEY_STEP = /^(?:\.([\w$]+)(?![\w$(])|\[("(?:\\.|[^"\\])*")\])/
const INDEX_STEP = /^\[(\d+)\]/

/** The next stop, if it is certain, or `ABSENT` if the source cannot have it. `stop.written` is no mere name. */
export function next(names: Resolver, stop: Stop): Stop | typeof ABSENT | undefined {
  const { written, live, path } = stop
  const { file, node } = written
  if (node.type === 'NewExpression') return intoCollection(names, stop, names.nameOf({ file, node: node.callee }))
  const runners = node.type === 'CallExpression' && /^expect\.(\w+)$/.exec(dottedName(node.callee) ?? '')?.[1]
  const form = formNameOf(names, written) ?? runners
  if (form) return intoForm(names, stop, form)

  const [indexStep, index] = INDEX_STEP.exec(path) ?? []
  if (indexStep) return itemStop(itemsOf(names, written), Number(index), live, path.slice(indexStep.length))
  const [step, name, quoted] = KEY_STEP.exec(path) ?? []
  if (!step) return undefined
  const field = fieldOf(names, written, step)
  if (!field || field === ABSENT) return field
  const key = name ?? Object.keys(Object(live)).find((own) => formatStep(own) === `[${quoted}]`)
  return { written: field, live: key === undefined ? UNSEEN : partOf(live, key), path: path.slice(step.length) }
}

export function itemStop(items: Items, index: number, live: unknown, path: string): Stop | undefined {
  const written = itemAt(items, index, liveLength(live))
  return written && { written, live: partOf(live, index), path }
}

function intoForm(names: Resolver, { written, live, path }: Stop, form: string): Stop | undefined {
  const args = argumentsOf(names, written)
  const [step = '', digits] = new RegExp(String.raw`^\.${form}\((\d*)\)`).exec(path) ?? []
  const argument = (index: number | undefined): Stop | undefined =>
    index === undefined ? undefined : itemStop(args, index, liveArguments(live), path.slice(step.length))

  if (digits && LISTED.includes(form)) {
    const list = argument(0)
    return list && itemStop(itemsOf(names, list.written), Number(digits), list.live, list.path)
  }
  if (step) return argument(digits ? Number(digits) : (STEPPED[form] ?? (lengthOf(args) === 1 ? 0 : undefined)))
  if (form === 'instance') return intoInstance(names, argument(0), argument(1), argument(2))
  if (form !== 'lazy') return argument(STEPLESS[form])
  const callback = argument(0)
  const make = callback && names.expressionOf(callback.written)
  const node = make && returnedBy(make.node)
  return node && { written: { file: make.file, node }, live: UNSEEN, path }
}

/** Positions show in a path as the names that their class gives them. */
function intoInstance(names: Resolver, type?: Stop, second?: Stop, third?: Stop): Stop | undefined {
  if (!type || !second) return undefined
  const positions = itemsOf(names, second.written)
  if (!third && !isArray(second.live) && lengthOf(positions) === undefined) return second
  if (typeof type.live !== 'function' || !isArray(second.live)) return undefined
  const keys: PropertyKey[] = Reflect.get(type.live, Symbol.for('patma.matchArgs')) ?? ['message', 'cause']
  const [step = ''] = KEY_STEP.exec(type.path) ?? []
  const index = keys.slice(0, second.live.length).map(formatStep).indexOf(step)
  return index < 0 ? third : itemStop(positions, index, second.live, type.path.slice(step.length))
}

/** A Map or Set drops duplicates, so its entries are where they were written only if it has them all. */
function intoCollection(names: Resolver, { written, live, path }: Stop, type: string | undefined): Stop | undefined {
  const list = type === 'Map' || type === 'Set' ? itemAt(argumentsOf(names, written), 0) : undefined
  const items = list ? itemsOf(names, list) : []
  const entries = Array.from({ length: lengthOf(items) ?? 0 }, (_, index) => itemAt(items, index))
  const parts = (index: number) => entries.map((entry) => entry && itemAt(itemsOf(names, entry), index))
  const lives = isMap(live) || isSet(live) ? [...live.values()] : undefined
  const texts = (type === 'Map' ? parts(0) : entries).map((part) => part?.file.textOf(part.node))
  if ((lives?.length ?? new Set(texts).size) !== entries.length) return undefined

  const keys = isMap(live) ? [...live.keys()] : parts(0).map((key) => key && literalOf(key.node))
  const steps = keys.map((mapKey, index) => formatStep(type === 'Map' ? { mapKey } : index))
  const [step, another] = steps.filter((text) => path.startsWith(text))
  if (!step || another || (type === 'Map' && !lives && keys.includes(undefined))) return undefined
  const index = steps.indexOf(step)
  const found = (type === 'Map' ? parts(1) : entries)[index]
  return found && { written: found, live: lives ? lives[index] : UNSEEN, path: path.slice(step.length) }
}
