// Formats what was written with the project's own Prettier.
import { existsSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import type { Node } from '@babel/types'
import {
  applyEdits,
  checkedText,
  type Edit,
  endOf,
  type MatcherCall,
  type SourceFile,
  startOf,
} from '../../source/source.entry.js'
import { manifestFor } from '../project.js'

interface Prettier {
  resolveConfig(path: string, options: object): Promise<object | null>
  getFileInfo(path: string, options: object): Promise<{ readonly ignored: boolean }>
  format(text: string, options: object): string | Promise<string>
}

/** The edit as Prettier would have it. That is only used if it stays in the call's statement and passes the gate. */
export async function formatted(edit: Edit, call: MatcherCall): Promise<Edit> {
  const { file, ancestors } = call
  const statement = ancestors.findLast(({ type }) => /(Statement|Declaration)$/.test(type))
  if (!statement || hasOtherMatchers(file, statement) || isIgnored(call)) return edit

  // Babel takes the `;` of a next line such as `;[a] = b` for this statement's, and Prettier would drop it.
  // So it is kept out of the range, and the statement gets another in its place.
  const start = startOf(statement)
  const lastToken = file.endBeforeSemicolon(statement)
  const isGuard = /[\r\n]/.test(file.text.slice(lastToken, endOf(statement)))
  const end = isGuard ? lastToken : endOf(statement)
  const [head, tail] = [file.text.slice(0, start), file.text.slice(end)]
  const upToTail = applyEdits(file.text.slice(0, end), [edit]) + (isGuard ? ';' : '')

  const whole = await format(file.path, upToTail + tail, { rangeStart: start, rangeEnd: upToTail.length })
  if (!whole?.startsWith(head) || !whole.endsWith(tail)) return edit
  // Prettier puts a `;` before a statement that starts with `(`. If one is needed, the file has it already.
  const pretty = { start, end, text: whole.slice(start, whole.length - tail.length).replace(/^;/, '') }
  return typeof checkedText(file, [{ call, edits: [pretty] }]) === 'string' ? pretty : edit
}

/** Another matcher in the statement may get an edit of its own, which an edit of the whole statement would overlap. */
function hasOtherMatchers({ code }: SourceFile, statement: Node): boolean {
  return code.slice(startOf(statement), endOf(statement)).split(/\bto\w+(?:Pattern|Snapshot)\b/).length > 2
}

/** Whether `// prettier-ignore` is above or beside code that holds the call. In a range, Prettier does not see it. */
function isIgnored({ file, ancestors }: MatcherCall): boolean {
  const holdsOnly = (filler: RegExp, from: number, to: number): boolean =>
    from <= to && filler.test(file.code.slice(from, to))
  return file.comments.some(
    (comment) =>
      comment.value.trim() === 'prettier-ignore' &&
      ancestors.some(
        (node) =>
          holdsOnly(/^[\s;(}]*$/, endOf(comment), startOf(node)) ||
          holdsOnly(/^[ \t;,]*$/, file.endBeforeSemicolon(node), startOf(comment)),
      ),
  )
}

/** Each `.prettierignore` above the file, up to the root of its repository. In a monorepo, Prettier is run from there. */
function ignoreFilesFor(path: string): string[] {
  const folder = dirname(path)
  const own = [join(folder, '.prettierignore')].filter((file) => existsSync(file))
  return folder === path || existsSync(join(folder, '.git')) ? own : [...own, ...ignoreFilesFor(folder)]
}

async function format(path: string, text: string, range: object): Promise<string | undefined> {
  try {
    const prettier: Prettier = createRequire(path)('prettier')
    const config = await prettier.resolveConfig(path, { editorconfig: true })
    // Prettier may be installed only because another package needs it.
    const { dependencies, devDependencies } = manifestFor(path)
    const isChosen =
      { ...dependencies, ...devDependencies }.prettier || (await prettier.resolveConfig(path, { editorconfig: false }))
    const infos = await Promise.all(
      ignoreFilesFor(path).map((ignorePath) => prettier.getFileInfo(path, { ignorePath })),
    )
    return isChosen && !infos.some(({ ignored }) => ignored)
      ? await prettier.format(text, { ...config, ...range, filepath: path, endOfLine: 'auto' })
      : undefined
  } catch {
    // Prettier is missing or has failed, so the code stays as patma printed it.
    return undefined
  }
}
