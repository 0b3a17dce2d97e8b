// How a shape's text is put into a call.
import type { Node } from '@babel/types'
import type { MatcherCall } from './calls.js'
import type { Edit } from './edits.js'
import { endOf, type SourceFile, startOf } from './file.js'
import { FILE_CHANGED, type Refusal } from './reader.js'
import { dedent, type ShapeArguments, shapeLiteral } from './shape-literal.js'

/** The value of a string that is written out in full. */
export function plainStringOf(node: Node | undefined): string | undefined {
  if (node?.type === 'StringLiteral') return node.value
  return node?.type === 'TemplateLiteral' && node.quasis.length === 1 ? node.quasis[0]?.value.cooked : undefined
}

/** The edit after which the call holds the text, and differs in nothing else. */
export function shapeEdit(
  { file, node, name, args }: MatcherCall,
  given: ShapeArguments,
  text: string,
): Edit | Refusal {
  if (args.some(({ type }) => type === 'SpreadElement')) return { reason: 'its arguments are spread' }
  const old = args[1] ?? (given.hasPins ? undefined : args[0])
  const oldText = plainStringOf(old)
  if (old && oldText === undefined && file.textOf(old) !== 'undefined')
    return { reason: 'its text is not a plain string in the call' }
  if (dedent(oldText ?? '') !== given.text) return FILE_CHANGED

  const [pins] = args
  const { indentation, newline, startsLine } = lineOf(file, old ?? pins ?? name)
  const literal = shapeLiteral(text, indentation, indentation.includes('\t') ? '\t' : '  ', newline)
  if (old) return { start: startOf(old), end: endOf(old), text: literal }
  const closing = endOf(node) - 1
  if (!pins) return { start: closing, end: closing, text: literal }
  const end = file.endWithParentheses(pins, closing)
  return { start: end, end, text: `,${startsLine ? newline + indentation : ' '}${literal}` }
}

function lineOf(file: SourceFile, node: Node): { indentation: string; newline: string; startsLine: boolean } {
  const before = file.text.slice(startOf(node) - file.positionAt(startOf(node)).column + 1, startOf(node))
  const indentation = /^[ \t]*/.exec(before)?.[0] ?? ''
  return { indentation, newline: /\r?\n/.exec(file.text)?.[0] ?? '\n', startsLine: before === indentation }
}
