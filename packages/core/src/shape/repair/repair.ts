// Changes a stored pattern as little as it must for a new value to match.
import { decide } from '../../engine/decide.js'
import { PatternError } from '../../engine/errors.js'
import type { Node } from '../../engine/node.js'
import { Run } from '../../engine/run.js'
import { compile } from '../../patterns/compile.js'
import * as forms from '../../patterns/forms/all.js'
import { Inference, inferShape } from '../infer/infer.js'
import { like } from '../infer/like.js'
import type { Sample } from '../infer/samples.js'
import { sortOf } from '../infer/sorts.js'
import { build } from '../syntax/build.js'
import { allOf, call, hasKeys, type Member, type Syntax, withArgument } from '../syntax/syntax.js'
import { LIST_MENDERS } from './mend-lists.js'
import { LOGIC_MENDERS } from './mend-logic.js'
import { OBJECT_MENDERS } from './mend-objects.js'
import type { Mender, Repairer } from './mender.js'

/** By the name of the form, or the kind of the syntax. Whatever has none is replaced when it fails. */
const MENDERS = new Map<string, Mender>(Object.entries({ ...OBJECT_MENDERS, ...LIST_MENDERS, ...LOGIC_MENDERS }))

/** Forms whose last argument is a pattern for the same value. */
const WRAPPERS = new Set<string | undefined>([
  'P.exact',
  'P.partial',
  'P.named',
  'P.capture',
  'P.optional',
  'P.nullable',
])

/** A pattern that the value matches, and that keeps every part of the stored one that can stay. */
export function repair(stored: Syntax, value: unknown): Syntax {
  const attempt = (failedRefs: ReadonlySet<Syntax>): Syntax | undefined => {
    const repaired = new Repair(new Inference(true), failedRefs, false).of(stored, [{ value }])
    const whole =
      hasKeys(repaired) && !hasKeys(stored) && repaired.name !== 'P.exact' ? call('P.exact', repaired) : repaired
    const node = tryCompile(build(whole, { like }))
    return node && decide(node, value, new Run()) ? whole : undefined
  }
  const keepingRefs = attempt(new Set())
  if (keepingRefs) return keepingRefs

  // A `P.ref` cannot be judged apart from its capture. So all are given up, and each is put back if it can be.
  const failedRefs = new Set(allOf(stored).filter((syntax) => syntax.name === 'P.ref'))
  let best = attempt(failedRefs)
  for (const ref of best ? [...failedRefs] : []) {
    failedRefs.delete(ref)
    const better = attempt(failedRefs)
    if (better) best = better
    else failedRefs.add(ref)
  }
  return best ?? inferShape([value], true)
}

function tryCompile(pattern: unknown): Node | undefined {
  try {
    return compile(pattern)
  } catch (error) {
    if (error instanceof PatternError) return undefined
    throw error
  }
}

class Repair implements Repairer {
  constructor(
    readonly inference: Inference,
    private readonly failedRefs: ReadonlySet<Syntax>,
    readonly isExact: boolean,
  ) {}

  of(syntax: Syntax, samples: readonly Sample[]): Syntax {
    const failing = this.failing(syntax, samples)
    if (failing.length === 0) return syntax
    const repaired = WRAPPERS.has(syntax.name)
      ? this.ofWrapper(syntax, samples)
      : this.ofOther(syntax, samples, failing)
    return repaired && this.failing(repaired, samples).length === 0 ? repaired : this.inference.of(samples)
  }

  /** A part is compiled on its own, so references to captures outside it are taken on trust. */
  nodeOf(syntax: Syntax): Node | undefined {
    if (this.failedRefs.size > 0 && allOf(syntax).some((part) => this.failedRefs.has(part))) return undefined
    const pattern = build(syntax, { like, ref: () => forms.any })
    return tryCompile(this.isExact ? forms.exact(pattern) : pattern)
  }

  failing(syntax: Syntax, samples: readonly Sample[]): Sample[] {
    const node = samples.length > 0 ? this.nodeOf(syntax) : undefined
    return samples.filter((sample) => !node || !decide(node, sample.value, new Run()))
  }

  core(syntax: Syntax): Syntax {
    const inner = WRAPPERS.has(syntax.name) ? syntax.members.at(-1)?.syntax : undefined
    return inner ? this.core(inner) : syntax
  }

  opens(syntax: Syntax, value: unknown): boolean {
    const core = this.core(syntax)
    return MENDERS.get(core.name ?? core.kind)?.opens(core, value, this) ?? false
  }

  private ofWrapper(syntax: Syntax, samples: readonly Sample[]): Syntax {
    const { name, members } = syntax
    const isExempt = ({ value }: Sample): boolean =>
      (name === 'P.optional' && value === undefined) || (name === 'P.nullable' && value === null)
    const inside = new Repair(
      this.inference,
      this.failedRefs,
      name === 'P.exact' || (this.isExact && name !== 'P.partial'),
    )
    const inner = inside.of(
      members.at(-1)?.syntax as Syntax,
      samples.filter((sample) => !isExempt(sample)),
    )
    return withArgument(syntax, members.length - 1, inner)
  }

  /** Mends it for the values that it can be opened for, and adds branches for the others. */
  private ofOther(syntax: Syntax, samples: readonly Sample[], failing: readonly Sample[]): Syntax | undefined {
    const strangers = new Set(failing.filter((sample) => !this.opens(syntax, sample.value)))
    const own = samples.filter((sample) => !strangers.has(sample))
    const isNewVariant =
      syntax.name === 'P.or' && hasKeys(syntax) && failing.every(({ value }) => sortOf(value) === 'Object')
    if (own.length === 0 && !isNewVariant) return undefined
    const inner =
      strangers.size < failing.length ? MENDERS.get(syntax.name ?? syntax.kind)?.mend(syntax, own, this) : syntax
    if (!inner || strangers.size === 0) return inner

    // A pattern that fails on its own sort of value, as a literal does on another string, is replaced and not widened.
    const ownSorts = new Set(own.map((sample) => sortOf(sample.value)))
    const isOutgrown = [...strangers].some((sample) => ownSorts.has(sortOf(sample.value)))
    if (isOutgrown && !hasKeys(syntax)) return undefined
    const others = [...strangers].filter((sample) => sample.value !== null)
    const widened = others.length === 0 ? inner : withBranch(inner, this.inference.of(others))
    return others.length < strangers.size ? call('P.nullable', widened) : widened
  }
}

function withBranch(syntax: Syntax, branch: Syntax): Syntax {
  const branchesOf = (union: Syntax): readonly Member[] => (union.name === 'P.or' ? union.members : [{ syntax: union }])
  return { ...call('P.or'), members: [...branchesOf(syntax), ...branchesOf(branch)] }
}
