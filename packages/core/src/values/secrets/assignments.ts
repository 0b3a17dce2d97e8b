// Secrets that a text gives under a name: in JSON, a form, a URL, a header or an object that was logged. The text may
// be cut, or mixed with prose, so it is not parsed as a whole. Each name of a secret is found, and its value is read.

import { HINT, NONE } from './names.js'
import {
  FORM_PART,
  PAIR_NAMES,
  PAIR_VALUES,
  type Sensitivity,
  secretsBySensitivity,
  sensitivityAfter,
  sensitivityInPair,
  sensitivityOfKeys,
  sensitivityUnder,
} from './sensitivity.js'
import { type Span, shifted } from './spans.js'
import { mixesLettersAndDigits } from './words.js'

/** Ends where the value of its group `name` starts. */
interface Lead {
  readonly expression: RegExp
  /** A value with no quotes or brackets. */
  readonly bare?: RegExp
  sensitivity(name: string, outer: Sensitivity, next: string): Sensitivity | undefined
}

const fieldOf = (keys: readonly string[]): string => `\\b(?:${keys.join('|')})["']?: ?`
const PAIR_NAME = `${fieldOf(PAIR_NAMES)}["'](?<name>[\\w.-]{1,60})["']`
const PAIR_VALUE = fieldOf(PAIR_VALUES)
const QUOTED = /"(?:[^"\\]|\\.){0,2000}"|'(?:[^'\\]|\\.){0,2000}'/.source

/** A name can be a path, as in `user[password]`, `user%5Bpassword%5D` or `tokens.access`. */
const underPath = (name: string, outer: Sensitivity): Sensitivity =>
  name
    .split(/%[\da-f]{2}|[^\w-]/i)
    .filter(Boolean)
    .reduce(sensitivityUnder, outer)

