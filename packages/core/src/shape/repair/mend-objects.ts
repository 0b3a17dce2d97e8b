// Repairs of patterns with keys.

import { ERROR_CLASSES, isError } from '../../values/inspect/classes.js'
import { isUniversalKey, type Key, ownKeys } from '../../values/inspect/keys.js'
import {
  type Fields,
  hasFields,
  isMap,
  isPlainObject,
  isPrimitive,
  isPromise,
} from '../../values/inspect/predicates.js'
import { classify } from '../../values/kinds/table.js'
import { categoryOf } from '../infer/categories.js'
import { entriesIn, readSample, type Sample } from '../infer/samples.js'
import {
  argument,
  array,
  call,
  literal,
  type Member,
  name,
  object,
  type Syntax,
  withArgument,
} from '../syntax/syntax.js'
import { type Mender, matchesSample, mendArgument, type Repairer } from './mender.js'

const isRecordLike = (value: unknown): boolean =>
  hasFields(value) && ['Object', 'serialized'].includes(categoryOf(value))

function otherKeys(fields: Syntax, value: unknown): Key[] {
  const named = new Set(fields.members.map((member) => member.key))
  return (classify(value as object).keys?.(value as object, named) ?? ownKeys(value as object)).filter(
    (key) => !named.has(key),
  )
}

/** The other keys that the `P.exact` around the object would reject. */
function unexpectedKeys(fields: Syntax, holder: Sample, repairer: Repairer): Key[] {
  const isIgnored = (key: Key): boolean =>
    repairer.otherKeys === 'undefined' && readSample(holder, key)?.value === undefined
  return otherKeys(fields, holder.value).filter((key) => !isIgnored(key))
}

function mendFields(
  syntax: Syntax,
  objects: readonly Sample[],
  repairer: Repairer,
  addsKeys = repairer.otherKeys !== 'any',
): Syntax {
  const valuesOf = (key: Key = ''): Sample[] => objects.flatMap((holder) => readSample(holder, key) ?? [])
  const { inference } = repairer
  const unnamed = [...new Set(objects.flatMap((holder) => unexpectedKeys(syntax, holder, repairer)))].filter(
    (key) => !inference.isDataKey(key, valuesOf(key)),
  )
  const renames = inference.followsRenames ? findRenames(syntax, unnamed, objects, repairer) : undefined
  const members = syntax.members.flatMap((member): Member[] => {
    const key = renames?.get(member) ?? member.key
    const mended = mendField(member.syntax, valuesOf(key), objects, repairer)
    return mended ? [{ ...member, key, syntax: mended }] : []
  })
  const added = addsKeys ? unnamed.filter((key) => !members.some((member) => member.key === key)) : []
  const { compareKeys } = inference
  for (const key of added.sort(compareKeys)) {
    const next = members.findIndex((member) => compareKeys(member.key ?? '', key) > 0)
    members.splice(next < 0 ? members.length : next, 0, inference.member(key, valuesOf(key), objects.length))
  }
  return { ...syntax, members }
}

function mayBeMissing(field: Syntax, repairer: Repairer): boolean {
  return matchesSample(object([{ key: 'field', syntax: field }]), { value: {} }, repairer)
}

/** The new key of each field that is gone, if exactly one unnamed key fits its pattern, and fits no other that is gone. */
function findRenames(
  { members }: Syntax,
  unnamed: readonly Key[],
  objects: readonly Sample[],
  repairer: Repairer,
): Map<Member, Key> {
  const fitsEverywhere = (field: Syntax, key: Key): boolean => {
    const samples = objects.flatMap((holder) => readSample(holder, key) ?? [])
    return samples.length === objects.length && repairer.failing(field, samples).length === 0
  }
  const gone = members.filter(
    ({ key = '', syntax }) => objects.every((holder) => !readSample(holder, key)) && !mayBeMissing(syntax, repairer),
  )
  const names = unnamed.filter((key) => typeof key === 'string' && !isUniversalKey(key))
  const pairs = gone.flatMap((member) =>
    names.filter((key) => fitsEverywhere(member.syntax, key)).map((key) => [member, key] as const),
  )
  return new Map(
    pairs.filter(([member, key]) => pairs.filter((pair) => pair[0] === member || pair[1] === key).length === 1),
  )
}

