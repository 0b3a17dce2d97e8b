// What a file calls `P`, and where it imports patma.
import type { Node } from '@babel/types'
import { classNamed } from '../../shape/syntax/built-ins.js'
import { Bindings } from '../../source/locate/bindings.js'
import { Meanings } from '../../source/locate/meanings.js'
import { dottedName, literalOf } from '../../source/locate/syntax.js'
import { endOf, type SourceFile, SourceReader, startOf } from '../../source/source.entry.js'

export interface Binding {
  /** `P`, unless the file has another name for it, or has something else by that name. */
  readonly name: string
  readonly isImported: boolean
}

/** An `import` or a `require` that is a statement of its own. */
export interface Import {
  readonly statement: Node
  readonly source: string
  readonly isRequire: boolean
  /** What is inside its braces, or nothing if it has none. */
  readonly named?: readonly Node[]
  readonly isBare: boolean
}

export const isPatma = ({ source }: Import): boolean =>
  /^(@patma\/(core|jest|vitest)|patma(\/(jest|vitest))?)$/.test(source)

function requiredBy(node: Node | null | undefined): string | undefined {
  const specifier = node?.type === 'CallExpression' && dottedName(node.callee) === 'require' && node.arguments[0]
  return specifier ? literalOf(specifier)?.toString() : undefined
}

export function importOf(statement: Node): Import | undefined {
  if (statement.type === 'ImportDeclaration') {
    const { specifiers, source, importKind } = statement
    const named = importKind === 'type' ? [] : specifiers.filter(({ type }) => type === 'ImportSpecifier')
    return { statement, source: source.value, isRequire: false, named, isBare: specifiers.length === 0 }
  }
  const [first] = statement.type === 'VariableDeclaration' ? statement.declarations : []
  const source = requiredBy(statement.type === 'ExpressionStatement' ? statement.expression : first?.init)
  const named = first?.id.type === 'ObjectPattern' ? first.id.properties : []
  return source === undefined ? undefined : { statement, source, isRequire: true, named, isBare: !first }
}

/** The names that the file binds in the braces of its imports, types aside. */
function importedNames({ program }: SourceFile): Node[] {
  return program.body
    .flatMap((statement) => importOf(statement)?.named ?? [])
    .flatMap((node): Node | [] => {
      if (node.type === 'ObjectProperty') return node.value
      return node.type === 'ImportSpecifier' && node.importKind !== 'type' ? node.local : []
    })
}

/** The names that may be classes anywhere in the file: those that it declares or imports at its top level. */
export function classesIn(file: SourceFile): (string | undefined)[] {
  const declared = file.program.body.flatMap((node) => (node.type === 'ClassDeclaration' && node.id) || [])
  return [...declared, ...importedNames(file)].map(dottedName)
}

/** The built-in classes whose names mean something else somewhere in the file, as after `const URL = '…'`. */
export function shadowedIn(file: SourceFile, nodes: readonly Node[]): Set<string> {
  const bindings = new Bindings(file)
  const isBuiltIn = (name: string): boolean => name === 'Buffer' || Boolean(classNamed(name))
  return new Set(
    nodes.flatMap((node) => (node.type === 'Identifier' && isBuiltIn(node.name) && bindings.of(node) ? node.name : [])),
  )
}

function patternsIn(node: Node): Node[] {
  const isMatcher =
    node.type === 'CallExpression' &&
    node.callee.type === 'MemberExpression' &&
    /^to\w+Pattern$/.test(dottedName(node.callee.property) ?? '')
  return isMatcher ? node.arguments : []
}

/** `nodes` are all those of the file. */
export function bindingIn(file: SourceFile, nodes: readonly Node[]): Binding {
  const meanings = new Meanings(new SourceReader())
  const imported = importedNames(file).find((node) => meanings.nameOf({ file, node }) === 'patma.P')
  if (imported) return { name: dottedName(imported) as string, isImported: true }
  // It may be a global, or come by a path that only the runner can resolve.
  const uses = nodes.filter((node) => node.type === 'MemberExpression' && dottedName(node.object) === 'P')
  const isUsed = (pattern: Node): boolean =>
    uses.some((use) => startOf(pattern) <= startOf(use) && endOf(use) <= endOf(pattern))
  if (nodes.flatMap(patternsIn).some(isUsed)) return { name: 'P', isImported: true }
  const taken = new Set(nodes.map(dottedName))
  let name = taken.has('P') ? 'Patma' : 'P'
  while (taken.has(name)) name += '_'
  return { name, isImported: false }
}
