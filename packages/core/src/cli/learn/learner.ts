// Inference for a pattern that a person will commit. It keeps what stays the same, and says what it gives up.
import { dictionaryKeyShape, hasNamedKeys, Inference } from '../../shape/infer/infer.js'
import {
  cannotDescribe,
  entriesIn,
  fieldsIn,
  itemsIn,
  notAwaited,
  readSample,
  type Sample,
} from '../../shape/infer/samples.js'
import { isSecretUsedAsKey } from '../../shape/infer/secret-places.js'
import { array, call, literal, name, object, type Syntax, withArgument } from '../../shape/syntax/syntax.js'
import { classNameOf, errorTypeOf, isError } from '../../values/classes.js'
import { isUuid } from '../../values/formats.js'
import type { Key } from '../../values/keys.js'
import { classify } from '../../values/kinds/table.js'
import { isObject, isPlainObject, isPrimitive, isSame } from '../../values/predicates.js'
import type { Alias } from '../edit/print.js'
import { allSame, groupBy, identitiesOf, unshuffled } from './changes.js'
import { noted, runsIn } from './evidence.js'
import { isResponseBody, TRANSPORT_HEADER, uncheckedPartOf } from './http.js'
import { refuseIfFromInput, refuseSurfaceFromInput } from './inputs.js'
import { A_SECRET, isLeaf, isSecretLeaf, type LeafPolicy, leafPattern } from './leaves.js'

export interface Policy extends LeafPolicy {
  /** Whether plain objects may have other keys. */
  readonly isPartial: boolean
  /** The classes that the test's file can name. */
  readonly classes: readonly unknown[]
  /** A promise where a pattern fails is a missing `await`, which `Promise` would hide. */
  readonly refusesPromises?: boolean
}

const AT_LEAST_ONE = object([{ key: 'min', syntax: literal(1) }])
const SEALED = /^(Function|Symbol|Promise|Weak\w+|Blob|any object)$/
const MIN_KEY_BYTES = 8

const isUnique = (key: unknown): boolean =>
  typeof key === 'symbol' && !Symbol.keyFor(key) && !/^Symbol\./.test(key.description ?? '')

/** A socket or a request leads to much of Node's own state. */
const isEmitter = ({ value }: Sample): boolean => !isPlainObject(value) && Object.hasOwn(value as object, '_events')

const isWebStream = ({ value }: Sample): boolean =>
  /^(Readable|Writable|Transform)Stream$/.test(classNameOf(value as object))

/** The object or list in each text, if all are JSON. */
function parsed(texts: readonly Sample[]): Sample[] | undefined {
  try {
    const samples = texts.map((text) => ({ ...text, value: JSON.parse(text.value as string) }))
    return samples.every(({ value }) => isObject(value)) ? samples : undefined
  } catch {
    return undefined
  }
}

/** An error also has a name of its own, and an emitter's fields with `_` are Node's. */
function fieldsToWrite(objects: readonly Sample[]): Map<Key, Sample[]> {
  const fields = fieldsIn(objects)
  const hasOwnName = objects.some(({ value }) => isError(value) && value.name !== errorTypeOf(value))
  const names = hasOwnName && objects.flatMap((holder) => readSample(holder, 'name') ?? [])
  if (names) fields.set('name', names)
  for (const key of objects.every(isEmitter) ? fields.keys() : []) if (String(key)[0] === '_') fields.delete(key)
  return fields
}

export class Learner extends Inference {
  constructor(private readonly policy: Policy) {
    super(false)
  }

  override readonly followsRenames = true

  /** Keys stay in the value's own order. */
  override compareKeys(): number {
    return 0
  }

  override beforeMerging(samples: readonly Sample[]): void {
    refuseSurfaceFromInput(samples, this.policy)
  }

  /** Also an id or a time, which the next run will not have. */
  override isDataKey(key: unknown, samples: readonly Sample[]): boolean {
    const { volatileValues, secrets, runs } = this.policy
    if (typeof key !== 'string') return false
    if (isSecretUsedAsKey(key, samples[0]?.parent, secrets) && !volatileValues.isWrittenOut(key)) return true
    const isUnconfirmed = runsIn(samples) === 1 && (isUuid(key) || (runs > 1 && /\d/.test(key)))
    return isUnconfirmed || volatileValues.whyVolatile(key) !== undefined
  }

  protected override ofCategory(category: string, samples: readonly Sample[]): Syntax {
    const first = samples[0] as Sample
    const { value } = first
    if (category === 'Promise' && (!first.parent || this.policy.refusesPromises)) throw notAwaited(first)
    if (category.startsWith('cyclic ')) return noted(super.ofCategory(category, samples), samples, 'the end of a cycle')
    if (isLeaf(value)) return this.ofLeaves(category, samples)
    if (category === 'Symbol' && !isUnique(value) && allSame(samples.map((each) => each.value))) return literal(value)
    if (SEALED.test(category))
      return noted(super.ofCategory(category, samples), samples, 'with content that cannot be written')
    if (category === 'Object' && first.parent && samples.every((each) => isEmitter(each) || isWebStream(each)))
      return noted(name(category), samples, 'a stream or an emitter, whose workings are left out')
    if (isObject(value) && classify(value).entries) return this.ofEntries(category, samples)
    const syntax = super.ofCategory(category, samples)
    return syntax.name === 'P.instance' ? this.withClass(syntax, category, samples) : syntax
  }

