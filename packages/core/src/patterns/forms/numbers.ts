import type { Problem } from '../../engine/failure.js'
import { Node, type Writer } from '../../engine/node.js'
import type { Run } from '../../engine/run.js'
import type { Site } from '../../engine/site.js'
import type { Is, Matcher } from '../../types/matcher.js'
import { ownKeys } from '../../values/inspect/keys.js'
import { isDate, isPlainObject, isValidDate, timeOf, typeNameOf } from '../../values/inspect/predicates.js'
import type { Sought } from '../../values/slips/slip.js'
import { requireCount, requireThat } from '../arguments.js'
import { form } from '../form.js'
import { DATA } from '../parameters.js'
import { Leaf } from '../plain/leaf.js'

type Ordered = number | bigint | Date
type KindOf<Bound> = Bound extends number ? number : Bound extends bigint ? bigint : Date

/**
 * A whole number.
 * @example
 * expect(3).toMatchPattern(P.integer)
 */
export const integer: Matcher<Is<number>> = form({
  name: 'integer',
  parameters: [],
  node: (_site, pattern) => new Leaf(pattern, 'number', Number.isInteger),
})

function isOrdered(value: unknown): value is Ordered {
  return typeof value === 'bigint' || (typeof value === 'number' && !Number.isNaN(value)) || isValidDate(value)
}

function magnitude(value: Ordered): number | bigint {
  return typeof value === 'object' ? timeOf(value) : value
}

/** Tests values of the bound's type, as numbers. */
class BoundNode extends Node {
  private readonly type: string

  constructor(
    pattern: unknown,
    bound: Ordered,
    private readonly holds: (value: number | bigint) => boolean,
    /** Says more about a value of the right type that fails. */
    private readonly detail?: (value: Ordered) => string,
  ) {
    super(pattern)
    this.type = typeNameOf(bound)
  }

  accepts(value: unknown): boolean {
    return typeNameOf(value) === this.type && this.holds(magnitude(value as Ordered))
  }

  test(value: unknown, run: Run): boolean {
    if (typeNameOf(value) === this.type) return this.holds(magnitude(value as Ordered))
    return this.verdictOnWrongKind(value, run, (hidden) =>
      typeof hidden === 'number' || typeof hidden === 'bigint' ? this.holds(hidden) : this.test(hidden, run),
    )
  }

  override looksFor(): Sought {
    return { wanted: 'bound', boundType: this.type }
  }

  override writeCheck(value: string, writer: Writer): string {
    return `${writer.data(this)}.accepts(${value})`
  }

  explain(value: unknown): Problem {
    const { pattern, type: wants, detail } = this
    if (typeNameOf(value) !== wants) return { kind: 'type', pattern, value, wants }
    return { kind: 'constraint', pattern, value, wants, detail: detail && (() => detail(value as Ordered)) }
  }
}

function comparison<Pattern>(
  name: string,
  args: [Ordered],
  holds: (value: number | bigint, bound: number | bigint) => boolean,
): Pattern {
  return form({
    name,
    args,
    parameters: [DATA],
    node(site: Site, pattern) {
      const [bound] = args
      requireCount(site, args, 1, 1, `P.${name}(bound)`)
      requireThat(site, isOrdered(bound), bound, 'a number, a bigint or a valid Date', `P.${name}(bound)`)
      const limit = magnitude(bound)
      return new BoundNode(pattern, bound, (value) => holds(value, limit))
    },
  })
}

/**
 * A number, bigint or Date greater than the bound, and of its kind.
 * @example
 * expect(5).toMatchPattern(P.gt(0))
 */
export function gt<Bound extends Ordered>(...args: [bound: Bound]): Matcher<Is<KindOf<Bound>>> {
  return comparison('gt', args, (value, bound) => value > bound)
}

/**
 * A number, bigint or Date not less than the bound, and of its kind.
 * @example
 * expect(5n).toMatchPattern(P.gte(5n))
 */
export function gte<Bound extends Ordered>(...args: [bound: Bound]): Matcher<Is<KindOf<Bound>>> {
  return comparison('gte', args, (value, bound) => value >= bound)
}

