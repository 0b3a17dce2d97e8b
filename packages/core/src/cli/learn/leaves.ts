// Patterns for values that have no parts: their literal where that will hold, and otherwise as much as will.
import { categoryOf } from '../../shape/infer/categories.js'
import type { Sample } from '../../shape/infer/samples.js'
import { call, literal, name, type Syntax } from '../../shape/syntax/syntax.js'
import { builtInName } from '../../values/inspect/classes.js'
import { isEmail, isIsoDate, isIsoDateTime, isUrl, isUuid } from '../../values/inspect/formats.js'
import {
  type AnyFunction,
  bytesOf,
  isDate,
  isObject,
  isPrimitive,
  isRegExp,
  timeOf,
} from '../../values/inspect/predicates.js'
import { allSame, changes } from './changes.js'
import { noted, runsIn } from './evidence.js'
import type { Policy } from './policy.js'
import { expressionFor, type Span, UUIDS } from './texts.js'
import { A_TIME, FROM_THE_BODY } from './volatile-values.js'

const FORMATS = Object.entries({
  'P.uuid': isUuid,
  'P.isoDateTime': isIsoDateTime,
  'P.isoDate': isIsoDate,
  'P.url': isUrl,
  'P.email': isEmail,
})

/** A URL can change only in part, as in `/orders/17`, so for these types a RegExp is tried first. */
const WORDY_TYPES = ['String', 'P.url', 'P.email']
const LEAF_CATEGORY = /^(String|Number|Boolean|BigInt|Date|RegExp|URL)$/
export const ID_KEY = /(^id|_id|Id|ID)s?$/

const MAX_CHARACTERS = 2000
const START_CHARACTERS = 60
const MAX_BYTES = 32

export const A_SECRET = 'a secret'
const CHANGING = 'not always the same'
const SERIAL_ID = 'if this is a serial id, it depends on the order of the tests. A variable of the test would not'

export function isLeaf(value: unknown): boolean {
  return LEAF_CATEGORY.test(categoryOf(value)) || bytesOf(value) !== undefined
}

/** A primitive by which two Dates, URLs or buffers can be compared with `===`. */
export function contentOf(value: unknown): unknown {
  if (!isObject(value)) return value
  const bytes = bytesOf(value)
  const content = bytes ? Buffer.from(bytes).toString('base64') : isDate(value) ? timeOf(value) : String(value)
  return `${value.constructor.name} ${content}`
}

/** A password that the test's file spells out is a fixture, and no secret. */
export function isSecretLeaf(sample: Sample, { secrets, volatileValues }: Policy): boolean {
  const { value } = sample
  secrets.seeAt(sample)
  if (!secrets.holds(value)) return false
  const content = value instanceof URL || isRegExp(value) ? String(value) : value
  return typeof content !== 'string' || !volatileValues.isWrittenOut(content)
}

/** `ids` for both `$.ids` and `$.ids[0]`. */
export function keyOf({ step, parent }: Sample): string {
  return String(typeof step === 'number' ? parent?.step : step)
}

/** A whole number under a key such as `id`, or as a step of a path such as `/orders/8`. */
export function mayBeSerialId(sample: Sample): boolean {
  const text = String(sample.value)
  return text.startsWith('/') ? /\/\d+(?:$|[/?])/.test(text) : ID_KEY.test(keyOf(sample)) && /^\d+$/.test(text)
}

export function leafPattern(category: string, samples: readonly Sample[], policy: Policy): Syntax {
  const { volatileValues, runs, relations } = policy
  const first = samples[0] as Sample
  const type = typeOf(category, samples)
  const isSecretHere = samples.some((sample) => isSecretLeaf(sample, policy))
  const volatility = samples.map(({ value, step }) => volatileValues.whyVolatile(value, step)).find(Boolean)
  const isConstant = allSame(samples.map(({ value }) => contentOf(value)))
  const isUnconfirmed = runsIn(samples) === 1 && (runs > 1 || uuidsIn(first.value).length > 0)
  if (isConstant && !isSecretHere && !volatility && !isUnconfirmed) return literalOf(category, samples, policy)

  const keepsWords = WORDY_TYPES.includes(type.name ?? '') && !isSecretHere && volatility !== FROM_THE_BODY
  const expression =
    keepsWords &&
    expressionFor(
      samples.map(({ value }) => value as string),
      (text) => [...volatileValues.spansIn(text), ...(isUnconfirmed ? uuidsIn(text) : [])],
    )
  const why = isSecretHere ? A_SECRET : (volatility ?? (isConstant ? 'seen in one run only' : CHANGING))
  const loose = noted(expression ? literal(expression) : type, samples, why)
  const syntax = noted(loose, samples, policy.holders?.whyUnused(samples))
  // `createdAt` and `updatedAt` are often equal by chance, and so are two booleans. A `P.ref` between them would be flaky.
  const mayRelate =
    isPrimitive(first.value) && category !== 'Boolean' && (volatility !== A_TIME || ID_KEY.test(keyOf(first)))
  return relations && mayRelate && (type.name === 'P.uuid' || changes(samples))
    ? relations.relate(syntax, samples)
    : syntax
}

function uuidsIn(value: unknown): Span[] {
  return typeof value === 'string'
    ? [...value.matchAll(UUIDS)].map(({ 0: id, index }) => [index, index + id.length])
    : []
}

function typeOf(category: string, samples: readonly Sample[]): Syntax {
  const format = category === 'String' && FORMATS.find(([, is]) => samples.every(({ value }) => is(value as string)))
  return name(format ? format[0] : category)
}

/** A literal that may be a bug in the code, or may not last. The person who accepts it should know. */
function cautionFor(sample: Sample, { secrets }: Policy): string | undefined {
  const { value, step } = sample
  if (mayBeSerialId(sample)) return SERIAL_ID
  if (secrets.holds(value)) return 'a secret that the test spells out. Check that it is not a leak'
  const isServerError = /^status(Code)?$/.test(String(step)) && typeof value === 'number' && value >= 500 && value < 600
  return isServerError ? 'a server error. Check that the test is meant to expect one' : undefined
}

/** For samples that are all equal. */
function literalOf(category: string, samples: readonly Sample[], policy: Policy): Syntax {
  const first = samples[0] as Sample
  const { value } = first
  if (typeof value === 'string' && value.length > MAX_CHARACTERS) {
    const start = call('P.startsWith', literal([...value].slice(0, START_CHARACTERS).join('')))
    return noted(call('P.and', start, call('P.size', literal(value.length))), samples, 'too long to write out')
  }
  if (!isObject(value)) return noted(literal(value), samples, cautionFor(first, policy))
  if (!Buffer.isBuffer(value) && !builtInName(value.constructor as AnyFunction))
    return noted(name(category), samples, 'of a subclass, which cannot be written')
  if ((bytesOf(value)?.length ?? 0) > MAX_BYTES) return noted(name(category), samples, 'too long to write out')
  // A bare RegExp would be a pattern for a string.
  return isRegExp(value)
    ? call('P.equal', call('new RegExp', literal(value.source), literal(value.flags)))
    : literal(value)
}
