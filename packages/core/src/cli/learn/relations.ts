// Finds the values that change, but are always equal to those at an earlier place.
import type { Sample } from '../../shape/infer/samples.js'
import { call, literal, type Syntax } from '../../shape/syntax/syntax.js'
import type { Place } from '../../values/print/paths.js'
import { isIdentifier } from '../../values/text/text.js'

/**
 * A capture holds within one scope: a visit to the call, an item of `P.each` or an entry of `P.record`.
 * The sample at which a scope starts has an object that stands for it, and so do the copies of that sample.
 */
interface ScopedPlace extends Place {
  readonly scope?: object
}

interface Candidate {
  readonly syntax: Syntax
  readonly key: string
  readonly valueByScope: ReadonlyMap<object | undefined, unknown>
}

function scopesOf(sample: Sample): object[] {
  const scopes: object[] = []
  for (let place: ScopedPlace | undefined = sample; place; place = place.parent)
    if (place.scope) scopes.push(place.scope)
  return scopes
}

export class Relations {
  private readonly candidates: Candidate[] = []
  private readonly names = new Map<Syntax, string>()

  /** Starts a scope at each sample. What `infer` captures there cannot be referred to afterwards. */
  inScopes(samples: readonly Sample[], infer: () => Syntax): Syntax {
    const { length } = this.candidates
    for (const sample of samples) Object.assign(sample, { scope: {} })
    const syntax = infer()
    this.candidates.length = length
    return syntax
  }

  /** A reference to an earlier place that always has these values, or else the syntax itself. */
  relate(syntax: Syntax, samples: readonly Sample[]): Syntax {
    const source = this.candidates.find(({ valueByScope }) =>
      samples.every((sample) => scopesOf(sample).some((scope) => valueByScope.get(scope) === sample.value)),
    )
    if (source) return call('P.ref', literal(this.nameOf(source)))
    const valueByScope = new Map(samples.map((sample) => [scopesOf(sample)[0], sample.value]))
    const key = samples[0]?.step
    this.candidates.push({ syntax, key: typeof key === 'string' && isIdentifier(key) ? key : 'value', valueByScope })
    return syntax
  }

  /** The syntax with a capture around each part that is referred to. */
  withCaptures(syntax: Syntax): Syntax {
    const name = this.names.get(syntax)
    if (name) return call('P.capture', literal(name), syntax)
    return {
      ...syntax,
      members: syntax.members.map((member) => ({ ...member, syntax: this.withCaptures(member.syntax) })),
    }
  }

  private nameOf({ syntax, key }: Candidate): string {
    const taken = new Set(this.names.values())
    let name = key
    for (let count = 2; taken.has(name); count++) name = key + count
    if (!this.names.has(syntax)) this.names.set(syntax, name)
    return this.names.get(syntax) as string
  }
}
