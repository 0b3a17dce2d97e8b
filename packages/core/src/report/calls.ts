// The calls of a mock that the diff is not about. The one that the test meant may be among them.
import { describeItem } from '../values/print/describe.js'
import { currentMasker } from '../values/print/masking.js'
import { inline } from '../values/print/source.js'
import { clip, counted, formatNumber } from '../values/print/text.js'
import { isFullReport } from './full.js'
import { LINE_WIDTH } from './lines.js'
import { keysNamedIn } from './named-keys.js'

const MAX_CALLS = 10
const CALL_WIDTH = 100

/** A line for each call but the one at `shown`. Of many calls, it lists those around that one. */
export function otherCallLines(calls: readonly unknown[], patterns: readonly unknown[], shown: number): string[] {
  const size = isFullReport() ? calls.length : Math.min(calls.length, MAX_CALLS + 1)
  const start = Math.max(0, Math.min(calls.length - size, shown - MAX_CALLS / 2))
  const indexes = Array.from({ length: size }, (_, offset) => start + offset).filter((index) => index !== shown)
  if (indexes.length === 0) return []
  const named = keysNamedIn(patterns)
  const lines = indexes.map((index) => {
    currentMasker()?.seeAt({ parent: { value: calls }, step: index, value: calls[index] })
    const source = describeItem(calls[index], named)
    const written = typeof source === 'object' && 'items' in source ? { ...source, open: '(', close: ')' } : source
    return clip(`  call ${formatNumber(index + 1)}: ${inline(written, CALL_WIDTH)}`, LINE_WIDTH)
  })
  const rest = size < calls.length ? [`  … ${counted(calls.length - size, 'more call')}`] : []
  return ['', 'The other calls:', ...lines, ...rest]
}
