// A secret may be escaped by JSON, a URL or HTML, and then again: `%7B%5C%22token%5C%22…`. Every search in a text is
// therefore repeated with one layer of escapes after another taken off.
import type { Span } from './spans.js'

const MAX_LAYERS = 4
const ESCAPE =
  /\\(?:u[\da-f]{4}|[^a-z\d]|[nrtbf])|%[0-7][\da-f]|%[c-f][\da-f](?:%[89ab][\da-f]){1,3}|&(?:#x[\da-f]{1,4}|#\d{1,4}|quot|amp|apos|lt|gt);/gi
const LETTERS: Readonly<Record<string, string>> = { n: '\n', r: '\r', t: '\t', b: '\b', f: '\f' }
const ENTITIES: Readonly<Record<string, string>> = { quot: '"', amp: '&', apos: "'", lt: '<', gt: '>' }

function meaningOf(sequence: string): string {
  const rest = sequence.slice(1)
  if (sequence.startsWith('\\'))
    return rest.length > 1 ? String.fromCharCode(Number(`0x${rest.slice(1)}`)) : (LETTERS[rest] ?? rest)
  if (rest.startsWith('#')) return String.fromCharCode(Number(`0${rest.slice(1, -1)}`))
  try {
    return sequence.startsWith('%') ? decodeURIComponent(sequence) : (ENTITIES[rest.slice(0, -1)] ?? sequence)
  } catch {
    return sequence
  }
}

/** The text, and what it becomes as each layer is taken off. */
export function layersOf(text: string): string[] {
  const layers = [text]
  for (const layer of layers) {
    const inner = layers.length > MAX_LAYERS ? layer : layer.replace(ESCAPE, meaningOf)
    if (inner !== layer) layers.push(inner)
  }
  return layers
}

/** Where the spans of the next layer are in this one. */
function spansInOuter(outer: string, spans: readonly Span[]): Span[] {
  const offsets = spans.flat().sort((left, right) => left - right)
  const moved = new Map<number, number>()
  const escapes = outer.matchAll(ESCAPE)
  let [next, shift] = [escapes.next().value, 0]
  for (const offset of offsets) {
    for (; next && next.index - shift < offset; next = escapes.next().value)
      shift += next[0].length - meaningOf(next[0]).length
    moved.set(offset, offset + shift)
  }
  return spans.map(([start, end]) => [moved.get(start) as number, moved.get(end) as number])
}

/** All that `find` finds in any layer, as spans of the text itself. */
export function findInLayers(text: string, find: (layer: string) => Span[]): Span[] {
  return layersOf(text).reduceRight<Span[]>(
    (inner, layer) => (inner.length > 0 ? spansInOuter(layer, inner).concat(find(layer)) : find(layer)),
    [],
  )
}
