import { inline, MAX_TEXT, type Source, wholeInline } from '../values/text/source.js'

const MAX_DEPTH = 100

/** The whole of a value, with a line for each key and item. It is lazy, since a value can be endless. */
export function* expandedLines(source: Source, indent = '', lead = '', tail = ''): Generator<string, void> {
  if (typeof source === 'object' && 'label' in source)
    return yield* expandedLines(source.source, indent, lead + source.label, tail)
  if (typeof source === 'string' || 'quoted' in source || indent.length > 2 * MAX_DEPTH)
    return yield indent + lead + inline(source, indent.length > 2 * MAX_DEPTH ? 80 : MAX_TEXT) + tail
  // A short call such as `P.gt(0)`, or an empty list, gains nothing from more lines.
  const short = wholeInline(source, source.open.endsWith('(') ? 80 : source.open.length + source.close.length)
  if (short !== undefined) return yield indent + lead + short + tail
  yield indent + lead + source.open
  try {
    for (const item of source.items()) yield* expandedLines(item, `${indent}  `, '', ',')
  } catch {
    yield `${indent}  [unreadable]`
  }
  yield indent + source.close + tail
}
