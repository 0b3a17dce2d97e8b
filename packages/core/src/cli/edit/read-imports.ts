// Reads the imports that a file has, and finds where the tests' imports belong.
import type { BlockStatement, Node, Program } from '@babel/types'
import { dottedName, keyOf, plainStringOf } from '../../source/locate/syntax.js'
import { type MatcherCall, nodesIn } from '../../source/source.entry.js'

/** An import that is a statement of its own. */
export interface Import {
  readonly statement: Node
  readonly source: string
  readonly syntax: 'import' | 'require' | 'await import'
  /** What is inside its braces. */
  readonly named: readonly Node[]
}

export function importOf(statement: Node): Import | undefined {
  if (statement.type === 'ImportDeclaration') {
    const { specifiers, source, importKind } = statement
    const named = importKind === 'type' ? [] : specifiers.filter(({ type }) => type === 'ImportSpecifier')
    return { statement, source: source.value, syntax: 'import', named }
  }
  const [first] = statement.type === 'VariableDeclaration' ? statement.declarations : []
  const value = statement.type === 'ExpressionStatement' ? statement.expression : first?.init
  const isAwaited = value?.type === 'AwaitExpression'
  const call = isAwaited ? value.argument : value
  if (call?.type !== 'CallExpression') return undefined
  const isImport = isAwaited ? call.callee.type === 'Import' : dottedName(call.callee) === 'require'
  const source = plainStringOf(call.arguments[0])
  if (!isImport || source === undefined) return undefined
  const named = first?.id.type === 'ObjectPattern' ? first.id.properties : []
  return { statement, source, syntax: isAwaited ? 'await import' : 'require', named }
}

/** The statements that only a test run executes: a whole test file, or one `if (import.meta.vitest) { … }`. */
export type TestScope = Program | BlockStatement

/** Whether the code reads `import.meta.vitest`, which marks Vitest's tests inside a production module. */
export function hasInSourceTests(code: Node): boolean {
  return nodesIn(code).some(
    (node) =>
      node.type === 'MemberExpression' &&
      node.object.type === 'MetaProperty' &&
      keyOf(node.property, node.computed) === 'vitest',
  )
}

export function testScopeOf({ file, ancestors }: MatcherCall): TestScope {
  const block = ancestors.find((node, depth): node is BlockStatement => {
    const parent = ancestors[depth - 1]
    return node.type === 'BlockStatement' && parent?.type === 'IfStatement' && hasInSourceTests(parent.test)
  })
  return block ?? file.program
}
