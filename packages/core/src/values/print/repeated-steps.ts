import { formatStep, type PatternStep } from './paths.js'
import { formatNumber } from './text.js'

const [LONGEST_ROUND, FEWEST_ROUNDS] = [12, 5]

/** A path that goes round a cycle, with the round written once: `$.a(.self × 1,000).b`. */
export function collapseRepeatedSteps(path: readonly PatternStep[]): string {
  const steps = path.map(formatStep)
  const roundsAt = (start: number, length: number): number => {
    let end = start + length
    while (end < steps.length && steps[end] === steps[end - length]) end++
    return Math.floor((end - start) / length)
  }
  let text = '$'
  for (let start = 0; start < steps.length;) {
    let length = 1
    while (length <= LONGEST_ROUND && roundsAt(start, length) < FEWEST_ROUNDS) length++
    if (length > LONGEST_ROUND) text += steps[start++]
    else {
      const rounds = roundsAt(start, length)
      text += `(${steps.slice(start, start + length).join('')} × ${formatNumber(rounds)})`
      start += rounds * length
    }
  }
  return text
}
