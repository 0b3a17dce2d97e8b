// Finds JSON inside other text, as in the log line `INFO {"id":7} 3ms`, in time that grows with the text's length.
import { jsonIn, parseOrKeep } from './decode.js'

/** An object, or a string with one inside, as logfmt writes it: `msg="{\"id\":7}"`. */
const START = /\{\s*"|"\{\\"/g
const STRING = /"[^"\\\n]*(?:\\.[^"\\\n]*)*"/y
const BETWEEN_STRINGS = /[\s,:\d.+-]+|true|false|null|[eE[\]{}]/y

type Span = readonly [start: number, end: number]

/** Reads tokens of JSON from `start`. It gives the outermost parts that were whole, and where to look for more. */
function scan(text: string, start: number): { readonly spans: Span[]; readonly resume: number } {
  const [spans, open]: [Span[], number[]] = [[], []]
  let [at, lastString] = [start, start]
  do {
    const token = text[at] === '"' ? STRING : BETWEEN_STRINGS
    token.lastIndex = at
    // A line may have been cut inside a string, so the quote that seemed to close it may open another object's key.
    if (!token.test(text))
      return { spans, resume: Math.max(text[at] === '"' ? at : lastString, spans.at(-1)?.[1] ?? 0, start + 1) }
    if (token === STRING) lastString = at
    else if ('[{'.includes(text[at] as string)) open.push(at)
    else if (']}'.includes(text[at] as string)) {
      const opening = open.pop() as number
      while ((spans.at(-1)?.[0] ?? -1) > opening) spans.pop()
      spans.push([opening, at + 1])
    }
    at = token.lastIndex
  } while (open.length > 0)
  return { spans: spans.length > 0 ? spans : [[start, at]], resume: at }
}

/** What the text holds as JSON: the whole of it, or else a list of the pieces that parse. */
export function embeddedJsonIn(text: string): object | undefined {
  const whole = jsonIn(text)
  if (whole || !text.includes('{')) return whole
  const found: unknown[] = []
  const start = new RegExp(START)
  for (let next = start.exec(text); next; next = start.exec(text)) {
    const { spans, resume } = scan(text, next.index)
    for (const span of spans) {
      const parsed = parseOrKeep(text.slice(...span))
      const piece = typeof parsed === 'string' ? jsonIn(parsed) : parsed
      if (piece) found.push(piece)
    }
    start.lastIndex = resume
  }
  return found.length > 0 ? found : undefined
}
