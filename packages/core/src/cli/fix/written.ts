// Reads the pattern that is written at a call. Nothing is run: code that only the test can evaluate is taken to match.

import type { Node } from '@babel/types'
import { and, any, optional } from '../../patterns/forms/all.js'
import { isCallback } from '../../patterns/parameters.js'
import { signatureOf } from '../../patterns/signatures.js'
import { isKeptBy } from '../../shape/repair/protected.js'
import { isMendable } from '../../shape/repair/repair.js'
import { parameterOf } from '../../shape/syntax/arguments.js'
import { classNamed, isConstructible } from '../../shape/syntax/built-ins.js'
import { call, literal, type Member, name, type Syntax } from '../../shape/syntax/syntax.js'
import { dottedName, keyOf, literalOf, uncast } from '../../source/locate/syntax.js'
import type { MatcherCall } from '../../source/source.entry.js'
import type { Style } from '../edit/style.js'

/** A syntax that was read from a file. A repair copies these fields, so a part without `node` is new. */
export interface Written extends Syntax {
  readonly node?: Node
  /** The brackets that hold its members, if those are not the node's own. */
  readonly body?: Node | undefined
  /** It is not judged here, and must stay: code that only the test can evaluate, or a helper that is never changed. */
  readonly isCode?: boolean
  /** The name of the helper that is never changed, such as `P.absent`. */
  readonly protectedForm?: string | undefined
  /** A `P.partial` that is not in the file. It allows for the keys that a spread may bring. */
  readonly isImplied?: boolean
  readonly members: readonly WrittenMember[]
}

export interface WrittenMember extends Member {
  /** The whole member: `id: 1 as Id`, where the syntax's node is `1`. */
  readonly node?: Node
  readonly syntax: Written
}

const CONSTANTS: Readonly<Record<string, unknown>> = { undefined, NaN: Number.NaN, Infinity: Number.POSITIVE_INFINITY }

export const holdsCode = (syntax: Written): boolean =>
  !!syntax.isCode || syntax.members.some((member) => holdsCode(member.syntax))

export class PatternReader {
  constructor(private readonly style: Style) {}

  /** The call's patterns, as an array. */
  argumentsOf({ node, args }: MatcherCall, first: number): Written {
    return { kind: 'array', node, members: args.slice(first).map((arg) => this.item(arg)) }
  }

  private item(node: Node): WrittenMember {
    return { node, syntax: node.type === 'SpreadElement' ? { ...name('P.rest'), node, isCode: true } : this.read(node) }
  }

  private read(cast: Node, trusted: unknown = and(any)): Written {
    const node = uncast(cast)
    const form = this.formName(node.type === 'CallExpression' ? node.callee : node)
    if (isKeptBy('--fix', form)) return { ...literal(trusted), node, isCode: true, protectedForm: form }
    const syntax = this.plain(node)
    if (!syntax) return { ...literal(trusted), node, isCode: true }
    const written = { ...syntax, node }
    const hasSpread = written.kind === 'object' && written.members.some(({ key }) => typeof key === 'symbol')
    return hasSpread ? { ...call('P.partial', written), isImplied: true } : written
  }

  private plain(node: Node): Written | undefined {
    const value = literalOf(node)
    if (value !== undefined) return literal(value)
    switch (node.type) {
      case 'BigIntLiteral':
        return literal(BigInt(node.value))
      case 'RegExpLiteral':
        return literal(new RegExp(node.pattern, node.flags))
      case 'ArrayExpression':
        return node.elements.includes(null)
          ? undefined
          : { kind: 'array', members: node.elements.map((item) => this.item(item as Node)) }
      case 'ObjectExpression':
        return { kind: 'object', members: node.properties.map((property) => this.field(property)) }
      case 'CallExpression':
        return this.call(this.formName(node.callee), node.arguments)
      case 'NewExpression': {
        const type = this.globalName(node.callee)
        return isConstructible(type) ? this.call(`new ${type}`, node.arguments) : undefined
      }
      default: {
        const word = this.globalName(node)
        if (Object.hasOwn(CONSTANTS, word)) return literal(CONSTANTS[word])
        const known = classNamed(word) ? word : this.formName(node)
        return known ? name(known) : undefined
      }
    }
  }

  private field(node: Node): WrittenMember {
    // Code stands for any pattern, and that could be `P.optional(…)`.
    const trusted = optional(any)
    const key = node.type === 'ObjectProperty' ? keyOf(node.key, node.computed) : undefined
    if (node.type === 'ObjectProperty' && key !== undefined && !node.shorthand)
      return { node, key, syntax: this.read(node.value, trusted) }
    return { node, key: key ?? Symbol('other keys'), syntax: { ...literal(trusted), node, isCode: true } }
  }

  private globalName(node: Node): string {
    const word = dottedName(node) ?? ''
    return this.style.shadowed.has(word) ? '' : word.replace(/^globalThis\./, '')
  }

  private formName(node: Node): string | undefined {
    const [owner, form, ...more] = dottedName(node)?.split('.') ?? []
    return owner === this.style.binding.name && form && more.length === 0 ? `P.${form}` : undefined
  }

  private call(callee: string | undefined, args: readonly Node[]): Written | undefined {
    if (!callee || args.some(({ type }) => type === 'SpreadElement')) return undefined
    const members = args.map((arg) => this.item(arg))
    const [type, fields] = members.map(({ syntax }) => syntax)
    // The user's own class is taken on trust, and its fields can still be read.
    if (callee === 'P.instance' && type?.isCode && members.length === 2 && fields?.kind === 'object')
      return { ...fields, body: fields.node, isCode: true }
    return isReadable(callee, members) ? { kind: 'call', name: callee, members } : undefined
  }
}

/**
 * Whether a call can be judged here, with any code in its arguments taken to match. If not, the whole call is code.
 * `P.each({ id: ada.id })` can be. `P.each(Number, bounds)` and `P.unordered(rows)` cannot.
 */
function isReadable(callee: string, args: readonly WrittenMember[]): boolean {
  const signature = signatureOf(callee)
  if (signature?.parameters.some(isCallback)) return false
  // Code is taken for one item of an array, which a run of items is not. So a run is always read.
  const mayHoldCode = isMendable(callee) || signature?.run !== undefined
  return args.every(({ syntax }, index) => {
    const { kind } = parameterOf(callee, index)
    if (!mayHoldCode || kind === 'data') return !holdsCode(syntax)
    return kind === 'pattern' || !(syntax.isCode || syntax.isImplied)
  })
}
