// An instance used as a pattern is compared by equality, unless it holds a form or an asymmetric matcher, as TypeORM's
// `LessThan(expect.any(Date))` does. Then the form or matcher is matched, and everything else must be equal.

import { Compound } from '../../engine/compound.js'
import type { Frame, Problem } from '../../engine/failure.js'
import { NumberedSlot } from '../../engine/failure.js'
import type { Node, Part } from '../../engine/node.js'
import type { Run } from '../../engine/run.js'
import type { Site } from '../../engine/site.js'
import { classNameOf, haveSameClass } from '../../values/inspect/classes.js'
import { isAsymmetricMatcher } from '../../values/inspect/foreign.js'
import {
  hasPrivateState,
  readGetter,
  readWithoutCaching,
  THREW,
  unlistedGetterKeys,
} from '../../values/inspect/getters.js'
import { type Key, namedKeys, ownKeys, storedField } from '../../values/inspect/keys.js'
import { isPublicName, machineryOf } from '../../values/inspect/machinery.js'
import {
  type Fields,
  hasMethods,
  isArray,
  isAutomaticMock,
  isDomNode,
  isMap,
  isObject,
  isPlainObject,
  isSet,
} from '../../values/inspect/predicates.js'
import { box } from '../../values/kinds/box.js'
import { instance as anyInstance } from '../../values/kinds/instances.js'
import { isDescribedByFields } from '../../values/kinds/kind.js'
import { classify } from '../../values/kinds/table.js'
import { oneLine } from '../../values/print/text.js'
import type { Sought } from '../../values/slips/slip.js'
import { EqualNode } from '../forms/equal/equal-node.js'
import { PairingNode, SET_STYLE } from '../forms/unordered/pairing-node.js'
import { ArrayNode } from './array.js'
import { ArrayWithKeys } from './array-keys.js'
import { Field } from './field.js'
import { absentNode } from './keyed.js'
import { wrongKind } from './leaf.js'
import { mapNode } from './map.js'
import { ObjectNode } from './object.js'

/** The search for patterns inside an instance is breadth first, and stops after this many objects. */
const MAX_OBJECTS = 2000

const isPattern = (value: object): boolean => !isAutomaticMock(value) && isAsymmetricMatcher(value)

/**
 * An instance's data, as a plain object. A getter of a `#private` field is included. Other getters only repeat the
 * fields.
 */
function stateOf(value: object): Fields {
  if (isPlainObject(value)) return value
  const isMachinery = machineryOf(value)
  const showsPrivateState = (key: Key): boolean => {
    const reading = isPublicName(key) || !isMachinery(key) ? readGetter(value, key) : undefined
    return !!reading && !reading.isDerived && reading.result !== THREW
  }
  const kind = classify(value)
  const fields = (kind === box ? anyInstance : kind).shapeKeys?.(value) ?? []
  const keys = [...fields, ...unlistedGetterKeys(value).filter(showsPrivateState)]
  return Object.fromEntries(keys.map((key) => [key, readWithoutCaching(value, key)]))
}

function childrenOf(value: object): readonly unknown[] {
  if (isArray(value)) return [...value.slice(0, MAX_OBJECTS), ...namedKeys(value).map((key) => storedField(value, key))]
  if (isMap(value) || isSet(value)) return [...value.values()]
  const holder = isPlainObject(value) || Object.keys(value).length > 0 ? value : stateOf(value)
  return ownKeys(holder).map((key) => storedField(holder, key))
}

/** The objects on the way from the instance to each pattern in it. */
function holdersOfPatterns(instance: object): Set<object> {
  const parents = new Map<object, object[]>([[instance, []]])
  const holders = new Set<object>()
  for (const value of parents.keys()) {
    if (isAutomaticMock(value) || ArrayBuffer.isView(value) || isDomNode(value)) continue
    for (const child of childrenOf(value).filter(isObject)) {
      if (isPattern(child)) holders.add(value)
      else if (parents.has(child)) parents.get(child)?.push(value)
      else if (parents.size < MAX_OBJECTS) parents.set(child, [value])
    }
  }
  for (const holder of holders) for (const parent of parents.get(holder) ?? []) holders.add(parent)
  return holders
}

export function compileInstance(site: Site, instance: object): Node {
  return nodeOf(instance, site, holdersOfPatterns(instance))
}

function nodeOf(value: unknown, site: Site, holders: Set<object>): Node {
  if (isObject(value) && isPattern(value)) return site.node(value)
  // A holder is out of the set while it is compiled, so if a cycle leads back to it, it is compared by equality.
  if (!isObject(value) || !holders.delete(value)) return new EqualNode(value, value)
  const node = holderNode(value, site, holders)
  holders.add(value)
  return node
}

/**
 * Whether the object has state beyond its fields or items, as a Date has its time. Matching those alone would skip it.
 */
function hasOtherState(value: object): boolean {
  if (isArray(value) || isPlainObject(value)) return false
  if (isMap(value) || isSet(value)) return Object.keys(value).length > 0
  const comparesItself = hasMethods(value, 'equals') || hasMethods(value, 'toJSON')
  return !isDescribedByFields(classify(value)) || (comparesItself && hasPrivateState(value))
}

function holderNode(value: object, site: Site, holders: Set<object>): Node {
  if (hasOtherState(value)) {
    const name = oneLine(classNameOf(value))
    site.fail(
      `this ${name} holds a pattern, but also state that can only be compared as a whole`,
      `Write P.instance(${name}, { … }) with the fields to match.`,
    )
  }
  const items = (list: Iterable<unknown>): Node[] =>
    Array.from(list, (item, index) => nodeOf(item, site.inside(new NumberedSlot(undefined, index)), holders))
  const fields = (state: Fields, keys: readonly Key[]): ObjectNode => {
    const compiled = keys.map((key) => {
      const field = new Field(key)
      field.node = absentNode(state[key]) ?? nodeOf(state[key], site.inside(field), holders)
      return field
    })
    return new ObjectNode(state, compiled, 'none')
  }
  if (isArray(value))
    return new ArrayWithKeys(new ArrayNode(value, items(value)), fields(value as never, namedKeys(value)))
  if (isSet(value)) return new PairingNode(value, items(value), SET_STYLE)
  if (isMap(value)) return mapNode(value, true, (inner, entry) => nodeOf(inner, site.inside(entry), holders))
  const state = stateOf(value)
  return new InstanceNode(value, fields(state, ownKeys(state)))
}

class InstanceNode extends Compound {
  constructor(
    private readonly instance: object,
    private readonly fields: ObjectNode,
  ) {
    super(instance, fields.uses)
  }

  split(value: unknown, run: Run): readonly Part[] | Problem {
    const { instance } = this
    if (isObject(value) && haveSameClass(instance, value)) return this.fields.fieldParts(stateOf(value), run)
    return wrongKind(instance, value, `an instance of ${oneLine(classNameOf(instance))}`)
  }

  looksFor(): Sought {
    return { wanted: 'content' }
  }

  frame(): Frame {
    const name = isPlainObject(this.instance) ? '' : `${oneLine(classNameOf(this.instance))} `
    return { open: `${name}{`, close: '}', style: 'fields' }
  }
}
