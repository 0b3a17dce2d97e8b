// Adds the import of `P`.
import { createRequire } from 'node:module'
import type { Runner } from '../../matchers/recording.js'
import { type Edit, endOf, type SourceFile, startOf } from '../../source/source.entry.js'
import { manifestFor } from '../project.js'
import { type Import, importOf, isPatma } from './binding.js'
import { indentationAt, lineBefore, type Style } from './style.js'

/** A shebang, and the comments that speak for the whole file: those with a pragma, or before an empty line. */
const HEADER = /^\uFEFF?(?:#!.*\r?\n)?(?:\s*(?:\/\/.*|\/\*(?:(?!\*\/)[\s\S])*\*\/))*/

export function importEdit(file: SourceFile, style: Style, runners: ReadonlySet<Runner>): Edit {
  const { quote, newline, semicolon, binding } = style
  const imports = file.program.body.map(importOf)
  const own = imports.filter((each) => each && isPatma(each)) as Import[]
  const nameIn = (isRequire: boolean): string =>
    binding.name === 'P' ? 'P' : `P${isRequire ? ':' : ' as'} ${binding.name}`
  const statement = (source: string, isRequire: boolean): string =>
    isRequire
      ? `const { ${nameIn(true)} } = require(${quote}${source}${quote})${semicolon}`
      : `import { ${nameIn(false)} } from ${quote}${source}${quote}${semicolon}`

  for (const { named, isRequire } of own) {
    const last = named?.findLast(({ type }) => type !== 'RestElement')
    if (!last) continue
    const indentation = indentationAt(file, startOf(last))
    const gap = lineBefore(file, startOf(last)) === indentation ? newline + indentation : ' '
    return { start: endOf(last), end: endOf(last), text: `,${gap}${nameIn(isRequire)}` }
  }
  const bare = own.find(({ isBare }) => isBare)
  if (bare)
    return { start: startOf(bare.statement), end: endOf(bare.statement), text: statement(bare.source, bare.isRequire) }

  const text = statement(own[0]?.source ?? packageFor(file.path, runners), usesRequire(file, imports, runners))
  const end = imports.indexOf(undefined)
  const previous = imports.slice(0, end < 0 ? undefined : end).at(-1)?.statement ?? file.program.directives.at(-1)
  if (!previous) return afterHeader(file, text, newline)
  // A comment beside the last import stays with it.
  const rest = /^[ \t]*(\/\/.*)?(?=\r?\n)/.exec(file.text.slice(endOf(previous)))?.[0]
  const at = endOf(previous) + (rest?.length ?? 0)
  return { start: at, end: at, text: newline + text + (rest === undefined ? newline : '') }
}

function afterHeader({ text: source }: SourceFile, text: string, newline: string): Edit {
  const header = HEADER.exec(source)?.[0] ?? ''
  const isForFile = /@[\w-]+|^\uFEFF?#!.*\r?\n$/.test(header) || /^[ \t]*\r?\n\s*\n/.test(source.slice(header.length))
  const kept = isForFile ? header.trimEnd() : (/^\uFEFF?(#!.*)?/.exec(header)?.[0] ?? '')
  const isFirst = /^\uFEFF?$/.test(kept)
  return { start: kept.length, end: kept.length, text: isFirst ? text + newline + newline : newline + text }
}

function usesRequire(
  file: SourceFile,
  imports: readonly (Import | undefined)[],
  runners: ReadonlySet<Runner>,
): boolean {
  if (file.program.sourceType === 'module') return false
  if (imports.some(Boolean) || /\.cjs$/.test(file.path) || /\brequire\(|\bmodule\.exports\b/.test(file.text))
    return true
  return /\.jsx?$/.test(file.path) && runners.has('jest') && manifestFor(file.path).type !== 'module'
}

/** The adapter of the runner, by the name that it has in this project. A file that two runners use gets the core. */
function packageFor(path: string, runners: ReadonlySet<Runner>): string {
  const [runner] = runners
  const names = [...(runners.size === 1 ? [`@patma/${runner}`, `patma/${runner}`] : []), '@patma/core', 'patma']
  const isInstalled = (name: string): boolean => {
    try {
      return Boolean(createRequire(path).resolve(name))
    } catch {
      return false
    }
  }
  return names.find(isInstalled) ?? (names[0] as string)
}
