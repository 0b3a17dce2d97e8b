import { capturedValue, type Env, lookUp } from '../../engine/env.js'
import { isEqual } from '../../engine/equality.js'
import type { Literal } from '../../engine/failure.js'
import { type Frame, isOutline, outline, TRANSPARENT } from '../../engine/failure.js'
import { type Explaining, Node, uses } from '../../engine/node.js'
import type { Run } from '../../engine/run.js'
import { literalsOfValue } from '../../engine/value-literals.js'
import type { Is, Matcher } from '../../types/matcher.js'
import { preview } from '../../values/print/describe.js'
import { formatPlace, type Place } from '../../values/print/paths.js'
import { clipMiddle } from '../../values/text/text.js'
import { requireName } from '../arguments.js'
import { form } from '../form.js'
import { DATA } from '../parameters.js'
import { EqualNode } from './equal/equal-node.js'

/**
 * A value equal to an earlier capture. If that capture was skipped, nothing matches.
 * @example
 * expect([3, 3]).toMatchPattern([P.capture('x'), P.ref('x')])
 */
export function ref(name: string): Matcher<Is<unknown>> {
  return form({
    name: 'ref',
    args: [name],
    parameters: [DATA],
    node(site, pattern) {
      requireName(site, name, 'P.ref(name)')
      const { names, outer, onOuterRead } = site.scope
      const isOuter = !names.includes(name)
      if (isOuter && !outer.includes(name)) {
        const quoted = preview(name, 40)
        site.fail(
          `P.ref(${quoted}) has no earlier capture`,
          `Write P.capture(${quoted}) before it, outside any P.not or P.lazy and not in another branch.`,
        )
      }
      if (isOuter) onOuterRead?.()
      return new Reference(pattern, name, isOuter)
    },
  })
}

class Reference extends Node {
  constructor(
    pattern: unknown,
    private readonly name: string,
    private readonly isOuter: boolean,
  ) {
    super(pattern, uses([], [name]))
  }

  private find(env: Env, run: Run): Env | undefined {
    run.reads.note(this.uses.reads)
    const binding = lookUp(env, this.name)
    // Inside `P.lazy`, a capture of its own that was skipped must not fall through to an outer one.
    return binding?.state === 'outer' && !this.isOuter ? undefined : binding
  }

  test(value: unknown, run: Run): boolean {
    const binding = this.find(run.env, run)
    return !!binding && (binding.state === 'unknown' || isEqual(capturedValue(binding, run), value, run))
  }

  override literals(run: Run, depth: number, env?: Env): readonly Literal[] {
    const binding = env && this.find(env, run)
    return binding && binding.state !== 'unknown' ? literalsOfValue(capturedValue(binding, run), run, depth) : []
  }

  *explain(value: unknown, env: Env, run: Run, at: Place): Explaining {
    const { pattern } = this
    const binding = this.find(env, run)
    const name = preview(this.name, 40)
    if (!binding)
      return { kind: 'reference', pattern, value, detail: () => `${name} was skipped, so nothing was captured` }
    const captured = capturedValue(binding, run)
    const source = { ...binding.at, value: captured }
    const origin = (): string =>
      `captured as ${name}${binding.at ? ` at ${clipMiddle(formatPlace(binding.at), 120)}` : ''}`
    const failure = yield { node: new EqualNode(pattern, captured), value, env, at }
    if (!failure || !isOutline(failure)) {
      return (
        failure && {
          ...failure,
          kind: 'reference',
          captured: source,
          expected: () => `${preview(captured)} (${origin()})`,
          notes: () => [`${name} is ${preview(captured)}, ${origin().replace(` as ${name}`, '')}`],
        }
      )
    }
    const frame: Frame = { open: `P.ref(${name}) = `, close: '', style: 'wrapper' }
    const remark = `it should equal the value ${origin()}`
    return outline(frame, [{ slot: TRANSPARENT, pattern, failure, remark, captured: source }])
  }
}
