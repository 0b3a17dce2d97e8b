// The places in a test file at which its variables have to be read: each call that has no pattern, and each
// statement that gives a value to a variable which such a call can see.
import type { CallExpression, Identifier, Node } from '@babel/types'
import { Bindings, namesIn } from '../../source/locate/bindings.js'
import { dottedName, keyOf, uncast } from '../../source/locate/syntax.js'
import { childrenOf, type SourceFile, startOf } from '../../source/source.entry.js'
import { chainOf, isCall, isFunction, isInside, type Recipe, Recipes, type Variable } from './recipes.js'

/** A statement that makes a value: for some variables, or for the `expect` before a `call`. */
export interface Site {
  readonly statement: Node
  readonly recipe: Recipe
  readonly targets: readonly Variable[]
  readonly call?: Node
}

/** A call with no pattern, as it stands in source and in compiled code alike. */
export const EMPTY_CALL = /\bto(Match|Throw)Pattern\W{0,2}\(\s*(\/[/*]|\))/

const READS_ONLY = /^(expect|assert|console|describe|test|it|(before|after)(Each|All))/

export class Outline {
  readonly bindings: Bindings
  readonly parents = new Map<Node, Node>()
  readonly sites: Site[]
  /** Every name in the file, each with the variables that have it. */
  readonly names = new Map<string, Set<Variable>>()
  private readonly recipes: Recipes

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
    this.sites = this.withTheirWrites(
      nodes.flatMap((node) => this.assertionAt(node) ?? []),
      nodes.flatMap((node) => this.writeAt(node) ?? []),
    )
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

  private withTheirWrites(assertions: readonly Site[], writes: readonly Site[]): Site[] {
    const sites = new Set(assertions)
    const wanted = new Set<Variable | undefined>(
      assertions.flatMap((site) => [...this.visibleAt(site.call as Node).values()]),
    )
    for (const variable of wanted) {
      for (const site of writes.filter(({ targets }) => targets.includes(variable as Variable))) {
        const { parts, calls } = site.recipe
        sites.add(site)
        for (const read of [...parts, ...calls.flatMap(({ inputs }) => inputs)]) wanted.add(read.variable)
      }
    }
    return [...sites]
  }

  private assertionAt(call: Node): Site | undefined {
    if (call.type !== 'CallExpression' || call.arguments.length > 0) return undefined
    const chain = chainOf(call.callee)
    const names = chain.map((link) => link.type === 'MemberExpression' && keyOf(link.property, link.computed))
    if (!/^to(Match|Throw)Pattern$/.test(names[0] || '')) return undefined
    const subject = (chain.findLast(isCall) as CallExpression | undefined)?.arguments?.[0] ?? (chain.at(-1) as Node)
    const recipe = this.recipes.of(subject, names.includes('resolves') || names.includes('rejects'))
    return { statement: this.statementOf(call), recipe, targets: [], call }
  }

  private writeAt(node: Node): Site | undefined {
    const variablesIn = (target: Node): Variable[] =>
      namesIn(target.type === 'VariableDeclaration' ? (target.declarations[0]?.id as Node) : target).flatMap(
        ([name]) => this.bindings.of(name) ?? [],
      )
    const write = (statement: Node, target: Node, value: Node): Site => {
      const targets = variablesIn(target)
      const [made, unpacked] = [this.recipes.of(value), this.recipes.of(target)]
      // A target reads other variables for its defaults, as in `{ id = other.id }`.
      const defaults = unpacked.parts.filter(({ variable }) => variable && !targets.includes(variable))
      return { statement, targets, recipe: { ...made, parts: [...made.parts, ...defaults] } }
    }
    if (node.type === 'VariableDeclarator') return node.init ? write(node, node.id, node.init) : undefined
    if (node.type === 'ForOfStatement' || node.type === 'ForInStatement') return write(node, node.left, node.right)
    if (node.type === 'TryStatement')
      return node.handler?.param ? write(node, node.handler.param, node.block) : undefined
    if (node.type === 'AssignmentExpression') {
      const statement = this.statementOf(node)
      const isWhole = statement === node || (statement.type === 'ExpressionStatement' && statement.expression === node)
      const setsMember =
        this.recipes.of(node.left).parts.some(({ keys }) => keys.length > 0) || 'object' in uncast(node.left)
      const site = write(statement, node.left, node.right)
      return isWhole && node.operator === '=' && !setsMember ? site : keepingOldValue(site)
    }
    return node.type === 'ExpressionStatement' ? this.changeInPlaceAt(node, node.expression) : undefined
  }

  /** A call whose result is dropped is there to change what it is given, as `seen.push(id)` and `fill(out, reply)` are. */
  private changeInPlaceAt(statement: Node, expression: Node): Site | undefined {
    const chain = chainOf(uncast(expression))
    const root = chain.at(-1) as Node
    if (!chain.some(isCall) || READS_ONLY.test(dottedName(root) ?? '')) return undefined
    const given = chain.flatMap((link) => ('arguments' in link ? link.arguments : []))
    const inputs = this.recipes.inputsOf(expression)
    const targets = [root, ...given]
      .flatMap((node) => (uncast(node).type === 'Identifier' && this.bindings.of(uncast(node) as Identifier)) || [])
      .filter((variable) => inputs.some((input) => input.variable === variable))
    return { statement, targets, recipe: { parts: inputs, calls: [] } }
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

function keepingOldValue(site: Site): Site {
  const old = site.targets.map((variable) => ({ variable, keys: [] }))
  return { ...site, recipe: { ...site.recipe, parts: [...site.recipe.parts, ...old] } }
}
