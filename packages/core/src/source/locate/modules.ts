// Which file an import names, and what a file exports.
import { existsSync, realpathSync, statSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import type { Node } from '@babel/types'
import { isUsersFile, type SourceFile } from '../source.entry.js'
import { namesIn, type Origin } from './bindings.js'
import { dottedName, keyOf } from './syntax.js'

const EXTENSIONS = ['.js', '.mjs', '.cjs', '.jsx', '.ts', '.mts', '.cts', '.tsx', '.json']

/** The file of a relative import. If two files fit, the runner's settings decide, so there is no answer. */
export function importedPath(importer: string, specifier: string): string | undefined {
  if (!/^\.\.?(\/|$)/.test(specifier)) return undefined
  const path = resolve(dirname(importer), specifier)
  const asFile = [path, path.replace(/\.([cm]?)js$/, '.$1ts'), path.replace(/\.jsx?$/, '.tsx')]
  const filesAmong = (paths: readonly string[]): string[] =>
    [...new Set(paths)].filter((file) => existsSync(file) && statSync(file).isFile())
  const files = /(^|\/)\.{0,2}$/.test(specifier) ? [] : filesAmong([...asFile, ...EXTENSIONS.map((end) => path + end)])
  const [only, another] = files.length > 0 ? files : filesAmong(EXTENSIONS.map((end) => join(path, `index${end}`)))
  const real = only && !another ? realpathSync(only) : undefined
  return real && isUsersFile(real) ? real : undefined
}

/** The key of what CommonJS assigns to `module.exports` itself. */
export const MODULE_EXPORTS = 'module.exports'

export interface Exports {
  /** An export that is assigned twice has no origin. */
  readonly named: ReadonlyMap<string, Origin | undefined>
  /** Each `export * from`. */
  readonly stars: readonly Node[]
}

export function exportsOf({ program }: SourceFile): Exports {
  const named = new Map<string, Origin | undefined>()
  for (const [name, node, ...keys] of program.body.flatMap(exportedBy))
    if (name) named.set(name, named.has(name) ? undefined : { node, keys })
  return { named, stars: program.body.filter(({ type }) => type === 'ExportAllDeclaration') }
}

type Export = [name: string | undefined, node: Node, ...keys: string[]]

function exportedBy(statement: Node): Export[] {
  if (statement.type === 'ExportDefaultDeclaration') return [['default', statement.declaration]]
  if (statement.type === 'TSExportAssignment') return [[MODULE_EXPORTS, statement.expression]]
  if (statement.type === 'ExpressionStatement' && statement.expression.type === 'AssignmentExpression') {
    const { left, right } = statement.expression
    const target = dottedName(left) ?? ''
    return [[target === MODULE_EXPORTS ? MODULE_EXPORTS : /^(?:module\.)?exports\.([^.]+)$/.exec(target)?.[1], right]]
  }
  if (statement.type !== 'ExportNamedDeclaration') return []
  const { declaration, source, specifiers } = statement
  if (declaration) {
    const parts: Node[] = declaration.type === 'VariableDeclaration' ? declaration.declarations : [declaration]
    const isValue = !/^TS(Interface|TypeAlias)/.test(declaration.type)
    const names = parts.flatMap((part) => (isValue && 'id' in part ? namesIn(part.id ?? null) : []))
    return names.map(([id]) => [id.name, id])
  }
  return specifiers.map((part): Export => {
    const name = keyOf(part.exported)
    if (part.type !== 'ExportSpecifier') return [name, statement]
    return source ? [name, statement, keyOf(part.local) as string] : [name, part.local]
  })
}