const LEADS: readonly Lead[] = [
  // token=abc
  { expression: /(?<![\w.[\]%-])(?<name>[\w.[\]%-]+)=(?![=>])/g, bare: /[^\s&;"'<>]+/y, sensitivity: underPath },
  // "token": "abc". It needs a quote or a bracket, as "Invalid token: expired" is prose.
  { expression: /(?<![\w.[\]-])(?<name>[\w.[\]-]+)["']? ?(?::|=>?) ?(?=["'[{])/g, sensitivity: underPath },
  // Authorization: Token abc
  {
    expression: /^(?<name>(?:proxy-)?authorization|(?:set-)?cookie|x-api-key): ?/gim,
    bare: /\S.*/y,
    sensitivity: sensitivityInPair,
  },
  // [info] password: hunter2, and > Authorization: Token a81f03. Letters among digits tell it from prose.
  {
    expression: /(?<![\w.-])(?<name>[\w.-]+): (?:[A-Z][a-z]{1,11} )?(?=(?<next>[^\s"',]{6,60}))/g,
    bare: /[^\s"',]+(?:(?<=;) [^\s"',]+)*/y,
    sensitivity: (name, outer, next) => (mixesLettersAndDigits(next) ? underPath(name, outer) : undefined),
  },
  // A field of a multipart body
  { expression: new RegExp(FORM_PART, 'g'), bare: /.+/y, sensitivity: sensitivityInPair },
  // "x-api-key", "abc", unless the second is the next key of an object
  {
    expression: /["'](?<name>[\w-]{1,60})["'],\s{0,40}(?=["'](?![^"']{0,60}["']:)(?<next>[^"']{0,40}))/g,
    sensitivity: (name, _, next) => sensitivityAfter(name, next),
  },
  // "name": "x-api-key", "value": "abc", in either order
  { expression: new RegExp(`${PAIR_NAME}[^{}]{0,200}?${PAIR_VALUE}`, 'g'), sensitivity: sensitivityInPair },
  {
    expression: new RegExp(`${PAIR_VALUE}(?=(?:${QUOTED})[^{}]{0,200}?${PAIR_NAME})`, 'g'),
    sensitivity: sensitivityInPair,
  },
]

/** Where the text ends that opens with the quote at `start`. One that was cut runs to the end. */
function closingQuote(text: string, start: number): number {
  let at = start + 1
  while (at < text.length && text[at] !== text[start]) at += text[at] === '\\' ? 2 : 1
  return Math.min(at, text.length)
}

class Reader {
  readonly spans: Span[] = []

  constructor(private readonly text: string) {}

  /** Reads the value that starts here, and gives its end. */
  value(start: number, sensitivity: Sensitivity, bare: RegExp | undefined): number {
    const { text } = this
    const opening = text.slice(start, start + 40)
    // In `{"label":"Password:","id":7}`, the quote after the colon ends a text.
    if (
      /^["']\s*(?:[,}\]]|$)/.test(opening) &&
      !/["'] ?(?::|=>?|,)\s*$/.test(text.slice(Math.max(0, start - 8), start))
    )
      return start
    if (/^["']/.test(opening)) return this.add(start + 1, closingQuote(text, start), sensitivity)
    if (/^(?:\{|\[[\s"'[\]{])/.test(opening)) return this.nested(start, sensitivity)
    if (!bare) return start
    bare.lastIndex = start
    return bare.test(text) ? this.add(start, bare.lastIndex, sensitivity) : start
  }

  /** Reads every text up to the bracket that closes the one at `start`. If that was cut off, it stops at a blank line. */
  private nested(start: number, outer: Sensitivity): number {
    const { text } = this
    const tokens = /["[\]{}]|(?<!\w)'|\n\n|(?<!\w)(\w+):/g
    const enclosing: Sensitivity[] = []
    let sensitivity = outer
    tokens.lastIndex = start
    for (let token = tokens.exec(text); token; token = tokens.exec(text)) {
      const { 0: mark, 1: bareKey, index } = token
      if (mark === '\n\n') return index
      if (mark === '[' || mark === '{') enclosing.push(sensitivity)
      else if (mark === ']' || mark === '}') {
        enclosing.pop()
        if (enclosing.length === 0) return tokens.lastIndex
        sensitivity = enclosing.at(-1) as Sensitivity
      } else if (bareKey) sensitivity = sensitivityUnder(enclosing.at(-1) as Sensitivity, bareKey)
      else {
        const end = closingQuote(text, index)
        const holder = enclosing.at(-1) as Sensitivity
        if (text[end + 1] === ':') {
          this.add(index + 1, end, sensitivityOfKeys(holder))
          sensitivity = sensitivityUnder(holder, text.slice(index + 1, end))
        } else this.add(index + 1, end, sensitivity)
        tokens.lastIndex = end + 1
      }
    }
    return text.length
  }

  private add(start: number, end: number, sensitivity: Sensitivity): number {
    for (const span of shifted(secretsBySensitivity(this.text.slice(start, end), sensitivity), start))
      this.spans.push(span)
    return end
  }
}

/** JSON that is a failure's body: `{"errors":{…` or `{"statusCode":400,…`. */
const ERROR_DATA = /(?:rrors?|issues)["']?: ?[[{]|\bstatus(?:Code)?["']?: ?4\d\d\b/

export function secretsByAssignment(text: string, isInError: boolean): Span[] {
  if (!HINT.test(text)) return []
  const outer = { secrecy: NONE, isInError: isInError || ERROR_DATA.test(text) }
  const reader = new Reader(text)
  for (const { expression, bare, sensitivity: sensitivityOf } of LEADS) {
    let readUpTo = 0
    for (const { 0: lead, groups: { name = '', next = '' } = {}, index } of text.matchAll(expression)) {
      const sensitivity = index >= readUpTo && HINT.test(name) ? sensitivityOf(name, outer, next) : undefined
      if (sensitivity && sensitivity.secrecy !== NONE) readUpTo = reader.value(index + lead.length, sensitivity, bare)
    }
  }
  return reader.spans
}
