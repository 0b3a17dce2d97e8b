// Which visit and run each sample came from, and the notes that tell the user where a pattern checks less.
import type { Sample } from '../../shape/infer/samples.js'
import { allOf, type Syntax } from '../../shape/syntax/syntax.js'
import { formatStep, type Place, stepsTo } from '../../values/print/paths.js'
import type { Secrets } from '../../values/secrets/secrets.js'
import { clipMiddle } from '../../values/text/text.js'

/** The whole value of one visit to a call. */
export interface Root extends Sample {
  readonly run: number
}

export function rootOf(place: Place): Root {
  return place.parent ? rootOf(place.parent) : (place as Root)
}

export function runsIn(samples: readonly Sample[]): number {
  return new Set(samples.map((sample) => rootOf(sample).run)).size
}

/** The path that the samples share, with `[*]` where they are different items. */
export function pathOf(samples: readonly Sample[], secrets: Secrets): string {
  const [first = [], ...others] = [samples[0], samples[1], samples.at(-1)].flatMap((each) =>
    each ? [stepsTo(each)] : [],
  )
  const otherIndexes = others.map((steps) => steps.filter((step) => typeof step === 'number'))
  let path = '$'
  let count = 0
  for (const step of first) {
    const isShared = typeof step !== 'number' || otherIndexes.every((indexes) => indexes[count] === step)
    path += isShared ? formatStep(step) : '[*]'
    if (typeof step === 'number') count++
  }
  return clipMiddle(secrets.mask(path), 80)
}

/** Why a part of a pattern checks less than a literal would. `path` is of the values. */
export interface Note {
  readonly path: string
  readonly why: string
}

export interface Noted extends Syntax {
  readonly notes?: readonly { readonly samples: readonly Sample[]; readonly why: string }[]
}

/** The notes are kept on the syntax, so a part that is not written takes its notes with it. */
export function noted(syntax: Noted, samples: readonly Sample[], why: string | false | undefined): Noted {
  return why ? { ...syntax, notes: [...(syntax.notes ?? []), { samples, why }] } : syntax
}

export function notesIn(syntax: Noted, secrets: Secrets): Note[] {
  const own = (syntax.notes ?? []).map(({ samples, why }) => ({ path: pathOf(samples, secrets), why }))
  return [...own, ...syntax.members.flatMap((member) => notesIn(member.syntax, secrets))]
}

/** How many places the learner gave only a type or a format, such as `Number` or `P.uuid`. */
export function countTypeChecks(syntax: Syntax): number {
  return allOf(syntax).filter((part: Noted) => part.kind === 'name' && part.name && part.notes).length
}
