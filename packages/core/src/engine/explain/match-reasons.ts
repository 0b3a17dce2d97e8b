import { preview } from '../../values/print/describe.js'
import { currentMasker } from '../../values/print/masking.js'
import { below, formatPlace, type ValueAt } from '../../values/print/paths.js'
import { clipMiddle } from '../../values/print/text.js'
import type { Env } from '../env.js'
import { TRANSPARENT } from '../failure.js'
import type { Part } from '../node.js'
import type { Run } from '../run.js'
import { attempt, isMatched } from './explain.js'

const MAX_PARTS = 500
const MAX_LINES = 8

/** Why a value matches, for the report of a failed negation. Each line names a branch or an item that matched. */
export function matchReasons(
  { node, value }: Pick<Part, 'node' | 'value'>,
  before: Env,
  run: Run,
  at: ValueAt,
): string[] {
  const way = attempt(node, value, before, run)
  const env = isMatched(way) ? way : before
  const lines: string[] = []
  const queue = [{ node, value, at: { ...at, value } }]
  for (const current of queue) {
    let parts: readonly Part[] = []
    try {
      parts = current.node.matchedParts(current.value, env, run)
    } catch {
      // The verdict stands, and these lines only add to it.
    }
    for (const part of parts.slice(0, MAX_PARTS)) {
      const [last, ...others] = (part.steps ?? [part.step]).toReversed()
      const parent = others.reduceRight(below, current.at)
      const place = last === undefined ? { ...parent, value: part.value } : { parent, step: last, value: part.value }
      currentMasker()?.seeAt(place)
      if (part.remark) {
        if (lines.length === MAX_LINES) return [...lines, '… and more']
        // A text that was searched is quoted by the remark.
        const subject =
          part.slot === TRANSPARENT && typeof part.value === 'string' ? '' : ` is ${preview(part.value, 50)}`
        lines.push(`${clipMiddle(formatPlace(place), 120)}${subject}: ${part.remark}`)
      }
      if (queue.length < MAX_PARTS) queue.push({ node: part.node, value: part.value, at: place })
    }
  }
  return lines
}
