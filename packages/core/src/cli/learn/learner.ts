// Inference for a pattern that a person will commit. It keeps what stays the same, and says what it gives up.
import { dictionaryKeyShape, hasNamedKeys, Inference } from '../../shape/infer/infer.js'
import { cannotDescribe, entriesIn, fieldsIn, itemsIn, readSample, type Sample } from '../../shape/infer/samples.js'
import { array, call, literal, name, object, type Syntax, withArgument } from '../../shape/syntax/syntax.js'
import { classNameOf, errorTypeOf, isError } from '../../values/classes.js'
import { isUuid } from '../../values/formats.js'
import type { Key } from '../../values/keys.js'
import { classify } from '../../values/kinds/table.js'
import { bytesOf, isObject, isPlainObject, isPrimitive, isPromise, isSame } from '../../values/predicates.js'
import type { Alias } from '../edit/print.js'
import { allSame, changes, unshuffled } from './changes.js'
import { noted, runsIn } from './evidence.js'
import { contentOf, literalOf, typeOf } from './leaves.js'
import type { Relations } from './relations.js'
import { A_TIME, type VolatileValues } from './volatile-values.js'

export interface Policy {
  readonly volatileValues: VolatileValues
  /** How many runs reached the call. */
  readonly runs: number
  /** The longest list that is written item by item. */
  readonly maxItems: number
  /** Without these, nothing is captured. */
  readonly relations?: Relations
  /** A promise where a pattern fails is a missing `await`, which `Promise` would hide. */
  readonly refusesPromises?: boolean
}

const ID_KEY = /(^id|_id|Id|ID)$/
const NOT_EMPTY = object([{ key: 'min', syntax: literal(1) }])
const MAX_KEYS = 200
const LEAF = /^(String|Number|Boolean|BigInt|Date|RegExp|URL)$/
const SEALED = /^(Function|Symbol|Promise|Weak\w+|Blob|any object)$/

const isUnique = (key: unknown): boolean =>
  typeof key === 'symbol' && !Symbol.keyFor(key) && !/^Symbol\./.test(key.description ?? '')

/** A socket or a request leads to much of Node's own state. */
const isEmitter = ({ value }: Sample): boolean => !isPlainObject(value) && Object.hasOwn(value as object, '_events')

const isWebStream = ({ value }: Sample): boolean =>
  /^(Readable|Writable|Transform)Stream$/.test(classNameOf(value as object))

export class Learner extends Inference {
  constructor(private readonly policy: Policy) {
    super(false)
  }

  /** Keys stay in the value's own order. */
  override compareKeys(): number {
    return 0
  }

  protected override ofCategory(category: string, samples: readonly Sample[]): Syntax {
    const first = samples[0] as Sample
    const { value } = first
    if (isPromise(value) && (category !== 'Promise' || !first.parent || this.policy.refusesPromises))
      throw cannotDescribe(first, 'it is a promise', 'Await it, or put .resolves before the matcher.')
    if (category.startsWith('cyclic ')) return noted(super.ofCategory(category, samples), samples, 'the end of a cycle')
    if (LEAF.test(category) || bytesOf(value)) return this.ofLeaves(category, samples)
    if (category === 'Symbol' && !isUnique(value) && allSame(samples.map((each) => each.value))) return literal(value)
    if (SEALED.test(category))
      return noted(super.ofCategory(category, samples), samples, 'with content that cannot be written')
    if (category === 'Object' && first.parent && samples.every((each) => isEmitter(each) || isWebStream(each)))
      return noted(name(category), samples, 'a stream or an emitter, whose workings are left out')
    const { entries } = isObject(value) ? classify(value) : {}
    if (entries)
      return this.ofObjects(
        samples.map((each) => ({ ...each, value: Object.fromEntries(entries(each.value as object)) })),
      )
    return this.withClass(super.ofCategory(category, samples), category, samples)
  }

  /** An error's own class is written where the file can name it. */
  private withClass(syntax: Syntax, category: string, samples: readonly Sample[]): Syntax {
    if (category !== 'Object' && syntax.name !== 'P.instance') return syntax
    const classes = samples.map(({ value }) => classNameOf(value as object))
    const [own = category] = classes
    if (classes.every((each) => each === category)) return syntax
    if (category === 'Object' || !allSame(classes) || !this.policy.volatileValues.canName(own))
      return noted(syntax, samples, 'of a class that is not checked')
    const type: Alias = { ...name(category), alias: own }
    return withArgument(syntax, 0, type)
  }

