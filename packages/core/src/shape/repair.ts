// Changes a stored pattern as little as it must for a new value to match.
import { decide } from '../engine/decide.js'
import { PatternError } from '../engine/errors.js'
import type { Node } from '../engine/node.js'
import { Run } from '../engine/run.js'
import { compile } from '../patterns/compile.js'
import * as forms from '../patterns/forms.js'
import { explain } from '../report/report.js'
import { ownKeys } from '../values/keys.js'
import { hasFields, isArray, isMap, isPlainObject, isSet } from '../values/kinds.js'
import { build } from './build.js'
import { Inference, inferShape } from './infer.js'
import { like } from './like.js'
import { entriesIn, itemsIn, readSample, type Sample } from './samples.js'
import { compareKeys, sortOf } from './sorts.js'
import { allOf, argument, call, hasKeys, type Member, type Syntax, withArgument } from './syntax.js'

/** A pattern that the value matches, and that keeps every part of the stored one that can stay. */
export function repair(stored: Syntax, value: unknown): Syntax {
  const samples = [{ value }]
  const attempt = (failedRefs: ReadonlySet<Syntax>): Syntax | undefined => {
    const repaired = new Repair(failedRefs).of(stored, samples, false)
    const whole =
      hasKeys(repaired) && !hasKeys(stored) && repaired.name !== 'P.exact' ? call('P.exact', repaired) : repaired
    return accepts(tryCompile(build(whole, { like })), value) ? whole : undefined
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

function accepts(node: Node | undefined, value: unknown): boolean {
  return node !== undefined && decide(node, value, new Run())
}

/** Whether a repair could look inside the value, for a pattern of this form. */
function opens(syntax: Syntax, value: unknown): boolean {
  if (syntax.kind === 'object') return hasFields(value) && sortOf(value) === 'Object'
  if (syntax.kind === 'array') return isArray(value) && value.length === syntax.members.length
  switch (syntax.name) {
    case 'P.each':
    case 'P.includes':
      return isArray(value) || isSet(value)
    case 'P.record':
      return isPlainObject(value) || isMap(value)
    case 'P.instance':
      return hasFields(value) && accepts(tryCompile(build(argument(syntax, 0) as Syntax)), value)
    case 'P.json':
      return accepts(compile(forms.json(forms.any)), value)
    default:
      return WRAPPERS.has(syntax.name) || syntax.name === 'P.and' || syntax.name === 'P.or'
        ? syntax.members.some((member) => opens(member.syntax, value))
        : false
  }
}

/** Forms whose last argument is a pattern for the same value. */
const WRAPPERS = new Set<string | undefined>([
  'P.exact',
  'P.partial',
  'P.named',
  'P.capture',
  'P.optional',
  'P.nullable',
])

class Repair {
  private readonly inference = new Inference(true)

  constructor(private readonly failedRefs: ReadonlySet<Syntax>) {}

  of(syntax: Syntax, samples: readonly Sample[], isExact: boolean): Syntax {
    const failing = this.failing(syntax, samples, isExact)
    if (failing.length === 0) return syntax
    const repaired = WRAPPERS.has(syntax.name)
      ? this.ofWrapper(syntax, samples, isExact)
      : this.ofOther(syntax, samples, failing, isExact)
    return repaired && this.failing(repaired, samples, isExact).length === 0 ? repaired : this.inference.of(samples)
  }

  /** Compiles a part on its own, so references to captures outside it are taken on trust. */
  private nodeOf(syntax: Syntax, isExact: boolean, asField = false): Node | undefined {
    if (this.failedRefs.size > 0 && allOf(syntax).some((part) => this.failedRefs.has(part))) return undefined
    const built = build(syntax, { like, ref: () => forms.any })
    const pattern = isExact ? forms.exact(built) : built
    return tryCompile(asField ? { field: pattern } : pattern)
  }

  private failing(syntax: Syntax, samples: readonly Sample[], isExact: boolean): Sample[] {
    const node = samples.length > 0 ? this.nodeOf(syntax, isExact) : undefined
    return samples.filter((sample) => !accepts(node, sample.value))
  }

  private ofWrapper(syntax: Syntax, samples: readonly Sample[], isExact: boolean): Syntax {
    const { name, members } = syntax
    const last = members.length - 1
    const isExempt = ({ value }: Sample): boolean =>
      (name === 'P.optional' && value === undefined) || (name === 'P.nullable' && value === null)
    const isExactInside = name === 'P.exact' || (isExact && name !== 'P.partial')
    return withArgument(
      syntax,
      last,
      this.of(
        argument(syntax, last) as Syntax,
        samples.filter((sample) => !isExempt(sample)),
        isExactInside,
      ),
    )
  }

  private ofOther(
    syntax: Syntax,
    samples: readonly Sample[],
    failing: readonly Sample[],
    isExact: boolean,
  ): Syntax | undefined {
    const strangers = new Set(failing.filter((sample) => !opens(syntax, sample.value)))
    const own = samples.filter((sample) => !strangers.has(sample))
    if (own.length === 0) return undefined
    const inner = strangers.size < failing.length ? this.inside(syntax, own, isExact) : syntax
    if (!inner || strangers.size === 0) return inner

    // A pattern that fails on its own sort of value, as a literal does on another string, is replaced and not widened.
    const ownSorts = new Set(own.map((sample) => sortOf(sample.value)))
    const isOutgrown = [...strangers].some((sample) => ownSorts.has(sortOf(sample.value)))
    if (isOutgrown && !hasKeys(syntax)) return undefined
    const others = [...strangers].filter((sample) => sample.value !== null)
    const widened = others.length === 0 ? inner : withBranch(inner, this.inference.of(others))
    return others.length < strangers.size ? call('P.nullable', widened) : widened
  }

  private inside(syntax: Syntax, samples: readonly Sample[], isExact: boolean): Syntax | undefined {
    const repairArgument = (of: Syntax, index: number, values: readonly Sample[]): Syntax =>
      withArgument(of, index, this.of(argument(of, index) as Syntax, values, isExact))
    if (syntax.kind === 'object') return this.ofObject(syntax, samples, isExact)
    if (syntax.kind === 'array') {
      const items = itemsIn(samples)
      return syntax.members.reduce(
        (array, _, index) =>
          repairArgument(
            array,
            index,
            items.filter((item) => item.step === index),
          ),
        syntax,
      )
    }
    switch (syntax.name) {
      case 'P.each':
        return this.withoutBrokenBounds(repairArgument(syntax, 0, itemsIn(samples)), samples)
      case 'P.record': {
        const { keys, values } = entriesIn(samples)
        return repairArgument(repairArgument(syntax, 0, keys), 1, values)
      }
      case 'P.instance': {
        const fields = argument(syntax, 1)
        return fields?.kind === 'object' ? withArgument(syntax, 1, this.ofObject(fields, samples, isExact)) : undefined
      }
      case 'P.json':
        return repairArgument(
          syntax,
          0,
          samples.map((sample) => ({ ...sample, value: JSON.parse(sample.value as string) })),
        )
      case 'P.includes':
        return keeping(
          syntax,
          syntax.members.filter(
            (member) => this.failing({ ...syntax, members: [member] }, samples, isExact).length === 0,
          ),
        )
      case 'P.and':
        return this.ofConjunction(syntax, samples, isExact)
      default:
        return this.ofUnion(syntax, samples, isExact)
    }
  }

  private ofObject(syntax: Syntax, objects: readonly Sample[], isExact: boolean): Syntax {
    const valuesOf = (key: Member['key']): Sample[] =>
      objects.flatMap((holder) => (key === undefined ? [] : (readSample(holder, key) ?? [])))
    const members = syntax.members.flatMap(
      (member) => this.ofField(member, valuesOf(member.key), objects.length, isExact) ?? [],
    )
    const named = new Set(syntax.members.map((member) => member.key))
    const added = new Set(
      isExact ? objects.flatMap((holder) => ownKeys(holder.value as object).filter((key) => !named.has(key))) : [],
    )
    for (const key of [...added].sort(compareKeys)) {
      const next = members.findIndex((member) => compareKeys(member.key ?? '', key) > 0)
      members.splice(next < 0 ? members.length : next, 0, this.inference.member(key, valuesOf(key), objects.length))
    }
    return { ...syntax, members }
  }

  /** The field for these values of it, or nothing if the key is lost. */
  private ofField(member: Member, samples: readonly Sample[], total: number, isExact: boolean): Member | undefined {
    const isSometimesMissing = samples.length < total
    if (member.syntax.name === 'P.absent') {
      return samples.length === 0 ? member : { ...member, syntax: this.inference.ofField(samples, isSometimesMissing) }
    }
    const syntax = this.of(member.syntax, samples, isExact)
    if (!isSometimesMissing || accepts(this.nodeOf(syntax, isExact, true), {})) return { ...member, syntax }
    return samples.length === 0 ? undefined : { ...member, syntax: call('P.optional', syntax) }
  }

  private withoutBrokenBounds(each: Syntax, lists: readonly Sample[]): Syntax {
    const [item, bounds] = each.members
    if (!item || !bounds) return each
    const sizes = lists.map((list) => itemsIn([list]).length)
    const isMet = ({ key, syntax }: Member): boolean =>
      sizes.every((size) => (key === 'min' ? size >= Number(syntax.value) : size <= Number(syntax.value)))
    const members = bounds.syntax.members.filter(isMet)
    return members.length > 0 ? withArgument(each, 1, { ...bounds.syntax, members }) : { ...each, members: [item] }
  }

  /** Repairs the parts that can be looked into, and drops the other parts that fail. */
  private ofConjunction(syntax: Syntax, samples: readonly Sample[], isExact: boolean): Syntax | undefined {
    const members = syntax.members.flatMap((member) => {
      const canStay = this.failing(member.syntax, samples, isExact).every((sample) =>
        opens(member.syntax, sample.value),
      )
      return canStay ? [{ ...member, syntax: this.of(member.syntax, samples, isExact) }] : []
    })
    return members.length === 1 ? members[0]?.syntax : keeping(syntax, members)
  }

  /** Gives each value to the branch that it matches or comes closest to, and repairs those branches. */
  private ofUnion(syntax: Syntax, samples: readonly Sample[], isExact: boolean): Syntax {
    const branches = syntax.members.map((member) => ({
      member,
      node: this.nodeOf(member.syntax, isExact),
      samples: [] as Sample[],
    }))
    for (const sample of samples) {
      const candidates = branches.filter(({ member }) => opens(member.syntax, sample.value))
      const branch =
        branches.find(({ node }) => accepts(node, sample.value)) ?? candidates[closestBranch(candidates, sample.value)]
      branch?.samples.push(sample)
    }
    return {
      ...syntax,
      members: branches.map(({ member, samples: own }) => ({
        ...member,
        syntax: this.of(member.syntax, own, isExact),
      })),
    }
  }
}

function closestBranch(branches: readonly { readonly node: Node | undefined }[], value: unknown): number {
  if (branches.length < 2) return 0
  const union = compile(forms.or(...branches.map(({ node }) => (node ? node.pattern : forms.not(forms.any)))))
  const [, index = 0] = /^\$\.or\((\d+)\)/.exec(explain(union, value, new Run()).mismatches[0]?.patternPath ?? '') ?? []
  return Number(index)
}

function keeping(syntax: Syntax, members: readonly Member[]): Syntax | undefined {
  return members.length > 0 ? { ...syntax, members } : undefined
}

function withBranch(syntax: Syntax, branch: Syntax): Syntax {
  const branchesOf = (union: Syntax): readonly Member[] => (union.name === 'P.or' ? union.members : [{ syntax: union }])
  return { ...call('P.or'), members: [...branchesOf(syntax), ...branchesOf(branch)] }
}
