// The places in a test file at which its variables have to be read: each call that has no pattern, and each
// statement that gives a value to a variable which such a call can see, or passes that variable to the code.
import type { CallExpression, Identifier, Node } from '@babel/types'
import { Bindings, namesIn } from '../../source/locate/bindings.js'
import { dottedName, keyOf, uncast } from '../../source/locate/syntax.js'
import { childrenOf, type SourceFile, startOf } from '../../source/source.entry.js'
import { chainOf, isCall, isFunction, isInside, type Recipe, Recipes, type Variable } from './recipes.js'

/** A statement that makes a value: for some variables, or for the `expect` before a `call`. */
export interface Watchpoint {
  readonly statement: Node
  readonly recipe: Recipe
  readonly targets: readonly Variable[]
  readonly call?: Node
  /** Whether the statement is only a call, whose `targets` are what it is given. */
  readonly isHandOver?: boolean
}

/** A call with no pattern, as it stands in source and in compiled code alike. */
export const EMPTY_CALL = /\bto(Match|Throw)Pattern\W{0,2}\(\s*(\/[/*]|\))/

const ASSERTS = /^(expect|assert)/
const READS_ONLY = /^(console|describe|test|it|(before|after)(Each|All))/

export class Outline {
  readonly bindings: Bindings
  readonly parents = new Map<Node, Node>()
  readonly watchpoints: Watchpoint[]
  /** Every name in the file, each with the variables that have it. */
  readonly names = new Map<string, Set<Variable>>()
  /** The variables that a matched value may come from. */
  readonly sources: ReadonlySet<Variable | undefined>
  readonly recipes: Recipes

  constructor(readonly file: SourceFile) {
    this.bindings = new Bindings(file)
    this.recipes = new Recipes(file, this.bindings)
    const nodes: Node[] = [file.program]
    for (const node of nodes) {
      for (const child of childrenOf(node)) {
        this.parents.set(child, node)
        nodes.push(child)
      }
      if (node.type !== 'Identifier') continue
      const variable = this.bindings.of(node)
      const variables = this.names.get(node.name) ?? new Set()
      this.names.set(node.name, variable ? variables.add(variable) : variables)
    }
    const assertions = nodes.flatMap((node) => this.assertionAt(node) ?? [])
    const others = nodes.flatMap((node) => this.writeAt(node) ?? [])
    const visible = assertions.flatMap(({ call }) => [...this.visibleAt(call as Node).values()])
    const wanted = withTheirSources(visible, others)
    this.sources = withTheirSources(assertions.flatMap(variablesReadBy), others)
    const writes = [...assertions, ...others.filter(({ targets }) => targets.some((target) => wanted.has(target)))]
    // A call beside those statements may send a value to the code, or make the code change a fixture.
    const functionOf = ({ statement }: Watchpoint): unknown => this.around(statement).find(isFunction)
    const functions = new Set(writes.map(functionOf))
    const isCallBeside = (point: Watchpoint): boolean =>
      point.recipe.calls.some(({ hasArguments }) => hasArguments) && functions.has(functionOf(point))
    const isAssertion = (point: Watchpoint): boolean => assertions.some((each) => each.statement === point.statement)
    this.watchpoints = [
      ...new Set([...writes, ...others.filter((point) => isCallBeside(point) && !isAssertion(point))]),
    ]
  }

  /** The variables that code at the node can name. */
  visibleAt(node: Node): Map<string, Variable> {
    const visible = new Map<string, Variable>()
    for (const name of this.names.keys()) {
      const variable = this.bindings.of({ name, start: startOf(node) } as Identifier)
      if (variable) visible.set(name, variable)
    }
    return visible
  }

  /** The node, and then those around it. */
  around(node: Node): Node[] {
    const parent = this.parents.get(node)
    return parent ? [node, ...this.around(parent)] : [node]
  }

  private assertionAt(call: Node): Watchpoint | undefined {
    if (call.type !== 'CallExpression' || call.arguments.length > 0) return undefined
    const chain = chainOf(call.callee)
    const names = chain.map((link) => link.type === 'MemberExpression' && keyOf(link.property, link.computed))
    if (!/^to(Match|Throw)Pattern$/.test(names[0] || '')) return undefined
    const recipe = this.recipes.of(subjectOf(chain), names.includes('resolves') || names.includes('rejects'))
    return { statement: this.statementOf(call), recipe, targets: [], call }
  }

  private writeAt(node: Node): Watchpoint | undefined {
    const variablesIn = (target: Node): Variable[] =>
      namesIn(target.type === 'VariableDeclaration' ? (target.declarations[0]?.id as Node) : target).flatMap(
        ([name]) => this.bindings.of(name) ?? [],
      )
    const write = (statement: Node, target: Node, value: Node): Watchpoint => {
      const targets = variablesIn(target)
      const [made, unpacked] = [this.recipes.of(value), this.recipes.of(target)]
      // A target reads other variables for its defaults, as in `{ id = other.id }`.
      const defaults = unpacked.copied.filter(({ variable }) => variable && !targets.includes(variable))
      return { statement, targets, recipe: { ...made, copied: [...made.copied, ...defaults] } }
    }
    if (node.type === 'VariableDeclarator') return node.init ? write(node, node.id, node.init) : undefined
    if (node.type === 'ForOfStatement' || node.type === 'ForInStatement') return write(node, node.left, node.right)
    if (node.type === 'TryStatement')
      return node.handler?.param ? write(node, node.handler.param, node.block) : undefined
    if (node.type === 'AssignmentExpression') {
      const statement = this.statementOf(node)
      const isWhole = statement === node || (statement.type === 'ExpressionStatement' && statement.expression === node)
      const setsMember =
        this.recipes.of(node.left).copied.some(({ keys }) => keys.length > 0) || 'object' in uncast(node.left)
      const point = write(statement, node.left, node.right)
      return isWhole && node.operator === '=' && !setsMember ? point : keepingOldValue(point)
    }
    return node.type === 'ExpressionStatement' ? this.changeInPlaceAt(node, node.expression) : undefined
  }

  /** A call whose result is dropped is there to change what it is given, as `seen.push(id)` and `fill(out, reply)` are. */
  private changeInPlaceAt(statement: Node, expression: Node): Watchpoint | undefined {
    const chain = chainOf(uncast(expression))
    const root = chain.at(-1) as Node
    const name = dottedName(root) ?? ''
    if (!chain.some(isCall) || READS_ONLY.test(name)) return undefined
    if (ASSERTS.test(name)) return { statement, targets: [], recipe: this.recipes.of(subjectOf(chain)) }
    const given = chain.flatMap((link) => ('arguments' in link ? link.arguments : []))
    const inputs = this.recipes.inputsOf(expression)
    const targets = [root, ...given]
      .flatMap((node) => (uncast(node).type === 'Identifier' && this.bindings.of(uncast(node) as Identifier)) || [])
      .filter((variable) => inputs.some((input) => input.variable === variable))
    const recipe = this.recipes.of(expression)
    const isHandOver = recipe.copied.length === 0 && recipe.calls.length > 0
    return { statement, targets, isHandOver, recipe: isHandOver ? recipe : { copied: inputs, calls: [] } }
  }

  /** The smallest piece of code around the node at whose start the debugger can stop. */
  private statementOf(inner: Node): Node {
    return this.around(inner).find((node) => {
      const parent = this.parents.get(node)
      return !parent || isFunction(parent) || /Statement$|Declarat/.test(node.type)
    }) as Node
  }

  /** Whether another variable of that name is declared further out. */
  isShadowing(name: string, { scope }: Variable): boolean {
    return [...(this.names.get(name) ?? [])].some((other) => other.scope !== scope && isInside(scope, other.scope))
  }
}

/** `value` in `expect(value).toBe(1)`. */
const subjectOf = (chain: readonly Node[]): Node =>
  (chain.findLast(isCall) as CallExpression | undefined)?.arguments?.[0] ?? (chain.at(-1) as Node)

const variablesReadBy = ({ recipe: { copied, calls } }: Watchpoint): (Variable | undefined)[] =>
  [...copied, ...calls.flatMap(({ inputs }) => inputs)].map(({ variable }) => variable)

/** The variables, and all those that the `writes` make their values from. */
function withTheirSources(
  variables: readonly (Variable | undefined)[],
  writes: readonly Watchpoint[],
): Set<Variable | undefined> {
  const all = new Set(variables)
  for (const variable of all) {
    const own = writes.filter(({ targets }) => targets.includes(variable as Variable))
    for (const source of own.flatMap(variablesReadBy)) all.add(source)
  }
  return all
}

/** For a statement such as `total += 1` or `order.id = id`, after which a target still has some of its old value. */
function keepingOldValue(point: Watchpoint): Watchpoint {
  const old = point.targets.map((variable) => ({ variable, keys: [] }))
  return { ...point, recipe: { ...point.recipe, copied: [...point.recipe.copied, ...old] } }
}
