// Where each sample came from, and what has to be said about what was made of them.
import type { Sample } from '../../shape/infer/samples.js'
import type { Syntax } from '../../shape/syntax/syntax.js'
import { formatPlace, type Place } from '../../values/paths.js'
import { clipMiddle } from '../../values/text.js'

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
function pathOf(samples: readonly Sample[]): string {
  const [first = '$', ...others] = [samples[0], samples[1], samples.at(-1)].flatMap((each) =>
    each ? formatPlace(each) : [],
  )
  const indexesIn = (path: string): string[] => path.match(/\[\d+\]/g) ?? []
  let count = 0
  const path = first.replace(/\[\d+\]/g, (index) => {
    const at = count++
    return others.every((other) => indexesIn(other)[at] === index) ? index : '[*]'
  })
  return clipMiddle(path, 80)
}

/** Why a part of a pattern checks less than a literal would. `path` is of the values. */
export interface Note {
  readonly path: string
  readonly why: string
}

interface Noted extends Syntax {
  readonly notes?: readonly Note[]
}

/** The notes go with the syntax, so they are dropped if that is. */
export function noted(syntax: Noted, samples: readonly Sample[], ...reasons: (string | false | undefined)[]): Noted {
  const added = reasons.flatMap((why) => (why ? { path: pathOf(samples), why } : []))
  return added.length > 0 ? { ...syntax, notes: [...(syntax.notes ?? []), ...added] } : syntax
}

export function notesIn(syntax: Noted): Note[] {
  return [...(syntax.notes ?? []), ...syntax.members.flatMap((member) => notesIn(member.syntax))]
}