  /** JSON in a text is written as its data, unless the text itself can be. */
  private ofLeaves(category: string, samples: readonly Sample[]): Syntax {
    const { relations, ...policy } = this.policy
    // A secret that is itself JSON would not be recognised in its parts.
    const isWhole = policy.secrets.some((secret) => secret.includes('"'))
    const data = category === 'String' && !isWhole ? parsed(samples) : undefined
    const isLiteral = (): boolean => typeof leafPattern(category, samples, policy).value === 'string'
    if (data && (samples.some(isResponseBody) || !isLiteral())) return call('P.json', this.union(data))
    return leafPattern(category, samples, this.policy)
  }

  /** For Headers, URLSearchParams and FormData. */
  private ofEntries(category: string, holders: readonly Sample[]): Syntax {
    const isHeaders = category === 'Headers'
    const objects = holders.map((holder) => {
      const entries = [...(classify(holder.value as object).entries?.(holder.value as object) ?? [])]
      const kept = entries.filter(([key]) => !isHeaders || !TRANSPORT_HEADER.test(String(key)))
      return { ...holder, value: Object.fromEntries(kept) }
    })
    if (!isHeaders) return this.ofObjects(objects)
    if (objects.every(({ value }) => Object.keys(value).length === 0))
      return noted(name(category), holders, 'with no header that lasts')
    return noted(this.ofFields(objects, false), holders, 'headers, so others pass')
  }

  /** An error's own class is written where the file can name it. */
  private withClass(syntax: Syntax, category: string, errors: readonly Sample[]): Syntax {
    const classes = errors.map(({ value }) => classNameOf(value as object))
    refuseIfFromInput(errors, this.policy, (_, index) => classes[index] as string)
    const [own = category] = classes
    const isNamed = allSame(classes) && (own === category || this.policy.classes.includes(own))
    const type: Alias = { ...name(category), alias: isNamed ? own : category }
    const instance = noted(withArgument(syntax, 0, type), errors, !isNamed && 'of a class that is not checked')
    return call('P.partial', instance)
  }

  protected override ofLists(category: 'Array' | 'Set', lists: readonly Sample[]): Syntax {
    const rows = lists.map((list) => itemsIn([list]))
    if (lists.some((list) => this.isSecretInNumbers(list)))
      return noted(call('P.each', name('Number'), AT_LEAST_ONE), lists, A_SECRET)
    const syntax = allSame(rows.map((row) => row.length))
      ? this.itemByItem(category, lists, rows)
      : this.eachItem(category, lists, rows)
    return category === 'Array' && lists.some(hasNamedKeys)
      ? call('P.partial', noted(syntax, lists, 'with named keys that are not checked'))
      : this.strict(syntax)
  }

  /** JSON carries a Buffer as a list of its bytes. */
  private isSecretInNumbers(list: Sample): boolean {
    const items = [...(list.value as Iterable<unknown>)]
    const areBytes =
      items.length >= MIN_KEY_BYTES && items.every((item) => typeof item === 'number' && item === (item & 255))
    const holder = list.step === 'data' ? list.parent : list
    return areBytes && isSecretLeaf({ ...holder, value: Uint8Array.from(items as number[]) }, this.policy)
  }

  private itemByItem(category: 'Array' | 'Set', lists: readonly Sample[], rows: readonly Sample[][]): Syntax {
    const identities = identitiesOf(rows)
    const sorted = unshuffled(rows, identities)
    if (sorted && category === 'Array') refuseIfFromInput(lists, this.policy, (_, at) => JSON.stringify(identities[at]))
    const columns = (rows[0] ?? []).map((_, index) => (sorted ?? rows).map((row) => row[index] as Sample))
    const items = array(columns.map((column) => this.union(column)))
    if (category === 'Array') return sorted ? noted(call('P.unordered', items), lists, 'in changing order') : items
    // A Set would hold `String` only once.
    const isLiteral = items.members.every(({ syntax }) => syntax.kind === 'literal')
    return isLiteral ? call('new Set', items) : call('P.and', name('Set'), call('P.unordered', items))
  }

  private eachItem(category: 'Array' | 'Set', lists: readonly Sample[], rows: readonly Sample[][]): Syntax {
    const wasEmpty = rows.some((row) => row.length === 0)
    const each = call('P.each', this.ofRounds(rows.flat()), ...(wasEmpty ? [] : [AT_LEAST_ONE]))
    const why = wasEmpty ? 'of changing length, and once empty, so an empty list passes' : 'of changing length'
    return noted(category === 'Set' ? call('P.and', name('Set'), each) : each, lists, why)
  }

