// Reads stored text. It only makes data: nothing in the text is ever run.
import { isStackOverflow } from '../../engine/errors.js'
import type { Key } from '../../values/inspect/keys.js'
import { preview } from '../../values/print/describe.js'
import { Scanner } from './scanner.js'
import { literal, type Member, type Syntax } from './syntax.js'

const CONSTANTS = new Map<string, unknown>(
  Object.entries({
    true: true,
    false: false,
    null: null,
    undefined,
    NaN: Number.NaN,
    Infinity: Number.POSITIVE_INFINITY,
  }),
)

/** Throws nothing but `ShapeSyntaxError`. */
export function parse(text: string): Member {
  const scanner = new Scanner(text)
  try {
    const above = scanner.takeComments('all')
    const syntax = readValue(scanner)
    scanner.skip(';')
    if (scanner.peek() !== '') unexpected(scanner, 'the end')
    return { syntax, above, beside: scanner.takeComments('all') }
  } catch (error) {
    if (isStackOverflow(error)) scanner.fail('this is nested too deeply')
    throw error
  }
}

function unexpected(scanner: Scanner, wanted: string): never {
  const found = scanner.peek()
  return scanner.fail(`expected ${wanted}, found ${found ? preview(found) : 'the end'}`)
}

function readValue(scanner: Scanner): Syntax {
  scanner.peek()
  const { offset } = scanner
  if (scanner.skip('{')) return { kind: 'object', members: readMembers(scanner, '}'), offset }
  if (scanner.skip('[')) return { kind: 'array', members: readMembers(scanner, ']'), offset }
  if (scanner.skip('(')) {
    const inner = readValue(scanner)
    return scanner.skip(')') ? inner : unexpected(scanner, '")"')
  }
  const value = scanner.string() ?? scanner.regex() ?? readNumber(scanner)
  if (value !== undefined) return { ...literal(value), offset }

  const name = readName(scanner)
  if (CONSTANTS.has(name)) return { ...literal(CONSTANTS.get(name)), offset }
  return scanner.skip('(')
    ? { kind: 'call', name, members: readMembers(scanner, ')'), offset }
    : { kind: 'name', name, members: [], offset }
}

function readNumber(scanner: Scanner): number | bigint | undefined {
  if (!scanner.skip('-')) return scanner.number()
  const magnitude = scanner.number()
  if (magnitude !== undefined) return -magnitude
  const { offset } = scanner
  return scanner.word() === 'Infinity' ? Number.NEGATIVE_INFINITY : scanner.fail('expected a number after "-"', offset)
}

function readName(scanner: Scanner): string {
  const word = (): string => scanner.word() ?? unexpected(scanner, 'a pattern')
  const first = word()
  if (first === 'new') return `new ${word()}`
  return !CONSTANTS.has(first) && scanner.skip('.') ? `${first}.${word()}` : first
}

function readMembers(scanner: Scanner, close: string): Member[] {
  const members: Member[] = []
  const keys = close === '}' ? new Set<Key>() : undefined
  while (!scanner.skip(close)) {
    const above = scanner.takeComments('all')
    const key = keys && readKey(scanner, keys)
    const syntax = readValue(scanner)
    if (!scanner.skip(',') && scanner.peek() !== close) unexpected(scanner, `"," or "${close}"`)
    members.push({ key, syntax, above, beside: scanner.takeComments(scanner.peek() === close ? 'all' : 'beside') })
  }
  return members
}

function readKey(scanner: Scanner, keys: Set<Key>): Key {
  const { offset } = scanner
  const key = scanner.skip('[')
    ? readComputedKey(scanner)
    : String(scanner.word() ?? scanner.string() ?? scanner.number() ?? unexpected(scanner, 'a key or "}"'))
  if (keys.has(key)) scanner.fail(`the key ${preview(key, 40)} is written twice`, offset)
  keys.add(key)
  return scanner.skip(':') ? key : unexpected(scanner, '":"')
}

function readComputedKey(scanner: Scanner): Key {
  const syntax = readValue(scanner)
  const key = typeof syntax.value === 'string' ? syntax.value : symbolOf(syntax)
  if (key === undefined)
    scanner.fail('a key in brackets must be a string, Symbol.for("…") or a well-known symbol', syntax.offset)
  return scanner.skip(']') ? key : unexpected(scanner, '"]"')
}

/** The symbol written as `Symbol.for("name")` or `Symbol.iterator`. Text must not forge patma's own. */
export function symbolOf({ kind, name = '', members }: Syntax): symbol | undefined {
  const description = members[0]?.syntax.value
  if (kind === 'call')
    return name === 'Symbol.for' &&
      members.length === 1 &&
      typeof description === 'string' &&
      !description.startsWith('patma.')
      ? Symbol.for(description)
      : undefined
  const wellKnown: unknown = name.startsWith('Symbol.')
    ? Object.getOwnPropertyDescriptor(Symbol, name.slice(7))?.value
    : undefined
  return typeof wellKnown === 'symbol' ? wellKnown : undefined
}
