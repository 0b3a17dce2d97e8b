import { layersOf, offsetsBeforeUnescaping } from '../inspect/escapes.js'
import { MASK } from '../text/masking.js'

/** A stretch of a text, from its start up to its end. */
export type Span = readonly [start: number, end: number, isPassword?: boolean]

export function shifted(spans: readonly Span[], by: number): Span[] {
  return spans.map(([start, end, isPassword]) => [start + by, end + by, isPassword])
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

/** All that `find` finds as one layer of escapes after another is taken off, as spans of the text itself. */
export function findInLayers(text: string, find: (layer: string) => Span[]): Span[] {
  return layersOf(text).reduceRight<Span[]>((inner, layer) => {
    if (inner.length === 0) return find(layer)
    const moved = offsetsBeforeUnescaping(layer, [...inner.map(([start]) => start), ...inner.map(([, end]) => end)])
    const at = (offset: number): number => moved.get(offset) as number
    return inner.map(([start, end, isPassword]): Span => [at(start), at(end), isPassword]).concat(find(layer))
  }, [])
}