/**
 * A number, bigint or Date less than the bound, and of its kind.
 * @example
 * expect(new Date(0)).toMatchPattern(P.lt(new Date()))
 */
export function lt<Bound extends Ordered>(...args: [bound: Bound]): Matcher<Is<KindOf<Bound>>> {
  return comparison('lt', args, (value, bound) => value < bound)
}

/**
 * A number, bigint or Date not greater than the bound, and of its kind.
 * @example
 * expect(100).toMatchPattern(P.lte(100))
 */
export function lte<Bound extends Ordered>(...args: [bound: Bound]): Matcher<Is<KindOf<Bound>>> {
  return comparison('lte', args, (value, bound) => value <= bound)
}

/**
 * A number, bigint or Date from `min` to `max`, both included, and of their kind.
 * @example
 * expect(204).toMatchPattern(P.between(200, 299))
 */
export function between<Bound extends Ordered>(min: Bound, max: KindOf<Bound>): Matcher<Is<KindOf<Bound>>> {
  return form({
    name: 'between',
    args: [min, max],
    parameters: [DATA, DATA],
    node(site: Site, pattern) {
      const usage = 'P.between(min, max)'
      requireThat(site, isOrdered(min), min, 'a number, a bigint or a valid Date', usage)
      requireThat(
        site,
        isOrdered(max) && typeNameOf(max) === typeNameOf(min),
        max,
        'a max of the same kind as its min',
        usage,
      )
      const [lowest, highest] = [magnitude(min), magnitude(max)]
      if (lowest > highest) site.fail('the min of P.between is greater than its max', 'Swap them.')
      return new BoundNode(pattern, min, (value) => value >= lowest && value <= highest)
    },
  })
}

/** In binary, 20 - 19.99 is a little over 0.01. So a distance that misses by a rounding error is taken in decimal. */
function isWithinAsWritten(...numbers: [value: number, centre: number, within: number]): boolean {
  const [value, centre, within] = numbers
  const rounding = Number.EPSILON * (Math.abs(value) + Math.abs(centre) + within)
  if (!numbers.every(Number.isFinite) || Math.abs(value - centre) > within + rounding) return false
  const [left = 0n, right = 0n, most = 0n] = numbers.map(scaledUp)
  return left - right <= most && right - left <= most
}

/** The number as it is printed, times 10^400, which is a whole number even for `Number.MIN_VALUE`. */
function scaledUp(number: number): bigint {
  const [digits = '', exponent] = number.toExponential().split('e')
  const [whole, fraction = ''] = digits.split('.')
  return BigInt(whole + fraction) * 10n ** BigInt(400 + Number(exponent) - fraction.length)
}

/**
 * A number, or a Date with `within` in milliseconds, at most that far from the target.
 * @example
 * expect(0.1 + 0.2).toMatchPattern(P.closeTo(0.3, { within: 1e-9 }))
 */
export function closeTo<Target extends number | Date>(
  target: Target,
  options: { readonly within: number },
): Matcher<Is<KindOf<Target>>> {
  return form({
    name: 'closeTo',
    args: [target, options],
    parameters: [DATA, DATA],
    node(site: Site, pattern) {
      const usage = 'P.closeTo(target, { within })'
      requireThat(site, isOrdered(target) && typeof target !== 'bigint', target, 'a number or a valid Date', usage)
      const isOptions =
        isPlainObject(options) &&
        ownKeys(options).length === 1 &&
        typeof options.within === 'number' &&
        options.within >= 0
      requireThat(site, isOptions, options, 'a distance of 0 or more', usage)
      const centre = Number(magnitude(target))
      const distance = (value: number | bigint): number => (value === centre ? 0 : Math.abs(Number(value) - centre))
      const detail = (value: Ordered): string => {
        const gap = distance(magnitude(value))
        const rounded = Number(gap.toPrecision(12))
        return `it is off by ${rounded > options.within ? rounded : gap}${isDate(value) ? ' ms' : ''}`
      }
      const isClose = (value: number | bigint): boolean =>
        distance(value) <= options.within || isWithinAsWritten(Number(value), centre, options.within)
      return new BoundNode(pattern, target, isClose, detail)
    },
  })
}
