// A React element as a pattern: the same component, and a key and props that match.

import { Compound } from '../../engine/compound.js'
import type { Frame, Problem } from '../../engine/failure.js'
import type { Part } from '../../engine/node.js'
import type { Run } from '../../engine/run.js'
import type { Site } from '../../engine/site.js'
import { type Fields, isObject } from '../../values/inspect/predicates.js'
import { elementKeys, isElement } from '../../values/kinds/element.js'
import type { Sought } from '../../values/slips/slip.js'
import { fieldOf } from './field.js'
import { Identical, wrongKind } from './leaf.js'
import { compileObject, ObjectNode } from './object.js'

export function compileElement(site: Site, pattern: Fields): ElementNode {
  const { type } = pattern
  // As a pattern, a class would match its instances, and one `memo(…)` would match another.
  const isComponent =
    typeof type === 'function' ? !site.leaf(type) : isObject(type) && !('asymmetricMatch' in type) && '$$typeof' in type
  const keys = elementKeys(pattern).filter((key) => !isComponent || key !== 'type')
  const { fields } = compileObject(site, pattern, 'any', keys)
  const component = isComponent ? [fieldOf('type', new Identical(type, type))] : []
  return new ElementNode(new ObjectNode(pattern, [...component, ...fields], 'any'))
}

class ElementNode extends Compound {
  constructor(private readonly fields: ObjectNode) {
    super(fields.pattern, fields.uses)
  }

  split(value: unknown, run: Run): readonly Part[] | Problem {
    if (!isObject(value) || !isElement(value)) return wrongKind(this.pattern, value, 'a React element')
    return this.fields.split(value, run)
  }

  looksFor(): Sought {
    return { wanted: 'fields' }
  }

  frame(value: unknown): Frame {
    return this.fields.frame(value)
  }
}
