// The learner, with the test's variables: `userId: ada.id` where it would write `userId: P.uuid`.
import type { Sample } from '../../shape/infer/samples.js'
import { call, type Syntax } from '../../shape/syntax/syntax.js'
import { isDate, isObject, isRegExp } from '../../values/inspect/predicates.js'
import { allSame, areAlike, groupBy } from '../learn/changes.js'
import { noted, rootOf } from '../learn/evidence.js'
import { Learner, parsed } from '../learn/learner.js'
import { isSecretLeaf, leafPattern } from '../learn/leaves.js'
import type { Policy } from '../learn/policy.js'
import { serialIdFor } from './chance.js'
import { link, verbatim } from './code.js'
import type { Holders } from './holders.js'
import { type Insert, MARKS, marked, regexFor, templateFor } from './templates.js'
import { type Holder, hashOf } from './variables.js'

/** A constant that is shorter than this may equal a variable by chance. */
const MIN_CONSTANT_LENGTH = 8

const BY_CHANCE = 'a serial id. Check that it does not equal the variable by chance'

export class Linker extends Learner {
  constructor(
    policy: Policy,
    private readonly holders: Holders,
  ) {
    super({ ...policy, holders })
  }

  override union(samples: readonly Sample[]): Syntax {
    return this.variableFor(samples) ?? this.textFor(samples) ?? super.union(samples)
  }

  /** A row's variable may be `undefined` in one row and a text in the next. */
  override ofField(samples: readonly Sample[], isSometimesMissing: boolean): Syntax {
    const mayBeRow = !isSometimesMissing && samples.some(({ value }) => value === undefined)
    return (mayBeRow && this.variableFor(samples)) || super.ofField(samples, isSometimesMissing)
  }

  /** JSON that differs from row to row may differ only in fields that can be linked. */
  override beforeMerging(samples: readonly Sample[]): void {
    if (!areTexts(samples) || !parsed(samples)) super.beforeMerging(samples)
  }

  private variableFor(samples: readonly Sample[]): Syntax | undefined {
    const usable = this.holders.equalTo(samples).filter(({ obstacle }) => !obstacle)
    if (!usable[0]) return undefined
    const isSure = this.isWorthLinking(samples, usable[0])
    const code = (isSure ? usable[0] : serialIdFor(samples, usable))?.code
    if (!code) return undefined
    // As a pattern, an object would allow other keys.
    const hasObjects = samples.some(({ value }) => isObject(value) && !isDate(value))
    const written = hasObjects ? call('P.equal', verbatim(code)) : verbatim(code)
    return link(noted(written, samples, isSure ? this.holders.whyUnused(samples) : BY_CHANCE), [code])
  }

  /** Whether a link would say more than a literal, and would last. `samples` have the values of the holder. */
  private isWorthLinking(samples: readonly Sample[], { visits }: Holder): boolean {
    if (allSame(visits.map(({ hash }) => hash))) {
      if (samples.every(({ value, step }) => this.policy.volatileValues.isTimeNearNow(value, step))) return true
      const isLong = ({ value }: Sample): boolean => typeof value === 'string' && value.length >= MIN_CONSTANT_LENGTH
      return samples.every(isLong) && !this.isSpeltOut(samples)
    }
    // Two random booleans are often equal too, so a boolean or an object is linked only if each run has the same rows.
    if (visits.every(({ text }) => text !== undefined) || samples.every(({ value }) => isDate(value))) return true
    const runs = groupBy([...visits.entries()], ([at]) => rootOf(samples[at] as Sample).run)
    return areAlike(runs.map((run) => run.map(([, { hash }]) => hash).sort()))
  }

  private textFor(samples: readonly Sample[]): Syntax | undefined {
    if (!areTexts(samples)) return undefined
    const usable = this.holders.inside(samples).filter(({ obstacle }) => !obstacle)
    if (usable.length === 0 || parsed(samples)) return undefined
    const originals = samples.map(({ value }) => value as string)
    const textsOf = ({ visits }: Holder): string[] => visits.map(({ text }) => text as string)
    const inserts = usable.flatMap((holder): Insert | [] => {
      const { code, steps, visits } = holder
      const values = textsOf(holder)
      const own = samples.map((sample, at) => ({ parent: rootOf(sample), step: steps.at(-1), value: values[at] }))
      const equals = usable.filter((other) => areAlike([textsOf(other), values]))
      if (!this.isWorthLinking(own, holder) && serialIdFor(samples, equals) !== holder) return []
      return { code, values, isString: visits.every(({ hash, text }) => hash === hashOf(text)) }
    })
    const marks = marked(originals, inserts)
    if (!marks) return undefined

    const rest = samples.map((sample, at) => ({ ...sample, value: marks.texts[at] }))
    super.beforeMerging(rest)
    if (samples.some((sample) => isSecretLeaf(sample, this.policy)))
      return allSame(marks.texts) && this.showsNoSecret(marks.texts[0] as string, originals)
        ? templateFor(marks)
        : undefined
    const { value: pattern } = this.withoutLinks(rest)
    if (isRegExp(pattern)) return regexFor(pattern, marks, originals)
    return typeof pattern === 'string' ? templateFor(marks) : undefined
  }

  /** `Bearer ` and `/reset?token=` may be written, but not the rest of a password in which an id is found. */
  private showsNoSecret(text: string, originals: readonly string[]): boolean {
    const { secrets, volatileValues } = this.policy
    const isOpen = (piece: string): boolean =>
      /^(Bearer |Basic )?$/.test(piece) || originals.every((original) => secrets.mask(original).includes(piece))
    return !volatileValues.whyVolatile(text) && text.split(MARKS).every(isOpen)
  }

  /** Whether a constant text would be written as itself. A secret would not, nor a path on this machine. */
  private isSpeltOut(texts: readonly Sample[]): boolean {
    const { kind, value } = this.withoutLinks(texts)
    return kind === 'call' || typeof value === 'string'
  }

  private withoutLinks(texts: readonly Sample[]): Syntax {
    const { relations, holders, ...policy } = this.policy
    return leafPattern('String', texts, policy)
  }
}

const areTexts = (samples: readonly Sample[]): boolean => samples.every(({ value }) => typeof value === 'string')
