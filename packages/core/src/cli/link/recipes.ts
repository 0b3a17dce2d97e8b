// What an expression makes its value from, as far as its code shows.
import type { Identifier, Node } from '@babel/types'
import type { Bindings, Origin } from '../../source/locate/bindings.js'
import { dottedName, keyOf, uncast } from '../../source/locate/syntax.js'
import { childrenOf, endOf, nodesIn, type SourceFile, startOf } from '../../source/source.entry.js'

/** One declaration of a name. */
export interface Variable {
  readonly scope: Node
  /** What it is declared as, unless it is changed anywhere. */
  readonly origin: Origin | undefined
}

/** A variable and the keys after it, as in `reply.body.items`. A global and `this` have no `variable`. */
export interface Read {
  readonly variable: Variable | undefined
  readonly keys: readonly string[]
  /** Whether a method is called on it, as on `reply` in `reply.json()`. */
  readonly isReceiver?: boolean
  readonly isImport?: boolean
}

/** A call of a function that may be the code under test. A chain such as `client.post(url).send(body)` is one call. */
export interface Call {
  readonly text: string
  /** The variables in the call. If it calls a function of this file, also the outer variables that the function reads. */
  readonly inputs: readonly Read[]
  readonly hasArguments: boolean
  readonly isAwaited: boolean
}

/** `{ ...reply.body, total: sum(items) }` copies `reply.body`, and has the call `sum(items)`. */
export interface Recipe {
  readonly copied: readonly Read[]
  readonly calls: readonly Call[]
}

/** Globals that only rearrange what they are given: `JSON`, `Object`, `structuredClone`. */
const BUILT_IN = /^([A-Z]|undefined$|structuredClone$|parse(Int|Float)$|(en|de)codeURI|atob$|btoa$)/

export const isCall = (node: Node): boolean => /^((Optional)?Call|New|TaggedTemplate)Expression$/.test(node.type)
export const isFunction = (node: Node): boolean => 'params' in node && 'body' in node
export const isInside = (inner: Node, outer: Node): boolean =>
  startOf(outer) <= startOf(inner) && endOf(inner) <= endOf(outer)

/** What stands to the left in a chain: `a.b` of `a.b.c`, and `f` of `f(x)`. */
function leftOf(node: Node): Node | undefined {
  if (node.type === 'AwaitExpression') return uncast(node.argument)
  const left = 'object' in node ? node.object : 'callee' in node ? node.callee : 'tag' in node ? node.tag : undefined
  return left ? uncast(left) : undefined
}

/** `f(x).a`, `f(x)` and `f` for `f(x).a`. */
export function chainOf(node: Node): Node[] {
  const left = leftOf(node)
  return left ? [node, ...chainOf(left)] : [node]
}

/** The children that give a node its value. Keys do not, nor does the index in `rows[at]`. */
function operandsOf(node: Node): Node[] {
  if ('object' in node && 'property' in node) return [node.object]
  if (node.type === 'ObjectProperty' && !node.computed) return [node.value]
  return childrenOf(node).filter(
    (child) => !/Type(Annotation|Parameter)/.test(child.type) && !(node.type === 'ObjectMethod' && child === node.key),
  )
}

export class Recipes {
  private readonly imports: ReadonlySet<Variable | undefined>

  constructor(
    private readonly file: SourceFile,
    private readonly bindings: Bindings,
  ) {
    const specifiers = file.program.body.flatMap((node) => (node.type === 'ImportDeclaration' ? node.specifiers : []))
    this.imports = new Set(specifiers.map(({ local }) => bindings.of(local)))
  }

