// What the names that a pattern needs mean in a file: `P`, the built-in classes and the file's own classes.
import type { Node } from '@babel/types'
import { classNamed } from '../../shape/syntax/built-ins.js'
import { Bindings } from '../../source/locate/bindings.js'
import { NameResolver } from '../../source/locate/name-resolver.js'
import { dottedName } from '../../source/locate/syntax.js'
import { nodesIn, type SourceFile, SourceReader } from '../../source/source.entry.js'
import { importOf, type TestScope } from './read-imports.js'

export interface Binding {
  /** `P`, unless the file has another name for it, or has something else by that name. */
  readonly name: string
  readonly isImported: boolean
}

/** The names that the statements bind in the braces of their imports, types aside. */
function importedNames(statements: readonly Node[]): Node[] {
  return statements
    .flatMap((statement) => importOf(statement)?.named ?? [])
    .flatMap((node): Node | [] => {
      if (node.type === 'ObjectProperty') return node.value
      return node.type === 'ImportSpecifier' && node.importKind !== 'type' ? node.local : []
    })
}

/** The names that may be classes anywhere in the file: those that it declares or imports at its top level. */
export function classesIn(file: SourceFile): (string | undefined)[] {
  const declared = file.program.body.flatMap((node) => (node.type === 'ClassDeclaration' && node.id) || [])
  return [...declared, ...importedNames(file.program.body)].map(dottedName)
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

const isFormOfP = (node: Node): boolean => node.type === 'MemberExpression' && dottedName(node.object) === 'P'

/** What `P` is called in the scope. `nodes` are all those of the file. */
export function bindingIn(file: SourceFile, scope: TestScope, nodes: readonly Node[]): Binding {
  const resolver = new NameResolver(new SourceReader())
  const names = importedNames([...scope.body, ...file.program.body])
  const imported = names.find((node) => resolver.nameOf({ file, node }) === 'patma.P')
  if (imported) return { name: dottedName(imported) as string, isImported: true }
  // Other patterns of the file use `P`, so it is a global, or comes by a path that only the runner can resolve.
  if (nodesIn(scope).flatMap(patternsIn).flatMap(nodesIn).some(isFormOfP)) return { name: 'P', isImported: true }
  const taken = new Set(nodes.map(dottedName))
  let name = taken.has('P') ? 'Patma' : 'P'
  while (taken.has(name)) name += '_'
  return { name, isImported: false }
}
