// Objects that stand between a pattern and the value that it was meant for. A pass is refused only if that would match.

import { bodyOf } from '../http/body.js'
import { httpResponseOf, mayBeResponse } from '../http/clients.js'
import { READ_RESPONSE } from '../http/response.js'
import { classNameOf } from '../inspect/classes.js'
import { heldBy, isKeyedCollection, valuesUnder } from '../inspect/containers.js'
import { jsonIn, textIn } from '../inspect/decode.js'
import { readWithoutCaching } from '../inspect/getters.js'
import { isUniversalKey } from '../inspect/keys.js'
import { hasFields, isArray, isDomNode, isPlainObject, isPrimitive } from '../inspect/predicates.js'
import { type Doubt, isDescribedByFields } from '../kinds/kind.js'
import { classify } from '../kinds/table.js'
import { oneLine, quote } from '../print/text.js'
import { keyIsThere, type Slip, type SlipsOf, type Sought } from './slip.js'

/** The doubts if the pattern was meant for `inner`. A key may be in it, or behind a further slip, as in a Map. */
function meantFor(inner: unknown, doubt: Doubt, sought: Sought, slipsOf: SlipsOf): readonly Doubt[] {
  const { wanted, key = '' } = sought
  if (wanted !== 'key') return [{ ...doubt, hidden: { value: inner } }]
  if (hasFields(inner) && key in inner && (Object.hasOwn(inner, key) || !isUniversalKey(key)))
    return [keyIsThere(doubt, sought, readWithoutCaching(inner, key))]
  const entry = hasFields(inner) ? entryOf(inner, key) : undefined
  if (entry !== undefined) return [keyIsThere(doubt, sought, entry)]
  return slipsOf(inner, { ...sought, origin: undefined }).map((further) => ({ ...further, ...doubt }))
}

function entryOf(holder: object, key: string | symbol): unknown {
  const { entries, entryName } = classify(holder)
  return entries?.(holder).get(entryName?.(String(key)) ?? key)
}

/** A box may hold itself, or make a new one for each read. */
const MAX_BOXES = 50

export const box: Slip = {
  name: 'a box in place of what it holds',
  affects: ['key', 'fields', 'items', 'members', 'text', 'literal', 'bound', 'content', 'value'],
  find(value, sought, slipsOf) {
    // With no pattern, a report is asking for a hint at a failure of some other sort.
    if (isPrimitive(value) || (sought.wanted === 'content' && !sought.pattern)) return undefined
    // Even an `<li>` has a `value`, but only the text in a form's control is mistaken for its node.
    if (isDomNode(value) && (sought.wanted !== 'text' || typeof value.value !== 'string')) return undefined
    const boxes = [value]
    for (let held = heldBy(value); held && boxes.length <= MAX_BOXES; held = heldBy(held.value)) boxes.push(held.value)
    const innermost = boxes.pop()
    if (boxes.length === 0 || boxes.length >= MAX_BOXES) return undefined
    const code = boxes.reduceRight<string>(
      (inner, each) => (typeof each === 'function' ? `P.via((signal) => signal(), ${inner})` : `{ value: ${inner} }`),
      '…',
    )
    const name = typeof value === 'function' ? 'a signal' : `an instance of ${oneLine(classNameOf(value as object))}`
    return meantFor(
      innermost,
      { reason: `this is ${name}, and not the value that it holds`, cure: `Write ${code}.` },
      sought,
      slipsOf,
    )
  },
}

export const keyedEntry: Slip = {
  name: "a keyed collection's entry as a field",
  affects: ['key'],
  find(value, sought) {
    const { key, mayBeMissing } = sought
    if (typeof key !== 'string' || !isKeyedCollection(value) || !isDescribedByFields(classify(value))) return undefined
    const name = quote(oneLine(key, 40))
    const doubt = {
      reason: `${oneLine(classNameOf(value))} has that as an entry, and an object pattern does not see its entries`,
      cure: mayBeMissing ? `Write P.via((it) => it.has(${name}), false).` : `Write P.via((it) => it.get(${name}), …).`,
    }
    return valuesUnder(value, key).map((inner) => keyIsThere(doubt, sought, inner))
  },
}

const BODY_KEYS = ['body', 'data', 'payload', 'rawBody', 'rawPayload']

/** Data that a client has parsed is the real body. What stands in for one is a text, bytes or an empty object. */
function mayStandIn(value: unknown, holder: object): boolean {
  return mayBeResponse(holder) && !isArray(value) && !(isPlainObject(value) && Object.keys(value).length > 0)
}

export const realBody: Slip = {
  name: 'a body that the client did not parse or unpack',
  affects: ['key', 'keys', 'fields', 'items', 'members', 'text', 'content', 'search'],
  under: Object.fromEntries(BODY_KEYS.map((key) => [key, mayStandIn])),
  find(value, sought, slipsOf) {
    const { origin, wanted } = sought
    const response = origin && BODY_KEYS.includes(origin.key as string) ? httpResponseOf(origin.holder) : undefined
    if (!origin || !response) return undefined
    // A search comes here with the real body too, which is under the same key.
    const isPacked = response.isPacked && Reflect.get(origin.holder, origin.key as string) === value
    if (!isPacked && !(response.textKey && isPlainObject(value))) return undefined
    if (response.unread) return response.unread
    const body = bodyOf(response)
    const text = response.payload && 'raw' in response.payload ? textIn(response.payload.raw) : ''
    const data = jsonIn(text)
    const isForText = wanted === 'text' || wanted === 'search'
    if (!isPacked && !data && !(text && isForText)) return undefined
    const doubt = isPacked
      ? { reason: 'this body is still compressed', cure: READ_RESPONSE }
      : {
          reason: 'the client did not parse this body, because of its content type',
          cure: `For the response, write { ${response.textKey}: ${data && wanted !== 'text' ? 'P.json(…)' : '…'} }.`,
        }
    // `{ body: P.exact({}) }` is how a test of a redirect says that there is no data.
    if (wanted === 'keys') return data && Object.keys(data).length > 0 ? doubt : undefined
    return meantFor(wanted === 'text' ? text : (data ?? body), doubt, sought, slipsOf)
  },
}
