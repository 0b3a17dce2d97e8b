// Finds the helpers and asymmetric matchers inside a value that is otherwise compared by equality.

import { isError } from '../../values/inspect/classes.js'
import { isHelper } from '../../values/inspect/foreign.js'
import {
  callsAnything,
  getterCode,
  readGetter,
  readWithoutCaching,
  THREW,
  unlistedGetterKeys,
} from '../../values/inspect/getters.js'
import { hiddenKeys, isPublicName, type Key, namedKeys, ownKeys, storedField } from '../../values/inspect/keys.js'
import {
  type Fields,
  hasOwn,
  isArray,
  isAutomaticMock,
  isDomNode,
  isMap,
  isObject,
  isSet,
} from '../../values/inspect/predicates.js'
import { box } from '../../values/kinds/box.js'
import { plainObject } from '../../values/kinds/collections.js'
import { instance as anyInstance } from '../../values/kinds/instances.js'
import type { Kind } from '../../values/kinds/kind.js'
import { classifyData } from '../../values/kinds/table.js'

/** The search for patterns inside an instance is breadth first, and stops after this many objects. Equality refuses any that it misses. */
const MAX_OBJECTS = 2000

type Entry = readonly [Key, unknown]

/** The getters that show state of their own, as that of a `#private` field does. Other getters only repeat the fields. */
function privateEntriesOf(value: object, kind: Kind, getters = unlistedGetterKeys(value)): Entry[] {
  if (kind.stateKeys) return kind.stateKeys(value).map((key) => [key, readWithoutCaching(value, key)])
  const isMachinery = kind.machinery?.(value)
  return getters.flatMap((key): Entry[] => {
    if ((!isPublicName(key) && isMachinery?.(key)) || kind.isShared?.(value, key)) return []
    if (key === 'stack' && isError(value)) return []
    const { result, isFromFields } = readGetter(value, key)
    // A getter that the constructor put on the instance can keep its value in a closure.
    const isOfClosure = hasOwn(value, key) && !/\bthis\b/.test(getterCode(value, key))
    return result === THREW || (isFromFields && !isOfClosure) ? [] : [[key, result]]
  })
}

/** An instance's data, as a plain object. `known` has results of its getters to use in place of new ones. */
export function stateOf(value: object, known: readonly Entry[] = []): Fields {
  const kind = classifyData(value)
  if (kind === plainObject) return value as Fields
  const fields = kind.stateKeys ? [] : ((kind === box ? anyInstance : kind).shapeKeys?.(value) ?? [])
  const entries = fields.map((key) => [key, readWithoutCaching(value, key)])
  return Object.fromEntries([...entries, ...privateEntriesOf(value, kind), ...known])
}

export class HeldPatterns {
  /** The objects on the way from the root to each pattern in it. */
  readonly holders = new Set<object>()
  private readonly parents = new Map<object, object[]>()
  /** A getter may give a new copy for each read, so these are the copies that were searched. */
  private readonly privateEntries = new Map<object, readonly Entry[]>()

  /** `searched` has the objects in which earlier searches found no pattern. All nodes of a tree lead to the same tokens. */
  constructor(root: object, searched = new Set<object>()) {
    const { holders, parents } = this
    parents.set(root, [])
    for (const value of parents.keys()) {
      if (searched.has(value) || isAutomaticMock(value) || ArrayBuffer.isView(value) || isDomNode(value)) continue
      for (const child of this.childrenOf(value).filter(isObject)) {
        if (isHelper(child)) holders.add(value)
        else if (parents.has(child)) parents.get(child)?.push(value)
        else if (parents.size < MAX_OBJECTS) parents.set(child, [value])
      }
    }
    for (const holder of holders) for (const parent of parents.get(holder) ?? []) holders.add(parent)
    if (holders.size === 0) for (const value of parents.keys()) searched.add(value)
  }

  stateOf(holder: object): Fields {
    return stateOf(holder, this.privateEntries.get(holder))
  }

  private childrenOf(value: object): readonly unknown[] {
    const stored = (keys: readonly Key[]): unknown[] => keys.map((key) => storedField(value, key))
    if (isArray(value)) return [...value.slice(0, MAX_OBJECTS), ...stored(namedKeys(value))]
    if (isMap(value)) return [...value].flat()
    if (isSet(value)) return [...value]
    const kind = classifyData(value)
    if (kind === plainObject) return stored(ownKeys(value))
    // The value may be this very instance, and then a getter such as a lazy relation must not have run.
    const hasFields = Object.keys(value).length > 0
    const getters = unlistedGetterKeys(value).filter((key) => !hasFields || !callsAnything(value, key))
    const entries = privateEntriesOf(value, kind, getters)
    this.privateEntries.set(value, entries)
    // An error's `cause` is not listed.
    const fields = kind.stateKeys ? [] : [...ownKeys(value), ...(isError(value) ? hiddenKeys(value) : [])]
    return [...stored(fields), ...entries.map(([, inner]) => inner)]
  }
}
