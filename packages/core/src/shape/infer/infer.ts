// Finds the shape that some samples share. All the values at one place in the shape are taken together.
import { describeThrown, isStackOverflow, PatternError } from '../../engine/errors.js'
import { MAX_DEPTH } from '../../engine/limits.js'
import { ERROR_CLASSES } from '../../values/inspect/classes.js'
import { isIsoDateTime, isUuid } from '../../values/inspect/formats.js'
import { type Key, namedKeys, pick } from '../../values/inspect/keys.js'
import { isObject, isPlainObject } from '../../values/inspect/predicates.js'
import { describeKey } from '../../values/print/describe.js'
import { ROOT } from '../../values/print/paths.js'
import { Secrets } from '../../values/secrets/secrets.js'
import { formatNumber } from '../../values/text/text.js'
import { call, EMPTY_ARRAY, hasKeys, literal, type Member, name, object, type Syntax } from '../syntax/syntax.js'
import { categoryOf, compareKeys, fieldKeys } from './categories.js'
import { Cycles } from './cycles.js'
import {
  afterGettersRan,
  cannotDescribe,
  entriesIn,
  fieldsIn,
  itemsIn,
  notAwaited,
  rootValueOf,
  type Sample,
  serializedSamples,
} from './samples.js'

const MAX_PARTS = 200_000
const INTEGER = /^-?\d+$/
const OTHER_CATEGORIES: Readonly<Record<string, Syntax>> = {
  'any object': name('Object'),
  nan: literal(Number.NaN),
  undefined: literal(undefined),
  'invalid date': call('P.equal', call('new Date', literal(Number.NaN))),
}

/** The shape of the values, inside `P.exact` if it has an object or a Map in it. */
export function inferShape(values: readonly unknown[], isForStorage: boolean, secrets?: Secrets): Syntax {
  const shape = new Inference(isForStorage, secrets).of(values.map((value) => ({ value })))
  return hasKeys(shape) ? call('P.exact', shape) : shape
}

export class Inference {
  private readonly cycles = new Cycles()
  /** The objects that the current place is inside, each with how many times. Meeting one again may be a cycle. */
  private readonly enclosing = new Map<unknown, number>()
  private depth = 0
  private parts = 0

  /** Whether a repair takes a lost key and a new one for a rename. */
  readonly followsRenames: boolean = false

  /** What is stored is exact, is repaired from one value at a time, and never has one of the `secrets` as a key. */
  constructor(
    readonly isForStorage: boolean,
    private readonly secrets = isForStorage ? new Secrets() : undefined,
  ) {}

  /** Called before one pattern is made to cover all the samples. A subclass may throw to refuse that. */
  beforeMerging(_samples: readonly Sample[]): void {}

  /** Whether a key must not be written out. `samples` are the values under it. */
  isDataKey(key: unknown, samples: readonly Sample[]): boolean {
    const { secrets } = this
    const [sample] = samples
    if (!secrets || typeof key !== 'string') return false
    if (sample) secrets.see(rootValueOf(sample), 'forWriting').seeAt(sample)
    return secrets.maskName(key) !== key
  }

  of(samples: readonly Sample[]): Syntax {
    try {
      return this.union(samples)
    } catch (cause) {
      if (cause instanceof PatternError) throw cause
      const reason = isStackOverflow(cause)
        ? 'it is nested too deeply for the call stack'
        : `reading it threw ${describeThrown(cause)}`
      throw cannotDescribe(samples[0] ?? ROOT, reason, 'Leave that part out of the value.', { cause })
    }
  }

  /** The shape of a field. Missing and `undefined` are one case, as they are to `P.optional`. */
  ofField(samples: readonly Sample[], isSometimesMissing: boolean): Syntax {
    const defined = samples.filter((sample) => sample.value !== undefined)
    if (defined.length < samples.length) this.beforeMerging(samples)
    const shape = defined.length > 0 ? this.union(defined) : literal(undefined)
    return isSometimesMissing || (defined.length > 0 && defined.length < samples.length)
      ? call('P.optional', shape)
      : shape
  }

  /** The shape that all the values at one place share. */
  union(samples: readonly Sample[]): Syntax {
    if (++this.parts > MAX_PARTS) {
      throw cannotDescribe(
        samples[0] ?? ROOT,
        `the shape has more than ${formatNumber(MAX_PARTS)} parts`,
        'Take the shape of a smaller part.',
      )
    }
    this.beforeMerging(samples)
    const categories = new Map<string, Sample[]>()
    const seen = new Set<unknown>()
    for (const sample of samples) {
      if (isObject(sample.value) && seen.size === seen.add(sample.value).size) continue
      const category = this.categoryOf(sample)
      const alike = categories.get(category)
      if (alike) alike.push(sample)
      else categories.set(category, [sample])
    }
    const isNullable = categories.delete('null')
    const branches: Syntax[] = []
    for (const category of [...categories.keys()].sort()) {
      // Where a cycle closes, the pattern is a bare type, which accepts the other values of that category too.
      if (!categories.has(`cyclic ${category}`))
        branches.push(this.ofCategory(category, categories.get(category) as Sample[]))
    }
    const shape = branches.length > 1 ? call('P.or', ...branches) : branches[0]
    if (!shape) return literal(null)
    return isNullable ? call('P.nullable', shape) : shape
  }

