// The text of a shape snapshot: writing it, reading it, and bringing it up to date.
import { isStackOverflow, PatternError } from '../engine/errors.js'
import type { Node } from '../engine/node.js'
import { compile } from '../patterns/compile.js'
import { isRegExp } from '../values/inspect/predicates.js'
import { ROOT } from '../values/print/paths.js'
import { clip, escapeText } from '../values/text/text.js'
import { inferShape } from './infer/infer.js'
import { like } from './infer/like.js'
import { cannotDescribe } from './infer/samples.js'
import { repair } from './repair/repair.js'
import { build } from './syntax/build.js'
import { parse } from './syntax/parse.js'
import { ShapeSyntaxError } from './syntax/scanner.js'
import { allOf, type Member, print, type Syntax } from './syntax/syntax.js'

export function shapeText(value: unknown): string {
  return withinStack(() => print({ syntax: inferShape([value], true) }))
}

/** Text that the value matches. What is stored is kept as far as it can be, unless it cannot be read. */
export function repairedText(text: string, value: unknown): string {
  let root: Member
  try {
    root = readShape(text).root
  } catch (error) {
    if (error instanceof ShapeSyntaxError) return shapeText(value)
    throw error
  }
  return withinStack(() => print({ ...root, syntax: repair(root.syntax, value) }))
}

function withinStack(write: () => string): string {
  try {
    return write()
  } catch (cause) {
    if (!isStackOverflow(cause)) throw cause
    throw cannotDescribe(ROOT, 'it is nested too deeply for the call stack', 'Take the shape of a smaller part.', {
      cause,
    })
  }
}

/** Throws nothing but `ShapeSyntaxError`. */
export function readShape(text: string): { readonly root: Member; readonly node: Node } {
  const root = parse(text)
  if (isDataSnapshot(text, root.syntax)) {
    throw new ShapeSyntaxError('this is the data of an ordinary snapshot, which would let new fields pass', 0)
  }
  const outcome = tryCompile(root.syntax)
  if (typeof outcome !== 'string') return { root, node: outcome }
  // The fault lies in the innermost part that has it when compiled alone.
  let culprit = root.syntax
  for (
    let inner: Syntax | undefined = culprit;
    inner;
    inner = inner.members.find((member) => tryCompile(member.syntax) === outcome)?.syntax
  ) {
    culprit = inner
  }
  throw new ShapeSyntaxError(outcome, culprit.offset ?? 0)
}

/** What `toMatchSnapshot` wrote can parse as a pattern. It has only data, and quotes keys that need no quotes. */
function isDataSnapshot(text: string, syntax: Syntax): boolean {
  return (
    /^\s+"[a-z_$][\w$]*": /im.test(text) &&
    allOf(syntax).every((part) => part.name === undefined && !isRegExp(part.value))
  )
}

/** The node, or what is wrong with the pattern. */
function tryCompile(syntax: Syntax): Node | string {
  try {
    return compile(build(syntax, { like }))
  } catch (error) {
    if (isStackOverflow(error)) throw new ShapeSyntaxError('this is nested too deeply', syntax.offset ?? 0)
    if (!(error instanceof PatternError)) throw error
    return error.message.replace(/^Bad pattern at .*?: /, '').replace(/\.$/, '')
  }
}

const EXCERPT_WIDTH = 100

/** The error with its line and column, and that line of the text. */
export function describeSyntaxError({ message, offset }: ShapeSyntaxError, text: string): string {
  const linesBefore = text.slice(0, offset).split('\n')
  const before = linesBefore.at(-1) ?? ''
  const [after = ''] = text.slice(offset, offset + EXCERPT_WIDTH).split(/\r?\n/)
  const shown = escapeText(before.slice(-EXCERPT_WIDTH).trimStart())
  const gutter = `${linesBefore.length} | `
  return [
    `The stored shape cannot be read at line ${linesBefore.length}, column ${before.length + 1}: ${message}.`,
    '',
    `  ${gutter}${shown}${clip(escapeText(after), EXCERPT_WIDTH)}`,
    `  ${' '.repeat(gutter.length + shown.length)}^`,
  ].join('\n')
}
