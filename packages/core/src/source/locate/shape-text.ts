// Parses the text of an inline shape, and maps a position in that text back to the string in the test file.
import { endOf, parseSource, startOf } from '../source.entry.js'
import { SHAPE_TEXT } from './name-resolver.js'
import { literalOf, type SourceNode } from './syntax.js'

/** Makes a text that starts with `{` parse as an object, and not as a block. */
const PREFIX = '_='

/** The source text of one character of a string: an escape, a CRLF or the character itself. */
const WRITTEN_CHARACTER = /\\(?:u\{[\da-f]+\}|u[\da-f]{4}|x[\da-f]{2}|\r\n|.)|\r\n|./gis

export function shapeIn({ node }: SourceNode, text: unknown): SourceNode | undefined {
  const file = literalOf(node) === text ? parseSource(SHAPE_TEXT, PREFIX + text) : undefined
  const [statement] = file?.program.body ?? []
  if (!file || statement?.type !== 'ExpressionStatement') return undefined
  const { expression } = statement
  return expression.type === 'AssignmentExpression' ? { file, node: expression.right } : undefined
}

/** Where a part of the shape starts in the string's file. Escapes and CRLF are longer there than in the text. */
export function offsetOfPart({ file, node }: SourceNode, part: SourceNode): number {
  const start = startOf(node) + 1
  let left = startOf(part.node) - PREFIX.length
  for (const { 0: written, index } of file.text.slice(start, endOf(node)).matchAll(WRITTEN_CHARACTER)) {
    left -= lengthInText(written)
    if (left < 0) return start + index
  }
  return start
}

function lengthInText(written: string): number {
  if (/^\\[\r\n\u2028\u2029]/.test(written)) return 0
  return written.startsWith('\\u{') ? String.fromCodePoint(Number.parseInt(written.slice(3), 16)).length : 1
}
