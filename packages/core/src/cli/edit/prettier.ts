// Formats what was written with the project's own Prettier.
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { applyEdits, type Edit, endOf, type MatcherCall, startOf } from '../../source/source.entry.js'
import { manifestFor } from '../project.js'

interface Prettier {
  resolveConfig(path: string, options: object): Promise<object | null>
  getFileInfo(path: string, options: object): Promise<{ readonly ignored: boolean }>
  format(text: string, options: object): string | Promise<string>
}

/** The edit as Prettier would have it, unless that would change anything outside the call's own statement. */
export async function formatted(edit: Edit, { file, ancestors }: MatcherCall, project: string): Promise<Edit> {
  const statement = ancestors.findLast(({ type }) => /(Statement|Declaration)$/.test(type))
  if (!statement || file.textOf(statement).split(/\.to\w+(?:Pattern|Snapshot)\(/).length > 2) return edit
  const [start, end] = [startOf(statement), endOf(statement)]
  const [head, tail] = [file.text.slice(0, start), file.text.slice(end)]
  const edited = applyEdits(file.text, [edit])
  const text = await format(file.path, edited, project, { rangeStart: start, rangeEnd: edited.length - tail.length })
  return text?.startsWith(head) && text.endsWith(tail)
    ? { start, end, text: text.slice(start, text.length - tail.length) }
    : edit
}

async function format(path: string, text: string, project: string, range: object): Promise<string | undefined> {
  try {
    const prettier: Prettier = createRequire(path)('prettier')
    const config = await prettier.resolveConfig(path, { editorconfig: true })
    // Another package may have brought it along.
    const { dependencies, devDependencies } = manifestFor(path)
    const isChosen =
      { ...dependencies, ...devDependencies }.prettier || (await prettier.resolveConfig(path, { editorconfig: false }))
    const { ignored } = await prettier.getFileInfo(path, { ignorePath: join(project, '.prettierignore') })
    return isChosen && !ignored
      ? await prettier.format(text, { ...config, ...range, filepath: path, endOfLine: 'auto' })
      : undefined
  } catch {
    // The code is sound without it.
    return undefined
  }
}
