// Patterns for whatever has keys: plain objects, instances, errors, Headers and Maps.
import { dictionaryKeyShape } from '../../shape/infer/infer.js'
import { cannotDescribe, entriesIn, fieldsIn, readSample, type Sample } from '../../shape/infer/samples.js'
import { argument, array, call, literal, name, object, type Syntax, withArgument } from '../../shape/syntax/syntax.js'
import { classNameOf, errorTypeOf, isError } from '../../values/inspect/classes.js'
import type { Key } from '../../values/inspect/keys.js'
import { hasMethods, isPlainObject, isPrimitive } from '../../values/inspect/predicates.js'
import { classify } from '../../values/kinds/table.js'
import type { Alias } from '../edit/print.js'
import { TRANSPORT_HEADER } from '../record/http.js'
import { lacksFields, recordedResponse } from '../record/stand-in.js'
import { allSame, groupBy } from './changes.js'
import { type Noted, noted } from './evidence.js'
import { exactButUndefined, exactFields, withoutUnset } from './exactness.js'
import { isResponseHeaders, uncheckedPartOf } from './http.js'
import { refuseIfFromInput } from './inputs.js'
import { listPattern } from './lists.js'
import { exactUnlessPartial, type Learning, type Policy } from './policy.js'

/** A pattern can name `Symbol.for('a')` and `Symbol.iterator`, but not what `Symbol('a')` once gave. */
export const isUniqueSymbol = (key: unknown): boolean =>
  typeof key === 'symbol' && !Symbol.keyFor(key) && !/^Symbol\./.test(key.description ?? '')

/** An EventEmitter, such as a socket or a request. Its fields lead to much of Node's own state. */
export const isEmitter = ({ value }: Sample): boolean => !isPlainObject(value) && hasMethods(value, 'emit')

const isWritable = (key: unknown, values: readonly Sample[], learning: Learning): boolean =>
  !isUniqueSymbol(key) && !learning.isDataKey(key, values)

export function objectPattern(objects: readonly Sample[], learning: Learning): Syntax {
  // An error's fields go into `P.instance(Error, { … })`, which takes an object there and no helper such as `P.exact`.
  if (objects.every(({ value }) => isError(value))) return namedFields(objects, fieldsToWrite(objects), learning)
  const groups = groupBy(objects, ({ value }) => isPlainObject(value))
  if (groups.length > 1) return call('P.or', ...groups.map((group) => objectPattern(group, learning)))
  const first = objects[0] as Sample
  if (isResponseHeaders(first)) return fieldsPattern(objects, false, learning)
  if (isPlainObject(first.value)) return fieldsPattern(objects, true, learning)
  if (isRowWithUnsetFields(objects, learning))
    return noted(
      exactFields(namedFields(objects, fieldsToWrite(objects), learning)),
      objects,
      'an instance, so its class is not checked',
    )
  const unchecked = uncheckedPartOf(first)
  return noted(fieldsPattern(objects, false, learning), objects, unchecked)
}

/** An ORM's entity can have dozens of columns that are `undefined`. Only `P.exact` checks those without a line each. */
function isRowWithUnsetFields(instances: readonly Sample[], learning: Learning): boolean {
  if (learning.policy.isPartial || instances.some((each) => isEmitter(each) || recordedResponse(each.value)))
    return false
  const fields = [...fieldsToWrite(instances)]
  // An exact pattern for a box must name its `value`, even if that is unset.
  const hasUnset = fields.some(([key, values]) => key !== 'value' && values.every(({ value }) => value === undefined))
  return hasUnset && fields.every(([key, values]) => isWritable(key, values, learning))
}

/** The fields of the objects by their keys, and an error's `name` if that is not its class's. */
function fieldsToWrite(objects: readonly Sample[]): Map<Key, Sample[]> {
  const fields = fieldsIn(objects)
  const hasOwnName = objects.some(({ value }) => isError(value) && value.name !== errorTypeOf(value))
  const names = hasOwnName && objects.flatMap((holder) => readSample(holder, 'name') ?? [])
  if (names) fields.set('name', names)
  return fields
}

function namedFields(objects: readonly Sample[], fields: ReadonlyMap<Key, Sample[]>, learning: Learning): Syntax {
  const kept = [...fields].filter(([key, values]) => isWritable(key, values, learning))
  const members = object(kept.map(([key, values]) => learning.member(key, values, objects.length)))
  return noted(members, objects, kept.length < fields.size && 'with keys that change or cannot be written')
}

