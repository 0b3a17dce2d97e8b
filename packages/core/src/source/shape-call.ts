// How a shape's text is put into a call.
import type { MatcherCall } from './calls.js'
import { type Edit, insertion } from './edits.js'
import { endOf, indentationAt, lineBefore, startOf } from './file.js'
import { plainStringOf } from './locate/syntax.js'
import { FILE_CHANGED, type Refusal } from './refusal.js'
import { dedent, type ShapeArguments, shapeLiteral } from './shape-literal.js'

/** The edit that puts the text into the call. It is refused if the call no longer has the text that it ran with. */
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
  const anchor = startOf(old ?? pins ?? name)
  const indentation = indentationAt(file, anchor)
  const newline = /\r?\n/.exec(file.text)?.[0] ?? '\n'
  const literal = shapeLiteral(text, indentation, indentation.includes('\t') ? '\t' : '  ', newline)
  if (old) return { start: startOf(old), end: endOf(old), text: literal }
  const closing = endOf(node) - 1
  if (!pins) return insertion(closing, literal)
  const gap = lineBefore(file, anchor) === indentation ? newline + indentation : ' '
  return insertion(file.endWithParentheses(pins, closing), `,${gap}${literal}`)
}
