// Compiles an array pattern into a graph of moves, as a regular expression is compiled into an automaton. `P.repeat(p,
// 1000)` stays one repeat with a count, and is never unrolled into 1,000 items.
import { type Capture, type Element, type Item, isRun, type Repeat, times } from './elements.js'

interface Vertex {
  /** Moves are made from the end of the pattern backwards, so a later item has a smaller id. */
  readonly id: number
  /** Bounds on how many items must be left when the move is reached. */
  readonly least: number
  readonly most: number
  /** Several moves lead here, so a search must remember having been here. */
  isJoin: boolean
}

export interface ItemMove extends Vertex {
  readonly op: 'item'
  readonly item: Item
  readonly next: Move
}

/**
 * A repeat of a fixed row of items with no captures, such as `P.repeat(P.group('query', 'rows'))`. The number of rounds
 * follows from the index, so it needs no counter.
 */
export interface StretchMove extends Vertex {
  readonly op: 'stretch'
  readonly repeat: Repeat
  readonly row: readonly Item[]
  readonly next: Move
}

/** The start of each round of a repeat that is not a stretch, because it captures or its rounds vary in length. */
export interface LoopMove extends Vertex {
  readonly op: 'loop'
  readonly repeat: Repeat
  readonly min: number
  /**
   * Whether the search keeps a `Span` for each round. That is needed to gather the rounds' captures into lists, and,
   * while captures are being made, to refuse an extra round that takes no item, as in `P.repeat(P.optional(p))`.
   */
  readonly isTracked: boolean
  body: Move
  readonly next: Move
}

export interface CloseMove extends Vertex {
  readonly op: 'close'
  readonly capture: Capture
  readonly isList: boolean
  readonly next: Move
}

export type Move =
  | ItemMove
  | StretchMove
  | LoopMove
  | CloseMove
  | (Vertex & { readonly op: 'fork'; readonly branches: readonly Move[] })
  | (Vertex & { readonly op: 'enter' | 'again'; readonly loop: LoopMove })
  | (Vertex & { readonly op: 'open'; readonly next: Move })
  | (Vertex & { readonly op: 'gather'; readonly names: readonly string[]; readonly next: Move })
  | (Vertex & { readonly op: 'end' })

/** A loop that counts higher than this may have to try each index once for every count. */
export const COSTLY_COUNT = 32

export class Program {
  readonly start: Move
  /**
   * The single items that end the pattern, such as `'close'` in `[P.rest, 'close']`. Testing them first gives a quick
   * no.
   */
  readonly tail: ItemMove[] = []
  size = 0
  /** The highest count that one of its loops has to keep track of. */
  highestCount = 0
  /** How deeply its loops nest. */
  nesting = 0

  constructor(
    readonly root: Element,
    /** False when only the verdict is wanted, so that captures can be skipped. */
    readonly isBinding: boolean,
  ) {
    this.start = this.build(root, { ...this.vertex(0, 0), op: 'end' }, 0)
    this.tail.reverse()
  }

  /** Whether the element needs no captures: it has no `P.ref` or guard, and whatever it captures is not wanted. */
  isPlain({ uses }: Element): boolean {
    return uses.reads.length === 0 && (!this.isBinding || uses.binds.length === 0)
  }

  private vertex(least: number, most: number): Vertex {
    return { id: this.size++, least, most, isJoin: false }
  }

  private before(element: Element, next: Move): Vertex {
    return this.vertex(element.least + next.least, element.most + next.most)
  }

  private build(element: Element, next: Move, nesting: number): Move {
    switch (element.kind) {
      case 'item': {
        const move: ItemMove = { ...this.before(element, next), op: 'item', item: element, next }
        const isLast = this.root.children[this.root.children.length - 1 - this.tail.length] === element
        if (isLast && this.isPlain(element)) this.tail.push(move)
        return move
      }
      case 'group':
      case 'alias':
        return element.children.reduceRight((after, child) => this.build(child, after, nesting), next)
      case 'choice':
      case 'optional': {
        next.isJoin = true
        const branches = element.children
          .toReversed()
          .map((child) => this.build(child, next, nesting))
          .reverse()
        return {
          ...this.before(element, next),
          op: 'fork',
          branches: element.kind === 'optional' ? [...branches, next] : branches,
        }
      }
      case 'capture': {
        if (!this.isBinding) return this.build(element.body, next, nesting)
        const close: Move = {
          ...this.vertex(next.least, next.most),
          op: 'close',
          capture: element,
          isList: isRun(element),
          next,
        }
        const body = this.build(element.body, close, nesting)
        return { ...this.before(element, next), op: 'open', next: body }
      }
      case 'repeat':
        return this.buildRepeat(element, next, nesting)
    }
  }

  private buildRepeat(repeat: Repeat, next: Move, nesting: number): Move {
    next.isJoin = true
    const row = this.isPlain(repeat) ? rowOf(repeat.body) : undefined
    if (row?.length) return { ...this.before(repeat, next), op: 'stretch', repeat, row, next }

    this.nesting = Math.max(this.nesting, nesting + 1)
    const gathers = this.isBinding ? repeat.uses.binds : []
    const canBeEmpty = repeat.body.least === 0
    const isTracked = gathers.length > 0 || (canBeEmpty && this.isBinding)
    // `P.repeat(P.optional(p), 1000)` can reach its minimum with rounds that take no item, so the minimum is dropped.
    // It stays if the rounds capture, or if it is small and can change which captures are found first.
    const min = canBeEmpty && gathers.length === 0 && !(isTracked && repeat.min <= COSTLY_COUNT) ? 0 : repeat.min
    this.highestCount = Math.max(this.highestCount, Number.isFinite(repeat.max) ? repeat.max : min)
    const toCome = (): Vertex =>
      this.vertex(next.least, times(Math.max(0, repeat.max - 1), repeat.body.most) + next.most)
    const exit: Move = isTracked ? { ...this.vertex(next.least, next.most), op: 'gather', names: gathers, next } : next
    const loop: LoopMove = { ...toCome(), op: 'loop', repeat, min, isTracked, body: next, next: exit }
    loop.body = this.build(repeat.body, { ...toCome(), op: 'again', loop }, nesting + 1)
    return { ...this.before(repeat, next), op: 'enter', loop }
  }
}

const MAX_ROW = 64

/** The items of an element that always takes the same ones: `P.repeat(P.group(a, b), 2)` gives `[a, b, a, b]`. */
function rowOf(element: Element): Item[] | undefined {
  if (element.kind === 'item') return [element]
  if (element.kind === 'choice' || element.least !== element.most) return undefined
  if (element.kind === 'repeat' && element.most > MAX_ROW) return undefined
  const row: Item[] = []
  for (const child of element.children) {
    const items = rowOf(child)
    if (!items) return undefined
    for (const item of items) row.push(item)
  }
  if (element.kind !== 'repeat') return row
  return Array.from({ length: element.most }, (_, index) => row[index % row.length] as Item)
}
