// In JavaScript `P.strng` would be `undefined`, which is a pattern, and one that passes under `.not`.
import { blameCaller, PatternError } from '../engine/errors.js'
import { isNearName } from '../values/inspect/similarity.js'
import { oneLine } from '../values/text/text.js'

/** What to write for the names that other libraries have. */
const ELSEWHERE: Readonly<Record<string, string>> = {
  string: 'String',
  number: 'Number',
  boolean: 'Boolean',
  bigint: 'BigInt',
  symbol: 'Symbol',
  function: 'Function',
  object: 'Object',
  date: 'Date',
  array: 'Array or P.each(p)',
  union: 'P.or(a, b)',
  intersection: 'P.and(a, b)',
  select: 'P.capture(name, p)',
  instanceOf: 'the class itself',
  nullish: 'P.or(null, undefined)',
  predicate: 'P.when(test)',
  _: 'P.any',
}

/** Names that `await`, printers and module loaders read on any object, and which must not throw. */
const PROBED = /^([$@_].+|then|toJSON|inspect|default|length|asymmetricMatch|nodeType|tagName|hasAttribute)$/

/** A prototype for `P`, which only the names that it lacks ever reach. */
export function refuseOthers(names: readonly string[]): object {
  function get(target: object, key: string | symbol, receiver: unknown): unknown {
    if (typeof key === 'symbol' || key in target || PROBED.test(key)) return Reflect.get(target, key, receiver)
    const cures = [...names.map((name) => [name, `P.${name}`]), ...Object.entries(ELSEWHERE)]
    const [, cure] = cures.find(([name]) => name === key) ?? cures.find(([name = '']) => isNearName(name, key)) ?? []
    const advice = cure ?? 'a type as String or Number, and a test of your own as P.when(test)'
    throw blameCaller(new PatternError(`P.${oneLine(key, 40)} is not a helper of P. Write ${advice}.`), get)
  }
  return new Proxy({}, { get })
}
