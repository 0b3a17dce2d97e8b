// Patterns for texts that hold the values of variables: `/users/${ada.id}`, or `P.regex` if another part varies too.
import { call, literal, object, type Syntax } from '../../shape/syntax/syntax.js'
import { escapeRegExp, escapeText } from '../../values/text/text.js'
import { link, verbatim } from './code.js'

/** A variable, with its value beside each of the texts. */
export interface Insert {
  readonly code: string
  readonly values: readonly string[]
  readonly isString: boolean
}

/** Each text with a character for private use in place of each value. U+E000 stands for the first insert, and so on. */
export interface Marked {
  readonly texts: readonly string[]
  readonly inserts: readonly Insert[]
}

const FIRST_MARK = 0xe000
export const MARKS = /[\ue000-\ue0ff]/g
const MAX_INSERTS = 20
/** A shorter value counts only as a whole word: the `1` in `/v1/` and in `2031` is not the row's. */
const UNMISTAKABLE_LENGTH = 8

function occurrencesOf(value: string): RegExp {
  const source = escapeRegExp(value)
  return new RegExp(
    value.length < UNMISTAKABLE_LENGTH ? `(?<![\\p{L}\\p{N}])${source}(?![\\p{L}\\p{N}])` : source,
    'gu',
  )
}

/** The longest values go first, so that a URL is not taken apart for the id in it. */
export function marked(originals: readonly string[], candidates: readonly Insert[]): Marked | undefined {
  if (originals.some((text) => text.match(MARKS))) return undefined
  let texts = originals
  const inserts: Insert[] = []
  const lengthOf = ({ values }: Insert): number => values.join('').length
  for (const insert of candidates.toSorted((left, right) => lengthOf(right) - lengthOf(left))) {
    const pieces = texts.map((text, at) => text.split(occurrencesOf(insert.values[at] as string)))
    if (inserts.length === MAX_INSERTS || pieces.some(({ length }) => length < 2 || length !== pieces[0]?.length))
      continue
    const mark = String.fromCharCode(FIRST_MARK + inserts.length)
    texts = pieces.map((each) => each.join(mark))
    inserts.push(insert)
  }
  return inserts.length > 0 ? { texts, inserts } : undefined
}

/** For texts that are all the same once they are marked. */
export function templateFor({ texts: [text = ''], inserts }: Marked): Syntax {
  const escaped = escapeText(text.replace(/[\\`]|\$(?=\{)/g, '\\$&'))
  const body = escaped.replace(MARKS, (mark) => `\${${inserts[mark.charCodeAt(0) - FIRST_MARK]?.code}}`)
  return link(
    verbatim(`\`${body}\``),
    inserts.map(({ code }) => code),
  )
}

/** `expression` is for the marked texts. Nothing, if its groups would cut one of the `originals` in other places. */
export function regexFor(expression: RegExp, { inserts }: Marked, originals: readonly string[]): Syntax | undefined {
  const groups = new Map<string, Insert>()
  const source = expression.source.replace(/\\\\|\\u(e0[\da-f]{2})/g, (found, hex: string | undefined) => {
    const insert = hex && inserts[Number.parseInt(hex, 16) - FIRST_MARK]
    if (!insert) return found
    const key = /([A-Za-z_]\w*)\W*\d*\W*$/.exec(insert.code)?.[1] ?? 'value'
    const name = groups.has(key) ? key + (groups.size + 1) : key
    groups.set(name, insert)
    return `(?<${name}>${sourceFor(insert.values)})`
  })
  const grouped = new RegExp(source, expression.flags)
  const cutsRight = (text: string, at: number): boolean =>
    [...groups].every(([name, { values }]) => grouped.exec(text)?.groups?.[name] === values[at])
  if (groups.size === 0 || !originals.every(cutsRight)) return undefined
  const members = [...groups].map(([key, { code, isString }]) => ({
    key,
    syntax: verbatim(isString ? code : `\`\${${code}}\``),
  }))
  return link(
    call('P.regex', literal(grouped), object(members)),
    [...groups.values()].map(({ code }) => code),
  )
}

function sourceFor(values: readonly string[]): string {
  if (values.every((value) => /^[\da-f-]{36}$/i.test(value))) return '[\\w-]{36}'
  return values.every((value) => /^\d+$/.test(value)) ? '\\d+' : '.+'
}
