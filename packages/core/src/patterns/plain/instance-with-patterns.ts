// An instance used as a pattern is compared by equality, unless it holds a form or an asymmetric matcher, as TypeORM's
// `LessThan(expect.any(Date))` does. Then the form or matcher is matched, and everything else must be equal.

import { Compound } from '../../engine/compound.js'
import type { Frame, Problem } from '../../engine/failure.js'
import { NumberedSlot } from '../../engine/failure.js'
import type { Node, Part } from '../../engine/node.js'
import { type Route, routeThrough } from '../../engine/route.js'
import type { Run } from '../../engine/run.js'
import type { Site } from '../../engine/site.js'
import { classNameOf, haveSameClass } from '../../values/inspect/classes.js'
import { isHelper } from '../../values/inspect/foreign.js'
import { hasPrivateState } from '../../values/inspect/getters.js'
import { type Key, namedKeys, ownKeys } from '../../values/inspect/keys.js'
import {
  type Fields,
  hasMethods,
  isArray,
  isMap,
  isObject,
  isPlainObject,
  isSet,
} from '../../values/inspect/predicates.js'
import { isDescribedByFields } from '../../values/kinds/kind.js'
import { classify } from '../../values/kinds/table.js'
import { oneLine } from '../../values/print/text.js'
import type { Sought } from '../../values/slips/slip.js'
import { EqualNode } from '../forms/equal/equal-node.js'
import { PairingNode, SET_STYLE } from '../forms/unordered/pairing-node.js'
import { ArrayNode } from './array.js'
import { ArrayWithKeys } from './array-keys.js'
import { Field } from './field.js'
import { HeldPatterns, stateOf } from './held-patterns.js'
import { absentNode } from './keyed.js'
import { wrongKind } from './leaf.js'
import { mapNode, refusePatternsInKeys } from './map.js'
import { ObjectNode } from './object.js'

/** For each pattern that is being compiled, the objects in it that hold no helper. */
const SEARCHED = new WeakMap<Site, Set<object>>()

export function compileInstance(site: Site, instance: object): Node {
  const searched = SEARCHED.get(site.root) ?? new Set()
  SEARCHED.set(site.root, searched)
  return nodeOf(instance, site, new HeldPatterns(instance, searched), 'public')
}

function nodeOf(value: unknown, site: Site, held: HeldPatterns, route: Route): Node {
  if (isHelper(value)) return site.node(value)
  // A holder is out of the set while it is compiled, so if a cycle leads back to it, it is compared by equality.
  if (!isObject(value) || !held.holders.delete(value)) return new EqualNode(value, value, route)
  const node = holderNode(value, site, held, route)
  held.holders.add(value)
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

function holderNode(value: object, site: Site, held: HeldPatterns, route: Route): Node {
  if (hasOtherState(value)) {
    const name = oneLine(classNameOf(value))
    site.fail(
      `this ${name} holds a pattern, but also state that can only be compared as a whole`,
      `Write P.instance(${name}, { … }) with the fields to match.`,
    )
  }
  const items = (list: Iterable<unknown>): Node[] =>
    Array.from(list, (item, index) => nodeOf(item, site.inside(new NumberedSlot(undefined, index)), held, route))
  const fields = (state: Fields, keys: readonly Key[]): ObjectNode => {
    const compiled = keys.map((key) => {
      const field = new Field(key)
      field.node =
        absentNode(state[key]) ?? nodeOf(state[key], site.inside(field), held, routeThrough(route, value, key))
      return field
    })
    return new ObjectNode(state, compiled, 'none')
  }
  if (isArray(value))
    return new ArrayWithKeys(new ArrayNode(value, items(value)), fields(value as never, namedKeys(value)))
  if (isSet(value)) return new PairingNode(value, items(value), SET_STYLE)
  if (isMap(value)) {
    refusePatternsInKeys(site, value)
    return mapNode(value, true, (inner, entry) => nodeOf(inner, site.inside(entry), held, route))
  }
  const state = held.stateOf(value)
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
