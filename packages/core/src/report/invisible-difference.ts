// The last resort, for a pattern and a value that print alike when nothing else says why they differ.
import type { Problem } from '../engine/failure.js'
import { commonPrefixLength } from '../values/inspect/similarity.js'
import { preview } from '../values/print/describe.js'
import { clip } from '../values/text/text.js'

const WHOLE = 100_000
const [LEAD, EXCERPT] = [20, 50]

export function invisibleDifference({ pattern, value, target }: Problem): string {
  const [wanted, found] = [preview(target ? target.value : pattern, WHOLE), preview(value, WHOLE)]
  if (wanted !== found) {
    const start = Math.max(0, commonPrefixLength(wanted, found) - LEAD)
    const excerpt = (text: string): string => `…${clip(text.slice(start).replace(/^[\udc00-\udfff]/, ''), EXCERPT)}`
    return `printed in full, the pattern has ${excerpt(wanted)} where the value has ${excerpt(found)}`
  }
  if (typeof value === 'symbol') return 'these are two symbols with one description, and each equals only itself'
  if (typeof value === 'function' && value !== pattern)
    return 'it is another function, and those are compared by identity'
  if (target) return 'they print alike, but hold state that is not printed and is not equal'
  return 'as a pattern this stands for other values; to match the thing itself, put P.equal around it'
}
