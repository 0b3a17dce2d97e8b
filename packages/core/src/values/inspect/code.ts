// A function's code without its comments and texts, so that a word in one of those is never taken for code.
import { sourceTextOf } from './classes.js'
import type { AnyFunction } from './predicates.js'

const COMMENT = /\/\/.*|\/\*[\s\S]*?\*\//
const STRING = /"(?:\\[\s\S]|[^"\\])*"|'(?:\\[\s\S]|[^'\\])*'/
/** A slash starts a RegExp where no operand comes before it. */
const REGEXP = /\/(?<=(?:[=(,:[!&|?{;>]|\breturn)\s*\/)(?:\\.|\[(?:\\.|[^\]\\\n])*\]|[^/[\\\n])+\//
/** The rest of a template's text, up to its end or its next `${`. */
const TEMPLATE_TEXT = /(?:\\[\s\S]|\$(?!\{)|[^`\\$])*(`|\$\{)/y
const TOKEN = new RegExp(`${COMMENT.source}|${STRING.source}|${REGEXP.source}|[\`{}]`, 'g')

const known = new WeakMap<AnyFunction, string>()

export function codeOf(fn: AnyFunction): string {
  if (!known.has(fn)) known.set(fn, withoutTexts(sourceTextOf(fn)))
  return known.get(fn) as string
}

function withoutTexts(source: string): string {
  /** The open braces, each `{` or a template's `${`. */
  const open: string[] = []
  let [code, at] = ['', 0]
  TOKEN.lastIndex = 0
  for (let found = TOKEN.exec(source); found; found = TOKEN.exec(source)) {
    const [token] = found
    code += source.slice(at, found.index) + (token === '{' || token === '}' ? token : ' ')
    at = TOKEN.lastIndex
    if (token === '{') open.push(token)
    else if (token === '`' || (token === '}' && open.pop() === '${')) {
      TEMPLATE_TEXT.lastIndex = at
      const [text = '', end] = TEMPLATE_TEXT.exec(source) ?? []
      if (end === '${') open.push(end)
      at += text.length
      TOKEN.lastIndex = at
    }
  }
  return code + source.slice(at)
}
