import type { Env } from '../../engine/env.js'
import { type Frame, ownProblem, wrap } from '../../engine/failure.js'
import type { Explaining } from '../../engine/node.js'
import type { Run } from '../../engine/run.js'
import { alias, item } from '../../engine/sequence/elements.js'
import type { Site } from '../../engine/site.js'
import type { BoundBy } from '../../types/captures.js'
import type { Matcher, RoleOf } from '../../types/matcher.js'
import { preview } from '../../values/print/describe.js'
import type { Place } from '../../values/print/paths.js'
import { oneLine, quote } from '../../values/text/text.js'
import { requireCount, requireName } from '../arguments.js'
import { form } from '../form.js'
import { DATA, INNER_PATTERN } from '../parameters.js'
import { callFrame, Wrapper } from '../wrapper.js'

/**
 * The pattern, which reports print as the name unless the failure is inside it.
 * @example
 * const User = P.named('User', { id: Number, name: String })
 * expect([{ id: 1, name: 'Ada' }]).toMatchPattern(P.each(User))
 */
export function named<const P>(...args: [name: string, pattern: P]): Matcher<P, BoundBy<P>, RoleOf<P>, [P]> {
  const [name, inner] = args
  const frame = (): Frame => callFrame('named', 'wrapper', quote(oneLine(name, 60)))
  const inside = (site: Site): Site => {
    requireCount(site, args, 2, 2, 'P.named(name, pattern)')
    requireName(site, name, 'P.named(name, pattern)')
    return site.wrapped()
  }
  return form({
    name: 'named',
    args,
    parameters: [DATA, INNER_PATTERN],
    isWrapper: true,
    node: (site, pattern) => new Named(pattern, inside(site).node(inner), frame),
    element(site, pattern) {
      const body = inside(site).element(inner)
      return body.kind === 'item'
        ? item(new Named(pattern, body.node, frame), site.slot)
        : alias({ pattern, slot: site.slot, frame }, body)
    },
    // A name that could start a line with a command or a stack frame is quoted.
    source: ({ pasteable }) =>
      pasteable ? undefined : /^(?!at\s)\w[\w .<>-]*$/.test(name) ? name : { quoted: String(name) },
  })
}

class Named extends Wrapper {
  override *explain(value: unknown, env: Env, _run: Run, at: Place): Explaining {
    const failure = yield { node: this.inner, value, env, at }
    const problem = failure && ownProblem(failure)
    if (!problem) return wrap(this.frame(), failure)
    const meaning = (): string => `${preview(this.pattern)} is ${preview(this.inner.pattern)}`
    return {
      ...problem,
      pattern: this.pattern,
      expected: undefined,
      notes: () => [meaning(), ...(problem.notes?.() ?? [])],
    }
  }
}
