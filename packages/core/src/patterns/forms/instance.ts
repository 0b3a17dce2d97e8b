import { Compound } from '../../engine/compound.js'
import type { Frame, Literal, Problem } from '../../engine/failure.js'
import type { Part } from '../../engine/node.js'
import type { Run } from '../../engine/run.js'
import type { Site } from '../../engine/site.js'
import type { BoundBy } from '../../types/captures.js'
import type { InstanceOf } from '../../types/infer.js'
import type { All, Constructor, Is, Matcher } from '../../types/matcher.js'
import { builtInName, inheritsBuiltIn, MATCHER } from '../../values/inspect/classes.js'
import { type Key, ownKeys } from '../../values/inspect/keys.js'
import { type AnyFunction, type Fields, isArray, isPrimitive } from '../../values/inspect/predicates.js'
import { preview } from '../../values/print/describe.js'
import type { Sought } from '../../values/slips/slip.js'
import { counted } from '../../values/text/text.js'
import { requireCount, requireFields, requireThat } from '../arguments.js'
import { form } from '../form.js'
import { DATA, FIELDS } from '../parameters.js'
import { Instances, NO_MATCH } from '../plain/classes.js'
import { compileObject, type ObjectNode } from '../plain/object.js'

/**
 * The key of a class's static list of field names, which lets `P.instance` match them by position.
 * @example
 * class Point {
 *   static [P.matchArgs] = ['x', 'y']
 *   x = 1
 *   y = 2
 * }
 * expect(new Point()).toMatchPattern(P.instance(Point, [1, 2]))
 */
export const matchArgs: unique symbol = Symbol.for('patma.matchArgs')

/**
 * The key of a static method that replaces `instanceof`. It returns the object whose fields are matched,
 * or `null` or `undefined` for no match.
 * @example
 * class Pair {
 *   static [P.matcher](value: unknown) {
 *     return Array.isArray(value) && value.length === 2 ? { left: value[0], right: value[1] } : null
 *   }
 * }
 * expect([1, 2]).toMatchPattern(P.instance(Pair, { left: 1 }))
 */
export const matcher: typeof MATCHER = MATCHER

const USAGE = 'P.instance(Class, fields?) or P.instance(Class, [a, b], fields?)'

/** A class with its own matcher can accept values that are not instances. */
type Subject<Class, Named> = Class extends { readonly [MATCHER]: unknown }
  ? Is<unknown>
  : All<[Is<InstanceOf<Class>>, Named]>

/**
 * An instance of the class with these fields, by name or by position.
 * For errors, the positions are the message and the cause.
 * @example
 * expect(new TypeError('bad id')).toMatchPattern(P.instance(TypeError, [/^bad/]))
 */
export function instance<
  Class extends Constructor,
  const Positions extends readonly unknown[],
  const Named extends object = never,
>(
  type: Class,
  positions: Positions,
  fields?: Named,
): Matcher<Subject<Class, [Named] extends [never] ? Is<unknown> : Named>, BoundBy<Positions> | BoundBy<Named>>
export function instance<Class extends Constructor, const Named extends object = never>(
  type: Class,
  fields?: Named,
): Matcher<Subject<Class, [Named] extends [never] ? Is<unknown> : Named>, BoundBy<Named>>
export function instance(...args: unknown[]): unknown {
  return form({
    name: 'instance',
    args,
    parameters: [DATA, FIELDS],
    node(site: Site, pattern) {
      const [type, second, third] = args
      const [positions, named] = isArray(second) ? [second, third] : [[], second]
      requireCount(site, args, 1, isArray(second) ? 3 : 2, USAGE)
      requireThat(
        site,
        typeof type === 'function' && (!isPrimitive(type.prototype) || MATCHER in type),
        type,
        'a class',
        USAGE,
      )
      if (named !== undefined) requireFields(site, named, USAGE)
      const keys = keysByPosition(type as AnyFunction, positions.length, named ?? {}, site)
      const fields = { ...Object.fromEntries(keys.map((key, index) => [key, positions[index]])), ...named }
      // With no fields given, it says as little about the keys as the bare class does.
      const node = compileObject(site, fields, second === undefined ? 'any' : site.otherKeys, [
        ...keys,
        ...ownKeys(named ?? {}),
      ])
      return new Instance(pattern, new Instances(type as AnyFunction, site), node)
    },
  })
}

function keysByPosition(type: AnyFunction, count: number, named: Fields, site: Site): readonly Key[] {
  if (count === 0) return []
  const name = preview(type, 40)
  const isErrorClass = builtInName(type) === 'Error' || inheritsBuiltIn(type.prototype, 'Error')
  const keys: unknown = Reflect.get(type, matchArgs) ?? (isErrorClass ? ['message', 'cause'] : [])
  const cure = `Write static [P.matchArgs] = ['x', 'y'] in ${name} with a name for each position, or match the fields by name.`
  if (!isArray(keys) || !keys.every((key) => typeof key === 'string' || typeof key === 'symbol')) {
    site.fail(`the P.matchArgs of ${name} is not an array of names`, cure)
  }
  if (count > keys.length)
    site.fail(`P.instance was given ${counted(count, 'position')}, and ${name} names ${keys.length}`, cure)
  const used: Key[] = keys.slice(0, count)
  const doubled = used.find((key, index) => Object.hasOwn(named, key) || used.indexOf(key) < index)
  if (doubled !== undefined)
    site.fail(`the field ${preview(doubled, 40)} is matched twice`, 'Keep one, or join them with P.and.')
  return used
}

class Instance extends Compound {
  constructor(
    pattern: unknown,
    private readonly type: Instances,
    private readonly fields: ObjectNode,
  ) {
    super(pattern, fields.uses)
  }

  override test(value: unknown, run: Run): boolean {
    const view = this.type.view(value)
    if (view !== NO_MATCH) return this.fields.testFields(Object(view), run)
    return this.verdictOnWrongKind(value, run)
  }

  override looksFor(value: unknown): Sought | undefined {
    const { type, fields } = this
    if (value === type.pattern) return { wanted: 'instance', pattern: value }
    return fields.fields.length > 0 ? { wanted: 'content' } : undefined
  }

  split(value: unknown, run: Run): readonly Part[] | Problem {
    const view = this.type.view(value)
    if (view !== NO_MATCH) return this.fields.fieldParts(Object(view), run)
    return { ...this.type.explain(value), pattern: this.pattern, expected: () => preview(this.type.pattern) }
  }

  frame(): Frame {
    return { open: `P.instance(${preview(this.type.pattern, 40)}, {`, close: '})', style: 'fields' }
  }

  override literals(run: Run, depth: number): readonly Literal[] {
    return MATCHER in (this.type.pattern as object) ? [] : this.fields.literals(run, depth)
  }
}
