import { bytesOf } from '../values/inspect/predicates.js'
import { commonPrefixLength } from '../values/inspect/similarity.js'
import { counted, formatNumber } from '../values/text/text.js'

const AROUND = 4

/** The first offset at which two pieces of binary data differ, with the bytes around it. */
export function binaryDifference(expected: unknown, actual: unknown): string | undefined {
  const [wanted, found] = [bytesOf(expected), bytesOf(actual)]
  if (!wanted || !found) return undefined
  const offset = commonPrefixLength(wanted, found)
  if (offset === wanted.length && offset === found.length) return undefined
  const sizes =
    wanted.length === found.length ? '' : ` (${counted(found.length, 'byte')}, not ${formatNumber(wanted.length)})`
  return `they first differ at byte ${formatNumber(offset)}: expected ${around(wanted, offset)}, received ${around(found, offset)}${sizes}`
}

function around(bytes: Uint8Array, offset: number): string {
  const hex = (start: number, end: number): string[] =>
    Array.from(bytes.subarray(Math.max(0, start), end), (byte) => byte.toString(16).padStart(2, '0'))
  return [
    ...hex(offset - AROUND, offset),
    `[${hex(offset, offset + 1)[0] ?? 'end'}]`,
    ...hex(offset + 1, offset + 1 + AROUND),
  ].join(' ')
}
