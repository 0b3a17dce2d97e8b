// The check that every change to a user's file must pass. The file is parsed before and after. With the edited
// arguments and the added import left out, the two trees and their comments must be the same.
import type { Node } from '@babel/types'
import { applyEdits, type CallChange, type Edit } from './edits.js'
import { childrenOf, endOf, isNode, parseSource, type SourceFile, startOf } from './file.js'
import type { Refusal } from './refusal.js'

/** The file's text with the changes made, or why they must not be made. */
export function checkedText(file: SourceFile, changes: readonly CallChange[]): string | Refusal {
  try {
    return editAndCompare(file, changes)
  } catch (error) {
    // A sum of thousands of terms is a tree of that depth, which can overflow the stack.
    const cause = error instanceof RangeError ? 'its code is nested too deeply' : String(error)
    return { reason: `the edit of its file cannot be checked (${cause})` }
  }
}

function editAndCompare(file: SourceFile, changes: readonly CallChange[]): string | Refusal {
  // Calls in one scope need the same import.
  const imports = new Map(changes.flatMap(({ importEdit }) => (importEdit ? [[importEdit.start, importEdit]] : [])))
  const edits = [...changes.flatMap((change) => change.edits), ...imports.values()]
  if (edits.some((inner) => edits.some(({ start, end }) => start < inner.start && inner.start < end)))
    return { reason: 'its edit overlaps that of another call, which has to be written first' }

  const edited = parseSource(file.path, applyEdits(file.text, edits))
  if (!edited) return { reason: 'its file would no longer parse' }

  // Offsets move with an edit, so the edited calls are found again by their position in the outline.
  const keptByCall = new Map<Node, number>(changes.map((change) => [change.call.node, keptArguments(change)]))
  const keptByPosition = new Map<number, number | undefined>()
  const before = outlineOf(file, [], (node, position) => {
    keptByPosition.set(position, keptByCall.get(node))
    return keptByCall.get(node)
  })
  const added = [...imports.values()].map((edit) => rangeAfter(edits, edit))
  const after = outlineOf(edited, added, (_, position) => keptByPosition.get(position))
  const isSame = before.length === after.length && before.every((entry, position) => entry === after[position])
  return isSame ? edited.text : { reason: 'the edit would change other code or a comment in its file' }
}

/** How many of the call's arguments come before the first edit. */
function keptArguments({ call, edits }: CallChange): number {
  return call.args.filter((argument) => edits.every(({ start }) => endOf(argument) <= start)).length
}

interface Range {
  readonly start: number
  readonly end: number
}

/** Where the text of one edit is, once all are made. */
function rangeAfter(edits: readonly Edit[], edit: Edit): Range {
  const earlier = edits.filter(({ start }) => start < edit.start)
  const start = earlier.reduce((offset, each) => offset + each.text.length - (each.end - each.start), edit.start)
  return { start, end: start + edit.text.length }
}

/** A declaration can reach past the added text: to a `;` on the next line, or to a `require` that was there already. */
function isAdded(node: Node, added: readonly Range[]): boolean {
  const isDeclaration = /^(ImportDeclaration|VariableDeclaration|VariableDeclarator)$/.test(node.type)
  return added.some(
    ({ start, end }) => start <= startOf(node) && startOf(node) < end && (isDeclaration || endOf(node) <= end),
  )
}

/** Positions, quotes and parentheses say nothing of what code does. The first import changes `sourceType`. */
const IGNORED_KEYS = new Set(['start', 'end', 'loc', 'range', 'extra', 'sourceType'])

/** The parser leaves these out of an import that has no names. */
const isDefault = (key: string, value: unknown): boolean =>
  value === null || (key === 'importKind' && value === 'value')

/** These are no more than a semicolon. */
const IGNORED_TYPES = new Set(['EmptyStatement', 'ExpressionStatement'])

/**
 * The tree as a flat list, with each comment before the node that follows it. What was `added` is left out.
 * For an edited call, `keptAt` gives the number of arguments to list.
 */
function outlineOf(
  file: SourceFile,
  added: readonly Range[],
  keptAt: (node: Node, position: number) => number | undefined,
): string[] {
  const outline: string[] = []
  const comments = file.comments.toReversed()
  const takeCommentsBefore = (offset: number): string[] =>
    comments
      .splice(comments.findLastIndex((comment) => startOf(comment) >= offset) + 1)
      .map((comment) => file.textOf(comment).trimEnd())
      .reverse()

  function addNode(node: Node): void {
    if (node !== file.program && (IGNORED_TYPES.has(node.type) || isAdded(node, added))) {
      for (const child of childrenOf(node)) addNode(child)
      return
    }
    outline.push(...takeCommentsBefore(startOf(node)))
    const kept = keptAt(node, outline.length)
    for (const [key, value] of Object.entries(node)) {
      if (IGNORED_KEYS.has(key) || isDefault(key, value)) continue
      outline.push(key)
      for (const part of key === 'arguments' ? value.slice(0, kept) : [value].flat()) {
        if (isNode(part)) addNode(part)
        else outline.push(typeof part === 'object' ? JSON.stringify(part) : String(part))
      }
    }
    // The comments among edited arguments must all stay, but may change places.
    const inside = takeCommentsBefore(node === file.program ? Number.POSITIVE_INFINITY : file.endBeforeSemicolon(node))
    outline.push(...(kept === undefined ? inside : inside.sort()), 'end of node')
  }

  addNode(file.program)
  return outline
}
