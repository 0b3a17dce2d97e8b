// What lies between the nodes of a file: commas, brackets and comments.
import type { Node } from '@babel/types'
import { childrenOf, endOf, type SourceFile, startOf } from '../../source/source.entry.js'

const COMMENT = /\/\/.*|\/\*[\s\S]*?\*\//g

/** Those inside the node, less those inside the `kept` ones. */
export function commentsIn(file: SourceFile, node: Node, kept: ReadonlySet<unknown> = new Set()): string[] {
  if (kept.has(node) || /Literal$/.test(node.type)) return []
  let at = startOf(node)
  const upTo = (end: number): string[] => file.text.slice(at, end).match(COMMENT) ?? []
  const inside = childrenOf(node)
    .sort((left, right) => startOf(left) - startOf(right))
    .flatMap((child) => {
      const comments = [...upTo(startOf(child)), ...commentsIn(file, child, kept)]
      at = endOf(child)
      return comments
    })
  return [...inside, ...upTo(endOf(node))]
}

/** A member of a list with any parentheses around it, and the offset of its comma. */
export interface Slot {
  readonly start: number
  readonly end: number
  readonly comma: number | undefined
}

/** `limit` is where the next member or the closing bracket is. */
export function slotOf({ text }: SourceFile, node: Node, limit: number): Slot {
  const gap = text.slice(endOf(node), limit).replace(COMMENT, (comment) => ' '.repeat(comment.length))
  const comma = gap.indexOf(',')
  return {
    start: (node.extra?.parenStart as number | undefined) ?? startOf(node),
    end: endOf(node) + gap.lastIndexOf(')') + 1,
    comma: comma < 0 ? undefined : endOf(node) + comma,
  }
}
