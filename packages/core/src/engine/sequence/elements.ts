// An array pattern as a regular expression whose letters are items.
import { type Frame, NO_FRAME, type Slot } from '../failure.js'
import { joinUses, type Node, type Uses, uses, usesOf } from '../node.js'

/** How an element is written, for reports. */
export interface Written {
  readonly pattern: unknown
  readonly slot: Slot
  readonly frame: () => Frame
}

interface Measured extends Written {
  readonly uses: Uses
  /** The fewest and the most items that it can take. */
  readonly least: number
  readonly most: number
  readonly children: readonly Element[]
}

export interface Item extends Measured {
  readonly kind: 'item'
  readonly node: Node
}

export interface Repeat extends Measured {
  readonly kind: 'repeat'
  readonly body: Element
  readonly min: number
  readonly max: number
}

export interface Capture extends Measured {
  readonly kind: 'capture'
  readonly body: Element
  readonly name: string
}

interface Composite extends Measured {
  /** `optional` is `P.optional(p)`, and `choice` is `P.or`. `alias` matches as its child does, as `P.named` does. */
  readonly kind: 'group' | 'choice' | 'optional' | 'alias'
}

export type Element = Item | Repeat | Capture | Composite

/** Multiplication in which 0 × Infinity is 0, not NaN. */
export function times(count: number, width: number): number {
  return count === 0 || width === 0 ? 0 : count * width
}

const NO_CHILDREN: readonly Element[] = []
const noFrame = (): Frame => NO_FRAME

export function item(node: Node, slot: Slot): Item {
  return {
    kind: 'item',
    pattern: node.pattern,
    slot,
    frame: noFrame,
    node,
    uses: node.uses,
    least: 1,
    most: 1,
    children: NO_CHILDREN,
  }
}

export function areItems(elements: Element[]): elements is Item[] {
  return elements.every((element) => element.kind === 'item')
}

export function group(written: Written, children: readonly Element[]): Element {
  const least = children.reduce((sum, child) => sum + child.least, 0)
  const most = children.reduce((sum, child) => sum + child.most, 0)
  return { ...written, kind: 'group', children, uses: usesOf(children), least, most }
}

export function choice(written: Written, children: readonly Element[]): Element {
  const least = children.reduce((fewest, child) => Math.min(fewest, child.least), Number.POSITIVE_INFINITY)
  const most = children.reduce((largest, child) => Math.max(largest, child.most), 0)
  return { ...written, kind: 'choice', children, uses: usesOf(children), least, most }
}

export function optional(slot: Slot, body: Item): Element {
  return {
    pattern: body.pattern,
    slot,
    frame: noFrame,
    kind: 'optional',
    children: [body],
    uses: body.uses,
    least: 0,
    most: 1,
  }
}

export function alias(written: Written, body: Element): Element {
  return { ...written, kind: 'alias', children: [body], uses: body.uses, least: body.least, most: body.most }
}

export function repeat(written: Written, body: Element, min: number, max: number): Element {
  const [least, most] = [times(min, body.least), times(max, body.most)]
  return { ...written, kind: 'repeat', body, children: [body], min, max, uses: body.uses, least, most }
}

export function capture(written: Written, name: string, body: Element): Element {
  const { least, most } = body
  return {
    ...written,
    kind: 'capture',
    name,
    body,
    children: [body],
    uses: joinUses(body.uses, uses([name], [])),
    least,
    most,
  }
}

/** Whether capturing the element gives a list, as for `P.rest`, and not one item, as for `P.optional(p)`. */
export function isRun(element: Element): boolean {
  return element.kind === 'repeat' || element.kind === 'group' || element.children.some(isRun)
}

/**
 * Loosens every count: `P.repeat(p, 500)` becomes `P.repeat(p, { min: 1 })`. The result is quicker to match, and an
 * array that fails it fails the original too.
 */
export function withoutCounts(element: Element): Element {
  if (element.kind === 'item' || element.kind === 'optional') return element
  const children = element.children.map(withoutCounts)
  const body = children[0] as Element
  if (element.kind === 'repeat')
    return repeat(element, body, Math.min(element.min, 1), element.max > 1 ? Number.POSITIVE_INFINITY : element.max)
  if (element.kind === 'capture') return capture(element, element.name, body)
  return element.kind === 'alias'
    ? alias(element, body)
    : (element.kind === 'group' ? group : choice)(element, children)
}
