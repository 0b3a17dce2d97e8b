// In the command: the variables that hold a value in every visit to a call, with the first to hold it in front.
import type { Sample } from '../../shape/infer/samples.js'
import type { Subject } from '../draft.js'
import { rootOf } from '../learn/evidence.js'
import { keyOf } from '../learn/leaves.js'
import type { TestVariables } from '../learn/policy.js'
import type { VolatileValues } from '../learn/volatile-values.js'
import { mayBeEqualByChance } from './chance.js'
import type { Rejections } from './code.js'
import { type Holder, hashOf, type Named } from './variables.js'

export class Holders implements TestVariables {
  private readonly byVisit = new Map<unknown, Map<string, Named>>()

  constructor(
    roots: Subject['roots'],
    private readonly volatileValues: VolatileValues,
    rejections: Rejections,
  ) {
    const respelt = (named: Named): Named => {
      const code = rejections.get(named.code)
      if (code) return respelt({ ...named, code })
      return rejections.has(named.code) ? { obstacle: "the project's TypeScript rejects it", ...named } : named
    }
    for (const { visit } of roots)
      this.byVisit.set(visit, new Map(visit.variables?.map(respelt).map((named) => [named.code, named])))
  }

  /** Those whose value is that of the samples. */
  equalTo(samples: readonly Sample[]): Holder[] {
    const hashes: (string | undefined)[] = []
    const isEqual = ({ hash }: Named, at: number): boolean => {
      hashes[at] ??= hashOf(samples[at]?.value)
      return hash === hashes[at]
    }
    return this.find(samples, isEqual).map((holder) => this.judged(holder, samples))
  }

  /** Those whose value is a part of each text. */
  inside(texts: readonly Sample[]): Holder[] {
    const holders = this.find(texts, ({ text }, at) => !!text && String(texts[at]?.value).includes(text))
    const piecesOf = ({ visits }: Holder): Sample[] => texts.map((text, at) => ({ ...text, value: visits[at]?.text }))
    return holders.map((holder) => this.judged(holder, piecesOf(holder)))
  }

  codeFor(value: unknown, item: Sample): string | undefined {
    const holders = typeof value === 'string' ? this.find([item], ({ text }) => text === value) : []
    return holders.find(({ obstacle }) => !obstacle)?.code
  }

  whyUnused(samples: readonly Sample[]): string | undefined {
    const [first] = this.equalTo(samples)
    return first?.obstacle && `${first.code} held this value, but is not linked: ${first.obstacle}`
  }

  private judged(holder: Holder, samples: readonly Sample[]): Holder {
    const isChance = !holder.obstacle && mayBeEqualByChance(holder, samples, this.volatileValues)
    return isChance ? { ...holder, obstacle: 'the two times may be equal only by chance' } : holder
  }

  private find(samples: readonly Sample[], isWanted: (named: Named, at: number) => boolean): Holder[] {
    const variables = samples.map((sample) => this.byVisit.get(Reflect.get(rootOf(sample), 'visit')))
    const holders = [...(variables[0]?.values() ?? [])]
      .filter(({ code }) => variables.every((each, at) => each?.has(code) && isWanted(each.get(code) as Named, at)))
      .map(({ code, steps }): Holder => {
        const visits = variables.map((each) => each?.get(code) as Named)
        return { code, steps, visits, obstacle: visits.find(({ obstacle }) => obstacle)?.obstacle }
      })
    const key = samples[0] && keyOf(samples[0])
    const since = ({ visits }: Holder): number => visits.reduce((sum, named) => sum + named.since, 0)
    // In a row `[own, allowed]`, the key `allowed` gets its namesake, and not an input that happens to be equal.
    const isNamesake = ({ steps }: Holder): number =>
      Number(steps.at(-1) === key || steps.some((step) => String(step).startsWith('expected')))
    return holders.sort(
      (left, right) =>
        since(left) - since(right) ||
        left.steps.length - right.steps.length ||
        isNamesake(right) - isNamesake(left) ||
        left.code.length - right.code.length,
    )
  }
}
