import { Compound } from '../engine/compound.js'
import { type Frame, type Problem, type Slot, slot } from '../engine/failure.js'
import type { Node, Part } from '../engine/node.js'
import type { Run } from '../engine/run.js'
import type { Site } from '../engine/site.js'
import type { Sought, Wanted } from '../values/slips/slip.js'
import { requireCount } from './arguments.js'
import { form } from './form.js'
import { PATTERN } from './parameters.js'
import type { Signature } from './protocol.js'
import { callFrame } from './wrapper.js'

interface Lens {
  readonly slot: Slot
  /** What to match instead of the value, or why there is nothing. */
  look(value: unknown, run: Run): { readonly seen: unknown } | Problem
  frame(): Frame
  /** What it looks for, to find a slip when the value is of the wrong kind. */
  readonly wanted?: Wanted | undefined
  /** Says what the sub-pattern was matched against, since the path does not. */
  readonly remark?: string
}

class View extends Compound {
  /** The last look that failed to match. Looking again could give something else, if the first used the value up. */
  private failed: { readonly value: unknown; readonly seen: unknown } | undefined = undefined

  constructor(
    pattern: unknown,
    private readonly inner: Node,
    private readonly lens: Lens,
  ) {
    super(pattern, inner.uses)
  }

  override test(value: unknown, run: Run): boolean {
    const look = this.look(value, run)
    if ('kind' in look) return this.verdictOnWrongKind(value, run)
    const isMatch = this.inner.test(look.seen, run)
    if (!isMatch) this.failed = { value, seen: look.seen }
    return isMatch
  }

  private look(value: unknown, run: Run): ReturnType<Lens['look']> {
    return this.failed && Object.is(this.failed.value, value) ? this.failed : this.lens.look(value, run)
  }

  split(value: unknown, run: Run): readonly Part[] | Problem {
    const look = this.look(value, run)
    return 'kind' in look
      ? look
      : [{ slot: this.lens.slot, node: this.inner, value: look.seen, remark: this.lens.remark }]
  }

  override looksFor(): Sought {
    return { wanted: this.lens.wanted ?? 'content' }
  }

  frame(): Frame {
    return this.lens.frame()
  }

  override matchedParts(...question: Parameters<Compound['matchedParts']>): readonly Part[] {
    return super.matchedParts(...question).map((part) => ({ ...part, remark: undefined }))
  }
}

/** The node of a form that makes another value from the value, and matches that. */
export function view(site: Site, pattern: unknown, inner: unknown, lens: Lens): Node {
  return new View(pattern, site.inside(lens.slot).node(inner), lens)
}

/** A view written `P.name(pattern)`, with nothing else to configure. */
export function simpleView<Pattern>(
  name: string,
  args: readonly unknown[],
  lensFor: (pattern: unknown, site: Site) => Pick<Lens, 'look' | 'remark' | 'wanted'>,
  { isVague }: Pick<Signature, 'isVague'> = {},
): Pattern {
  return form({
    name,
    args,
    parameters: [PATTERN],
    isVague,
    node(site, pattern) {
      requireCount(site, args, 1, 1, `P.${name}(pattern)`)
      return view(site, pattern, args[0], {
        slot: slot(name),
        frame: () => callFrame(name, 'view'),
        ...lensFor(pattern, site),
      })
    },
  })
}
