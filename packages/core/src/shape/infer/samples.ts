// Values on their way through inference or repair, and how to get at what is inside them.

import { describeThrown, errorAbout, isStackOverflow, type PatternError } from '../../engine/errors.js'
import { FORM } from '../../patterns/protocol.js'
import { classNameOf, isOfPlatform } from '../../values/inspect/classes.js'
import { withCachesFilled } from '../../values/inspect/getters.js'
import { type Key, MISSING, readField } from '../../values/inspect/keys.js'
import { type Fields, isPlainObject } from '../../values/inspect/predicates.js'
import { serialize } from '../../values/inspect/serialize.js'
import { classify } from '../../values/kinds/table.js'
import { below, formatPlace, type Place, type Step, type ValueAt } from '../../values/print/paths.js'
import { masked } from '../../values/text/masking.js'
import { clipMiddle, oneLine } from '../../values/text/text.js'
import { fieldKeys } from './categories.js'

/** A value, and its path. It extends `Place` and does not hold one, which saves an object for each value. */
export interface Sample extends Place {
  readonly value: unknown
}

function sampleIn(parent: Place, step: Step, value: unknown): Sample {
  return { parent, step, value }
}

/** The whole value that a place is in. */
export function rootValueOf(place: ValueAt): unknown {
  let root = place
  while (root.parent) root = root.parent
  return root.value
}

export function cannotDescribe(place: Place, reason: string, cure: string, options?: ErrorOptions): PatternError {
  return errorAbout(
    rootValueOf(place),
    () => `Cannot infer a shape for ${clipMiddle(formatPlace(place), 300)}: ${masked(reason)}. ${cure}`,
    options,
    place,
  )
}

/** For a promise, or a query that runs only when it is awaited. Its own fields say nothing of its result. */
export function notAwaited(place: Place): PatternError {
  const cure = place.parent ? 'Await it.' : 'Await it, or put .resolves before the matcher.'
  return cannotDescribe(place, 'it is a promise', cure)
}

export function serializedSamples(samples: readonly Sample[]): Sample[] {
  return samples.map((sample) => ({ ...sample, value: serialize(sample.value) }))
}

/** Copies of those instances whose getters cache their results in fields, as they will be once those have been read. */
export function afterGettersRan(objects: readonly Sample[]): Sample[] {
  return objects.flatMap((sample) => {
    const value = sample.value as object
    const used =
      isPlainObject(value) || isOfPlatform(value) || isInsideCopy(sample) ? undefined : withCachesFilled(value)
    return used ? { ...sample, value: used, isCopy: true } : []
  })
}

/** Whether the place is inside such a copy. Nothing there is copied again, or caches of caches would never end. */
function isInsideCopy(place: Place | undefined): boolean {
  return !!place && ('isCopy' in place || isInsideCopy(place.parent))
}

export function itemsIn(lists: readonly Sample[]): Sample[] {
  const items: Sample[] = []
  for (const list of lists) {
    let index = 0
    for (const item of list.value as Iterable<unknown>) items.push(sampleIn(list, index++, item))
  }
  return items
}

/** The keys and values of Maps or plain objects. */
export function entriesIn(holders: readonly Sample[]): { keys: Sample[]; values: Sample[] } {
  const [keys, values]: [Sample[], Sample[]] = [[], []]
  for (const holder of holders) {
    const { value } = holder
    const isPlain = isPlainObject(value)
    for (const [key, entry] of isPlain
      ? fieldKeys(value).map((own) => [own, value[own]])
      : (value as Map<unknown, unknown>)) {
      const step = isPlain ? (key as Key) : { mapKey: key }
      keys.push(sampleIn(holder, step, key))
      values.push(sampleIn(holder, step, entry))
    }
  }
  return { keys, values }
}

/** Each key of the objects, with its values in those that have it. */
export function fieldsIn(objects: readonly Sample[]): Map<Key, Sample[]> {
  const fields = new Map<Key, Sample[]>()
  const instances: [Sample, Set<Key>][] = []
  const add = (holder: Sample, key: Key): void => {
    const sample = readSample(holder, key)
    if (sample) fields.get(key)?.push(sample) ?? fields.set(key, [sample])
  }
  for (const holder of objects) {
    const value = holder.value as object
    const keys = fieldKeys(value)
    if (FORM in value) throw cannotDescribe(holder, 'it is a pattern, not data', 'Join the two with P.and instead.')
    if (!isPlainObject(value)) {
      if (keys.length === 0) {
        throw cannotDescribe(
          holder,
          `a ${oneLine(classNameOf(value))} has no fields that describe it`,
          'Turn it into plain data first.',
        )
      }
      instances.push([holder, new Set(keys)])
    }
    for (const key of keys) add(holder, key)
  }
  // One instance may inherit a key that another owns. A pattern reads it from both, so both are sampled.
  for (const [holder, own] of instances) for (const key of fields.keys()) if (!own.has(key)) add(holder, key)
  return fields
}

export function readSample(holder: Sample, key: Key): Sample | undefined {
  try {
    const fields = holder.value as Fields
    const kind = isPlainObject(fields) ? undefined : classify(fields)
    const value = kind?.entries?.(fields).get(kind.entryName?.(String(key)) ?? key) ?? readField(fields, key)
    return value === MISSING ? undefined : sampleIn(holder, key, value)
  } catch (cause) {
    if (isStackOverflow(cause)) throw cause
    throw cannotDescribe(
      below(holder, key),
      `reading it threw ${describeThrown(cause)}`,
      'Leave it out of the value.',
      { cause },
    )
  }
}
