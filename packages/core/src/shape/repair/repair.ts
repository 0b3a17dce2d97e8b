// Changes a stored pattern as little as it must for a new value to match.

import { decide } from '../../engine/decide.js'
import { PatternError } from '../../engine/errors.js'
import type { Node } from '../../engine/node.js'
import { Run } from '../../engine/run.js'
import type { OtherKeys } from '../../engine/site.js'
import { compile } from '../../patterns/compile.js'
import * as forms from '../../patterns/forms/all.js'
import { signatureOf } from '../../patterns/signatures.js'
import { itemsOf } from '../../values/inspect/predicates.js'
import { categoryOf } from '../infer/categories.js'
import { Inference, inferShape } from '../infer/infer.js'
import { like } from '../infer/like.js'
import type { Sample } from '../infer/samples.js'
import { build } from '../syntax/build.js'
import { allOf, argument, call, hasKeys, type Member, type Syntax, withPart } from '../syntax/syntax.js'
import { LIST_MENDERS } from './mend-lists.js'
import { LOGIC_MENDERS } from './mend-logic.js'
import { OBJECT_MENDERS } from './mend-objects.js'
import { type Mender, mendArgument, type Repairer } from './mender.js'
import { weakenedForm } from './protected.js'

/** By the name of the form, or the kind of the syntax. Whatever has none is replaced when it fails. */
const MENDERS = new Map<string, Mender>(Object.entries({ ...OBJECT_MENDERS, ...LIST_MENDERS, ...LOGIC_MENDERS }))

const menderOf = ({ name, kind }: Syntax): Mender | undefined => MENDERS.get(name ?? kind)

/** Whether a repair can change something inside such a call, and keep the rest. */
export function isMendable(callee: string): boolean {
  return MENDERS.has(callee) || !!signatureOf(callee)?.isWrapper
}

/** For a wrapper, the index of its sub-pattern: 1 for `P.named('User', p)`. */
function wrappedIndex({ name }: Syntax): number | undefined {
  const signature = signatureOf(name)
  return signature?.isWrapper ? signature.parameters.findIndex(({ kind }) => kind === 'pattern') : undefined
}

/** A pattern that the value matches, and that keeps every part of the stored one that can stay. */
export function repair(stored: Syntax, value: unknown): Syntax {
  const repaired = repairFor(stored, [{ value }], () => new Inference(true)) ?? inferShape([value], true)
  const form = weakenedForm(stored, repaired, '-u')
  if (!form) return repaired
  throw new PatternError(
    `The shape was not repaired, because -u never drops or weakens ${form}. Run without -u to see the failure, and fix the code or the shape by hand.`,
  )
}

/** The same for several values, or nothing if there is none. What must be replaced is left to the inference. */
export function repairFor(stored: Syntax, samples: readonly Sample[], infer: () => Inference): Syntax | undefined {
  const attempt = (syntax: Syntax, failedRefs: ReadonlySet<Syntax>): Syntax | undefined => {
    const inference = infer()
    const repaired = new Repair(inference, failedRefs, 'any').of(syntax, samples)
    const hasFirstKeys = hasKeys(repaired) && !hasKeys(stored) && repaired.name !== 'P.exact'
    const whole = hasFirstKeys && inference.isForStorage ? call('P.exact', repaired) : repaired
    return matchesAll(whole, samples) ? whole : undefined
  }
  const keepingRefs = attempt(stored, new Set())
  if (keepingRefs) return keepingRefs

  // A `P.ref` cannot be judged apart from its capture. So all are given up, and each is put back if it can be.
  const failedRefs = new Set(allOf(stored).filter((syntax) => syntax.name === 'P.ref'))
  let [current, best] = [stored, attempt(stored, failedRefs)]
  for (const ref of best ? [...failedRefs] : []) {
    failedRefs.delete(ref)
    const isPutBack = [current, withPart(current, ref, call('P.nullable', ref))].some((syntax) => {
      const better = attempt(syntax, failedRefs)
      if (better) [current, best] = [syntax, better]
      return better
    })
    if (!isPutBack) failedRefs.add(ref)
  }
  return best
}

export function matchesAll(syntax: Syntax, samples: readonly Sample[]): boolean {
  const node = tryCompile(build(syntax, { like }))
  return !!node && samples.every(({ value }) => isMatch(node, value))
}

/** "Cannot tell", as for an optional key on a promise, counts as a failure, and so gets repaired. */
function isMatch(node: Node, value: unknown): boolean {
  try {
    return decide(node, value, new Run())
  } catch {
    return false
  }
}