/** The pattern of a field or entry for its values in some of the holders, or nothing if the key is lost. */
function mendField(
  field: Syntax,
  samples: readonly Sample[],
  holders: readonly Sample[],
  repairer: Repairer,
): Syntax | undefined {
  const isSometimesMissing = samples.length < holders.length
  if (field.name === 'P.absent')
    return samples.length === 0 ? field : repairer.inference.ofField(samples, isSometimesMissing)
  const syntax = repairer.of(field, samples)
  if (!isSometimesMissing || mayBeMissing(syntax, repairer)) return syntax
  if (samples.length === 0) return undefined
  repairer.inference.beforeMerging(holders)
  return call('P.optional', syntax)
}

function mendMap(syntax: Syntax, maps: readonly Sample[], repairer: Repairer): Syntax | undefined {
  const list = argument(syntax, 0)
  if (!list?.members.length) return undefined
  const { keys, values } = entriesIn(maps)
  if (!keys.every(({ value }) => isPrimitive(value) && typeof value !== 'symbol')) return undefined
  const valuesOf = (key: unknown): Sample[] => values.filter((_, index) => keys[index]?.value === key)
  const keyOf = (entry: Member): unknown => argument(entry.syntax, 0)?.value
  const kept = list.members.flatMap((entry) => {
    const mended = mendField(argument(entry.syntax, 1) ?? literal(undefined), valuesOf(keyOf(entry)), maps, repairer)
    return mended ? [{ ...entry, syntax: withArgument(entry.syntax, 1, mended) }] : []
  })
  const newKeys = new Set(repairer.otherKeys !== 'any' ? keys.map(({ value }) => value) : [])
  for (const entry of list.members) newKeys.delete(keyOf(entry))
  if ([...newKeys].some((key) => repairer.inference.isDataKey(key, valuesOf(key)))) return undefined
  const added = [...newKeys].map((key): Member => {
    const shape = repairer.inference.ofField(valuesOf(key), valuesOf(key).length < maps.length)
    return { syntax: array([literal(key), shape]) }
  })
  return withArgument(syntax, 0, { ...list, members: [...kept, ...added] })
}

export const OBJECT_MENDERS: Readonly<Record<string, Mender>> = {
  object: {
    // One that a person wrote may be meant for an error, a URL or anything else with fields.
    canMend: (_, value, { inference }) =>
      inference.isForStorage ? isRecordLike(value) : hasFields(value) && !isPromise(value),
    mend(syntax, samples, repairer) {
      // One that was only ever empty is inferred afresh, since its keys may be ids.
      if (syntax.members.length === 0) return undefined
      const fields = mendFields(syntax, samples, repairer)
      const hasDataKeys =
        repairer.otherKeys !== 'any' && samples.some((holder) => unexpectedKeys(fields, holder, repairer).length > 0)
      return hasDataKeys ? repairer.inference.withOtherKeys(fields, samples) : fields
    },
  },

  'new Map': { canMend: (_, value) => isMap(value), mend: mendMap },

  'P.record': {
    canMend: (_, value) => isPlainObject(value) || isMap(value),
    mend(syntax, samples, repairer) {
      const { keys, values } = entriesIn(samples)
      return mendArgument(mendArgument(syntax, 0, keys, repairer), 1, values, repairer)
    },
  },

  'P.withRest': {
    canMend: (_, value) => isRecordLike(value),
    mend(syntax, samples, repairer) {
      const fields = mendFields(argument(syntax, 0) as Syntax, samples, repairer, false)
      const restOf = (value: unknown): Fields =>
        Object.fromEntries(otherKeys(fields, value).map((key) => [key, (value as Fields)[key]]))
      return mendArgument(
        withArgument(syntax, 0, fields),
        1,
        samples.map((sample) => ({ ...sample, value: restOf(sample.value) })),
        repairer,
      )
    },
  },

  'P.instance': {
    canMend(syntax, value, repairer) {
      const type = argument(syntax, 0) as Syntax
      return (
        hasFields(value) &&
        (matchesSample(type, { value }, repairer) || (ERROR_CLASSES.includes(type.name ?? '') && isError(value)))
      )
    },
    mend(syntax, samples, repairer) {
      const [type, fields] = [argument(syntax, 0) as Syntax, argument(syntax, 1)]
      const types = [type, name(categoryOf(samples[0]?.value)), name('Error')]
      const retyped = withArgument(
        syntax,
        0,
        types.find((each) => repairer.failing(each, samples).length === 0) ?? type,
      )
      return fields?.kind === 'object' ? withArgument(retyped, 1, mendFields(fields, samples, repairer)) : retyped
    },
  },
}