  private categoryOf(sample: Sample): string {
    const { value } = sample
    try {
      const category = categoryOf(value)
      return this.enclosing.has(value) && this.cycles.leadsIntoOne(value as object) ? `cyclic ${category}` : category
    } catch (cause) {
      if (isStackOverflow(cause)) throw cause
      throw cannotDescribe(sample, `reading it threw ${describeThrown(cause)}`, 'Leave it out of the value.', { cause })
    }
  }

  protected ofCategory(category: string, samples: readonly Sample[]): Syntax {
    // Text cannot hold `P.lazy`, so where a cycle closes only the kind is checked.
    if (category.startsWith('cyclic ')) return name(category.slice('cyclic '.length))
    if (category === 'thenable') throw notAwaited(samples[0] ?? ROOT)
    if (category === 'String') return stringShape(samples.map((sample) => sample.value as string))
    if (category === 'serialized') return call('P.serialized', this.union(serializedSamples(samples)))
    const isError = ERROR_CLASSES.includes(category)
    if (!isError && !['Object', 'Array', 'Set', 'Map'].includes(category))
      return OTHER_CATEGORIES[category] ?? name(category)

    this.enter(samples, 1)
    const shape =
      category === 'Map'
        ? this.ofMaps(samples)
        : category === 'Array' || category === 'Set'
          ? this.ofLists(category, samples)
          : this.ofObjects(samples)
    this.enter(samples, -1)
    return isError ? call('P.instance', name(category), shape) : shape
  }

  private enter(samples: readonly Sample[], change: 1 | -1): void {
    this.depth += change
    if (this.depth > MAX_DEPTH) {
      throw cannotDescribe(
        samples[0] ?? ROOT,
        `it is nested deeper than ${formatNumber(MAX_DEPTH)} levels`,
        'Take the shape of a smaller part.',
      )
    }
    for (const { value } of samples) {
      const count = (this.enclosing.get(value) ?? 0) + change
      if (count > 0) this.enclosing.set(value, count)
      else this.enclosing.delete(value)
    }
  }

  protected ofLists(category: 'Array' | 'Set', lists: readonly Sample[]): Syntax {
    const items = itemsIn(lists)
    if (items.length === 0 && category === 'Set') return call('new Set', EMPTY_ARRAY)
    if (items.length === 0) return lists.some(hasNamedKeys) ? call('P.partial', EMPTY_ARRAY) : EMPTY_ARRAY
    const each = call('P.each', this.union(items))
    return category === 'Set' ? call('P.and', name('Set'), each) : each
  }

  protected ofMaps(maps: readonly Sample[]): Syntax {
    const isEmpty = entriesIn(maps).keys.length === 0
    return isEmpty ? call('new Map', EMPTY_ARRAY) : call('P.and', name('Map'), this.ofRecords(maps))
  }

  protected ofRecords(holders: readonly Sample[]): Syntax {
    const { keys, values } = entriesIn(holders)
    return call('P.record', this.union(keys), this.union(values))
  }

  protected ofObjects(samples: readonly Sample[]): Syntax {
    const objects = [...samples, ...afterGettersRan(samples)]
    const fields = fieldsIn(objects)
    const keys = [...fields.keys()].sort(compareKeys)
    const keyShape = objects.every((sample) => isPlainObject(sample.value)) ? dictionaryKeyShape(keys) : undefined
    if (keyShape) return call('P.record', keyShape, this.union([...fields.values()].flat()))
    const members: Member[] = []
    for (const key of keys) {
      const values = fields.get(key) as Sample[]
      if (!this.isDataKey(key, values)) members.push(this.member(key, values, objects.length))
    }
    return members.length < keys.length ? this.withOtherKeys(object(members), objects) : object(members)
  }

  /** The object pattern, and a `P.record` for the keys that it does not name. */
  withOtherKeys(fields: Syntax, objects: readonly Sample[]): Syntax {
    const named = new Set(fields.members.map(({ key }) => key))
    const others = objects.map((holder) => {
      const keys = fieldKeys(holder.value as object).filter((key) => !named.has(key))
      return { ...holder, value: pick(holder.value as object, keys) }
    })
    const record = this.ofRecords(others)
    return named.size === 0 && isPlainObject(objects[0]?.value) ? record : call('P.withRest', fields, record)
  }

  compareKeys(left: Key, right: Key): number {
    return compareKeys(left, right)
  }

  /** The field of an object pattern, from its values in some of the `total` objects. */
  member(key: Key, samples: readonly Sample[], total: number): Member {
    if (this.isForStorage && typeof key === 'symbol' && describeKey(key).startsWith('[Symbol(')) {
      throw cannotDescribe(
        samples[0] ?? ROOT,
        'a unique symbol cannot be written as text',
        'Leave that key out of the value.',
      )
    }
    return { key, syntax: this.ofField(samples, samples.length < total) }
  }
}

export function hasNamedKeys({ value }: Sample): boolean {
  return namedKeys(value as object).length > 0
}

function stringShape(texts: readonly string[]): Syntax {
  return name(texts.every(isUuid) ? 'P.uuid' : texts.every(isIsoDateTime) ? 'P.isoDateTime' : 'String')
}

/** The pattern for keys that are all ids, and so are data and not part of the shape. */
export function dictionaryKeyShape(keys: readonly Key[]): Syntax | undefined {
  const uuids = keys.filter((key) => typeof key === 'string' && isUuid(key)).length
  const integers = keys.filter((key) => typeof key === 'string' && INTEGER.test(key)).length
  if (keys.length === 0 || uuids + integers < keys.length) return undefined
  return integers === 0
    ? name('P.uuid')
    : uuids === 0
      ? literal(INTEGER)
      : call('P.or', name('P.uuid'), literal(INTEGER))
}
