// This loads nothing of Node, so that the adapters can use it anywhere.

/** A stack's message and its frames. Only the lines at its end are frames: a message can hold lines that look alike. */
export function splitStack(stack = ''): { readonly head: string; readonly frames: string } {
  const lines = stack.trimEnd().split('\n')
  const start = lines.findLastIndex((line) => !/^\s+at /.test(line)) + 1
  return { head: lines.slice(0, start).join('\n'), frames: lines.slice(start).join('\n') }
}
