// Finds the values that change, but are always equal to those at an earlier place.
import type { Sample } from '../../shape/infer/samples.js'
import { call, literal, type Syntax } from '../../shape/syntax/syntax.js'
import type { Place } from '../../values/paths.js'
import { isIdentifier } from '../../values/text.js'

/** A sample that starts a round of `P.each` or `P.record`, or a visit, carries a token for it. Its copies do too. */
interface Marked extends Place {
  readonly round?: object
}

interface Candidate {
  readonly syntax: Syntax
  readonly key: string
  readonly valueByRound: ReadonlyMap<object | undefined, unknown>
}

function roundsOf(sample: Sample): object[] {
  const rounds: object[] = []
  for (let place: Marked | undefined = sample; place; place = place.parent) if (place.round) rounds.push(place.round)
  return rounds
}

export class Relations {
  private readonly candidates: Candidate[] = []
  private readonly names = new Map<Syntax, string>()

  /** What is captured in a round can be referred to only within it. */
  inRounds(samples: readonly Sample[], infer: () => Syntax): Syntax {
    const { length } = this.candidates
    for (const sample of samples) Object.assign(sample, { round: {} })
    const syntax = infer()
    this.candidates.length = length
    return syntax
  }

  /** A reference to an earlier place that always has these values, or else the syntax itself. */
  relate(syntax: Syntax, samples: readonly Sample[]): Syntax {
    const source = this.candidates.find(({ valueByRound }) =>
      samples.every((sample) => roundsOf(sample).some((round) => valueByRound.get(round) === sample.value)),
    )
    if (source) return call('P.ref', literal(this.nameOf(source)))
    const valueByRound = new Map(samples.map((sample) => [roundsOf(sample)[0], sample.value]))
    const key = samples[0]?.step
    this.candidates.push({ syntax, key: typeof key === 'string' && isIdentifier(key) ? key : 'value', valueByRound })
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
