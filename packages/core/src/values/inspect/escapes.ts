// A text may be escaped by JSON, a URL or HTML, and then again: `%7B%5C%22token%5C%22…`.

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

/** Where each of these offsets into the next layer is in the text itself. */
export function offsetsBeforeUnescaping(text: string, offsets: readonly number[]): Map<number, number> {
  const moved = new Map<number, number>()
  const escapes = text.matchAll(ESCAPE)
  let [next, shift] = [escapes.next().value, 0]
  for (const offset of offsets.toSorted((left, right) => left - right)) {
    for (; next && next.index - shift < offset; next = escapes.next().value)
      shift += next[0].length - meaningOf(next[0]).length
    moved.set(offset, offset + shift)
  }
  return moved
}
