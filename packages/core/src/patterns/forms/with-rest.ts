import { Compound, Failed } from '../../engine/compound.js'
import { type Frame, type Literal, type Problem, slot, TRANSPARENT } from '../../engine/failure.js'
import { joinUses, type Node, type Part } from '../../engine/node.js'
import type { Run } from '../../engine/run.js'
import type { Site } from '../../engine/site.js'
import type { BoundBy } from '../../types/captures.js'
import type { Matcher } from '../../types/matcher.js'
import { hasFields } from '../../values/inspect/predicates.js'
import { headers } from '../../values/kinds/entries.js'
import { classify } from '../../values/kinds/table.js'
import type { Sought } from '../../values/slips/slip.js'
import { slipsOf } from '../../values/slips/table.js'
import { requireCount, requireFields } from '../arguments.js'
import { form } from '../form.js'
import { FIELDS, PATTERN } from '../parameters.js'
import { wrongKind } from '../plain/leaf.js'
import { compileObject, type ObjectNode } from '../plain/object.js'
import { callFrame } from '../wrapper.js'

/**
 * The fields, and `rest` against a plain object of the value's other own keys.
 * @example
 * expect({ id: 1, a: 'x', b: 'y' }).toMatchPattern(P.withRest({ id: Number }, P.record(String, String)))
 */
export function withRest<const Named extends object, const Rest>(
  ...args: [fields: Named, rest: Rest]
): Matcher<Named, BoundBy<Named> | BoundBy<Rest>> {
  return form({
    name: 'withRest',
    args,
    parameters: [FIELDS, PATTERN],
    node(site: Site, pattern) {
      const [fields, rest] = args
      requireCount(site, args, 2, 2, 'P.withRest(fields, rest)')
      requireFields(site, fields, 'P.withRest(fields, rest)')
      return new WithRest(pattern, compileObject(site, fields, 'any'), site.inside(REST).node(rest))
    },
  })
}

const REST = slot('withRest')

class WithRest extends Compound {
  constructor(
    pattern: unknown,
    private readonly fields: ObjectNode,
    private readonly rest: Node,
  ) {
    super(pattern, joinUses(fields.uses, rest.uses))
  }

  split(value: unknown): readonly Part[] | Problem {
    if (!hasFields(value)) return wrongKind(this.pattern, value, 'an object')
    const kind = classify(value)
    const entries = kind.entries?.(value)
    const keys = this.fields.otherKeys(value, kind)
    const others = Object.fromEntries(keys.map((key) => [key, entries ? entries.get(key) : value[key]]))
    const [doubt] = slipsOf(value, { wanted: 'keys' })
    const rest = doubt
      ? new Failed(wrongKind(this.rest.pattern, value, 'other keys'), this.rest, doubt, true)
      : this.rest
    return [
      { slot: TRANSPARENT, node: this.fields, value },
      { slot: REST, node: rest, value: kind === headers ? otherHeaders(value, keys) : others },
    ]
  }

  override looksFor(): Sought {
    return { wanted: 'fields' }
  }

  frame(): Frame {
    return callFrame('withRest', 'items')
  }

  override literals(run: Run, depth: number): readonly Literal[] {
    return this.fields.literals(run, depth)
  }
}

/** Pair by pair, so that each cookie stays one. */
function otherHeaders(all: unknown, keys: readonly unknown[]): Headers {
  return new Headers([...(all as Headers)].filter(([name]) => keys.includes(name.toLowerCase())))
}
