// Adds the import of `P`. It only ever inserts text, so no code or comment can be lost.
import { createRequire } from 'node:module'
import type { Comment, Node } from '@babel/types'
import { PatternError } from '../../engine/errors.js'
import type { Runner } from '../../matchers/recording.js'
import {
  type Edit,
  endOf,
  indentationAt,
  insertion,
  lineBefore,
  type SourceFile,
  startOf,
} from '../../source/source.entry.js'
import { manifestFor } from '../project.js'
import { hasInSourceTests, type Import, importOf, type TestScope } from './read-imports.js'
import type { Style } from './style.js'

const PATMA = /^(@patma\/(core|jest|vitest)|patma(\/(jest|vitest))?)$/

export function importEdit(
  file: SourceFile,
  style: Style,
  runners: ReadonlySet<Runner>,
  scope: TestScope = file.program,
): Edit {
  if (scope === file.program && hasInSourceTests(scope))
    throw new PatternError('P would be imported into production code: move it into if (import.meta.vitest) { … }')
  const imports = scope.body.map(importOf)
  const ofPatma = imports.filter((each): each is Import => PATMA.test(each?.source ?? ''))
  const [extension] = [
    ...ofPatma.flatMap((each) => addToBraces(file, style, each) ?? []),
    ...ofPatma.flatMap((each) => addBraces(file, style, each) ?? []),
  ]
  if (extension) return extension

  const syntax = scope === file.program ? syntaxOf(file, runners) : 'await import'
  const source = style.quote + (ofPatma[0]?.source ?? packageFor(file.path, runners, syntax)) + style.quote
  const statement = opening(style, syntax) + (syntax === 'import' ? source : `${syntax}(${source})`)
  const firstOther = imports.indexOf(undefined)
  const previous = scope.body.slice(0, firstOther < 0 ? undefined : firstOther).at(-1) ?? scope.directives.at(-1)
  if (!previous && scope === file.program) return addLine(file, style, endOfHeader(file), statement)
  const after = previous ? file.endBeforeSemicolon(previous) : startOf(scope) + 1
  const indentation = scope === file.program ? '' : indentationAt(file, startOf(scope)) + style.step
  return addLine(file, style, pastLineEnd(file, after), indentation + statement)
}

function specifier({ binding }: Style, syntax: Import['syntax']): string {
  return binding.name === 'P' ? 'P' : `P${syntax === 'import' ? ' as' : ':'} ${binding.name}`
}

function opening(style: Style, syntax: Import['syntax']): string {
  return syntax === 'import'
    ? `import { ${specifier(style, syntax)} } from `
    : `const { ${specifier(style, syntax)} } = `
}

/** For `import { check } from 'patma'`. */
function addToBraces(file: SourceFile, style: Style, { named, syntax }: Import): Edit | undefined {
  const last = named.findLast(({ type }) => type !== 'RestElement')
  if (!last) return undefined
  const indentation = indentationAt(file, startOf(last))
  // A comment beside the last name has to stay on its line.
  const hasOwnLine =
    lineBefore(file, startOf(last)) === indentation && !/^[\t ,]*\/[/*]/.test(file.text.slice(endOf(last)))
  return insertion(endOf(last), `,${hasOwnLine ? style.newline + indentation : ' '}${specifier(style, syntax)}`)
}

/** For `import 'patma/vitest'` and `require('patma/jest')`. */
function addBraces(file: SourceFile, style: Style, { statement, syntax }: Import): Edit | undefined {
  if (statement.type === 'ExpressionStatement') return insertion(startOf(statement), opening(style, syntax))
  if (statement.type !== 'ImportDeclaration') return undefined
  const at = startOf(statement.source)
  const isBare = file.code.slice(startOf(statement), at).trim() === 'import'
  return isBare ? insertion(at, `{ ${specifier(style, syntax)} } from `) : undefined
}

/** Skips the semicolon and the comments that end the offset's line, so that they stay with their statement. */
function pastLineEnd({ code }: SourceFile, offset: number): number {
  return offset + (/^[ \t]*;?[ \t]*(?=\r?\n)|^[ \t]*;/.exec(code.slice(offset))?.[0].length ?? 0)
}

function addLine({ text, code }: SourceFile, { newline, semicolon }: Style, at: number, statement: string): Edit {
  // Without a semicolon, code that starts with one of these would continue the statement.
  const line = statement + (/^\s*[[(`+\-/<]/.test(code.slice(at)) ? ';' : semicolon)
  if (/^\uFEFF?$/.test(text.slice(0, at))) return insertion(at, line + newline + newline)
  return insertion(at, newline + line + (/^[ \t]*\r?\n/.test(text.slice(at)) ? '' : newline))
}

/** What only works at the top of a file. The tags that are left out speak of the next statement. */
const FILE_PRAGMA =
  /^#!|^\/\/\/ *<|eslint-disable\s|@(?!(ts-expect-error|ts-ignore|type|satisfies|template|param|returns?)\b)\w/

/** The end of the shebang and of the comments on the whole file. Later comments belong to the first statement. */
function endOfHeader(file: SourceFile): number {
  const { text, program, comments } = file
  const isForFile = (comment: Comment): boolean =>
    endOf(comment) <= startOf(program.body[0] as Node) &&
    (FILE_PRAGMA.test(file.textOf(comment).trim()) || /^[ \t]*\r?\n\s*\n/.test(text.slice(endOf(comment))))
  const last = comments.findLast(isForFile) ?? program.interpreter
  return last ? endOf(last) : Number(text.startsWith('\uFEFF'))
}

function syntaxOf(file: SourceFile, runners: ReadonlySet<Runner>): Import['syntax'] {
  if (file.program.sourceType === 'module' || /\.m[jt]s$/.test(file.path)) return 'import'
  const isCommonJs =
    /\.cjs$/.test(file.path) ||
    /\brequire\s*\(|\bmodule\.exports\b/.test(file.code) ||
    (/\.jsx?$/.test(file.path) && runners.has('jest') && manifestFor(file.path).type !== 'module')
  return isCommonJs ? 'require' : 'import'
}

/** The adapter of the runner, or else the core, by the name that it has in this project. */
function packageFor(path: string, runners: ReadonlySet<Runner>, syntax: Import['syntax']): string {
  const [runner] = runners
  // Vitest cannot be loaded with `require`, and so neither can its adapter.
  const canUseAdapter = runners.size === 1 && !(runner === 'vitest' && syntax === 'require')
  const names = [...(canUseAdapter ? [`@patma/${runner}`, `patma/${runner}`] : []), '@patma/core', 'patma']
  const isInstalled = (name: string): boolean => {
    try {
      return Boolean(createRequire(path).resolve(name))
    } catch {
      return false
    }
  }
  return names.find(isInstalled) ?? (names[0] as string)
}
