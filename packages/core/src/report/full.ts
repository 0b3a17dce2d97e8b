import { describe } from '../values/print/describe.js'
import { defused } from './context/context.js'
import { expandedLines } from './expanded.js'

/** Shared parts can make a small value endless as text. */
const MAX_LINES = 100_000

/** Whether the user asks for reports with the whole value, and no limits on their length. */
export function isFullReport(): boolean {
  return globalThis.process?.env?.PATMA_REPORT === 'full'
}

export function wholeValueLines(value: unknown): string[] {
  const lines = ['', 'The whole value:']
  for (const line of expandedLines(describe(value, false), '  '))
    if (lines.push(defused(line)) > MAX_LINES) return [...lines, '  … and more']
  return lines
}
