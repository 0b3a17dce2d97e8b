import { MASK } from '../print/screen.js'

/** A stretch of a text, from its start up to its end. */
export type Span = readonly [start: number, end: number]

export function shifted(spans: readonly Span[], by: number): Span[] {
  return spans.map(([start, end]) => [start + by, end + by])
}

/** In order, with those that overlap or touch made one. */
export function merged(spans: readonly Span[]): Span[] {
  const all: [number, number][] = []
  for (const [start, end] of spans.toSorted(([left], [right]) => left - right)) {
    const last = all.at(-1)
    if (last && start <= last[1]) last[1] = Math.max(last[1], end)
    else all.push([start, end])
  }
  return all
}

export function withSpansMasked(text: string, spans: readonly Span[]): string {
  let [masked, copiedUpTo] = ['', 0]
  for (const [start, end] of merged(spans)) {
    masked += text.slice(copiedUpTo, start) + MASK
    copiedUpTo = end
  }
  return masked + text.slice(copiedUpTo)
}
