// Finds a field of an object or an item of a list in the source, also through spreads and `Object.assign`.
import type { Node } from '@babel/types'
import type { SourceFile } from '../source.entry.js'
import { keyOf, literalOf, type SourceNode } from './syntax.js'

export interface Resolver {
  /** The expression that a variable or member stands for. Any other expression stands for itself. */
  expressionOf(written: SourceNode): SourceNode | undefined
  /** The name of a global, or of something from a known package: `Map`, `patma.P.each`. */
  nameOf(written: SourceNode): string | undefined
}

/** The key is certainly not there. */
export const ABSENT = 'absent'

type Found = SourceNode | typeof ABSENT | undefined

/** The arguments, if this is a call of `Object.assign` that adds to a literal. */
function assignedBy(names: Resolver, { file, node }: SourceNode): readonly Node[] | undefined {
  const isAssign = node.type === 'CallExpression' && names.nameOf({ file, node: node.callee }) === 'Object.assign'
  return isAssign && /^(Array|Object)Expression$/.test(node.arguments[0]?.type ?? '') ? node.arguments : undefined
}

/** The value of a key. There is no answer if a later spread or computed key may override it. */
export function fieldOf(names: Resolver, written: SourceNode, wanted: string): Found {
  const object = names.expressionOf(written)
  if (!object) return names.nameOf(written) === 'undefined' ? ABSENT : undefined
  const { file, node } = object
  const inner = (part: Node): Found => fieldOf(names, { file, node: part }, wanted)
  const unlessPresent = (...parts: Node[]): Found =>
    parts.every((part) => inner(part) === ABSENT) ? ABSENT : undefined
  if (node.type === 'ConditionalExpression') return unlessPresent(node.consequent, node.alternate)
  if (node.type === 'LogicalExpression' && node.operator === '&&') return unlessPresent(node.right)
  if (literalOf(node) === null) return ABSENT

  const inPart = (part: Node): Found => {
    if (part.type !== 'ObjectProperty' && part.type !== 'ObjectMethod')
      return inner(part.type === 'SpreadElement' && node.type === 'ObjectExpression' ? part.argument : part)
    const key = keyOf(part.key, part.computed)
    if (key === undefined) return undefined
    return key === wanted ? { file, node: 'value' in part ? part.value : part } : ABSENT
  }
  const parts = node.type === 'ObjectExpression' ? node.properties : assignedBy(names, object)
  for (const part of parts?.toReversed() ?? []) {
    const found = inPart(part)
    if (found !== ABSENT) return found
  }
  return parts && ABSENT
}

/** Stands in a list for a spread of any number of items. */
const UNKNOWN_SPREAD = 'unknown spread'

/** A hole is `undefined`. */
export type Items = readonly (SourceNode | typeof UNKNOWN_SPREAD | undefined)[]

export function argumentsOf(names: Resolver, { file, node }: SourceNode): Items {
  return spread(names, file, 'arguments' in node ? node.arguments : [])
}

export function itemsOf(names: Resolver, written: SourceNode): Items {
  const array = names.expressionOf(written)
  if (array?.node.type === 'ArrayExpression') return spread(names, array.file, array.node.elements)
  const target = array && assignedBy(names, array)?.[0]
  return target ? itemsOf(names, { file: array.file, node: target }) : [UNKNOWN_SPREAD]
}

function spread(names: Resolver, file: SourceFile, parts: readonly (Node | null)[]): Items {
  return parts.flatMap((node) =>
    node?.type === 'SpreadElement'
      ? itemsOf(names, { file, node: node.argument })
      : [node ? { file, node } : undefined],
  )
}

export function lengthOf(items: Items): number | undefined {
  return items.includes(UNKNOWN_SPREAD) ? undefined : items.length
}

/** An item after a spread of unknown length is counted from the end, if the whole `length` is known. */
export function itemAt(items: Items, index: number, length = Number.NaN): SourceNode | undefined {
  const isBeforeSpreads = !items.slice(0, index + 1).includes(UNKNOWN_SPREAD)
  const at = isBeforeSpreads ? index : index + items.length - length
  const item = isBeforeSpreads || at > items.lastIndexOf(UNKNOWN_SPREAD) ? items[at] : undefined
  return item === UNKNOWN_SPREAD ? undefined : item
}
