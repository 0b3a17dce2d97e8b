// Vitest writes inline text after pins by counting braces from `({`. With any other pins it writes nothing
// and passes, or writes into a later call. So the call is looked at before Vitest is asked to write.

interface NodeProcess {
  getBuiltinModule?(name: 'node:fs'): { readFileSync(path: string, encoding: 'utf8'): string }
}

const CALL = 'toMatchInlineShapeSnapshot'

/** The test file's text from the line of the current call, where it can be read. */
function sourceFromCall(filepath: string): string | undefined {
  const fs = (globalThis as { process?: NodeProcess }).process?.getBuiltinModule?.('node:fs')
  const frame = new Error().stack?.split('\n').find((line) => line.includes(`${filepath}:`))
  const line = Number(frame?.slice(frame.indexOf(filepath) + filepath.length + 1).split(':')[0])
  if (!fs || !line) return undefined
  return fs
    .readFileSync(filepath, 'utf8')
    .split('\n')
    .slice(line - 1)
    .join('\n')
}

function canWriteAfterPins(source: string): boolean {
  const args = source.slice(source.indexOf(CALL) + CALL.length)
  const opening = /^\s*\(\s*\{/.exec(args)
  if (!opening) return false
  let [end, depth] = [opening[0].length, 1]
  for (; depth > 0 && end < args.length; end++) depth += args[end] === '{' ? 1 : args[end] === '}' ? -1 : 0
  return /^\s*(,?\s*\)|,\s*[`'"])/.test(args.slice(end))
}

export function requireWritablePins(filepath: string, text: string): void {
  const source = sourceFromCall(filepath)
  if (!source?.includes(CALL) || canWriteAfterPins(source)) return
  throw new Error(
    `Vitest can write inline text only after pins that are an object literal with balanced braces. Write ${CALL}({ ...pins }), or paste this as the second argument:\n\n${text}`,
  )
}