/** What a `P.exact` or `P.partial` allows inside it. */
export function otherKeysIn(syntax: Syntax): OtherKeys {
  if (signatureOf(syntax.name)?.exactness === 'off') return 'any'
  const option = argument(syntax, 1)?.members.find(({ key }) => key === 'ignoreUndefined')
  return option?.syntax.value === true ? 'undefined' : 'none'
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
    readonly otherKeys: OtherKeys,
  ) {}

  of(syntax: Syntax, samples: readonly Sample[]): Syntax {
    const failing = this.failing(syntax, samples)
    if (failing.length === 0) return syntax
    const index = wrappedIndex(syntax)
    const repaired =
      index !== undefined
        ? this.mendInsideWrapper(syntax, index, samples)
        : (this.widenForEmpty(syntax, samples, failing) ?? this.mendOrBranch(syntax, samples, failing))
    return repaired && this.failing(repaired, samples).length === 0 ? repaired : this.inference.of(samples)
  }

  /** A part is compiled on its own, without the captures around it, so a `P.ref` in it matches anything. */
  nodeOf(syntax: Syntax): Node | undefined {
    if (this.failedRefs.size > 0 && allOf(syntax).some((part) => this.failedRefs.has(part))) return undefined
    const pattern = build(syntax, { like, ref: () => forms.any })
    const ignoreUndefined = this.otherKeys === 'undefined'
    return tryCompile(this.otherKeys === 'any' ? pattern : forms.exact(pattern, { ignoreUndefined }))
  }

  failing(syntax: Syntax, samples: readonly Sample[]): Sample[] {
    const node = samples.length > 0 ? this.nodeOf(syntax) : undefined
    return samples.filter((sample) => !node || !isMatch(node, sample.value))
  }

  unwrap(syntax: Syntax): Syntax {
    const index = wrappedIndex(syntax)
    const inner = index === undefined ? undefined : argument(syntax, index)
    return inner ? this.unwrap(inner) : syntax
  }

  canMend(syntax: Syntax, value: unknown): boolean {
    const core = this.unwrap(syntax)
    return menderOf(core)?.canMend(core, value, this) ?? false
  }

  private mendInsideWrapper(syntax: Syntax, index: number, samples: readonly Sample[]): Syntax {
    const { alsoMatches = [], exactness } = signatureOf(syntax.name) ?? {}
    const inside = new Repair(this.inference, this.failedRefs, exactness ? otherKeysIn(syntax) : this.otherKeys)
    return mendArgument(
      syntax,
      index,
      samples.filter(({ value }) => !alsoMatches.includes(value)),
      inside,
    )
  }

  /** `null` and an empty list do not show what else a place can hold, so they widen its pattern and never replace it. */
  private widenForEmpty(syntax: Syntax, samples: readonly Sample[], failing: readonly Sample[]): Syntax | undefined {
    const present = samples.filter(({ value }) => value !== null)
    const isNull = syntax.kind === 'literal' && syntax.value === null
    // A pattern in a test is for these samples alone, so it is widened only if one of them still needs the old pattern.
    const needsOldPattern = ({ value }: Sample): boolean => (isNull ? isNullOrEmpty(value) : !isNullOrEmpty(value))
    if (!this.inference.isForStorage && !samples.some(needsOldPattern)) return undefined
    if (isNull || failing.some(({ value }) => isNullOrEmpty(value))) this.inference.beforeMerging(samples)
    if (isNull) return call('P.nullable', this.inference.of(present))
    // With `null` let in, a negation would check nothing.
    if (syntax.name === 'P.not') return undefined
    if (failing.some(({ value }) => value === null)) return call('P.nullable', this.of(syntax, present))

    const needsItems = menderOf(syntax)?.needsItems
    const empty = new Set(
      failing.filter(({ value }) => needsItems && this.canMend(syntax, value) && !itemsOf(value)?.length),
    )
    if (empty.size === 0) return undefined
    const others = samples.filter((sample) => !empty.has(sample))
    return withBranch(this.of(syntax, others), this.inference.of([...empty]))
  }

  /** Mends it for the values that are of its own type, and adds a branch of `P.or` for the others. */
  private mendOrBranch(syntax: Syntax, samples: readonly Sample[], failing: readonly Sample[]): Syntax | undefined {
    const otherTypes = new Set(failing.filter((sample) => !this.canMend(syntax, sample.value)))
    const own = samples.filter((sample) => !otherTypes.has(sample))
    const isNewVariant =
      syntax.name === 'P.or' && hasKeys(syntax) && failing.every(({ value }) => categoryOf(value) === 'Object')
    if (own.length === 0 && !isNewVariant) return undefined
    const inner = otherTypes.size < failing.length ? menderOf(syntax)?.mend(syntax, own, this) : syntax
    if (!inner || otherTypes.size === 0) return inner

    // A pattern that fails on its own category of value, as a literal does on another string, is replaced and not widened.
    const ownCategories = new Set(own.map((sample) => categoryOf(sample.value)))
    const failsOwnType = [...otherTypes].some((sample) => ownCategories.has(categoryOf(sample.value)))
    if (failsOwnType && !hasKeys(syntax)) return undefined
    this.inference.beforeMerging(samples)
    return withBranch(inner, this.inference.of([...otherTypes]))
  }
}

function isNullOrEmpty(value: unknown): boolean {
  return value === null || itemsOf(value)?.length === 0
}

function withBranch(syntax: Syntax, branch: Syntax): Syntax {
  const branchesOf = (union: Syntax): readonly Member[] => (union.name === 'P.or' ? union.members : [{ syntax: union }])
  return {
    ...(syntax.name === 'P.or' ? syntax : call('P.or')),
    members: [...branchesOf(syntax), ...branchesOf(branch)],
  }
}