  protected override ofMaps(maps: readonly Sample[]): Syntax {
    const { keys, values } = entriesIn(maps)
    if (keys.length === 0) return call('P.exact', call('new Map'))
    // As the key of a Map, a pattern is only an object. In a list of the entries it is a pattern.
    if (!keys.every(({ value }) => isPrimitive(value))) {
      const lists = maps.map((map) => ({ ...map, value: [...(map.value as Iterable<unknown>)] }))
      return call('P.and', name('Map'), call('P.iterable', this.ofLists('Array', lists)))
    }
    const names = [...new Set(keys.map(({ value }) => value))]
    const valuesOf = (key: unknown): Sample[] => values.filter((_, at) => isSame(keys[at]?.value, key))
    const isFixed = names.length * maps.length === keys.length
    if (!isFixed || !names.every((key) => this.isWritable(key, valuesOf(key)))) return this.ofRecords(maps)
    return this.strict(call('new Map', array(names.map((key) => array([literal(key), this.union(valuesOf(key))])))))
  }

  protected override ofObjects(objects: readonly Sample[]): Syntax {
    // These become the fields of `P.instance`, which takes no other form.
    if (objects.every(({ value }) => isError(value))) return this.membersOf(objects, fieldsToWrite(objects))
    const groups = groupBy(objects, ({ value }) => isPlainObject(value))
    if (groups.length > 1) return call('P.or', ...groups.map((group) => this.ofObjects(group)))
    const first = objects[0] as Sample
    if (isPlainObject(first.value)) return this.ofFields(objects, true)
    const unchecked = uncheckedPartOf(first)
    return noted(this.ofFields(objects, false), objects, unchecked)
  }

  /** Only `isPlain` objects can be exact: an instance has fields that are its class's own business. */
  private ofFields(objects: readonly Sample[], isPlain: boolean): Syntax {
    const fields = fieldsToWrite(objects)
    const keys = [...fields.keys()]
    const isAlways = (key: Key): boolean => fields.get(key)?.length === objects.length
    const members = (): Syntax => this.membersOf(objects, fields)
    const named = keys.filter((key) => this.isWritable(key, fields.get(key) as Sample[]))
    const hasDataKeys = named.length < keys.length && !keys.some(isUnique)
    const areIds = dictionaryKeyShape(keys) && !keys.every(isAlways)
    if (isPlain && (areIds || (hasDataKeys && !named.some(isAlways)))) return this.ofRecords(objects)

    if (!named.some(isAlways)) {
      const keysOf = ({ value }: Sample): string =>
        named
          .filter((key) => key in (value as object))
          .map(String)
          .join()
      const variants = groupBy(objects, keysOf)
      // With every key optional, the pattern would match `{}`. That is right only if `{}` was one of the values.
      if (variants.length > 1 && objects.every(keysOf))
        return call('P.or', ...variants.map((variant) => this.ofFields(variant, isPlain)))
      if (isPlain && named.length === keys.length) return call('P.exact', members())
      throw cannotDescribe(objects[0] as Sample, 'it has no key that can be written', 'Turn it into plain data first.')
    }
    if (isPlain && hasDataKeys) return this.strict(this.withOtherKeys(members(), objects))
    return isPlain && named.length === keys.length ? this.strict(members()) : call('P.partial', members())
  }

  private isWritable(key: unknown, samples: readonly Sample[]): boolean {
    return !isUnique(key) && !this.isDataKey(key, samples)
  }

  private membersOf(objects: readonly Sample[], fields: ReadonlyMap<Key, Sample[]>): Syntax {
    const kept = [...fields].filter(([key, samples]) => this.isWritable(key, samples))
    const members = object(kept.map(([key, samples]) => this.member(key, samples, objects.length)))
    return noted(members, objects, kept.length < fields.size && 'with keys that change or cannot be written')
  }

  protected override ofRecords(holders: readonly Sample[]): Syntax {
    const { keys, values } = entriesIn(holders)
    const isMap = !isPlainObject(holders[0]?.value)
    const wasEmpty = new Set(keys.map(({ parent }) => parent)).size < holders.length
    const isNotEmpty = isMap ? call('P.size', call('P.gt', literal(0))) : call('P.not', call('P.exact', object([])))
    const record = call('P.record', this.ofRounds(keys), this.ofRounds(values))
    const parts = [...(isMap ? [name('Map')] : []), record, ...(wasEmpty ? [] : [isNotEmpty])]
    const why = wasEmpty ? 'keyed by data, and once empty, so an empty one passes' : 'keyed by data'
    return this.strict(noted(parts.length > 1 ? call('P.and', ...parts) : record, holders, why))
  }

  private ofRounds(samples: readonly Sample[]): Syntax {
    return this.policy.relations?.inRounds(samples, () => this.union(samples)) ?? this.union(samples)
  }

  private strict(syntax: Syntax): Syntax {
    return this.policy.isPartial ? syntax : call('P.exact', syntax)
  }
}
