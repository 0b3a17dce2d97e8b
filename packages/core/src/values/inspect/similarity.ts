/** Long strings are compared this much at a time, which the engine does natively. */
const CHUNK = 4096

export function commonPrefixLength(left: ArrayLike<unknown>, right: ArrayLike<unknown>): number {
  const most = Math.min(left.length, right.length)
  let length = 0
  if (typeof left === 'string' && typeof right === 'string') {
    while (length + CHUNK <= most && left.slice(length, length + CHUNK) === right.slice(length, length + CHUNK))
      length += CHUNK
  }
  while (length < most && left[length] === right[length]) length++
  return length
}

/** The common suffix of what follows the first `skipped` items of both. */
export function commonSuffixLength(left: ArrayLike<unknown>, right: ArrayLike<unknown>, skipped: number): number {
  const most = Math.min(left.length, right.length) - skipped
  let length = 0
  if (typeof left === 'string' && typeof right === 'string') {
    const chunkOf = (text: string): string => text.slice(text.length - length - CHUNK, text.length - length)
    while (length + CHUNK <= most && chunkOf(left) === chunkOf(right)) length += CHUNK
  }
  while (length < most && left[left.length - 1 - length] === right[right.length - 1 - length]) length++
  return length
}

/** From 0 to 1: how much two primitives look alike. It only breaks ties between failures. */
export function similarity(left: unknown, right: unknown): number {
  if (typeof left === 'number' && typeof right === 'number') return 1 / (1 + Math.abs(left - right)) || 0
  if (typeof left !== 'string' || typeof right !== 'string') return 0
  const prefix = commonPrefixLength(left, right)
  return (prefix + commonSuffixLength(left, right, prefix)) / Math.max(left.length, right.length, 1)
}

/** Whether two names are of different fields of one sort, as `test1` and `test2` or `startX` and `startY` are. */
export function areOfOneSeries(left: string, right: string): boolean {
  const [a, b] = [left, right].map((name) => name.replace(/\d+|(?<=[a-z])[A-Z]$|(?<=^|[_-])[a-zA-Z]$/g, '#'))
  return a === b && a !== left
}

/** Whether one name is the other in another case style, or with one slip of the finger. */
export function isNearName(left: string, right: string): boolean {
  const [a = '', b = ''] = [left, right].map((name) => name.toLowerCase().replace(/[\s_\-\p{Cf}]/gu, ''))
  if (a === b) return true
  if (areOfOneSeries(left, right)) return false
  const prefix = commonPrefixLength(a, b)
  const suffix = commonSuffixLength(a, b, prefix)
  const [fromA, fromB] = [a.slice(prefix, a.length - suffix), b.slice(prefix, b.length - suffix)]
  const isSwap = fromA.length === 2 && fromB === `${fromA[1]}${fromA[0]}`
  return Math.max(a.length, b.length) > 3 && (isSwap || Math.max(fromA.length, fromB.length) === 1)
}