  private ofLeaves(category: string, samples: readonly Sample[]): Syntax {
    const { volatileValues, runs, relations } = this.policy
    const [{ value, step }, type] = [samples[0] as Sample, typeOf(category, samples)]
    const isConstant = allSame(samples.map((each) => contentOf(each.value)))
    const unsteady = volatileValues.whyUnsteady(value, step)
    const isUnconfirmed = runsIn(samples) === 1 && (runs > 1 || type.name === 'P.uuid')
    if (isConstant && !unsteady && !isUnconfirmed) return literalOf(category, samples)

    const syntax = noted(type, samples, unsteady ?? (isConstant ? 'seen in one run only' : 'not always the same'))
    // Two readings of a clock are often equal, and so are two booleans, without having to be.
    const mayRelate = isPrimitive(value) && category !== 'Boolean' && (unsteady !== A_TIME || ID_KEY.test(String(step)))
    return relations && mayRelate && (type.name === 'P.uuid' || changes(samples))
      ? relations.relate(syntax, samples)
      : syntax
  }

  protected override ofLists(category: 'Array' | 'Set', lists: readonly Sample[]): Syntax {
    const rows = lists.map((list) => itemsIn([list]))
    const [first = []] = rows
    const hasOneLength = allSame(rows.map((row) => row.length))
    const named = category === 'Array' && lists.some(hasNamedKeys) && 'with named keys that are not checked'
    if (!hasOneLength || first.length > this.policy.maxItems) {
      const each = call('P.each', this.ofRounds(rows.flat()), ...(hasOneLength ? [NOT_EMPTY] : []))
      const why = hasOneLength ? 'too long to write item by item' : 'of changing length, so an empty list passes'
      return noted(category === 'Set' ? call('P.and', name('Set'), each) : each, lists, why, named)
    }
    const sorted = unshuffled(rows)
    const items = array(first.map((_, index) => this.union((sorted ?? rows).map((row) => row[index] as Sample))))
    if (category === 'Array')
      return noted(sorted ? call('P.unordered', items) : items, lists, sorted && 'in changing order', named)
    // A Set would hold `String` only once.
    const isLiteral = items.members.every(({ syntax }) => syntax.kind === 'literal')
    return isLiteral ? call('new Set', items) : call('P.and', name('Set'), call('P.unordered', items))
  }

  protected override ofMaps(maps: readonly Sample[]): Syntax {
    const { keys, values } = entriesIn(maps)
    const names = [...new Set(keys.map(({ value }) => value))]
    if (names.length === 0) return call('P.exact', call('new Map'))
    const isFixed = names.length * maps.length === keys.length && names.length <= MAX_KEYS
    const isWritable = (key: unknown): boolean => isPrimitive(key) && !isUnique(key) && !this.isData(key, keys)
    if (!isFixed || !names.every(isWritable)) return call('P.and', name('Map'), this.ofRecords(maps))
    const entryOf = (key: unknown): Syntax =>
      array([literal(key), this.union(values.filter((_, at) => isSame(keys[at]?.value, key)))])
    return call('new Map', array(names.map(entryOf)))
  }

  protected override ofObjects(objects: readonly Sample[]): Syntax {
    const fields = fieldsIn(objects)
    const hasOwnName = objects.some(({ value }) => isError(value) && value.name !== errorTypeOf(value))
    const names = hasOwnName && objects.flatMap((holder) => readSample(holder, 'name') ?? [])
    if (names) fields.set('name', names)
    const keys = [...fields.keys()]
    const isInternal = (key: Key): boolean => isUnique(key) || (String(key)[0] === '_' && objects.every(isEmitter))
    const kept = keys.filter((key) => !isInternal(key) && !this.isData(key, fields.get(key) as Sample[]))
    const isAlways = (key: Key): boolean => fields.get(key)?.length === objects.length
    const areIds = dictionaryKeyShape(keys) && (keys.length > this.policy.maxItems || !keys.every(isAlways))
    const isRecord = areIds || keys.length > MAX_KEYS || (kept.length < keys.length && !kept.some(isAlways))
    if (isRecord && objects.every(({ value }) => isPlainObject(value))) return this.ofRecords(objects)

    const members = object(kept.map((key) => this.member(key, fields.get(key) as Sample[], objects.length)))
    if (kept.length < keys.length)
      return noted(call('P.partial', members), objects, 'with keys that change or are internal, which are left out')
    // With no key that must be there, it would match any object.
    return kept.some(isAlways) ? members : call('P.exact', members)
  }

  /** Whether the key is an id or a time, which the next run will not have. */
  private isData(key: unknown, samples: readonly Sample[]): boolean {
    const { volatileValues, runs } = this.policy
    if (typeof key !== 'string') return false
    return !!volatileValues.whyUnsteady(key) || (runsIn(samples) === 1 && (isUuid(key) || (runs > 1 && /\d/.test(key))))
  }

  private ofRecords(holders: readonly Sample[]): Syntax {
    const { keys, values } = entriesIn(holders)
    const record = call('P.record', this.ofRounds(keys), this.ofRounds(values))
    return noted(record, holders, 'keyed by data, so an empty one passes')
  }

  private ofRounds(samples: readonly Sample[]): Syntax {
    return this.policy.relations?.inRounds(samples, () => this.union(samples)) ?? this.union(samples)
  }
}
