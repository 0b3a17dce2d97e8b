import { bind, type Env } from '../../engine/env.js'
import type { Frame } from '../../engine/failure.js'
import { joinUses, type Node, uses, type Ways } from '../../engine/node.js'
import type { Run } from '../../engine/run.js'
import { accepts } from '../../engine/search.js'
import { capture as captureOf, item } from '../../engine/sequence/elements.js'
import type { Site } from '../../engine/site.js'
import type { BoundBy } from '../../types/captures.js'
import type { Infer } from '../../types/infer.js'
import type { Binding, Is, Matcher, RoleOf } from '../../types/matcher.js'
import { preview } from '../../values/print/describe.js'
import type { Place } from '../../values/print/paths.js'
import { requireCount, requireName } from '../arguments.js'
import { form } from '../form.js'
import { DATA, INNER_PATTERN } from '../parameters.js'
import { callFrame, Wrapper } from '../wrapper.js'
import { any } from './any.js'

const USAGE = 'P.capture(name, pattern?)'

type Captured<P> = 'run' extends RoleOf<P> ? Infer<P>[] : Infer<P>

/**
 * The pattern, and binds the value to a name. Around a repeat or group it binds the run of items.
 * Inside a repeat, `P.each` or `P.record` it gathers a list.
 * @example
 * const { id } = assertPattern({ id: 7 }, { id: P.capture('id', Number) })
 */
export function capture<const Name extends string>(
  name: Name,
): Matcher<Is<unknown>, Binding<Name, unknown, false>, 'one', [Is<unknown>]>
export function capture<const Name extends string, const P>(
  name: Name,
  pattern: P,
): Matcher<P, Binding<Name, Captured<P>, false> | BoundBy<P>, RoleOf<P>, [P]>
export function capture(...args: [name: string, pattern?: unknown]): unknown {
  const [name] = args
  const inner = args.length > 1 ? args[1] : any
  const frame = (): Frame => callFrame('capture', 'wrapper', preview(name, 40))
  const inside = (site: Site): Site => {
    requireCount(site, args, 1, 2, USAGE)
    requireName(site, name, USAGE)
    return site.wrapped()
  }
  return form({
    name: 'capture',
    args,
    parameters: [DATA, INNER_PATTERN],
    isWrapper: true,
    node(site, pattern) {
      const node = inside(site).node(inner)
      declare(site, name)
      return new Capture(pattern, node, frame, name)
    },
    element(site, pattern) {
      const body = inside(site).element(inner)
      declare(site, name)
      if (body.kind === 'item') return item(new Capture(pattern, body.node, frame, name), site.slot)
      return captureOf({ pattern, slot: site.slot, frame }, name, body)
    },
  })
}

function declare(site: Site, name: string): void {
  const { scope } = site
  if (scope.names.includes(name)) {
    const quoted = preview(name, 40)
    site.fail(`the name ${quoted} is bound twice`, `Use another name, or P.ref(${quoted}) to require an equal value.`)
  }
  scope.names = [...scope.names, name]
}

class Capture extends Wrapper {
  constructor(
    pattern: unknown,
    inner: Node,
    frame: () => Frame,
    private readonly name: string,
  ) {
    super(pattern, inner, frame, joinUses(inner.uses, uses([name], [])))
  }

  protected override around(inner: Node): Node {
    return new Capture(this.pattern, inner, this.frame, this.name)
  }

  override *ways(value: unknown, env: Env, run: Run, at: Place | undefined): Ways {
    const { inner, name } = this
    if (inner.uses.binds.length > 0) for (const way of inner.ways(value, env, run, at)) yield bind(way, name, value, at)
    else if (accepts(inner, value, env, run)) yield bind(env, name, value, at)
  }
}
