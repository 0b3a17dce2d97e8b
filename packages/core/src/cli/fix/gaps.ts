// What lies between the nodes of a file: commas, brackets and comments.
import type { Node } from '@babel/types'
import { endOf, nodesIn, type SourceFile, startOf } from '../../source/source.entry.js'

/** The comments inside the node, less those inside the `kept` nodes. */
export function commentsIn(file: SourceFile, node: Node, kept: ReadonlySet<unknown> = new Set()): string[] {
  const keptParts = nodesIn(node).filter((part) => kept.has(part))
  return file.comments
    .filter((comment) => {
      const isAround = (outer: Node): boolean => startOf(outer) <= startOf(comment) && endOf(comment) <= endOf(outer)
      return isAround(node) && !keptParts.some(isAround)
    })
    .map((comment) => file.textOf(comment))
}

/** A member of a list with any parentheses around it, and the offset of its comma. */
export interface Slot {
  readonly start: number
  readonly end: number
  readonly comma: number | undefined
}

/** `limit` is where the next member or the closing bracket is. */
export function slotOf(file: SourceFile, node: Node, limit: number): Slot {
  const comma = file.code.slice(endOf(node), limit).indexOf(',')
  return {
    start: (node.extra?.parenStart as number | undefined) ?? startOf(node),
    end: file.endWithParentheses(node, limit),
    comma: comma < 0 ? undefined : endOf(node) + comma,
  }
}
