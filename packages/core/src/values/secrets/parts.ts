// The parts of an object, each with the setting that it stands in.
import { httpResponseOf } from '../http/clients.js'
import { isError } from '../inspect/classes.js'
import { contentsOf } from '../inspect/contents.js'
import { isErrorName } from '../inspect/error-names.js'
import { getterKeys, readWithoutCaching } from '../inspect/getters.js'
import { type Key, ownKeys, storedField } from '../inspect/keys.js'
import { bytesOf, isArray, isDomNode, isMap, isObject, isPlainObject, isSet } from '../inspect/predicates.js'
import type { Content } from '../kinds/kind.js'
import { classify } from '../kinds/table.js'
import type { Step } from '../print/paths.js'
import { HarmlessItems } from './harmless.js'
import { namesErrors, namesKey, secrecyOf } from './names.js'
import { OPEN, PAIR_NAMES, PAIR_VALUES, type Setting, settingAfter, settingInPair, settingUnder } from './setting.js'

/** No report prints more items of one list. */
const MAX_ITEMS = 100_000

export type Part = readonly [key: unknown, value: unknown, setting: Setting]

export function keyOf(step: Step | undefined): unknown {
  return typeof step === 'object' ? step.mapKey : step
}

function isFailure(object: object): boolean {
  const status = httpResponseOf(object)?.status ?? storedField(object, 'statusCode') ?? storedField(object, 'status')
  return (typeof status === 'number' && status >= 400 && status < 500) || isError(object)
}

/** The setting inside an object. In an error or a 4xx response, a field may hold a message about itself. */
export function settingInside(object: object, setting: Setting): Setting {
  return setting.secrecy === 'none' && !setting.isInError && isFailure(object)
    ? { ...setting, isInError: true }
    : setting
}

function settingAsPair(holder: unknown): Setting | undefined {
  // A browser's cookie, whatever its name.
  if (typeof storedField(holder, 'httpOnly') === 'boolean') return settingInPair('secret')
  const names = PAIR_NAMES.flatMap((key) => storedField(holder, key))
  return names.map(settingInPair).find((setting) => setting !== undefined)
}

/** The setting of the value under a key of the holder. */
export function settingOf(holder: unknown, inside: Setting, key: unknown, value: unknown): Setting {
  if (typeof key === 'number') return (isArray(holder) && settingAfter(holder[key - 1], value)) || inside
  const name = typeof key === 'symbol' ? key.description : key
  if (typeof name !== 'string') return inside
  // Node's own Headers keep `{ authorization: { name: 'authorization', value } }`.
  if (name === 'name' && settingInPair(value) && storedField(holder, 'value') !== undefined) return OPEN
  const isCipherKey = namesKey(name) && bytesOf(value) !== undefined
  const inPair = PAIR_VALUES.includes(name) ? settingAsPair(holder) : undefined
  return inPair ?? settingUnder(inside, isCipherKey ? 'secret' : name)
}

function isCollection(object: object): boolean {
  return isArray(object) || isMap(object) || isSet(object) || isDomNode(object) || !!classify(object).entries
}

/**
 * A search reads every getter, because the test asks it to. A report was not asked, and a getter may count its calls
 * or start a query, so it is read only if its name promises a secret or an error. A report prints stored fields that a
 * search takes for machinery, so those all count.
 */
function* entriesOf(object: object, { secrecy }: Setting): Generator<Content, void> {
  const response = httpResponseOf(object)
  if (response) yield [undefined, response.url]
  if (response || isCollection(object)) return yield* contentsOf(object)
  const isPlain = isPlainObject(object)
  for (const key of isError(object) ? ['message', 'cause', 'errors', 'response'] : [])
    yield [key, readWithoutCaching(object, key)]
  for (const key of [...ownKeys(object), ...(isPlain ? [] : getterKeys(object))]) {
    const stored = storedField(object, key)
    yield [key, stored === undefined && isWorthReading(key) ? readWithoutCaching(object, key) : stored]
  }
  if (isPlain) return
  yield* classify(object).shown?.(object) ?? []
  if (secrecy !== 'none') yield* nearContentsOf(object)
}

/** How many getters in a row made each object, as `vector.negated` does without end. */
const madeLevels = new WeakMap<object, number>()
const MAX_MADE_LEVELS = 4

function* nearContentsOf(object: object): Generator<Content, void> {
  for (const content of contentsOf(object)) {
    const [, inner, source] = content
    const level = (madeLevels.get(object) ?? 0) + Number(!!source?.maker)
    if (level > 0 && isObject(inner)) madeLevels.set(inner, level)
    if (level <= MAX_MADE_LEVELS) yield content
  }
}

function isWorthReading(key: Key): boolean {
  return typeof key === 'string' && (secrecyOf(key) !== 'none' || namesErrors(key) || isErrorName(key))
}

/** `isEntry` says that the object is an item of a list, where `['password', 'swordfish']` is a name and its value. */
export function* partsOf(object: object, inside: Setting, isEntry: boolean): Generator<Part, void> {
  const inEntry = isEntry && isArray(object) && object.length === 2 ? settingInPair(object[0]) : undefined
  for (const [step, value] of entriesOf(object, inside)) {
    if (step === MAX_ITEMS && inside.secrecy === 'none') return
    const key = keyOf(step)
    yield [key, value, (key === 1 && inEntry) || settingOf(object, inside, key, value)]
  }
}

/** A text is never passed over, since the item before it may be its name, as in Node's `rawHeaders`. */
export function suspectItemsOf(list: readonly unknown[], inside: Setting): Part[] {
  const [harmless, parts] = [new HarmlessItems(), [] as Part[]]
  for (let index = 0; index < Math.min(list.length, MAX_ITEMS); index++) {
    const item = list[index]
    if (typeof item === 'string' || !harmless.includes(item))
      parts.push([index, item, settingOf(list, inside, index, item)])
  }
  return parts
}
