// Patterns for values that have no parts: their literal where that will hold, and otherwise their narrowest type.
import type { Sample } from '../../shape/infer/samples.js'
import { call, literal, name, type Syntax } from '../../shape/syntax/syntax.js'
import { builtInName } from '../../values/classes.js'
import { isEmail, isIsoDate, isIsoDateTime, isUrl, isUuid } from '../../values/formats.js'
import { type AnyFunction, bytesOf, isDate, isObject, isRegExp, timeOf } from '../../values/predicates.js'
import { noted } from './evidence.js'

const FORMATS = Object.entries({
  'P.uuid': isUuid,
  'P.isoDateTime': isIsoDateTime,
  'P.isoDate': isIsoDate,
  'P.url': isUrl,
  'P.email': isEmail,
})

const [MAX_CHARACTERS, START_CHARACTERS, MAX_BYTES] = [2000, 60, 32]

export function typeOf(category: string, samples: readonly Sample[]): Syntax {
  const format = category === 'String' && FORMATS.find(([, is]) => samples.every(({ value }) => is(value as string)))
  return name(format ? format[0] : category)
}

/** The same for two values of one category exactly if they are equal. */
export function contentOf(value: unknown): unknown {
  if (!isObject(value)) return value
  const bytes = bytesOf(value)
  const content = bytes ? Buffer.from(bytes).toString('base64') : isDate(value) ? timeOf(value) : String(value)
  return `${value.constructor.name} ${content}`
}

/** For samples that are all equal. */
export function literalOf(category: string, samples: readonly Sample[]): Syntax {
  const value = samples[0]?.value
  if (typeof value === 'string' && value.length > MAX_CHARACTERS) {
    const start = call('P.startsWith', literal([...value].slice(0, START_CHARACTERS).join('')))
    return noted(call('P.and', start, call('P.size', literal(value.length))), samples, 'too long to write out')
  }
  if (!isObject(value)) return literal(value)
  if (!Buffer.isBuffer(value) && !builtInName(value.constructor as AnyFunction))
    return noted(name(category), samples, 'of a subclass, which cannot be written')
  if ((bytesOf(value)?.length ?? 0) > MAX_BYTES) return noted(name(category), samples, 'too long to write out')
  // A bare RegExp would be a pattern for a string.
  return isRegExp(value)
    ? call('P.equal', call('new RegExp', literal(value.source), literal(value.flags)))
    : literal(value)
}
