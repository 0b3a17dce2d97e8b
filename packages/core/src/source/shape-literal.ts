// A shape's text as it stands in source code. It needs no parser, so a message can use it anywhere.

export const INLINE_MATCHER = 'toMatchInlineShapeSnapshot'

/** The arguments that an inline shape's call had when it ran. `text` is dedented, and empty if there was none. */
export interface ShapeArguments {
  readonly hasPins: boolean
  readonly text: string
}

/** A template literal that holds the text. A text of several lines gets lines of its own, indented by `step`. */
export function shapeLiteral(text: string, indentation = '', step = '', newline = '\n'): string {
  const lines = text.replace(/[\\`]|\$\{/g, '\\$&').split('\n')
  if (lines.length === 1) return `\`${lines[0]}\``
  return ['`', ...lines.map((line) => line && indentation + step + line), `${indentation}\``].join(newline)
}

/** The text without the line breaks and indentation that a runner or an editor put around it. */
export function dedent(text: string): string {
  const lines = text
    .replace(/^\s*\n/, '')
    .trimEnd()
    .split(/\r?\n/)
  const indentation = /^[ \t]*/.exec(lines[0] ?? '')?.[0] ?? ''
  return lines.map((line) => (line.startsWith(indentation) ? line.slice(indentation.length) : line)).join('\n')
}
