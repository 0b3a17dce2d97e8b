import { below, type Place } from '../../values/print/paths.js'
import { counted, formatNumber } from '../../values/text/text.js'
import type { Env } from '../env.js'
import { countOf, type Entry, type Failure, freshCountOf, isOutline } from '../failure.js'
import { MAX_MISMATCHES } from '../limits.js'
import type { Explaining } from '../node.js'
import type { Run } from '../run.js'
import type { Members } from '../search.js'
import { attempt, blame, entryOf, isMatched } from './explain.js'

const MAX_KEPT = 2 * MAX_MISMATCHES
const MAX_SIGNATURE_SIZE = 200

export interface FailedMembers {
  readonly entries: readonly Entry[]
  /** How many members fail. */
  readonly failing: number
  /** Mismatches that no entry stands for. */
  readonly unlisted: number
}

/**
 * Explains the members of a collection in bounded memory. Of a million rows with a wrong `role`, the first hundred
 * are kept and the rest only counted. A later row with a wrong `name` fails in a new way, so it is kept too.
 */
export function* explainMembers(
  members: Members,
  env: Env,
  run: Run,
  at: Place,
  nextToCheck = (index: number): number => index,
): Explaining<FailedMembers> {
  const entries: Entry[] = []
  const groups = new Map<string | undefined, { alike: number }>()
  let failing = 0
  let unlisted = 0
  for (let index = nextToCheck(0); index < members.length; index = nextToCheck(index + 1)) {
    const part = members.at(index)
    const { node, value } = part
    const outcome = attempt(node, value, env, run)
    const failure = isMatched(outcome)
      ? undefined
      : yield* blame({ node, value, env, at: below(at, part.step) }, outcome)
    if (!failure) continue
    if (++failing <= MAX_MISMATCHES) {
      entries.push(entryOf(part, failure))
      continue
    }
    const signature = freshCountOf(failure) === countOf(failure) ? signatureOf(failure) : undefined
    const group = groups.get(signature)
    if (group) group.alike++
    else if (signature === undefined || entries.length >= MAX_KEPT) unlisted += freshCountOf(failure)
    else {
      const entry = { ...entryOf(part, failure), alike: 0 }
      entries.push(entry)
      groups.set(signature, entry)
    }
  }
  return { entries, failing, unlisted }
}

export function failingNote(failing: number, length: number, noun: string, plural?: string): string | undefined {
  return failing > 0
    ? `${formatNumber(failing)} of ${counted(length, noun, plural)} ${failing === 1 ? 'fails' : 'fail'}`
    : undefined
}

/** A text that two failures share if the same sub-patterns fail in the same way. A large failure has none. */
function signatureOf(failure: Failure): string | undefined {
  const queue = [failure]
  let signature = ''
  for (const current of queue) {
    if (queue.length > MAX_SIGNATURE_SIZE) return undefined
    signature += isOutline(current) ? `(${current.count}` : `(${current.kind}`
    for (const entry of isOutline(current) ? current.entries : []) {
      if (!entry.failure) continue
      signature += entry.slot.path
      queue.push(entry.failure)
    }
  }
  return signature
}