/** Only `isPlain` objects are made exact: an instance may gain fields that are only its class's business. */
function fieldsPattern(objects: readonly Sample[], isPlain: boolean, learning: Learning): Syntax {
  const fields = fieldsToWrite(objects)
  const keys = [...fields.keys()]
  const named = keys.filter((key) => isWritable(key, fields.get(key) as Sample[], learning))
  const isAlways = (key: Key): boolean => fields.get(key)?.length === objects.length
  const hasRequiredKey = named.some(isAlways)
  const namesAll = isPlain && named.length === keys.length
  const hasDataKeys = isPlain && !namesAll && !keys.some(isUniqueSymbol)
  const hasChangingIds = isPlain && dictionaryKeyShape(keys) && !keys.every(isAlways)
  if (hasChangingIds || (hasDataKeys && !hasRequiredKey)) return recordPattern(objects, learning)

  // With every key optional, a pattern would match `{}`. That is right only if `{}` was one of the values.
  const keysOf = ({ value }: Sample): string => named.map((key) => Number(key in (value as object))).join('')
  const variants = hasRequiredKey ? [] : groupBy(objects, keysOf)
  if (variants.length > 1 && objects.every((each) => keysOf(each).includes('1')))
    return call('P.or', ...variants.map((variant) => fieldsPattern(variant, isPlain, learning)))
  if (!hasRequiredKey && !namesAll)
    throw cannotDescribe(objects[0] as Sample, 'it has no key that can be written', 'Turn it into plain data first.')

  const members = namedFields(objects, fields, learning)
  if (!hasRequiredKey) return exactFields(members)
  if (hasDataKeys) return exactUnlessPartial(learning.withOtherKeys(members, objects), learning.policy)
  if (!namesAll) return call('P.partial', members)
  return learning.policy.isPartial ? members : exactFields(members)
}

/** For plain objects or Maps whose keys are data. */
export function recordPattern(holders: readonly Sample[], learning: Learning): Syntax {
  const { keys, values } = entriesIn(holders)
  const isMap = !isPlainObject(holders[0]?.value)
  const wasEmpty = new Set(keys.map(({ parent }) => parent)).size < holders.length
  const isNotEmpty = isMap ? call('P.size', call('P.gt', literal(0))) : call('P.not', call('P.exact', object([])))
  const record = call('P.record', learning.ofRepeated(keys), learning.ofRepeated(values))
  const parts = [...(isMap ? [name('Map')] : []), record, ...(wasEmpty ? [] : [isNotEmpty])]
  const why = wasEmpty ? 'keyed by data, and once empty, so an empty one passes' : 'keyed by data'
  return exactUnlessPartial(noted(parts.length > 1 ? call('P.and', ...parts) : record, holders, why), learning.policy)
}

export function mapPattern(maps: readonly Sample[], learning: Learning): Syntax {
  const { keys, values } = entriesIn(maps)
  if (keys.length === 0) return call('P.exact', call('new Map'))
  // In `new Map([[{ id: Number }, 1]])` the key is no pattern. In `P.iterable([[{ id: Number }, 1]])` it is.
  if (!keys.every(({ value }) => isPrimitive(value))) {
    const lists = maps.map((map) => ({ ...map, value: [...(map.value as Iterable<unknown>)] }))
    return call('P.and', name('Map'), call('P.iterable', listPattern(lists, learning)))
  }
  const keyOf = ({ step }: Sample): unknown => (step as { readonly mapKey: unknown }).mapKey
  const entries = groupBy(values, keyOf).map((group) => [keyOf(group[0] as Sample), group] as const)
  if (!entries.every(([key, group]) => group.length === maps.length && isWritable(key, group, learning)))
    return recordPattern(maps, learning)
  const pairs = entries.map(([key, group]) => array([literal(key), learning.union(group)]))
  return exactUnlessPartial(call('new Map', array(pairs)), learning.policy)
}

/** For Headers, URLSearchParams and FormData. */
export function entriesPattern(category: string, holders: readonly Sample[], learning: Learning): Syntax {
  const isHeaders = category === 'Headers'
  const objects = holders.map((holder) => {
    const entries = [...(classify(holder.value as object).entries?.(holder.value as object) ?? [])]
    const kept = entries.filter(([key]) => !isHeaders || !TRANSPORT_HEADER.test(String(key)))
    return { ...holder, value: Object.fromEntries(kept) }
  })
  if (!isHeaders) return objectPattern(objects, learning)
  if (objects.every(({ value }) => Object.keys(value).length === 0))
    return noted(name(category), holders, 'with no header that lasts')
  return noted(fieldsPattern(objects, false, learning), holders, 'headers, so others pass')
}

/** `instance` is `P.instance` of the errors' built-in class. Their own is written where the file can name it. */
export function errorPattern(instance: Syntax, category: string, errors: readonly Sample[], policy: Policy): Syntax {
  const classes = errors.map(({ value }) => classNameOf(value as object))
  refuseIfFromInput(errors, policy, (_, index) => classes[index] as string)
  const [own = category] = classes
  const isNamed = allSame(classes) && (own === category || policy.classes.includes(own))
  const type: Alias = { ...name(category), alias: isNamed ? own : category }
  const typed = withArgument(instance, 0, type)
  const fields: Noted = argument(instance, 1) as Syntax
  const set = withoutUnset(fields)
  const why = !isNamed && 'of a class that is not checked'
  if (set === fields || policy.isPartial) return call('P.partial', noted(typed, errors, why))
  // As for an ORM's entity, `P.exact` checks the unset fields without a line each. It needs all the other keys.
  const short = noted(withArgument(typed, 1, set), errors, why)
  const hasAllKeys = !fields.notes && !errors.some(({ value }) => lacksFields(value))
  return hasAllKeys
    ? exactButUndefined(short)
    : call('P.partial', noted(short, errors, 'its unset fields are not checked'))
}
