import type { MatcherCall } from './calls.js'

/** Replaces what lies between two offsets. */
export interface Edit {
  readonly start: number
  readonly end: number
  readonly text: string
}

/** The edits that give one call new arguments. */
export interface CallChange {
  readonly call: MatcherCall
  readonly edits: readonly Edit[]
  /** The insertion that imports `P`, if the new arguments need it. */
  readonly importEdit?: Edit | undefined
}

export const insertion = (at: number, text: string): Edit => ({ start: at, end: at, text })

/** The edits must not overlap. Of two that start at one place, the later one comes first in the text. */
export function applyEdits(text: string, edits: readonly Edit[]): string {
  return edits
    .toSorted((first, second) => second.start - first.start)
    .reduce((edited, edit) => edited.slice(0, edit.start) + edit.text + edited.slice(edit.end), text)
}
