// What a file calls `P`, and where it imports patma.
import type { Node } from '@babel/types'
import { endOf, type SourceFile, startOf } from '../../source/source.entry.js'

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
  if (node?.type !== 'CallExpression' || node.callee.type !== 'Identifier' || node.callee.name !== 'require')
    return undefined
  return node.arguments[0]?.type === 'StringLiteral' ? node.arguments[0].value : undefined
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

const nameOf = (node: Node): string | undefined => (node.type === 'Identifier' ? node.name : undefined)

/** The exported and the local name of each value in the braces. */
function namesIn({ named = [] }: Import): (string | undefined)[][] {
  return named.map((node) => {
    if (node.type === 'ObjectProperty') return [nameOf(node.key), nameOf(node.value)]
    return node.type === 'ImportSpecifier' && node.importKind !== 'type' ? [nameOf(node.imported), node.local.name] : []
  })
}

const importsIn = (file: SourceFile): Import[] => file.program.body.flatMap((statement) => importOf(statement) ?? [])

/** The names that may be classes anywhere in the file: those that it declares or imports at its top level. */
export function classesIn(file: SourceFile): (string | undefined)[] {
  const declared = file.program.body.map((node) => (node.type === 'ClassDeclaration' ? node.id?.name : undefined))
  return [
    ...declared,
    ...importsIn(file)
      .flatMap(namesIn)
      .map(([, local]) => local),
  ]
}

export function bindingIn(file: SourceFile, nodes: readonly Node[]): Binding {
  const imported = importsIn(file)
    .filter(isPatma)
    .flatMap(namesIn)
    .find(([exported]) => exported === 'P')?.[1]
  if (imported) return { name: imported, isImported: true }
  // A helper may hand it on, or a setup file make it a global.
  const uses = nodes.filter((node) => node.type === 'MemberExpression' && nameOf(node.object) === 'P')
  const patterns = nodes.flatMap((node) =>
    node.type === 'CallExpression' &&
    node.callee.type === 'MemberExpression' &&
    /^to\w+Pattern$/.test(nameOf(node.callee.property) ?? '')
      ? node.arguments
      : [],
  )
  if (uses.some((use) => patterns.some((pattern) => startOf(pattern) <= startOf(use) && endOf(use) <= endOf(pattern))))
    return { name: 'P', isImported: true }
  const taken = new Set(nodes.map(nameOf))
  let name = taken.has('P') ? 'Patma' : 'P'
  while (taken.has(name)) name += '_'
  return { name, isImported: false }
}