  of(expression: Node, isAwaited = false): Recipe {
    const copied: Read[] = []
    const calls: Call[] = []
    const add = (cast: Node, isInAwait: boolean): void => {
      const node = uncast(cast)
      const read = this.readOf(node)
      if (read) copied.push(...(this.isBuiltIn(node) ? [] : [read]))
      else if (node.type === 'CallExpression' && this.isCopier(node.callee)) {
        copied.push(...this.inputsOf(node.callee))
        for (const argument of node.arguments) add(argument, isInAwait)
      } else if (isCall(node) && !this.isBuiltIn(node)) calls.push(this.callOf(node, isInAwait))
      else for (const operand of operandsOf(node)) add(operand, isInAwait || node.type === 'AwaitExpression')
    }
    add(expression, isAwaited)
    return { copied: copied.filter((read) => !isDeclaredIn(expression, read)), calls }
  }

  /** The file's own variables in the code. A function of the file stands for those that it reads around itself. */
  inputsOf(code: Node, entered = new Set<Node>()): Read[] {
    const inputs: Read[] = []
    const add = (cast: Node, isCallee: boolean): void => {
      const node = uncast(cast)
      const isMethod = isCallee && 'property' in node
      const read = this.readOf(isMethod ? (leftOf(node) as Node) : node)
      const origin = read?.variable?.origin?.node
      if (!read) for (const operand of operandsOf(node)) add(operand, isCall(node) && uncast(operand) === leftOf(node))
      else if (origin && isFunction(origin) && read.keys.length === 0) {
        if (entered.size < entered.add(origin).size) inputs.push(...this.inputsOf(origin, entered))
      } else if (read.variable && !read.isImport && origin?.type !== 'ClassDeclaration')
        inputs.push({ ...read, isReceiver: isMethod })
    }
    add(code, false)
    return inputs.filter((read) => !isDeclaredIn(code, read))
  }

  private callOf(node: Node, isInAwait: boolean): Call {
    return {
      text: this.file.textOf(node).replace(/\s/g, ''),
      inputs: this.inputsOf(node),
      hasArguments: chainOf(node).some((link) => 'arguments' in link && link.arguments.length > 0),
      isAwaited: isInAwait || nodesIn(node).some(({ type }) => type === 'AwaitExpression'),
    }
  }

  private readOf(node: Node): Read | undefined {
    if (node.type === 'ThisExpression') return { variable: undefined, keys: [] }
    if (node.type === 'Identifier') {
      const variable = this.bindings.of(node)
      return { variable, keys: [], isImport: this.imports.has(variable) }
    }
    if (node.type !== 'MemberExpression' && node.type !== 'OptionalMemberExpression') return undefined
    const key = keyOf(node.property, node.computed)
    const owner = key === undefined ? undefined : this.readOf(uncast(node.object))
    return owner && { ...owner, keys: [...owner.keys, key as string] }
  }

  /** A function of this file that only rearranges its arguments, as `(id) => ({ id: id.trim() })`, is not under test. */
  private isCopier(callee: Node): boolean {
    const origin = callee.type === 'Identifier' ? this.bindings.of(callee)?.origin?.node : undefined
    const makesNewValue = (node: Node): boolean =>
      node.type === 'UpdateExpression' ||
      dottedName(node) === 'Math.random' ||
      (isCall(node) && !this.isBuiltIn(node) && !callsStringMethod(node))
    return !!origin && isFunction(origin) && !nodesIn(origin).some(makesNewValue)
  }

  /** Whether a chain starts at a built-in global, or at a literal as `[first, second].map(idOf)` does. */
  private isBuiltIn(node: Node): boolean {
    const root = chainOf(node).at(-1) as Node
    if (root.type !== 'Identifier') return /^(ArrayExpression|\w+Literal)$/.test(root.type)
    return BUILT_IN.test(root.name) && !this.bindings.of(root as Identifier)
  }
}

function callsStringMethod(call: Node): boolean {
  const callee = leftOf(call)
  return !!callee && 'property' in callee && (keyOf(callee.property, false) ?? '') in String.prototype
}

const isDeclaredIn = (code: Node, { variable }: Read): boolean => !!variable && isInside(variable.scope, code)
