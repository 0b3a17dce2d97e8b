// What each name in a file is declared as.
import type { Identifier, Node } from '@babel/types'
import { childrenOf, endOf, type SourceFile, startOf } from '../source.entry.js'
import { dottedName, keyOf, uncast } from './syntax.js'

/** Where a name's value comes from. For `const { a: { b } } = c`, that of `b` is the node `c` with the keys `a`, `b`. */
export interface Origin {
  readonly node: Node
  readonly keys: readonly string[]
}

interface Binding {
  readonly scope: Node
  /** Unknown for a parameter, for instance, and for a variable that is changed anywhere. */
  origin: Origin | undefined
}

const FUNCTION = /^(Program|StaticBlock|TSModuleBlock|Function\w+|ArrowFunctionExpression|\w+Method)$/
const BLOCK = /^(BlockStatement|For\w*Statement|SwitchStatement|CatchClause)$/
const DECLARATION = /^(Function|Class|Enum|TSEnum|TSModule|TSImportEquals)Declaration$/
const MUTATOR = /^(add|clear|copyWithin|delete|fill|pop|push|reverse|set|shift|sort|splice|unshift)$/

/** The names in the target of a declaration or an assignment. */
export function namesIn(target: Node | null, origin?: Origin): [Identifier, Origin | undefined][] {
  const node = target && uncast(target)
  switch (node?.type) {
    case 'Identifier':
      return [[node, origin]]
    case 'ObjectPattern':
      return node.properties.flatMap((property) => {
        if (property.type === 'RestElement') return namesIn(property)
        const key = keyOf(property.key, property.computed)
        return namesIn(property.value, origin && key ? { ...origin, keys: [...origin.keys, key] } : undefined)
      })
    case 'ArrayPattern':
      return node.elements.flatMap((element) => namesIn(element))
    case 'AssignmentPattern':
      return namesIn(node.left)
    case 'RestElement':
      return namesIn(node.argument)
    case 'TSParameterProperty':
      return namesIn(node.parameter)
    case 'MemberExpression':
      return namesIn(node.object)
    default:
      return []
  }
}

/** What the node assigns to, or changes in place. */
function changedBy(node: Node): Node | undefined {
  if (/^(AssignmentExpression|For(In|Of)Statement)$/.test(node.type) && 'left' in node) return node.left
  if (node.type === 'UpdateExpression' || (node.type === 'UnaryExpression' && node.operator === 'delete'))
    return node.argument
  if (node.type !== 'CallExpression' || node.callee.type !== 'MemberExpression') return undefined
  const { callee } = node
  if (dottedName(callee) === 'Object.assign') return node.arguments[0]
  return MUTATOR.test(keyOf(callee.property, callee.computed) ?? '') ? callee.object : undefined
}

export class Bindings {
  private readonly byName = new Map<string, Binding[]>()

  constructor({ program }: SourceFile) {
    const changed: Node[] = []
    const pending: [node: Node, block: Node, fn: Node][] = [[program, program, program]]
    for (const [node, block, fn] of pending) {
      this.declareIn(node, block, fn)
      const target = changedBy(node)
      if (target) changed.push(target)
      const isFunction = FUNCTION.test(node.type)
      const inner = isFunction || BLOCK.test(node.type) ? node : block
      for (const child of childrenOf(node)) pending.push([child, inner, isFunction ? node : fn])
    }
    for (const [name] of changed.flatMap((target) => namesIn(target))) {
      const binding = this.of(name)
      if (binding) binding.origin = undefined
    }
  }

  /** The declaration that this use of a name sees. A global has none. */
  of(name: Identifier): Binding | undefined {
    const at = startOf(name)
    const seen = this.byName.get(name.name)?.filter(({ scope }) => startOf(scope) <= at && at < endOf(scope))
    return seen?.sort(
      (left, right) => endOf(left.scope) - endOf(right.scope) || startOf(right.scope) - startOf(left.scope),
    )[0]
  }

  private declareIn(node: Node, block: Node, fn: Node): void {
    if (node.type === 'VariableDeclaration') {
      for (const { id, init } of node.declarations)
        this.declare(id, node.kind === 'var' ? fn : block, init ? { node: init, keys: [] } : undefined)
    } else if (node.type === 'ImportDeclaration') {
      for (const part of node.specifiers) {
        const key = part.type === 'ImportSpecifier' ? keyOf(part.imported) : 'default'
        this.declare(part.local, fn, { node, keys: part.type === 'ImportNamespaceSpecifier' ? [] : [key as string] })
      }
    } else if (node.type === 'CatchClause') this.declare(node.param ?? null, node)
    else if (DECLARATION.test(node.type) && 'id' in node) this.declare(node.id ?? null, block, { node, keys: [] })
    else if (node.type === 'FunctionExpression' || node.type === 'ClassExpression')
      this.declare(node.id ?? null, node, { node, keys: [] })
    if (FUNCTION.test(node.type) && 'params' in node) for (const param of node.params) this.declare(param, node)
  }

  private declare(target: Node | null, scope: Node, from?: Origin): void {
    for (const [{ name }, origin] of namesIn(target, from)) {
      const bindings = this.byName.get(name) ?? []
      const earlier = bindings.find((binding) => binding.scope === scope)
      if (earlier) earlier.origin = undefined
      else bindings.push({ scope, origin })
      this.byName.set(name, bindings)
    }
  }
}
