// Headers, URLSearchParams and FormData, whose entries an object pattern reads.
import { isOfWebClass } from '../inspect/classes.js'
import type { Key } from '../inspect/keys.js'
import { bracketed, call, quoted } from '../text/source.js'
import type { Kind } from './kind.js'

type Pairs = Iterable<readonly [string, unknown]>

function byName(
  pairs: Pairs,
  nameOf: (key: string) => string,
  join: (values: unknown[]) => unknown,
): Map<Key, unknown> {
  const lists = new Map<string, unknown[]>()
  for (const [key, value] of pairs) lists.get(nameOf(key))?.push(value) ?? lists.set(nameOf(key), [value])
  return new Map([...lists].map(([name, values]) => [name, values.length > 1 ? join(values) : values[0]]))
}

const lowerCase = (key: string): string => key.toLowerCase()
// Only some libraries list a repeated Set-Cookie apart, so it is joined as `get` joins it.
const headersOf = (value: Pairs): Map<Key, unknown> => byName(value, lowerCase, (values) => values.join(', '))
const fieldsOf = (value: Pairs): Map<Key, unknown> => byName(value, String, (values) => values)

const cookiesOf = (value: Pairs): unknown[] =>
  (value as Partial<Headers>).getSetCookie?.() ??
  [...value].flatMap(([name, text]) => (lowerCase(name) === 'set-cookie' ? text : []))

export const headers: Kind<Pairs> = {
  is: (value) => isOfWebClass(value, 'Headers'),
  compare: (expected, actual) => ({
    views: [Object.fromEntries(headersOf(expected)), Object.fromEntries(headersOf(actual))],
  }),
  print: (value, printer) => bracketed('new Headers([', headersOf(value), printer.describe, '])'),
  type: () => 'Headers',
  keys: (value) => [...headersOf(value).keys()],
  entries: headersOf,
  entryName: lowerCase,
  listEntry: (value, name) => (name === 'set-cookie' ? cookiesOf(value) : undefined),
  parts: (value) => cookiesOf(value).map((cookie) => ['set-cookie', cookie]),
  hasContent: () => false,
}

const namesOf = (value: Pairs): string => JSON.stringify(Array.from(value, ([name]) => name))

export const formEntries: Kind<Pairs> = {
  is: (value) => isOfWebClass(value, 'URLSearchParams') || isOfWebClass(value, 'FormData'),
  compare: (expected, actual) => ({
    views: [Object.fromEntries(fieldsOf(expected)), Object.fromEntries(fieldsOf(actual))],
    ...(namesOf(expected) !== namesOf(actual) && { differs: true, detail: 'the entries are in another order' }),
  }),
  print: (value, printer) =>
    isOfWebClass(value, 'FormData')
      ? bracketed('FormData([', value, printer.describe, '])')
      : call('new URLSearchParams', quoted(String(value))),
  type: (value) => (isOfWebClass(value, 'FormData') ? 'FormData' : 'URLSearchParams'),
  keys: (value) => [...fieldsOf(value).keys()],
  entries: fieldsOf,
  hasContent: () => false,
}
